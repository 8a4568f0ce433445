package org.creditkernel.estimation.calibration;

import java.time.LocalDate;

/** The clock of a calibration, whose years have 365.25 days. */
final class Years {
  private Years() {}

  static double between(LocalDate from, LocalDate to) {
    return (double) (to.toEpochDay() - from.toEpochDay()) / 365.25;
  }
}
