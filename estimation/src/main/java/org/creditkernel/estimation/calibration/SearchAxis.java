package org.creditkernel.estimation.calibration;

/**
 * One direction of the search, on which a step of 1 is a large move. It is logarithmic, or if it
 * has a scale, linear within that scale of zero and logarithmic beyond.
 *
 * @param meaning the quantity along it, in the words of a warning
 * @param entersPrices whether prices change along it
 */
record SearchAxis(String meaning, double least, double most, double scale, boolean entersPrices) {
  double low() {
    return position(least);
  }

  double high() {
    return position(most);
  }

  double position(double value) {
    double inside = value >= least ? Math.min(value, most) : least;
    if (scale == 0) {
      return StrictMath.log(inside);
    }
    double size = Math.abs(inside / scale);
    return Math.copySign(
        StrictMath.log1p(size + size * size / (1 + Math.sqrt(1 + size * size))), inside);
  }

  double value(double position) {
    if (position <= low() || position >= high()) {
      return position <= low() ? least : most;
    }
    double value = scale == 0 ? StrictMath.exp(position) : scale * StrictMath.sinh(position);
    return Math.max(least, Math.min(value, most));
  }
}
