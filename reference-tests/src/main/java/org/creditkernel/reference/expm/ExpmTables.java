package org.creditkernel.reference.expm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.creditkernel.reference.Real;
import org.creditkernel.reference.RealMatrix;

/** The tables of exponentials: one for each region, with a matrix and its exponential a row. */
public final class ExpmTables {
  private static final int[] ORDERS = {2, 3, 4, 6, 9};

  /** The largest norm takes 150 squarings, which can cost 45 digits, and non-normality 30 more. */
  private static final int DIGITS = 120;

  private ExpmTables() {}

  /** Returns the names of the regions. */
  public static List<String> regions() {
    return Arrays.stream(Family.values()).map(Family::region).toList();
  }

  /** Returns the lines of one region's table. A matrix is its entries by rows, between spaces. */
  public static List<String> lines(String region) {
    Family family =
        Arrays.stream(Family.values())
            .filter(each -> each.region().equals(region))
            .findAny()
            .orElseThrow();
    Random random = new Random(region.hashCode());
    List<String> lines = new ArrayList<>(List.of("size,matrix,exponential"));
    for (double size : family.sizes()) {
      for (int order : ORDERS) {
        lines.add(size + "," + row(family.draw(order, size, random)));
      }
    }
    return lines;
  }

  private static String row(double[][] a) {
    RealMatrix exponential =
        RealMatrix.of(a.length, (i, j) -> Real.of(a[i][j], DIGITS)).exp(DIGITS);
    StringJoiner given = new StringJoiner(" ");
    StringJoiner found = new StringJoiner(" ");
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        given.add(Double.toString(a[i][j]));
        found.add(exponential.get(i, j).toString());
      }
    }
    return given + "," + found;
  }
}
