package org.creditkernel.market;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.creditkernel.internal.OneCaller;
import org.creditkernel.market.internal.book.Contract;
import org.creditkernel.market.internal.book.NameCurves;
import org.creditkernel.market.internal.book.QuoteRisk;
import org.creditkernel.market.internal.book.Quoting;
import org.creditkernel.market.internal.book.TradeValue;
import org.creditkernel.market.internal.curves.QuoteJacobian;
import org.jspecify.annotations.Nullable;

/**
 * A {@link CreditBook} on one discount curve. Each {@link #tick} builds every name's hazard curve
 * from new quotes, and the other methods then report on those curves. The methods that take arrays
 * allocate nothing, and those arrays may be longer than needed.
 *
 * <p>A name whose quotes have no solution does not stop the others: it is among the {@link
 * #refusals}, and every figure of its trades is NaN. A matured trade is worth 0 and has no risk. A
 * result has the same bits whatever the rest of the book, and on every back end.
 *
 * <p>One thread's at a time: give each its own, from {@link CreditBook#risk}. Ticks or measures
 * that overlap get an {@link IllegalStateException}.
 */
public final class BookRisk {
  private static final double BASIS_POINT = 1e-4;
  private static final double PERCENT = 0.01;

  private final List<String> names;
  private final List<String> labels;
  private final List<Quoting> tenors;
  private final @Nullable Contract[] trades;
  private final QuoteJacobian jacobian;
  private final NameCurves curves;
  private final TradeValue value;
  private final QuoteRisk risk;
  private final double[] byTenor;
  private final double[] byQuote;
  private final OneCaller caller =
      new OneCaller(
          "this book's risk is already in a call: give each thread its own, from the book's risk()");
  private boolean ticked;

  /**
   * A name that has no curve.
   *
   * @param name the name
   * @param tenor the row of the quote that was refused, or −1 if the fault is in no one quote
   * @param reason a phrase that names the quote, the cause and the remedy
   */
  public record Refusal(String name, int tenor, String reason) {}

  BookRisk(
      List<String> names,
      List<String> labels,
      List<Quoting> tenors,
      @Nullable Contract[] trades,
      double settlement,
      QuotedCurve discount) {
    this.names = names;
    this.labels = labels;
    this.tenors = tenors;
    this.trades = trades;
    jacobian = discount.jacobian();
    curves = new NameCurves(tenors, discount.curve().steps(), settlement);
    value = new TradeValue(curves, trades);
    risk = new QuoteRisk(curves, value);
    byTenor = new double[tenors.size()];
    byQuote = new double[discount.quoteCount()];
  }

  /**
   * Builds every name's hazard curve.
   *
   * @param quotes {@code quotes[tenor][name]}, as decimals of each name's {@link QuoteKind}; NaN
   *     where a name has no quote, so that its curve has no pillar there
   * @param recoveries by name, each from 0 to below 1
   * @return how many names have no curve
   * @throws IllegalArgumentException if an array is too short, or there are more rows than tenors
   */
  public int tick(double[][] quotes, double[] recoveries) {
    if (quotes.length != byTenor.length) {
      throw new IllegalArgumentException(
          "the quotes need a row for each of "
              + byTenor.length
              + " tenors, not "
              + quotes.length
              + " rows");
    }
    requireShape("the quotes", quotes, byTenor.length, names.size());
    requireLength("the recoveries", recoveries.length, names.size());
    caller.enter();
    try {
      ticked = true;
      return curves.bootstrap(quotes, recoveries);
    } finally {
      caller.leave();
    }
  }

  /**
   * {@return the names that the latest tick gave no curve, in the book's order}
   *
   * @throws IllegalStateException before the first tick
   */
  public List<Refusal> refusals() {
    requireTick();
    return IntStream.range(0, names.size())
        .filter(name -> !curves.hasCurve(name))
        .mapToObj(this::refusal)
        .toList();
  }

  /**
   * {@return a name's curve, with a pillar for each of its quotes}
   *
   * @param name its number in the book
   * @throws IllegalArgumentException with the reason, if the name has no curve
   * @throws IllegalStateException before the first tick
   * @throws IndexOutOfBoundsException if the book has no such name
   */
  public HazardCurve hazardCurve(int name) {
    requireTick();
    if (!curves.hasCurve(Objects.checkIndex(name, names.size()))) {
      throw new IllegalArgumentException(names.get(name) + ": " + refusal(name).reason());
    }
    return new HazardCurve(curves.curve(name));
  }

