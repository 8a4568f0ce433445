package org.creditkernel.cli.accuracy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccuracyCommandTest {
  /** M(−1, 2, z) = 1 − z/2, and M(2, 3, 1e30) overflows. */
  private static final String RESULTS =
      """
      region,a,b,z,value
      near,-1,2,-1,1.5
      near,-1,2,-1,1.5000000000000007
      <b>far</b>,-1,2,-1,1.6
      <b>far</b>,-1,2,-1,
      <b>far</b>,2,3,1e30,inf
      pole,1,0,1,5
      """;

  @Test
  void countsPlantedErrors() {
    Run run = Run.withInput(RESULTS, "accuracy", "-");
    assertEquals(List.of("near", "<b>far</b>", "all"), run.texts("region"));
    assertArrayEquals(new double[] {2, 3, 5}, run.numbers("points"));
    assertArrayEquals(new double[] {0, 1, 1}, run.numbers("refused"));
    assertArrayEquals(new double[] {0, 1, 1}, run.numbers("gross"));
    assertEquals(3, run.numbers("max_ulps")[0], 1e-12);
    assertTrue(run.err().contains("1 rows are left out") && run.err().contains("1.6"), run.err());
  }

  @Test
  void thePageKeepsTextAsText(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("errors.html");
    Run.withInput(RESULTS, "accuracy", "-", "--out", page).succeeded();
    String html = Files.readString(page);
    assertTrue(html.contains("<svg") && html.contains("&lt;b&gt;far"));
    assertFalse(html.contains("<b>far"));
  }

  @Test
  void aGivenReferenceKeepsItsExtraDigits() {
    String file = "a,b,z,mine,exact\n1,2,3,1.5,1.500000000000000055511151231\n";
    Run run = Run.withInput(file, "accuracy", "-", "--value", "mine", "--reference", "exact");
    assertEquals(0.25, run.numbers("max_ulps")[0], 1e-9);
  }

  @Test
  void aSeededGridRoundTripsThroughTheKummerCommand() {
    String grid = Run.of("accuracy", "--grid", 20, "--region", "small,zeros").succeeded().out();
    assertEquals(grid, Run.of("accuracy", "--grid", 20, "--region", "small,zeros").out());
    assertNotEquals(
        grid, Run.of("accuracy", "--grid", 20, "--region", "small,zeros", "--seed", 2).out());
    Run run = Run.withInput(Run.withInput(grid, "kummer", "-").out(), "accuracy", "-");
    assertEquals(40, run.numbers("points")[0]);
    assertTrue(run.numbers("max_ulps")[0] <= 4);
  }

  @Test
  void badInputIsNamed() {
    Run.of("accuracy").refused("RESULTS.csv", "--grid");
    Run.of("accuracy", "--grid", 0).refused("--grid 0");
    Run.withInput("a,b,z\n1,2,3\n", "accuracy", "-").refused("value");
    Run.withInput("a,b,z,value\n1,0,3,1\n", "accuracy", "-").refused("no row can be scored");
  }
}
