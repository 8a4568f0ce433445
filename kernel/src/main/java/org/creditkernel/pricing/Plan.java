package org.creditkernel.pricing;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.Legs;
import org.creditkernel.model.CreditModel;
import org.jspecify.annotations.Nullable;

/**
 * A book of instruments under a model, ready to be priced in any state. Immutable, and safe to
 * share among threads: each takes its own {@link #evaluator}.
 *
 * <p>Payments at fixed times are valued to a relative error of 1e-12, and legs that integrate over
 * the time of default to 1e-10, in every state. Each evaluation estimates its own quadrature error,
 * and a stressed state that fails the estimate is priced again by a finer rule, which is planned
 * when it is first needed.
 */
public final class Plan {
  private final CreditModel model;
  private final Layout layout;
  private final Nodes nodes;

  /** The plan with the next finer rule, and the one that values bonds without default too. */
  private final AtomicReferenceArray<@Nullable Plan> variants = new AtomicReferenceArray<>(2);

  private Plan(CreditModel model, Layout layout, @Nullable Nodes earlier) {
    this.model = model;
    this.layout = layout;
    nodes = new Nodes(model, layout.groups(), earlier);
  }

  /**
   * Plans a book, with times shared among its instruments.
   *
   * @throws IllegalArgumentException if an expectation is infinite, the model cannot value one of
   *     the claims, or the book comes to more than 100 million weights (a 5-year CDS has about 150)
   */
  public static Plan of(CreditModel model, List<? extends Instrument> instruments) {
    Legs[] legs = new Legs[instruments.size()];
    int i = 0;
    for (Instrument instrument : instruments) {
      legs[i++] = instrument.legs();
    }
    return new Plan(model, new Layout(legs, Panels.of(model), false), null);
  }

  /** Plans a few instruments, as {@link #of(CreditModel, List)} does. */
  public static Plan of(CreditModel model, Instrument... instruments) {
    return of(model, List.of(instruments));
  }

  /**
   * Returns the plan of the same book under another model. The result is that of {@link #of}, but
   * the times and weights are reused where they can be, as a calibration needs.
   */
  public Plan withModel(CreditModel other) {
    return new Plan(other, layout.with(Panels.of(other), false), null);
  }

  /** Returns the model. */
  public CreditModel model() {
    return model;
  }

  /** Returns the number of instruments. */
  public int size() {
    return layout.size();
  }

  /** Returns a new evaluator, for one thread. */
  public Evaluator evaluator() {
    return new PlanEvaluator(this);
  }

  Layout layout() {
    return layout;
  }

  Nodes nodes() {
    return nodes;
  }

  Plan finer() {
    return variant(0, layout.panels().finer(), layout.hasRiskless());
  }

  Plan withRiskless() {
    return variant(1, layout.panels(), true);
  }

  /** Two threads may both build a variant; theirs are equal, and either may be kept. */
  private Plan variant(int slot, Panels panels, boolean riskless) {
    Plan variant = variants.get(slot);
    if (variant == null) {
      variant = new Plan(model, layout.with(panels, riskless), nodes);
      variants.set(slot, variant);
    }
    return variant;
  }
}
