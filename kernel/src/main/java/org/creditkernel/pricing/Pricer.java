package org.creditkernel.pricing;

import java.util.List;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.model.CreditModel;

/**
 * Instruments in the model's own state, in one call. Thread-safe. Each call makes a {@link Plan},
 * and throws as that does; to price again and again, keep the plan.
 */
public final class Pricer {
  private Pricer() {}

  /** Returns the {@link Measure#PRICE}. */
  public static double price(CreditModel model, Instrument instrument) {
    return measure(Measure.PRICE, model, instrument);
  }

  /** Returns each instrument's {@link Measure#PRICE}, in a new array. */
  public static double[] price(CreditModel model, List<? extends Instrument> book) {
    return measure(Measure.PRICE, model, book);
  }

  /** Returns the {@link Measure#PAR_SPREAD}. */
  public static double parSpread(CreditModel model, Instrument instrument) {
    return measure(Measure.PAR_SPREAD, model, instrument);
  }

  /** Returns each instrument's {@link Measure#PAR_SPREAD}, in a new array. */
  public static double[] parSpread(CreditModel model, List<? extends Instrument> book) {
    return measure(Measure.PAR_SPREAD, model, book);
  }

  /** Returns any measure. */
  public static double measure(Measure measure, CreditModel model, Instrument instrument) {
    return measure(measure, model, List.of(instrument))[0];
  }

  /** Returns any measure of each instrument, in a new array. */
  public static double[] measure(
      Measure measure, CreditModel model, List<? extends Instrument> book) {
    return Plan.of(model, book).evaluator().book(measure, model.state());
  }
}
