package org.creditkernel.cli.accuracy;

import java.util.Locale;
import java.util.Random;
import org.creditkernel.special.Kummer;

/** Families of points. The first five are sizes; the others crowd where methods break. */
public enum Region {
  /**
   * The bond sample: a from 0.008 to 8, b − a from 2.2 to 5,002 and z from −0.01 to −1e6, as
   * inverse-CIR bond prices need. It is a part of the bond region of {@link Kummer}.
   */
  BOND,
  /** |a|, |b| ≤ 10 and |z| ≤ 50. */
  SMALL,
  /** |a|, |b| ≤ 100 and |z| ≤ 300. */
  MEDIUM,
  /** |a|, |b| from 10 and |z| from 1, up to 1e4. */
  LARGE,
  /** |a|, |b| from 100 to 1e7, and |z| from 1e-3 to 1e3. */
  HUGE,
  /** |z| from 100 to 1e308. */
  FAR,
  /** One of a, b and b − a is whole or nearly so. */
  WHOLE,
  /** One or two of a, b and z are as small as 1e-320. */
  TINY,
  /** |z| is within a few √|b| of |b|. */
  DIAGONAL,
  /** z is near a turning point, or where the kernel changes its method. */
  BORDERS,
  /** z is between one ulp and 1e-6 of a zero of M. */
  ZEROS;

  /** Returns the name in files and options. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns this region's generator for a seed, which is mixed so that near seeds differ. */
  public Random generator(long seed) {
    return new Random(((seed * 0x9E3779B97F4A7C15L) >>> 16) ^ label().hashCode());
  }

  /** Draws a point that is not a pole. The same generator gives the same points on every JVM. */
  public KummerPoint draw(Random random) {
    KummerPoint point = candidate(random);
    return point.isPole() ? new KummerPoint(point.a(), point.b() + 0.5, point.z()) : point;
  }

  private KummerPoint candidate(Random r) {
    return switch (this) {
      case BOND -> {
        double a = spread(r, 0.008, 8);
        yield new KummerPoint(a, a + 2 + spread(r, 0.2, 5e3), -spread(r, 0.01, 1e6));
      }
      case SMALL -> new KummerPoint(within(r, 10), within(r, 10), within(r, 50));
      case MEDIUM -> new KummerPoint(within(r, 100), within(r, 100), within(r, 300));
      case LARGE -> new KummerPoint(signed(r, 10, 1e4), signed(r, 10, 1e4), signed(r, 1, 1e4));
      case HUGE -> new KummerPoint(signed(r, 100, 1e7), signed(r, 100, 1e7), signed(r, 1e-3, 1e3));
      case FAR ->
          new KummerPoint(
              signed(r, 0.01, 300),
              signed(r, 0.01, 300),
              signed(r, 100, r.nextBoolean() ? 1e6 : 1e308));
      case WHOLE -> nearWhole(r);
      case TINY -> tiny(r);
      case DIAGONAL -> {
        double b = signed(r, 1, 3e3);
        double z = b + within(r, 4) * Math.sqrt(Math.abs(b));
        yield new KummerPoint(signed(r, 0.01, 300), b, r.nextBoolean() ? z : -z);
      }
      case BORDERS -> border(r);
      case ZEROS -> nearZero(r);
    };
  }

  private static KummerPoint nearWhole(Random r) {
    double a = whole(r);
    double b = whole(r);
    double other = within(r, 60);
    double z = signed(r, 0.01, 2e3);
    return switch (r.nextInt(4)) {
      case 0 -> new KummerPoint(a, other, z);
      case 1 -> new KummerPoint(other, b, z);
      case 2 -> new KummerPoint(other + a, other, z);
      default -> new KummerPoint(a, b, z);
    };
  }

  private static double whole(Random r) {
    return Math.rint(within(r, 60)) + (r.nextInt(3) == 0 ? 0 : signed(r, 1e-16, 1e-3));
  }

  private static KummerPoint tiny(Random r) {
    double[] x = {r.nextBoolean() ? within(r, 30) : whole(r), within(r, 30), signed(r, 0.01, 2e3)};
    for (int i = 0; i < 2; i++) {
      x[r.nextInt(3)] = signed(r, r.nextBoolean() ? 1e-35 : 1e-320, 1e-5);
    }
    return new KummerPoint(x[0], x[1], x[2]);
  }

  private static KummerPoint border(Random r) {
    double a = signed(r, 0.01, 300);
    double b = signed(r, 0.1, 1e3);
    double c = Math.abs(b - a - 1);
    double root = 2 * Math.sqrt(Math.abs(a * (b - a)));
    double far = 6 + Math.sqrt(136 + Math.abs(b));
    double[] borders = {
      b - 2 * a + root,
      b - 2 * a - root,
      far * far,
      -far * far,
      c - 45 - 4 * a,
      c - Math.sqrt(c * Math.abs(100 + a * (12 + 2 * a))),
      c - 38 - 3 * a,
      c - Math.sqrt(c * Math.abs(90 + a * (15 + 1.5 * a))),
      -b / 16,
      -b / 2 - 1,
      b / 4 - 1,
      -14 * b / a
    };
    double z = borders[r.nextInt(borders.length)] * (1 + signed(r, 1e-6, 0.2));
    return new KummerPoint(a, b, Math.max(-2e4, Math.min(2e4, z)));
  }

  /** Bisects a change of sign. The kernel chooses the point here, and has no say in its value. */
  private static KummerPoint nearZero(Random r) {
    for (int attempt = 0; attempt < 1000; attempt++) {
      double size = spread(r, 2, 400);
      double a = r.nextInt(8) == 0 ? Math.rint(within(r, size)) : within(r, size);
      double b = within(r, size);
      double left = within(r, 3 * size);
      double right = left * r.nextDouble();
      double sign = Kummer.sign(a, b, left);
      if (sign * Kummer.sign(a, b, right) < 0) {
        double width = Math.abs(left) * spread(r, 1e-18, 1e-6);
        for (int i = 0; i < 70 && Math.abs(left - right) > Math.max(width, Math.ulp(left)); i++) {
          double middle = 0.5 * (left + right);
          boolean same = Kummer.sign(a, b, middle) == sign;
          left = same ? middle : left;
          right = same ? right : middle;
        }
        return new KummerPoint(a, b, left);
      }
    }
    throw new IllegalStateException("no change of sign in 1000 draws");
  }

  private static double within(Random r, double size) {
    return size * (2 * r.nextDouble() - 1);
  }

  /** Log-uniform. */
  private static double spread(Random r, double from, double to) {
    double u = r.nextDouble();
    return StrictMath.exp((1 - u) * StrictMath.log(from) + u * StrictMath.log(to));
  }

  private static double signed(Random r, double from, double to) {
    return (r.nextBoolean() ? 1 : -1) * spread(r, from, to);
  }
}
