package org.creditkernel.cli.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.creditkernel.cli.text.Tenors;
import org.creditkernel.cli.text.Words;
import org.creditkernel.cli.text.YieldKind;

/**
 * Series by date: one row a date, oldest first, and one column a maturity or a name. A missing
 * value is NaN, and dates with no value at all are left out. Immutable.
 */
public final class DatedPanel {
  /** The values of one date, from a line of the file. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never given out.
  record Observation(LocalDate date, long line, double[] values) {}

  private final String file;
  private final List<String> names;
  private final List<Observation> observations;

  /** The first fault in each column. It counts only if the column is used. */
  private final Map<String, IllegalArgumentException> faults;

  DatedPanel(
      String file,
      List<String> names,
      List<Observation> observations,
      Map<String, IllegalArgumentException> faults) {
    this.file = file;
    this.names = List.copyOf(names);
    this.observations = observations.stream().filter(DatedPanel::hasValue).toList();
    this.faults = faults;
  }

  /** Returns the file's name, as messages give it. */
  public String file() {
    return file;
  }

  /** Returns the headings of the series. */
  public List<String> names() {
    return names;
  }

  /** Returns the dates, in rising order. A month stands as its last day. */
  public List<LocalDate> dates() {
    return observations.stream().map(Observation::date).toList();
  }

  /** Returns the file and the row of the date at this position, as messages name them. */
  public String place(int date) {
    return file + ", row " + observations.get(date).line();
  }

  /** Returns a copy of the values, by date and then by column. */
  public double[][] values() {
    names.forEach(this::requireSound);
    return observations.stream().map(row -> row.values().clone()).toArray(double[][]::new);
  }

  /** Returns one series, by date. */
  public double[] column(int index) {
    requireSound(names.get(index));
    return observations.stream().mapToDouble(row -> row.values()[index]).toArray();
  }

  /** Returns each column's maturity in years, and refuses a heading that is not a tenor. */
  public double[] maturities() {
    return names.stream()
        .mapToDouble(
            name ->
                Tenors.find(name)
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                file
                                    + ": the heading "
                                    + Words.quote(name)
                                    + " is not a maturity; write it like 6M or 10Y, or leave the column out")))
        .toArray();
  }

  /** Returns these columns, each given by its heading or by a tenor: 1Y finds 12M and DGS1. */
  public DatedPanel select(List<String> wanted) {
    int[] indices = wanted.stream().mapToInt(this::indexOf).toArray();
    if (IntStream.of(indices).distinct().count() < indices.length) {
      throw new IllegalArgumentException(
          Words.list(wanted) + " names a column twice; name it once");
    }
    return keep(indices);
  }

  /** Returns the columns from the shortest maturity to the longest, and refuses a repeated one. */
  public DatedPanel byMaturity() {
    double[] years = maturities();
    int[] order =
        IntStream.range(0, years.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> years[i]))
            .mapToInt(i -> i)
            .toArray();
    for (int i = 1; i < order.length; i++) {
      if (years[order[i]] == years[order[i - 1]]) {
        throw new IllegalArgumentException(
            file
                + ": the columns "
                + names.get(order[i - 1])
                + " and "
                + names.get(order[i])
                + " have the same maturity; leave one out");
      }
    }
    return keep(order);
  }

  /** Returns the columns whose headings pass a test. */
  public DatedPanel where(Predicate<String> heading) {
    return keep(IntStream.range(0, names.size()).filter(i -> heading.test(names.get(i))).toArray());
  }

  private Optional<String> ofMaturity(String wanted) {
    double years = Tenors.find(wanted).orElse(Double.NaN);
    List<String> found =
        names.stream().filter(name -> Tenors.find(name).orElse(Double.NaN) == years).toList();
    if (found.stream().map(YieldKind::of).filter(Objects::nonNull).distinct().count() > 1) {
      throw new IllegalArgumentException(
          file + ": " + wanted + " could be any of " + Words.list(found) + "; name the column");
    }
    return found.stream().findFirst();
  }

  private int indexOf(String wanted) {
    return Words.match(wanted, names)
        .or(() -> ofMaturity(wanted))
        .map(names::indexOf)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    file
                        + " has no column "
                        + Words.quote(wanted)
                        + "; use one of "
                        + Words.list(names)));
  }

  DatedPanel keep(int[] indices) {
    List<Observation> kept = new ArrayList<>();
    for (Observation row : observations) {
      double[] values = new double[indices.length];
      for (int i = 0; i < indices.length; i++) {
        values[i] = row.values()[indices[i]];
      }
      kept.add(new Observation(row.date(), row.line(), values));
    }
    return new DatedPanel(file, IntStream.of(indices).mapToObj(names::get).toList(), kept, faults);
  }

  private void requireSound(String name) {
    IllegalArgumentException fault = faults.get(name);
    if (fault != null) {
      throw fault;
    }
  }

  private static boolean hasValue(Observation row) {
    for (double value : row.values()) {
      if (!Double.isNaN(value)) {
        return true;
      }
    }
    return false;
  }
}
