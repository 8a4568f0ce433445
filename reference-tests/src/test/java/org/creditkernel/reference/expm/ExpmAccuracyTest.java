package org.creditkernel.reference.expm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.creditkernel.matrix.MatrixExponential;
import org.creditkernel.reference.ErrorTally;
import org.creditkernel.reference.Tables;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExpmAccuracyTest {
  static List<String> regions() {
    return ExpmTables.regions();
  }

  @ParameterizedTest
  @MethodSource("regions")
  void theErrorInTheFrobeniusNormIsWithinTheStatedBound(String region) {
    ErrorTally errors = new ErrorTally("expm " + region);
    for (String line : Tables.lines("expm", region)) {
      String[] cells = line.split(",");
      double[] entries =
          Arrays.stream(cells[1].split(" ")).mapToDouble(Double::parseDouble).toArray();
      int order = (int) Math.sqrt(entries.length);
      double[] got = MatrixExponential.of(new DMatrixRMaj(order, order, true, entries)).data;
      errors.add(relativeError(got, cells[2].split(" ")), "order " + order + ", size " + cells[0]);
    }
    errors.assertWithin(1e-13, 2e-14);
  }

  @Test
  void aTableIsWhatTheGeneratorWrites() {
    List<String> written = ExpmTables.lines("hamiltonian");
    assertEquals(written.subList(1, written.size()), Tables.lines("expm", "hamiltonian"));
  }

  private static double relativeError(double[] got, String[] wanted) {
    double error = 0;
    double norm = Double.MIN_NORMAL;
    for (int i = 0; i < got.length; i++) {
      error = Math.hypot(error, ErrorTally.difference(got[i], wanted[i]));
      norm = Math.hypot(norm, Double.parseDouble(wanted[i]));
    }
    return error / norm;
  }
}
