package org.creditkernel.benchmarks;

import org.openjdk.jmh.util.Statistics;

/** The tables that have no peer: growth with size, and latency. */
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
    Markdown.header("One call", "Median, µs", "99.9th percentile, µs", "First on a cold JVM, ms");
    latency(jmh, "CDS price from a plan", "plannedCds", Double.NaN);
    latency(
        jmh,
        "CDS price with its model and plan",
        "plainCds",
        jmh.latency("firstCds").getPercentile(50));
    latency(
        jmh,
        "Kummer's M, inverse-CIR points",
        "kummer",
        jmh.latency("firstKummer").getPercentile(50));
  }

  private static void latency(Jmh jmh, String call, String method, double first) {
    Statistics times = jmh.latency(method);
    Markdown.row(
        call,
        Markdown.number(times.getPercentile(50)),
        Markdown.number(times.getPercentile(99.9)),
        Markdown.number(first / 1000));
  }
}
