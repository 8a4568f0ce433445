package org.example;

import org.creditkernel.instrument.Cds;
import org.creditkernel.matrix.MatrixExponential;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Pricer;
import org.creditkernel.simd.Backend;
import org.ejml.data.DMatrixRMaj;

/** Prices a CDS. The argument is {@code vector} if the JVM was given the vector module. */
public final class PriceCds {
  private PriceCds() {}

  public static void main(String[] arguments) {
    FactorModel flat = FactorModel.builder().hazard("constant", 0.02).build();
    double triangle = Pricer.parSpread(flat, Cds.of(5, 0.01, 0.4));
    require(Math.abs(triangle - 0.02 * 0.6) < 1e-12, "the spread is not hazard times loss");

    double e = MatrixExponential.of(new DMatrixRMaj(new double[][] {{1}})).get(0, 0);
    require(Math.abs(e - Math.E) < 1e-15, "the exponential of 1 is not e");

    boolean sawModule = !Backend.reason().contains("without --add-modules");
    require(sawModule == arguments[0].equals("vector"), Backend.reason());

    FactorModel model =
        FactorModel.builder()
            .factor(Factor.cir("x").kappa(0.13).theta(23.77).sigma(1.3).value(18))
            .factor(Factor.quadratic("z").kappa(0.5).theta(0.02).sigma(0.1).value(0.1))
            .rate("1/x", 1)
            .hazard("1/x", 0.002)
            .hazard("z^2", 1)
            .build();
    System.out.printf(
        "%s on Java %d, %s, %s%n",
        Pricer.parSpread(model, Cds.of(5, 0.01, 0.4)),
        Runtime.version().feature(),
        Pricer.class.getModule().isNamed() ? "module path" : "class path",
        Backend.name());
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }
}
