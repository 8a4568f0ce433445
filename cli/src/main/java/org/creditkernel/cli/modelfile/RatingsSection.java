package org.creditkernel.cli.modelfile;

import org.creditkernel.cli.io.Json;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.FactorModel;

/** The key {@code ratings}, under which default comes by migration. */
final class RatingsSection {
  private RatingsSection() {}

  static CreditModel read(Json section, FactorModel core, ModelSource source) {
    throw section.error("is not in this build");
  }
}
