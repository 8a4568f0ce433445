package org.creditkernel.pricing;

import java.util.List;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.model.CreditModel;

/**
 * Instruments in the model's own state, in one call. Thread-safe. Each call makes a {@link Plan},
 * so to price again and again, keep the plan.
 */
public final class Pricer {
  private Pricer() {}

  /**
   * Prices one instrument.
   *
   * @param model the rate and the default intensity, with the state today
   * @param instrument any bond, swap or claim
   * @return its {@link Measure#PRICE} per unit of notional, which is dirty for a bond
   * @throws IllegalArgumentException if {@link Plan#of(CreditModel, List)} refuses the book, or the
   *     state is bad as {@link Evaluator} defines it
   */
  public static double price(CreditModel model, Instrument instrument) {
    return measure(Measure.PRICE, model, instrument);
  }

  /**
   * Prices a book, far faster than one instrument at a time.
   *
   * @param model the rate and the default intensity, with the state today
   * @param book the instruments, in the order of the results
   * @return a new array of each instrument's {@link Measure#PRICE}
   * @throws IllegalArgumentException if {@link Plan#of(CreditModel, List)} refuses the book, or the
   *     state is bad as {@link Evaluator} defines it
   */
  public static double[] price(CreditModel model, List<? extends Instrument> book) {
    return measure(Measure.PRICE, model, book);
  }

  /**
   * Finds the coupon at which a swap is worth nothing.
   *
   * @param model the rate and the default intensity, with the state today
   * @param instrument a swap, whose own coupon does not matter
   * @return its {@link Measure#PAR_SPREAD} as a decimal, or NaN if it is no swap
   * @throws IllegalArgumentException if {@link Plan#of(CreditModel, List)} refuses the book, or the
   *     state is bad as {@link Evaluator} defines it
   */
  public static double parSpread(CreditModel model, Instrument instrument) {
    return measure(Measure.PAR_SPREAD, model, instrument);
  }

  /**
   * Finds the par spreads of a book.
   *
   * @param model the rate and the default intensity, with the state today
   * @param book the instruments, in the order of the results
   * @return a new array of decimals, with NaN for an instrument that is no swap
   * @throws IllegalArgumentException if {@link Plan#of(CreditModel, List)} refuses the book, or the
   *     state is bad as {@link Evaluator} defines it
   */
  public static double[] parSpread(CreditModel model, List<? extends Instrument> book) {
    return measure(Measure.PAR_SPREAD, model, book);
  }

  /**
   * Computes any measure of one instrument.
   *
   * @param measure what to compute
   * @param model the rate and the default intensity, with the state today
   * @param instrument any bond, swap or claim
   * @return the value in the measure's units, or NaN if the instrument does not have it
   * @throws IllegalArgumentException if {@link Plan#of(CreditModel, List)} refuses the book, or the
   *     state is bad as {@link Evaluator} defines it
   */
  public static double measure(Measure measure, CreditModel model, Instrument instrument) {
    return measure(measure, model, List.of(instrument))[0];
  }

  /**
   * Computes any measure of a book.
   *
   * @param measure what to compute
   * @param model the rate and the default intensity, with the state today
   * @param book the instruments, in the order of the results
   * @return a new array, with NaN for an instrument that does not have the measure
   * @throws IllegalArgumentException if {@link Plan#of(CreditModel, List)} refuses the book, or the
   *     state is bad as {@link Evaluator} defines it
   */
  public static double[] measure(
      Measure measure, CreditModel model, List<? extends Instrument> book) {
    return Plan.of(model, book).evaluator().book(measure, model.state());
  }
}
