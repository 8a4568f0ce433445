package org.creditkernel.pricing;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.creditkernel.internal.OneCaller;
import org.creditkernel.model.CreditModel;
import org.creditkernel.simd.Backend;
import org.jspecify.annotations.Nullable;

/**
 * Turns states into prices. A <em>state</em> is one value for each factor, in the order of {@link
 * CreditModel#factorNames}. Instruments are in the order of the plan, and units are those of the
 * {@link Measure}.
 *
 * <p><b>Threads.</b> An evaluator holds scratch space, so it serves one call at a time. A call that
 * starts while another is running throws {@link IllegalStateException}, and does not disturb the
 * other. Between calls it may pass from thread to thread, as through an {@code EvaluatorPool}.
 *
 * <p><b>Memory.</b> The first call of each kind allocates that space, as does the first state so
 * stressed that it needs a finer rule. The vector loops allocate while they are tried out. After
 * {@link #warmUp}, calls allocate nothing, unless a state is bad. Outputs may be longer than
 * needed, and must not be the inputs.
 *
 * <p><b>Deltas</b> are derivatives with respect to each factor's value. Those of a leg are within
 * 1e-8 of the size of its parts.
 *
 * <p><b>Bad states.</b> A state is bad if a factor is NaN, infinite or below {@link
 * CreditModel#lowest}, or if in it some instrument's value is too large for a double or cannot be
 * integrated to the promised accuracy. {@code book} and {@code states} then throw, and their
 * outputs are unspecified; {@code statesOrNaN} marks that state and values the others. The
 * evaluator remains usable after any exception.
 */
public abstract sealed class Evaluator permits PlanEvaluator, ZeroBondEvaluator {
  private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(30);

  // The pool that made this evaluator, if one did, and whether it is out of that pool.
  @Nullable Object lender;
  boolean lent;

  private final CreditModel model;
  private final StateRange range;
  private final int size;
  private final OneCaller caller =
      new OneCaller(
          "this evaluator is already in a call: give each thread its own, from the plan's evaluator()");

  Evaluator(CreditModel model, int size) {
    this.model = model;
    this.size = size;
    range = new StateRange(model);
  }

  /**
   * Returns every instrument's value in one state. This form is for hosts such as Python, Octave
   * and Matlab, which pass Java a copy of an array.
   *
   * @param measure what to compute; NaN results for an instrument that does not have it
   * @param state exactly one value for each factor
   * @return a new array with one value for each instrument
   * @throws IllegalArgumentException if the state is bad or has another length
   * @throws IllegalStateException if another call is running
   */
  public final double[] book(Measure measure, double[] state) {
    double[] out = new double[size];
    book(measure, state, out);
    return out;
  }

  /**
   * Evaluates every instrument in one state.
   *
   * @param measure what to compute; NaN results for an instrument that does not have it
   * @param state exactly one value for each factor
   * @param out receives {@code out[instrument]}
   * @throws IllegalArgumentException if the state is bad, or an array does not fit
   * @throws IllegalStateException if another call is running
   */
  public final void book(Measure measure, double[] state, double[] out) {
    guardedBook(measure, state, out, null);
  }

  /**
   * Evaluates every instrument in one state, with deltas. The values have the same bits as without.
   *
   * @param measure what to compute; NaN results for an instrument that does not have it
   * @param state exactly one value for each factor
   * @param out receives {@code out[instrument]}
   * @param deltas receives {@code deltas[instrument][factor]}
   * @throws IllegalArgumentException if the state is bad, or an array does not fit
   * @throws IllegalStateException if another call is running
   */
  public final void book(Measure measure, double[] state, double[] out, double[][] deltas) {
    checkRows("deltas", deltas, size, range.factors());
    guardedBook(measure, state, out, deltas);
  }

