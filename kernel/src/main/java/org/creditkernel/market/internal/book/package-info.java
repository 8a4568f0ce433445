/**
 * A book of trades at each tick. The work is split by what changes: a {@code Contract} holds the
 * dates, {@code Segments} the discounting, and each {@code Pillar} one tenor of every name's hazard
 * curve. {@code TradeValue} reads a trade off its name's curve, and {@code QuoteRisk} carries its
 * slopes back through the bootstrap to the quotes.
 */
package org.creditkernel.market.internal.book;
