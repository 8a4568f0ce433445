package org.creditkernel.benchmarks;

import java.util.List;

/**
 * One row of the side-by-side table.
 *
 * @param key what the file of tracked ratios and the option --only call it
 * @param work what is timed
 * @param workload our workload's name
 * @param peer what it is timed against
 * @param goal the ratio to reach
 */
record Comparison(String key, String work, String workload, Peer peer, Goal goal) {
  private static final String BATCH = "cds-states:4096";

  static final List<Comparison> ALL =
      List.of(
          besideGsl("kummer-fresh", "M, a new (a, b) for every 924 z", "kummer-fresh:924", 12),
          besideGsl("kummer-fresh-ten", "M, a new (a, b) for every 10 z", "kummer-fresh:10", 1.3),
          besideGsl("kummer-prepared", "M, one (a, b) for a million z", "kummer-kept", 15),
          besideGsl("kummer-arrays-bond", "M, arrays, inverse-CIR points", "kummer-arrays:bond", 4),
          besideGsl(
              "kummer-bond", "M, single calls, inverse-CIR points", "kummer-single:bond", 1.3),
          kummer("single", "single calls", "small", 2),
          kummer("single", "single calls", "medium", 2),
          kummer("single", "single calls", "large", 3),
          kummer("arrays", "arrays", "small", 5),
          kummer("arrays", "arrays", "medium", 3),
          new Comparison(
              "kummer-fitted",
              "M, prepared outside the bond region, fitting untimed",
              "kummer-fitted",
              Peer.boost(),
              Goal.NONE),
          new Comparison(
              "inverse-cir",
              "Inverse-CIR yields, 7 in 10,000 states, planning included",
              "inverse-cir-yields",
              Peer.gsl("yields", 1),
              Goal.faster(20)),
          new Comparison(
              "cir-zeros",
              "CIR zero bonds, planning included",
              "cir-zeros",
              Peer.quantLib("zeros", 1e-9),
              Goal.faster(10)),
          expm(2),
          expm(3),
          expm(4),
          expm(6),
          expm(8),
          expm(12),
          expm(20),
          expm(32),
          manyExpm("batch", "each of a batch", 4),
          manyExpm("batch", "each of a batch", 6),
          manyExpm("times", "a generator at each of 360 times", 4),
          manyExpm("times", "a generator at each of 360 times", 8),
          manyExpm("times", "a generator at each of 360 times", 20),
          new Comparison(
              "expm-500",
              "Matrix exponential, 500 by 500",
              "expm:500",
              Peer.sciPy("expm"),
              Goal.costs(2)),
          new Comparison(
              "logm-300",
              "Matrix logarithm, 300 by 300",
              "logm:300",
              Peer.sciPy("logm"),
              Goal.faster(1)),
          new Comparison(
              "expm-hipparchus",
              "Matrix exponential, 6 by 6",
              "expm:6",
              Peer.java("Hipparchus", "hipparchus-expm:6", 1e-9),
              Goal.NONE),
          besideArithmetic(
              "book-states",
              "1,000 bonds and CDS in 256 states, planning untimed",
              "book-states",
              "54,0.16"),
          besideArithmetic(
              "book", "10,000 of them in one state, planning untimed", "book:10000", "52,0"),
          besideArithmetic(
              "book-plan",
              "1,000 of them planned from nothing, and priced",
              "book-plan",
              "3500,30"),
          besideArithmetic(
              "book-replan", "The same book under new parameters", "book-replan", "250,2"),
          besideArithmetic(
              "book-stressed",
              "100,000 of them planned, and priced at a hazard of 10",
              "book-stressed",
              "11000,60"),
          besideArithmetic(
              "one-price", "One plain Pricer.price of a quadratic CDS", "one-price", "35000,300"),
          besideArithmetic(
              "cds-states",
              "Quadratic CDS, each state of a batch, planning untimed",
              BATCH,
              "340,20"),
          besideArithmetic(
              "inverse-cds-states", "Inverse-CIR CDS, the same", "inverse-cds-states", "1500,40"),
          new Comparison(
              "cds-scalar",
              "Quadratic CDS, each state of a batch, planning untimed",
              BATCH,
              Peer.scalar(BATCH),
              Goal.faster(3)),
          new Comparison(
              "cds-deltas",
              "The same with three deltas",
              "cds-deltas:4096",
              Peer.java("the price alone", BATCH, 0),
              Goal.costs(3)),
          new Comparison(
              "cds-plan",
              "Planning that CDS from nothing",
              "cds-plan",
              Peer.eigenAsYardstick(),
              Goal.costs(40)),
          new Comparison(
              "cds-replan",
              "Planning it for new parameters",
              "cds-replan",
              Peer.java("Hipparchus ODE", "hipparchus-riccati", 1e-12),
              Goal.faster(22)),
          new Comparison(
              "standard-cds",
              "Standard 5-year CDS, a batch of hazards against single calls, set-up untimed",
              "standard-cds",
              Peer.quantLib("cds", 1e-8),
              Goal.faster(200)),
          new Comparison(
              "standard-cds-single",
              "Standard 5-year CDS, one hazard at a call, set-up untimed",
              "standard-cds:single",
              Peer.quantLib("cds", 1e-8),
              Goal.NONE),
          // QuantLib differs from the ISDA model by 2e-7 where the maturity is a Saturday.
          new Comparison(
              "standard-book",
              "1,000 standard CDS on curves, at a new hazard, set-up untimed",
              "standard-book",
              Peer.quantLib("book", 1e-6),
              Goal.NONE),
          new Comparison(
              "standard-book-fresh",
              "The same trades built from nothing, and priced",
              "standard-book:fresh",
              Peer.quantLib("fresh-book", 1e-6),
              Goal.NONE),
          // QuantLib puts each pillar a day or more after its maturity.
          new Comparison(
              "bootstrap",
              "Bootstrap of eight quotes, discount curve untimed",
              "bootstrap",
              Peer.quantLib("bootstrap", 1e-4),
              Goal.faster(20)),
          besideStrata(
              "tick",
              "125 names: new quotes, curves, then value and CS01 by tenor of a CDS on each; dates and rates untimed",
              400),
          besideStrata("morning", "The same with the work on dates and rates timed", Double.NaN),
          besideStrata("curve", "One curve from eight quotes, dates and rates untimed", 300),
          besideStrata("value", "One 5-year CDS on a curve, dates and rates untimed", 30),
          besideStrata("upfront", "Quoted spread to upfront, dates and rates untimed", 30),
          besideStrata("bond", "A 10-year bond's price from its yield, dates untimed", 3));

