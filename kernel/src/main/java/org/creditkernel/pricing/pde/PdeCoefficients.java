package org.creditkernel.pricing.pde;

import java.util.Objects;
import org.creditkernel.model.rating.RatingGenerator;
import org.jspecify.annotations.Nullable;

/** The functions that define a pricing equation, each checked where it is evaluated. */
record PdeCoefficients(
    StateFunction drift,
    StateFunction volatility,
    StateFunction rate,
    StateFunction hazard,
    @Nullable RatingGenerator generator,
    RatingFunction scale) {

  static RatingFunction anyRating(StateFunction function) {
    Objects.requireNonNull(function);
    return (rating, t, x) -> function.at(t, x);
  }

  /** Returns the value of the named function at (t, x) if it is finite. */
  static double finite(String name, double value, double t, double x) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "the %s is %s at t = %s and x = %s; it must be finite all over the grid"
              .formatted(name, value, (float) t, (float) x));
    }
    return value;
  }

  int ratings() {
    return generator == null ? 1 : generator.ratings().size();
  }

  /** Returns an entry of the generator; the state {@link #ratings} is default. */
  double intensity(int from, int to) {
    return generator == null ? 0 : generator.intensity(from, to);
  }

  double scaleAt(int rating, double t, double x) {
    double value = finite("scale", scale.at(rating, t, x), t, x);
    if (value < 0) {
      throw new IllegalArgumentException(
          "the scale of the generator is %s at t = %s and x = %s, but no intensity can be negative"
              .formatted((float) value, (float) t, (float) x));
    }
    return value;
  }
}
