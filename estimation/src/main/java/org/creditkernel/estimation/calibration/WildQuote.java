package org.creditkernel.estimation.calibration;

import java.time.LocalDate;

/**
 * A quote that jumps far from its own recent values and back, while the other columns do not.
 * Immutable.
 *
 * @param date the day of the quote
 * @param column its column's name
 * @param value the quote, as a decimal or a price per unit of face
 * @param expected the median of the five quotes of that column around it
 */
public record WildQuote(LocalDate date, String column, double value, double expected) {}
