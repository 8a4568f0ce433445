package org.creditkernel.pricing;

import java.util.Arrays;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Claim.Payment;
import org.creditkernel.instrument.Claim.Period;
import org.creditkernel.instrument.Legs;
import org.jspecify.annotations.Nullable;

/** What instruments must have in common to be rows of one matrix. It depends on nothing else. */
final class Shape {
  /** A leg with more losses than this would need more points on a rung than it has dates. */
  private static final int MOST_FUNCTIONS = 4;

  final int rung;
  final Kind kind;

  /** For each leg, what it weighs: losses, and then {@link Nodes#DENSITY}. */
  final double[][] functions;

  private Shape(int rung, Kind kind, double[][] functions) {
    this.rung = rung;
    this.kind = kind;
    this.functions = functions;
  }

  /** Returns an instrument's shape, or null if it is better off with nodes of its own. */
  static @Nullable Shape of(Legs legs, Book book, Ladder ladder) {
    double[][] functions = new double[Book.LEGS][];
    double maturity = maturity(legs.promised());
    for (int leg = 0; leg < Book.LEGS; leg++) {
      Claim claim = book.leg(legs, leg);
      functions[leg] = functions(claim);
      maturity = Math.max(maturity, maturity(claim));
      if (functions[leg].length > MOST_FUNCTIONS) {
        return null;
      }
    }
    int rung = ladder.rungFor(maturity);
    boolean oneDate = isAllAt(maturity, legs.received()) && isAllAt(maturity, legs.annuity());
    // Swaps of rates are priced a few at a time, on common dates that are fewer than a rung's
    // points.
    boolean rateSwap =
        Kind.of(legs) == Kind.SWAP && isRiskless(functions[0]) && isRiskless(functions[1]);
    return rung < 0 || oneDate || rateSwap ? null : new Shape(rung, Kind.of(legs), functions);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Shape that
        && rung == that.rung
        && kind == that.kind
        && Arrays.deepEquals(functions, that.functions);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.deepHashCode(functions) + rung;
  }

  private static double[] functions(Claim claim) {
    double[] found = {};
    for (int j = 0; j < claim.payments().size() && found.length <= MOST_FUNCTIONS; j++) {
      found = with(found, claim.payments().get(j).loss() + 0.0);
    }
    found = claim.flows().isEmpty() ? found : with(found, 1);
    return claim.atDefault().isEmpty() ? found : with(found, Nodes.DENSITY);
  }

  private static boolean isRiskless(double[] functions) {
    return functions.length == 1 && functions[0] == 0;
  }

  private static double[] with(double[] set, double function) {
    for (double member : set) {
      if (member == function) {
        return set;
      }
    }
    double[] larger = Arrays.copyOf(set, set.length + 1);
    larger[set.length] = function;
    return larger;
  }

  private static double maturity(Claim claim) {
    double last = 0;
    for (Payment payment : claim.payments()) {
      last = payment.time() > last ? payment.time() : last;
    }
    for (Period period : claim.flows()) {
      last = period.end() > last ? period.end() : last;
    }
    for (Period period : claim.atDefault()) {
      last = period.end() > last ? period.end() : last;
    }
    return last;
  }

  /** A zero-coupon bond needs one node, not a rung of them. */
  private static boolean isAllAt(double time, Claim claim) {
    boolean all = claim.flows().isEmpty() && claim.atDefault().isEmpty();
    for (int j = 0; all && j < claim.payments().size(); j++) {
      all = claim.payments().get(j).time() == time;
    }
    return all;
  }
}
