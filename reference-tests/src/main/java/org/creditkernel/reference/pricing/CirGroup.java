package org.creditkernel.reference.pricing;

import java.util.function.Function;
import org.creditkernel.reference.Real;

/**
 * One CIR factor with the terms l1·x + l2/x: Lemma 10.1 of Hurd and Yi (2008), with the moments k =
 * ±1 that give the hazard. In the terms of {@link CirBond}, their γ + v1 is (C + bS)/(c²S), their y
 * is x/(c²S(C + bS)), and their exponentials multiply to the CIR bond.
 */
final class CirGroup implements FactorGroup {
  private final Driver driver;
  private final int position;
  private final int digits;
  private final Real a;
  private final Real c;
  private final Real l1;
  private final Real v2;
  private final Real v3;
  private final ScaledKummer[] moments;

  CirGroup(Driver driver, int position, double loss) {
    this.driver = driver;
    this.position = position;
    digits = driver.digits();
    a = driver.a(digits);
    c = driver.c(digits);
    l1 = driver.direct().at(loss, digits);
    Real variance = c.squared();
    Real feller = a.times(2).minus(variance);
    Real l2 = driver.inverse().at(loss, digits);
    Real s = isAffine() ? feller : feller.squared().plus(l2.times(8).times(variance)).sqrt();
    v2 = s.minus(feller).over(variance.times(2));
    v3 = s.over(variance).plus(1);
    moments = new ScaledKummer[isAffine() ? 0 : 3];
    for (int i = 0; i < moments.length; i++) {
      moments[i] = new ScaledKummer(v2.minus(i - 1), v3);
    }
  }

  private boolean isAffine() {
    return driver.inverse().equals(Driver.DriverWeights.NONE);
  }

  @Override
  public Function<double[], Expectation> at(double t) {
    CirBond bond = CirBond.of(driver.b(digits), c, l1, t);
    Real spread = c.squared().times(bond.sine());
    Real scale = spread.over(bond.denominator());
    return state -> {
      Real x = Real.of(state[position], digits);
      Real y = x.over(spread.times(bond.denominator()));
      Real log = a.times(bond.area()).plus(bond.slope().times(x)).negate();
      if (isAffine()) {
        return new Expectation(log, v3.plus(y).times(scale).times(driver.direct().hazard()));
      }
      Real plain = moments[1].at(y);
      Real mean = moments[2].at(y).times(scale).over(plain);
      Real inverseMean = moments[0].at(y).over(scale).over(plain);
      return new Expectation(
          log.plus(y.log().times(v2)).plus(plain.log()),
          mean.times(driver.direct().hazard()).plus(inverseMean.times(driver.inverse().hazard())));
    };
  }
}
