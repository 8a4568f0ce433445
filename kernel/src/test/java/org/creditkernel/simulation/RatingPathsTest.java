package org.creditkernel.simulation;

import static org.creditkernel.model.moments.ProbabilityMeasure.PRICING;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.creditkernel.model.rating.RatingModel;
import org.junit.jupiter.api.Test;

class RatingPathsTest {
  @Test
  void frequenciesMatchTheTransitionMatrix() {
    for (RatingModel model :
        List.of(Models.RATED, Models.RATED.withScale(Map.of("constant", 2.0)))) {
      RatingPaths paths = RatingPaths.of(model, PRICING, 5, 12, 8);
      List<List<RatingChange>> histories =
          IntStream.range(0, 20_000).mapToObj(paths::path).toList();
      for (double t : new double[] {0.7, 5}) {
        int[] ratings = histories.stream().mapToInt(changes -> ratingAt(changes, t)).toArray();
        for (int to = 0; to <= 3; to++) {
          int state = to;
          double[] there = Arrays.stream(ratings).mapToDouble(r -> r == state ? 1 : 0).toArray();
          Models.assertMean(model.transitions(t).get(1, to), there, "state " + to + " at " + t);
        }
      }
    }
  }

  private static int ratingAt(List<RatingChange> changes, double time) {
    int rating = 1;
    for (RatingChange change : changes) {
      rating = change.time() <= time ? change.to() : rating;
    }
    return rating;
  }
}
