package org.creditkernel.reference.expm;

import java.util.Random;
import java.util.stream.Stream;
import org.creditkernel.matrix.MatrixExponential;
import org.creditkernel.matrix.MatrixLogarithm;
import org.creditkernel.reference.ErrorTally;
import org.creditkernel.reference.Real;
import org.creditkernel.reference.RealMatrix;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded hard matrices against 100 digits. The property {@code matrix.draws} asks for more. */
class MatrixPropertiesTest {
  private static final int DRAWS = Integer.getInteger("matrix.draws", 12);
  private static final int DIGITS = 100;

  @ParameterizedTest
  @EnumSource(HardFamily.class)
  void theExponentialIsRightAloneInABatchAndAtATime(HardFamily family) {
    Random random = new Random(family.name().hashCode());
    ErrorTally errors = new ErrorTally("exp " + family);
    for (int draw = 0; draw < DRAWS; draw++) {
      int order = 2 + draw % 6;
      DMatrixRMaj a = family.draw(order, random);
      MatrixExponential workspace = new MatrixExponential(order);
      RealMatrix wanted = wide(a).exp(DIGITS);
      errors.add(error(family, MatrixExponential.of(a), wanted), "draw " + draw);

      DMatrixRMaj[] batch = {family.draw(order, random), a.copy()};
      workspace.expEach(batch, batch);
      errors.add(error(family, batch[1], wanted), "draw " + draw + " in a batch");

      double[] times = {random.nextDouble(), 1};
      workspace.expAt(a, times, batch);
      RealMatrix earlier = wide(a).times(Real.of(times[0], DIGITS)).exp(DIGITS);
      errors.add(error(family, batch[0], earlier), "draw " + draw + " at " + times[0]);
      errors.add(error(family, batch[1], wanted), "draw " + draw + " at 1");
    }
    errors.assertWithin(1e-13, 1e-14);
  }

  @ParameterizedTest
  @EnumSource(HardFamily.class)
  void theLogarithmIsRight(HardFamily family) {
    Random random = new Random(family.name().hashCode());
    ErrorTally errors = new ErrorTally("log " + family);
    for (int draw = 0; draw < DRAWS / 2; draw++) {
      DMatrixRMaj a = family.drawWithLogarithm(2 + draw % 5, random);
      RealMatrix wanted = log(wide(a));
      MatrixLogarithm.log(a, a);
      errors.add(errorInNorm(a, wanted), "draw " + draw);
    }
    errors.assertWithin(1e-13, 1e-14);
  }

  private static RealMatrix wide(DMatrixRMaj a) {
    return RealMatrix.of(a.numRows, (i, j) -> Real.of(a.get(i, j), DIGITS));
  }

  /** Roots by Denman and Beavers's coupled iteration, and then Mercator's series. */
  private static RealMatrix log(RealMatrix a) {
    int roots = 6;
    RealMatrix identity = RealMatrix.of(a.order(), (i, j) -> Real.of(i.equals(j) ? 1 : 0, DIGITS));
    Real half = Real.of(0.5, DIGITS);
    RealMatrix root = a;
    for (int done = 0; done < roots; done++) {
      RealMatrix inverseRoot = identity;
      for (int step = 0; step < (done < 2 ? 16 : 9); step++) {
        RealMatrix next = sum(root, inverseRoot.inverse().matrix()).times(half);
        inverseRoot = sum(inverseRoot, root.inverse().matrix()).times(half);
        root = next;
      }
    }
    RealMatrix gap = sum(identity, root.times(Real.ONE.negate()));
    RealMatrix series = identity.times(Real.ZERO);
    for (int k = 60; k > 0; k--) {
      series = gap.times(sum(series, identity.times(Real.of(1, DIGITS).over(k))));
    }
    return series.times(Real.of(-(1 << roots)));
  }

  private static RealMatrix sum(RealMatrix a, RealMatrix b) {
    return RealMatrix.of(a.order(), (i, j) -> a.get(i, j).plus(b.get(i, j)));
  }

  private static double error(HardFamily family, DMatrixRMaj got, RealMatrix wanted) {
    if (family != HardFamily.GENERATOR) {
      return errorInNorm(got, wanted);
    }
    return Stream.iterate(0, at -> at < got.data.length, at -> at + 1)
        .mapToDouble(
            at -> {
              Real entry = wanted.get(at / got.numRows, at % got.numRows);
              return Math.abs(entry.minus(got.data[at]).toDouble())
                  / Math.max(entry.toDouble(), 1e-250);
            })
        .max()
        .orElseThrow();
  }

  private static double errorInNorm(DMatrixRMaj got, RealMatrix wanted) {
    double error = 0;
    double norm = 0;
    for (int i = 0; i < got.numRows; i++) {
      for (int j = 0; j < got.numRows; j++) {
        error = Math.hypot(error, wanted.get(i, j).minus(got.get(i, j)).toDouble());
        norm = Math.hypot(norm, wanted.get(i, j).toDouble());
      }
    }
    return error / norm;
  }
}
