/** The command {@code index}: an index CDS at its own quote, and at that of its names. */
@NullMarked
package org.creditkernel.cli.index;

import org.jspecify.annotations.NullMarked;