  /**
   * Gives every name's hazard rates.
   *
   * @param out {@code out[tenor][name]} gets the rate from the tenor before up to that one
   * @throws IllegalArgumentException if an array is too short
   * @throws IllegalStateException before the first tick
   */
  public void hazardRates(double[][] out) {
    requireTick();
    requireShape("the results", out, byTenor.length, names.size());
    for (int k = 0; k < byTenor.length; k++) {
      for (int name = 0; name < names.size(); name++) {
        out[k][name] = curves.hasCurve(name) ? curves.hazardRate(k, name) : Double.NaN;
      }
    }
  }

  /**
   * Gives one figure for every trade.
   *
   * @param measure the figure
   * @param out {@code out[trade]} gets it
   * @throws IllegalArgumentException if the array is too short
   * @throws IllegalStateException before the first tick
   */
  public void measure(RiskMeasure measure, double[] out) {
    requireTick();
    requireLength("the results", out.length, trades.length);
    caller.enter();
    try {
      for (int i = 0; i < trades.length; i++) {
        Contract trade = load(i);
        out[i] =
            trade != null
                ? figure(measure, trade)
                : measure == RiskMeasure.PAR_SPREAD ? Double.NaN : unpriced(i);
      }
    } finally {
      caller.leave();
    }
  }

  /**
   * Gives every trade's {@link RiskMeasure#CS01} by tenor.
   *
   * @param out {@code out[tenor][trade]} gets the slope in that one quote, times a basis point
   * @throws IllegalArgumentException if an array is too short
   * @throws IllegalStateException before the first tick
   */
  public void cs01ByTenor(double[][] out) {
    byQuote(RiskMeasure.CS01, byTenor, out);
  }

  /**
   * Gives every trade's {@link RiskMeasure#IR01} by quote of the discount curve.
   *
   * @param out {@code out[quote][trade]} gets the slope in that one quote, times a basis point; the
   *     shortest quote comes first
   * @throws IllegalArgumentException if an array is too short
   * @throws IllegalStateException before the first tick
   */
  public void ir01ByQuote(double[][] out) {
    byQuote(RiskMeasure.IR01, byQuote, out);
  }

  private void byQuote(RiskMeasure measure, double[] parts, double[][] out) {
    requireTick();
    requireShape("the results", out, parts.length, trades.length);
    caller.enter();
    try {
      for (int i = 0; i < trades.length; i++) {
        Contract trade = load(i);
        if (trade != null) {
          figure(measure, trade);
        } else {
          Arrays.fill(parts, unpriced(i));
        }
        for (int k = 0; k < parts.length; k++) {
          out[k][i] = parts[k];
        }
      }
    } finally {
      caller.leave();
    }
  }

  /** Returns null if the trade has matured, or its name has no curve. */
  private @Nullable Contract load(int index) {
    Contract trade = trades[index];
    if (trade == null || !curves.hasCurve(trade.name)) {
      return null;
    }
    value.load(index);
    return trade;
  }

  private double unpriced(int index) {
    return trades[index] == null ? 0 : Double.NaN;
  }

  /** A sum over quotes leaves its parts behind. */
  private double figure(RiskMeasure measure, Contract trade) {
    return switch (measure) {
      case PV -> trade.notional * value.presentValue();
      case CLEAN_UPFRONT -> trade.notional * value.cleanValue(trade);
      case PAR_SPREAD -> value.parSpread(trade);
      case CS01 -> risk.bySpread(trade.name, BASIS_POINT * trade.notional, byTenor);
      case IR01 -> risk.byRate(trade, jacobian, BASIS_POINT * trade.notional, byQuote);
      case RECOVERY01 -> PERCENT * trade.notional * risk.byRecovery(trade.name);
      case JUMP_TO_DEFAULT -> trade.notional * value.jumpToDefault(trade);
    };
  }

  private Refusal refusal(int name) {
    int tenor = curves.faultyTenor(name);
    String quote = tenor < 0 ? "" : "the " + labels.get(tenor) + " " + tenors.get(tenor).word(name);
    return new Refusal(names.get(name), tenor, curves.cause(name, quote));
  }

  private void requireTick() {
    if (!ticked) {
      throw new IllegalStateException("there are no curves yet: call tick first");
    }
  }

  private static void requireShape(String what, double[][] array, int rows, int columns) {
    requireLength(what, array.length, rows);
    for (int row = 0; row < rows; row++) {
      requireLength(what, array[row].length, columns);
    }
  }

  private static void requireLength(String what, int length, int needed) {
    if (length < needed) {
      throw new IllegalArgumentException(
          what + " need an array of length " + needed + ", not " + length);
    }
  }
}
