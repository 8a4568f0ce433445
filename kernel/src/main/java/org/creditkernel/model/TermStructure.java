package org.creditkernel.model;

/** A model's functions at fixed times, ready for any state. Immutable, and shared among threads. */
@FunctionalInterface
public interface TermStructure {
  /**
   * {@return a worker for one thread, with its own scratch space}
   *
   * @param capacity the most lanes in any block that it will be given
   */
  Worker worker(int capacity);

  /** Fills blocks, and allocates nothing. A lane's results must depend on that lane alone. */
  @FunctionalInterface
  interface Worker {
    /**
     * Called when the states have changed, for work that all times share. Reads states only.
     *
     * @param block holds the new states
     */
    default void load(Block block) {}

    /**
     * Fills the block's survival row, and the other rows that it wants.
     *
     * @param block has the states that {@link #load} last saw, and no more lanes than the capacity
     */
    void evaluate(Block block);
  }
}
