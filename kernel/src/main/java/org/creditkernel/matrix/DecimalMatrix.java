package org.creditkernel.matrix;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * A working matrix of any precision, with a range in which no step overflows unless the result
 * does. It is the last resort, and a thousand times slower than doubles.
 */
final class DecimalMatrix extends WorkingMatrix<DecimalMatrix> {
  /** The first precision to try. Each further one has twice the digits. */
  static final int FEWEST_DIGITS = 64;

  private static final int MOST_DIGITS = 4096;

  /** The most multiply-adds of few digits that one try may take, which is under a minute. */
  private static final double MOST_WORK = 2e8;

  /** From about so many digits, the cost of a multiply-add grows as their square. */
  private static final double CHEAP_DIGITS = 128;

  private static final int LEAST_EXPONENT = -(1 << 21);
  private static final double BITS_PER_DIGIT = 3.321928094887362;
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final BigDecimal[][] rows;
  private final MathContext context;
  private final BigDecimal shake;

  DecimalMatrix(int order, int digits) {
    super(order);
    context = new MathContext(digits);
    rows = new BigDecimal[order][order];
    shake = powerOfTwo(SHAKE_BITS - bits());
    clear();
  }

  /** Returns whether so many products are within the limits of precision and of work. */
  static boolean isAffordable(int order, int digits, int products) {
    double length = digits / CHEAP_DIGITS;
    return digits <= MOST_DIGITS
        && (1 + length * length) * products * order * order * order <= MOST_WORK;
  }

  @Override
  DecimalMatrix blank() {
    return new DecimalMatrix(order, context.getPrecision());
  }

  @Override
  int bits() {
    return (int) ((context.getPrecision() - 1) * BITS_PER_DIGIT);
  }

  @Override
  int leastExponent() {
    return LEAST_EXPONENT;
  }

  private BigDecimal powerOfTwo(int exponent) {
    return (exponent < 0 ? HALF : TWO).pow(Math.abs(exponent), context);
  }

  @Override
  void set(int i, int j, double x, double y, int exponent) {
    BigDecimal product = new BigDecimal(x).multiply(new BigDecimal(y));
    rows[i][j] = product.multiply(powerOfTwo(exponent), context);
  }

  @Override
  double get(int i, int j, int exponent) {
    return rows[i][j].multiply(powerOfTwo(exponent), MathContext.DECIMAL128).doubleValue();
  }

  @Override
  int exponent(int i, int j) {
    BigDecimal entry = rows[i][j];
    if (entry.signum() == 0) {
      return ZERO;
    }
    double exponent = entry.unscaledValue().bitLength() - 1 - entry.scale() * BITS_PER_DIGIT;
    return exponent > -LEAST_EXPONENT ? NOT_FINITE : (int) Math.round(exponent);
  }

  @Override
  void clear() {
    for (BigDecimal[] row : rows) {
      Arrays.fill(row, BigDecimal.ZERO);
    }
  }

  @Override
  void setProduct(DecimalMatrix a, DecimalMatrix b) {
    clear();
    for (int i = 0; i < order; i++) {
      for (int k = 0; k < order; k++) {
        addScaled(a.rows[i][k], b.rows[k], rows[i]);
      }
      // A mode that decays would soon leave even the range of a BigDecimal.
      for (int j = 0; j < order; j++) {
        rows[i][j] = exponent(i, j) < LEAST_EXPONENT ? BigDecimal.ZERO : rows[i][j];
      }
    }
  }

  private void addScaled(BigDecimal weight, BigDecimal[] x, BigDecimal[] sums) {
    for (int j = 0; weight.signum() != 0 && j < order; j++) {
      if (x[j].signum() != 0) {
        sums[j] = sum(sums[j], weight.multiply(x[j]));
      }
    }
  }

  /** Adding a zero would pad the other term with digits, as far as the zero's scale. */
  private BigDecimal sum(BigDecimal x, BigDecimal y) {
    if (y.signum() == 0) {
      return x;
    }
    return x.signum() == 0 ? y.round(context) : x.add(y, context);
  }

  @Override
  void add(double weight, DecimalMatrix x) {
    BigDecimal exact = new BigDecimal(weight);
    for (int i = 0; i < order; i++) {
      addScaled(exact, x.rows[i], rows[i]);
    }
  }

  @Override
  void add(int i, int j, double weight, DecimalMatrix x) {
    rows[i][j] = sum(rows[i][j], new BigDecimal(weight).multiply(x.rows[i][j]));
  }

  @Override
  void addToDiagonal(int i, double value) {
    rows[i][i] = sum(rows[i][i], new BigDecimal(value));
  }

  @Override
  void divide(double divisor) {
    for (BigDecimal[] row : rows) {
      divide(row, new BigDecimal(divisor));
    }
  }

  private void divide(BigDecimal[] row, BigDecimal divisor) {
    BigDecimal reciprocal = BigDecimal.ONE.divide(divisor, context);
    Arrays.setAll(
        row, j -> row[j].signum() == 0 ? BigDecimal.ZERO : row[j].multiply(reciprocal, context));
  }

  @Override
  void shake(int i, int j, double fraction) {
    BigDecimal change = shake.multiply(new BigDecimal(fraction), MathContext.DECIMAL64);
    rows[i][j] = sum(rows[i][j], rows[i][j].multiply(change));
  }

  @Override
  void swap(int i, int j, int otherI, int otherJ) {
    BigDecimal entry = rows[i][j];
    rows[i][j] = rows[otherI][otherJ];
    rows[otherI][otherJ] = entry;
  }

  @Override
  void exchange(int k) {
    BigDecimal pivot = rows[k][k];
    rows[k][k] = BigDecimal.ONE;
    divide(rows[k], pivot);
    for (int i = 0; i < order; i++) {
      if (i != k) {
        BigDecimal weight = rows[i][k].negate();
        rows[i][k] = BigDecimal.ZERO;
        addScaled(weight, rows[k], rows[i]);
      }
    }
  }
}