  /**
   * Returns every instrument's value in many states, for hosts that pass a copy of an array.
   *
   * @param measure what to compute; NaN results for an instrument that does not have it
   * @param states {@code states[factor][state]}, in rows of one length; a model with no factors has
   *     no rows, and one state
   * @return new arrays, indexed {@code [instrument][state]}
   * @throws IllegalArgumentException naming a bad state, or if the rows do not fit
   * @throws IllegalStateException if another call is running
   */
  public final double[][] states(Measure measure, double[][] states) {
    int count = countOf(states);
    double[][] out = new double[size][count];
    states(measure, states, count, out);
    return out;
  }

  /**
   * Evaluates every instrument in many states.
   *
   * @param measure what to compute; NaN results for an instrument that does not have it
   * @param states {@code states[factor][state]}, with exactly one row for each factor
   * @param count how many states to take from the start of those rows, 0 or more
   * @param out receives {@code out[instrument][state]}
   * @throws IllegalArgumentException naming a bad state, or if an array does not fit
   * @throws IllegalStateException if another call is running
   */
  public final void states(Measure measure, double[][] states, int count, double[][] out) {
    guardedStates(measure, states, count, out, null, false);
  }

  /**
   * Evaluates every instrument in many states, with deltas.
   *
   * @param measure what to compute; NaN results for an instrument that does not have it
   * @param states {@code states[factor][state]}, with exactly one row for each factor
   * @param count how many states to take from the start of those rows, 0 or more
   * @param out receives {@code out[instrument][state]}
   * @param deltas receives {@code deltas[instrument][factor][state]}
   * @throws IllegalArgumentException naming a bad state, or if an array does not fit
   * @throws IllegalStateException if another call is running
   */
  public final void states(
      Measure measure, double[][] states, int count, double[][] out, double[][][] deltas) {
    checkDeltas(deltas, count);
    guardedStates(measure, states, count, out, deltas, false);
  }

  /**
   * Returns what {@link #states(Measure, double[][])} does, with NaN throughout each bad state.
   *
   * @param measure what to compute; NaN results for an instrument that does not have it
   * @param states {@code states[factor][state]}, in rows of one length
   * @return new arrays, indexed {@code [instrument][state]}
   * @throws IllegalArgumentException if the rows do not fit
   * @throws IllegalStateException if another call is running
   */
  public final double[][] statesOrNaN(Measure measure, double[][] states) {
    int count = countOf(states);
    double[][] out = new double[size][count];
    statesOrNaN(measure, states, count, out);
    return out;
  }

  /**
   * Evaluates many states, and marks the bad ones instead of throwing. In a bad state every
   * instrument is NaN. The good states have the bits that {@code states} would give them.
   *
   * @param measure what to compute; NaN results for an instrument that does not have it
   * @param states {@code states[factor][state]}, with exactly one row for each factor
   * @param count how many states to take from the start of those rows, 0 or more
   * @param out receives {@code out[instrument][state]}
   * @return the bad states in order, each with its reason; unmodifiable, and empty if all are good
   * @throws IllegalArgumentException if an array does not fit, or no state could give the measure
   * @throws IllegalStateException if another call is running
   */
  public final List<RefusedState> statesOrNaN(
      Measure measure, double[][] states, int count, double[][] out) {
    return guardedStates(measure, states, count, out, null, true);
  }

  /**
   * Evaluates many states with deltas, and marks the bad ones, whose deltas are NaN too.
   *
   * @param measure what to compute; NaN results for an instrument that does not have it
   * @param states {@code states[factor][state]}, with exactly one row for each factor
   * @param count how many states to take from the start of those rows, 0 or more
   * @param out receives {@code out[instrument][state]}
   * @param deltas receives {@code deltas[instrument][factor][state]}
   * @return the bad states in order, each with its reason; unmodifiable, and empty if all are good
   * @throws IllegalArgumentException if an array does not fit, or no state could give the measure
   * @throws IllegalStateException if another call is running
   */
  public final List<RefusedState> statesOrNaN(
      Measure measure, double[][] states, int count, double[][] out, double[][][] deltas) {
    checkDeltas(deltas, count);
    return guardedStates(measure, states, count, out, deltas, true);
  }

