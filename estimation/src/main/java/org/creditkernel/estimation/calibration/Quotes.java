package org.creditkernel.estimation.calibration;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.pricing.Measure;

/**
 * A history of quotes: a row for each date, in rising order, and a column for each instrument.
 * Rates and spreads are decimals, prices are per unit of face, and a missing quote is NaN. Time
 * runs in years of 365.25 days. Immutable.
 *
 * <p>Each factory throws {@link IllegalArgumentException} for dates out of order, a row of the
 * wrong length, a column with no quote, a maturity outside one day to 200 years, a quote beyond
 * ±10, or more than 200 columns or 2,000,000 cells.
 */
public final class Quotes {
  private static final int MAX_COLUMNS = 200;
  private static final int MAX_CELLS = 2_000_000;
  static final double MAX_QUOTE = 10;
  private static final double MAX_YEARS = 200;

  final Contracts contracts;
  final double[][] rows;
  private final List<LocalDate> dates;
  private final List<String> columns;

  private Quotes(
      Contracts contracts, List<LocalDate> dates, List<String> columns, double[][] rows) {
    this.contracts = contracts;
    this.dates = List.copyOf(dates);
    this.columns = List.copyOf(columns);
    this.rows = rows;
  }

  /**
   * {@return continuously compounded yields of riskless zero-coupon bonds}
   *
   * @param dates strictly rising
   * @param maturities years, a different one for each column
   * @param yields decimals, at {@code [date][column]}
   * @throws IllegalArgumentException for the reasons that the class gives
   */
  public static Quotes zeroYields(List<LocalDate> dates, double[] maturities, double[][] yields) {
    return constant(Measure.YIELD, 0, Bond::treasury, dates, maturities, yields);
  }

  /**
   * {@return Treasury par yields: half-yearly coupons, and simple interest up to six months}
   *
   * @param dates strictly rising
   * @param maturities years, a different one for each column
   * @param yields decimals, at {@code [date][column]}
   * @throws IllegalArgumentException for the reasons that the class gives
   */
  public static Quotes parYields(List<LocalDate> dates, double[] maturities, double[][] yields) {
    return constant(
        Measure.PAR_SPREAD,
        0,
        years -> Contracts.parRate(years, 0.5, 1),
        dates,
        maturities,
        yields);
  }

  /**
   * {@return deposit rates (simple, ACT/360) up to one year, and par swap rates (30/360) beyond}
   *
   * @param dates strictly rising
   * @param maturities years, a different one for each column
   * @param rates decimals, at {@code [date][column]}
   * @param frequency the swaps' fixed payments a year, from 1 to 12
   * @throws IllegalArgumentException for a frequency out of range, or the reasons that the class
   *     gives
   */
  public static Quotes swapRates(
      List<LocalDate> dates, double[] maturities, double[][] rates, int frequency) {
    if (frequency < 1 || frequency > 12) {
      throw new IllegalArgumentException("a swap pays from 1 to 12 times a year, not " + frequency);
    }
    DoubleFunction<Instrument> contract =
        years ->
            years <= 1
                ? Contracts.parRate(years, 1, 365.25 / 360)
                : Contracts.parRate(years, 1.0 / frequency, 1);
    return constant(Measure.PAR_SPREAD, 0, contract, dates, maturities, rates);
  }

  /**
   * {@return par spreads of CDS with quarterly premiums}
   *
   * @param dates strictly rising
   * @param maturities years, a different one for each column
   * @param spreads decimals (0.01 is 100 bp), at {@code [date][column]}
   * @param recovery a fraction of face, from 0 to below 1
   * @throws IllegalArgumentException for a recovery out of range, or the reasons that the class
   *     gives
   */
  public static Quotes cdsSpreads(
      List<LocalDate> dates, double[] maturities, double[][] spreads, double recovery) {
    if (!(recovery >= 0 && recovery < 1)) {
      throw new IllegalArgumentException(
          "the recovery must be 0 or more and below 1, not " + recovery);
    }
    return constant(
        Measure.PAR_SPREAD,
        1 - recovery,
        years -> Cds.of(years, 0, recovery),
        dates,
        maturities,
        spreads);
  }

  /**
   * {@return clean prices of bonds} A bond has no quote from the day on which it matures.
   *
   * @param dates strictly rising
   * @param bonds one for each column, with different names
   * @param prices per unit of face, at {@code [date][column]}
   * @throws IllegalArgumentException for a price that is not positive or not dated in the 200 years
   *     before maturity, or the reasons that the class gives
   */
  public static Quotes bondPrices(
      List<LocalDate> dates, List<QuotedBond> bonds, double[][] prices) {
    boolean canDefault = bonds.stream().anyMatch(QuotedBond::canDefault);
    Contracts contracts =
        new Contracts(Measure.PRICE, List.of(), List.of(), List.copyOf(bonds), canDefault, 1);
    Quotes quotes =
        checked(contracts, dates, bonds.stream().map(QuotedBond::name).toList(), prices);
    for (int date = 0; date < prices.length; date++) {
      for (int k = 0; k < bonds.size(); k++) {
        double life = Years.between(dates.get(date), bonds.get(k).maturity());
        if (!Double.isNaN(prices[date][k])
            && !(life > 0 && life <= MAX_YEARS && prices[date][k] > 0)) {
          throw new IllegalArgumentException(
              bonds.get(k).name()
                  + ", which matures on "
                  + bonds.get(k).maturity()
                  + ", has the price "
                  + prices[date][k]
                  + " on "
                  + dates.get(date)
                  + "; a price must be positive, and dated in the 200 years before maturity");
        }
      }
    }
    return quotes;
  }

