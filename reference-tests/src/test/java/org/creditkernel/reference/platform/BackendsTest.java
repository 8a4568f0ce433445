package org.creditkernel.reference.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.creditkernel.reference.Fork;
import org.creditkernel.simd.Backend;
import org.creditkernel.simd.internal.Platform;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Forks a JVM for each back end, and compares its bits with this JVM's. */
class BackendsTest {
  private static final String MODULE = "--add-modules=jdk.incubator.vector";
  private static final List<HotPath> PATHS = HotPath.all();

  @BeforeAll
  static void computeHere() {
    PATHS.forEach(path -> path.call().run());
  }

  /** This JDK, and the one in JDK25_HOME, with each back end that the processor can run. */
  static Stream<Arguments> backEnds() {
    List<String> backEnds =
        Platform.HAS_FMA ? List.of("scalar", "128", "256", "512") : List.of("scalar");
    return Stream.of(System.getProperty("java.home"), System.getenv("JDK25_HOME"))
        .filter(Objects::nonNull)
        .flatMap(home -> backEnds.stream().map(backEnd -> Arguments.of(home, backEnd)));
  }

  static List<String> optionsWithoutFma() {
    boolean x86 = System.getProperty("os.arch").matches("amd64|x86_64");
    return x86 ? List.of("-XX:-UseFMA", "-XX:UseAVX=0") : List.of("-XX:-UseFMA");
  }

  @ParameterizedTest(name = "{1} on {0}")
  @MethodSource("backEnds")
  void everyBackEndGivesTheSameBitsAndAllocatesNothing(String home, String backend)
      throws Exception {
    boolean scalar = backend.equals("scalar");
    // Vectors wider than the processor's are emulated with objects, as are masks of two
    // lanes on JDK 17. Left to itself, the kernel uses neither.
    boolean warm =
        scalar || (!backend.equals("128") && Integer.parseInt(backend) <= Platform.VECTOR_BITS);
    Map<String, String> found =
        probe(Path.of(home, "bin", "java"), warm, MODULE, "-Dcreditkernel.backend=" + backend);
    assertEquals(scalar ? "scalar" : "vector (" + backend + " bits)", found.get("backend"));
    assertSameBits(found, "cold");
    if (warm) {
      assertSameBits(found, "warm");
      assertNoAllocation(found);
    }
  }

  /**
   * The slow ways, boxed vectors and Math.fma in BigDecimal, both allocate: so no clock is needed.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource({"-XX:+TieredCompilation, false, --add-modules", "-XX:TieredStopAtLevel=1, true, C2"})
  void withoutTheModuleOrC2TheScalarBackEndRuns(String option, boolean module, String reason)
      throws Exception {
    Map<String, String> found =
        module ? probe(Fork.JAVA, true, MODULE, option) : probe(Fork.JAVA, true, option);
    assertEquals("scalar", found.get("backend"));
    String expected = module && !Platform.HAS_FMA ? "FMA" : reason;
    assertTrue(found.get("reason").contains(expected), found.get("reason"));
    assertSameBits(found, "warm");
    assertNoAllocation(found);
  }

  @Test
  void aRuntimeWithoutTheManagementModuleGivesTheSameBits() throws Exception {
    Map<String, String> found =
        probe(Fork.JAVA, false, MODULE, "--limit-modules=java.base,jdk.incubator.vector");
    assertEquals("scalar", found.get("backend"));
    assertSameBits(found, "cold");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("optionsWithoutFma")
  void withoutFmaTheScalarBackEndRunsAndDiffersOnlyByRounding(String option) throws Exception {
    Map<String, String> found = probe(Fork.JAVA, true, MODULE, option);
    assertEquals("scalar", found.get("backend"));
    assertTrue(found.get("reason").contains("FMA"), found.get("reason"));
    assertNoAllocation(found);
    for (HotPath path : PATHS) {
      double[] got =
          Arrays.stream(found.get("values " + path.name()).split(" "))
              .mapToDouble(Double::parseDouble)
              .toArray();
      double[] wanted = path.outputs().get(0);
      for (int i = 0; i < wanted.length; i++) {
        double tolerance = Double.isFinite(wanted[i]) ? 1e-10 * Math.abs(wanted[i]) + 1e-14 : 0;
        assertEquals(wanted[i], got[i], tolerance, path.name());
      }
    }
  }

  @Test
  void theTestsThemselvesHaveTheVectorModule() {
    assertTrue(ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent(), Backend.reason());
  }

  private static void assertSameBits(Map<String, String> found, String stage) {
    List<String> differing =
        PATHS.stream()
            .filter(
                path -> !Long.toString(path.digest()).equals(found.get(stage + " " + path.name())))
            .map(HotPath::name)
            .toList();
    assertEquals(List.of(), differing, "paths whose bits differ when " + stage);
  }

  private static void assertNoAllocation(Map<String, String> found) {
    List<String> allocating =
        PATHS.stream()
            .map(path -> path.name() + ": " + found.get("bytes " + path.name()))
            .filter(line -> !line.endsWith(": 0"))
            .toList();
    assertEquals(List.of(), allocating, "bytes allocated once warm");
  }

  private static Map<String, String> probe(Path java, boolean warm, String... options)
      throws IOException, InterruptedException {
    return Fork.findings(java, List.of(options), Probe.class, warm ? "warm" : "cold");
  }
}
