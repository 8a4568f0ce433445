package org.creditkernel.cli.curves;

import java.util.Arrays;
import java.util.List;
import org.creditkernel.cli.report.Chart;
import org.creditkernel.cli.report.Digits;
import org.creditkernel.cli.report.Page;
import org.creditkernel.cli.report.TextTable;
import org.creditkernel.cli.text.Tenors;
import org.creditkernel.model.moments.ProbabilityMeasure;

/** Draws a model's curves, after figures 3 and 4 of Hurd and Yi (2008). */
final class CurvesPage {
  private static final int POINTS = 200;
  private static final double PERCENT = 100;
  private static final double BASIS_POINTS = 1e4;

  private CurvesPage() {}

  /** Returns maturities up to the longest of these, closer at the short end where curves bend. */
  static double[] fineMaturities(double[] maturities) {
    double longest = Arrays.stream(maturities).max().orElseThrow();
    double shortest = Math.min(Arrays.stream(maturities).min().orElseThrow(), longest / POINTS);
    double start = Math.max(shortest, Math.nextUp(1e-6));
    double[] fine = new double[POINTS + 1];
    Arrays.setAll(
        fine, i -> Math.min(longest, start + (longest - start) * i * i / (POINTS * POINTS)));
    return fine;
  }

  /** Returns the page, with pictures of the fine curves and a table of the listed ones. */
  static String html(
      String name,
      List<String> warnings,
      ModelCurves fine,
      ModelCurves listed,
      double recovery,
      ProbabilityMeasure measure) {
    double[] t = fine.get(Curve.MATURITY);
    Page page = Page.titled("Curves of " + name);
    warnings.forEach(page::warning);
    page.paragraph(
            "Yields are continuously compounded, and the risky zero-coupon bond recovers nothing."
                + " The CDS pays quarterly and recovers "
                + Digits.significant(PERCENT * recovery, 3)
                + "%. Survival under the forward measure is the risky bond's price over the"
                + " riskless one's. It lies below risk-neutral survival where rate and hazard move"
                + " against each other.")
        .chart(
            chart("Zero-coupon yields", "percent")
                .line("Riskless", t, scaled(fine, Curve.YIELD, PERCENT))
                .line("Risky", t, scaled(fine, Curve.RISKY_YIELD, PERCENT)))
        .chart(
            chart("Spreads", "basis points")
                .line("Zero-coupon bond", t, scaled(fine, Curve.SPREAD, BASIS_POINTS))
                .line("CDS", t, scaled(fine, Curve.CDS_SPREAD, BASIS_POINTS)))
        .chart(
            chart("Survival", "probability")
                .line("Risk-neutral", t, fine.get(Curve.SURVIVAL))
                .dashed("Forward measure, V/P", t, fine.get(Curve.FORWARD_SURVIVAL)));
    if (Arrays.stream(fine.get(Curve.CORRELATION)).anyMatch(Double::isFinite)) {
      String law = measure == ProbabilityMeasure.PRICING ? "Risk-neutral" : "Real-world";
      Chart chart =
          chart("Correlation of short rate and hazard", "correlation")
              .line(law + ", from today", t, fine.get(Curve.CORRELATION));
      double limit = fine.limitingCorrelation();
      if (Double.isFinite(limit)) {
        chart.dashed("Stationary limit", t, Arrays.stream(t).map(time -> limit).toArray());
      }
      page.chart(chart);
    }
    return page.section("By maturity").table(table(listed)).toHtml();
  }

  private static Chart chart(String title, String unit) {
    return Chart.titled(title).xLabel("years").yLabel(unit);
  }

  private static double[] scaled(ModelCurves curves, Curve curve, double scale) {
    return Arrays.stream(curves.get(curve)).map(value -> scale * value).toArray();
  }

  private static TextTable table(ModelCurves curves) {
    TextTable table =
        TextTable.of(
            "Maturity",
            "Yield (%)",
            "Risky yield (%)",
            "Spread (bp)",
            "CDS spread (bp)",
            "Survival",
            "V/P",
            "Correlation");
    double[] maturities = curves.get(Curve.MATURITY);
    for (int i = 0; i < maturities.length; i++) {
      table.row(
          Tenors.label(maturities[i]),
          Digits.fixed(PERCENT * curves.get(Curve.YIELD)[i], 3),
          Digits.fixed(PERCENT * curves.get(Curve.RISKY_YIELD)[i], 3),
          Digits.fixed(BASIS_POINTS * curves.get(Curve.SPREAD)[i], 1),
          Digits.fixed(BASIS_POINTS * curves.get(Curve.CDS_SPREAD)[i], 1),
          Digits.fixed(curves.get(Curve.SURVIVAL)[i], 5),
          Digits.fixed(curves.get(Curve.FORWARD_SURVIVAL)[i], 5),
          Digits.fixed(curves.get(Curve.CORRELATION)[i], 3));
    }
    return table;
  }
}
