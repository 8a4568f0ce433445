package org.creditkernel.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageTest {
  private static final String TEXT = "<b>\"A&B\"\u0001";

  private static void assertSound(Figure figure) throws Exception {
    String svg = figure.toSvg();
    assertEquals(
        "svg",
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
            .getDocumentElement()
            .getTagName());
    assertFalse(svg.matches("(?s).*(NaN|Infinity|=\"-?\\d{5}|[ML ]-?\\d{5}[ ML]).*"), svg);
  }

  @Test
  void usersTextStaysText() throws Exception {
    double[] one = {1};
    Chart chart =
        Chart.titled(TEXT).xLabel(TEXT).yLabel(TEXT).categories(List.of(TEXT)).bars(TEXT, one);
    HeatMap map =
        HeatMap.of(TEXT, List.of(TEXT), List.of(TEXT), new double[][] {one})
            .xLabel(TEXT)
            .yLabel(TEXT);
    String html =
        Page.titled(TEXT)
            .section(TEXT)
            .paragraph(TEXT)
            .warning(TEXT)
            .table(TextTable.of(TEXT).caption(TEXT).row(TEXT))
            .chart(chart)
            .chart(map)
            .toHtml();
    assertFalse(html.contains("<b>") || html.contains("A&B"));
    assertTrue(html.contains("<td>&lt;b&gt;&quot;A&amp;B&quot; </td>"));
    assertSound(chart);
    assertSound(map);
  }

  @Test
  void awkwardDataStillDraws() throws Exception {
    double[][] samples = {
      {},
      {0},
      {3, 3},
      {Double.NaN, 1, Double.POSITIVE_INFINITY},
      {-1e300, 1e-320, 1e300},
      {1, Math.nextUp(1.0)}
    };
    for (double[] y : samples) {
      assertSound(
          Chart.titled("").line("a", y, y).band("a", y, y, y).scatter("b", y, y).bars("c", y));
      assertSound(Chart.titled("").logX().logY().dashed("a", y, y));
      List<String> names = IntStream.range(0, y.length).mapToObj(Integer::toString).toList();
      assertSound(HeatMap.of("", List.of("r"), names, new double[][] {y}).logarithmic());
    }
  }

  @Test
  void aLongSeriesIsThinnedButKeepsItsSpike() {
    double[] x = IntStream.range(0, 200_000).asDoubleStream().toArray();
    double[] y = new double[x.length];
    y[123_457] = 1;
    String svg = Chart.titled("").line("", x, y).toSvg();
    assertTrue(svg.length() < 30_000);
    // The plot runs from 286 up to 32, with a twentieth of the range to spare above.
    assertTrue(svg.contains(" 44.1L"));
  }

  @Test
  void ticksAreRound() {
    assertEquals(List.of("0", "0.1", "0.2", "0.3"), labels(ChartAxis.AxisScale.LINEAR, 0, 0.31));
    assertEquals(List.of("0.01", "0.1", "1", "10"), labels(ChartAxis.AxisScale.LOG, 0.01, 10));
    double[] days = Chart.days(List.of(LocalDate.of(1998, 3, 1), LocalDate.of(2016, 1, 1)));
    assertEquals(List.of("2000", "2005", "2010", "2015"), labels(ChartAxis.AxisScale.DATES, days));
  }

  @ParameterizedTest
  @CsvSource({
    "0.123456,0.1235",
    "123456.7,123457",
    "1.23456e-9,1.235e-9",
    "-0.0,0",
    "9.99999,10",
    "NaN,–"
  })
  void fourDigits(double value, String text) {
    assertEquals(text, Digits.significant(value, 4));
  }

  private static List<String> labels(ChartAxis.AxisScale scale, double... values) {
    ChartAxis axis = new ChartAxis(scale);
    axis.include(values);
    axis.settle(0.01);
    return axis.ticks(5).stream().map(ChartAxis.Tick::label).toList();
  }
}
