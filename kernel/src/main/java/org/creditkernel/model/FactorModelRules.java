package org.creditkernel.model;

import java.util.List;
import java.util.Locale;
import org.creditkernel.internal.Checks;
import org.creditkernel.internal.Cholesky;

/** What makes a factor model valid. */
final class FactorModelRules {
  private static final double MAX_SPEED = 1e4;
  private static final double MAX_LEVEL = 1e12;
  private static final double MAX_SIGMA = 1e6;

  /** Lets a singular correlation matrix through its rounding errors. */
  private static final double PIVOT_SLACK = 1e-12;

  private FactorModelRules() {}

  static List<String> names(List<Factor> factors) {
    String[] names = new String[factors.size()];
    for (int i = 0; i < names.length; i++) {
      String name = factors.get(i).name();
      if (name.isBlank() || name.equals("constant") || name.contains("/") || name.contains("^")) {
        throw new IllegalArgumentException(
            "a factor cannot be named \""
                + name
                + "\": choose a name other than \"constant\", without / or ^");
      }
      names[i] = name;
    }
    return List.of(names);
  }

  static void parameters(Factor factor, boolean inverted) {
    within(factor, "kappa", factor.kappa(), -MAX_SPEED, MAX_SPEED);
    within(factor, "theta", factor.theta(), -MAX_LEVEL, MAX_LEVEL);
    within(factor, "sigma (the volatility)", factor.sigma(), 0, MAX_SIGMA);
    within(factor, "lambda", factor.lambda(), -MAX_SPEED, MAX_SPEED);
    within(factor, "lambda0", factor.lambda0(), -MAX_LEVEL, MAX_LEVEL);
    boolean cir = factor.process() == Diffusion.CIR;
    within(factor, "value", factor.value(), cir ? 0 : -MAX_LEVEL, MAX_LEVEL);
    double a = factor.pricingDrift();
    if (cir && a < 0) {
      throw new IllegalArgumentException(
          "the CIR factor "
              + factor.name()
              + " would turn negative: kappa*theta - lambda0 must be 0 or more, not "
              + a);
    }
    double feller = factor.sigma() * factor.sigma() / 2;
    if (inverted && !(a > feller)) {
      throw new IllegalArgumentException(
          "the term 1/"
              + factor.name()
              + " needs a factor that cannot reach zero: kappa*theta - lambda0 = "
              + a
              + " must exceed sigma^2/2 = "
              + feller);
    }
    if (inverted && factor.value() < InverseTerm.LEAST_VALUE) {
      throw new IllegalArgumentException(
          "the term 1/"
              + factor.name()
              + " needs a value above zero (1e-100 or more), not "
              + factor.value());
    }
  }

  private static void within(
      Factor factor, String parameter, double value, double low, double high) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException(
          parameter + " of factor " + factor.name() + " is NaN or was not set");
    }
    if (value < low || value > high) {
      Checks.between(parameter + " of factor " + factor.name(), value, low, high);
    }
  }

  static double[][] correlationMatrix(
      List<Factor> factors, List<String> names, List<Correlation> correlations) {
    double[][] matrix = new double[factors.size()][factors.size()];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] = 1;
    }
    for (Correlation correlation : correlations) {
      int i = position(names, correlation.first());
      int j = position(names, correlation.second());
      Diffusion process = factors.get(i).process();
      if (i == j || process == Diffusion.CIR || process != factors.get(j).process()) {
        throw new IllegalArgumentException(
            "a correlation joins two vasicek or two quadratic factors, not "
                + describe(factors.get(i))
                + " and "
                + describe(factors.get(j)));
      }
      if (!(Math.abs(correlation.value()) <= 1)) {
        Checks.between(
            "the correlation of " + names.get(i) + " and " + names.get(j),
            correlation.value(),
            -1,
            1);
      }
      matrix[i][j] = correlation.value();
      matrix[j][i] = correlation.value();
    }
    requireSemiDefinite(matrix, names);
    return matrix;
  }

  private static int position(List<String> names, String name) {
    int position = names.indexOf(name);
    if (position < 0) {
      throw new IllegalArgumentException(
          "a correlation names the unknown factor \""
              + name
              + "\"; the factors are "
              + String.join(", ", names));
    }
    return position;
  }

  private static String describe(Factor factor) {
    return factor.name() + " (" + factor.process().name().toLowerCase(Locale.ROOT) + ")";
  }

  /** The first pivot that is not positive names the factors at fault. */
  private static void requireSemiDefinite(double[][] matrix, List<String> names) {
    int n = matrix.length;
    double[] root = new double[n * n];
    for (int i = 0; i < n; i++) {
      System.arraycopy(matrix[i], 0, root, i * n, n);
      root[i * n + i] += PIVOT_SLACK;
    }
    int fault = Cholesky.factorise(n, root, 0, root);
    if (fault >= 0) {
      throw new IllegalArgumentException(
          "the correlations among "
              + String.join(", ", names.subList(0, fault + 1))
              + " form no correlation matrix (it is not positive semi-definite); make those of "
              + names.get(fault)
              + " smaller");
    }
  }
}
