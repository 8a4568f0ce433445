package org.creditkernel.cli.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.creditkernel.cli.market.DayRates.RateInstrument;
import org.creditkernel.cli.source.InputFile;
import org.creditkernel.cli.source.XmlElement;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Words;
import org.creditkernel.market.BusinessCalendar;
import org.creditkernel.market.DayCount;
import org.creditkernel.market.RateConventions;
import org.jspecify.annotations.Nullable;

/**
 * ISDA's daily file of interest rates, which states its own currency, day counts and calendar.
 *
 * @param days each curve's quotes, by the day on which they take effect
 * @param terms the user's terms, with the file's currency and calendar
 */
record IsdaRates(NavigableMap<LocalDate, DayRates> days, MarketTerms terms) {
  /**
   * A list of quotes with the same terms.
   *
   * @param months between fixed payments; 0 for deposits
   */
  private record QuoteList(
      XmlElement element, RateInstrument kind, DayCount dayCount, long months) {
    /** A swap enters the curve by its fixed leg alone, so either kind with that leg will do. */
    @Nullable RateInstrument under(RateConventions conventions) {
      if (kind == RateInstrument.DEPOSIT) {
        return dayCount == conventions.depositDayCount() ? kind : null;
      }
      boolean asSwap = dayCount == conventions.swapDayCount() && months == conventions.swapMonths();
      boolean asOis = dayCount == conventions.oisDayCount() && months == 12;
      return asSwap ? RateInstrument.SWAP : asOis ? RateInstrument.OIS : null;
    }
  }

  static IsdaRates read(InputFile file, MarketTerms stated, Terminal terminal) {
    List<XmlElement> curves = XmlElement.read(file).all("interestRateCurve");
    if (curves.isEmpty()) {
      throw new IllegalArgumentException(
          file.name()
              + " is XML with no <interestRateCurve>, so it is not ISDA's rates; save a table as CSV or .xlsx");
    }
    Cell first = curves.get(0).cell("currency");
    String currency = stated.currency() == null ? first.text() : stated.currency().name();
    NavigableMap<LocalDate, DayRates> days = new TreeMap<>();
    MarketTerms terms = null;
    for (XmlElement curve : curves) {
      if (!curve.cell("currency").text().equalsIgnoreCase(currency)) {
        if (stated.currency() == null) {
          throw curve.cell("currency").error("is a second currency; pick one with --currency");
        }
        continue;
      }
      RateConventions own =
          Arrays.stream(RateConventions.values())
              .filter(known -> known.name().equalsIgnoreCase(currency))
              .findFirst()
              .orElse(null);
      terms = new MarketTerms(own, calendar(curve, stated), stated.roll(), true);
      LocalDate day = curve.cell("effectiveasof").date();
      if (days.put(day, quotes(file.name(), curve, day, terms, terminal)) != null) {
        throw curve.error("is the second curve of " + day + "; drop one");
      }
    }
    if (terms == null) {
      throw first.error(
          "is not the currency that was asked for, " + currency + "; the file needs no --currency");
    }
    return new IsdaRates(days, terms);
  }

  /** A calendar that the user names comes first, and the user's holidays join the file's. */
  private static BusinessCalendar calendar(XmlElement curve, MarketTerms stated) {
    if (stated.isda()) {
      return stated.calendar();
    }
    BusinessCalendar named = null;
    for (XmlElement element : curve.all("calendar")) {
      Cell name = element.cell();
      if (Words.match(name.text(), List.of("NYM", "TYO", "none", "")).isEmpty()) {
        throw name.error(
            "is an unknown calendar; pass --calendar none, with its days in --holidays");
      }
      BusinessCalendar next =
          name.text().isEmpty() ? BusinessCalendar.weekends() : MarketTerms.calendar(name);
      named = named == null ? next : joined(named, next);
    }
    return named == null ? stated.calendar() : joined(named, stated.calendar());
  }

