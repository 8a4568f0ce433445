package org.creditkernel.benchmarks;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.EvaluatorPool;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.Pricer;
import org.creditkernel.simd.Backend;
import org.creditkernel.special.Kummer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Group;
import org.openjdk.jmh.annotations.GroupThreads;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Single calls: their distribution on a warm JVM, and the first one on a cold JVM. */
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class Latency {
  /** A planned CDS. */
  @State(Scope.Thread)
  public static class Planned {
    final Evaluator evaluator = Plan.of(Papers.chen(), CdsWork.FIVE_YEARS).evaluator();
    final double[] state = Papers.chen().state();
    final double[] out = new double[1];
  }

  /** A planned CDS whose evaluators are pooled, in a service that has warmed up. */
  @State(Scope.Group)
  public static class Pooled {
    final EvaluatorPool pool =
        EvaluatorPool.of(Plan.of(Papers.chen(), CdsWork.FIVE_YEARS)::evaluator);

    /** Warms up as a service would. */
    @Setup
    public void warmUp() {
      pool.take().warmUp(Measure.PRICE);
    }
  }

  /** A JVM whose loops have settled on planning. */
  @State(Scope.Benchmark)
  public static class Settled {
    /** Warms up as a service would. */
    @Setup
    public void warmUp() {
      Backend.warmUp(Latency::priceFromNothing, Duration.ofSeconds(30));
    }
  }

  /** The inverse-CIR points, taken in turn. */
  @State(Scope.Thread)
  public static class Points {
    final double[][] points = KummerPoints.of("bond");
    int next;
  }

  /** One price from a plan. */
  @Benchmark
  public double plannedCds(Planned cds) {
    cds.evaluator.book(Measure.PRICE, cds.state, cds.out);
    return cds.out[0];
  }

  /** One price from a plan, during the first two seconds of a JVM that has not warmed up. */
  @Benchmark
  @Warmup(iterations = 0)
  public double unwarmedCds(Planned cds) {
    return plannedCds(cds);
  }

  /** One price on a borrowed evaluator, on each of two threads, beside {@link #garbage}. */
  @Benchmark
  @Group("loaded")
  @GroupThreads(2)
  public double request(Pooled service, Planned own) {
    Evaluator evaluator = service.pool.take();
    evaluator.book(Measure.PRICE, own.state, own.out);
    service.pool.give(evaluator);
    return own.out[0];
  }

  /** The load: a third thread that plans without a pause, and so keeps the collector busy. */
  @Benchmark
  @Group("loaded")
  public double garbage() {
    return priceFromNothing();
  }

  /** One price from nothing: model, plan and evaluation. */
  @Benchmark
  public double plainCds(Settled jvm) {
    return priceFromNothing();
  }

  private static double priceFromNothing() {
    return Pricer.price(Papers.chen(), CdsWork.FIVE_YEARS);
  }

  /** One value of M. */
  @Benchmark
  public double kummer(Points all) {
    int i = all.next;
    all.next = i + 1 == all.points[0].length ? 0 : i + 1;
    return Kummer.m(all.points[0][i], all.points[1][i], all.points[2][i]);
  }

  /** The first price in a JVM, with the loading of classes. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  @Fork(5)
  public double firstCds() {
    return priceFromNothing();
  }

  /** The first 10,000 prices in a JVM, with the planning and the loading of classes. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  @Fork(7)
  public double[] firstBatch() {
    Workload batch = CdsWork.states(Papers.chen(), 10_000, false);
    batch.work.run();
    return batch.answers.get();
  }

  /** The first value of M in a JVM, with the loading of classes. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  @Fork(5)
  public double firstKummer() {
    return Kummer.m(0.386, 4.43, -25);
  }
}
