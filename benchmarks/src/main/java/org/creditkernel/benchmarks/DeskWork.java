package org.creditkernel.benchmarks;

import com.opengamma.strata.market.curve.NodalCurve;
import com.opengamma.strata.pricer.credit.CreditRatesProvider;
import com.opengamma.strata.product.credit.ResolvedCdsTrade;
import java.time.LocalDate;
import java.time.Period;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.creditkernel.market.BookRisk;
import org.creditkernel.market.CdsQuotes;
import org.creditkernel.market.CreditBook;
import org.creditkernel.market.DayCount;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.FixedRateBond;
import org.creditkernel.market.HazardCurve;
import org.creditkernel.market.IsdaModel;
import org.creditkernel.market.PreparedCds;
import org.creditkernel.market.QuotedCurve;
import org.creditkernel.market.RiskMeasure;
import org.creditkernel.market.StandardCds;
import org.creditkernel.reference.strata.StrataBond;
import org.creditkernel.reference.strata.StrataDesk;

/**
 * A desk's jobs, ours and Strata's, on the market of {@link MarketWork}. Both sides resolve their
 * contracts and take the discount curve beforehand, and are given other quotes at each call.
 */
final class DeskWork {
  private static final int NAMES = 125;
  private static final int TENORS = MarketWork.CDS_MONTHS.length;
  private static final double RECOVERY = 0.4;
  private static final double COUPON = 0.01;
  private static final LocalDate TODAY = MarketWork.TODAY;
  private static final LocalDate BOND_MATURITY = LocalDate.of(2034, 5, 15);

  private final DiscountCurve discount = MarketWork.discount();
  private final StandardCds fiveYears = StandardCds.of(TODAY, Period.ofYears(5), COUPON, RECOVERY);

  /** By name and tenor: rising curves, whose five-year spreads lie from 20 to 600 bp. */
  private final double[][] spreads =
      new SplittableRandom(15)
          .doubles(NAMES, Math.log(0.002), Math.log(0.06))
          .mapToObj(
              level ->
                  Arrays.stream(MarketWork.CDS_MONTHS)
                      .mapToDouble(months -> Math.exp(level) * (0.7 + 0.6 * months / (months + 60)))
                      .toArray())
          .toArray(double[][]::new);

  private DeskWork() {}

  static Workload ours(String job) {
    DeskWork desk = new DeskWork();
    return switch (job) {
      case "tick" -> desk.tick(false);
      case "morning" -> desk.tick(true);
      case "curve" -> desk.curve();
      case "value" -> desk.value();
      case "upfront" -> {
        PreparedCds cds = PreparedCds.of(desk.fiveYears, desk.discount);
        yield eachName(name -> cds.cleanUpfront(desk.spreads[name][5]));
      }
      case "bond" -> {
        FixedRateBond bond =
            FixedRateBond.builder(TODAY, BOND_MATURITY, 0.04375)
                .dayCount(DayCount.ACT_ACT_ICMA)
                .streetYield(true)
                .build();
        yield eachName(
            name -> bond.cleanPriceAtYield(0.04 + desk.spreads[name][5]) + bond.accruedInterest());
      }
      default -> throw new IllegalArgumentException("no desk job is named " + job);
    };
  }

  static Workload strata(String job) {
    DeskWork desk = new DeskWork();
    StrataDesk strata = desk.strataDesk();
    ResolvedCdsTrade trade = strata.standard(60, COUPON);
    return switch (job) {
      case "tick" -> desk.strataTick(false);
      case "morning" -> desk.strataTick(true);
      case "curve" -> eachName(name -> strata.bootstrap(desk.spreads[name]).getYValues().get(0));
      case "value" -> {
        List<CreditRatesProvider> markets =
            Arrays.stream(desk.spreads).map(strata::bootstrap).map(strata::market).toList();
        yield eachName(name -> strata.value(trade, markets.get(name)));
      }
      case "upfront" -> eachName(name -> strata.upfront(trade, desk.spreads[name][5]));
      case "bond" -> {
        StrataBond bond = new StrataBond(TODAY, BOND_MATURITY, 0.04375);
        yield eachName(name -> bond.dirtyPrice(0.04 + desk.spreads[name][5]));
      }
      default -> throw new IllegalArgumentException("no desk job is named " + job);
    };
  }

  private static Workload eachName(IntToDoubleFunction job) {
    double[] out = new double[NAMES];
    return new Workload(NAMES, new double[0], () -> Arrays.setAll(out, job), () -> out);
  }

  /** Each name has one trade, of 1 to 10 years. */
  private static LocalDate maturity(int name) {
    return LocalDate.of(2025, 6, 20).plusMonths(3L * (name * 7 % 37));
  }