  private static BusinessCalendar joined(BusinessCalendar one, BusinessCalendar other) {
    BusinessCalendar weekends = BusinessCalendar.weekends();
    if (other.equals(one) || other.equals(weekends)) {
      return one;
    }
    return one.withHolidays(
        LocalDate.of(1900, 1, 1)
            .datesUntil(LocalDate.of(2301, 1, 1))
            .filter(day -> weekends.isBusinessDay(day) && !other.isBusinessDay(day))
            .toList());
  }

  private static DayRates quotes(
      String file, XmlElement curve, LocalDate day, MarketTerms terms, Terminal terminal) {
    for (XmlElement rule : curve.all("baddayconvention")) {
      if (!rule.cell().text().matches("(?i)m|mf|modified ?following")) {
        throw rule.cell()
            .error("is not M, modified following, which is the only rule that curves are built by");
      }
    }
    List<QuoteList> lists = lists(curve);
    Set<LocalDate> spots = new TreeSet<>();
    lists.forEach(
        list -> list.element.all("spotdate").forEach(spot -> spots.add(spot.cell().date())));
    Function<RateConventions, Set<LocalDate>> spotUnder =
        known -> Set.of(terms.calendar().plusBusinessDays(day, known.spotDays()));
    // The kernel knows conventions by currency, so take the one whose terms are the file's.
    RateConventions conventions =
        Arrays.stream(RateConventions.values())
            .filter(known -> lists.stream().allMatch(list -> list.under(known) != null))
            .min(
                Comparator.comparing(
                        (RateConventions known) ->
                            !spots.isEmpty() && !spots.equals(spotUnder.apply(known)))
                    .thenComparing(known -> known != terms.currency()))
            .orElseThrow(
                () ->
                    curve.error(
                        "its day counts and frequencies are not those of a known currency; give zero rates instead"));
    if (!spots.isEmpty() && !spots.equals(spotUnder.apply(conventions))) {
      terminal.warn(
          file
              + ": the file's spot date is "
              + spots
              + ", but the curve starts its instruments on "
              + spotUnder.apply(conventions)
              + "; check --calendar and --holidays");
    }
    DayRates rates =
        new DayRates(file, new MarketTerms(conventions, terms.calendar(), terms.roll(), true));
    for (QuoteList list : lists) {
      RateInstrument kind = Objects.requireNonNull(list.under(conventions));
      for (XmlElement point : list.element.all("curvepoint")) {
        rates.add(kind, point.cell("tenor"), point.cell("parrate").rate(), point.line(), false);
      }
    }
    return rates;
  }

  private static List<QuoteList> lists(XmlElement curve) {
    List<QuoteList> lists = new ArrayList<>();
    for (RateInstrument kind :
        List.of(RateInstrument.DEPOSIT, RateInstrument.SWAP, RateInstrument.OIS)) {
      boolean deposits = kind == RateInstrument.DEPOSIT;
      for (XmlElement list : curve.all(kind == RateInstrument.OIS ? "ois" : Words.of(kind) + "s")) {
        if (!list.all("curvepoint").isEmpty()) {
          lists.add(
              new QuoteList(
                  list,
                  kind,
                  dayCount(list.cell(deposits ? "daycountconvention" : "fixeddaycountconvention")),
                  deposits
                      ? 0
                      : MarketTerms.period(list.cell("fixedpaymentfrequency")).toTotalMonths()));
        }
      }
    }
    int listed = lists.stream().mapToInt(list -> list.element.all("curvepoint").size()).sum();
    if (listed == 0 || listed != curve.all("curvepoint").size()) {
      throw curve.error("needs its <curvepoint> elements, each under <deposits>, <swaps> or <ois>");
    }
    return lists;
  }

  private static DayCount dayCount(Cell cell) {
    return switch (cell.word("ACT/360", "ACT/365", "ACT/365F", "30/360")) {
      case "ACT/360" -> DayCount.ACT_360;
      case "30/360" -> DayCount.THIRTY_360;
      default -> DayCount.ACT_365F;
    };
  }
}
