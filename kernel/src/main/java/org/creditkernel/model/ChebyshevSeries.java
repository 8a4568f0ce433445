package org.creditkernel.model;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.creditkernel.simd.internal.Loops;
import org.jspecify.annotations.Nullable;

/** Operations on Σ c_k·T_k(2τ − 1), a function of τ from 0 to 1, as arrays of the c_k. */
final class ChebyshevSeries {
  static final int MIN_POINTS = 64;
  static final int MAX_POINTS = 512;

  /** By the log of the size: row j holds T_k at point j, for each k. */
  private static final AtomicReferenceArray<double @Nullable []> TRANSFORMS =
      new AtomicReferenceArray<>(10);

  private ChebyshevSeries() {}

  /** Returns 2τ − 1 at one of the zeros of T_size. The size is a power of two. */
  static double point(int size, int j) {
    return transform(size)[j * size + 1];
  }

  private static double[] transform(int size) {
    int slot = Integer.numberOfTrailingZeros(size);
    double[] transform = TRANSFORMS.get(slot);
    if (transform == null) {
      double[] cosines = new double[4 * size];
      for (int i = 0; i <= size; i++) {
        double cosine =
            2 * i < size
                ? StrictMath.cos(Math.PI * i / (2 * size))
                : StrictMath.sin(Math.PI * (size - i) / (2 * size));
        cosines[i] = cosine;
        cosines[2 * size - i] = -cosine;
        cosines[2 * size + i] = -cosine;
        cosines[(4 * size - i) % (4 * size)] = cosine;
      }
      transform = new double[size * size];
      for (int i = 0; i < transform.length; i++) {
        transform[i] = cosines[i % size * (2 * (i / size) + 1) % (4 * size)];
      }
      TRANSFORMS.set(slot, transform);
    }
    return transform;
  }

  /** Returns the series that takes these values at the {@link #point}s. */
  static double[] through(double[] values) {
    int size = values.length;
    double[] series = new double[size];
    Loops.ACTIVE.product(values, size, transform(size), series, 1, size, size);
    Loops.ACTIVE.affine(2.0 / size, series, 0, series, size);
    series[0] /= 2;
    return series;
  }

  /** Returns the series without the last coefficients that are no larger than this. */
  static double[] truncated(double[] series, double negligible) {
    int length = series.length;
    while (length > 1 && Math.abs(series[length - 1]) <= negligible) {
      length--;
    }
    return Arrays.copyOf(series, length);
  }

  /** Returns the series of 1 + τ·f, from (2τ − 1)·T_k = (T_{k+1} + T_{|k−1|})/2. */
  static double[] onePlusTauTimes(double[] f) {
    double[] series = new double[f.length + 1];
    for (int k = f.length - 1; k >= 0; k--) {
      series[k] += f[k] / 2;
      series[k + 1] += f[k] / 4;
      series[Math.abs(k - 1)] += f[k] / 4;
    }
    series[0] += 1;
    return series;
  }

  /**
   * Returns the series of the mean of f from τ to 1. The integral is Σ s_k·(1 − T_k), and (1 −
   * T_k)/(1 − τ) = 2k + 4·Σ (k − j)·T_j over j from 1 to k − 1.
   */
  static double[] meanToOne(double[] f) {
    double[] series = new double[f.length];
    double sum = 0;
    double sumOfSums = 0;
    for (int k = f.length; k >= 1; k--) {
      double before = k == 1 ? 2 * f[0] : f[k - 1];
      double after = k + 1 < f.length ? f[k + 1] : 0;
      sum += (before - after) / k;
      sumOfSums += sum;
      series[k - 1] = sumOfSums;
    }
    series[0] /= 2;
    return series;
  }

  /** Returns the series of df/dτ. */
  static double[] derivative(double[] f) {
    double[] series = new double[f.length + 1];
    for (int k = f.length - 1; k >= 1; k--) {
      series[k - 1] = series[k + 1] + 4 * k * f[k];
    }
    series[0] /= 2;
    return Arrays.copyOf(series, Math.max(1, f.length - 1));
  }
}
