package org.creditkernel.simd;

import org.creditkernel.simd.internal.Platform;

/**
 * The back end that this JVM runs the kernel on. Thread-safe.
 *
 * <p>The vector back end needs {@code --add-modules jdk.incubator.vector}, an optimising compiler,
 * hardware FMA and vectors of 256 bits or more. The system property {@code creditkernel.backend}
 * overrides the choice with {@code scalar}, {@code 128}, {@code 256} or {@code 512}.
 */
public final class Backend {
  private Backend() {}

  /** {@return whether the loops run on the Vector API, which is fixed for the life of the JVM} */
  public static boolean isVector() {
    return Platform.VECTOR_BITS > 0;
  }

  /** {@return {@code scalar}, or a name such as {@code vector (512 bits)}} */
  public static String name() {
    return isVector() ? "vector (" + Platform.VECTOR_BITS + " bits)" : "scalar";
  }

  /** {@return why this back end was chosen, as a clause for people to read} */
  public static String reason() {
    return Platform.REASON;
  }
}
