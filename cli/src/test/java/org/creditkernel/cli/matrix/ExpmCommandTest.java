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

  private static double[] numbers(String lines) {
    return Arrays.stream(lines.split("[,\n]")).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void theLogarithmUndoesIt() {
    String out = Run.withInput("1,1e9\n0,2\n", "expm", "-", "--log").succeeded().out();
    assertArrayEquals(new double[] {0, 1e9 * Math.log(2), 0, Math.log(2)}, numbers(out), 1e-6);
    Run.withInput("0,1\n1,0\n", "expm", "-", "--log").refused("negative eigenvalue");
  }

  @Test
  void timesGiveATableAndWithTheLogarithmPowers() {
    String[] table =
        Run.withInput("0,2\n0,0\n", "expm", "-", "--times", "6M,-3")
            .succeeded()
            .out()
            .split("\n", 2);
    assertEquals("time,row,1,2", table[0]);
    assertArrayEquals(
        new double[] {0.5, 1, 1, 1, 0.5, 2, 0, 1, -3, 1, 1, -6, -3, 2, 0, 1}, numbers(table[1]));
    table =
        Run.withInput("9\n", "expm", "-", "--log", "--times", "0.5")
            .succeeded()
            .out()
            .split("\n", 2);
    assertArrayEquals(new double[] {0.5, 1, 3}, numbers(table[1]), 2e-15);
    Run.withInput("1\n", "expm", "-", "--times", "1,soon").refused("--times", "soon");
    Run.withInput("1\n", "expm", "-", "--times", "1,800").refused("overflows");
    Run.withInput("1,2\n", "expm", "-", "--times", "1").refused("square");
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
