package org.creditkernel.estimation.calibration;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.moments.ProbabilityMeasure;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.simulation.FactorPath;
import org.creditkernel.simulation.FactorPaths;

/** A simulated history of month ends, on an exact path of a model's factors. */
final class Market {
  static final double[] MATURITIES = {1, 2, 3, 5, 7, 10, 30};

  final FactorModel model;
  final List<LocalDate> dates;
  final double[][] states;
  private final Random random;

  Market(FactorModel model, int months, long seed) {
    this.model = model;
    dates =
        IntStream.range(0, months)
            .mapToObj(month -> LocalDate.of(1993, 1, 31).plusMonths(month))
            .toList();
    double[] times =
        dates.stream().mapToDouble(date -> Years.between(dates.get(0), date)).toArray();
    FactorPath path = FactorPaths.at(model, ProbabilityMeasure.REAL_WORLD, times, seed).path(0);
    List<double[]> factors = model.factorNames().stream().map(path::factor).toList();
    states = new double[months][];
    Arrays.setAll(states, date -> factors.stream().mapToDouble(values -> values[date]).toArray());
    random = new Random(seed);
  }

  Quotes yields(double noise) {
    Plan plan = Plan.of(model, Arrays.stream(MATURITIES).mapToObj(Bond::treasury).toList());
    return Quotes.zeroYields(dates, MATURITIES, quote(0, date -> plan, Measure.YIELD, noise));
  }

  Quotes spreads(double noise, double... maturities) {
    Plan plan =
        Plan.of(model, Arrays.stream(maturities).mapToObj(years -> Cds.of(years, 0, 0.4)).toList());
    return Quotes.cdsSpreads(
        dates, maturities, quote(0, date -> plan, Measure.PAR_SPREAD, noise), 0.4);
  }

  Quotes prices(List<QuotedBond> bonds, int firstMonth, double noise) {
    IntFunction<Plan> plans =
        date ->
            Plan.of(
                model, bonds.stream().<Instrument>map(bond -> bond.on(dates.get(date))).toList());
    double[][] prices = quote(firstMonth, plans, Measure.PRICE, noise);
    for (int row = 0; row < prices.length; row++) {
      for (int k = 0; k < bonds.size(); k++) {
        prices[row][k] -= bonds.get(k).accrued(dates.get(firstMonth + row));
      }
    }
    return Quotes.bondPrices(dates.subList(firstMonth, dates.size()), bonds, prices);
  }

  private double[][] quote(int first, IntFunction<Plan> plans, Measure measure, double noise) {
    double[][] rows = new double[dates.size() - first][];
    for (int date = first; date < dates.size(); date++) {
      Plan plan = plans.apply(date);
      double[] row = new double[plan.size()];
      plan.evaluator().book(measure, states[date], row);
      Arrays.setAll(row, k -> row[k] + noise * random.nextGaussian());
      rows[date - first] = row;
    }
    return rows;
  }
}
