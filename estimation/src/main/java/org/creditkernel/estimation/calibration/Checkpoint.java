package org.creditkernel.estimation.calibration;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.creditkernel.estimation.filter.Filter;
import org.creditkernel.estimation.filter.States;

/**
 * All that a filter needs, besides the model and its factors' values, to go on from a date.
 * Immutable.
 *
 * @param date the date of the last quotes
 * @param filter the way to update
 * @param sizes the rough size of each filtered factor, or of a quadratic one's square, by name. It
 *     sets the floor of a factor at whose zero prices are steep.
 * @param covariance the covariances of those factors or squares, in the model's order, row by row
 * @param noise the standard deviation of each column's error, by the column's name
 */
public record Checkpoint(
    LocalDate date,
    Filter filter,
    Map<String, Double> sizes,
    List<Double> covariance,
    Map<String, Double> noise) {
  /**
   * Copies the collections, and keeps their order.
   *
   * @throws IllegalArgumentException unless the sizes are positive, and the covariance is finite,
   *     has their shape, and has no negative variance
   */
  public Checkpoint {
    sizes = Collections.unmodifiableMap(new LinkedHashMap<>(sizes));
    covariance = List.copyOf(covariance);
    noise = Collections.unmodifiableMap(new LinkedHashMap<>(noise));
    int n = sizes.size();
    boolean sound =
        n > 0 && covariance.size() == n * n && sizes.values().stream().allMatch(size -> size > 0);
    for (int at = 0; sound && at < n * n; at++) {
      sound = Double.isFinite(covariance.get(at)) && (at % (n + 1) != 0 || covariance.get(at) >= 0);
    }
    if (!sound) {
      throw new IllegalArgumentException(
          "a checkpoint needs a positive size for each factor, and their covariance matrix");
    }
  }

  /**
   * {@return where a fit's filter ended}
   *
   * @param fit any step of a calibration
   */
  public static Checkpoint of(Fit fit) {
    Observations sample = fit.trial.likelihood().sample;
    int last = sample.dates() - 1;
    int n = sample.hidden.length;
    Map<String, Double> sizes = new LinkedHashMap<>();
    for (int factor : sample.hidden) {
      sizes.put(fit.model().factorNames().get(factor), sample.sizes[factor]);
    }
    Map<String, Double> noise = new LinkedHashMap<>();
    fit.quotes()
        .columns()
        .forEach(column -> noise.put(column, fit.estimate("noise." + column).value()));
    States filtered = fit.trial.track.filtered();
    return new Checkpoint(
        fit.quotes().dates().get(last),
        fit.trial.likelihood().filter,
        sizes,
        IntStream.range(0, n * n)
            .mapToObj(at -> filtered.covariance(last, at / n, at % n))
            .toList(),
        noise);
  }
}
