package org.creditkernel.pricing;

/** One thread's values of every node, in each lane of the states last evaluated. */
sealed interface Sweep permits StateSweep, TimeSweep {
  /** Stands for the values themselves, where a factor stands for their derivatives. */
  int VALUE = -1;

  /** Returns a node's value, or its derivative, in one lane. */
  double value(int node, int factor, int lane);

  /** out = Σ weights[k]·(node nodes[k]), for k from first up to end. Both sweeps round alike. */
  void sum(double[] weights, int[] nodes, int first, int end, int factor, double[] out);

  /** Two such sums of the same nodes. The second one's weights follow the first one's. */
  void sumTwice(
      double[] weights, int[] nodes, int first, int end, int factor, double[] out, double[] second);
}
