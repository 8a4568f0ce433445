/** The table of the {@code moments} command, and the options that other commands share with it. */
@NullMarked
package org.creditkernel.cli.moments;

import org.jspecify.annotations.NullMarked;
