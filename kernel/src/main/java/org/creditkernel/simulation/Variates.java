package org.creditkernel.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.creditkernel.simd.internal.Elementary;

/** The random numbers of one path: a xoshiro256++ stream keyed by seed, purpose and path number. */
final class Variates {
  /**
   * What a stream is for. Each purpose has its own, so that asking for default times, say, leaves
   * the factors as they were. The keys are part of what a seed means.
   */
  enum Purpose {
    FACTORS(0),
    DEFAULTS(1),
    RATINGS(2),
    QUOTES(3);

    private final int key;

    Purpose(int key) {
      this.key = key;
    }
  }

  /**
   * Marsaglia and Tsang reject one proposal in 36·shape. From here on that is too rare to matter,
   * and their test, which cancels like shape·ε, would do more harm than good.
   */
  private static final double ALWAYS_ACCEPT = 1e9;

  /** Each proposal is accepted with probability above 0.95. */
  private static final int MAX_PROPOSALS = 200;

  private final UniformRandomProvider uniform;
  private final ZigguratSampler.NormalizedGaussian normal;
  private final ZigguratSampler.Exponential exponential;

  Variates(long seed, Purpose purpose, long path) {
    // SplitMix's output is a bijection of its seed, so no two paths of a run share a key.
    long key = mix(mix(mix(seed) + purpose.key) + path);
    uniform = RandomSource.XO_SHI_RO_256_PP.create(key);
    normal = ZigguratSampler.NormalizedGaussian.of(uniform);
    exponential = ZigguratSampler.Exponential.of(uniform);
  }

  private static long mix(long key) {
    return RandomSource.SPLIT_MIX_64.create(key).nextLong();
  }

  /** Returns a separate stream for each label. */
  Variates branch(long label) {
    return new Variates(uniform.nextLong(), Purpose.QUOTES, label);
  }

  double uniform() {
    return uniform.nextDouble();
  }

  double normal() {
    return normal.sample();
  }

  double exponential() {
    return exponential.sample();
  }

  /**
   * A gamma variate of unit scale, by Marsaglia and Tsang (2000). Commons RNG's sampler is tied to
   * one shape and one stream, and its values pass through Math.pow, which varies among JVMs.
   */
  double gamma(double shape) {
    if (shape < 1) {
      // Gamma(α) = Gamma(α + 1)·U^(1/α)
      return shape == 0 ? 0 : gamma(shape + 1) * Elementary.exp(-exponential() / shape);
    }
    double d = shape - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    for (int proposal = 0; proposal < MAX_PROPOSALS; proposal++) {
      double z = normal();
      double root = 1 + c * z;
      double v = root * root * root;
      double u = uniform();
      if (v > 0
          && (u < 1 - 0.0331 * (z * z) * (z * z)
              || shape > ALWAYS_ACCEPT
              || Elementary.log(u) < 0.5 * z * z + d * (1 - v + Elementary.log(v)))) {
        return d * v;
      }
    }
    throw new IllegalStateException("no gamma variate of shape " + shape);
  }
}
