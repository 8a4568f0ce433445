/**
 * Today's market: dates, curves, and the contracts that desks trade.
 *
 * <p><b>Time.</b> The rest of the kernel counts years from today. Here a date becomes such a time
 * on ACT/365 fixed from the trade or valuation date, once, when a curve is built or a contract is
 * resolved. Curves carry no date, so build them and the contracts for the same day.
 *
 * <p><b>Curves.</b> A {@link org.creditkernel.market.DiscountCurve} and a {@link
 * org.creditkernel.market.HazardCurve} have constant rates between pillars. They come from rates,
 * or are bootstrapped from {@link org.creditkernel.market.RateQuotes} and {@link
 * org.creditkernel.market.CdsQuotes}.
 *
 * <p><b>Contracts.</b> {@link org.creditkernel.market.StandardCds}, {@link
 * org.creditkernel.market.ForwardCds} and {@link org.creditkernel.market.FixedRateBond} are
 * instruments, and price under any model. {@link org.creditkernel.market.IsdaModel} converts CDS
 * quotes and gives their risks in closed form, and {@link org.creditkernel.market.IndexCds} does so
 * for an index.
 *
 * <p><b>Ticks.</b> When only the CDS quotes change, the work on dates and rates is done once: by a
 * {@link org.creditkernel.market.PreparedCds} for one contract, and by a {@link
 * org.creditkernel.market.CreditBook} for the values and exact risks of many.
 *
 * <p><b>Models.</b> In a {@link org.creditkernel.market.CurveModel} the curves' rates are the
 * state, so that a curve scenario is a state of a plan. A {@link
 * org.creditkernel.market.ShiftedModel} fits any other model to the curves.
 */
package org.creditkernel.market;
