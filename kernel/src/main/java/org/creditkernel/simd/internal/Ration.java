package org.creditkernel.simd.internal;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The time that shut {@link Gate}s may spend on trials, which the callers' own work earns.
 *
 * <p>Work is counted by sampling, so that threads seldom write to memory that they share. Their
 * updates may still race, and one that is lost only delays a trial or adds one.
 */
final class Ration {
  /** An open gate leaves a smaller call uncounted, since counting would show in its time. */
  static final long LEAST_COUNTED = 512;

  /** What a call costs beside its arithmetic, in multiply-adds. */
  static final long WORK_OF_A_CALL = 32;

  /** A multiply-add takes some 0.4 ns in scalar code, so trials get about a third of the time. */
  private static final long WORK_PER_NANO = 5;

  /** A program that ends after 50 ms or so of arithmetic never loads the Vector API. */
  private static final long GRACE_NANOS = 25_000_000;

  // Trials that follow each other hold up one caller for about this long at the most, and one that
  // loads classes or meets a pause is charged no more than this.
  private static final long MOST_CREDIT_NANOS = 500_000;
  private static final long LARGEST_CHARGE_NANOS = 10_000_000;

  // The work between samples: while credit is being spent, and while it is not.
  private static final int FINE_SAMPLE = 1 << 17;
  private static final int COARSE_SAMPLE = 1 << 22;

  private static final long NANOS_BETWEEN_AUDITS = 20_000_000;

  /** The callers who are warming up on purpose, and for whom nothing is rationed. */
  static final AtomicInteger UNRATIONED = new AtomicInteger();

  /** Changes with each trial. */
  static int trials;

  /** The number of reviews so far, which stands still while the kernel is idle. */
  static int reviews;

  private static long credit = -GRACE_NANOS;
  private static int sample = FINE_SAMPLE;
  private static long lastAudit;

  private Ration() {}

  static boolean allowsTrial() {
    return credit > 0 || UNRATIONED.get() > 0;
  }

  static void count(long work) {
    int size = sample;
    if ((ThreadLocalRandom.current().nextInt() & (size - 1)) < work) {
      earn(Math.max(size, work));
    }
  }

  private static void earn(long work) {
    if (credit < MOST_CREDIT_NANOS) {
      credit = Math.min(MOST_CREDIT_NANOS, credit + work / WORK_PER_NANO);
      sample = credit < MOST_CREDIT_NANOS ? FINE_SAMPLE : COARSE_SAMPLE;
    }
    long now = System.nanoTime();
    if (Math.abs(now - lastAudit) > NANOS_BETWEEN_AUDITS) {
      lastAudit = now;
      review(now, 1);
    }
  }

  /** See {@link Gate#review}. */
  static void review(long now, int audited) {
    reviews = (reviews + 1) & Integer.MAX_VALUE;
    for (int i = 0; i < Gate.ALL.size(); i++) {
      Gate.ALL.get(i).review(now, audited);
    }
  }

  static void spend(long nanos) {
    trials++;
    credit =
        UNRATIONED.get() > 0 ? MOST_CREDIT_NANOS : credit - Math.min(nanos, LARGEST_CHARGE_NANOS);
    sample = credit < MOST_CREDIT_NANOS / 2 ? FINE_SAMPLE : sample;
  }
}
