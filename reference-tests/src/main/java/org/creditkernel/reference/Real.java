package org.creditkernel.reference;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/**
 * An Apfloat with a fixed number of digits, so that formulas read as they are printed. A result has
 * as many digits as the wider operand: a formula that cancels is simply given more.
 */
public final class Real {
  /** The digits of a number unless more are asked for. */
  public static final int DIGITS = 45;

  public static final Real ZERO = of(0);
  public static final Real ONE = of(1);

  private static final MathContext IN_TABLES = new MathContext(21);

  private final Apfloat value;
  private final int digits;

  private Real(Apfloat value, int digits) {
    this.value = value.signum() == 0 ? Apfloat.ZERO : value.precision(digits);
    this.digits = digits;
  }

  /** Returns the value of this double, not of the decimal that it prints as. */
  public static Real of(double x) {
    return of(x, DIGITS);
  }

  /** Returns the value of this double, to this many digits. */
  public static Real of(double x, int digits) {
    boolean whole = x == Math.rint(x) && Math.abs(x) < 1e15;
    return new Real(whole ? new Apfloat((long) x) : new Apfloat(new BigDecimal(x)), digits);
  }

  public Real withDigits(int count) {
    return new Real(value, count);
  }

  public Real plus(Real other) {
    int wider = Math.max(digits, other.digits);
    return new Real(at(wider).add(other.at(wider)), wider);
  }

  public Real plus(double other) {
    return plus(of(other, digits));
  }

  public Real minus(Real other) {
    return plus(other.negate());
  }

  public Real minus(double other) {
    return plus(-other);
  }

  public Real times(Real other) {
    int wider = Math.max(digits, other.digits);
    return new Real(at(wider).multiply(other.at(wider)), wider);
  }

  public Real times(double other) {
    return times(of(other, digits));
  }

  public Real over(Real other) {
    int wider = Math.max(digits, other.digits);
    return new Real(at(wider).divide(other.at(wider)), wider);
  }

  public Real over(double other) {
    return over(of(other, digits));
  }

  public Real negate() {
    return new Real(value.negate(), digits);
  }

  public Real squared() {
    return times(this);
  }

  public Real sqrt() {
    return new Real(ApfloatMath.sqrt(value), digits);
  }

  public Real exp() {
    return new Real(isNegligibleBeside(ONE) ? Apfloat.ONE : ApfloatMath.exp(value), digits);
  }

  public Real log() {
    return new Real(ApfloatMath.log(value), digits);
  }

  public Real gamma() {
    return new Real(ApfloatMath.gamma(value), digits);
  }

  public Real cos() {
    return new Real(ApfloatMath.cos(value), digits);
  }

  public Real sin() {
    return new Real(ApfloatMath.sin(value), digits);
  }

  public int signum() {
    return value.signum();
  }

  /** Returns whether adding this to the other would not change it. */
  public boolean isNegligibleBeside(Real other) {
    return signum() == 0 || (other.signum() != 0 && value.scale() < other.value.scale() - digits);
  }

  public double toDouble() {
    return value.doubleValue();
  }

  /** Returns 21 digits, or 0 for a number far below the range of doubles. */
  @Override
  public String toString() {
    if (signum() == 0 || value.scale() < -400) {
      return "0";
    }
    return new BigDecimal(value.toString()).round(IN_TABLES).stripTrailingZeros().toString();
  }

  private Apfloat at(int count) {
    return count == digits || signum() == 0 ? value : value.precision(count);
  }
}
