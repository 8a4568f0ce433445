package org.creditkernel.simd;

import java.time.Duration;
import org.creditkernel.simd.internal.Gates;
import org.creditkernel.simd.internal.Platform;

/**
 * The back ends that this JVM runs the kernel on. They give the same bits. Thread-safe.
 *
 * <p>The vector back end needs {@code --add-modules jdk.incubator.vector}, an optimising compiler
 * and hardware FMA. Even then, each loop starts on the scalar back end. A ration of its time goes
 * to trials of the vector one, which allocate, until that is compiled and seen to be faster; and it
 * goes back if that stops being so. {@link #status} says where this stands, and {@link #warmUp}
 * gets it over with.
 *
 * <p>The system property {@code creditkernel.backend} fixes one back end for all calls: {@code
 * scalar}, {@code vector}, or vectors of {@code 128}, {@code 256} or {@code 512} bits.
 */
public final class Backend {
  private static final Duration LONGEST_WARM_UP = Duration.ofHours(1);

  /**
   * Which back end serves at one moment. Immutable.
   *
   * @param vector whether most of the loops in the kernel's latest work run on vectors
   * @param reason how many do, and why the others do not, as a clause for people to read
   */
  public record Status(boolean vector, String reason) {}

  private Backend() {}

  /**
   * {@return whether the loops may run on the Vector API, which is fixed for the life of the JVM}
   */
  public static boolean isVector() {
    return Platform.VECTOR_BITS > 0;
  }

  /** {@return {@code scalar}, or a name such as {@code vector (512 bits)} if {@link #isVector}} */
  public static String name() {
    return isVector() ? "vector (" + Platform.VECTOR_BITS + " bits)" : "scalar";
  }

  /** {@return why {@link #isVector} is as it is, as a clause for people to read} */
  public static String reason() {
    return Platform.REASON;
  }

  /** {@return which back end serves now, and why} */
  public static Status status() {
    return new Status(Gates.serveVectors(), Gates.describe());
  }

  /**
   * Runs some work again and again on this thread, until every loop that it calls has settled on a
   * back end. That takes from a quarter of a second to ten or so. If vectors are forced on every
   * loop, it goes on until the work allocates nothing.
   *
   * @param work calls of the kernel like those to come, best of under a millisecond in all
   * @param limit the time after which no further run starts, from 0 to an hour
   * @return whether the loops settled within the limit
   * @throws IllegalArgumentException if the limit is out of range; what the work throws is passed
   *     on
   */
  public static boolean warmUp(Runnable work, Duration limit) {
    if (limit.isNegative() || limit.compareTo(LONGEST_WARM_UP) > 0) {
      throw new IllegalArgumentException(
          "the limit of a warm-up must be from 0 to an hour, not " + limit);
    }
    return Gates.warmUp(work, limit.toNanos());
  }
}
