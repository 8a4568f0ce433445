package org.creditkernel.estimation.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.creditkernel.estimation.calibration.Likelihood.Trial;
import org.creditkernel.estimation.filter.Filter;
import org.creditkernel.model.FactorModel;

/**
 * Looks for the highest maximum, as a race that drops the laggards at each stage.
 *
 * <p>The starts first climb with one noise for all columns. With a noise for each, the likelihood
 * has a peak for every column that the factors might fit exactly, and a poor start would settle on
 * the nearest. A long history is raced on a selection of its dates, and only the winner climbs on
 * all of them, so the time is linear in the dates.
 */
final class Search {
  /** The calls to the listener in one search. */
  static final int STAGES = 4;

  private static final int RACE_DATES = 160;
  private static final int CANDIDATES_PER_START = 3;
  private static final int SHORT_CLIMB = 12;
  private static final int LONG_CLIMB = 60;
  private static final int FINAL_CLIMB = 400;
  private static final double ROUGH = 0.5;
  private static final double FINE = 1e-3;

  /** A climb this far behind the leader, in log-likelihood for each quote, is dropped. */
  private static final double HOPELESS = 0.05;

  /** Climbs whose log-likelihoods are this close are taken to be on the same peak. */
  private static final double SAME_PEAK = 0.5;

  private final FactorModel model;
  private final Observations sample;
  private final List<Parameter> parameters;
  private final Filter filter;
  private final Criterion criterion;
  private String obstacle = "";

  Search(
      FactorModel model,
      Observations sample,
      List<Parameter> parameters,
      Filter filter,
      Criterion criterion) {
    this.model = model;
    this.sample = sample;
    this.parameters = parameters;
    this.filter = filter;
    this.criterion = criterion;
  }

  Ascent run(int starts, Runnable stageDone) {
    Observations few = sample.dates() > 3 * RACE_DATES / 2 ? sample.thinned(RACE_DATES) : sample;
    List<Ascent> field = firstClimbs(likelihood(few, true), starts);
    stageDone.run();
    List<Ascent> finalists = new ArrayList<>();
    Likelihood separate = likelihood(few, false);
    for (Ascent ascent : leaders(field, (starts + 1) / 2)) {
      start(separate, ascent.climb(LONG_CLIMB, ROUGH).best().trial().values)
          .ifPresent(next -> finalists.add(next.climb(LONG_CLIMB, ROUGH)));
    }
    stageDone.run();
    if (criterion == Criterion.LIKELIHOOD && starts > 1) {
      finalists.addAll(otherAnchors(leaders(finalists, 1).get(0)));
    }
    stageDone.run();
    Ascent winner = finish(leaders(finalists, 3), few);
    stageDone.run();
    return winner;
  }

  private List<Ascent> firstClimbs(Likelihood shared, int starts) {
    List<Trial> candidates = new ArrayList<>();
    List<Ascent> field = new ArrayList<>();
    List<double[]> all = Starts.of(model, sample, parameters, CANDIDATES_PER_START * starts);
    Optional<Trial> guess = attempt(shared, all.get(0));
    for (int i = 1; i < all.size() && (starts > 1 || guess.isEmpty()); i++) {
      attempt(shared, all.get(i)).ifPresent(candidates::add);
    }
    candidates.sort(Comparator.comparingDouble(trial -> -trial.logLikelihood));
    // The user's guess goes first, unless it fits worse than every other candidate.
    if (guess.isPresent()) {
      boolean worst =
          !candidates.isEmpty()
              && guess.get().logLikelihood < candidates.get(candidates.size() - 1).logLikelihood;
      candidates.add(worst ? candidates.size() : 0, guess.get());
    }
    for (int i = 0; i < candidates.size() && field.size() < starts; i++) {
      start(shared, candidates.get(i)).ifPresent(field::add);
    }
    for (Ascent ascent : field) {
      ascent.climb(SHORT_CLIMB * sample.hidden.length, ROUGH);
    }
    return field;
  }

  /** Tries the peaks on which the best-fitted column gives way to either of its neighbours. */
  private List<Ascent> otherAnchors(Ascent leader) {
    double[] values = leader.best().trial().values;
    int first = values.length - sample.columns();
    int anchor = first;
    for (int p = first; p < values.length; p++) {
      anchor = values[p] < values[anchor] ? p : anchor;
    }
    List<Ascent> others = new ArrayList<>();
    for (int p = anchor - 1; p <= anchor + 1; p += 2) {
      if (p >= first && p < values.length && values[p] > 2 * values[anchor]) {
        double[] swapped = values.clone();
        swapped[anchor] = values[p];
        swapped[p] = values[anchor];
        start(leader.likelihood(), swapped)
            .ifPresent(next -> others.add(next.climb(SHORT_CLIMB, ROUGH)));
      }
    }
    return others;
  }

  /** Takes the finalists to the top in turn, until one converges. */
  private Ascent finish(List<Ascent> finalists, Observations few) {
    List<Ascent> finished = new ArrayList<>();
    for (Ascent finalist : finalists) {
      Optional<Ascent> whole =
          few == sample
              ? Optional.of(finalist)
              : start(likelihood(sample, false), finalist.best().trial().values);
      if (whole.isPresent()) {
        finished.add(whole.get().climb(FINAL_CLIMB, FINE));
        Ascent best = leaders(finished, 1).get(0);
        if (whole.get().hasConverged()) {
          return best.best().logLikelihood() - whole.get().best().logLikelihood() > SAME_PEAK
              ? best
              : whole.get();
        }
      }
    }
    return leaders(finished, 1).get(0);
  }

  /** Returns the best climbs, one from each peak. */
  private List<Ascent> leaders(List<Ascent> field, int count) {
    if (field.isEmpty()) {
      throw new IllegalArgumentException(
          "no start gives a model that prices these quotes: " + obstacle);
    }
    List<Ascent> sorted = new ArrayList<>(field);
    sorted.sort(Comparator.comparingDouble(ascent -> -ascent.best().logLikelihood()));
    List<Ascent> leaders = new ArrayList<>();
    double last = Double.POSITIVE_INFINITY;
    double least =
        sorted.get(0).best().logLikelihood()
            - HOPELESS * sorted.get(0).likelihood().sample.quotes.count();
    for (Ascent ascent : sorted) {
      if (leaders.size() < count
          && ascent.best().logLikelihood() >= least
          && ascent.best().logLikelihood() < last - SAME_PEAK) {
        leaders.add(ascent);
        last = ascent.best().logLikelihood();
      }
    }
    return leaders;
  }

  private Optional<Trial> attempt(Likelihood likelihood, double[] values) {
    return unlessInfeasible(() -> likelihood.at(likelihood.coordinates.point(values)));
  }

  private Optional<Ascent> start(Likelihood likelihood, double[] values) {
    return attempt(likelihood, values).flatMap(trial -> start(likelihood, trial));
  }

  private Optional<Ascent> start(Likelihood likelihood, Trial trial) {
    return unlessInfeasible(() -> new Ascent(likelihood, trial));
  }

  private <T> Optional<T> unlessInfeasible(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (IllegalArgumentException infeasible) {
      obstacle = String.valueOf(infeasible.getMessage());
      return Optional.empty();
    }
  }

  private Likelihood likelihood(Observations dates, boolean sharedNoise) {
    boolean shared = sharedNoise || criterion == Criterion.LEAST_SQUARES;
    return new Likelihood(
        dates, new Coordinates(model, dates, parameters, shared), filter, criterion);
  }
}
