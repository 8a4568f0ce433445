/** The command {@code expm}: the exponential of a matrix. */
@NullMarked
package org.creditkernel.cli.matrix;

import org.jspecify.annotations.NullMarked;
