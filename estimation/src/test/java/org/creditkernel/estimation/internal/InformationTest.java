package org.creditkernel.estimation.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class InformationTest {
  /** Without its middle axis this is {{4, 2}, {2, 3}}, whose inverse is {{3, −2}, {−2, 4}}/8. */
  private static final double[][] MATRIX = {{4, 9, 2}, {9, 1, 7}, {2, 7, 3}};

  private static Information frozen(boolean middle) {
    return new Information(MATRIX, i -> MATRIX[i][i], new boolean[] {false, middle, false}, 0);
  }

  @Test
  void aFrozenAxisTakesNoPart() {
    double[] gradient = {1, 100, 2};
    assertTrue(frozen(true).isDefinite());
    assertArrayEquals(new double[] {-0.125, 0, 0.75}, frozen(true).solve(gradient), 1e-15);
    assertEquals(1.375, frozen(true).variance(gradient), 1e-15);
  }

  @Test
  void aSaddleIsNotDefinite() {
    assertFalse(frozen(false).isDefinite());
  }
}
