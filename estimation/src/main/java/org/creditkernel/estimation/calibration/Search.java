package org.creditkernel.estimation.calibration;

import static org.creditkernel.estimation.calibration.Rivals.AS_GOOD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.creditkernel.estimation.calibration.Likelihood.Trial;
import org.creditkernel.estimation.filter.Filter;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Measure;

/**
 * Looks for the highest maximum, as a race that drops the laggards at each stage.
 *
 * <p>The starts first climb with one noise for all columns. With a noise for each, the likelihood
 * has a peak for every column that the factors might fit exactly, and a poor start would settle on
 * the nearest. From the best peak so found, the search moves on to its {@link Neighbours}.
 *
 * <p>Climbs with one noise only scout, so a few dates serve them. A long history is raced on a
 * selection of its dates, and only the winner climbs on all of them, so the time is linear in the
 * dates.
 */
final class Search {
  /** The calls to the listener in one search. */
  static final int STAGES = 4;

  private static final int RACE_DATES = 160;
  private static final int SCOUT_DATES = 48;
  private static final int CANDIDATES_PER_START = 3;

  /**
   * Zero yields are cheap enough for a second race, from three factors on, with so many times the
   * starts.
   */
  private static final int WIDER_FIELD = 5;

  private static final int FINALISTS = 4;
  private static final int MAX_MOVES = 6;
  private static final int MAX_ROUNDS = 3;
  private static final int MAX_NUDGES = 8;
  private static final double NUDGE = 0.1;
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

  /** The highest peak, and the lower ones that were met. */
  record Outcome(Ascent winner, List<RivalOptimum> rivals) {}

  Outcome run(int starts, Runnable stageDone) {
    Observations few = atMost(RACE_DATES);
    Likelihood shared = likelihood(atMost(SCOUT_DATES), true);
    Likelihood separate = likelihood(few, false);
    List<Ascent> peaks = race(shared, separate, starts, stageDone);
    boolean cheap = sample.quotes.contracts.measure() == Measure.YIELD;
    if (explores(starts) && sample.hidden.length > 2 && cheap) {
      peaks.addAll(race(shared, separate, WIDER_FIELD * starts, () -> {}));
    }
    stageDone.run();
    Ascent winner = finish(finalists(peaks), few);
    stageDone.run();
    List<Ascent> ranked = leaders(peaks, peaks.size(), Double.POSITIVE_INFINITY);
    Ascent top = peaks.contains(winner) ? winner : ranked.get(0);
    List<Ascent> tops = ranked.stream().filter(peak -> peak.distance() <= ROUGH).toList();
    return new Outcome(winner, new Rivals(sample, parameters, top).among(tops));
  }

  private boolean explores(int starts) {
    return criterion == Criterion.LIKELIHOOD && starts > 1;
  }

  /** Returns the peaks that a field of starts leads to. */
  private List<Ascent> race(
      Likelihood shared, Likelihood separate, int starts, Runnable stageDone) {
    List<Ascent> field = firstClimbs(shared, starts);
    stageDone.run();
    List<Ascent> peaks = release(leaders(field, (starts + 1) / 2), separate);
    if (explores(starts)) {
      moveAnchors(peaks, leaders(peaks, 1).get(0));
      if (sample.hidden.length > 1) {
        regrow(peaks, shared, separate);
      }
    }
    stageDone.run();
    return peaks;
  }

  private Observations atMost(int dates) {
    if (sample.dates() <= 3 * dates / 2) {
      return sample;
    }
    return sample.thinned(dates);
  }

  /** Finishes climbs that have one noise, and goes on with a noise for each column. */
  private List<Ascent> release(List<Ascent> field, Likelihood separate) {
    field.parallelStream().forEach(ascent -> ascent.climb(LONG_CLIMB, ROUGH));
    return climbs(separate, field.stream().map(Search::values).toList(), LONG_CLIMB);
  }

  /** Walks from a peak to its highest neighbour in anchors, for as long as that is higher. */
  private void moveAnchors(List<Ascent> peaks, Ascent from) {
    Ascent peak = from;
    List<List<Integer>> tried = new ArrayList<>(List.of(Neighbours.anchors(sample, values(from))));
    for (int move = 0; move < MAX_MOVES; move++) {
      List<double[]> starts = new ArrayList<>(Neighbours.withOtherAnchors(sample, values(peak)));
      starts.removeIf(start -> tried.contains(Neighbours.anchors(sample, start)));
      starts.forEach(start -> tried.add(Neighbours.anchors(sample, start)));
      List<Ascent> others = climbs(peak.likelihood(), starts, SHORT_CLIMB);
      peaks.addAll(others);
      if (others.isEmpty()) {
        return;
      }
      Ascent next = leaders(others, 1).get(0).climb(2 * SHORT_CLIMB, ROUGH);
      if (gain(peak, next) <= SAME_PEAK) {
        return;
      }
      peak = next;
    }
  }

