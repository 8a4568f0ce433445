package org.creditkernel.model.rating;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * The ratings that a firm can reach, today's first, with the sub-generator Q among them. After a
 * time Λ at a scale of 1, the first row of exp(Λ·Q) sums to E[exp(−L·∫h)], for a loss L at default.
 */
final class Chain {
  /** Q, whose rows sum to minus the {@link #killing}. */
  final DMatrixRMaj subGenerator;

  /** L times each rating's default intensity. */
  final double[] killing;

  Chain(RatingGenerator generator, int today, double loss) {
    int n = generator.ratings().size();
    List<Integer> reached = new ArrayList<>(List.of(today));
    for (int i = 0; i < reached.size(); i++) {
      for (int to = 0; to < n; to++) {
        if (generator.intensity(reached.get(i), to) > 0 && !reached.contains(to)) {
          reached.add(to);
        }
      }
    }
    subGenerator = new DMatrixRMaj(reached.size(), reached.size());
    killing = new double[reached.size()];
    for (int i = 0; i < killing.length; i++) {
      killing[i] = loss * generator.intensity(reached.get(i), n);
      double leaving = killing[i];
      for (int j = 0; j < killing.length; j++) {
        if (j != i) {
          subGenerator.set(i, j, generator.intensity(reached.get(i), reached.get(j)));
          leaving += subGenerator.get(i, j);
        }
      }
      subGenerator.set(i, i, -leaving);
    }
  }

  /** Returns the largest intensity of leaving a rating. */
  double fastest() {
    double fastest = 0;
    for (int i = 0; i < killing.length; i++) {
      fastest = Math.max(fastest, -subGenerator.get(i, i));
    }
    return fastest;
  }

  /** Returns the survival probability, given exp(Λ·Q). */
  double survival(DMatrixRMaj transitions) {
    double sum = 0;
    for (int j = 0; j < killing.length; j++) {
      sum += transitions.get(0, j);
    }
    return Math.max(sum, 0);
  }

  /** Returns minus the derivative of {@link #survival} with respect to Λ. */
  double density(DMatrixRMaj transitions) {
    double sum = 0;
    for (int j = 0; j < killing.length; j++) {
      sum += transitions.get(0, j) * killing[j];
    }
    return Math.max(sum, 0);
  }
}
