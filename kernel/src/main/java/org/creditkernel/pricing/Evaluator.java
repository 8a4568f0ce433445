package org.creditkernel.pricing;

import java.util.List;
import org.creditkernel.internal.Checks;
import org.creditkernel.model.CreditModel;
import org.jspecify.annotations.Nullable;

/**
 * Turns states into prices. It holds scratch space, and so belongs to one thread.
 *
 * <p>The first call of each kind allocates that space, as does the first state so stressed that it
 * needs a finer rule; later calls allocate nothing. Outputs may be longer than needed, and must not
 * be the inputs. Deltas are derivatives with respect to each factor's value. Those of a leg are
 * within 1e-8 of the size of its parts.
 *
 * <p>Every method throws {@link IllegalArgumentException} for an array that is too short, a state
 * that is NaN or that the model cannot be in, or a value too large for a double. The outputs are
 * then unspecified, and the evaluator remains usable.
 */
public abstract sealed class Evaluator permits PlanEvaluator, ZeroBondEvaluator {
  private final List<String> names;
  private final double[] lowest;
  private final int size;

  Evaluator(CreditModel model, int size) {
    this.size = size;
    names = model.factorNames();
    lowest = new double[names.size()];
    for (int factor = 0; factor < lowest.length; factor++) {
      lowest[factor] = model.lowest(factor);
    }
  }

  /**
   * Returns every instrument's value in one state, in a new array. This form is for hosts such as
   * Python, Octave and Matlab, which pass Java a copy of an array.
   */
  public final double[] book(Measure measure, double[] state) {
    double[] out = new double[size];
    book(measure, state, out);
    return out;
  }

  /** Evaluates every instrument in one state: {@code state[factor]} in, {@code out[instrument]}. */
  public final void book(Measure measure, double[] state, double[] out) {
    checkBook(state, out);
    evaluateBook(measure, state, out, null);
  }

  /** Evaluates every instrument in one state, with {@code deltas[instrument][factor]}. */
  public final void book(Measure measure, double[] state, double[] out, double[][] deltas) {
    checkBook(state, out);
    checkRows("deltas", deltas, size, lowest.length);
    evaluateBook(measure, state, out, deltas);
  }

  /**
   * Returns {@code [instrument][state]} in new arrays, for the same hosts, from {@code
   * states[factor][state]}. Those rows must have one length. A model with no factors has one state.
   */
  public final double[][] states(Measure measure, double[][] states) {
    int count = states.length == 0 ? 1 : 0;
    for (double[] row : states) {
      count = Math.max(count, row.length);
    }
    double[][] out = new double[size][count];
    states(measure, states, count, out);
    return out;
  }

  /**
   * Evaluates every instrument in {@code count} states: {@code states[factor][state]} in, {@code
   * out[instrument][state]}.
   */
  public final void states(Measure measure, double[][] states, int count, double[][] out) {
    checkStates(states, count, out);
    evaluateStates(measure, states, count, out, null);
  }

  /** Evaluates in {@code count} states, with {@code deltas[instrument][factor][state]}. */
  public final void states(
      Measure measure, double[][] states, int count, double[][] out, double[][][] deltas) {
    checkStates(states, count, out);
    checkLength("deltas", deltas.length, size);
    for (int instrument = 0; instrument < size; instrument++) {
      checkRows("an instrument's deltas", deltas[instrument], lowest.length, count);
    }
    evaluateStates(measure, states, count, out, deltas);
  }

  abstract void evaluateBook(
      Measure measure, double[] state, double[] out, double @Nullable [][] deltas);

  abstract void evaluateStates(
      Measure measure,
      double[][] states,
      int count,
      double[][] out,
      double @Nullable [][][] deltas);

  static IllegalArgumentException overflow(int instrument) {
    return new IllegalArgumentException(
        "the value of instrument "
            + instrument
            + " is too large for a double in this state: the expectation explodes");
  }

  private void checkBook(double[] state, double[] out) {
    checkFactors(state.length);
    checkLength("out", out.length, size);
    for (int factor = 0; factor < lowest.length; factor++) {
      if (!(state[factor] >= lowest[factor] && state[factor] <= Double.MAX_VALUE)) {
        throw badState(factor, state[factor], "");
      }
    }
  }

  private void checkStates(double[][] states, int count, double[][] out) {
    if (count < 0) {
      throw new IllegalArgumentException("the count of states must be 0 or more, not " + count);
    }
    checkFactors(states.length);
    checkRows("states", states, lowest.length, count);
    checkRows("out", out, size, count);
    for (int factor = 0; factor < lowest.length; factor++) {
      double[] values = states[factor];
      double least = lowest[factor];
      for (int i = 0; i < count; i++) {
        if (!(values[i] >= least && values[i] <= Double.MAX_VALUE)) {
          throw badState(factor, values[i], " in state " + i);
        }
      }
    }
  }

  private IllegalArgumentException badState(int factor, double value, String where) {
    double least = lowest[factor];
    String range = least == -Double.MAX_VALUE ? "" : " of " + Checks.text(least) + " or more";
    return new IllegalArgumentException(
        "the value of factor "
            + names.get(factor)
            + where
            + " must be a finite number"
            + range
            + ", not "
            + Checks.text(value));
  }

  private void checkFactors(int given) {
    if (given != lowest.length) {
      throw new IllegalArgumentException(
          "a state has " + given + " factors, but the model's are " + names);
    }
  }

  private static void checkRows(String name, double[][] rows, int height, int width) {
    checkLength(name, rows.length, height);
    for (int i = 0; i < height; i++) {
      if (rows[i].length < width) {
        checkLength("row " + i + " of " + name, rows[i].length, width);
      }
    }
  }

  private static void checkLength(String name, int length, int needed) {
    if (length < needed) {
      throw new IllegalArgumentException(name + " has length " + length + ", but needs " + needed);
    }
  }
}
