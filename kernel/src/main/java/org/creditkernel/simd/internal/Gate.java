package org.creditkernel.simd.internal;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Decides, call by call, which back end runs one loop. Both give the same bits, so any choice is
 * right, and only speed is at stake.
 *
 * <p>Until the optimising compiler has reached a vector loop, each of its vectors is an object, and
 * it is tens of times slower than the scalar one. It stays so for good if other code has used the
 * Vector API at other widths, or if the compiler does not know that API. So a gate starts shut. A
 * {@link Ration} of its calls are <i>trials</i> of the vector loop, which get it compiled. It opens
 * when those allocate nothing and are no slower than the scalar loop. If enough trials to compile
 * the loop have passed in vain, with the compiler idle, it rests for longer and longer. An open
 * gate is audited from time to time, and shuts if the loop allocates again.
 *
 * <p>Thread-safe. One thread at a time measures, and only it changes the gate's counts. The others
 * read them, or send it to rest, without locks. A stale value costs at most a call on the slower
 * back end.
 */
public final class Gate {
  /** All the gates. Each is a constant of its loop's class. */
  static final List<Gate> ALL = new CopyOnWriteArrayList<>();

  // HotSpot compiles a method after 5,000 calls, or after 600 calls and 15,000 passes of its loops.
  // A trial that allocates counts 3, and up to 24 more for its passes, so a round is a little more
  // than either, even if the shape that is still to be compiled is a rare one.
  private static final int ROUND = 20_000;
  private static final int PER_CALL = 3;
  private static final int MOST_PER_CALL = 24;
  private static final int WORK_PER_PASS = 64;

  // A loop that allocates in some shapes alone keeps winning and failing, and must rest too.
  private static final int FAILED_AUDIT = ROUND / 4;
  private static final int WIN = ROUND / 16;

  /** What a loop counts that is compiled, and loses a comparison. */
  private static final int LOSS = ROUND / 256;

  /** A trial also counts 1 for each of these, so that no round takes more than a second. */
  private static final long NANOS_PER_COUNT = 50_000;

  /** For so long after its first round, a loop waits for a busy compiler. */
  private static final long PATIENCE_NANOS = 15_000_000_000L;

  /** An open loop that has allocated more lately than this may only have had lucky shapes. */
  private static final long SOUND_NANOS = 1_000_000_000;

  private static final long FIRST_REST_NANOS = 4_000_000_000L;
  private static final long LONGEST_REST_NANOS = 600_000_000_000L;

  /** The back ends are compared when each has had this many calls, or this much work. */
  private static final int CALLS_TO_COMPARE = 12;

  private static final long WORK_TO_COMPARE = 2_000_000;

  // The vector loop wins unless it is slower by more than noise, and the clock's own cost, explain.
  private static final double NOISE = 1.1;
  private static final long CLOCK_NANOS = 30;

  /** A loop that has not been called for this many reviews, as after planning, is out of use. */
  private static final int REVIEWS_IN_USE = 5;

  private final Turn vectorTrial = new Turn(true, this);
  private final Turn scalarTrial = new Turn(false, this);
  private final AtomicBoolean measuring = new AtomicBoolean();

  /** Whether the vector loop serves, and no audit is due. */
  private boolean open;

  /** Whether the vector loop has won, and has not allocated since. */
  boolean trusted;

  /** The number of the latest {@link Ration#review} before a call that did not pass unseen. */
  private int called = Integer.MIN_VALUE;

  boolean resting;

  /** Whether the latest round ended with a loop that allocates, and not with one that is slow. */
  private boolean boxed;

  private int callsToAudit;
  private int round;
  private long rest = FIRST_REST_NANOS;
  private long restsUntil;
  private long rounds;
  private long lastBoxed;
  private long patientUntil;

  // The call in hand.
  private long work;
  private long startNanos;
  private long startBytes;

  // Of the scalar loop and then the vector one, since that last allocated or lost.
  private final int[] calls = new int[2];
  private final long[] works = new long[2];
  private final long[] nanos = new long[2];

  /** Makes a gate, which lasts as long as the JVM. */
  public Gate() {
    ALL.add(this);
  }

  /** Returns who serves a call that costs about this many scalar multiply-adds. */
  public Turn turn(long callsWork) {
    if (!Platform.SWITCHES) {
      return Platform.VECTOR_BITS > 0 ? Turn.VECTOR : Turn.SCALAR;
    }
    if (!open) {
      return whileShut(callsWork);
    }
    if (callsWork >= Ration.LEAST_COUNTED) {
      Ration.count(callsWork);
    }
    return Turn.VECTOR;
  }

