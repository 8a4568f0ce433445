/** The command {@code ratings}: generators and default curves from a table of transitions. */
@NullMarked
package org.creditkernel.cli.ratings;

import org.jspecify.annotations.NullMarked;
