/** The command {@code premium}: CDS spreads split into expected loss and a risk premium. */
@NullMarked
package org.creditkernel.cli.premium;

import org.jspecify.annotations.NullMarked;
