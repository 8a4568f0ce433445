package org.creditkernel.cli.modelfile;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.creditkernel.cli.book.BondColumns;
import org.creditkernel.cli.book.InstrumentTerms;
import org.creditkernel.cli.market.CalendarWarning;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Words;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.Legs;
import org.creditkernel.market.BusinessCalendar;
import org.creditkernel.market.CurveModel;
import org.creditkernel.market.DayCount;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.FixedRateBond;
import org.creditkernel.market.ShiftedModel;
import org.creditkernel.market.StandardCds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * Instruments whose maturity is a date, and the option that says which day is today. A CDS is the
 * standard contract traded today, and a bond settles today. Serves one model file.
 */
public final class DatedInstruments {
  @Option(
      names = "--valuation-date",
      paramLabel = "DATE",
      description =
          "Today, for maturities that are dates. Such bonds may have the columns "
              + BondColumns.NAMES
              + ".")
  private @Nullable String valuationDate;

  @Option(
      names = "--standard-tenors",
      description =
          "Read a CDS's tenor, such as 5Y, as the standard contract traded today, and not as exactly that many years.")
  private boolean standardTenors;

  private boolean warnedOfTenors;
  private Consumer<String> warn = message -> {};
  private @Nullable BondColumns bonds;
  private @Nullable CalendarWarning holidays;
  private @Nullable DatedMarket market;

  private record DatedMarket(
      @Nullable LocalDate today, MarketTerms terms, DiscountCurve discount) {}

  /** A standard CDS whose premiums are resolved on the model's own discount curve. */
  private record CdsOnCurve(StandardCds cds, DiscountCurve discount) implements Instrument {
    @Override
    public Legs legs() {
      return cds.legs(discount);
    }
  }

  /** Makes the options, for picocli to fill in. */
  public DatedInstruments() {}

  /** Returns the day that the option names, if it is given. */
  public @Nullable LocalDate valuationDate() {
    return valuationDate == null ? null : Cell.ofOption("--valuation-date", valuationDate).date();
  }

  /** Looks up the optional columns of dated bonds. */
  public void lookUp(Table table) {
    bonds = new BondColumns(table);
    warn = table::warn;
  }

  /**
   * Returns whether a CDS's tenor means a standard contract, and warns if it may have been meant
   * to.
   */
  public boolean takesTenorAsStandard(Cell tenor, ModelFile model, Table table) {
    if (!standardTenors && !warnedOfTenors && market(model).today != null) {
      warnedOfTenors = true;
      table.warn(
          "a CDS maturity such as "
              + Words.quote(tenor.text())
              + " is exactly that long, and is not the standard contract that a quote means; for that one, pass --standard-tenors or give its date");
    }
    return standardTenors;
  }

  /**
   * Returns the row's instrument, which has these terms and matures on the cell's date or standard
   * tenor.
   */
  public Instrument instrument(Row row, Cell maturity, InstrumentTerms terms, ModelFile model) {
    DatedMarket known = market(model);
    LocalDate today = known.today;
    if (today == null) {
      throw maturity.error("makes a dated contract; say which day is today with --valuation-date");
    }
    boolean isCds = terms.type() == InstrumentTerms.InstrumentType.CDS;
    LocalDate end = isCds ? known.terms.cdsMaturity(maturity, today) : maturity.date();
    if (!end.isAfter(today)) {
      throw maturity.error(
          "must be after the valuation date " + today + "; --skip-refused passes over such rows");
    }
    String place = row.place();
    if (isCds) {
      if (terms.frequency() != 4 || !terms.accrual()) {
        throw maturity.error(
            "makes a standard CDS, which pays quarterly and with accrual; for other terms, give the"
                + " maturity in years");
      }
      StandardCds cds =
          MarketTerms.at(
              place,
              () ->
                  new StandardCds(
                      today, end, terms.coupon(), terms.recovery(), known.terms.calendar()));
      if (holidays == null) {
        holidays = new CalendarWarning(known.terms, warn);
      }
      holidays.checkAccrual(cds);
      return new CdsOnCurve(cds, known.discount);
    }
    FixedRateBond.Builder bond =
        FixedRateBond.builder(today, end, terms.coupon())
            .frequency(terms.frequency())
            .calendar(known.terms.calendar())
            .recovery(terms.recovery(), terms.recoveryOf());
    if (terms.type() == InstrumentTerms.InstrumentType.TREASURY) {
      bond.dayCount(DayCount.ACT_ACT_ICMA);
    }
    return bonds == null ? MarketTerms.at(place, bond::build) : bonds.build(row, bond);
  }

  /** Returns the headings of the further results, or none if no valuation date is known. */
  public List<String> outputs(ModelFile model) {
    return market(model).today == null
        ? List.of()
        : List.of("accrued", "clean_price", "quoted_yield");
  }

  /** Returns the further results of an instrument at a price; NaN where one does not apply. */
  public static double[] outputs(Instrument instrument, double price) {
    if (instrument instanceof CdsOnCurve dated) {
      return new double[] {dated.cds.accruedPremium(), price, Double.NaN};
    }
    if (instrument instanceof FixedRateBond bond) {
      double accrued = bond.accruedInterest();
      return new double[] {accrued, price - accrued, yieldOrNaN(bond, price - accrued)};
    }
    return new double[] {Double.NaN, Double.NaN, Double.NaN};
  }

  private static double yieldOrNaN(FixedRateBond bond, double cleanPrice) {
    try {
      return bond.quotedYield(cleanPrice);
    } catch (IllegalArgumentException none) {
      return Double.NaN;
    }
  }

  private DatedMarket market(ModelFile model) {
    if (market == null) {
      LocalDate today = valuationDate();
      MarketTerms terms = new MarketTerms(null, BusinessCalendar.weekends(), null);
      CurvesSection curves = model.curves();
      if (curves != null) {
        today = curves.date();
        terms = curves.terms();
      }
      DiscountCurve discount = DiscountCurve.flat(0);
      if (model.model() instanceof CurveModel onCurves) {
        discount = onCurves.discount();
      } else if (model.model() instanceof ShiftedModel shifted) {
        discount = shifted.discount().orElse(discount);
      }
      market = new DatedMarket(today, terms, discount);
    }
    return market;
  }
}
