package org.creditkernel.estimation.spreads;

import static org.creditkernel.estimation.spreads.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.creditkernel.estimation.spreads.KernelEstimator.Point;
import org.junit.jupiter.api.Test;

class KernelEstimatorTest {
  @Test
  void followsThePapersEquations() {
    SpreadSeries series = Samples.of(new Ckls(0.04, -0.02, 0.03, 1), 2, 501, 1);
    double[] s = series.toArray();
    double h = 3 * StandardDeviation.of(s).getAsDouble() * Math.pow(501, -0.2);
    NormalDistribution kernel = NormalDistribution.of(2.1, h);
    double[] w = IntStream.range(0, 501).mapToDouble(t -> kernel.density(s[t])).toArray();
    double m1 = mean(w, 500, t -> s[t + 1] - s[t]);
    double m2 = mean(w, 499, t -> s[t + 2] - s[t]);
    double v1 = mean(w, 500, t -> Math.pow(s[t + 1] - s[t] - m1, 2));
    double v2 = mean(w, 499, t -> Math.pow(s[t + 2] - s[t] - m2, 2));
    Point point = KernelEstimator.of(series).at(2.1);
    assertEquals(
        IntStream.range(0, 501).mapToDouble(t -> w[t]).sum() / 501, point.density().value(), 1e-12);
    assertEquals(250 * m1, point.drift().value(), 1e-12);
    assertEquals(Math.sqrt(250 * v1), point.diffusion().value(), 1e-12);
    assertEquals(125 * (4 * m1 - m2), point.secondOrderDrift().value(), 1e-12);
    assertEquals(Math.sqrt(125 * (4 * v1 - v2)), point.secondOrderDiffusion().value(), 1e-12);
  }

  @Test
  void secondOrderRemovesMostOfTheBiasOfADailyStep() {
    double decay = Math.exp(-25.0 / 250);
    Ckls exact = new Ckls(2 * (1 - decay), decay - 1, Math.sqrt((1 - decay * decay) / 50), 0);
    Point point = KernelEstimator.of(Samples.of(exact, 2, 100_000, 2), 0.04).at(2.1);
    assertTrue(point.diffusion().upper() < 0.97);
    assertEquals(1, point.secondOrderDiffusion().value(), 0.02);
    assertEquals(-2.5, point.secondOrderDrift().value(), 0.4);
    assertEquals(
        NormalDistribution.of(2, Math.hypot(Math.sqrt(0.02), 0.04)).density(2.1),
        point.density().value(),
        0.05);
  }

  @Test
  void bandsAreAsWideAsTheScatterOverManySamples() {
    List<Point> points =
        IntStream.range(0, 400)
            .mapToObj(
                seed ->
                    KernelEstimator.of(
                            Samples.of(new Ckls(0.04, -0.02, 0.04, 0), 2, 2000, seed), 0.04)
                        .at(2))
            .toList();
    assertWidth(points.stream().map(Point::drift).toList());
    assertWidth(points.stream().map(Point::diffusion).toList());
    assertWidth(points.stream().map(Point::secondOrderDrift).toList());
    assertWidth(points.stream().map(Point::secondOrderDiffusion).toList());
    assertWidth(
        IntStream.range(0, 400)
            .mapToObj(
                seed ->
                    KernelEstimator.of(Samples.of(new Ckls(2, -1, 0.2, 0), 2, 2000, seed), 0.004)
                        .at(2)
                        .density())
            .toList());
  }

  @Test
  void saysNothingFarFromTheData() {
    KernelEstimator estimator =
        KernelEstimator.of(Samples.of(new Ckls(0.04, -0.02, 0.04, 0), 2, 300, 3));
    assertEquals(0, estimator.at(50).density().value());
    assertTrue(Double.isNaN(estimator.at(50).drift().value()));
    assertRefused("level", () -> estimator.at(Double.NaN));
    assertRefused("levels", () -> estimator.across(1));
  }

  /** The scatter of 400 samples is known to 3.5%. */
  private static void assertWidth(List<Band> bands) {
    double scatter =
        StandardDeviation.of(bands.stream().mapToDouble(Band::value).toArray()).getAsDouble();
    double width =
        bands.stream().mapToDouble(band -> band.upper() - band.lower()).average().orElseThrow();
    assertEquals(1, width / (2 * 1.96 * scatter), 0.15);
  }

  private static double mean(double[] weights, int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(t -> weights[t] * value.applyAsDouble(t)).sum()
        / IntStream.range(0, count).mapToDouble(t -> weights[t]).sum();
  }
}
