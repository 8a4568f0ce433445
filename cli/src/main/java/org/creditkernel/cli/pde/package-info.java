/** The files of the {@code pde} command: an equation in formulas, and the claims to solve for. */
@NullMarked
package org.creditkernel.cli.pde;

import org.jspecify.annotations.NullMarked;
