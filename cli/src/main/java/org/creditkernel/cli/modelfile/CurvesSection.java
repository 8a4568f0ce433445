package org.creditkernel.cli.modelfile;

import org.creditkernel.cli.io.Json;
import org.creditkernel.model.CreditModel;

/** The key {@code curves}, which fits a model to the market's curves. */
final class CurvesSection {
  private CurvesSection() {}

  static CreditModel read(Json section, CreditModel model, ModelSource source) {
    throw section.error("is not in this build");
  }
}
