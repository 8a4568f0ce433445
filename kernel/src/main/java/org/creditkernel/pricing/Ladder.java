package org.creditkernel.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.model.CreditModel;
import org.creditkernel.simd.internal.Elementary;
import org.jspecify.annotations.Nullable;

/**
 * The times that instruments share. A maturity is rounded up to a <em>rung</em>, on which each
 * function is interpolated from a few points. These depend on the model's breakpoints and on none
 * of its parameters, so neither do an instrument's weights. Each <em>level</em> has more points,
 * for states that are more stressed. Thread-safe.
 */
final class Ladder {
  static final int LEVELS = 4;

  /**
   * Each is at most about √2 times the one below. Standard contracts run up to half a year long.
   */
  private static final double[] RUNGS = {
    0.1, 0.14, 0.2, 0.25, 0.35, 0.5, 0.7, 1, 1.4, 2, 2.5, 3.5, 5, 5.5, 7, 10, 10.5, 14, 20, 25, 35,
    50, 70, 100
  };

  static final int RUNG_COUNT = RUNGS.length;

  /** By level, the years τ around which time turns from linear to logarithmic: α = log(1 + R/τ). */
  private static final double[] KNEES = {1.4, 0.35, 0.1, 0.005};

  /**
   * By level, a rung has this many points, and some more for each unit of α. Each level then
   * resolves a decay about ten times faster, from 1 a year at level 0.
   */
  private static final int[] POINTS = {10, 15, 24, 32};

  private static final int POINTS_PER_STRETCH = 7;

  /** By level, the decay per year that the short panels between breakpoints are made for. */
  private static final double[] DECAYS = {0.25, 2, 12, 100};

  /** A shorter panel gets the points of this one, since the tails of all panels are added up. */
  private static final double SHORTEST = 0.5;

  /** A rung that breakpoints cut into more panels than this is no gain over an instrument's own. */
  private static final int MOST_PANELS = 200;

  /** The ladder of every model with no breakpoints. Its rules are tables, made when first used. */
  private static final Ladder SMOOTH = new Ladder(new double[0], RUNGS.length);

  private static final Ladder NONE = new Ladder(new double[0], 0);

  /**
   * A rung at one level.
   *
   * @param panels from today to the rung
   * @param size the number of their points
   */
  record Rung(List<Panel> panels, int size) {}

  private final double[] breakpoints;
  private final int height;
  private final @Nullable Rung[] rungs;

  private Ladder(double[] breakpoints, int height) {
    this.breakpoints = breakpoints;
    this.height = height;
    rungs = new Rung[LEVELS * height];
  }

  /** Returns a model's ladder, which has no rungs unless the model allows interpolation. */
  static Ladder of(CreditModel model) {
    if (!model.allowsInterpolation()) {
      return NONE;
    }
    double[] breakpoints = model.breakpoints();
    if (breakpoints.length == 0) {
      return SMOOTH;
    }
    int height = RUNGS.length;
    while (height > 0
        && breakpoints.length > MOST_PANELS
        && breakpoints[MOST_PANELS] < RUNGS[height - 1]) {
      height--;
    }
    return new Ladder(breakpoints, height);
  }

  /** Returns the number of the lowest rung that reaches a time, or −1. */
  int rungFor(double time) {
    for (int rung = 0; rung < height; rung++) {
      if (time <= RUNGS[rung]) {
        return rung;
      }
    }
    return -1;
  }

  /** A race only builds a rung twice: its fields are final. */
  Rung rung(int number, int level) {
    Rung rung = rungs[level * height + number];
    if (rung == null) {
      rung = build(number, level);
      rungs[level * height + number] = rung;
    }
    return rung;
  }

  boolean sameAs(Ladder other) {
    return height == other.height && Arrays.equals(breakpoints, other.breakpoints);
  }

  private Rung build(int number, int level) {
    double end = RUNGS[number];
    List<Panel> panels = new ArrayList<>();
    double start = 0;
    for (double cut : breakpoints) {
      if (cut > start && cut < end) {
        panels.add(between(start, cut, level));
        start = cut;
      }
    }
    if (start > 0) {
      panels.add(between(start, end, level));
      return new Rung(List.copyOf(panels), panels.stream().mapToInt(Panel::size).sum());
    }
    if (breakpoints.length > 0) {
      return SMOOTH.rung(number, level);
    }
    double stretch = Elementary.log1p(end / KNEES[level]);
    int size = 2 * (int) Math.round((POINTS[level] + POINTS_PER_STRETCH * stretch) / 2);
    return new Rung(List.of(new Panel(0, end, new ChebyshevRule(size, stretch))), size);
  }

  private static Panel between(double start, double end, int level) {
    return new Panel(
        start, end, ChebyshevRule.forDecay(DECAYS[level] * Math.max(end - start, SHORTEST)));
  }
}
