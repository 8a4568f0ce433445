package org.creditkernel.simd.internal;

/** Multiply-add and the exact product, at ordinary speed with or without hardware FMA. */
public final class Arithmetic {
  /** 2^27 + 1 splits a double into two halves whose products are exact (Dekker, 1971). */
  private static final double SPLITTER = 0x1p27 + 1;

  private static final double LARGEST_TO_SPLIT = 0x1p995;

  private Arithmetic() {}

  /**
   * Returns a·b + c: rounded once with hardware FMA, and twice without. Where the single rounding
   * is the point, use {@link #productError}.
   */
  public static double fma(double a, double b, double c) {
    return Platform.HAS_FMA ? Math.fma(a, b, c) : a * b + c;
  }

  /** Returns a·b − product exactly, where product is the rounded a·b and nothing underflows. */
  public static double productError(double a, double b, double product) {
    return Platform.HAS_FMA ? Math.fma(a, b, -product) : dekker(a, b, product);
  }

  /** Returns a + b − sum exactly, where sum is the rounded a + b (Knuth's two-sum). */
  public static double sumError(double a, double b, double sum) {
    double bPart = sum - a;
    return (a - (sum - bPart)) + (b - bPart);
  }

  /** Returns the larger of two numbers that are not negative, with no branch. */
  public static double larger(double x, double y) {
    long xBits = Double.doubleToRawLongBits(x);
    long excess = Double.doubleToRawLongBits(y) - xBits;
    return Double.longBitsToDouble(xBits + (excess & ~(excess >> 63)));
  }

  /** Returns n − quotient·d, for a quotient within a few ulps of n/d. */
  public static double remainder(double n, double quotient, double d) {
    if (Platform.HAS_FMA) {
      return Math.fma(-quotient, d, n);
    }
    double product = quotient * d;
    return (n - product) - dekker(quotient, d, product);
  }

  /** Returns Σ c[k]·x^k over all the coefficients. */
  public static double polynomial(double[] c, double x) {
    return polynomial(c, c.length, x);
  }

  /** The even and the odd terms are two chains, which halves the latency of Horner's rule. */
  static double polynomial(double[] c, int terms, double x) {
    double square = x * x;
    double odd = 0;
    double even = terms % 2 == 0 ? 0 : c[terms - 1];
    for (int k = (terms & -2) - 2; k >= 0; k -= 2) {
      odd = fma(odd, square, c[k + 1]);
      even = fma(even, square, c[k]);
    }
    return fma(odd, x, even);
  }

  /** Returns Σ c[k]·x^k over 12 coefficients by Estrin's scheme, whose chain is the shortest. */
  public static double estrin(double[] c, double x) {
    double square = x * x;
    double fourth = square * square;
    double low = fma(fma(c[3], x, c[2]), square, fma(c[1], x, c[0]));
    double middle = fma(fma(c[7], x, c[6]), square, fma(c[5], x, c[4]));
    double high = fma(fma(c[11], x, c[10]), square, fma(c[9], x, c[8]));
    return fma(fma(high, fourth, middle), fourth, low);
  }

  static double dekker(double a, double b, double product) {
    if (Math.abs(a) > LARGEST_TO_SPLIT) {
      return splitProduct(a * 0x1p-54, b, product * 0x1p-54) * 0x1p54;
    }
    if (Math.abs(b) > LARGEST_TO_SPLIT || Math.abs(product) > LARGEST_TO_SPLIT) {
      return splitProduct(a, b * 0x1p-54, product * 0x1p-54) * 0x1p54;
    }
    return splitProduct(a, b, product);
  }

  private static double splitProduct(double a, double b, double product) {
    double aHigh = highHalf(a);
    double bHigh = highHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return ((aHigh * bHigh - product) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
  }

  private static double highHalf(double x) {
    double spread = SPLITTER * x;
    return spread - (spread - x);
  }
}
