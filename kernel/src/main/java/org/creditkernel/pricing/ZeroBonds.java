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
   * Plans bonds of face value 1, worth E[exp(−∫(r + loss·h))]. They accrue nothing, so their clean
   * and dirty prices are the same.
   *
   * @param model the rate and the default intensity; its state today is not fixed by the plan
   * @param loss the fraction of market value lost at default, from 0, which gives P, to 1, which
   *     gives V
   * @param maturities years, from 0 to 10,000, in the order of the results; the array is copied,
   *     and the yield at 0 is NaN
   * @return the plan, which serves every state
   * @throws IllegalArgumentException for a value out of range, an infinite expectation, or a loss
   *     that the model does not have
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

  /** {@return the number of bonds, which is the least length of an evaluator's outputs} */
  public int size() {
    return nodes.count;
  }

  /**
   * {@return a new evaluator, for one thread at a time; keep it, since its first calls allocate}
   */
  public Evaluator evaluator() {
    return new ZeroBondEvaluator(model, nodes);
  }
}
