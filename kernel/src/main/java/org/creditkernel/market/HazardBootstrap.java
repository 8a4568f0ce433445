package org.creditkernel.market;

/** Builds a hazard curve from CDS quotes, shortest first, with a pillar at each maturity. */
final class HazardBootstrap {
  private final DiscountCurve discount;
  private final double loss;
  private final double[] pillars;
  private final double[] hazards;
  private int size;
  private double cumulativeHazard;

  HazardBootstrap(DiscountCurve discount, double recovery, int capacity) {
    this.discount = discount;
    loss = 1 - recovery;
    pillars = new double[capacity];
    hazards = new double[capacity];
  }

  /**
   * Adds the pillar at which a contract, longer than those before it, has the clean upfront.
   * Returns false if no hazard rate does that; {@link #refusal} then says why.
   */
  boolean add(PremiumSchedule schedule, double coupon, double upfront) {
    LegIntegrals legs = new LegIntegrals(schedule, discount);
    for (int k = 0; k < size; k++) {
      legs.extend(pillars[k], hazards[k]);
      legs.commit();
    }
    double start = size == 0 ? 0 : pillars[size - 1];
    double maturity = schedule.maturity();
    // The credit triangle: a spread is the loss times the mean hazard rate.
    double spreadTimesLife = coupon * schedule.accrualRate * maturity + upfront;
    double guess = (spreadTimesLife / loss - cumulativeHazard) / (maturity - start);
    BuyersGain gain = new BuyersGain(legs, maturity, coupon, upfront * legs.settlementDiscount());
    double hazard = Newton.solve(gain, guess, 0, Limits.HIGHEST_HAZARD);
    pillars[size] = maturity;
    hazards[size++] = hazard;
    cumulativeHazard += hazard * (maturity - start);
    return Double.isFinite(hazard);
  }

  /** Explains why the latest quote, described by the argument, was not matched. */
  IllegalArgumentException refusal(String quote) {
    String cause;
    if (hazards[size - 1] > 0) {
      cause =
          size == 1
              ? "it costs more than an immediate default pays; check it and the recovery"
              : "it is too high even for a default just after the previous maturity; check it and"
                  + " the recovery";
    } else {
      cause =
          size == 1
              ? "it is below the value of a contract that cannot default; check it and the coupon"
              : "it is too low after the shorter quotes; check them, or leave it out";
    }
    return new IllegalArgumentException(quote + " allows no positive hazard rate: " + cause);
  }

  HazardCurve curve() {
    return HazardCurve.of(pillars, hazards);
  }

  /** The contract's value less its price, as a function of the last hazard rate. */
  private final class BuyersGain implements Newton.Equation {
    private final LegIntegrals legs;
    private final double maturity;
    private final double coupon;
    private final double price;

    BuyersGain(LegIntegrals legs, double maturity, double coupon, double price) {
      this.legs = legs;
      this.maturity = maturity;
      this.coupon = coupon;
      this.price = price;
    }

    @Override
    public double value(double hazard) {
      legs.extend(maturity, hazard);
      double protection = loss * legs.protection();
      double premium = coupon * legs.annuity();
      double gain = protection - premium - price;
      // Once survival has all but vanished, any rate fits, and rounding must not refuse the quote.
      double rounding = 0x1p-50 * (protection + Math.abs(premium));
      return Math.abs(gain) <= rounding && Double.isFinite(gain) ? 0 : gain;
    }

    @Override
    public double slope() {
      return loss * legs.protectionSlope() - coupon * legs.annuitySlope();
    }
  }
}
