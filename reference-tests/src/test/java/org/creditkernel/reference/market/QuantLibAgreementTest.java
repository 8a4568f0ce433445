package org.creditkernel.reference.market;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.creditkernel.market.CdsValue;
import org.creditkernel.market.CurveModel;
import org.creditkernel.market.DayCount;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.FixedRateBond;
import org.creditkernel.market.HazardCurve;
import org.creditkernel.market.IsdaModel;
import org.creditkernel.market.RateConventions;
import org.creditkernel.market.RateQuotes;
import org.creditkernel.market.StandardCds;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Seeded trades and bonds against QuantLib 1.29. The tables come from {@code
 * benchmarks/agreement/run}, which also runs this test on larger ones. Their generator corrects
 * QuantLib in three stated places; the differences without those corrections are only reported.
 */
class QuantLibAgreementTest {
  private static final double NOTIONAL = 1e7;
  private static final double CENT = 0.01;
  private static final String LARGER = System.getProperty("agreement.tables", "");
  private static final Path TABLES =
      LARGER.isEmpty()
          ? Path.of(
              System.getProperty("project.root"),
              "reference-tests/src/test/resources/org/creditkernel/reference/market")
          : Path.of(LARGER);

  private final Map<String, RateQuotes.Builder> markets = new HashMap<>();
  private final Map<String, Double> worst = new TreeMap<>();
  private final List<String> misses = new ArrayList<>();
  private final DoubleSummaryStatistics uncorrected = new DoubleSummaryStatistics();

  @BeforeEach
  void readCurves() throws IOException {
    for (TableRow row : TableRow.read(TABLES.resolve("curves.csv"))) {
      RateQuotes.Builder quotes =
          markets.computeIfAbsent(
              row.text("curve"),
              unused -> RateQuotes.builder(RateConventions.valueOf(row.text("currency"))));
      Period tenor = Period.ofMonths(row.integer("months"));
      switch (row.text("instrument")) {
        case "deposit" -> quotes.deposit(tenor, row.number("rate"));
        case "swap" -> quotes.swap(tenor, row.number("rate"));
        default -> quotes.ois(tenor, row.number("rate"));
      }
    }
  }

  @Test
  void standardCdsAgreesWithinOneCent() throws IOException {
    List<TableRow> rows = TableRow.read(TABLES.resolve("cds.csv"));
    for (TableRow row : rows) {
      LocalDate today = row.date("trade_date");
      DiscountCurve discount = discount(row, today);
      Period tenor = Period.ofMonths(row.integer("months"));
      StandardCds cds = StandardCds.of(today, tenor, row.number("coupon"), row.number("recovery"));
      assertEquals(row.date("maturity"), cds.maturity(), row::toString);
      double spread = row.number("quoted_spread");
      CdsValue quoted = IsdaModel.value(cds, discount, spread);
      compare("clean upfront", row, row.number("clean_upfront") - quoted.cleanUpfront());
      note(row.number("uncorrected_upfront") - quoted.cleanUpfront());
      compare("accrued premium", row, row.number("accrued") - cds.accruedPremium());

      HazardCurve steps =
          HazardCurve.of(
              new double[] {400 / 365.0, 1300 / 365.0, 9000 / 365.0},
              new double[] {spread, 3 * spread, 2 * spread});
      double expected = row.number("value_on_steps");
      compare("value on steps", row, expected - IsdaModel.value(cds, discount, steps).price());
      double planned = Pricer.price(CurveModel.of(discount, steps), cds.legs(discount));
      compare("value on steps, by a plan", row, expected - planned);
    }
    report(rows.size() + " CDS trades");
  }

  @Test
  void datedBondsAgreeWithinOneCent() throws IOException {
    List<TableRow> rows = TableRow.read(TABLES.resolve("bonds.csv"));
    for (TableRow row : rows) {
      LocalDate today = row.date("valuation_date");
      DiscountCurve discount = discount(row, today);
      FixedRateBond bond =
          FixedRateBond.builder(today, row.date("maturity"), row.number("coupon"))
              .frequency(row.integer("frequency"))
              .dayCount(DayCount.valueOf(row.text("day_count")))
              .issueDate(row.date("issue_date"))
              .firstCouponDate(row.date("first_coupon_date"))
              .settlementDays(row.integer("settlement_days"))
              .build();
      assertEquals(row.date("settlement_date"), bond.settlementDate(), row::toString);
      double clean = row.number("clean_price");
      double quotedYield = row.number("yield");
      double perYield = row.number("duration") * (clean + row.number("accrued"));
      compare("accrued interest", row, row.number("accrued") - bond.accruedInterest());
      compare("clean price at a yield", row, clean - bond.cleanPriceAtYield(quotedYield));
      note(row.number("uncorrected_clean_price") - bond.cleanPriceAtYield(quotedYield));
      compare("yield, as a price", row, perYield * (quotedYield - bond.quotedYield(clean)));
      compare("duration", row, row.number("duration") - bond.modifiedDuration(quotedYield));
      double spread = bond.zSpread(discount, clean);
      compare("Z-spread, as a price", row, perYield * (row.number("z_spread") - spread));
      CurveModel model = CurveModel.of(discount, HazardCurve.flat(row.number("hazard")));
      compare("risky price", row, row.number("risky_dirty_price") - bond.dirtyPrice(model));
    }
    report(rows.size() + " bonds");
  }

  private DiscountCurve discount(TableRow row, LocalDate today) {
    return Objects.requireNonNull(markets.get(row.text("curve"))).build().bootstrap(today);
  }

  private void compare(String measure, TableRow row, double difference) {
    double amount = NOTIONAL * Math.abs(difference);
    worst.merge(measure, amount, Math::max);
    if (!(amount <= CENT)) {
      misses.add(measure + " differs by " + NOTIONAL * difference + ": " + row.cells().values());
    }
  }

  private void note(double difference) {
    if (NOTIONAL * Math.abs(difference) > CENT) {
      uncorrected.accept(NOTIONAL * Math.abs(difference));
    }
  }

  private void report(String what) {
    if (!LARGER.isEmpty()) {
      System.out.println(what + ", worst difference on 10 million:");
      worst.forEach(
          (name, amount) -> System.out.printf(Locale.ROOT, "  %-28s %.1e%n", name, amount));
      System.out.printf(
          Locale.ROOT,
          "  without the corrections, %d differ by more than a cent, and the worst by %.2f%n",
          uncorrected.getCount(),
          Math.max(0, uncorrected.getMax()));
    }
    assertTrue(
        misses.isEmpty(),
        () -> misses.size() + " misses:\n" + String.join("\n", misses.stream().limit(20).toList()));
  }
}
