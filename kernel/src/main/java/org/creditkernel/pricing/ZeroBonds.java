package org.creditkernel.pricing;

import java.util.List;
import org.creditkernel.instrument.Claim;
import org.creditkernel.internal.Checks;
import org.creditkernel.model.CreditModel;

/**
 * The plan of a curve of zero-coupon bonds, made straight from an array of maturities: far cheaper
 * than a {@link Plan} of as many instruments, with the same prices. Its evaluators give {@link
 * Measure#PRICE} and {@link Measure#YIELD}, and refuse other measures. Immutable, and safe to share
 * among threads.
 */
public final class ZeroBonds {
  private final CreditModel model;
  private final Nodes nodes;

  private ZeroBonds(CreditModel model, Nodes nodes) {
    this.model = model;
    this.nodes = nodes;
  }

  /**
   * Plans bonds worth E[exp(−∫(r + loss·h))].
   *
   * @param loss the fraction of market value lost at default: 0 gives P, and 1 gives V
   * @param maturities years, from 0 to 10,000, in any order; the yield at 0 is NaN
   * @throws IllegalArgumentException for a value out of range, or an infinite expectation
   */
  public static ZeroBonds of(CreditModel model, double loss, double... maturities) {
    Checks.between("loss", loss, 0, 1);
    double[] times = maturities.clone();
    for (double time : times) {
      Checks.between("maturity", time, 0, Claim.MAX_YEARS);
    }
    List<Nodes.Group> groups =
        times.length == 0
            ? List.of()
            : List.of(new Nodes.Group(loss, times, times.length, times.length, 0));
    return new ZeroBonds(model, Nodes.of(model, groups));
  }

  /** Returns the number of bonds. */
  public int size() {
    return nodes.count;
  }

  /** Returns a new evaluator, for one thread. */
  public Evaluator evaluator() {
    return new ZeroBondEvaluator(model, nodes);
  }
}
