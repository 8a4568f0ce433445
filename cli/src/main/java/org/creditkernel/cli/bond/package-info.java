/** The command {@code bond}: a dated bond's price, yield and spread, each from any other. */
@NullMarked
package org.creditkernel.cli.bond;

import org.jspecify.annotations.NullMarked;
