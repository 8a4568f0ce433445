package org.creditkernel.pricing;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Numbered things that are large and can be made again, so they give way when memory is short. A
 * stressed book then costs time, and does not run out of memory. Thread-safe.
 */
final class SoftSlots<T> {
  private final AtomicReferenceArray<@Nullable SoftReference<T>> slots;

  SoftSlots(int count) {
    slots = new AtomicReferenceArray<>(count);
  }

  /** Returns what a slot holds, or null. */
  @Nullable T get(int slot) {
    SoftReference<T> kept = slots.get(slot);
    return kept == null ? null : kept.get();
  }

  /** Keeps a thing, and returns it. */
  T keep(int slot, T thing) {
    slots.set(slot, new SoftReference<>(thing));
    return thing;
  }
}
