package org.creditkernel.simd.internal;

import org.jspecify.annotations.Nullable;

/**
 * A {@link Gate}'s answer for one call of its loop, which the caller must {@link #end}.
 *
 * @param vector whether the vector back end is to serve the call
 * @param measuring the gate, if it measures this call
 */
public record Turn(boolean vector, @Nullable Gate measuring) {
  static final Turn VECTOR = new Turn(true, null);

  /** For a call that is too small to ask a gate about. */
  public static final Turn SCALAR = new Turn(false, null);

  /** Says that the loop has returned. */
  public void end() {
    if (measuring != null) {
      measuring.measured(vector);
    }
  }
}
