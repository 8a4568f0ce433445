package org.creditkernel.cli.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;

class ExpmCommandTest {
  private static Run expm(String matrix) {
    return Run.withInput(matrix, "expm", "-");
  }

  @Test
  void aSkewMatrixGivesARotation() {
    String out = expm("0,-0.5\n0.5,0\n").succeeded().out();
    assertArrayEquals(
        new double[] {Math.cos(0.5), -Math.sin(0.5), Math.sin(0.5), Math.cos(0.5)},
        Arrays.stream(out.split("[,\n]")).mapToDouble(Double::parseDouble).toArray(),
        1e-15);
    assertEquals(out, expm("Rotation\r\n\r\n0;-0,5;\r\n0,5;0;\r\n").out());
    assertEquals(out, expm("  0.0  -0.5\n  0.5   0.0\n").out());
  }

  @Test
  void whatIsNoSquareOfNumbersIsRefused() {
    expm("1,2\n").refused("standard input", "square");
    expm("1,2\n3\n").refused("row 2");
    expm("1,NaN\n3,4\n").refused("row 1, column 2", "NaN");
    expm("1000\n").refused("overflow");
    expm("0,".repeat(1001)).refused("limit of 1000");
    expm("").refused("no numbers");
  }
}
