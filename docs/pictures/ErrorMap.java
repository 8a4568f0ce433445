import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.cli.report.HeatMap;
import org.creditkernel.special.Kummer;

/**
 * Prints the errors of Kummer's function and of GSL's as one heat map, from the output of
 * peer_values for the medium region. The accuracy command scales the colours of each map to its own
 * errors, so two of its maps cannot be compared at a glance.
 */
final class ErrorMap {
  private static final int ROWS = 10;
  private static final int COLUMNS = 6;
  private static final int LARGEST_A = 100;
  private static final int LARGEST_Z = 300;

  /** An error of this many ulps leaves no correct digit. */
  private static final double ALL_DIGITS = 1e16;

  public static void main(String[] files) throws IOException {
    double[][] worst = new double[ROWS][2 * COLUMNS + 1];
    for (double[] row : worst) {
      row[COLUMNS] = Double.NaN;
    }
    List<String> lines = Files.readAllLines(Path.of(files[0]));
    List<String> header = Arrays.asList(lines.get(0).split(","));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      double a = Double.parseDouble(cells[header.indexOf("a")]);
      double b = Double.parseDouble(cells[header.indexOf("b")]);
      double z = Double.parseDouble(cells[header.indexOf("z")]);
      double gsl = Double.parseDouble(cells[header.indexOf("gsl")]);
      BigDecimal truth = new BigDecimal(cells[header.indexOf("m")]);
      double[] row = worst[bin(-a, LARGEST_A, ROWS)];
      int left = bin(z, LARGEST_Z, COLUMNS);
      int right = left + COLUMNS + 1;
      row[left] = Math.max(row[left], ulps(Kummer.m(a, b, z), truth));
      row[right] = Math.max(row[right], ulps(gsl, truth));
    }
    List<String> as = centres(-LARGEST_A, ROWS);
    List<String> zs = new ArrayList<>(centres(LARGEST_Z, COLUMNS));
    zs.add("");
    zs.addAll(centres(LARGEST_Z, COLUMNS));
    String title =
        "Largest error of M(a, b, z) in ulps: creditkernel on the left, GSL on the right";
    System.out.print(
        HeatMap.of(title, as, zs, worst).xLabel("z").yLabel("a").logarithmic().wide().toSvg());
  }

  private static int bin(double x, int largest, int bins) {
    return Math.min(bins - 1, (int) ((x + largest) / (2 * largest) * bins));
  }

  private static List<String> centres(int last, int bins) {
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < bins; i++) {
      labels.add(Integer.toString(last * (2 * i + 1 - bins) / bins));
    }
    return labels;
  }

  private static double ulps(double value, BigDecimal truth) {
    if (!Double.isFinite(value)) {
      return ALL_DIGITS;
    }
    BigDecimal error = new BigDecimal(value).subtract(truth, MathContext.DECIMAL64).abs();
    return Math.min(ALL_DIGITS, error.doubleValue() / Math.ulp(truth.doubleValue()));
  }
}
