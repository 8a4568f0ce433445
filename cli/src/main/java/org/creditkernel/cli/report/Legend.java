package org.creditkernel.cli.report;

import java.util.ArrayList;
import java.util.List;

/** The names of a chart's series with their colours, in rows under its title. */
final class Legend {
  /** After Okabe and Ito's palette, whose colours stay distinct to colour-blind readers. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#5d3a9b", "#8c6d31",
          "#444444", "#99b020");

  private static final int ROW_HEIGHT = 17;

  private record LegendItem(String name, String label, double left, int row) {}

  private final List<Series> series;
  private final List<String> names;
  private final List<LegendItem> entries = new ArrayList<>();

  Legend(List<Series> series, int width) {
    this.series = series;
    names = series.stream().map(one -> one.name).distinct().toList();
    double left = 4;
    int row = 0;
    for (String name : names) {
      if (name.isEmpty()) {
        continue;
      }
      String label = Svg.shorten(name, width - 40);
      double room =
          34
              + Svg.CHAR_WIDTH
                  * (label.length()
                      + 0.3 * (double) label.chars().filter(Character::isUpperCase).count());
      if (left + room > width) {
        left = 4;
        row++;
      }
      entries.add(new LegendItem(name, label, left, row));
      left += room;
    }
  }

  String colour(Series one) {
    return COLOURS.get(names.indexOf(one.name) % COLOURS.size());
  }

  int height() {
    return entries.isEmpty() ? 0 : ROW_HEIGHT * (entries.get(entries.size() - 1).row() + 1);
  }

  void draw(Svg svg, double top) {
    for (LegendItem entry : entries) {
      double middle = top + ROW_HEIGHT * (entry.row() + 0.5);
      for (Series one : series) {
        if (one.name.equals(entry.name())) {
          one.drawKey(svg, entry.left(), middle, colour(one));
        }
      }
      svg.label(entry.left() + 21, middle + 4, entry.label(), "start");
    }
  }
}
