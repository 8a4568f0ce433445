package org.creditkernel.cli.report;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** A range of values, its ticks, and where each value falls along it. */
final class ChartAxis {
  /** How values are spaced and labelled. */
  enum AxisScale {
    LINEAR,
    LOG,
    DATES
  }

  record Tick(double value, String label) {}

  /** Values beyond this are not drawn, so that differences cannot overflow. */
  private static final double LARGEST = 1e307;

  private static final int[] MONTH_STEPS = {1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 12_000};

  private final AxisScale scale;
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;
  private double from;
  private double to;

  ChartAxis(AxisScale scale) {
    this.scale = scale;
  }

  /** Widens the range to hold the values that can be drawn. */
  void include(double... values) {
    for (double value : values) {
      if (canShow(value)) {
        low = Math.min(low, spaced(value));
        high = Math.max(high, spaced(value));
      }
    }
  }

  /** Fixes the range, with this fraction of it to spare at each end that is not zero. */
  void settle(double margin) {
    if (low > high) {
      low = 0;
      high = 1;
    }
    boolean flat = high - low <= 1e-12 * Math.abs(high) + 1e-300;
    double spare =
        !flat
            ? margin * (high - low)
            : scale == AxisScale.LINEAR && Math.abs(high) > 1e-290 ? 0.05 * Math.abs(high) : 1;
    low -= low == 0 && !flat && scale == AxisScale.LINEAR ? 0 : spare;
    high += spare;
  }

  void place(double fromPixel, double toPixel) {
    from = fromPixel;
    to = toPixel;
  }

  boolean canShow(double value) {
    return Math.abs(value) <= LARGEST && (scale != AxisScale.LOG || value > 0);
  }

  /** Returns NaN for a value that cannot be drawn. */
  double pixel(double value) {
    return canShow(value)
        ? from + (to - from) * ((spaced(value) - low) / (high - low))
        : Double.NaN;
  }

  /** Returns where bars start: at zero, or at the end of a logarithmic axis. */
  double base() {
    return scale == AxisScale.LOG ? from : pixel(0);
  }

  /** Returns up to about {@code most} ticks at round values. */
  List<Tick> ticks(int most) {
    List<Tick> ticks =
        switch (scale) {
          case LINEAR -> linearTicks(low, high, most);
          case LOG ->
              high - low < 1
                  ? linearTicks(Math.pow(10, low), Math.pow(10, high), most)
                  : logTicks(most);
          case DATES -> dateTicks(most);
        };
    double slack = 1e-9 * (high - low);
    return ticks.stream()
        .filter(t -> spaced(t.value()) >= low - slack && spaced(t.value()) <= high + slack)
        .toList();
  }

  private double spaced(double value) {
    return scale == AxisScale.LOG ? Math.log10(value) : value;
  }

  private static List<Tick> linearTicks(double low, double high, int most) {
    double least = (high - low) / most;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i <= most + 1; i++) {
      ticks.add(tick((Math.floor(low / step) + i) * step));
    }
    return ticks;
  }

  private List<Tick> logTicks(int most) {
    int step = (int) Math.ceil((high - low) / most);
    int[] multiples = 3 * (high - low) <= most + 2 ? new int[] {1, 2, 5} : new int[] {1};
    List<Tick> ticks = new ArrayList<>();
    for (int power = Math.floorDiv((int) Math.floor(low), step) * step;
        power <= high;
        power += step) {
      for (int multiple : multiples) {
        ticks.add(
            low < -5 || high > 6
                ? new Tick(multiple * Math.pow(10, power), multiple + "e" + power)
                : tick(multiple * Math.pow(10, power)));
      }
    }
    return ticks;
  }

  private List<Tick> dateTicks(int most) {
    LocalDate first = LocalDate.ofEpochDay((long) Math.floor(low));
    LocalDate last = LocalDate.ofEpochDay((long) Math.ceil(high));
    long months = ChronoUnit.MONTHS.between(first, last);
    List<Tick> ticks = new ArrayList<>();
    if (months < 3) {
      long days = (long) Math.ceil(1.5 * (high - low) / most);
      for (LocalDate day = first; !day.isAfter(last); day = day.plusDays(days)) {
        ticks.add(new Tick((double) day.toEpochDay(), day.toString()));
      }
      return ticks;
    }
    int choice = 0;
    while (choice < MONTH_STEPS.length - 1 && months > (long) MONTH_STEPS[choice] * most) {
      choice++;
    }
    int step = MONTH_STEPS[choice];
    int years = Math.max(1, step / 12);
    for (LocalDate day = LocalDate.of(first.getYear() / years * years, 1, 1);
        !day.isAfter(last);
        day = day.plusMonths(step)) {
      ticks.add(
          new Tick((double) day.toEpochDay(), day.toString().substring(0, step < 12 ? 7 : 4)));
    }
    return ticks;
  }

  private static Tick tick(double value) {
    return new Tick(value, Digits.significant(value, 14));
  }
}
