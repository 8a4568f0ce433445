package org.creditkernel.simd.internal;

import java.util.function.Predicate;

/** All the {@link Gate}s at once: what they do now, and warming them up on purpose. */
public final class Gates {
  /** Work is warm once it has run for this long with no trial. */
  private static final long QUIET_NANOS = 250_000_000;

  /** The calls of each loop that are audited in each run, to catch its rarer shapes. */
  private static final int AUDITED = 256;

  private Gates() {}

  /** Runs the work until it is warm, and returns false if the time runs out first. */
  public static boolean warmUp(Runnable work, long limitNanos) {
    long start = System.nanoTime();
    Ration.UNRATIONED.incrementAndGet();
    try {
      long quietSince = start;
      for (long now = start; now - quietSince < QUIET_NANOS; ) {
        if (now - start >= limitNanos) {
          return false;
        }
        Ration.review(now, AUDITED);
        long before = unrest();
        work.run();
        now = System.nanoTime();
        quietSince = before == unrest() ? quietSince : now;
      }
      return true;
    } finally {
      Ration.UNRATIONED.decrementAndGet();
    }
  }

  /** A count that stands still once the loops are warm. Forced vectors make no trials. */
  private static long unrest() {
    return !Platform.SWITCHES && Platform.VECTOR_BITS > 0
        ? Platform.allocatedBytes()
        : Ration.trials;
  }

  /** Returns whether most of the loops in use run on vectors now. */
  public static boolean serveVectors() {
    return Platform.SWITCHES
        ? 2 * count(gate -> gate.trusted) > count(gate -> true)
        : Platform.VECTOR_BITS > 0;
  }

  /** Says what the loops in use do now, and why. */
  public static String describe() {
    if (!Platform.SWITCHES) {
      return Platform.REASON;
    }
    long used = count(gate -> true);
    if (used == 0) {
      return "no loop has been called yet, and each starts on the scalar back end";
    }
    long open = count(gate -> gate.trusted);
    long boxed = count(Gate::restsBoxed);
    long slow = count(gate -> gate.resting && !gate.restsBoxed());
    return "of the %d loops in use, %d run on vectors".formatted(used, open)
        + part(used - open - boxed - slow, "have not run enough to be compiled")
        + part(boxed, "allocate their vectors, as they do beside code that uses other widths")
        + part(slow, "are faster in scalar code");
  }

  private static String part(long count, String cause) {
    return count > 0 ? "; " + count + " " + cause : "";
  }

  private static long count(Predicate<Gate> test) {
    return Gate.ALL.stream().filter(Gate::isInUse).filter(test).count();
  }
}
