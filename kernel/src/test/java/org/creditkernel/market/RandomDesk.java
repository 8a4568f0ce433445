package org.creditkernel.market;

import java.time.LocalDate;
import java.time.Period;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.pricing.Pricer;

/**
 * A seeded market and book, with every kind of curve, quote and trade. It also values each trade
 * the long way: a bootstrap of its name alone, and then a plan's quadrature.
 */
final class RandomDesk {
  static final int TRADES = 6;

  private static final int[] MONTHS = {6, 12, 36, 60, 120};
  private static final double[] RATE_YEARS = {0.5, 2, 5, 30};

  final int names;
  final double[][] quotes;
  final double[] recoveries;
  final double[] rates;

  private final int seed;
  private final LocalDate today;
  private final BusinessCalendar calendar;
  private final QuoteKind[][] kinds;
  private final LocalDate[] maturities;

  RandomDesk(int seed, int names) {
    SplittableRandom random = new SplittableRandom(seed);
    this.seed = seed;
    this.names = names;
    today = LocalDate.of(2020, 1, 1).plusDays(random.nextInt(3000));
    calendar = seed % 3 == 0 ? BusinessCalendar.tyo() : BusinessCalendar.weekends();
    double level = random.nextDouble(-0.01, 0.08);
    rates = random.doubles(RATE_YEARS.length, level, level + 0.005).toArray();
    recoveries = random.doubles(names, 0.1, 0.5).toArray();
    maturities =
        random.ints(names * TRADES, 200, 5000).mapToObj(today::plusDays).toArray(LocalDate[]::new);
    quotes = new double[MONTHS.length][names];
    kinds = new QuoteKind[names][MONTHS.length];
    DiscountCurve discount = curve(-1, 0).curve();
    for (int name = 0; name < names; name++) {
      double hazard = Math.exp(random.nextDouble(Math.log(0.002), Math.log(0.5)));
      HazardCurve curve =
          HazardCurve.of(
              new double[] {1, 4, 10}, random.doubles(3, hazard, 1.5 * hazard).toArray());
      for (int k = 0; k < MONTHS.length; k++) {
        kinds[name][k] = QuoteKind.values()[name % 2 == 0 ? 0 : random.nextInt(3)];
        StandardCds contract = quoted(k, recoveries[name]);
        CdsValue value = IsdaModel.value(contract, discount, curve);
        quotes[k][name] =
            switch (kinds[name][k]) {
              case PAR_SPREAD -> value.parSpread();
              case UPFRONT -> value.cleanUpfront();
              case QUOTED_SPREAD ->
                  IsdaModel.quotedSpread(contract, discount, value.cleanUpfront());
            };
        quotes[k][name] = k != 3 && random.nextInt(5) == 0 ? Double.NaN : quotes[k][name];
      }
    }
  }

  private StandardCds quoted(int tenor, double recovery) {
    return StandardCds.of(today, Period.ofMonths(MONTHS[tenor]), 0.05, recovery)
        .withCalendar(calendar);
  }

  /** The discount curve, with one quote bumped. */
  QuotedCurve curve(int quote, double bump) {
    double[] bumped =
        IntStream.range(0, rates.length)
            .mapToDouble(k -> rates[k] + (k == quote ? bump : 0))
            .toArray();
    return switch (seed % 4) {
      case 0 -> QuotedCurve.byZeroRates(DiscountCurve.ofZeroRates(RATE_YEARS, bumped));
      case 1 -> QuotedCurve.byForwardRates(DiscountCurve.ofForwardRates(RATE_YEARS, bumped));
      case 2 -> QuotedCurve.ofParYields(RATE_YEARS, bumped);
      default ->
          QuotedCurve.of(
              RateQuotes.builder(RateConventions.JPY)
                  .deposit(Period.ofMonths(6), bumped[0])
                  .ois(Period.ofYears(2), bumped[1])
                  .swap(Period.ofYears(5), bumped[2])
                  .swap(Period.ofYears(30), bumped[3])
                  .build(),
              today);
    };
  }

