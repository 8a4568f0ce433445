package org.creditkernel.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.creditkernel.market.internal.curves.Steps;
import org.creditkernel.market.internal.models.CurveScenarios;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.TermStructure;

/**
 * Deterministic rates and hazards, whose state is the curves themselves. The pillars are fixed, so
 * a book is planned once, and each curve scenario is one state of that plan. Its deltas are the
 * exact sensitivities to each step of each curve. Immutable and thread-safe.
 *
 * <p>A state holds the hazard rates {@code hazard1, hazard2, …} and then the forward rates {@code
 * forward1, forward2, …}, each of which holds up to its pillar.
 *
 * <pre>{@code
 * CurveModel model = CurveModel.of(discount, hazard).withFixedDiscount();
 * Evaluator evaluator = Plan.of(model, book).evaluator();
 * evaluator.states(Measure.PRICE, hazardScenarios, count, prices);
 * }</pre>
 */
public final class CurveModel implements CreditModel {
  private static final long serialVersionUID = 1;

  /** Plans allow for rate plus hazard up to about this without being told. */
  private static final double ORDINARY_DECAY = 0.2;

  private final DiscountCurve discount;
  private final HazardCurve hazard;
  private final boolean fixedDiscount;

  private CurveModel(DiscountCurve discount, HazardCurve hazard, boolean fixedDiscount) {
    this.discount = Objects.requireNonNull(discount, "discount");
    this.hazard = Objects.requireNonNull(hazard, "hazard");
    this.fixedDiscount = fixedDiscount;
  }

  /**
   * {@return the model whose state today is these curves}
   *
   * @param discount gives the forward rates of the state, and their pillars
   * @param hazard gives the hazard rates of the state, and their pillars
   */
  public static CurveModel of(DiscountCurve discount, HazardCurve hazard) {
    return new CurveModel(discount, hazard, false);
  }

  /** {@return the model whose state is the hazard rates alone} */
  public CurveModel withFixedDiscount() {
    return new CurveModel(discount, hazard, true);
  }

  /** {@return today's discount curve} */
  public DiscountCurve discount() {
    return discount;
  }

  /** {@return today's hazard curve} */
  public HazardCurve hazard() {
    return hazard;
  }

  @Override
  public List<String> factorNames() {
    List<String> names = new ArrayList<>();
    for (int k = 1; k <= hazard.steps().size(); k++) {
      names.add("hazard" + k);
    }
    for (int k = 1; !fixedDiscount && k <= discount.steps().size(); k++) {
      names.add("forward" + k);
    }
    return List.copyOf(names);
  }

  @Override
  public double[] state() {
    return stateOf(discount, hazard);
  }

  /**
   * {@return the state that stands for other curves, such as those bootstrapped from bumped quotes}
   *
   * @param otherDiscount a curve on this model's pillars, or some of them
   * @param otherHazard likewise
   * @throws IllegalArgumentException if a rate changes at a time that is none of this model's
   *     pillars, or if the discount curve is fixed and this one differs
   */
  public double[] stateOf(DiscountCurve otherDiscount, HazardCurve otherHazard) {
    double[] hazards = onPillars("hazard", otherHazard.steps(), hazard.steps());
    if (fixedDiscount) {
      if (!otherDiscount.equals(discount)) {
        throw new IllegalArgumentException(
            "this model's discount curve is fixed: to change it, leave out withFixedDiscount()");
      }
      return hazards;
    }
    double[] forwards = onPillars("discount", otherDiscount.steps(), discount.steps());
    double[] state = Arrays.copyOf(hazards, hazards.length + forwards.length);
    System.arraycopy(forwards, 0, state, hazards.length, forwards.length);
    return state;
  }

  private static double[] onPillars(String name, Steps given, Steps own) {
    double[] allowed = own.breakpoints();
    for (double time : given.breakpoints()) {
      if (Arrays.binarySearch(allowed, time) < 0) {
        throw new IllegalArgumentException(
            "the scenario's "
                + name
                + " curve changes its rate at "
                + time
                + " years, where the model's does not: build both on the same pillars");
      }
    }
    double[] rates = new double[own.size()];
    Arrays.setAll(rates, k -> given.rateAt(own.end(k)));
    return rates;
  }

  @Override
  public double lowest(int factor) {
    return factor < hazard.steps().size() ? 0 : -Double.MAX_VALUE;
  }

  @Override
  public double[] breakpoints() {
    return Steps.union(discount.steps().breakpoints(), hazard.steps().breakpoints());
  }

  @Override
  public boolean allowsInterpolation() {
    return true;
  }

  @Override
  public double speed() {
    return Math.max(0, discount.steps().largest() + hazard.steps().largest() - ORDINARY_DECAY);
  }

  @Override
  public TermStructure termStructure(double loss, double[] times, boolean density) {
    return new CurveScenarios(discount.steps(), hazard.steps(), fixedDiscount, loss, times);
  }

  private Object readResolve() {
    return new CurveModel(discount, hazard, fixedDiscount);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CurveModel that
        && discount.equals(that.discount)
        && hazard.equals(that.hazard)
        && fixedDiscount == that.fixedDiscount;
  }

  @Override
  public int hashCode() {
    return Objects.hash(discount, hazard, fixedDiscount);
  }

  @Override
  public String toString() {
    return "CurveModel[" + (fixedDiscount ? "fixed " : "") + discount + ", " + hazard + "]";
  }
}
