package org.creditkernel.reference.kummer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.creditkernel.reference.ErrorTally;
import org.creditkernel.special.Kummer;

/** Checks every form of M on rows of a,b,z,m,log_abs_m and, if present, regularized,derivative. */
final class TableCheck {
  /** 4 ulps of a number just above a power of 2. */
  static final double AIM = 0x1p-50;

  static final double PROMISE = 1e-14;

  private static final double RMS = 0x1p-52;

  private TableCheck() {}

  /** Asserts that every relative error is within the limit, and returns a hash of all results. */
  static int check(String name, List<String> lines, double limit) {
    List<String[]> rows = lines.stream().map(line -> line.split(",", -1)).toList();
    double[] as = column(rows, 0);
    double[] bs = column(rows, 1);
    double[] zs = column(rows, 2);
    double[] batch = new double[rows.size()];
    double[] prepared = new double[rows.size()];
    Kummer.m(as, bs, zs, batch);
    ErrorTally single = new ErrorTally(name + ", single");
    ErrorTally arrays = new ErrorTally(name + ", arrays");
    ErrorTally pieces = new ErrorTally(name + ", prepared");
    ErrorTally others = new ErrorTally(name + ", log, regularized and derivative");
    for (int i = 0; i < rows.size(); i++) {
      String[] row = rows.get(i);
      double a = as[i];
      double b = bs[i];
      double z = zs[i];
      String where = row[0] + ", " + row[1] + ", " + row[2];
      double[] one = {z};
      Kummer.of(a, b).m(one, one);
      prepared[i] = one[0];
      single.add(error(Kummer.m(a, b, z), row[3], Double.MIN_NORMAL), where);
      arrays.add(error(batch[i], row[3], Double.MIN_NORMAL), where);
      pieces.add(error(prepared[i], row[3], Double.MIN_NORMAL), where);
      String log = row[4].replace("-inf", "-Infinity");
      others.add(error(Kummer.logAbsM(a, b, z), log, 1), "log at " + where);
      double sign = log.equals("-Infinity") ? 0 : row[3].startsWith("-") ? -1 : 1;
      assertEquals(sign, Kummer.sign(a, b, z), where);
      if (row.length > 5) {
        others.add(error(Kummer.regularized(a, b, z), row[5], Double.MIN_NORMAL), "reg. " + where);
        others.add(error(Kummer.derivative(a, b, z), row[6], Double.MIN_NORMAL), "slope " + where);
      }
    }
    for (ErrorTally tally : List.of(single, arrays, pieces, others)) {
      tally.assertWithin(limit, RMS);
    }
    return Arrays.deepHashCode(new double[][] {batch, prepared});
  }

  /** The error relative to the wanted value, or to the floor if that is larger. */
  static double error(double got, String wanted, double floor) {
    double rounded = Double.parseDouble(wanted);
    if (Double.isInfinite(rounded)) {
      return got == rounded ? 0 : Double.POSITIVE_INFINITY;
    }
    double difference = rounded == 0 ? got : ErrorTally.difference(got, wanted);
    return Math.abs(difference) / Math.max(Math.abs(rounded), floor);
  }

  private static double[] column(List<String[]> rows, int index) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
  }
}
