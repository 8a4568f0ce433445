package org.creditkernel.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.creditkernel.instrument.Legs;
import org.jspecify.annotations.Nullable;

/**
 * A book as weights, for any model with the same {@link Ladder}: the {@link Bundle}s on its rungs,
 * and the instruments that keep nodes of their own. Thread-safe.
 */
final class Layout {
  /** The most instruments in a plan: some 30 GB of weights. */
  private static final int MAX_SIZE = 50_000_000;

  /** Instruments that wait for their bundle to fill. */
  private static final class Waiting {
    final int[] members;
    final Legs[] legs;
    int count;

    Waiting(int capacity) {
      members = new int[capacity];
      legs = new Legs[capacity];
    }

    void add(int member, Legs resolved) {
      members[count] = member;
      legs[count++] = resolved;
    }
  }

  final Book book;
  final Ladder ladder;
  final Curves curves;
  final Bundle[] bundles;

  private final int[] ownMembers;
  private final Legs[] ownLegs;
  private volatile @Nullable OwnLayout own;
  private volatile @Nullable Layout withRiskless;

  Layout(Book book, Ladder ladder) {
    if (book.size() > MAX_SIZE) {
      throw new IllegalArgumentException(
          "a plan holds at most " + MAX_SIZE + " instruments: split the book into several plans");
    }
    this.book = book;
    this.ladder = ladder;
    curves = new Curves();
    Sorter sorter = new Sorter();
    List<Legs> others = new ArrayList<>();
    int[] positions = new int[book.size()];
    for (int i = 0; i < book.size(); i++) {
      Legs legs = book.legs(i);
      Shape shape = Shape.of(legs, book, ladder);
      if (shape == null) {
        positions[others.size()] = i;
        others.add(legs);
      } else {
        sorter.add(shape, i, legs);
      }
    }
    bundles = sorter.finish();
    ownMembers = Arrays.copyOf(positions, others.size());
    ownLegs = others.toArray(new Legs[0]);
  }

  private Layout(Layout plain) {
    book = plain.book.withRiskless();
    ladder = plain.ladder;
    curves = plain.curves.copy();
    bundles = plain.bundles.clone();
    for (int b = 0; b < bundles.length; b++) {
      if (bundles[b].shape.kind == Kind.BOND) {
        bundles[b] = new Bundle(bundles[b], book, curves.number(0, bundles[b].shape.rung));
      }
    }
    ownMembers = plain.ownMembers;
    ownLegs = plain.ownLegs;
  }

  /** Returns the instruments that are on no rung, or null if there are none. */
  @Nullable OwnLayout own(Panels panels) {
    OwnLayout layout = own;
    if (ownMembers.length > 0 && (layout == null || !layout.panels.sameAs(panels))) {
      layout = new OwnLayout(book, ownMembers, ownLegs, panels);
      own = layout;
    }
    return layout;
  }

  /** Returns the layout that values bonds without default too. */
  Layout withRiskless() {
    Layout layout = withRiskless;
    if (layout == null) {
      layout = new Layout(this);
      withRiskless = layout;
    }
    return layout;
  }

  /** Sorts instruments into bundles as they come, so that few are resolved at a time. */
  private final class Sorter {
    private final Map<Shape, Waiting> waiting = new LinkedHashMap<>();
    private final List<Bundle> done = new ArrayList<>();
    private final Quadrature quadrature = new Quadrature();

    void add(Shape shape, int member, Legs legs) {
      Waiting queue = waiting.get(shape);
      if (queue == null) {
        queue = new Waiting(Math.min(Bundle.CAPACITY, book.size()));
        waiting.put(shape, queue);
      }
      queue.add(member, legs);
      if (queue.count == Bundle.CAPACITY) {
        bundle(shape, queue);
      }
    }

    Bundle[] finish() {
      for (Map.Entry<Shape, Waiting> entry : waiting.entrySet()) {
        if (entry.getValue().count > 0) {
          bundle(entry.getKey(), entry.getValue());
        }
      }
      return done.toArray(new Bundle[0]);
    }

    private void bundle(Shape shape, Waiting queue) {
      int[][] numbers = new int[Book.LEGS][];
      for (int leg = 0; leg < Book.LEGS; leg++) {
        numbers[leg] = new int[shape.functions[leg].length];
        for (int f = 0; f < numbers[leg].length; f++) {
          numbers[leg][f] = curves.number(shape.functions[leg][f], shape.rung);
        }
      }
      int[] members = Arrays.copyOf(queue.members, queue.count);
      done.add(new Bundle(book, ladder, shape, numbers, members, queue.legs, quadrature));
      queue.count = 0;
    }
  }
}
