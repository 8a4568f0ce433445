package org.creditkernel.pricing;

/** One thread's values of every node, in each lane of the states last evaluated. */
sealed interface Sweep permits StateSweep, TimeSweep {
  /** Stands for the values themselves, where a factor stands for their derivatives. */
  int VALUE = -1;

  /** Returns a node's value in one lane. */
  double value(int node, int lane);

  /** Sets each lane of {@code out} to one of the layout's sums. Both sweeps round alike. */
  void sum(Layout layout, int sum, int factor, double[] out);

  /** Sums an instrument's two tails, which have the same nodes, given the number of the first. */
  void tails(Layout layout, int sum, double[] last, double[] beforeLast);
}
