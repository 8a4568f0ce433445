package org.creditkernel.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.TermStructure;
import org.jspecify.annotations.Nullable;

/**
 * A factor model with deterministic functions of time added to its short rate and its hazard, so
 * that it fits today's curves exactly (Brigo and Mercurio, 2001). Vasicek becomes Hull-White, and
 * CIR becomes CIR++. The factors and their dynamics stay, and so do the shifts when the state
 * changes. Immutable and thread-safe.
 *
 * <p>In the base model's own state, P(t) is the discount factor, and V(t)/P(t) the survival
 * probability. Where rate and hazard are independent, every CDS then has its value on the curves.
 * Where they are not, the covariance of the two moves the value of a payment at default a little;
 * {@link #of(FactorModel, DiscountCurve, CdsQuotes)} allows for that.
 *
 * <p>A time at which the base model's own P or V is below 1e-290 cannot be fitted, and is an {@link
 * IllegalArgumentException}.
 */
public final class ShiftedModel implements CreditModel {
  private static final long serialVersionUID = 1;

  /** The sign of the hazard is checked monthly, this far or to the last pillar. */
  private static final double CHECKED_YEARS = 10;

  private final FactorModel base;
  private final @Nullable DiscountCurve discount;
  private final @Nullable HazardCurve hazard;

  private ShiftedModel(
      FactorModel base, @Nullable DiscountCurve discount, @Nullable HazardCurve hazard) {
    this.base = Objects.requireNonNull(base, "base");
    this.discount = discount;
    this.hazard = hazard;
  }

  /** Shifts the short rate to fit a discount curve, and leaves the hazard alone. */
  public static ShiftedModel of(FactorModel base, DiscountCurve discount) {
    return new ShiftedModel(base, Objects.requireNonNull(discount, "discount"), null);
  }

  /** Shifts the hazard to fit a hazard curve, and leaves the short rate alone. */
  public static ShiftedModel of(FactorModel base, HazardCurve hazard) {
    return new ShiftedModel(base, null, Objects.requireNonNull(hazard, "hazard"));
  }

  /** Shifts both the short rate and the hazard. */
  public static ShiftedModel of(FactorModel base, DiscountCurve discount, HazardCurve hazard) {
    return new ShiftedModel(
        base,
        Objects.requireNonNull(discount, "discount"),
        Objects.requireNonNull(hazard, "hazard"));
  }

  /**
   * Shifts both, so that every quoted contract reprices, to 1e-11 of notional, even where rate and
   * hazard depend on each other. The {@link #hazard} curve is then not quite the quotes' bootstrap.
   *
   * @throws IllegalArgumentException if no hazard curve makes the model match the quotes
   */
  public static ShiftedModel of(FactorModel base, DiscountCurve discount, CdsQuotes quotes) {
    return QuoteFit.fit(base, discount, quotes);
  }

  /** Returns the model without its shifts. */
  public FactorModel base() {
    return base;
  }

  /** Returns the discount curve that is fitted, if any. */
  public Optional<DiscountCurve> discount() {
    return Optional.ofNullable(discount);
  }

  /** Returns the hazard curve that is fitted, if any. */
  public Optional<HazardCurve> hazard() {
    return Optional.ofNullable(hazard);
  }

  /** Returns what is added to the short rate at each of the times, which are in years. */
  public double[] rateShift(double... times) {
    return new Shifts(this, times.clone()).rateShift();
  }

  /** Returns what is added to the hazard at each of the times, which are in years. */
  public double[] hazardShift(double... times) {
    return new Shifts(this, times.clone()).hazardShift();
  }

  @Override
  public List<String> factorNames() {
    return base.factorNames();
  }

  @Override
  public double[] state() {
    return base.state();
  }

  @Override
  public double lowest(int factor) {
    return base.lowest(factor);
  }

  @Override
  public double[] breakpoints() {
    return StepCurve.union(
        discount == null ? new double[0] : discount.steps().breakpoints(),
        hazard == null ? new double[0] : hazard.steps().breakpoints());
  }

  @Override
  public boolean allowsInterpolation() {
    return base.allowsInterpolation();
  }

  @Override
  public double speed() {
    return base.speed() + (hazard == null ? 0 : hazard.steps().largest());
  }

  /** Returns one warning if the shifted hazard can go negative. */
  @Override
  public List<String> warnings() {
    if (hazard == null) {
      return base.warnings();
    }
    double[] times = checkedTimes(hazard.times());
    double[] shifts;
    try {
      shifts = hazardShift(times);
    } catch (IllegalArgumentException problem) {
      return List.of("the hazard curve cannot be fitted to its end: " + problem.getMessage());
    }
    int worst = 0;
    for (int i = 1; i < shifts.length; i++) {
      worst = shifts[i] < shifts[worst] ? i : worst;
    }
    // The allowance is for rounding, where the shift just cancels a constant.
    double constant = base.hazardLoadings().constant() + shifts[worst] + 1e-12;
    if (base.toBuilder().hazard("constant", constant).build().warnings().isEmpty()) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>(base.warnings());
    if (warnings.isEmpty()) {
      warnings.add(
          "the shifted hazard can go negative, since the hazard curve lies below the model's own: the shift is "
              + (float) shifts[worst]
              + " at "
              + (float) times[worst]
              + " years");
    }
    return List.copyOf(warnings);
  }

  private static double[] checkedTimes(double[] pillars) {
    double horizon = Math.max(CHECKED_YEARS, pillars[pillars.length - 1]);
    return DoubleStream.concat(
            DoubleStream.iterate(0, month -> month <= 12 * horizon, month -> month + 1)
                .map(month -> month / 12),
            Arrays.stream(pillars).flatMap(time -> DoubleStream.of(time, Math.nextUp(time))))
        .toArray();
  }

  @Override
  public TermStructure termStructure(double loss, double[] times, boolean density) {
    return new ShiftedTermStructure(this, loss, times, density);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ShiftedModel that
        && base.equals(that.base)
        && Objects.equals(discount, that.discount)
        && Objects.equals(hazard, that.hazard);
  }

  @Override
  public int hashCode() {
    return Objects.hash(base, discount, hazard);
  }

  @Override
  public String toString() {
    return "ShiftedModel["
        + base
        + (discount == null ? "" : ", " + discount)
        + (hazard == null ? "" : ", " + hazard)
        + "]";
  }
}
