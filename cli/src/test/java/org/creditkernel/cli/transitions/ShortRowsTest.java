package org.creditkernel.cli.transitions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;

class ShortRowsTest {
  private static final String SHORT = ",A,B,D\nA,88.1,6.2,0.1\nB,4.0,83.3,5.1\nD,0,0,93.96\n";

  @Test
  void anOmittedColumnOfWithdrawnRatingsIsAsIfItWereThere() {
    Run.withInput(SHORT, "ratings", "-").refused("withdrawn", "--withdrawn-omitted");
    Run full = Run.withInput(",A,B,D,NR\nA,88.1,6.2,0.1,5.6\nB,4.0,83.3,5.1,7.6\n", "ratings", "-");
    Run run = Run.withInput(SHORT, "ratings", "-", "--withdrawn-omitted");
    for (String column : List.of("A", "B", "default")) {
      assertArrayEquals(full.numbers(column), run.numbers(column), 1e-15);
    }
  }

  @Test
  void aRowThatIsOverIsStillRefused() {
    Run.withInput(",A,D\nA,99.5,8.5\n", "ratings", "-", "--withdrawn-omitted")
        .refused("sum to 1.08");
  }

  @Test
  void roundingNoiseBelowZeroIsZero() {
    String table = ",A,B,D\nA,0.9,0.1,%s\nB,0.05,0.9,0.05\nD,%<s,0,1\n";
    assertEquals(
        Run.withInput(table.formatted("0"), "ratings", "-").succeeded().out(),
        Run.withInput(table.formatted("-1e-12"), "ratings", "-").out());
    Run.withInput(table.formatted("-1e-4"), "ratings", "-").refused("standard input");
  }
}
