package org.creditkernel.cli.risk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.creditkernel.cli.market.NameQuotes;
import org.jspecify.annotations.Nullable;

/** Another market on the same day: shifts, which add up, and defaults. */
final class Scenario {
  /** In a {@link Shift}: every tenor. */
  static final int ALL_TENORS = -1;

  final String name;

  /** Added to every quote of the discount curve. */
  double rate;

  /** The names that default, each with the recovery that its default yields. */
  final Map<NameQuotes, Double> defaults = new HashMap<>();

  /** Whether a spread has been raised to 0. */
  boolean floored;

  private final List<Shift> common = new ArrayList<>();
  private final Map<NameQuotes, List<Shift>> own = new HashMap<>();

  /** A spread is multiplied by every factor before any shift is added. */
  record Shift(int tenor, double spreadFactor, double spread, double recovery) {}

  private Scenario(String name) {
    this.name = name;
  }

  /** Returns a scenario in which nothing has changed yet. */
  static Scenario named(String name) {
    return new Scenario(name);
  }

  /** Adds a shift of one name, or of all. */
  void add(@Nullable NameQuotes curve, Shift shift) {
    (curve == null ? common : own.computeIfAbsent(curve, unused -> new ArrayList<>())).add(shift);
  }

  /** A name that defaults is valued on today's quotes, from which it jumps. */
  private List<Shift> shifts(NameQuotes curve) {
    if (defaults.containsKey(curve)) {
      return List.of();
    }
    List<Shift> more = own.get(curve);
    return more == null ? common : Stream.concat(common.stream(), more.stream()).toList();
  }

  /** Returns what becomes of a name's spread at a tenor, or null if it stays. */
  @Nullable DoubleUnaryOperator spreads(NameQuotes curve, int tenor) {
    double factor = 1;
    double added = 0;
    for (Shift shift : shifts(curve)) {
      if (shift.tenor == ALL_TENORS || shift.tenor == tenor) {
        factor *= shift.spreadFactor;
        added += shift.spread;
      }
    }
    double slope = factor;
    double intercept = added;
    return factor == 1 && added == 0
        ? null
        : spread -> {
          floored |= slope * spread + intercept < 0;
          return Math.max(0, slope * spread + intercept);
        };
  }

  double recovery(NameQuotes curve) {
    double recovery = curve.recovery();
    for (Shift shift : shifts(curve)) {
      recovery += shift.recovery;
    }
    return recovery;
  }
}
