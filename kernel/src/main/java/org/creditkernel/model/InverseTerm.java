package org.creditkernel.model;

import org.creditkernel.simd.internal.Loops;

/**
 * What a term 1/x adds to the plain CIR formulas. In the names of {@link CirCurve} and {@link
 * KummerRatio}, Y = x·u/v. With N = x·u + K·v and ω = 1 − τ = K·v/N, nothing divides by t:
 *
 * <pre>
 * log V gains       −p·(log(1 + K·v/(x·u)) + ω·S)
 * the mean of 1/X   is (K/Q)·U/N
 * the mean of X     gains ε·p·v·ω·U
 * </pre>
 */
final class InverseTerm {
  private static final Loops LOOPS = Loops.ACTIVE;

  /** U is known to a rounding error of 1, so past this range its least value has too few digits. */
  private static final double MAX_RANGE = 1e4;

  /** A term of S or U that changes V or D by this share is a hundredth of what is promised. */
  private static final double NEGLIGIBLE = 1e-14;

  /** The least value of the factor. Far below it, x·u would underflow. */
  static final double LEAST_VALUE = 1e-100;

  /** The feature that is the factor's value, in this term's own {@link Features}. */
  private static final int X = 1;

  /** A smaller u changes log V by p·log u and nothing else, so it is kept from underflowing. */
  private static final double LEAST_LOG_DECAY = -200;

  final int factor;

  private final KummerRatio kummer;
  private final FittedSeries correction;
  private final FittedSeries ratioSeries;
  private final LinearForm decayed;
  private final LinearForm slope;
  private final LinearForm decay;
  private final double ofInverse;
  private final double ofDirect;

  InverseTerm(Factor parameters, int factor, CirCurve curve, FactorCoefficients terms) {
    this.factor = factor;
    kummer = new KummerRatio(parameters, terms.discount.inverse(factor));
    if (terms.observedInverse(factor) != 0 && kummer.range > MAX_RANGE) {
      throw KummerRatio.tooNearZero(parameters);
    }
    correction =
        new FittedSeries(
            ChebyshevSeries.truncated(kummer.correction, NEGLIGIBLE / Math.abs(kummer.power)));
    ratioSeries =
        new FittedSeries(ChebyshevSeries.truncated(kummer.ratio, NEGLIGIBLE / kummer.range));
    double[] u = Loops.row(terms.count);
    for (int k = 0; k < terms.count; k++) {
      u[k] = Math.max(LEAST_LOG_DECAY, curve.logDecay[k]);
      terms.exponent[k] += kummer.power * (curve.logDecay[k] - u[k]);
    }
    LOOPS.exp(u, u, terms.count);
    double[] scaledSlope = terms.scaled(kummer.knee, curve.slope);
    decayed = LinearForm.builder().add(u, X).build();
    slope = LinearForm.builder().add(scaledSlope, Features.ONE).build();
    decay = LinearForm.builder().add(u, Features.ONE).build();
    ofInverse = terms.observedInverse(factor) * kummer.range;
    ofDirect = terms.observed(factor) * kummer.halfVariance * kummer.power / kummer.knee;
  }

  /** One thread's rows. For each block, {@link #addToExponent} comes first. */
  final class InverseWorker {
    private final Features features;
    private final double[] ratioSlope = ChebyshevSeries.derivative(kummer.ratio);
    private final double[] n;
    private final double[] omega;
    private final double[] point;
    private final double[] ratio;

    /** The hazard's mean gains weight·U. */
    private final double[] weight;

    private final double[] scratch;
    private final double[] spare;

    InverseWorker(int capacity) {
      features = new Features(2, capacity);
      n = Loops.row(capacity);
      omega = Loops.row(capacity);
      point = Loops.row(capacity);
      ratio = Loops.row(capacity);
      weight = Loops.row(capacity);
      scratch = Loops.row(capacity);
      spare = Loops.row(capacity);
    }

    void load(Block block) {
      features.load(X, block, factor);
    }

    void addToExponent(Block block, double[] exponent) {
      int count = block.count();
      features.evaluate(decayed, block, scratch);
      features.evaluate(slope, block, weight);
      LOOPS.addScaled(1, scratch, weight, n, count);
      LOOPS.divide(weight, n, omega, count);
      LOOPS.affine(-2, omega, 1, point, count);
      LOOPS.divide(weight, scratch, scratch, count);
      LOOPS.log1p(scratch, scratch, count);
      correction.evaluate(point, spare, count);
      LOOPS.multiplyAdd(omega, spare, scratch, scratch, count);
      LOOPS.addScaled(-kummer.power, scratch, exponent, exponent, count);
      if (block.wantsDensity() || block.wantsDeltas()) {
        ratioSeries.evaluate(point, ratio, count);
      }
    }

    void addToMean(int count, double[] mean) {
      LOOPS.multiply(weight, weight, weight, count);
      LOOPS.affine(ofDirect, weight, ofInverse, weight, count);
      LOOPS.divide(weight, n, weight, count);
      LOOPS.multiplyAdd(weight, ratio, mean, mean, count);
    }

    /** The derivative of log F is p·U·ω/x. */
    void addToExponentDelta(Block block, double[] delta) {
      int count = block.count();
      LOOPS.multiply(ratio, omega, scratch, count);
      LOOPS.divide(scratch, block.state(factor), scratch, count);
      LOOPS.addScaled(kummer.power, scratch, delta, delta, count);
    }

    /** The derivative of U/N is (U′·ω − U)·u/N². Comes after {@link #addToMean}. */
    void addToMeanDelta(Block block, double[] delta) {
      int count = block.count();
      LOOPS.chebyshev(ratioSlope, point, scratch, count);
      LOOPS.multiply(scratch, omega, scratch, count);
      LOOPS.addScaled(-1, ratio, scratch, scratch, count);
      features.evaluate(decay, block, spare);
      LOOPS.multiply(scratch, spare, scratch, count);
      LOOPS.divide(scratch, n, scratch, count);
      LOOPS.multiplyAdd(scratch, weight, delta, delta, count);
    }
  }
}
