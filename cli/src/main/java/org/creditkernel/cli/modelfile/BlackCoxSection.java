package org.creditkernel.cli.modelfile;

import org.creditkernel.cli.json.Json;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.structural.BlackCox;

/** The key {@code black_cox}, under which default comes when the firm's assets reach a barrier. */
final class BlackCoxSection {
  private BlackCoxSection() {}

  static CreditModel read(Json section, FactorModel core, ModelSource source) {
    section.allowOnly("assets", "barrier", "sigma", "payout", "barrier_growth");
    if (!core.factors().isEmpty() || !core.hazard().isEmpty() || source.root().has("curves")) {
      throw section.error(
          "has a constant rate and no hazard; remove \"factors\", \"hazard\" and \"curves\"");
    }
    return new BlackCox(
        section.get("assets").number(),
        section.get("barrier").number(),
        section.get("sigma").number(),
        core.rateLoadings().constant(),
        section.numberOr("payout", 0),
        section.numberOr("barrier_growth", 0));
  }
}
