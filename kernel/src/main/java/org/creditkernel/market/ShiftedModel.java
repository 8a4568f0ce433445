package org.creditkernel.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.creditkernel.market.internal.curves.Steps;
import org.creditkernel.market.internal.models.QuoteFit;
import org.creditkernel.market.internal.models.ShiftedTermStructure;
import org.creditkernel.market.internal.models.Shifts;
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

  /**
   * {@return the model with its short rate shifted, and its hazard left alone}
   *
   * @param base the model whose factors and dynamics stay
   * @param discount the curve that P(t) is to match
   */
  public static ShiftedModel of(FactorModel base, DiscountCurve discount) {
    return new ShiftedModel(base, Objects.requireNonNull(discount, "discount"), null);
  }

  /**
   * {@return the model with its hazard shifted, and its short rate left alone}
   *
   * @param base the model whose factors and dynamics stay
   * @param hazard the curve that V(t)/P(t) is to match
   */
  public static ShiftedModel of(FactorModel base, HazardCurve hazard) {
    return new ShiftedModel(base, null, Objects.requireNonNull(hazard, "hazard"));
  }

  /**
   * {@return the model with both its short rate and its hazard shifted}
   *
   * @param base the model whose factors and dynamics stay
   * @param discount the curve that P(t) is to match
   * @param hazard the curve that V(t)/P(t) is to match
   */
  public static ShiftedModel of(FactorModel base, DiscountCurve discount, HazardCurve hazard) {
    return new ShiftedModel(
        base,
        Objects.requireNonNull(discount, "discount"),
        Objects.requireNonNull(hazard, "hazard"));
  }

  /**
   * Shifts both, so that every quoted contract reprices, to 1e-11 of notional, even where rate and
   * hazard depend on each other.
   *
   * @param base the model whose factors and dynamics stay
   * @param discount the curve that P(t) is to match
   * @param quotes the contracts to reprice
   * @return a model whose {@link #hazard} curve is, with such dependence, not quite the quotes'
   *     bootstrap
   * @throws IllegalArgumentException if no hazard curve makes the model match the quotes
   */
  public static ShiftedModel of(FactorModel base, DiscountCurve discount, CdsQuotes quotes) {
    List<StandardCds> contracts = quotes.contracts();
    return QuoteFit.fit(
        contracts.stream().map(cds -> cds.legs(discount)).toList(),
        quotes.upfronts(),
        discount.discountFactor(contracts.get(0).settlementTime()),
        upfronts -> of(base, discount, quotes.withUpfronts(upfronts).bootstrap(discount)));
  }

  /** {@return the model without its shifts} */
  public FactorModel base() {
    return base;
  }

  /** {@return the discount curve that is fitted, if any} */
  public Optional<DiscountCurve> discount() {
    return Optional.ofNullable(discount);
  }

  /** {@return the hazard curve that is fitted, if any} */
  public Optional<HazardCurve> hazard() {
    return Optional.ofNullable(hazard);
  }

  /**
   * {@return what is added to the short rate at each of the times}
   *
   * @param times years from today, finite and at least 0
   * @throws IllegalArgumentException if a time is out of range, or cannot be fitted
   */
  public double[] rateShift(double... times) {
    return shifts(times.clone()).rateShift();
  }

  /**
   * {@return what is added to the hazard at each of the times}
   *
   * @param times years from today, finite and at least 0
   * @throws IllegalArgumentException if a time is out of range, or cannot be fitted
   */
  public double[] hazardShift(double... times) {
    return shifts(times.clone()).hazardShift();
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
    return Steps.union(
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
    return new ShiftedTermStructure(shifts(times), loss, density);
  }

  private Shifts shifts(double[] times) {
    return new Shifts(
        base,
        discount == null ? null : discount.steps(),
        hazard == null ? null : hazard.steps(),
        times);
  }

  private Object readResolve() {
    return new ShiftedModel(base, discount, hazard);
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
