package org.creditkernel.cli.market;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Tenors;
import org.creditkernel.cli.text.Words;
import org.jspecify.annotations.Nullable;

/** Every name's CDS quotes on one day. */
public final class DayQuotes {
  private static final Pattern PLAIN_TENOR = Pattern.compile("\\d+[MY]");

  private final String file;
  private final LocalDate date;
  private final List<NameQuotes> curves;
  private final Map<String, List<NameQuotes>> byName;
  private final String currency;

  private DayQuotes(String file, LocalDate date, List<NameQuotes> curves, MarketTerms terms) {
    this.file = file;
    this.date = date;
    this.curves = curves;
    byName = curves.stream().collect(Collectors.groupingBy(NameQuotes::name));
    currency = Objects.toString(terms.currency(), "");
  }

  /**
   * Reads the quotes of the given day, or of the only day in the file.
   *
   * @param refusals takes the fault of each curve that has a bad row, and may throw it
   */
  public static DayQuotes read(
      Inputs inputs,
      Path path,
      QuoteOptions options,
      MarketTerms terms,
      @Nullable LocalDate day,
      Consumer<IllegalArgumentException> refusals) {
    try (Table table = QuoteFile.open(inputs, path)) {
      Map<CurveKey, NameQuotes> curves = new LinkedHashMap<>();
      Set<@Nullable LocalDate> days = new HashSet<>();
      options
          .file(table, terms, day)
          .only(new CurveKey("", "", "", ""), day)
          .forEach(
              curve -> {
                days.add(curve.date());
                if (curve.date() == null || days.size() > 1) {
                  throw new IllegalArgumentException(
                      table.file()
                          + (curve.date() == null
                              ? ": the quotes have no date"
                              : ": has the quotes of several days")
                          + "; say which day is today with --valuation-date");
                }
                if (!curve.quotes().isEmpty() && curves.put(curve.key(), curve) != null) {
                  throw new IllegalArgumentException(
                      curve.place() + ": is the second curve of this name on this day; drop one");
                }
              },
              refusals);
      if (curves.isEmpty()) {
        throw new IllegalArgumentException(
            table.file() + ": has no curve" + (day == null ? "" : " on " + day));
      }
      return new DayQuotes(
          table.file(),
          Objects.requireNonNull(days.iterator().next()),
          List.copyOf(curves.values()),
          terms);
    }
  }

  /** Returns the day of the quotes. */
  public LocalDate date() {
    return date;
  }

  /** Returns the curves, in the file's order. */
  public List<NameQuotes> curves() {
    return curves;
  }

  /** Returns every maturity that is quoted, with its tenor as a desk writes it. */
  public NavigableMap<LocalDate, String> tenors() {
    NavigableMap<LocalDate, String> tenors = new TreeMap<>();
    for (NameQuotes curve : curves) {
      curve
          .quotes()
          .forEach(
              quote ->
                  tenors.computeIfAbsent(
                      Objects.requireNonNull(quote.maturity()), day -> label(quote.tenor(), day)));
    }
    return tenors;
  }

  private static String label(String written, LocalDate maturity) {
    String upper = written.toUpperCase(Locale.ROOT);
    if (PLAIN_TENOR.matcher(upper).matches()) {
      return upper;
    }
    OptionalDouble years = Tenors.find(written);
    return years.isPresent() && years.getAsDouble() <= MarketTerms.MOST_YEARS
        ? Tenors.label(years.getAsDouble())
        : maturity.toString();
  }

  /**
   * Returns the curve that a trade's key picks, or refuses the trade, which has this description.
   */
  public NameQuotes find(CurveKey key, String trade) {
    List<NameQuotes> found = matching(key);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (key.label().isEmpty()) {
      throw new IllegalArgumentException(
          trade + " has no name, and " + file + " has several curves; fill the column name");
    }
    throw new IllegalArgumentException(
        trade
            + " is on "
            + Words.quote(key.label())
            + ", which has "
            + (found.isEmpty()
                ? "no curve in " + file + "; " + remedy(key)
                : "several curves in "
                    + file
                    + "; pick one with the columns name, tier, currency and clause"));
  }

  /** Returns whether the key picks one curve. */
  public boolean has(CurveKey key) {
    return matching(key).size() == 1;
  }

  private List<NameQuotes> matching(CurveKey key) {
    List<NameQuotes> named =
        key.name().isEmpty() ? curves : byName.getOrDefault(key.name(), List.of());
    return CurveKey.preferring(
        currency,
        named.stream().filter(curve -> agree(curve.key(), key)).toList(),
        NameQuotes::key);
  }

  private String remedy(CurveKey key) {
    if (byName.containsKey("")) {
      return "give its quotes a column name";
    }
    List<NameQuotes> named = byName.get(key.name());
    return named != null
        ? "check its tier, currency and clause against "
            + Words.list(named.stream().map(curve -> curve.key().label()).toList())
        : Words.suggest(key.name(), byName.keySet());
  }

  /** A part that either side leaves out does not count. */
  private static boolean agree(CurveKey curve, CurveKey trade) {
    return curve.matches(
        new CurveKey(
            "",
            curve.tier().isEmpty() ? "" : trade.tier(),
            curve.currency().isEmpty() ? "" : trade.currency(),
            curve.clause().isEmpty() ? "" : trade.clause()));
  }
}
