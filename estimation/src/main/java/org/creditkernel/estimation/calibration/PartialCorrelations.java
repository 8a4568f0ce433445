package org.creditkernel.estimation.calibration;

import java.util.Arrays;
import java.util.List;
import org.creditkernel.model.FactorModel;

/**
 * Exchanges the free correlations for partial ones, given the factors before them. Any partial
 * correlations between −1 and 1 make a correlation matrix (Lewandowski, Kurowicka and Joe, 2009).
 */
final class PartialCorrelations {
  private final FactorModel template;

  /** The factors with the known ones first, since their correlations are already settled. */
  private final int[] order;

  /** The parameter that is each pair's correlation, or −1. */
  private final int[][] parameterOf;

  private final List<Parameter> parameters;

  PartialCorrelations(FactorModel template, Observations sample, List<Parameter> parameters) {
    this.template = template;
    this.parameters = parameters;
    int n = template.factors().size();
    order = new int[n];
    parameterOf = new int[n][n];
    int known = 0;
    for (int i = 0; i < n; i++) {
      Arrays.fill(parameterOf[i], -1);
      if (!sample.isHidden(i)) {
        order[known++] = i;
      }
    }
    System.arraycopy(sample.hidden, 0, order, known, sample.hidden.length);
    for (int p = 0; p < parameters.size(); p++) {
      Parameter parameter = parameters.get(p);
      if (parameter.role() == Parameter.Role.CORRELATION) {
        parameterOf[parameter.first()][parameter.second()] = p;
        parameterOf[parameter.second()][parameter.first()] = p;
      }
    }
  }

  /** Converts in place, in either direction, while it builds the matrix's Cholesky root. */
  void convert(double[] values, boolean fromPartial) {
    double[][] root = new double[order.length][order.length];
    for (int i = 0; i < order.length; i++) {
      double left = 1;
      for (int j = 0; j < i; j++) {
        double explained = 0;
        for (int k = 0; k < j; k++) {
          explained += root[i][k] * root[j][k];
        }
        double room = root[j][j] * Math.sqrt(left);
        int p = parameterOf[order[i]][order[j]];
        double correlation = p < 0 ? template.correlation(order[i], order[j]) : values[p];
        if (p >= 0 && parameters.get(p).free()) {
          values[p] = fromPartial ? explained + room * values[p] : (correlation - explained) / room;
          correlation = fromPartial ? values[p] : correlation;
        }
        root[i][j] = root[j][j] > 0 ? (correlation - explained) / root[j][j] : 0;
        left = Math.max(0, left - root[i][j] * root[i][j]);
      }
      root[i][i] = Math.sqrt(left);
    }
  }
}
