package org.creditkernel.benchmarks;

/** What one contender took for each unit of a workload, and what it found. */
final class Timing {
  final double nanoseconds;

  /** Bytes allocated, or NaN for a native peer. */
  final double bytes;

  final double[] answers;

  Timing(double nanoseconds, double bytes, double[] answers) {
    this.nanoseconds = nanoseconds;
    this.bytes = bytes;
    this.answers = answers;
  }

  /** Returns the share of answers within this relative distance of another contender's. */
  double agreement(Timing other, double tolerance) {
    int agreed = 0;
    for (int i = 0; i < answers.length; i++) {
      if (Math.abs(answers[i] - other.answers[i]) <= tolerance * Math.abs(answers[i])) {
        agreed++;
      }
    }
    return (double) agreed / answers.length;
  }
}
