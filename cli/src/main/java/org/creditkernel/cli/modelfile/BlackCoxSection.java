package org.creditkernel.cli.modelfile;

import org.creditkernel.cli.io.Json;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.FactorModel;

/** The key {@code black_cox}, under which default comes when the firm's assets reach a barrier. */
final class BlackCoxSection {
  private BlackCoxSection() {}

  static CreditModel read(Json section, FactorModel core, ModelSource source) {
    throw section.error("is not in this build");
  }
}
