package org.creditkernel.estimation.spreads;

import static org.creditkernel.estimation.spreads.Samples.assertCovers;
import static org.creditkernel.estimation.spreads.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.creditkernel.estimation.spreads.JumpProcess.SameDay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SpreadSimulationTest {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final int PATHS = 40_000;

  @Test
  void aGaussianSpreadHasBacheliersOptionValues() {
    Outlook outlook =
        new SpreadSimulation(new OrnsteinUhlenbeck(3, -3, 0.6), 1.5, PATHS, 1).outlook(50);
    double mean = 1 + 0.5 * Math.exp(-0.6);
    double sd = 0.6 * Math.sqrt((1 - Math.exp(-1.2)) / 6);
    Forecast forecast = outlook.atHorizon();
    assertEquals(50, forecast.days());
    assertCovers(mean, forecast.mean());
    assertArrayEquals(
        new double[] {
          mean - 1.96 * sd, mean - 0.6745 * sd, mean, mean + 0.6745 * sd, mean + 1.96 * sd
        },
        new double[] {
          forecast.lower95(),
          forecast.lower50(),
          forecast.median(),
          forecast.upper50(),
          forecast.upper95()
        },
        0.06 * sd);
    double d = (mean - 1.2) / sd;
    double call = sd * (d * NORMAL.cumulativeProbability(d) + NORMAL.density(d));
    assertCovers(Math.exp(-0.1) * call, outlook.call(1.2, 0.5));
    assertCovers(Math.exp(-0.1) * (call - mean + 1.2), outlook.put(1.2, 0.5));
  }

  @ParameterizedTest
  @EnumSource
  void aJumpForecastHasTheMeanOfItsGeneratingFunction(SameDay sameDay) {
    JumpProcess process = new JumpProcess(10, -4.5, 0.4, 200, 0.15, 0.1, sameDay);
    double decay = Math.exp(-10.0 / 250);
    double logMean = -4.5 + Math.pow(decay, 40) * (Math.log(0.02) + 4.5);
    for (int day = 0; day < 40; day++) {
      double u = Math.pow(decay, day);
      double ups = 0.8 * Math.expm1(0.15 * u);
      double downs = 0.8 * Math.expm1(-0.1 * u);
      logMean +=
          u * u * 0.16 * (1 - decay * decay) / 40
              + (sameDay == SameDay.ALIGNED
                  ? Math.log((Math.exp(ups) + Math.exp(downs)) / 2)
                  : (ups + downs) / 2);
    }
    assertCovers(
        100 * Math.exp(logMean),
        new SpreadSimulation(process, 2, PATHS, 2).outlook(40).atHorizon().mean());
    double[][] paths = new SpreadSimulation(process, 2, 2000, 3).simulate(300);
    assertCovers(
        Math.log(process.longRunLevel()),
        Estimate.ofMean(Arrays.stream(paths).mapToDouble(path -> Math.log(path[300])).toArray()));
  }

  /** Daily closes see a barrier moved by 0.5826 daily deviations (Broadie, Glasserman and Kou). */
  @Test
  void brownianSpreadsMeetAsTheReflectionPrincipleSays() {
    Ckls walk = new Ckls(0, 0, 0.05, 0);
    SpreadSimulation simulation = new SpreadSimulation(walk, 1, PATHS, 4);
    Outlook outlook = simulation.outlook(100);
    assertCovers(reflection(0.5, 0.05), outlook.probabilityOfReaching(1.5));
    assertCovers(reflection(0.8, 0.05), outlook.probabilityOfReaching(0.2));
    assertEquals(1, outlook.probabilityOfReaching(1).value());
    double apart = Math.sqrt(0.05 * 0.05 + 0.03 * 0.03 - 2 * 0.6 * 0.05 * 0.03);
    for (double otherStart : new double[] {0.5, 1.5}) {
      assertCovers(
          reflection(0.5, apart),
          simulation.probabilityOfCrossing(new Ckls(0, 0, 0.03, 0), otherStart, 0.6, 100));
    }
    assertEquals(0, simulation.probabilityOfCrossing(walk, 1.01, 1, 20).value());
  }

  @Test
  void everyMethodSeesTheSamePaths() {
    SpreadSimulation simulation = new SpreadSimulation(new Ckls(0.02, -0.01, 0.03, 0.7), 2, 500, 5);
    double[][] paths = simulation.simulate(37);
    assertEquals(25, simulation.outlook(37).forecasts().size());
    for (Forecast forecast : simulation.outlook(37).forecasts()) {
      assertEquals(
          Arrays.stream(paths).mapToDouble(path -> path[forecast.days()]).sum() / 500,
          forecast.mean().value(),
          1e-13);
    }
    assertEquals(
        simulation.outlook(37).probabilityOfReaching(2.3),
        simulation.probabilityOfCrossing(new Ckls(0, 0, 0, 0), 2.3, 0, 37));
    assertArrayEquals(
        IntStream.rangeClosed(1, 3).toArray(),
        simulation.outlook(3).forecasts().stream().mapToInt(Forecast::days).toArray());
  }

  @Test
  void aCklsPathHasStandardShocks() {
    Ckls process = new Ckls(0.04, -0.02, 0.03, 1.3);
    double[] shocks =
        process.shocks(SpreadSeries.of(new SpreadSimulation(process, 2, 1, 6).simulate(20_000)[0]));
    assertCovers(0, Estimate.ofMean(shocks));
    assertCovers(1, Estimate.ofMean(Arrays.stream(shocks).map(shock -> shock * shock).toArray()));
  }

  @Test
  void refusesWhatItCannotSimulate() {
    Ckls walk = new Ckls(0, 0, 0.05, 0);
    assertRefused(
        "explodes", () -> new SpreadSimulation(new Ckls(0, 0, 1, 3), 2, 100, 1).outlook(250));
    assertRefused(
        "positive start",
        () -> new SpreadSimulation(new JumpProcess(1, -4, 1, 0, 0, 0, SameDay.ALIGNED), 0, 100, 1));
    assertRefused("horizon", () -> new SpreadSimulation(walk, 1, 100, 1).outlook(0));
    assertRefused(
        "paths times days", () -> new SpreadSimulation(walk, 1, 1_000_000, 1).outlook(25_000));
    assertRefused(
        "correlation",
        () -> new SpreadSimulation(walk, 1, 100, 1).probabilityOfCrossing(walk, 2, Double.NaN, 5));
    assertRefused("decimal", () -> new SpreadSimulation(walk, 1, 100, 1).outlook(5).call(1, 4));
  }

  private static double reflection(double distance, double dailySd) {
    return 2 * NORMAL.survivalProbability((distance / dailySd + 0.5826) / 10);
  }
}