  /** Replaces each of the leader's factors in turn, and again if that finds a much higher peak. */
  private void regrow(List<Ascent> peaks, Likelihood shared, Likelihood separate) {
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Ascent leader = leaders(peaks, 1).get(0);
      List<Ascent> field =
          climbs(
              shared,
              Neighbours.regrown(model, sample, parameters, values(leader)),
              2 * SHORT_CLIMB);
      List<Ascent> found =
          field.isEmpty() ? field : release(leaders(field, FINALISTS, 3 * HOPELESS), separate);
      List<Ascent> fresh = found.stream().filter(peak -> isNew(peak, peaks)).toList();
      peaks.addAll(found);
      for (Ascent peak : fresh.isEmpty() ? fresh : leaders(fresh, 2)) {
        if (gain(peak, leaders(peaks, 1).get(0)) < HOPELESS * separate.sample.quotes.count()) {
          moveAnchors(peaks, peak);
        }
      }
      if (gain(leader, leaders(peaks, 1).get(0)) < 2 * AS_GOOD) {
        return;
      }
    }
  }

  private static double[] values(Ascent ascent) {
    return ascent.best().trial().values;
  }

  private static double gain(Ascent from, Ascent to) {
    return to.best().logLikelihood() - from.best().logLikelihood();
  }

  private static boolean isNew(Ascent peak, List<Ascent> known) {
    return known.stream().allMatch(other -> Math.abs(gain(other, peak)) > SAME_PEAK);
  }

  /** Climbs from each feasible start, on all cores. */
  private List<Ascent> climbs(Likelihood likelihood, List<double[]> starts, int steps) {
    List<Ascent> field = new ArrayList<>();
    starts.forEach(values -> start(likelihood, values).ifPresent(field::add));
    field.parallelStream().forEach(ascent -> ascent.climb(steps, ROUGH));
    return field;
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
    field.parallelStream()
        .forEach(ascent -> ascent.climb(SHORT_CLIMB * sample.hidden.length, ROUGH));
    return field;
  }

  /**
   * The best peaks, and then the other climbs on the highest. A factor's floor leaves creases in
   * the likelihood, on which one climb may stall where another arrives.
   */
  private List<Ascent> finalists(List<Ascent> peaks) {
    List<Ascent> finalists = leaders(peaks, FINALISTS);
    Ascent best = finalists.get(0);
    List<Ascent> close =
        peaks.stream()
            .filter(peak -> !finalists.contains(peak) && gain(peak, best) < AS_GOOD)
            .limit(FINALISTS)
            .toList();
    finalists.addAll(close);
    finalists.sort(Comparator.comparingDouble(peak -> gain(peak, best)));
    return finalists;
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
          return gain(whole.get(), best) > AS_GOOD ? offCrease(best) : whole.get();
        }
      }
    }
    return offCrease(leaders(finished, 1).get(0));
  }

  /** Climbs again from points around one that stalled, and takes the first top that is as good. */
  private static Ascent offCrease(Ascent stalled) {
    Likelihood likelihood = stalled.likelihood();
    Random random = new Random(1);
    int nudges = likelihood.sample.dates() > 3 * RACE_DATES / 2 ? 1 : MAX_NUDGES;
    for (int nudge = 0; nudge < nudges; nudge++) {
      double[] point = stalled.best().trial().point.clone();
      Arrays.setAll(point, i -> point[i] + NUDGE * random.nextGaussian());
      Optional<Ascent> top =
          Ascent.toTop(likelihood, likelihood.coordinates.values(point))
              .filter(ascent -> ascent.hasConverged() && gain(ascent, stalled) < AS_GOOD);
      if (top.isPresent()) {
        return top.get();
      }
    }
    return stalled;
  }

  /** Returns the best climbs, one from each peak. */
  private List<Ascent> leaders(List<Ascent> field, int count) {
    return leaders(field, count, HOPELESS);
  }

  private List<Ascent> leaders(List<Ascent> field, int count, double hopeless) {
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
            - hopeless * sorted.get(0).likelihood().sample.quotes.count();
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
