/**
 * Self-contained HTML pages with SVG charts: no scripts, no network, and every text escaped.
 *
 * <pre>{@code
 * Page page = Page.titled("Calibration").paragraph("132 months of 7 yields.");
 * page.section("Parameters")
 *     .table(TextTable.of("Parameter", "Estimate").row("kappa", 0.1312));
 * page.section("Factors")
 *     .chart(Chart.titled("x").dates().yLabel("%")
 *         .band("filtered", Chart.days(dates), low, high)
 *         .line("filtered", Chart.days(dates), mean));
 * folder.text("report.html", page.toHtml());
 * }</pre>
 *
 * <p>The SVG is written here because Java's chart libraries measure text through AWT, which needs
 * native font libraries and installed fonts that servers often lack. Nothing here is thread-safe.
 */
@NullMarked
package org.creditkernel.cli.report;

import org.jspecify.annotations.NullMarked;
