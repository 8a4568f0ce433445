package org.creditkernel.simd.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What this JVM offers, read once, and the back ends that follow from it. */
public final class Platform {
  /** Whether {@link Math#fma} is one instruction. Otherwise it is thousands of times slower. */
  public static final boolean HAS_FMA =
      option("UseFMA", String.valueOf(fmaKeepsANaN())).equals("true");

  private static final String PROPERTY = "creditkernel.backend";
  private static final Choice CHOICE = choose(System.getProperty(PROPERTY, ""));

  /** The width of the vectors that may be used, or 0 if the scalar back end serves alone. */
  public static final int VECTOR_BITS = CHOICE.bits();

  /** Why that back end was chosen. */
  public static final String REASON = CHOICE.reason();

  /** Whether each loop's {@link Gate} chooses between the back ends. Otherwise one serves alone. */
  public static final boolean SWITCHES = CHOICE.switches();

  private static final @Nullable ThreadMXBean THREADS = VECTOR_BITS > 0 ? threads() : null;

  /** Loaded by the first loop that is slow to compile. */
  private static final class Compiler {
    static final @Nullable CompilationMXBean BEAN =
        THREADS == null ? null : ManagementFactory.getCompilationMXBean();
  }

  private record Choice(int bits, String reason, boolean switches) {
    Choice(int bits, String reason) {
      this(bits, reason, false);
    }
  }

  private Platform() {}

  private static Choice choose(String request) {
    if (request.equals("scalar")) {
      return new Choice(0, PROPERTY + " asks for it");
    }
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return new Choice(0, "the JVM was started without --add-modules jdk.incubator.vector");
    }
    // The descriptor does not require the module: that would make javac warn in every user's build.
    Platform.class
        .getModule()
        .addReads(ModuleLayer.boot().findModule("jdk.incubator.vector").orElseThrow());
    if (!HAS_FMA) {
      return new Choice(0, "the JVM reports no hardware FMA");
    }
    if (Set.of("128", "256", "512").contains(request)) {
      return new Choice(Integer.parseInt(request), PROPERTY + " asks for it");
    }
    if (option("UseCompiler", "").isEmpty()) {
      return new Choice(0, "without HotSpot's module jdk.management, the compiler is not known");
    }
    if (!hasOptimisingCompiler()) {
      return new Choice(0, "the optimising compiler (C2) is off");
    }
    int bits = widestVectors();
    if (bits < 128) {
      return new Choice(0, "the JVM uses no vector instructions");
    }
    if (request.equals("vector")) {
      return new Choice(bits, PROPERTY + " asks for it");
    }
    String ignored = request.isEmpty() ? "" : " (" + PROPERTY + "=" + request + " is not known)";
    return new Choice(
        bits,
        "the Vector API and hardware FMA are present, so each loop moves to vectors once they are seen to be faster"
            + ignored,
        true);
  }

  /**
   * Reads the width from the JVM's options, since loading the Vector API takes a tenth of a second.
   * The first AVX had 256 bits for doubles alone, and exp and log need integer lanes too.
   */
  private static int widestVectors() {
    int bits = Integer.highestOneBit(Byte.SIZE * Integer.parseInt(option("MaxVectorSize", "0")));
    return Math.min(bits, option("UseAVX", "").equals("1") ? 128 : 512);
  }

  private static @Nullable ThreadMXBean threads() {
    try {
      return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean bean
              && bean.isThreadAllocatedMemorySupported()
          ? bean
          : null;
    } catch (LinkageError noManagement) {
      return null;
    }
  }

  /** Returns the bytes that this thread has allocated so far, or −1 if the JVM does not say. */
  static long allocatedBytes() {
    return THREADS == null ? -1 : THREADS.getCurrentThreadAllocatedBytes();
  }

  /** Returns the time that the JIT has spent so far, or 0 if the JVM does not say. */
  static long compiledMillis() {
    CompilationMXBean bean = Compiler.BEAN;
    return bean != null && bean.isCompilationTimeMonitoringSupported()
        ? bean.getTotalCompilationTime()
        : 0;
  }

  /**
   * Tells the instruction from its substitute where the JVM's options cannot be read. The
   * instruction passes a NaN on with its payload, and the JDK's Java code returns the standard NaN.
   */
  private static boolean fmaKeepsANaN() {
    long marked = Double.doubleToRawLongBits(Double.NaN) | 1;
    return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 0)) == marked;
  }

  private static boolean hasOptimisingCompiler() {
    return option("UseCompiler", "false").equals("true")
        && !System.getProperty("java.vm.info", "").contains("emulated-client")
        && (option("TieredCompilation", "true").equals("false")
            || option("TieredStopAtLevel", "4").equals("4"));
  }

  private static String option(String name, String fallback) {
    try {
      HotSpotDiagnosticMXBean bean =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return bean == null ? fallback : bean.getVMOption(name).getValue();
    } catch (IllegalArgumentException | SecurityException | LinkageError notHotSpot) {
      return fallback;
    }
  }
}
