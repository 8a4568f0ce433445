/**
 * Dates as counts of days: their limits, the clock that turns them into times, business days, and
 * the dates of CDS coupons. The lowest floor of the market's machinery; above it, each using only
 * those before it, are {@code curves}, {@code cds}, {@code book} and {@code models}.
 */
package org.creditkernel.market.internal.dates;
