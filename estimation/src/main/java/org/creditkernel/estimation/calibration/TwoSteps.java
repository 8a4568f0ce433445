package org.creditkernel.estimation.calibration;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.creditkernel.model.Correlation;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;

/** Splits a model into the short rate's part and the firm's, and joins their histories. */
final class TwoSteps {
  /** A firm's quote takes the nearest filtered rates, if they are within this many days. */
  static final int MAX_DAYS_APART = 7;

  private TwoSteps() {}

  /** The positions of the factors that the short rate names, or of all the others. */
  static int[] factors(FactorModel model, boolean ofRate) {
    List<Integer> inRate =
        model.rate().keySet().stream().map(term -> Parameter.factorOf(model, term)).toList();
    return IntStream.range(0, model.factors().size())
        .filter(i -> inRate.contains(i) == ofRate)
        .toArray();
  }

  static FactorModel rateModel(FactorModel model) {
    return part(model, names(model, true), false).build();
  }

  static List<String> names(FactorModel model, boolean ofRate) {
    return Arrays.stream(factors(model, ofRate)).mapToObj(model.factorNames()::get).toList();
  }

  /** Keeps some factors, with their terms in the rate, and perhaps in the hazard. */
  static FactorModel.Builder part(FactorModel model, List<String> names, boolean withHazard) {
    FactorModel.Builder builder = FactorModel.builder().name(model.name());
    model.factors().stream()
        .filter(factor -> names.contains(factor.name()))
        .forEach(builder::factor);
    Predicate<Map.Entry<String, Double>> kept =
        term -> {
          int factor = Parameter.factorOf(model, term.getKey());
          return factor < 0 || names.contains(model.factorNames().get(factor));
        };
    model.rate().entrySet().stream()
        .filter(kept)
        .forEach(term -> builder.rate(term.getKey(), term.getValue()));
    if (withHazard) {
      model.hazard().entrySet().stream()
          .filter(kept)
          .forEach(term -> builder.hazard(term.getKey(), term.getValue()));
    }
    for (Correlation pair : model.correlations()) {
      if (names.contains(pair.first()) && names.contains(pair.second())) {
        builder.correlation(pair.first(), pair.second(), pair.value());
      }
    }
    return builder;
  }

  /**
   * Returns the fitted rates with the guess's hazard. The firm's correlations and weights keep
   * their places but not always their values, since the guess need not suit the fitted rates.
   */
  static FactorModel firmModel(FactorModel guess, FactorModel rates) {
    if (!names(rates, true).equals(names(guess, true))
        || !guess.factorNames().containsAll(rates.factorNames())) {
      throw new IllegalArgumentException(
          "the rates were fitted with the factors "
              + rates.factorNames()
              + ", which are not those of this model's rate");
    }
    FactorModel.Builder builder = guess.toBuilder();
    for (Factor factor : rates.factors()) {
      builder.factor(factor);
    }
    rates.rate().forEach(builder::rate);
    for (Correlation pair : guess.correlations()) {
      builder.correlation(pair.first(), pair.second(), 0);
    }
    for (Correlation pair : rates.correlations()) {
      builder.correlation(pair.first(), pair.second(), pair.value());
    }
    return builder.build();
  }

  /** Keeps the firm's dates that have filtered rates, and attaches those. */
  static Observations sample(FactorModel model, Likelihood.Trial rates, Quotes quotes) {
    List<LocalDate> rateDates = rates.likelihood().sample.quotes.dates();
    int[] kept = new int[quotes.dates().size()];
    int[] matches = new int[kept.length];
    int count = 0;
    for (int date = 0; date < kept.length; date++) {
      matches[count] = nearest(rateDates, quotes.dates().get(date));
      if (matches[count] >= 0) {
        kept[count++] = date;
      }
    }
    if (count == 0) {
      throw new IllegalArgumentException(
          "no quote lies within "
              + MAX_DAYS_APART
              + " days of a date of the rates, which run from "
              + rateDates.get(0)
              + " to "
              + rateDates.get(rateDates.size() - 1));
    }
    double[][] known = new double[model.factors().size()][count];
    List<String> given = rates.model.factorNames();
    int[] common = given.stream().mapToInt(model.factorNames()::indexOf).toArray();
    for (int i = 0; i < common.length; i++) {
      for (int date = 0; date < count; date++) {
        known[common[i]][date] = rates.factor(matches[date], i);
      }
    }
    int[] own =
        IntStream.range(0, known.length)
            .filter(i -> !given.contains(model.factorNames().get(i)))
            .toArray();
    return Observations.of(quotes.select(Arrays.copyOf(kept, count)), model, own, known)
        .discounted(rates.likelihood().sample.discount);
  }

  private static int nearest(List<LocalDate> dates, LocalDate date) {
    int found = Collections.binarySearch(dates, date);
    if (found >= 0) {
      return found;
    }
    int after = -found - 1;
    long back = after == 0 ? Long.MAX_VALUE : date.toEpochDay() - dates.get(after - 1).toEpochDay();
    long forward =
        after == dates.size() ? Long.MAX_VALUE : dates.get(after).toEpochDay() - date.toEpochDay();
    if (Math.min(back, forward) > MAX_DAYS_APART) {
      return -1;
    }
    return back <= forward ? after - 1 : after;
  }
}
