package org.creditkernel.market;

import static org.creditkernel.market.Markets.TODAY;
import static org.creditkernel.market.Markets.assertRefused;
import static org.creditkernel.market.Markets.day;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.Period;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.creditkernel.instrument.RecoveryOf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BookRiskTest {
  private static final QuotedCurve RATES = QuotedCurve.of(Markets.RATES, TODAY);
  private static final double NONE = Double.NaN;

  private static CreditBook.Builder builder(String... names) {
    CreditBook.Builder builder =
        CreditBook.builder(TODAY).tenors(Period.ofYears(1), Period.ofYears(3), Period.ofYears(5));
    for (String name : names) {
      builder.name(name).cds(name, day("2028-06-20"), 0.01, 1e6);
    }
    return builder;
  }

  private static double[] measure(BookRisk risk, RiskMeasure measure, int trades) {
    double[] out = new double[trades];
    risk.measure(measure, out);
    return out;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void everyFigureMatchesBumpsOfTheClosedForm(int seed) {
    RandomDesk desk = new RandomDesk(seed, 6);
    BookRisk risk = desk.book(0, desk.names).risk(desk.curve(-1, 0));
    assertEquals(0, risk.tick(desk.quotes, desk.recoveries), () -> risk.refusals().toString());
    int trades = desk.names * RandomDesk.TRADES;
    double[][] byTenor = new double[desk.quotes.length][trades];
    double[][] byQuote = new double[desk.rates.length][trades];
    risk.cs01ByTenor(byTenor);
    risk.ir01ByQuote(byQuote);
    for (int i = 0; i < trades; i++) {
      int trade = i;
      String place = "trade " + i;
      assertEquals(
          desk.value(i, -1, -1, 0, 0), measure(risk, RiskMeasure.PV, trades)[i], 2e-10, place);
      double cs01 = 0;
      for (int k = 0; k < byTenor.length; k++) {
        int tenor = k;
        assertEquals(
            slope(x -> desk.value(trade, tenor, -1, x, 0)),
            byTenor[k][i] * 1e4,
            2e-6,
            place + " tenor " + k);
        cs01 += byTenor[k][i];
      }
      double ir01 = 0;
      for (int k = 0; k < byQuote.length; k++) {
        int quote = k;
        assertEquals(
            slope(x -> desk.value(trade, -1, quote, x, 0)),
            byQuote[k][i] * 1e4,
            2e-6,
            place + " rate " + k);
        ir01 += byQuote[k][i];
      }
      assertEquals(cs01, measure(risk, RiskMeasure.CS01, trades)[i]);
      assertEquals(ir01, measure(risk, RiskMeasure.IR01, trades)[i]);
      assertEquals(
          slope(x -> desk.value(trade, -1, -1, 0, x)),
          measure(risk, RiskMeasure.RECOVERY01, trades)[i] * 100,
          2e-6,
          place);
    }
  }

  /** Central differences of fourth order. */
  private static double slope(DoubleUnaryOperator f) {
    double h = 1e-5;
    return (8 * (f.applyAsDouble(h) - f.applyAsDouble(-h))
            - (f.applyAsDouble(2 * h) - f.applyAsDouble(-2 * h)))
        / (12 * h);
  }

  @Test
  void aNameHasTheSameBitsAloneAsInLanes() {
    for (int seed = 20; seed < 30; seed++) {
      RandomDesk desk = new RandomDesk(seed, 21);
      BookRisk all = desk.book(0, desk.names).risk(desk.curve(-1, 0));
      all.tick(desk.quotes, desk.recoveries);
      for (int name = 0; name < desk.names; name++) {
        int column = name;
        BookRisk alone = desk.book(name, name + 1).risk(desk.curve(-1, 0));
        alone.tick(
            Arrays.stream(desk.quotes)
                .map(row -> new double[] {row[column]})
                .toArray(double[][]::new),
            new double[] {desk.recoveries[name]});
        assertEquals(all.hazardCurve(name), alone.hazardCurve(0));
        assertArrayEquals(
            desk.hazard(name, -1, desk.curve(-1, 0).curve(), 0, 0).hazardRates(),
            all.hazardCurve(name).hazardRates(),
            1e-11);
        for (RiskMeasure measure : RiskMeasure.values()) {
          double[] figures = measure(all, measure, desk.names * RandomDesk.TRADES);
          assertArrayEquals(
              Arrays.copyOfRange(figures, name * RandomDesk.TRADES, (name + 1) * RandomDesk.TRADES),
              measure(alone, measure, RandomDesk.TRADES));
        }
      }
    }
  }

  @Test
  void aStandardContractHasTheIsdaModelsFigures() {
    // Eves of coupon dates, a Saturday maturity, and maturities of tomorrow and past the last
    // quote.
    for (String date :
        List.of(
            "2024-06-14", "2024-06-18", "2024-06-19", "2024-06-20", "2025-09-19", "2025-09-21")) {
      LocalDate today = day(date);
      QuotedCurve rates = QuotedCurve.of(Markets.RATES, today);
      for (LocalDate maturity :
          List.of(
              today.plusDays(1),
              today.plusDays(2),
              day("2026-06-20"),
              day("2026-06-21"),
              day("2060-01-01"))) {
        BookRisk risk =
            CreditBook.builder(today)
                .tenors(Period.ofYears(2), Period.ofYears(5))
                .name("A")
                .cds("A", maturity, 0.05, -2)
                .build()
                .risk(rates);
        risk.tick(new double[][] {{0.01}, {0.02}}, new double[] {0.25});
        CdsValue value =
            IsdaModel.value(
                StandardCds.of(today, maturity, 0.05, 0.25), rates.curve(), risk.hazardCurve(0));
        assertEquals(
            -2 * value.cleanUpfront(), measure(risk, RiskMeasure.CLEAN_UPFRONT, 1)[0], 1e-14);
        assertEquals(value.parSpread(), measure(risk, RiskMeasure.PAR_SPREAD, 1)[0], 1e-14);
        assertEquals(
            -2 * value.jumpToDefault(), measure(risk, RiskMeasure.JUMP_TO_DEFAULT, 1)[0], 1e-14);
      }
    }
  }

  @Test
  void aBondJumpsToItsRecovery() {
    FixedRateBond.Builder bond =
        FixedRateBond.builder(TODAY, day("2030-03-01"), 0.05).settlementDays(2);
    BookRisk risk =
        builder()
            .name("A")
            .bond("A", bond.build(), 100)
            .bond("A", bond.recovery(0.3, RecoveryOf.MARKET).build(), 100)
            .build()
            .risk(RATES);
    risk.tick(new double[][] {{0.01}, {0.02}, {0.03}}, new double[] {0.4});
    double[] pv = measure(risk, RiskMeasure.PV, 2);
    assertArrayEquals(
        new double[] {40 - pv[0], -0.7 * pv[1]},
        measure(risk, RiskMeasure.JUMP_TO_DEFAULT, 2),
        1e-12);
    double clean = bond.build().cleanPrice(CurveModel.of(RATES.curve(), risk.hazardCurve(0)));
    assertEquals(100 * clean, measure(risk, RiskMeasure.CLEAN_UPFRONT, 2)[1], 1e-9);
  }

  @Test
  void aNameWithNoSolutionIsReportedAndTheOthersArePriced() {
    BookRisk risk =
        builder("good", "inverted", "negative", "empty", "recovered", "gap").build().risk(RATES);
    double[][] quotes = {
      {0.01, 0.09, 0.01, NONE, 0.01, 0.01},
      {0.02, 0.01, 0.01, NONE, 0.01, NONE},
      {0.03, 0.01, -0.01, NONE, 0.01, 0.03}
    };
    assertEquals(4, risk.tick(quotes, new double[] {0.4, 0.4, 0.4, 0.4, 1, 0.4}));
    List<BookRisk.Refusal> refusals = risk.refusals();
    assertEquals(
        List.of("inverted", "negative", "empty", "recovered"),
        refusals.stream().map(BookRisk.Refusal::name).toList());
    assertEquals(List.of(1, 2, -1, -1), refusals.stream().map(BookRisk.Refusal::tenor).toList());
    assertRefused(
        "inverted: the 3Y par spread 0.01 allows no positive hazard rate",
        () -> risk.hazardCurve(1));
    double[] pv = measure(risk, RiskMeasure.PV, 6);
    assertArrayEquals(
        new int[] {0, 5}, IntStream.range(0, 6).filter(i -> !Double.isNaN(pv[i])).toArray());
    double[][] hazards = new double[3][6];
    risk.hazardRates(hazards);
    assertEquals(hazards[2][5], hazards[1][5]);
    assertEquals(NONE, hazards[0][1]);

    Arrays.setAll(quotes, k -> new double[] {0.01 * (k + 1), 0.01 * (k + 1), 0, 0.01, 0.01, 0.01});
    assertEquals(0, risk.tick(quotes, new double[] {0.4, 0.4, 0.4, 0.4, 0.4, 0.4}));
    assertEquals(pv[0], measure(risk, RiskMeasure.PV, 6)[1]);
    assertArrayEquals(new double[3], risk.hazardCurve(2).hazardRates());
  }

  @Test
  void aNameThatIsCertainToDefaultHasFiniteRisks() {
    BookRisk risk = builder("A").build().risk(RATES);
    assertEquals(
        0,
        risk.tick(new double[][] {{10}, {10}, {10}}, new double[] {0.95}),
        () -> risk.refusals().toString());
    for (RiskMeasure measure : RiskMeasure.values()) {
      assertTrue(Double.isFinite(measure(risk, measure, 1)[0]), measure.name());
    }
  }

  @Test
  void aMaturedTradeIsWorthNothing() {
    BookRisk risk = builder().name("A").cds("A", TODAY, 0.01, 1e6).build().risk(RATES);
    risk.tick(new double[][] {{0.01}, {0.02}, {0.03}}, new double[] {0.4});
    for (RiskMeasure measure : RiskMeasure.values()) {
      assertEquals(measure == RiskMeasure.PAR_SPREAD ? NONE : 0, measure(risk, measure, 1)[0]);
    }
  }

  @Test
  void misuseIsRefusedByItsCause() {
    BookRisk risk = builder("A", "B").build().risk(RATES);
    assertThrows(IllegalStateException.class, () -> risk.measure(RiskMeasure.PV, new double[2]));
    assertRefused("a row for each of 3 tenors", () -> risk.tick(new double[2][3], new double[2]));
    assertRefused(
        "recoveries need an array of length 2", () -> risk.tick(new double[3][2], new double[1]));
    assertRefused("no name C", () -> builder("A").cds("C", day("2028-06-20"), 0.01, 1));
    assertRefused("in the book already", () -> builder("A", "A"));
    assertRefused(
        "must rise", () -> builder("A").tenors(Period.ofYears(2), Period.ofYears(1)).build());
    assertRefused(
        "for each of 3 tenors",
        () ->
            builder()
                .name("A", List.of(QuoteKind.UPFRONT, QuoteKind.UPFRONT), List.of(0.01, 0.01))
                .build());
    assertRefused(
        "but the book on",
        () ->
            builder("A")
                .bond(
                    "A",
                    FixedRateBond.builder(TODAY.plusDays(1), day("2030-01-01"), 0).build(),
                    1));
    DiscountCurve explosive = DiscountCurve.ofForwardRates(new double[] {1}, new double[] {-10});
    assertRefused(
        "overflow",
        () ->
            builder("A")
                .cds("A", day("2150-06-20"), 0.01, 1)
                .build()
                .risk(QuotedCurve.byForwardRates(explosive)));
  }
}
