package org.creditkernel.benchmarks;

/**
 * What a row is timed against.
 *
 * @param name what the table calls it
 * @param timer how to time it
 * @param tolerance how near its answers should be to ours, relatively; NaN if it does other work
 * @param share the share of its answers that must be that near, which is below 1 for a peer that is
 *     known to be wrong at some points
 */
record Peer(String name, Timer timer, double tolerance, double share) {
  /** Times a peer against our workload of this name. */
  interface Timer {
    Timing time(String workload, Jmh jmh, Drivers drivers);
  }

  static Peer gsl(String job, double share) {
    return new Peer("GSL", driver("gsl", job), 1e-8, share);
  }

  static Peer boost() {
    return new Peer("Boost", driver("boost", "m"), 1e-8, 0.8);
  }

  static Peer eigen(int order) {
    return new Peer("Eigen", driver("eigen", Integer.toString(order)), 1e-9, 1);
  }

  static Peer sciPy(String function) {
    return new Peer("SciPy on one thread", driver("scipy", function), 1e-6, 0.999);
  }

  static Peer quantLib(String job, double tolerance) {
    return new Peer("QuantLib", driver("quantlib", job), tolerance, 1);
  }

  static Peer eigenAsYardstick() {
    Timer timer = (ours, jmh, drivers) -> drivers.time("eigen", "6", Workload.named("expm:6"));
    return new Peer("Eigen's 6 by 6", timer, Double.NaN, 0);
  }

  static Peer java(String name, String workload, double tolerance) {
    return new Peer(name, (ours, jmh, drivers) -> jmh.time(workload, 1), tolerance, 1);
  }

  static Peer yardstick(String name, String workload) {
    return java(name, workload, Double.NaN);
  }

  static Peer scalar(String workload) {
    Timer timer = (ours, jmh, drivers) -> jmh.with(Jmh.SCALAR).time(workload, 1);
    return new Peer("our scalar back end", timer, Double.NaN, 0);
  }

  private static Timer driver(String driver, String job) {
    return (ours, jmh, drivers) -> drivers.time(driver, job, Workload.named(ours));
  }
}
