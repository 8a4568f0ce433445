package org.creditkernel.cli.curves;

import java.util.Locale;

/** The curves of a model, in the order of the output's columns. */
enum Curve {
  /** Years. */
  MATURITY,
  /** P. */
  DISCOUNT,
  /** V. */
  RISKY_DISCOUNT,
  /** The continuously compounded yield of P. */
  YIELD,
  /** The same of V. */
  RISKY_YIELD,
  /** Their difference. */
  SPREAD,
  /** E[exp(−∫h)] under the pricing measure. */
  SURVIVAL,
  /** V/P, the probability of survival under the forward measure. */
  FORWARD_SURVIVAL,
  /** The par spread of a CDS. */
  CDS_SPREAD,
  /** The correlation of the short rate and the hazard at that time. */
  CORRELATION;

  /** Returns the heading of the column. */
  String heading() {
    return name().toLowerCase(Locale.ROOT);
  }
}
