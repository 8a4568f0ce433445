package org.creditkernel.model;

/** A model's functions at fixed times, ready for any state. Immutable, and shared among threads. */
@FunctionalInterface
public interface TermStructure {
  /** Returns a worker for one thread, with scratch space for blocks of up to this many lanes. */
  Worker worker(int capacity);

  /** Fills blocks, and allocates nothing. A lane's results must depend on that lane alone. */
  @FunctionalInterface
  interface Worker {
    /** Called when the states have changed, for work that all times share. Reads states only. */
    default void load(Block block) {}

    /** Fills the block's survival row, and the other rows that it wants. */
    void evaluate(Block block);
  }
}
