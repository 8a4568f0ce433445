package org.creditkernel.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A table for a {@link Page}. Columns of numbers are aligned to the right. */
public final class TextTable {
  private static final Pattern NUMBER =
      Pattern.compile("|–|[-+−±<(]? ?[\\d.∞][-+\\d.,e]* ?(%|bp|\\))?([ \u00a0]\\([^()]{1,12}\\))?");

  private final List<String> headings;
  private final List<List<String>> rows = new ArrayList<>();
  private String caption = "";

  private TextTable(List<String> headings) {
    this.headings = List.copyOf(headings);
  }

  /** Starts a table. With no headings it has no header, as suits a list of facts. */
  public static TextTable of(String... headings) {
    return new TextTable(List.of(headings));
  }

  /** Starts a table with these headings. */
  public static TextTable of(List<String> headings) {
    return new TextTable(headings);
  }

  /** Sets the line above the table. */
  public TextTable caption(String caption) {
    this.caption = caption;
    return this;
  }

  /** Adds a row. A double shows four significant digits; {@link Digits} gives other forms. */
  public TextTable row(Object... cells) {
    return row(Arrays.asList(cells));
  }

  /** Adds a row, as {@link #row(Object...)} does. */
  public TextTable row(List<?> cells) {
    rows.add(
        cells.stream()
            .map(
                cell ->
                    cell instanceof Double number
                        ? Digits.significant(number, 4)
                        : String.valueOf(cell))
            .toList());
    return this;
  }

  String toHtml() {
    boolean[] words =
        new boolean[rows.stream().mapToInt(List::size).reduce(headings.size(), Math::max)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        words[i] |= !NUMBER.matcher(row.get(i)).matches();
      }
    }
    StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n");
    if (!caption.isEmpty()) {
      html.append("<caption>").append(Markup.escape(caption)).append("</caption>\n");
    }
    if (!headings.isEmpty()) {
      appendRow("th", headings, words, html);
    }
    for (List<String> row : rows) {
      appendRow("td", row, words, html);
    }
    return html.append("</table></div>\n").toString();
  }

  private static void appendRow(
      String tag, List<String> cells, boolean[] words, StringBuilder html) {
    html.append("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      html.append('<')
          .append(tag)
          .append(words[i] ? ">" : " class=\"number\">")
          .append(Markup.escape(cells.get(i)))
          .append("</")
          .append(tag)
          .append('>');
    }
    html.append("</tr>\n");
  }
}
