package org.creditkernel.pricing;

import java.util.Objects;
import java.util.function.Supplier;
import org.creditkernel.internal.Pool;

/**
 * Evaluators of one plan, for requests that have no lasting thread to keep one on, such as those on
 * virtual threads. Taking and giving back allocate nothing, and never wait: if all are in use, one
 * more is made. Thread-safe.
 *
 * <pre>{@code
 * EvaluatorPool pool = EvaluatorPool.of(plan::evaluator);
 * Evaluator evaluator = pool.take();
 * evaluator.book(Measure.PRICE, state, prices);
 * pool.give(evaluator);
 * }</pre>
 */
public final class EvaluatorPool {
  private final Pool<Evaluator> idle;

  private EvaluatorPool(Supplier<Evaluator> maker) {
    idle =
        new Pool<>(
            () -> {
              Evaluator made = maker.get();
              made.lender = this;
              return made;
            });
  }

  /**
   * {@return an empty pool}
   *
   * @param maker gives a new evaluator of the same plan at each call, as {@code plan::evaluator}
   *     does
   */
  public static EvaluatorPool of(Supplier<Evaluator> maker) {
    return new EvaluatorPool(Objects.requireNonNull(maker, "maker"));
  }

  /**
   * {@return an evaluator that no other caller has; one that is never given back is merely garbage}
   */
  public Evaluator take() {
    Evaluator evaluator = idle.take();
    evaluator.lent = true;
    return evaluator;
  }

  /**
   * Takes an evaluator back. The caller must not use it again.
   *
   * @param evaluator one that {@link #take} returned
   * @throws IllegalArgumentException if it is not this pool's, or has been given back already
   */
  @SuppressWarnings("ReferenceEquality") // The lender is this very pool, or it is not.
  public void give(Evaluator evaluator) {
    if (evaluator.lender != this || !evaluator.lent) {
      throw new IllegalArgumentException(
          "this evaluator is not on loan from this pool: it is another's, or is back already");
    }
    evaluator.lent = false;
    idle.give(evaluator);
  }
}
