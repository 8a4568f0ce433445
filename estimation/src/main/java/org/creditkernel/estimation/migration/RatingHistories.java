package org.creditkernel.estimation.migration;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.creditkernel.model.rating.RatingGenerator;
import org.ejml.data.DMatrixRMaj;

/**
 * Firms' dated ratings, from which a generator follows by maximum likelihood: the moves from one
 * rating to another, over the years at risk in the first (Lando and Skødeberg, 2002).
 *
 * <p>A firm is at risk from each rating until its next record. A withdrawal and the end of the
 * study censor it: its time counts, and no move does. A rating after a withdrawal or a default
 * starts a new history. A year has 365.25 days. For one thread.
 */
public final class RatingHistories {
  private static final int WITHDRAWN = -1;
  private static final int MAX_RECORDS = 10_000_000;

  private final List<String> ratings;
  private final Map<String, NavigableMap<LocalDate, Integer>> firms = new HashMap<>();
  private int records;

  /**
   * Starts with no records.
   *
   * @param ratings the states other than default, from the best to the worst
   */
  public RatingHistories(List<String> ratings) {
    this.ratings = List.copyOf(ratings);
  }

  /**
   * Records a rating. Records may come in any order, up to ten million of them.
   *
   * @param firm any name
   * @param date from when the rating holds
   * @param rating one of the ratings
   * @throws IllegalArgumentException for another rating, or if the firm has another state that day
   */
  public void rated(String firm, LocalDate date, String rating) {
    if (!ratings.contains(rating)) {
      throw new IllegalArgumentException("the rating " + rating + " is none of " + ratings);
    }
    add(firm, date, ratings.indexOf(rating));
  }

  /**
   * Records a default.
   *
   * @param firm any name
   * @param date the day of the default
   * @throws IllegalArgumentException if the firm has another state that day
   */
  public void defaulted(String firm, LocalDate date) {
    add(firm, date, ratings.size());
  }

  /**
   * Records that a firm is no longer observed.
   *
   * @param firm any name
   * @param date the day of the withdrawal
   * @throws IllegalArgumentException if the firm has another state that day
   */
  public void withdrawn(String firm, LocalDate date) {
    add(firm, date, WITHDRAWN);
  }

  private void add(String firm, LocalDate date, int state) {
    if (++records > MAX_RECORDS) {
      throw new IllegalArgumentException("rating histories hold at most ten million records");
    }
    Integer other = firms.computeIfAbsent(firm, name -> new TreeMap<>()).putIfAbsent(date, state);
    if (other != null && other != state) {
      throw new IllegalArgumentException(firm + " has two states on " + date + "; keep the later");
    }
  }

  /**
   * {@return the generator over a period}
   *
   * @param from its start; a firm enters with the rating that it has then
   * @param to its end, up to which every firm's last rating is known to hold
   * @throws IllegalArgumentException if no firm spent time in one of the ratings, or for the
   *     reasons of {@link RatingGenerator#ofMoves}
   */
  public RatingGenerator generator(LocalDate from, LocalDate to) {
    int n = ratings.size();
    DMatrixRMaj moves = new DMatrixRMaj(n, n + 1);
    long[] days = new long[n];
    for (NavigableMap<LocalDate, Integer> history : firms.values()) {
      history.forEach(
          (date, state) -> {
            if (state == WITHDRAWN || state == n) {
              return;
            }
            Map.Entry<LocalDate, Integer> next = history.higherEntry(date);
            boolean ends = next != null && !next.getKey().isAfter(to);
            long end = (next != null && ends ? next.getKey() : to).toEpochDay();
            long spell = end - Math.max(date.toEpochDay(), from.toEpochDay());
            days[state] += Math.max(spell, 0);
            if (next != null && ends && spell > 0 && next.getValue() != WITHDRAWN) {
              moves.add(state, next.getValue(), 1);
            }
          });
    }
    for (int i = 0; i < n; i++) {
      if (days[i] == 0) {
        throw new IllegalArgumentException(
            "no firm spent time in the rating "
                + ratings.get(i)
                + "; leave it out, or widen the period");
      }
    }
    return RatingGenerator.ofMoves(
        ratings,
        moves,
        Arrays.stream(days).mapToDouble(count -> (double) count / 365.25).toArray());
  }
}
