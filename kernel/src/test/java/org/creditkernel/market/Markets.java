package org.creditkernel.market;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.LocalDate;
import java.time.Period;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.model.CreditModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.junit.jupiter.api.function.Executable;

/** A made-up market, and the assertions that this package's tests share. */
final class Markets {
  static final LocalDate TODAY = LocalDate.of(2024, 6, 14);
  static final RateQuotes RATES =
      RateQuotes.builder(RateConventions.USD)
          .deposit(Period.ofMonths(1), 0.053)
          .deposit(Period.ofMonths(6), 0.052)
          .swap(Period.ofYears(2), 0.046)
          .swap(Period.ofYears(5), 0.041)
          .swap(Period.ofYears(30), 0.037)
          .build();
  static final DiscountCurve DISCOUNT = RATES.bootstrap(TODAY);
  static final CdsQuotes QUOTES = quotes(0);
  static final HazardCurve HAZARD = QUOTES.bootstrap(DISCOUNT);
  static final StandardCds CDS = StandardCds.of(TODAY, Period.ofYears(5), 0.01, 0.4);

  private Markets() {}

  static CdsQuotes quotes(double shift) {
    return CdsQuotes.builder(TODAY, 0.4)
        .parSpread(Period.ofYears(1), 0.008 + shift)
        .parSpread(Period.ofYears(3), 0.011 + shift)
        .parSpread(Period.ofYears(5), 0.014 + shift)
        .parSpread(Period.ofYears(10), 0.017 + shift)
        .build();
  }

  static LocalDate day(String text) {
    return LocalDate.parse(text);
  }

  static void assertRefused(String fragment, Executable call) {
    String message =
        String.valueOf(assertThrows(IllegalArgumentException.class, call).getMessage());
    assertTrue(message.contains(fragment), message);
  }

  static void assertTravels(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertEquals(value, copy);
    assertEquals(value.hashCode(), copy.hashCode());
    assertEquals(value.toString(), copy.toString());
  }

  /** Deltas match central differences, and both directions of evaluation give the same bits. */
  static void assertDeltas(CreditModel model, List<? extends Instrument> book) {
    double[] state = model.state();
    int count = 2 * state.length + 1;
    double step = 1e-6;
    double[][] states = new double[state.length][count];
    for (int factor = 0; factor < state.length; factor++) {
      Arrays.fill(states[factor], state[factor]);
      states[factor][2 * factor + 1] += step;
      states[factor][2 * factor + 2] -= step;
    }
    Evaluator evaluator = Plan.of(model, book).evaluator();
    double[][] prices = new double[book.size()][count];
    double[][][] deltas = new double[book.size()][state.length][count];
    evaluator.states(Measure.PRICE, states, count, prices, deltas);
    double[] today = new double[book.size()];
    double[][] deltasToday = new double[book.size()][state.length];
    evaluator.book(Measure.PRICE, state, today, deltasToday);
    for (int i = 0; i < book.size(); i++) {
      assertEquals(today[i], prices[i][0]);
      for (int factor = 0; factor < state.length; factor++) {
        assertEquals(deltasToday[i][factor], deltas[i][factor][0]);
        double difference = (prices[i][2 * factor + 1] - prices[i][2 * factor + 2]) / (2 * step);
        assertEquals(difference, deltasToday[i][factor], 1e-8);
      }
    }
  }
}
