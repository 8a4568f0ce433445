package org.creditkernel.simd.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Set;

/** What this JVM offers, read once, and the back end that follows from it. */
public final class Platform {
  /** Whether {@link Math#fma} is one instruction. Otherwise it is thousands of times slower. */
  public static final boolean HAS_FMA =
      option("UseFMA", String.valueOf(fmaKeepsANaN())).equals("true");

  private static final String PROPERTY = "creditkernel.backend";
  private static final Choice CHOICE = choose(System.getProperty(PROPERTY, ""));

  /** The width of the vectors in use, or 0 on the scalar back end. */
  public static final int VECTOR_BITS = CHOICE.bits();

  /** Why that back end was chosen. */
  public static final String REASON = CHOICE.reason();

  private record Choice(int bits, String reason) {}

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
    int bits = Math.min(512, VectorWidth.preferredBits());
    if (bits < 256) {
      return new Choice(0, "this processor's vectors have only " + bits + " bits");
    }
    String ignored = request.isEmpty() ? "" : " (" + PROPERTY + "=" + request + " is not known)";
    return new Choice(bits, "the Vector API, C2 and hardware FMA are all present" + ignored);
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
