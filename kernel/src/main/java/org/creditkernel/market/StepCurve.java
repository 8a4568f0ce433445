package org.creditkernel.market;

import java.io.Serializable;
import org.creditkernel.market.internal.curves.Steps;

/** The serialised form of a curve's {@link Steps}. Streams name this class, so it stays here. */
final class StepCurve implements Serializable {
  private static final long serialVersionUID = 1;

  final transient Steps steps;

  private final double[] pillars;
  private final double[] rates;

  StepCurve(Steps steps) {
    this.steps = steps;
    pillars = steps.ownPillars();
    rates = steps.ownRates();
  }

  /** The curve that holds this one checks it. */
  private Object readResolve() {
    Steps.requirePillars(pillars, rates);
    return new StepCurve(new Steps(pillars, rates));
  }
}
