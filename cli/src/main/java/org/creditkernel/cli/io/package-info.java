/**
 * Files as people save them, in, and whole results, out.
 *
 * <p>A command extends {@link org.creditkernel.cli.io.AbstractCommand}. Its {@link
 * org.creditkernel.cli.io.Inputs} open a table with a header, rows without one, a matrix, a dated
 * panel or JSON. All of these pass through one decoder and one set of rules for numbers, dates and
 * words. A value is read only if it can mean one thing; otherwise an {@link
 * IllegalArgumentException} names the file, the row, the value and the option that settles it.
 *
 * <pre>{@code
 * try (Table table = inputs().table(file, "maturity");
 *     CsvWriter out = terminal().csv("maturity", "coupon")) {
 *   Column maturity = table.column("maturity");
 *   Column coupon = table.optionalColumn("coupon");
 *   table.checkOtherColumns();
 *   for (Row row : table) {
 *     out.number(row.cell(maturity).tenor()).number(row.cell(coupon).rateOr(0)).endRow();
 *   }
 * }
 * }</pre>
 *
 * <p>Standard output and output folders are held back until the command has succeeded. Nothing here
 * is thread-safe unless it says so.
 */
package org.creditkernel.cli.io;
