package org.creditkernel.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Claim.Payment;
import org.creditkernel.instrument.Claim.Period;
import org.creditkernel.instrument.Legs;

/**
 * Instruments with nodes of their own, for what the {@link Ladder} cannot serve. A payment is a
 * node at its date, and integrals run on {@link Panels} that end at the maturity. Each instrument
 * has {@link #SUMS} weighted sums: two legs, and two tails that estimate the legs' quadrature
 * error. Their terms stand in an order that depends on the instrument alone. Thread-safe.
 */
final class OwnLayout {
  static final int FIRST_TAIL = Book.LEGS;
  static final int SUMS = 4;

  /** This many instruments are refined together. */
  static final int PART = Bundle.CAPACITY;

  private static final int MAX_WEIGHTS = 100_000_000;

  /** The instruments' positions in the book. */
  final int[] members;

  final Legs[] legs;
  final Kind[] kinds;
  final Panels panels;
  final List<Nodes.Group> groups;

  /** Sum s has the terms from starts[s] up to starts[s + 1]. */
  final int[] starts;

  final double[] weights;
  final int[] nodes;

  private final Book book;
  private final double[] largestAmounts;
  private final boolean[] nonNegative;
  private final double[] spans;
  private final SoftSlots<OwnLayout> finer;

  OwnLayout(Book book, int[] members, Legs[] legs, Panels panels) {
    this.book = book;
    this.members = members;
    this.legs = legs;
    this.panels = panels;
    kinds = new Kind[legs.length];
    starts = new int[SUMS * legs.length + 1];
    largestAmounts = new double[Book.LEGS * legs.length];
    nonNegative = new boolean[largestAmounts.length];
    spans = new double[legs.length];
    finer = new SoftSlots<>(parts());
    Terms terms = new Terms();
    for (int i = 0; i < legs.length; i++) {
      kinds[i] = Kind.of(legs[i]);
      Claim[] claims = {book.leg(legs[i], Book.RECEIVED), book.leg(legs[i], Book.OTHER)};
      List<Numbered> cut = new ArrayList<>();
      cut(claims[0].flows(), claims[1].flows(), 1, terms.table, cut);
      cut(claims[0].atDefault(), claims[1].atDefault(), Nodes.DENSITY, terms.table, cut);
      for (Numbered numbered : cut) {
        spans[i] += numbered.panel().length();
      }
      for (int leg = 0; leg < Book.LEGS; leg++) {
        terms.addLeg(claims[leg], cut);
        starts[SUMS * i + leg + 1] = terms.size;
        largestAmounts[Book.LEGS * i + leg] =
            Math.max(largest(claims[leg].flows()), largest(claims[leg].atDefault()));
        nonNegative[Book.LEGS * i + leg] = largestAmount(i, leg) > 0 && isNonNegative(claims[leg]);
      }
      for (int tail = 0; tail < 2; tail++) {
        terms.addTail(tail, cut);
        starts[SUMS * i + FIRST_TAIL + tail + 1] = terms.size;
      }
    }
    weights = Arrays.copyOf(terms.weights, terms.size);
    nodes = Arrays.copyOf(terms.nodes, terms.size);
    groups = terms.table.sort(nodes);
  }

  int parts() {
    return (legs.length + PART - 1) / PART;
  }

  /** Returns a part of the instruments on the next finer panels. */
  OwnLayout finer(int part) {
    OwnLayout layout = finer.get(part);
    if (layout != null) {
      return layout;
    }
    int from = part * PART;
    int to = Math.min(legs.length, from + PART);
    return finer.keep(
        part,
        new OwnLayout(
            book,
            Arrays.copyOfRange(members, from, to),
            Arrays.copyOfRange(legs, from, to),
            panels.finer()));
  }

  /** Returns whether a leg integrates, and has no negative amount. */
  boolean isNonNegative(int instrument, int leg) {
    return nonNegative[Book.LEGS * instrument + leg];
  }

  /** Returns the largest amount that a leg integrates, by which the tails scale to its error. */
  double largestAmount(int instrument, int leg) {
    return largestAmounts[Book.LEGS * instrument + leg];
  }

  /** Returns the years over which an instrument integrates. */
  double span(int instrument) {
    return spans[instrument];
  }

  private static boolean isNonNegative(Claim claim) {
    boolean all = true;
    for (Payment payment : claim.payments()) {
      all &= payment.amount() >= 0;
    }
    for (List<Period> periods : List.of(claim.flows(), claim.atDefault())) {
      for (Period period : periods) {
        all &= period.startAmount() >= 0 && period.endAmount() >= 0;
      }
    }
    return all;
  }

  private static double largest(List<Period> periods) {
    double largest = 0;
    for (Period period : periods) {
      largest =
          Math.max(largest, Math.max(Math.abs(period.startAmount()), Math.abs(period.endAmount())));
    }
    return largest;
  }

  /** Adds the panels that cover both legs' periods on one function. */
  private void cut(
      List<Period> first,
      List<Period> second,
      double function,
      NodeTable table,
      List<Numbered> out) {
    double start = Double.POSITIVE_INFINITY;
    double last = 0;
    for (List<Period> periods : List.of(first, second)) {
      for (Period period : periods) {
        start = Math.min(start, period.start());
        last = Math.max(last, period.end());
      }
    }
    while (start < last) {
      double end = Math.min(last, panels.cutAfter(start));
      Panel panel = new Panel(start, end, panels.rule(end - start));
      int[] numbers = new int[panel.size()];
      for (int j = 0; j < numbers.length; j++) {
        numbers[j] = table.node(function, panel.time(j));
      }
      out.add(new Numbered(panel, function == Nodes.DENSITY, numbers));
      start = end;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // never compared, and never leaves this class
  private record Numbered(Panel panel, boolean density, int[] nodes) {}

  /** The terms of all sums so far. */
  private static final class Terms {
    final NodeTable table = new NodeTable();
    double[] weights = new double[160];
    int[] nodes = new int[160];
    int size;

    private final Quadrature quadrature = new Quadrature();

    void addLeg(Claim claim, List<Numbered> panels) {
      for (Payment payment : claim.payments()) {
        add(payment.amount(), table.node(payment.loss(), payment.time()));
      }
      for (Numbered numbered : panels) {
        List<Period> periods = numbered.density() ? claim.atDefault() : claim.flows();
        if (!periods.isEmpty()) {
          double[] rule = quadrature.periodsOfAnyWidth(numbered.panel(), periods);
          for (int j = 0; j < numbered.nodes().length; j++) {
            add(rule[j], numbered.nodes()[j]);
          }
        }
      }
    }

    void addTail(int fromLast, List<Numbered> panels) {
      for (Numbered numbered : panels) {
        Panel panel = numbered.panel();
        for (int j = 0; j < panel.size(); j++) {
          add(
              panel.length() * panel.rule().tails[fromLast * panel.size() + j],
              numbered.nodes()[j]);
        }
      }
    }

    private void add(double weight, int node) {
      if (size == weights.length) {
        if (size == MAX_WEIGHTS) {
          throw new IllegalArgumentException(
              "a plan holds at most "
                  + MAX_WEIGHTS
                  + " weights: split the book into several plans");
        }
        weights = Arrays.copyOf(weights, Math.min(MAX_WEIGHTS, 2 * size));
        nodes = Arrays.copyOf(nodes, weights.length);
      }
      weights[size] = weight;
      nodes[size++] = node;
    }
  }
}