  private static Comparison besideStrata(String job, String work, double goal) {
    return new Comparison(
        "desk-" + job,
        work,
        "desk:" + job,
        Peer.java("Strata", "strata:" + job, 1e-8),
        Goal.faster(goal));
  }

  /**
   * The counts are of the multiply-adds, and the exponentials and logarithms, that a price needs.
   */
  private static Comparison besideArithmetic(
      String key, String work, String workload, String counts) {
    Peer peer =
        Peer.yardstick(counts.replace(",", " multiply-adds, ") + " exp", "arithmetic:" + counts);
    return new Comparison(key, work, workload, peer, Goal.costs(Double.NaN));
  }

  private static Comparison besideGsl(String key, String work, String workload, double goal) {
    return new Comparison(key, work, workload, Peer.gsl("m", 0.9), Goal.faster(goal));
  }

  private static Comparison kummer(String form, String words, String region, double goal) {
    return new Comparison(
        "kummer-" + form + "-" + region,
        "M, " + words + ", " + region + " region",
        "kummer-" + form + ":" + region,
        Peer.boost(),
        Goal.faster(goal));
  }

  private static Comparison manyExpm(String form, String words, int order) {
    return new Comparison(
        "expm-" + form + "-" + order,
        "Matrix exponential, " + order + " by " + order + ", " + words,
        "expm-" + form + ":" + order,
        Peer.eigen(order),
        Goal.faster(8));
  }

  private static Comparison expm(int order) {
    return new Comparison(
        "expm-" + order,
        "Matrix exponential, " + order + " by " + order,
        "expm:" + order,
        Peer.eigen(order),
        Goal.faster(2));
  }
}