  private Turn whileShut(long callsWork) {
    if (called != Ration.reviews) {
      called = Ration.reviews;
    }
    if (trusted || (!resting && Ration.allowsTrial())) {
      if (!measuring.get() && measuring.compareAndSet(false, true)) {
        return begin(callsWork);
      }
      if (trusted) {
        return Turn.VECTOR;
      }
    }
    Ration.count(callsWork + Ration.WORK_OF_A_CALL);
    return Turn.SCALAR;
  }

  private Turn begin(long callsWork) {
    // The side is drawn, since callers' shapes often alternate.
    boolean vector =
        trusted
            || calls[1] == 0
            || (hasEnough(0) == hasEnough(1)
                ? ThreadLocalRandom.current().nextBoolean()
                : hasEnough(0));
    work = callsWork + 1;
    startBytes = Platform.allocatedBytes();
    startNanos = System.nanoTime();
    return vector ? vectorTrial : scalarTrial;
  }

  private boolean hasEnough(int side) {
    return calls[side] >= CALLS_TO_COMPARE || works[side] >= WORK_TO_COMPARE;
  }

  void measured(boolean vector) {
    long now = System.nanoTime();
    long elapsed = now - startNanos;
    boolean allocated = vector && Platform.allocatedBytes() != startBytes;
    if (trusted && !allocated) {
      open = --callsToAudit <= 0;
      // A virtual thread has no count of its bytes, so there a short loop is timed again instead.
      if (startBytes < 0 && work < WORK_TO_COMPARE / CALLS_TO_COMPARE) {
        trusted = false;
        open = false;
      }
    } else {
      // A warm-up audits every call, so there a failed audit stands for that one call alone.
      round += trusted && Ration.UNRATIONED.get() == 0 ? FAILED_AUDIT : 0;
      trusted = false;
      boxed = vector ? allocated : boxed;
      Ration.spend(vector ? elapsed : 0);
      round += vector ? (int) Math.min(ROUND, elapsed / NANOS_PER_COUNT) : 0;
      if (allocated) {
        round += PER_CALL + (int) Math.min(MOST_PER_CALL, work / WORK_PER_PASS);
        lastBoxed = now;
        forgetTimes();
      } else {
        compare(vector ? 1 : 0, elapsed);
      }
      if (round >= ROUND && !trusted) {
        endRound(now);
      }
    }
    measuring.set(false);
  }

  private void compare(int side, long elapsed) {
    calls[side]++;
    works[side] += work;
    nanos[side] += elapsed;
    if (hasEnough(0) && hasEnough(1)) {
      double asScalar = (double) nanos[0] / (double) works[0] * (double) works[1];
      trusted = nanos[1] <= NOISE * asScalar + (double) (CLOCK_NANOS * calls[1]);
      open = trusted;
      if (!trusted) {
        round += LOSS;
      } else if (Ration.UNRATIONED.get() == 0) {
        round = Math.max(0, round - WIN);
      }
      forgetTimes();
    }
  }

  private void forgetTimes() {
    Arrays.fill(calls, 0);
    Arrays.fill(works, 0);
    Arrays.fill(nanos, 0);
  }

  /** A round proves nothing while the compiler is busy, and it drops a loop that is not called. */
  private void endRound(long now) {
    round = 0;
    if (rounds++ == 0) {
      patientUntil = now + PATIENCE_NANOS;
    }
    if (!Ration.isCompilerBusy(now) || now - patientUntil >= 0) {
      restsUntil = now + rest;
      rest = Math.min(LONGEST_REST_NANOS, 3 * rest);
      resting = true;
      restTheOthers(now, restsUntil);
    }
  }

  /**
   * Where boxed loops outnumber open ones, the cause is the JVM's, and none need prove it again.
   */
  private static void restTheOthers(long now, long until) {
    long boxedLoops = ALL.stream().filter(Gate::restsBoxed).count();
    if (boxedLoops > Math.max(1, ALL.stream().filter(gate -> gate.trusted).count())) {
      for (Gate gate : ALL) {
        if (!gate.resting && !gate.isSound(now)) {
          gate.trusted = false;
          gate.open = false;
          gate.boxed = true;
          gate.restsUntil = until;
          gate.resting = true;
        }
      }
    }
  }

  private boolean isSound(long now) {
    return trusted && now - lastBoxed > SOUND_NANOS;
  }

  boolean restsBoxed() {
    return resting && boxed;
  }

  /** Returns whether the loop has had a part in the kernel's latest work. */
  boolean isInUse() {
    return (long) Ration.reviews - called <= REVIEWS_IN_USE;
  }

  /** Ends a rest that is over, and has so many of an open gate's next calls measured. */
  void review(long now, int audited) {
    if (resting && now - restsUntil >= 0) {
      resting = false;
    }
    if (trusted && audited > 0) {
      callsToAudit = audited;
      open = false;
    }
  }
}
