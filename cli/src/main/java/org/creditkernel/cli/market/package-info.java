/**
 * Files of market quotes, which the commands {@code upfront} and {@code bootstrap} and a model
 * file's {@code curves} share.
 *
 * <p>A {@link org.creditkernel.cli.market.RateFile} holds the quotes of one discount curve, and a
 * {@link org.creditkernel.cli.market.QuoteFile} those of one or many hazard curves. {@link
 * org.creditkernel.cli.market.MarketTerms} are the conventions that neither file states.
 */
@NullMarked
package org.creditkernel.cli.market;

import org.jspecify.annotations.NullMarked;
