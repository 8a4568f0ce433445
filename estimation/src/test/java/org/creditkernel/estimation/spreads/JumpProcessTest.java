package org.creditkernel.estimation.spreads;

import static org.creditkernel.estimation.spreads.Samples.assertCovers;
import static org.creditkernel.estimation.spreads.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.creditkernel.estimation.spreads.JumpProcess.SameDay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class JumpProcessTest {
  @ParameterizedTest
  @CsvSource({
    "ALIGNED, 45, 0.08",
    "INDEPENDENT, 45, 0.08",
    "ALIGNED, 2, 0.4",
    "INDEPENDENT, 200, 0.1"
  })
  void recoversSymmetricJumps(SameDay sameDay, double lambda, double size) {
    SpreadSeries series =
        Samples.of(new JumpProcess(2.8, -4.5, 0.4, lambda, size, size, sameDay), 4000, 1);
    SpreadFit<JumpProcess> fit = JumpProcess.fit(series, sameDay);
    assertTrue(fit.converged());
    assertCovers(2.8, fit.parameter("alpha"));
    assertCovers(-4.5, fit.parameter("theta"));
    assertCovers(0.4, fit.parameter("sigma"));
    assertCovers(lambda, fit.parameter("lambda"));
    assertCovers(size, fit.parameter("size"));
    assertEquals(Samples.logLikelihood(fit.process(), series), fit.logLikelihood(), 1e-7);
    assertTrue(LikelihoodRatio.of(JumpProcess.fitWithoutJumps(series), fit).pValue() < 1e-10);
  }

  /** In the last two cases, jumps of half the size make a second, lower maximum. */
  @ParameterizedTest
  @CsvSource({
    "ALIGNED, 45, 0.12, 0.07",
    "INDEPENDENT, 45, 0.07, 0.12",
    "ALIGNED, 158, 0.59, 0.3",
    "INDEPENDENT, 24, 0.43, 0.98"
  })
  void recoversAsymmetricJumps(SameDay sameDay, double lambda, double up, double down) {
    SpreadSeries series =
        Samples.of(new JumpProcess(20, -4.5, 0.4, lambda, up, down, sameDay), 2000, 2);
    SpreadFit<JumpProcess> fit = JumpProcess.fitAsymmetric(series, sameDay);
    assertTrue(fit.converged());
    assertCovers(-4.5, fit.parameter("theta"));
    assertCovers(lambda, fit.parameter("lambda"));
    assertCovers(up, fit.parameter("up"));
    assertCovers(down, fit.parameter("down"));
    assertEquals(Samples.logLikelihood(fit.process(), series), fit.logLikelihood(), 1e-7);
    assertTrue(LikelihoodRatio.of(JumpProcess.fit(series, sameDay), fit).pValue() < 1e-4);
  }

  @Test
  void findsNoJumpsWhereThereAreNone() {
    SpreadSeries series =
        Samples.of(new JumpProcess(5, -4, 0.3, 0, 0, 0, SameDay.ALIGNED), 2000, 3);
    SpreadFit<JumpProcess> without = JumpProcess.fitWithoutJumps(series);
    assertCovers(5, without.parameter("alpha"));
    assertCovers(-4, without.parameter("theta"));
    assertCovers(0.3, without.parameter("sigma"));
    assertEquals(
        without.process().sigma() / Math.sqrt(2 * 1999),
        without.parameter("sigma").standardError(),
        5e-5);
    assertTrue(
        LikelihoodRatio.of(without, JumpProcess.fit(series, SameDay.ALIGNED)).pValue() > 0.01);
  }

  @ParameterizedTest
  @EnumSource
  void theDailyLawHasTheMomentsOfItsJumps(SameDay sameDay) {
    DailyJumps jumps = new DailyJumps(4, 0.3, 0.1, sameDay == SameDay.ALIGNED, 0);
    double[] moments =
        IntStream.range(0, 3)
            .mapToDouble(
                power ->
                    IntStream.range(0, jumps.count())
                        .mapToDouble(
                            k -> Math.exp(jumps.logWeight(k)) * Math.pow(jumps.sum(k), power))
                        .sum())
            .toArray();
    assertEquals(1, moments[0], 1e-14);
    assertEquals(4 * 0.1, moments[1], 1e-14);
    assertEquals(
        sameDay == SameDay.ALIGNED ? (4 + 16) * 0.05 : 4 * 0.05 + 0.4 * 0.4, moments[2], 1e-13);
  }

  @Test
  void aWildQuoteDoesNotUnderflow() {
    double[] s =
        Samples.of(new JumpProcess(3, -4.5, 0.2, 40, 0.04, 0.04, SameDay.ALIGNED), 2000, 4)
            .toArray();
    s[1000] *= 100;
    SpreadSeries series = SpreadSeries.of(s);
    assertTrue(
        JumpProcess.fit(series, SameDay.ALIGNED).logLikelihood()
            > JumpProcess.fitWithoutJumps(series).logLikelihood() + 1000);
  }

  @Test
  void aLikelihoodWithNoMaximumIsNotCalledConverged() {
    double[] stale = IntStream.range(0, 300).mapToDouble(t -> t / 40 % 2 == 0 ? 1 : 1.05).toArray();
    SpreadFit<JumpProcess> fit = JumpProcess.fit(SpreadSeries.of(stale), SameDay.ALIGNED);
    assertFalse(fit.converged());
    assertEquals(Double.NaN, fit.parameter("sigma").standardError());
  }

  @Test
  void refusesASpreadWithNoLogarithm() {
    double[] s = Samples.of(new Ckls(0.04, -0.02, 0.03, 1), 2, 100, 1).toArray();
    s[41] = 0;
    assertRefused("spread 42 is 0.0", () -> JumpProcess.fit(SpreadSeries.of(s), SameDay.ALIGNED));
  }
}
