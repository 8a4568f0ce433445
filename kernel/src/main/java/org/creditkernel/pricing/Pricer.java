package org.creditkernel.pricing;

import org.creditkernel.instrument.Instrument;
import org.creditkernel.model.CreditModel;

/**
 * One instrument in the model's own state, in one call. Thread-safe. Each call makes a {@link
 * Plan}, and throws as that does; to price again and again, keep the plan.
 */
public final class Pricer {
  private Pricer() {}

  /** Returns the {@link Measure#PRICE}. */
  public static double price(CreditModel model, Instrument instrument) {
    return measure(Measure.PRICE, model, instrument);
  }

  /** Returns the {@link Measure#PAR_SPREAD}. */
  public static double parSpread(CreditModel model, Instrument instrument) {
    return measure(Measure.PAR_SPREAD, model, instrument);
  }

  /** Returns any measure. */
  public static double measure(Measure measure, CreditModel model, Instrument instrument) {
    double[] out = new double[1];
    Plan.of(model, instrument).evaluator().book(measure, model.state(), out);
    return out[0];
  }
}
