package org.creditkernel.model;

import java.io.Serializable;

/**
 * The correlation between the Brownian motions of two Vasicek or two quadratic factors. Immutable;
 * the model checks it.
 *
 * @param first one factor's name
 * @param second the other's
 * @param value from −1 to 1
 */
public record Correlation(String first, String second, double value) implements Serializable {}
