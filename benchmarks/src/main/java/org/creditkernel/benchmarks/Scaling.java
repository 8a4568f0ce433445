package org.creditkernel.benchmarks;

import org.openjdk.jmh.util.Statistics;

/** The tables that have no peer: growth with size, latency and cold starts. */
final class Scaling {
  private Scaling() {}

  static void growth(Jmh jmh) {
    Markdown.header("Quadratic factors", "Size", "ns a price", "Bytes a price");
    growth(jmh, "states in a batch", "cds-states:", 1000, 10_000_000);
    growth(jmh, "instruments in a book, in one state", "book:", 1000, 10_000, 100_000, 1_000_000);
    growth(jmh, "factors", "cds-factors:", 1, 2, 3, 5, 10);
    for (int threads = 1; threads <= 2; threads++) {
      Timing each = jmh.time("cds-states:4096", threads);
      row("threads", threads, each.nanoseconds / threads, each.bytes);
    }
  }

  private static void growth(Jmh jmh, String what, String workload, int... sizes) {
    for (int size : sizes) {
      Timing timing = jmh.time(workload + size, 1);
      row(what, size, timing.nanoseconds, timing.bytes);
    }
  }

  private static void row(String what, int size, double nanoseconds, double bytes) {
    Markdown.row(
        what,
        Integer.toString(size),
        Markdown.number(nanoseconds),
        Markdown.number(Math.rint(bytes)));
  }

  static void latency(Jmh jmh) {
    Markdown.header("One call", "Median, µs", "99.9th percentile, µs");
    latency("CDS price from a plan", jmh.latency("plannedCds"));
    latency("The same under load", jmh.latency("loaded", "request"));
    latency("The same in a JVM's first two seconds", jmh.latency("unwarmedCds"));
    latency("CDS price with its model and plan", jmh.latency("plainCds"));
    latency("Kummer's M, inverse-CIR points", jmh.latency("kummer"));
  }

  private static void latency(String call, Statistics times) {
    Markdown.row(
        call, Markdown.number(times.getPercentile(50)), Markdown.number(times.getPercentile(99.9)));
  }

  static void coldStart(Jmh jmh) {
    Markdown.header("First in a JVM", "ms", "On the scalar back end alone, ms");
    coldStart(jmh, "One value of M", "firstKummer");
    coldStart(jmh, "One CDS price, with its model and plan", "firstCds");
    coldStart(jmh, "10,000 CDS prices, with their model and plan", "firstBatch");
  }

  private static void coldStart(Jmh jmh, String work, String method) {
    Markdown.row(
        work,
        Markdown.number(jmh.latency(method).getPercentile(50) / 1000),
        Markdown.number(jmh.with(Jmh.SCALAR).latency(method).getPercentile(50) / 1000));
  }
}
