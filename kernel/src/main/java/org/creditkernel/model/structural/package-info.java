/**
 * Structural models, in which a firm defaults because its assets fall short (Yi, 2005, chapter 2).
 *
 * <p>The assets follow a geometric Brownian motion, and the short rate is constant. In {@link
 * org.creditkernel.model.structural.Merton}'s model the firm has one debt, and can default only
 * when that is due; this gives no law for the time of default, so the model has an API of its own.
 * In {@link org.creditkernel.model.structural.BlackCox} the firm defaults when its assets first
 * touch a barrier. That is a {@link org.creditkernel.model.CreditModel}, which prices every
 * instrument but those with recovery of market value.
 */
@NullMarked
package org.creditkernel.model.structural;

import org.jspecify.annotations.NullMarked;
