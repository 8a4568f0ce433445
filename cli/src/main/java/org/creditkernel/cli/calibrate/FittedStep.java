package org.creditkernel.cli.calibrate;

import java.util.Optional;
import org.creditkernel.estimation.calibration.Fit;
import org.creditkernel.market.DiscountCurve;
import org.jspecify.annotations.Nullable;

/** One step's fit, with all that its files tell of it. */
record FittedStep(
    Source source,
    Appraisal appraisal,
    Optional<Comovement> comovement,
    @Nullable DiscountCurve discount) {
  Fit fit() {
    return appraisal.fit();
  }
}
