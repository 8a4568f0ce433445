package org.creditkernel.special;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.gamma.LogGamma;
import org.creditkernel.simd.internal.Elementary;
import org.creditkernel.simd.internal.Powers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The double-double and gamma code of Kummer's function, each beside what Commons Numbers has for
 * the same job. It is in the kernel's package because that code is not public. JMH's option {@code
 * -prof gc} adds the bytes that each allocates.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(BesideCommonsNumbers.COUNT)
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 7, time = 150, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class BesideCommonsNumbers {
  static final int COUNT = 128;

  private static final double Z = 40;

  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] a = random.doubles(COUNT, 0.02, 4).toArray();
  private final double[] b = random.doubles(COUNT, 2, 8).map(Elementary::exp).toArray();
  private final Twofold term = new Twofold();
  private final Twofold sum = new Twofold();
  private final Approximation product = new Approximation();

  /** A term of the series of exp z: a product, a quotient and a sum. */
  @Benchmark
  public double seriesOurs() {
    term.set(1, 0);
    sum.set(1, 0);
    for (int k = 1; k <= COUNT; k++) {
      term.multiply(Z, 0);
      term.divide(k, 0);
      sum.add(term);
    }
    return sum.toDouble();
  }

  /** The same in the library's double-double. */
  @Benchmark
  public double seriesLibrary() {
    DD next = DD.ONE;
    DD total = DD.ONE;
    for (int k = 1; k <= COUNT; k++) {
      next = next.multiply(Z).divide(k);
      total = total.add(next);
    }
    return total.doubleValue();
  }

  /** Γ(b) in double-double, with its scale. */
  @Benchmark
  public double gammaOurs() {
    double total = 0;
    for (double x : b) {
      total += Gamma.over(product.set(1), x).logAbs();
    }
    return total;
  }

  /** Its logarithm in double. */
  @Benchmark
  public double gammaLibrary() {
    double total = 0;
    for (double x : b) {
      total -= LogGamma.value(x);
    }
    return total;
  }

  /** Γ(b)/Γ(b − a)·b^−a, which has the form of the factor in front of Watson's series. */
  @Benchmark
  public double ratioOurs() {
    double total = 0;
    for (int i = 0; i < COUNT; i++) {
      int n = GammaRatio.shift(a[i], b[i]);
      total +=
          Powers.ofRatio(
              GammaRatio.centre(a[i], b[i], n),
              b[i],
              a[i],
              GammaRatio.rest(a[i], b[i], n),
              GammaRatio.factor(a[i], b[i], n));
    }
    return total;
  }

  /** The same from the library's ratio and a power. */
  @Benchmark
  public double ratioLibrary() {
    double total = 0;
    for (int i = 0; i < COUNT; i++) {
      total +=
          org.apache.commons.numbers.gamma.GammaRatio.delta(b[i], -a[i]) * Math.pow(b[i], -a[i]);
    }
    return total;
  }
}
