/** The command {@code pde} and its files: an equation in formulas, and the claims to solve for. */
@NullMarked
package org.creditkernel.cli.pde;

import org.jspecify.annotations.NullMarked;
