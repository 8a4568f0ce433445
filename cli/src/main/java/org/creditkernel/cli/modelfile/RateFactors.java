package org.creditkernel.cli.modelfile;

import java.util.stream.Stream;
import org.creditkernel.model.FactorModel;

/** Tells the factors of the short rate, which all firms share, from a firm's own. */
public final class RateFactors {
  private RateFactors() {}

  /** Returns whether a model's rate has a term in this factor. */
  public static boolean isInRate(FactorModel model, String factor) {
    return Stream.of(factor, "1/" + factor, factor + "^2").anyMatch(model.rate()::containsKey);
  }
}
