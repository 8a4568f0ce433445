package org.creditkernel.benchmarks;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.creditkernel.instrument.Legs;
import org.creditkernel.market.CdsQuotes;
import org.creditkernel.market.CurveModel;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.HazardCurve;
import org.creditkernel.market.RateConventions;
import org.creditkernel.market.RateQuotes;
import org.creditkernel.market.StandardCds;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;

/** The standard CDS, on the market that {@code peers/quantlib_cds.hpp} builds too. */
final class MarketWork {
  static final LocalDate TODAY = LocalDate.of(2024, 6, 14);
  private static final int[] RATE_MONTHS = {
    1, 2, 3, 6, 12, 24, 36, 48, 60, 72, 84, 96, 108, 120, 144, 180, 240, 300, 360
  };
  static final int[] CDS_MONTHS = {6, 12, 24, 36, 48, 60, 84, 120};

  private MarketWork() {}

  /** A peer reads the flat hazard rates. */
  static Workload standardCds(boolean single) {
    DiscountCurve discount = discount();
    StandardCds cds = StandardCds.of(TODAY, Period.ofYears(5), 0.01, 0.4);
    CurveModel model = CurveModel.of(discount, HazardCurve.flat(0.02)).withFixedDiscount();
    Evaluator evaluator = Plan.of(model, cds.legs(discount)).evaluator();
    double[][] hazards = {new SplittableRandom(9).doubles(1024, 0.02, 0.06).toArray()};
    double[][] out = new double[1][hazards[0].length];
    double[] state = new double[1];
    double[] price = new double[1];
    Runnable oneByOne =
        () -> {
          for (int i = 0; i < out[0].length; i++) {
            state[0] = hazards[0][i];
            evaluator.book(Measure.PRICE, state, price);
            out[0][i] = price[0];
          }
        };
    Runnable batch = () -> evaluator.states(Measure.PRICE, hazards, out[0].length, out);
    return new Workload(out[0].length, hazards[0], single ? oneByOne : batch, () -> out[0]);
  }

  /**
   * Trades of 1 to 10 years on the standard dates, each with its own coupon. A peer reads each
   * trade's quarters after the first maturity, and then each coupon. A run prices at two hazards.
   */
  static Workload standardBook(boolean fresh) {
    DiscountCurve discount = discount();
    SplittableRandom random = new SplittableRandom(12);
    double[] quarters = random.ints(1000, 0, 37).asDoubleStream().toArray();
    double[] coupons = random.doubles(quarters.length, 0.03, 0.05).toArray();
    Supplier<Evaluator> plan =
        () -> {
          List<Legs> book = new ArrayList<>();
          for (int i = 0; i < quarters.length; i++) {
            LocalDate maturity = LocalDate.of(2025, 6, 20).plusMonths(3 * (long) quarters[i]);
            book.add(StandardCds.of(TODAY, maturity, coupons[i], 0.4).legs(discount));
          }
          return Plan.of(CurveModel.of(discount, HazardCurve.flat(0.02)).withFixedDiscount(), book)
              .evaluator();
        };
    Evaluator kept = plan.get();
    double[][] hazards = {{0.021}, {0.02}};
    double[] out = new double[quarters.length];
    Runnable work =
        () -> {
          for (double[] hazard : hazards) {
            (fresh ? plan.get() : kept).book(Measure.PRICE, hazard, out);
          }
        };
    return new Workload(
        hazards.length * out.length, KummerWork.joined(quarters, coupons), work, () -> out);
  }

  /** A peer reads the shifts of all eight quotes, and answers with the 10-year survival. */
  static Workload bootstrap() {
    DiscountCurve discount = discount();
    double[] shifts = new SplittableRandom(10).doubles(8, 0, 0.002).toArray();
    double[] out = new double[shifts.length];
    return new Workload(
        shifts.length,
        shifts,
        () -> Arrays.setAll(out, i -> survival(discount, shifts[i])),
        () -> out);
  }

  private static double survival(DiscountCurve discount, double shift) {
    CdsQuotes.Builder quotes = CdsQuotes.builder(TODAY, 0.4);
    for (int k = 0; k < CDS_MONTHS.length; k++) {
      quotes.parSpread(Period.ofMonths(CDS_MONTHS[k]), 0.006 + 0.001 * k + shift);
    }
    return quotes.build().bootstrap(discount).survivalProbability(10);
  }

  static DiscountCurve discount() {
    RateQuotes.Builder rates = RateQuotes.builder(RateConventions.USD);
    for (int i = 0; i < RATE_MONTHS.length; i++) {
      Period tenor = Period.ofMonths(RATE_MONTHS[i]);
      if (RATE_MONTHS[i] <= 12) {
        rates.deposit(tenor, 0.05 - 0.0005 * i);
      } else {
        rates.swap(tenor, 0.05 - 0.0005 * i);
      }
    }
    return rates.build().bootstrap(TODAY);
  }
}
