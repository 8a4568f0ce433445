package org.creditkernel.cli.price;

import java.util.Arrays;

/** The factors' values, as a key to group rows by. */
final class State {
  final double[] values;

  State(double[] values) {
    this.values = values;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof State that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
