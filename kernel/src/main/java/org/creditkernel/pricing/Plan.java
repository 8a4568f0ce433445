package org.creditkernel.pricing;

import java.util.List;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.model.CreditModel;

/**
 * A book of instruments under a model, ready to be priced in any state. Immutable, and safe to
 * share among threads: each takes its own {@link #evaluator}.
 *
 * <p>A leg of payments at fixed times is valued to a relative error of 1e-12, and legs that
 * integrate over the time of default to 1e-10, in every state. Each evaluation estimates its own
 * quadrature error, and a stressed state that fails the estimate is priced again by a finer rule,
 * which is planned when it is first needed.
 */
public final class Plan {
  private final PlannedBook planned;

  private Plan(CreditModel model, Layout layout) {
    planned = new PlannedBook(model, layout);
  }

  /**
   * Plans a book, with times shared among its instruments.
   *
   * @param model the rate and the default intensity; its state today is not fixed by the plan
   * @param instruments the book, in the order of the results; the list is copied
   * @return the plan, which serves every state and every {@link Measure}
   * @throws IllegalArgumentException if an expectation is infinite, the model cannot value one of
   *     the claims, or the book has more than 50 million instruments or is otherwise past a limit
   *     of size
   */
  public static Plan of(CreditModel model, List<? extends Instrument> instruments) {
    return new Plan(model, new Layout(Book.of(instruments), Ladder.of(model)));
  }

  /**
   * Plans a few instruments.
   *
   * @param model the rate and the default intensity; its state today is not fixed by the plan
   * @param instruments the book, in the order of the results
   * @return what {@link #of(CreditModel, List)} does
   * @throws IllegalArgumentException as that does
   */
  public static Plan of(CreditModel model, Instrument... instruments) {
    return of(model, List.of(instruments));
  }

  /**
   * Plans the same book under another model. The weights are reused, finer ones included, unless
   * the breakpoints differ. New parameters then cost nothing for each instrument.
   *
   * @param other any model, not only one of the same class
   * @return a new plan, whose results have the bits of one from {@link #of(CreditModel, List)}
   * @throws IllegalArgumentException as that does
   */
  public Plan withModel(CreditModel other) {
    Layout layout = planned.layout;
    Ladder ladder = Ladder.of(other);
    return new Plan(other, ladder.sameAs(layout.ladder) ? layout : new Layout(layout.book, ladder));
  }

  /** {@return the model, whose {@link CreditModel#state} gives today's prices} */
  public CreditModel model() {
    return planned.model;
  }

  /** {@return the number of instruments, which is the least length of an evaluator's outputs} */
  public int size() {
    return planned.layout.book.size();
  }

  /**
   * {@return a new evaluator, for one thread at a time; keep it, since its first calls allocate}
   */
  public Evaluator evaluator() {
    return new PlanEvaluator(planned);
  }
}
