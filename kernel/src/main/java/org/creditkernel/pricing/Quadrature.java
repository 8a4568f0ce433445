package org.creditkernel.pricing;

import static org.creditkernel.simd.internal.Arithmetic.fma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.instrument.Claim.Payment;
import org.creditkernel.instrument.Claim.Period;
import org.creditkernel.simd.internal.Loops;

/**
 * Turns amounts into weights on a {@link Panel}'s points. A payment reads the interpolant. A
 * period, whose amount f is linear, reads the interpolant's integrals F₁ and F₂ at its ends, since
 * by parts it is worth [f·F₁ − f′·F₂]. So an accrual's sawtooth costs no points. One thread's.
 */
final class Quadrature {
  /** Dates go through Chebyshev's recurrence this many at a time, to hide its latency. */
  private static final int ABREAST = 4;

  /** By parts, a period this much shorter than its panel would lose four digits or more. */
  private static final double NARROW = 0.01;

  // Gauss and Legendre's four points on [0, 1], and their weights.
  private static final double[] GAUSS_POINTS = {
    0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970263
  };
  private static final double[] GAUSS_WEIGHTS = {
    0.17392742256872692, 0.32607257743127305, 0.32607257743127305, 0.17392742256872692
  };

  /** Σ amount·T_k(x) over some dates, for each k. */
  private final class Moments {
    /** The waiting dates, as times until they are flushed. */
    private final double[] xs = new double[ABREAST];

    private final double[] amounts = new double[ABREAST];
    private int waiting;
    private int from;
    private int count;

    /** The sum of the amounts' sizes. */
    double size;

    void start(int first, int terms) {
      from = first;
      count = terms;
      size = 0;
      Arrays.fill(moments, first, first + terms, 0);
    }

    void add(Panel panel, double time, double amount) {
      if (amount != 0) {
        size += Math.abs(amount);
        xs[waiting] = time;
        amounts[waiting++] = amount;
        if (waiting == ABREAST) {
          flush(panel);
        }
      }
    }

    void finish(Panel panel) {
      flush(panel);
      for (int k = from + 2; size > 0 && k < from + count; k += 4) {
        moments[k] = -moments[k];
        moments[k + 1] = -moments[k + 1];
      }
    }

    /**
     * Each date carries its amount through the recurrence, which is linear. Every other pair of
     * terms is negated until the finish, which makes each step one multiply-add.
     */
    private void flush(Panel panel) {
      if (waiting == 0) {
        return;
      }
      for (int i = 0; i < ABREAST; i++) {
        xs[i] = i < waiting ? panel.x(xs[i]) : 0;
        amounts[i] = i < waiting ? amounts[i] : 0;
      }
      waiting = 0;
      double[] sums = moments;
      double x0 = 2 * xs[0];
      double x1 = 2 * xs[1];
      double x2 = 2 * xs[2];
      double x3 = 2 * xs[3];
      double minus0 = -x0;
      double minus1 = -x1;
      double minus2 = -x2;
      double minus3 = -x3;
      double even0 = amounts[0];
      double even1 = amounts[1];
      double even2 = amounts[2];
      double even3 = amounts[3];
      double odd0 = even0 * xs[0];
      double odd1 = even1 * xs[1];
      double odd2 = even2 * xs[2];
      double odd3 = even3 * xs[3];
      for (int k = from; k < from + count; k += 2) {
        sums[k] += (even0 + even1) + (even2 + even3);
        sums[k + 1] += (odd0 + odd1) + (odd2 + odd3);
        even0 = fma(minus0, odd0, even0);
        even1 = fma(minus1, odd1, even1);
        even2 = fma(minus2, odd2, even2);
        even3 = fma(minus3, odd3, even3);
        odd0 = fma(x0, even0, odd0);
        odd1 = fma(x1, even1, odd1);
        odd2 = fma(x2, even2, odd2);
        odd3 = fma(x3, even3, odd3);
      }
    }
  }

  private final Moments levels = new Moments();
  private final Moments slopes = new Moments();
  private double[] moments = {};
  private double[] weights = {};
  private double size;
  private double gross;