  private BookRisk book(int names) {
    CreditBook.Builder book =
        CreditBook.builder(TODAY)
            .tenors(
                Arrays.stream(MarketWork.CDS_MONTHS)
                    .mapToObj(Period::ofMonths)
                    .toArray(Period[]::new));
    for (int name = 0; name < names; name++) {
      book.name("name " + name).cds("name " + name, maturity(name), COUPON, 1);
    }
    return book.build().risk(QuotedCurve.byForwardRates(discount));
  }

  /**
   * Answers with each name's value and then, since some tenors' are 0, its CS01 summed with
   * weights.
   */
  private static double[] answers(double[] values, double[][] cs01) {
    return KummerWork.joined(
        values,
        IntStream.range(0, NAMES)
            .mapToDouble(
                name -> IntStream.range(0, TENORS).mapToDouble(k -> (k + 1) * cs01[k][name]).sum())
            .toArray());
  }

  private Workload tick(boolean fresh) {
    BookRisk kept = book(NAMES);
    double[][] quotes = new double[TENORS][NAMES];
    for (int k = 0; k < TENORS; k++) {
      int tenor = k;
      Arrays.setAll(quotes[k], name -> spreads[name][tenor]);
    }
    double[] recoveries = DoubleStream.generate(() -> RECOVERY).limit(NAMES).toArray();
    double[] values = new double[NAMES];
    double[][] cs01 = new double[TENORS][NAMES];
    Runnable work =
        () -> {
          BookRisk risk = fresh ? book(NAMES) : kept;
          risk.tick(quotes, recoveries);
          risk.measure(RiskMeasure.PV, values);
          risk.cs01ByTenor(cs01);
        };
    return new Workload(NAMES, new double[0], work, () -> answers(values, cs01));
  }

  private StrataDesk strataDesk() {
    double[] times = discount.times();
    return new StrataDesk(
        TODAY,
        times,
        Arrays.stream(times).map(discount::zeroRate).toArray(),
        RECOVERY,
        MarketWork.CDS_MONTHS);
  }

  private Workload strataTick(boolean fresh) {
    StrataDesk kept = strataDesk();
    List<ResolvedCdsTrade> trades =
        IntStream.range(0, NAMES).mapToObj(name -> kept.standard(maturity(name), COUPON)).toList();
    double[] values = new double[NAMES];
    double[][] cs01 = new double[TENORS][NAMES];
    Runnable work =
        () -> {
          StrataDesk strata = fresh ? strataDesk() : kept;
          for (int name = 0; name < NAMES; name++) {
            ResolvedCdsTrade trade =
                fresh ? strata.standard(maturity(name), COUPON) : trades.get(name);
            NodalCurve curve = strata.bootstrap(spreads[name]);
            CreditRatesProvider market = strata.market(curve);
            values[name] = strata.value(trade, market);
            double[] slopes = strata.cs01(trade, market);
            for (int k = 0; k < TENORS; k++) {
              cs01[k][name] = slopes[k];
            }
          }
        };
    return new Workload(NAMES, new double[0], work, () -> answers(values, cs01));
  }

  /** One name at a call. Answers with its first hazard rate, which is also a mean one. */
  private Workload curve() {
    BookRisk risk = book(1);
    double[][] quotes = new double[TENORS][1];
    double[][] hazards = new double[TENORS][1];
    double[] recovery = {RECOVERY};
    return eachName(
        name -> {
          for (int k = 0; k < TENORS; k++) {
            quotes[k][0] = spreads[name][k];
          }
          risk.tick(quotes, recovery);
          risk.hazardRates(hazards);
          return hazards[0][0];
        });
  }

  private Workload value() {
    List<HazardCurve> curves = Arrays.stream(spreads).map(this::hazard).toList();
    double[][] rates = curves.stream().map(HazardCurve::hazardRates).toArray(double[][]::new);
    PreparedCds cds = PreparedCds.of(fiveYears, discount, curves.get(0).times());
    double refund =
        fiveYears.accruedPremium()
            * IsdaModel.value(fiveYears, discount, curves.get(0)).settlementDiscount();
    return eachName(name -> cds.price(rates[name]) - refund);
  }

  private HazardCurve hazard(double[] quotes) {
    CdsQuotes.Builder builder = CdsQuotes.builder(TODAY, RECOVERY);
    for (int k = 0; k < TENORS; k++) {
      builder.parSpread(Period.ofMonths(MarketWork.CDS_MONTHS[k]), quotes[k]);
    }
    return builder.build().bootstrap(discount);
  }
}
