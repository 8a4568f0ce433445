package org.creditkernel.estimation.calibration;

import java.util.Arrays;
import org.creditkernel.estimation.filter.Measurement;
import org.creditkernel.model.Diffusion;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.ZeroBonds;
import org.jspecify.annotations.Nullable;

/** A sample's instruments, planned under one model. Thread-safe; a measurement is not. */
final class Prices {
  /** Dates priced in one call: enough to fill the vectors, and few enough to stay in cache. */
  private static final int BATCH = 256;

  private final FactorModel model;
  private final Observations sample;
  private final Contracts contracts;
  private final int columns;
  private final int factors;
  private final int size;
  private final @Nullable ZeroBonds zeros;
  private final Plan[] plans;

  Prices(FactorModel model, Observations sample) {
    this.model = model;
    this.sample = sample;
    contracts = sample.quotes.contracts;
    columns = sample.columns();
    factors = model.factors().size();
    size = sample.hidden.length;
    if (contracts.measure() == Measure.YIELD) {
      double[] maturities = contracts.maturities().stream().mapToDouble(years -> years).toArray();
      zeros = ZeroBonds.of(model, 0, maturities);
      plans = new Plan[0];
    } else {
      zeros = null;
      plans = new Plan[contracts.ages() ? sample.dates() : 1];
      for (int date = 0; date < plans.length; date++) {
        plans[date] = sample.plan(model, date);
      }
    }
  }

  /** Zero yields are affine in Vasicek factors, and in CIR factors that have no inverse term. */
  boolean isAffine() {
    boolean affine = zeros != null;
    for (int i = 0; i < factors; i++) {
      affine &= model.factors().get(i).process() != Diffusion.QUADRATIC && model.lowest(i) <= 0;
    }
    return affine;
  }

  Measurement measurement() {
    Measurement exact = new DateByDate();
    if (!isAffine()) {
      return exact;
    }
    double[] intercepts = new double[columns];
    double[] slopes = new double[columns * size];
    exact.evaluate(0, new double[size], intercepts, slopes);
    return (date, state, values, jacobian) -> {
      System.arraycopy(slopes, 0, jacobian, 0, slopes.length);
      for (int k = 0; k < columns; k++) {
        double value = intercepts[k];
        for (int i = 0; i < size; i++) {
          value += slopes[k * size + i] * state[i];
        }
        values[k] = value;
      }
    };
  }

  /** Returns the quotes of some states. Both are laid out date after date. */
  double[] quotesAt(double[] states) {
    double[] values = new double[sample.dates() * columns];
    evaluateAll(states, values, new double[values.length * size]);
    return values;
  }

  /** Measures every date at once. Each array is a measurement's, date after date. */
  void evaluateAll(double[] states, double[] values, double[] jacobians) {
    if (contracts.ages() || isAffine()) {
      Measurement measurement = measurement();
      double[] row = new double[columns];
      double[] jacobian = new double[columns * size];
      for (int date = 0; date < sample.dates(); date++) {
        measurement.evaluate(
            date, Arrays.copyOfRange(states, date * size, (date + 1) * size), row, jacobian);
        System.arraycopy(row, 0, values, date * columns, columns);
        System.arraycopy(jacobian, 0, jacobians, date * columns * size, columns * size);
      }
      return;
    }
    Evaluator evaluator = evaluator(0);
    int width = Math.min(BATCH, sample.dates());
    double[][] batch = new double[factors][width];
    double[][] out = new double[columns][width];
    double[][][] deltas = new double[columns][factors][width];
    for (int from = 0; from < sample.dates(); from += width) {
      int count = Math.min(width, sample.dates() - from);
      gather(states, from, count, batch);
      evaluator.states(contracts.measure(), batch, count, out, deltas);
      for (int k = 0; k < columns; k++) {
        scatter(out[k], count, values, from * columns + k, columns);
        for (int i = 0; i < size; i++) {
          double[] slopes = deltas[k][sample.hidden[i]];
          toState(i, batch[sample.hidden[i]], count, slopes);
          scatter(slopes, count, jacobians, (from * columns + k) * size + i, columns * size);
        }
      }
    }
  }

  private void gather(double[] states, int from, int count, double[][] batch) {
    for (int factor = 0; factor < factors; factor++) {
      System.arraycopy(sample.known[factor], from, batch[factor], 0, count);
    }
    for (int i = 0; i < size; i++) {
      for (int lane = 0; lane < count; lane++) {
        batch[sample.hidden[i]][lane] = sample.factorValue(i, states[(from + lane) * size + i]);
      }
    }
  }

  private void toState(int component, double[] values, int count, double[] slopes) {
    for (int lane = 0; sample.isSquared(component) && lane < count; lane++) {
      slopes[lane] *= sample.factorSlope(component, values[lane]);
    }
  }

  private static void scatter(double[] row, int count, double[] out, int first, int stride) {
    for (int lane = 0; lane < count; lane++) {
      out[first + lane * stride] = row[lane];
    }
  }

  private Evaluator evaluator(int plan) {
    return zeros != null ? zeros.evaluator() : plans[plan].evaluator();
  }

  private final class DateByDate implements Measurement {
    private final double[] whole = new double[factors];
    private final double[][] deltas = new double[columns][factors];
    private @Nullable Evaluator evaluator;
    private int planned;

    @Override
    public void evaluate(int date, double[] state, double[] values, double[] jacobian) {
      int plan = contracts.ages() ? date : 0;
      if (evaluator == null || plan != planned) {
        evaluator = evaluator(plan);
        planned = plan;
      }
      for (int factor = 0; factor < factors; factor++) {
        whole[factor] = sample.known[factor][date];
      }
      for (int i = 0; i < size; i++) {
        whole[sample.hidden[i]] = sample.factorValue(i, state[i]);
      }
      evaluator.book(contracts.measure(), whole, values, deltas);
      for (int k = 0; k < columns; k++) {
        for (int i = 0; i < size; i++) {
          jacobian[k * size + i] =
              deltas[k][sample.hidden[i]] * sample.factorSlope(i, whole[sample.hidden[i]]);
        }
        if (contracts.ages()) {
          values[k] -=
              Double.isNaN(sample.quotes.rows[date][k])
                  ? Double.NaN
                  : contracts.bonds().get(k).accrued(sample.quotes.dates().get(date));
        }
      }
    }
  }
}