  /**
   * Gets this evaluator, and the loops that all evaluators share, ready to serve at full speed with
   * no allocation. It makes every kind of call, with and without deltas, until they have settled:
   * for a few seconds in a cold JVM, a quarter of a second in a warm one, and 30 at the most.
   *
   * @param measure what will be asked for; call again for another
   * @param stressed the most stressed states that are expected, beside the model's own
   * @return whether the calls settled in that time; {@link Backend#status} says on what
   * @throws IllegalArgumentException if a state is bad or has another length
   * @throws IllegalStateException if this evaluator is in another call
   */
  public final boolean warmUp(Measure measure, double[]... stressed) {
    double[][] examples =
        Stream.concat(Stream.of(model.state()), Arrays.stream(stressed)).toArray(double[][]::new);
    Arrays.stream(examples).forEach(state -> range.checkFactors(state.length));
    Rehearsal calls =
        new Rehearsal(
            size,
            examples,
            (state, out, deltas) -> guardedBook(measure, state, out, deltas),
            (states, count, out, deltas) ->
                guardedStates(measure, states, count, out, deltas, false));
    return Backend.warmUp(calls::run, LONGEST_WARM_UP);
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

  private void guardedBook(
      Measure measure, double[] state, double[] out, double @Nullable [][] deltas) {
    range.checkFactors(state.length);
    checkLength("out", out.length, size);
    range.check(state);
    caller.enter();
    try {
      evaluateBook(measure, state, out, deltas);
    } finally {
      caller.leave();
    }
  }

  private List<RefusedState> guardedStates(
      Measure measure,
      double[][] states,
      int count,
      double[][] out,
      double @Nullable [][][] deltas,
      boolean marks) {
    checkStates(states, count, out);
    boolean inRange = range.admits(states, 0, count);
    if (!inRange && !marks) {
      throw range.firstRefusal(states);
    }
    caller.enter();
    try {
      if (inRange) {
        try {
          evaluateStates(measure, states, count, out, deltas);
          return List.of();
        } catch (IllegalArgumentException problem) {
          if (!marks) {
            throw named(problem, states, sieve(measure, states, count, out, deltas).sift(1));
          }
        }
      }
      return sieve(measure, states, count, out, deltas).sift(count);
    } finally {
      caller.leave();
    }
  }

  private StateSieve sieve(
      Measure measure,
      double[][] states,
      int count,
      double[][] out,
      double @Nullable [][][] deltas) {
    StateSieve.Batch batch =
        (some, length, values, slopes) -> evaluateStates(measure, some, length, values, slopes);
    return new StateSieve(range, size, batch, states, count, out, deltas);
  }

  private IllegalArgumentException named(
      IllegalArgumentException problem, double[][] states, List<RefusedState> refused) {
    if (refused.isEmpty()) {
      return problem;
    }
    RefusedState first = refused.get(0);
    return new IllegalArgumentException(
        range.describe(states, first.index()) + ": " + first.reason(), problem);
  }

  private static int countOf(double[][] states) {
    int count = states.length == 0 ? 1 : 0;
    for (double[] row : states) {
      count = Math.max(count, row.length);
    }
    return count;
  }

  private void checkStates(double[][] states, int count, double[][] out) {
    if (count < 0) {
      throw new IllegalArgumentException("the count of states must be 0 or more, not " + count);
    }
    range.checkFactors(states.length);
    checkRows("states", states, range.factors(), count);
    checkRows("out", out, size, count);
  }

  private void checkDeltas(double[][][] deltas, int count) {
    checkLength("deltas", deltas.length, size);
    for (int instrument = 0; instrument < size; instrument++) {
      checkRows("an instrument's deltas", deltas[instrument], range.factors(), count);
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
