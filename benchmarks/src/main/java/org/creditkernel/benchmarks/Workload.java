package org.creditkernel.benchmarks;

import java.util.function.Supplier;

/** A piece of work to time, with what a peer needs to do the same and to be checked against it. */
final class Workload {
  /** How many prices, values or matrices one run makes. */
  final int units;

  /** How often one run goes through the inputs. A peer that prepares nothing does so once. */
  final int repeats;

  /** What a peer's driver reads. */
  final double[] inputs;

  final Runnable work;

  /** The results of the last run, in the order that a peer writes its own. */
  final Supplier<double[]> answers;

  Workload(int units, double[] inputs, Runnable work, Supplier<double[]> answers) {
    this(units, 1, inputs, work, answers);
  }

  Workload(int units, int repeats, double[] inputs, Runnable work, Supplier<double[]> answers) {
    this.units = units;
    this.repeats = repeats;
    this.inputs = inputs;
    this.work = work;
    this.answers = answers;
  }

  /** Makes the workload of a name such as {@code expm:6}. */
  static Workload named(String name) {
    String[] parts = name.split(":", 2);
    String detail = parts.length > 1 ? parts[1] : "";
    return switch (parts[0]) {
      case "kummer-fresh" -> KummerWork.fresh(Integer.parseInt(detail));
      case "kummer-kept" -> KummerWork.kept();
      case "kummer-fitted" -> KummerWork.fitted();
      case "kummer-single" -> KummerWork.single(detail);
      case "kummer-arrays" -> KummerWork.arrays(detail);
      case "expm" -> MatrixWork.expm(Integer.parseInt(detail));
      case "expm-batch" -> MatrixWork.batch(Integer.parseInt(detail));
      case "expm-times" -> MatrixWork.times(Integer.parseInt(detail));
      case "logm" -> MatrixWork.logm(Integer.parseInt(detail));
      case "hipparchus-expm" -> MatrixWork.hipparchusExpm(Integer.parseInt(detail));
      case "inverse-cir-yields" -> BondWork.inverseCirYields();
      case "cir-zeros" -> BondWork.cirZeros();
      case "cds-states" -> CdsWork.states(Papers.chen(), Integer.parseInt(detail), false);
      case "cds-deltas" -> CdsWork.states(Papers.chen(), Integer.parseInt(detail), true);
      case "cds-factors" -> CdsWork.states(Papers.chen(Integer.parseInt(detail), 0.2), 4096, false);
      case "inverse-cds-states" -> CdsWork.states(Papers.hurdYi(), 4096, false);
      case "book-states" -> BookWork.manyStates();
      case "book" -> BookWork.oneState(Integer.parseInt(detail));
      case "book-plan" -> BookWork.planned(1000, 0.0144);
      case "book-stressed" -> BookWork.planned(100_000, 10);
      case "book-replan" -> BookWork.replanned();
      case "one-price" -> BookWork.onePrice();
      case "standard-book" -> MarketWork.standardBook(detail.equals("fresh"));
      case "arithmetic" -> PrimitiveWork.arithmetic(detail);
      case "cds-plan" -> CdsWork.plan();
      case "cds-replan" -> CdsWork.replan();
      case "hipparchus-riccati" -> RiccatiOde.workload();
      case "standard-cds" -> MarketWork.standardCds(detail.equals("single"));
      case "desk" -> DeskWork.ours(detail);
      case "strata" -> DeskWork.strata(detail);
      case "bootstrap" -> MarketWork.bootstrap();
      default -> throw new IllegalArgumentException("no workload is named " + name);
    };
  }
}
