package org.creditkernel.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Scratch objects that calls borrow and give back. Unlike a thread's own variable, they also serve
 * threads that live for one request. A thread starts its search at a place of its own, so one that
 * lasts keeps meeting the same object, on a cache line that no other thread touches. Thread-safe.
 */
public final class Pool<T> {
  /** References to a cache line, or more. */
  private static final int STRIDE = 16;

  /** A power of 2, well above the calls that can run at once. */
  private static final int PLACES =
      Math.max(32, 4 * Integer.highestOneBit(Runtime.getRuntime().availableProcessors()));

  private final AtomicReferenceArray<@Nullable T> idle =
      new AtomicReferenceArray<>(PLACES * STRIDE);
  private final Supplier<T> maker;

  /** Takes what makes an object when all are in use. */
  public Pool(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Returns an object that nobody else has. One that is never given back is merely garbage. */
  public T take() {
    int first = firstPlace();
    for (int i = 0; i < PLACES; i++) {
      int at = ((first + i) & (PLACES - 1)) * STRIDE;
      T object = idle.getPlain(at) == null ? null : idle.getAndSet(at, null);
      if (object != null) {
        return object;
      }
    }
    return maker.get();
  }

  /** Takes back an object that its borrower is done with. If two meet in one place, one is lost. */
  public void give(T object) {
    int first = firstPlace();
    for (int i = 0; i < PLACES; i++) {
      int at = ((first + i) & (PLACES - 1)) * STRIDE;
      if (idle.getPlain(at) == null) {
        idle.setRelease(at, object);
        return;
      }
    }
  }

  private static int firstPlace() {
    return System.identityHashCode(Thread.currentThread());
  }
}
