package org.creditkernel.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the <em>curves</em> that a book needs, where a curve is one function on one rung of the
 * {@link Ladder}. Not changed once its layout is made.
 */
final class Curves {
  /** The curves of one loss. */
  static final class Loss {
    final double loss;

    /** By rung, the number of V's curve, or −1. D's, if the loss is 1, is the next number. */
    final int[] curves = new int[Ladder.RUNG_COUNT];

    boolean hasDensity;

    private Loss(double loss) {
      this.loss = loss;
      Arrays.fill(curves, -1);
    }
  }

  final List<Loss> losses = new ArrayList<>();

  private final Map<Double, Loss> byLoss = new HashMap<>();
  private int count;

  int count() {
    return count;
  }

  /** Returns the number of a loss, or of {@link Nodes#DENSITY}, on a rung. */
  int number(double function, int rung) {
    Loss loss = of(Math.min(1, function));
    if (loss.curves[rung] < 0) {
      loss.curves[rung] = count;
      count += loss.loss == 1 ? 2 : 1;
    }
    loss.hasDensity |= function == Nodes.DENSITY;
    return loss.curves[rung] + (function == Nodes.DENSITY ? 1 : 0);
  }

  /** Returns the same numbers, for more to be added. */
  Curves copy() {
    Curves copy = new Curves();
    copy.count = count;
    for (Loss loss : losses) {
      Loss same = copy.of(loss.loss);
      System.arraycopy(loss.curves, 0, same.curves, 0, loss.curves.length);
      same.hasDensity = loss.hasDensity;
    }
    return copy;
  }

  private Loss of(double value) {
    Loss loss = byLoss.get(value);
    if (loss == null) {
      loss = new Loss(value);
      byLoss.put(value, loss);
      losses.add(loss);
    }
    return loss;
  }
}
