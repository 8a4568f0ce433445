package org.creditkernel.market.internal.book;

import java.util.Arrays;
import org.creditkernel.market.internal.cds.PremiumSchedule;

/**
 * How every name is quoted at one tenor. Immutable, since nobody changes the arrays.
 *
 * @param schedule the quoted contract
 * @param coupons by name: NaN for a par spread, and otherwise the contract's coupon
 * @param upfronts by name: whether the quote is an upfront, and not a spread
 */
@SuppressWarnings("ArrayRecordComponent") // Rows by name, which are never compared.
public record Quoting(PremiumSchedule schedule, double[] coupons, boolean[] upfronts) {
  boolean isParSpread(int name) {
    return Double.isNaN(coupons[name]);
  }

  /** What a message calls a name's quote. */
  public String word(int name) {
    return isParSpread(name) ? "par spread" : upfronts[name] ? "upfront" : "quoted spread";
  }

  boolean hasCoupons() {
    return Arrays.stream(coupons).anyMatch(coupon -> !Double.isNaN(coupon));
  }
}
