package org.creditkernel.reference.kummer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** For each region: seeded points with M, log |M|, M/Γ(b) and ∂M/∂z. */
public final class KummerTables {
  private static final int POINTS = 40;
  private static final int DIGITS = 60;
  private static final int KEPT = 22;

  private KummerTables() {}

  /** Returns the names of the regions. */
  public static List<String> regions() {
    return List.of("small-a", "small", "medium", "large", "near-whole", "far");
  }

  /** Returns the lines of one region's table. */
  public static List<String> lines(String region) {
    Random random = new Random(region.hashCode());
    List<String> lines = new ArrayList<>(List.of("a,b,z,m,log_abs_m,regularized,derivative"));
    for (int i = 0; i < POINTS; i++) {
      double u = 2 * random.nextDouble() - 1;
      double v = 2 * random.nextDouble() - 1;
      double w = 2 * random.nextDouble() - 1;
      lines.add(
          switch (region) {
            case "small-a" -> row(grow(u, 7) / 7, 3 + grow(v, 1e3), -grow(w, 1e3));
            case "small" -> row(10 * u, 10 * v, 50 * w);
            case "medium" -> row(100 * u, 100 * v, 300 * w);
            case "large" -> row(600 * u, 600 * v, Math.signum(w) * grow(w, 1e3));
            case "near-whole" ->
                row(Math.rint(30 * u) + 1e-11 * v, Math.rint(30 * v) + 1e-9, 90 * w);
            case "far" -> row(9 * u, 9 * v, Math.signum(w) * 500 * grow(w, 1e9));
            default -> throw new IllegalArgumentException("unknown region " + region);
          });
    }
    return lines;
  }

  private static double grow(double u, double to) {
    return StrictMath.pow(to, Math.abs(u));
  }

  private static String row(double aValue, double bValue, double zValue) {
    Apfloat a = wide(aValue);
    Apfloat b = wide(bValue);
    Apfloat z = wide(zValue);
    Apfloat m = ApfloatMath.hypergeometric1F1(a, b, z);
    Apfloat next = ApfloatMath.hypergeometric1F1(a.add(Apfloat.ONE), b.add(Apfloat.ONE), z);
    return String.join(
        ",",
        aValue + "," + bValue + "," + zValue,
        text(m),
        text(ApfloatMath.log(ApfloatMath.abs(m))),
        text(m.divide(ApfloatMath.gamma(b))),
        text(next.multiply(a).divide(b)));
  }

  private static Apfloat wide(double x) {
    return new Apfloat(new BigDecimal(x), DIGITS);
  }

  private static String text(Apfloat x) {
    if (x.precision() < KEPT) {
      throw new IllegalStateException("too few digits are left in " + x);
    }
    return x.precision(KEPT).toString();
  }
}