  /** Returns the weights for the payments with this loss in (start, end], or at a start of 0. */
  double[] payments(Panel panel, List<Payment> payments, double loss) {
    ChebyshevRule rule = makeRoom(panel);
    levels.start(0, rule.size);
    double after = panel.start() == 0 ? -1 : panel.start();
    for (int j = 0; j < payments.size(); j++) {
      Payment payment = payments.get(j);
      if (payment.loss() == loss && payment.time() > after && payment.time() <= panel.end()) {
        levels.add(panel, payment.time(), payment.amount());
      }
    }
    levels.finish(panel);
    size = levels.size;
    gross = size;
    return weigh(rule.coefficients, size == 0 ? 0 : rule.size, rule);
  }

  /** Returns the weights that integrate a function times the periods' amounts over the panel. */
  double[] periods(Panel panel, List<Period> periods) {
    ChebyshevRule rule = makeRoom(panel);
    levels.start(0, rule.integralSize);
    slopes.start(rule.integralSize, rule.integralSize);
    size = 0;
    // The end of the period before, which is merged with this one's start if they meet.
    double time = panel.start();
    double level = 0;
    double slope = 0;
    for (int j = 0; j < periods.size(); j++) {
      Period period = periods.get(j);
      double from = period.start() > panel.start() ? period.start() : panel.start();
      double to = period.end() < panel.end() ? period.end() : panel.end();
      if (from < to) {
        double perYear =
            (period.endAmount() - period.startAmount()) / (period.end() - period.start());
        double opening = period.startAmount() + perYear * (from - period.start());
        if (from != time) {
          addCorner(panel, time, level, slope);
          level = 0;
          slope = 0;
        }
        addCorner(panel, from, level - opening, slope - perYear);
        time = to;
        level = to == period.end() ? period.endAmount() : opening + perYear * (to - from);
        slope = perYear;
        size += (Math.abs(opening) + Math.abs(level)) * (to - from) / 2;
      }
    }
    addCorner(panel, time, level, slope);
    levels.finish(panel);
    slopes.finish(panel);
    gross = levels.size + slopes.size;
    size = Math.min(size, gross * rule.damping);
    return weigh(
        rule.integrals, (slopes.size > 0 ? 2 : gross > 0 ? 1 : 0) * rule.integralSize, rule);
  }

  /**
   * Returns the weights of {@link #periods} in a new array, for a caller that does not check their
   * rounding. Narrow periods are read like payments, at a few points each.
   */
  double[] periodsOfAnyWidth(Panel panel, List<Period> periods) {
    List<Period> wide = new ArrayList<>();
    List<Payment> narrow = new ArrayList<>();
    for (Period period : periods) {
      double width = period.end() - period.start();
      double from = Math.max(period.start(), panel.start());
      double length = Math.min(period.end(), panel.end()) - from;
      if (length > 0 && width >= NARROW * panel.length()) {
        wide.add(period);
      } else if (length > 0) {
        for (int i = 0; i < GAUSS_POINTS.length; i++) {
          double share = ((from - period.start()) + length * GAUSS_POINTS[i]) / width;
          double amount =
              period.startAmount() + share * (period.endAmount() - period.startAmount());
          double time = Math.max(from + length * GAUSS_POINTS[i], Math.nextUp(panel.start()));
          narrow.add(new Payment(time, amount * length * GAUSS_WEIGHTS[i], 1));
        }
      }
    }
    double[] sum = Arrays.copyOf(periods(panel, wide), panel.size());
    double[] ofNarrow = payments(panel, narrow, 1);
    for (int j = 0; j < sum.length; j++) {
      sum[j] += ofNarrow[j];
    }
    return sum;
  }

  /** Returns what multiplies the interpolant's error in the last weights. */
  double size() {
    return size;
  }

  /**
   * Returns what multiplies their rounding error: the size of their parts, however those cancel.
   */
  double gross() {
    return gross;
  }

  /** Where f and f′ fall by these steps. Both integrals are 0 at the panel's start. */
  private void addCorner(Panel panel, double time, double fall, double bend) {
    if (time > panel.start()) {
      levels.add(panel, time, fall * panel.length());
      slopes.add(panel, time, -bend * panel.length() * panel.length());
    }
  }

  private ChebyshevRule makeRoom(Panel panel) {
    ChebyshevRule rule = panel.rule();
    if (moments.length < 2 * rule.integralSize || weights.length < rule.stride) {
      moments = new double[Math.max(moments.length, 2 * rule.integralSize)];
      weights = new double[Math.max(weights.length, rule.stride)];
    }
    return rule;
  }

  private double[] weigh(double[] matrix, int rows, ChebyshevRule rule) {
    Loops.ACTIVE.product(moments, rows, matrix, weights, 1, rows, rule.stride);
    return weights;
  }
}
