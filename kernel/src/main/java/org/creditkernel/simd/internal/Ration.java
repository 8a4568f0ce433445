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

  /**
   * After half a second or so of arithmetic the job is a long one, and trials get this many times
   * as much. A busy compiler takes the most called method first, so it would never reach a loop
   * that is only tried now and then.
   */
  private static final long EAGERNESS = 4;

  private static final long LONG_JOB = 1_000_000_000;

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

  /** The JIT's time is counted when a method is done, so its load shows only over so long. */
  private static final long COMPILER_WINDOW_NANOS = 400_000_000;

  /** A JIT with a queue works without a pause. One that takes less of the time has none. */
  private static final double BUSY_SHARE = 0.4;

  private static long windowStart = System.nanoTime();
  private static long compiledMillis;
  private static boolean compilerBusy = true;
  private static long credit = -GRACE_NANOS;
  private static long counted;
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
    if (counted < LONG_JOB) {
      counted += work;
    }
    if (credit < MOST_CREDIT_NANOS) {
      long earned = (counted < LONG_JOB ? work : EAGERNESS * work) / WORK_PER_NANO;
      credit = Math.min(MOST_CREDIT_NANOS, credit + earned);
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

  /** Returns whether the JIT was busy in the latest window. */
  static boolean isCompilerBusy(long now) {
    if (now - windowStart >= COMPILER_WINDOW_NANOS) {
      long millis = Platform.compiledMillis();
      compilerBusy =
          1e6 * (double) (millis - compiledMillis) > BUSY_SHARE * (double) (now - windowStart);
      compiledMillis = millis;
      windowStart = now;
    }
    return compilerBusy;
  }

  static void spend(long nanos) {
    trials++;
    credit =
        UNRATIONED.get() > 0 ? MOST_CREDIT_NANOS : credit - Math.min(nanos, LARGEST_CHARGE_NANOS);
    sample = credit < MOST_CREDIT_NANOS / 2 ? FINE_SAMPLE : sample;
  }
}