  CreditBook book(int firstName, int endName) {
    CreditBook.Builder book =
        CreditBook.builder(today)
            .calendar(calendar)
            .tenors(Arrays.stream(MONTHS).mapToObj(Period::ofMonths).toArray(Period[]::new));
    for (int name = firstName; name < endName; name++) {
      String text = "name " + name;
      book.name(text, List.of(kinds[name]), Collections.nCopies(MONTHS.length, 0.05));
      for (int i = name * TRADES; i < (name + 1) * TRADES; i++) {
        switch (i % TRADES) {
          case 0, 1 -> book.cds(text, maturity(i), 0.01, 1);
          case 2 -> book.cds(text, start(i), maturity(i), 0.01, 1);
          default -> book.bond(text, bond(i, i % TRADES == 3 ? 0 : 0.3), 1);
        }
      }
    }
    return book.build();
  }

  private LocalDate maturity(int trade) {
    return trade % TRADES == 0
        ? quoted(trade / TRADES % MONTHS.length, 0).maturity()
        : maturities[trade];
  }

  private LocalDate start(int trade) {
    return today.plusDays((maturities[trade].toEpochDay() - today.toEpochDay()) / 3);
  }

  private FixedRateBond bond(int trade, double recovery) {
    return FixedRateBond.builder(today, maturities[trade], 0.06)
        .settlementDays(2)
        .recovery(recovery, RecoveryOf.values()[trade % TRADES - 3])
        .build();
  }

  /** A name's curve, with one tenor's spread and the recovery bumped. */
  HazardCurve hazard(int name, int tenor, DiscountCurve discount, double bump, double ofRecovery) {
    CdsQuotes.Builder builder =
        CdsQuotes.builder(today, recoveries[name] + ofRecovery).calendar(calendar);
    for (int k = 0; k < MONTHS.length; k++) {
      StandardCds contract = quoted(k, recoveries[name] + ofRecovery);
      double quote = quotes[k][name];
      QuoteKind kind = kinds[name][k];
      if (Double.isNaN(quote)) {
        continue;
      }
      if (k == tenor) {
        quote =
            bump
                + (kind == QuoteKind.UPFRONT
                    ? IsdaModel.quotedSpread(contract, discount, quote)
                    : quote);
        kind = kind == QuoteKind.UPFRONT ? QuoteKind.QUOTED_SPREAD : kind;
      }
      switch (kind) {
        case PAR_SPREAD -> builder.parSpread(contract.maturity(), quote);
        case UPFRONT -> builder.upfront(contract.maturity(), 0.05, quote);
        case QUOTED_SPREAD ->
            builder.upfront(
                contract.maturity(),
                0.05,
                IsdaModel.value(contract, discount, quote).cleanUpfront());
      }
    }
    return builder.build().bootstrap(discount);
  }

  /** A trade's present value, with a tenor's spread or a rate bumped, and the recovery. */
  double value(int trade, int tenor, int rate, double bump, double ofRecovery) {
    int name = trade / TRADES;
    DiscountCurve discount = curve(rate, bump).curve();
    HazardCurve hazard = hazard(name, tenor, discount, bump, ofRecovery);
    double recovery = recoveries[name] + ofRecovery;
    StandardCds cds = new StandardCds(today, maturity(trade), 0.01, recovery, calendar);
    return switch (trade % TRADES) {
      case 0, 1 -> {
        CdsValue value = IsdaModel.value(cds, discount, hazard);
        yield value.cashSettlement() * value.settlementDiscount();
      }
      case 2 -> new ForwardCds(cds, start(trade)).price(discount, hazard);
      default ->
          Pricer.price(
              CurveModel.of(discount, hazard),
              bond(trade, trade % TRADES == 3 ? recovery : 0.3 + ofRecovery));
    };
  }
}
