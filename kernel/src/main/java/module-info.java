/**
 * A numerics kernel for credit risk: special functions, matrices, models, instruments and prices.
 * Start at {@link org.creditkernel.model.FactorModel} and {@link org.creditkernel.pricing.Pricer}.
 *
 * <p>The Vector API is optional. Start the JVM with {@code --add-modules jdk.incubator.vector} to
 * use it; the results are the same without.
 *
 * <p>Where this module is on the module path, put the estimation jar there too: it uses internal
 * packages that are exported to it by name.
 */
@SuppressWarnings("module") // The estimation module is built after this one.
module org.creditkernel {
  requires transitive ejml.core;
  requires ejml.ddense;
  requires jdk.management;
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.numbers.rootfinder;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.sampling;
  requires org.apache.commons.rng.simple;
  requires static org.jspecify;

  exports org.creditkernel.instrument;
  exports org.creditkernel.market;
  exports org.creditkernel.matrix;
  exports org.creditkernel.model;
  exports org.creditkernel.model.moments;
  exports org.creditkernel.model.rating;
  exports org.creditkernel.model.structural;
  exports org.creditkernel.pricing;
  exports org.creditkernel.pricing.pde;
  exports org.creditkernel.simd;
  exports org.creditkernel.simulation;
  exports org.creditkernel.special;
  exports org.creditkernel.internal to
      creditkernel.estimation;
  exports org.creditkernel.model.internal to
      creditkernel.estimation;
  exports org.creditkernel.model.internal.law to
      creditkernel.estimation;
}
