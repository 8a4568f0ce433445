package org.creditkernel.estimation.spreads;

import java.util.Arrays;

/** The law of the sum of one day's jumps: its possible values, and their log probabilities. */
final class DailyJumps {
  /** A term this far below another, in logs, is lost in rounding. */
  static final double NEGLIGIBLE = 37;

  /** At four jumps a day, the most allowed, this many more have a chance below 1e-17. */
  private static final int TAIL = 32;

  /** The net count of jumps stops here, far beyond the reach of any fit worth having. */
  private static final int MAX_NET = 400;

  private double[] sums = new double[256];
  private double[] logWeights = new double[256];
  private int count;

  /**
   * Lists the sums out to {@code reach} either side of 0, and beyond it until they are negligible.
   *
   * @param rate the expected number of jumps in a day
   * @param aligned whether all of a day's jumps go the same way
   */
  DailyJumps(double rate, double up, double down, boolean aligned, double reach) {
    if (rate == 0) {
      add(0, 0);
      return;
    }
    int most = TAIL + (reach > 0 ? (int) Math.min(MAX_NET, reach / Math.min(up, down)) : 0);

    double logWeight = -rate;
    for (int net = 0; net <= most; net++) {
      if (aligned) {
        addBothWays(net, up, down, 0, net == 0 ? logWeight : logWeight - StrictMath.log(2));
      } else {
        addWithPairs(net, up, down, rate / 2, logWeight);
      }
      logWeight += StrictMath.log((aligned ? rate : rate / 2) / (net + 1));
    }
  }

  /**
   * Jumps up and down are independent Poisson counts; a net count comes with any number of pairs.
   */
  private void addWithPairs(int net, double up, double down, double halfRate, double logWeight) {
    double total = 0;
    double ratio = 1;
    for (int pairs = 0; pairs < TAIL && ratio > 1e-17; pairs++) {
      if (up != down) {
        addBothWays(net, up, down, pairs * (up - down), logWeight + StrictMath.log(ratio));
      }
      total += ratio;
      ratio *= halfRate * halfRate / ((pairs + 1.0) * (net + pairs + 1));
    }
    if (up == down) {
      addBothWays(net, up, down, 0, logWeight + StrictMath.log(total));
    }
  }

  private void addBothWays(int net, double up, double down, double offset, double logWeight) {
    add(offset + net * up, logWeight);
    if (net > 0) {
      add(offset - net * down, logWeight);
    }
  }

  private void add(double sum, double logWeight) {
    if (count == sums.length) {
      sums = Arrays.copyOf(sums, 2 * count);
      logWeights = Arrays.copyOf(logWeights, 2 * count);
    }
    sums[count] = sum;
    logWeights[count++] = logWeight;
  }

  int count() {
    return count;
  }

  double sum(int k) {
    return sums[k];
  }

  double logWeight(int k) {
    return logWeights[k];
  }
}
