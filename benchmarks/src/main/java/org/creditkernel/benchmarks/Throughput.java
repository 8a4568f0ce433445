package org.creditkernel.benchmarks;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.creditkernel.simd.Backend;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one run of a workload. Each has a JVM of its own, and each thread its own copy. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(time = 20, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class Throughput {
  private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(20);

  /** The workload's name. */
  @Param("cds-states:4096")
  public String workload = "";

  private @Nullable Runnable work;

  /** Makes the inputs, and lets each loop settle on its back end. */
  @Setup
  public void setUp() {
    work = Workload.named(workload).work;
    Backend.warmUp(work, LONGEST_WARM_UP);
  }

  /** The results go to arrays that outlive the call, so none of the work is dead. */
  @Benchmark
  public void run() {
    if (work != null) {
      work.run();
    }
  }
}
