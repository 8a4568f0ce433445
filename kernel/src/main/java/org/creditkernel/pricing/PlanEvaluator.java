package org.creditkernel.pricing;

import org.jspecify.annotations.Nullable;

/**
 * Evaluates a {@link Plan}: its bundles on the ladder, and its other instruments on their own
 * nodes. A result has the same bits with deltas as without, so if deltas alone sent one to a finer
 * rule, the results are taken again without them.
 */
final class PlanEvaluator extends Evaluator {
  private final PlannedBook plan;
  private final Request request = new Request();
  private final @Nullable LadderPricer ladder;
  private final @Nullable OwnPricer own;
  private @Nullable PlanEvaluator withRiskless;

  PlanEvaluator(PlannedBook plan) {
    super(plan.model, plan.layout.book.size());
    this.plan = plan;
    ladder = plan.ladderPricer();
    own = plan.ownPricer();
  }

  @Override
  void evaluateBook(Measure measure, double[] state, double[] out, double @Nullable [][] deltas) {
    PlanEvaluator able = able(measure);
    start(measure, deltas != null);
    request.state = state;
    request.out = out;
    request.deltas = deltas != null ? deltas : request.deltas;
    do {
      if (able.own != null) {
        able.own.book(request, false);
      }
      if (able.ladder != null) {
        able.ladder.book(request);
      }
    } while (needsSecondPass());
    request.clear();
  }

  @Override
  void evaluateStates(
      Measure measure,
      double[][] states,
      int count,
      double[][] out,
      double @Nullable [][][] deltas) {
    PlanEvaluator able = able(measure);
    start(measure, deltas != null);
    request.states = states;
    request.outs = out;
    request.deltaRows = deltas != null ? deltas : request.deltaRows;
    do {
      if (able.own != null) {
        able.own.states(request, count);
      }
      if (able.ladder != null) {
        able.ladder.states(request, count);
      }
    } while (needsSecondPass());
    request.clear();
  }

  private void start(Measure measure, boolean deltas) {
    request.measure = measure;
    request.wantsDeltas = deltas;
    request.refinedForDeltas = false;
  }

  private boolean needsSecondPass() {
    boolean needed = request.refinedForDeltas;
    start(request.measure, false);
    return needed;
  }

  /** Only spreads need a bond's value without default, so only they pay for it. */
  private PlanEvaluator able(Measure measure) {
    if (measure != Measure.SPREAD) {
      return this;
    }
    if (withRiskless == null) {
      withRiskless = new PlanEvaluator(plan.withRiskless());
    }
    return withRiskless;
  }
}
