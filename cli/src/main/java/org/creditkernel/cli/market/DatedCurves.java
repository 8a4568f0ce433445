package org.creditkernel.cli.market;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.creditkernel.market.DiscountCurve;
import org.jspecify.annotations.Nullable;

/** A file's discount curve on each date that is asked for, built once for many trades. */
public final class DatedCurves {
  private static final int MOST_KEPT = 2000;

  private final RateFile rates;
  private final double shift;
  private final Map<@Nullable LocalDate, DiscountCurve> kept = new HashMap<>();

  /** Takes the quotes, and a shift to add to each. */
  public DatedCurves(RateFile rates, double shift) {
    this.rates = rates;
    this.shift = shift;
  }

  /** Returns the curve on a date. */
  public DiscountCurve on(@Nullable LocalDate date) {
    if (kept.size() == MOST_KEPT) {
      kept.clear();
    }
    return kept.computeIfAbsent(date, unused -> rates.curve(date, shift));
  }
}
