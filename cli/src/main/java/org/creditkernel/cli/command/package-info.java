/**
 * What every command shares. A command extends {@link AbstractCommand}, and opens its files through
 * {@link Inputs}.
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
 */
@NullMarked
package org.creditkernel.cli.command;

import org.jspecify.annotations.NullMarked;
