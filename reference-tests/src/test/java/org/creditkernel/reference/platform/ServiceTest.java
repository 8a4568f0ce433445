package org.creditkernel.reference.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.creditkernel.reference.Fork;
import org.creditkernel.simd.internal.Platform;
import org.junit.jupiter.api.Test;

/**
 * The kernel inside a {@link Service}. Boxed vectors allocate, so bytes tell what a clock would.
 */
class ServiceTest {
  private static Map<String, String> run(String way, String... options)
      throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of("--add-modules=jdk.incubator.vector"));
    all.addAll(List.of(options));
    return Fork.findings(Fork.JAVA, all, Service.class, way);
  }

  @Test
  void theFirstPricesMakeLittleGarbage() throws Exception {
    Map<String, String> found = run("cold");
    assertTrue(Long.parseLong(found.get("bytes")) < 2_000_000, found.toString());
    assertEquals("false", found.get("vector"));
  }

  @Test
  void oneCallWarmsAnEvaluatorUp() throws Exception {
    Map<String, String> found = run("warm");
    assertEquals("true", found.get("settled"));
    assertEquals("0", found.get("bytes"), found.toString());
    assertTrue(found.get("vector").equals("true") || Platform.VECTOR_BITS < 256, found.toString());
  }

  @Test
  void loopsThatStayBoxedAreLeftToTheScalarBackEnd() throws Exception {
    Map<String, String> found = run("beside");
    assertEquals("0", found.get("bytes"), found.toString());
  }

  @Test
  void narrowVectorsServeOnlyWhereTheyAreNotBoxed() throws Exception {
    Map<String, String> found = run("warm", "-XX:MaxVectorSize=16");
    assertEquals("0", found.get("bytes"), found.toString());
  }

  @Test
  void resultsKeepTheirBitsWhileTheBackEndsTakeTurns() throws Exception {
    assertEquals("[]", run("switching").get("differing"));
  }

  @Test
  void aThreadForEachRequestBuildsNoScratchSpace() throws Exception {
    assertEquals("0", run("requests").get("bytes"));
  }
}
