package org.creditkernel.internal;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Guards scratch space that is one thread's at a time. A second caller is refused at once, and a
 * thread that takes the object over between calls sees all that the last one wrote.
 */
public final class OneCaller {
  private final AtomicBoolean busy = new AtomicBoolean();
  private final String refusal;

  /** Takes the message for a second caller, which should name the remedy. */
  public OneCaller(String refusal) {
    this.refusal = refusal;
  }

  /** Begins a call, which must end with {@link #leave}. */
  public void enter() {
    if (!busy.compareAndSet(false, true)) {
      throw new IllegalStateException(refusal);
    }
  }

  public void leave() {
    busy.setRelease(false);
  }
}
