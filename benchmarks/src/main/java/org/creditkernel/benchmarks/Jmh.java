package org.creditkernel.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Runs our benchmarks in JVMs with the given options. */
final class Jmh {
  static final String SCALAR = "-Dcreditkernel.backend=scalar";

  private static final int ITERATIONS = 100;
  private static final int FEW_ITERATIONS = 10;
  private static final long LONG_RUN_NANOS = 400_000_000;

  private final List<String> jvmOptions;

  Jmh(List<String> jvmOptions) {
    this.jvmOptions = jvmOptions;
  }

  Jmh with(String option) {
    List<String> options = new ArrayList<>(jvmOptions);
    options.add(option);
    return new Jmh(options);
  }

  /** Returns each thread's time for one unit in the best iteration, since noise only adds. */
  Timing time(String name, int threads) {
    Workload workload = Workload.named(name);
    RunResult result =
        run(
            options(Throughput.class, "run")
                .param("workload", name)
                .threads(threads)
                .measurementIterations(iterations(workload))
                .addProfiler(GCProfiler.class));
    Result<?> bytes = result.getSecondaryResults().get("gc.alloc.rate.norm");
    return new Timing(
        result.getPrimaryResult().getStatistics().getMin() / workload.units,
        bytes == null ? Double.NaN : bytes.getStatistics().getPercentile(50) / workload.units,
        workload.answers.get());
  }

  /** Runs the work once, for its answers too. Work that outlasts an iteration gets fewer. */
  private static int iterations(Workload workload) {
    long start = System.nanoTime();
    workload.work.run();
    return System.nanoTime() - start > LONG_RUN_NANOS ? FEW_ITERATIONS : ITERATIONS;
  }

  /** Returns the times in microseconds of a method of {@link Latency}. */
  Statistics latency(String method) {
    return run(options(Latency.class, method)).getPrimaryResult().getStatistics();
  }

  /** Returns those of one method in a group of them that run at once. */
  Statistics latency(String group, String method) {
    Result<?> result = run(options(Latency.class, group)).getSecondaryResults().get(method);
    return Objects.requireNonNull(result, method).getStatistics();
  }

  /** The young generation is small and fixed, so the warm-up takes all its page faults. */
  private ChainedOptionsBuilder options(Class<?> benchmark, String method) {
    return new OptionsBuilder()
        .include(benchmark.getName() + "." + method + "$")
        .jvmArgs("--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC", "-Xmn16m")
        .jvmArgsAppend(jvmOptions.toArray(new String[0]))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static RunResult run(ChainedOptionsBuilder options) {
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException problem) {
      throw new IllegalStateException("a benchmark failed", problem);
    }
  }
}
