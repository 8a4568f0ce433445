package org.creditkernel.cli.curves;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.instrument.Cds;
import org.creditkernel.market.ShiftedModel;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.moments.Firms;
import org.creditkernel.model.moments.Moments;
import org.creditkernel.model.moments.ProbabilityMeasure;
import org.creditkernel.model.rating.RatingModel;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.ZeroBonds;

/** Every {@link Curve} of a model at some maturities. What the model does not have is NaN. */
final class ModelCurves {
  private final CreditModel model;
  private final double[] maturities;
  private final ProbabilityMeasure measure;
  private final Consumer<String> warnings;
  private final Map<Curve, double[]> columns = new EnumMap<>(Curve.class);

  /** Computes the curves. The measure is the correlation's, and the recovery the CDS's. */
  ModelCurves(
      CreditModel model,
      double[] maturities,
      double recovery,
      ProbabilityMeasure measure,
      Consumer<String> warnings) {
    this.model = model;
    this.maturities = maturities.clone();
    this.measure = measure;
    this.warnings = warnings;
    columns.put(Curve.MATURITY, this.maturities);
    columns.put(Curve.DISCOUNT, zeros(model, 0, Measure.PRICE));
    columns.put(Curve.RISKY_DISCOUNT, zeros(model, 1, Measure.PRICE));
    columns.put(Curve.YIELD, zeros(model, 0, Measure.YIELD));
    columns.put(Curve.RISKY_YIELD, zeros(model, 1, Measure.YIELD));
    columns.put(Curve.SPREAD, each(i -> get(Curve.RISKY_YIELD)[i] - get(Curve.YIELD)[i]));
    columns.put(Curve.FORWARD_SURVIVAL, forwardSurvival(model));
    columns.put(Curve.SURVIVAL, survival(model));
    List<Cds> swaps = Arrays.stream(maturities).mapToObj(t -> Cds.of(t, 0, recovery)).toList();
    double[] spreads = new double[maturities.length];
    Plan.of(model, swaps).evaluator().book(Measure.PAR_SPREAD, model.state(), spreads);
    columns.put(Curve.CDS_SPREAD, spreads);
    columns.put(Curve.CORRELATION, each(i -> orEmpty(this::correlation, maturities[i])));
  }

  /** Returns the headings of {@link #write}'s columns. */
  static String[] header() {
    return Arrays.stream(Curve.values()).map(Curve::heading).toArray(String[]::new);
  }

  /** Writes one row a maturity. */
  void write(CsvWriter out) {
    for (int i = 0; i < maturities.length; i++) {
      for (double[] column : columns.values()) {
        out.numberOrEmpty(column[i]);
      }
      out.endRow();
    }
  }

  double[] get(Curve curve) {
    return Objects.requireNonNull(columns.get(curve));
  }

  /** Returns the stationary correlation, or NaN if there is none. */
  double limitingCorrelation() {
    return orEmpty(this::correlation, Double.POSITIVE_INFINITY);
  }

  /** Returns the factor model whose rate and hazard differ from the model's by no random amount. */
  private Optional<FactorModel> factors() {
    if (model instanceof ShiftedModel shifted) {
      return Optional.of(shifted.base());
    }
    return model instanceof FactorModel factors ? Optional.of(factors) : Optional.empty();
  }

  private double correlation(double years) {
    return factors()
        .map(
            f ->
                (Double.isFinite(years)
                        ? Moments.at(f, measure, years)
                        : Moments.stationary(f, measure))
                    .correlation(f.rate(), f.hazard()))
        .orElse(Double.NaN);
  }

  private double[] survival(CreditModel of) {
    if (of instanceof FactorModel factors) {
      Firms firm = Firms.of(factors);
      return each(
          i -> orEmpty(t -> firm.survival(ProbabilityMeasure.PRICING, t, 0), maturities[i]));
    }
    if (of instanceof RatingModel rated) {
      return each(i -> orEmpty(t -> 1 - rated.defaultProbability(t), maturities[i]));
    }
    if (of instanceof ShiftedModel shifted) {
      // A deterministic shift of the hazard scales both kinds of survival alike.
      double[] base = survival(shifted.base());
      double[] baseForward = forwardSurvival(shifted.base());
      return each(i -> base[i] * get(Curve.FORWARD_SURVIVAL)[i] / baseForward[i]);
    }
    // Market curves and Black and Cox's firm have a deterministic rate, so the measures are one.
    return get(Curve.FORWARD_SURVIVAL);
  }

  /** Works from yields, which outlast prices that underflow. */
  private double[] forwardSurvival(CreditModel of) {
    double[] riskless = zeros(of, 0, Measure.YIELD);
    double[] risky = zeros(of, 1, Measure.YIELD);
    return each(i -> StrictMath.exp((riskless[i] - risky[i]) * maturities[i]));
  }

  private double[] zeros(CreditModel of, double loss, Measure wanted) {
    double[] out = new double[maturities.length];
    ZeroBonds.of(of, loss, maturities).evaluator().book(wanted, of.state(), out);
    return out;
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, maturities.length).mapToDouble(value).toArray();
  }

  private double orEmpty(DoubleUnaryOperator value, double years) {
    try {
      return value.applyAsDouble(years);
    } catch (IllegalArgumentException e) {
      warnings.accept("some values are left out: " + e.getMessage());
      return Double.NaN;
    }
  }
}
