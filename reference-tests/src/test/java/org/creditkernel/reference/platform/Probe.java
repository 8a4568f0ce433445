package org.creditkernel.reference.platform;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.creditkernel.simd.Backend;

/** Runs every hot path in a JVM of its own, and prints what it finds as lines of key=value. */
public final class Probe {
  /** A vector is an object until C2 compiles its loop, which takes some thousands of calls. */
  private static final int MOST_CALLS = 20_000;

  private static final int QUIET_CALLS = 20;

  private Probe() {}

  /** With the argument {@code warm}, goes on until each path allocates nothing. */
  public static void main(String[] arguments) {
    System.out.println("backend=" + Backend.name());
    System.out.println("reason=" + Backend.reason());
    List<HotPath> paths = HotPath.all();
    for (HotPath path : paths) {
      path.call().run();
      System.out.println("cold " + path.name() + "=" + path.digest());
      Stream<String> values = Arrays.stream(path.outputs().get(0)).mapToObj(Double::toString);
      System.out.println("values " + path.name() + "=" + String.join(" ", values.toList()));
    }
    if (List.of(arguments).contains("warm")) {
      boolean allocates = false;
      for (HotPath path : paths) {
        // After one failure the rest get no long warm-up, so that the verdict comes soon.
        long bytes = bytesOnceWarm(path.call(), allocates ? 2 * QUIET_CALLS : MOST_CALLS);
        allocates |= bytes != 0;
        System.out.println("bytes " + path.name() + "=" + bytes);
        System.out.println("warm " + path.name() + "=" + path.digest());
      }
    }
  }

  private static long bytesOnceWarm(Runnable call, int mostCalls) {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = -1;
    for (int calls = 0; bytes != 0 && calls < mostCalls; calls += QUIET_CALLS) {
      long before = thread.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < QUIET_CALLS; i++) {
        call.run();
      }
      bytes = thread.getCurrentThreadAllocatedBytes() - before;
    }
    return bytes;
  }
}
