package org.creditkernel.cli.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.creditkernel.cli.text.NumberText;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;

/**
 * The headings that a reader will look for, by which its table is found among titles and sheets.
 */
public final class Headings {
  /** How far down the header may be. */
  static final int MAX_TITLE_ROWS = 100;

  /** TreasuryDirect's daily prices come without a header, in these columns. */
  private static final List<String> FED_INVEST =
      List.of(
          "CUSIP",
          "Security Type",
          "Coupon Rate",
          "Maturity Date",
          "Call Date",
          "Buy",
          "Sell",
          "End of Day");

  private final ColumnOptions options;
  private final List<String> required = new ArrayList<>();
  private final List<String> all = new ArrayList<>();

  /**
   * Takes our names for the columns. One that ends in a question mark is usual but not required.
   */
  public Headings(ColumnOptions options, String... names) {
    this.options = options;
    for (String name : names) {
      boolean usual = name.endsWith("?");
      all.add(usual ? name.substring(0, name.length() - 1) : name);
      if (!usual) {
        required.add(name);
      }
    }
  }

  /** Returns how many of the headings a row holds, under any of their names. */
  public int countIn(Row row) {
    List<String> keys = keys(row);
    return (int) all.stream().filter(name -> points(name, keys) > 0).count();
  }

  List<String> required() {
    return required;
  }

  List<String> all() {
    return all;
  }

  ColumnOptions options() {
    return options;
  }

  /** Returns the first row with the most of the headings, or else the first of full width. */
  Row findIn(Rows rows) {
    List<Row> top = rows.peek(MAX_TITLE_ROWS);
    if (top.isEmpty()) {
      throw new IllegalArgumentException(
          rows.file()
              + " is empty; it needs a header"
              + (required.isEmpty() ? "" : " with " + String.join(", ", all)));
    }
    Row best = top.get(0);
    if (isFedInvest(best)) {
      return best.with(0, FED_INVEST);
    }
    int most = 0;
    for (int i = 0; i < top.size() && most < 3 * all.size() && !required.isEmpty(); i++) {
      List<String> keys = keys(top.get(i));
      int found = all.stream().mapToInt(name -> points(name, keys)).sum();
      // A line of a preamble, such as "Maturity:,5Y", may hold a heading too.
      boolean wider = found > 0 && best.size() <= 2 && top.get(i).size() > 2;
      if (found > most || wider) {
        most = found;
        best = top.get(i);
      }
    }
    return most > 0 ? best : lastRowOfWords(top);
  }

  /** Returns whether a row is one of TreasuryDirect's prices. */
  public static boolean isFedInvest(Row row) {
    return row.size() == FED_INVEST.size() && row.text(0).startsWith("912") && row.cell(3).isDate();
  }

  /**
   * Returns how well the top of a sheet fits: by its headings, and then by having a table at all.
   */
  int fit(List<Row> top) {
    int headings =
        top.stream()
            .limit(MAX_TITLE_ROWS)
            .filter(row -> row.size() > 1)
            .mapToInt(this::countIn)
            .max()
            .orElse(0);
    // A cover sheet has labels beside values, and a table has rows with several values.
    long values =
        top.stream()
            .mapToLong(
                row ->
                    IntStream.range(0, row.size())
                        .filter(i -> Notes.isValue(row.cell(i)))
                        .limit(2)
                        .count())
            .max()
            .orElse(0);
    return values == 0 ? 0 : 3 * headings + (int) values;
  }

  private static List<String> keys(Row row) {
    return row.texts().stream()
        .flatMap(text -> Stream.of(text, Column.ofHeading(text, 0).name()))
        .map(Words::key)
        .toList();
  }

  private int points(String name, List<String> keys) {
    String given = options.heading(name).filter(heading -> !heading.isEmpty()).orElse(name);
    if (keys.contains(Words.key(name)) || keys.contains(Words.key(given))) {
      return 3;
    }
    return Collections.disjoint(Synonyms.of(name), keys) ? 0 : 2;
  }

  /** Titles are narrower than the header, and data has numbers or dates. */
  private static Row lastRowOfWords(List<Row> top) {
    Row best = top.get(0);
    for (Row row : top) {
      boolean data = row.texts().stream().anyMatch(text -> NumberText.of(text) != null);
      if (data && best.size() >= row.size() && best.size() > 1 && best.line() < row.line()) {
        break;
      } else if (row.size() > best.size()
          ? !data || best.size() == 1
          : row.size() == best.size() && isAllNames(row)) {
        best = row;
      }
    }
    return best;
  }

  /** Such a row under another of its width is the header, and the other one names groups. */
  private static boolean isAllNames(Row row) {
    return row.size() > 1
        && row.texts().stream()
            .allMatch(
                text ->
                    text.matches("\\p{L}\\D*")
                        && !Words.isMissing(text)
                        && Unit.find(text).isEmpty());
  }
}