  private static Quotes constant(
      Measure measure,
      double loss,
      DoubleFunction<Instrument> contract,
      List<LocalDate> dates,
      double[] maturities,
      double[][] values) {
    List<Instrument> book = new ArrayList<>();
    List<Double> lives = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (double years : maturities) {
      if (!(years >= 1 / 366.0 && years <= MAX_YEARS)) {
        throw new IllegalArgumentException(
            "a maturity must lie between a day and 200 years, not " + years + " years");
      }
      book.add(contract.apply(years));
      lives.add(years);
      names.add(label(years));
    }
    return checked(
        new Contracts(measure, lives, book, List.of(), loss > 0, loss), dates, names, values);
  }

  private static String label(double years) {
    long months = Math.round(12 * years);
    if (Math.abs(12 * years - (double) months) > 1e-9) {
      return (float) years + "Y";
    }
    return months % 12 == 0 ? months / 12 + "Y" : months + "M";
  }

  private static Quotes checked(
      Contracts contracts, List<LocalDate> dates, List<String> names, double[][] values) {
    if (names.isEmpty()
        || names.size() > MAX_COLUMNS
        || dates.isEmpty()
        || (long) names.size() * dates.size() > MAX_CELLS) {
      throw new IllegalArgumentException(
          "a panel has 1 to 200 columns and 1 to 2,000,000 cells, not "
              + names.size()
              + " columns on "
              + dates.size()
              + " dates");
    }
    if (values.length != dates.size() || new HashSet<>(names).size() < names.size()) {
      throw new IllegalArgumentException(
          "a panel needs one row for each date, and columns that differ, but has "
              + values.length
              + " rows for "
              + dates.size()
              + " dates and the columns "
              + names);
    }
    double[][] rows = new double[values.length][];
    boolean[] quoted = new boolean[names.size()];
    for (int date = 0; date < rows.length; date++) {
      if (date > 0 && !dates.get(date).isAfter(dates.get(date - 1))) {
        throw new IllegalArgumentException(
            "dates must rise, but " + dates.get(date) + " follows " + dates.get(date - 1));
      }
      rows[date] = values[date].clone();
      if (rows[date].length != names.size()) {
        throw new IllegalArgumentException(
            dates.get(date)
                + " has "
                + rows[date].length
                + " quotes for "
                + names.size()
                + " columns");
      }
      for (int k = 0; k < quoted.length; k++) {
        quoted[k] |= !Double.isNaN(rows[date][k]);
        if (Math.abs(rows[date][k]) > MAX_QUOTE) {
          throw new IllegalArgumentException(
              "the quote of "
                  + names.get(k)
                  + " on "
                  + dates.get(date)
                  + " comes to "
                  + rows[date][k]
                  + " as a decimal, which is beyond 10; check its unit");
        }
      }
    }
    for (int k = 0; k < quoted.length; k++) {
      if (!quoted[k]) {
        throw new IllegalArgumentException(
            "the column " + names.get(k) + " has no quote; leave it out");
      }
    }
    return new Quotes(contracts, dates, names, rows);
  }

  /** {@return the dates, rising and unmodifiable} */
  public List<LocalDate> dates() {
    return dates;
  }

  /** {@return the columns' names: maturities such as {@code 6M} and {@code 5Y}, or bonds' names} */
  public List<String> columns() {
    return columns;
  }

  /**
   * {@return a quote, or NaN if it is missing}
   *
   * @param date a position in {@link #dates}
   * @param column a position in {@link #columns}
   * @throws IndexOutOfBoundsException if there is no such date or column
   */
  public double value(int date, int column) {
    return rows[date][column];
  }

  /** {@return whether the quotes depend on a hazard, and so belong to the second step} */
  public boolean canDefault() {
    return contracts.canDefault();
  }

  Quotes withRows(double[][] others) {
    return new Quotes(contracts, dates, columns, others);
  }

  /** The same instruments on a day and the next, with quotes of 0. */
  Quotes blank(LocalDate day) {
    return new Quotes(
        contracts, List.of(day, day.plusDays(1)), columns, new double[2][columns.size()]);
  }

  Quotes select(int[] positions) {
    List<LocalDate> kept = Arrays.stream(positions).mapToObj(dates::get).toList();
    double[][] keptRows = Arrays.stream(positions).mapToObj(i -> rows[i]).toArray(double[][]::new);
    return new Quotes(contracts, kept, columns, keptRows);
  }

  int count() {
    return (int) quoted().count();
  }

  private DoubleStream quoted() {
    return Arrays.stream(rows)
        .flatMapToDouble(Arrays::stream)
        .filter(quote -> !Double.isNaN(quote));
  }

  /** The rough size of the rate or the hazard that these quotes imply. */
  double level() {
    if (contracts.ages()) {
      return canDefault() ? 0.01 : 0.04;
    }
    double mean = quoted().map(Math::abs).reduce(0, Double::sum) / Math.max(count(), 1);
    return canDefault() ? Math.max(mean / contracts.loss(), 1e-4) : Math.max(mean, 0.005);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Quotes that
        && contracts.equals(that.contracts)
        && dates.equals(that.dates)
        && Arrays.deepEquals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    return 31 * dates.hashCode() + Arrays.deepHashCode(rows);
  }

  @Override
  public String toString() {
    return "Quotes[" + columns + " on " + dates.size() + " dates]";
  }
}
