package org.creditkernel.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Claim.Payment;
import org.creditkernel.instrument.Claim.Period;
import org.creditkernel.instrument.Legs;

/**
 * A book as weighted sums of nodes. Each instrument has {@link #SUMS} of them: two legs, and two
 * tails that estimate the legs' quadrature error. Their terms stand in an order that depends on the
 * instrument alone. Immutable.
 */
final class Layout {
  static final int RECEIVED = 0;

  /** A swap's annuity, or a bond's promised payments if the layout has riskless values. */
  static final int OTHER = 1;

  static final int FIRST_TAIL = 2;
  static final int SUMS = 4;

  private static final int MAX_WEIGHTS = 100_000_000;

  /** Sum s has the terms from starts[s] up to starts[s + 1]. */
  final int[] starts;

  final double[] weights;
  final int[] nodes;

  private final Legs[] legs;
  private final Panels panels;
  private final boolean riskless;
  private final double[] largestAmounts;
  private final double[] spans;
  private final List<Nodes.Group> groups;

  Layout(Legs[] legs, Panels panels, boolean riskless) {
    this.legs = legs;
    this.panels = panels;
    this.riskless = riskless;
    starts = new int[SUMS * legs.length + 1];
    largestAmounts = new double[2 * legs.length];
    spans = new double[legs.length];
    Terms terms = new Terms();
    for (int i = 0; i < legs.length; i++) {
      Claim[] claims = {
        legs[i].received(), riskless && isBond(i) ? legs[i].promised() : legs[i].annuity()
      };
      List<Panel> cut = new ArrayList<>();
      cut(claims[0].flows(), claims[1].flows(), 1, terms.table, cut);
      cut(claims[0].atDefault(), claims[1].atDefault(), NodeTable.DENSITY, terms.table, cut);
      for (Panel panel : cut) {
        spans[i] += panel.end() - panel.start();
      }
      for (int leg = 0; leg < 2; leg++) {
        terms.addLeg(claims[leg], cut);
        starts[SUMS * i + leg + 1] = terms.size;
        largestAmounts[2 * i + leg] =
            Math.max(largest(claims[leg].flows()), largest(claims[leg].atDefault()));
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

  /** Returns the layout of the same book with these choices: this one, if they are its own. */
  Layout with(Panels otherPanels, boolean otherRiskless) {
    return panels.sameAs(otherPanels) && riskless == otherRiskless
        ? this
        : new Layout(legs, otherPanels, otherRiskless);
  }

  int size() {
    return legs.length;
  }

  Legs legs(int instrument) {
    return legs[instrument];
  }

  boolean isBond(int instrument) {
    return !legs[instrument].promised().payments().isEmpty();
  }

  boolean isSwap(int instrument) {
    Claim annuity = legs[instrument].annuity();
    return !(annuity.payments().isEmpty()
        && annuity.flows().isEmpty()
        && annuity.atDefault().isEmpty());
  }

  Panels panels() {
    return panels;
  }

  boolean hasRiskless() {
    return riskless;
  }

  List<Nodes.Group> groups() {
    return groups;
  }

  /** Returns the largest amount that a leg integrates, by which the tails scale to its error. */
  double largestAmount(int instrument, int leg) {
    return largestAmounts[2 * instrument + leg];
  }

  /** Returns the years over which an instrument integrates. */
  double span(int instrument) {
    return spans[instrument];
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
      List<Period> first, List<Period> second, double function, NodeTable table, List<Panel> out) {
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
      ChebyshevRule rule = panels.rule(end - start);
      int[] numbers = new int[rule.size()];
      for (int j = 0; j < numbers.length; j++) {
        numbers[j] = table.node(function, rule.time(j, start, end));
      }
      out.add(new Panel(start, end, function == NodeTable.DENSITY, rule, numbers));
      start = end;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // never compared, and never leaves this class
  private record Panel(
      double start, double end, boolean density, ChebyshevRule rule, int[] nodes) {}

  /** The terms of all sums so far. */
  private static final class Terms {
    final NodeTable table = new NodeTable();
    double[] weights = new double[160];
    int[] nodes = new int[160];
    int size;

    void addLeg(Claim claim, List<Panel> panels) {
      for (Payment payment : claim.payments()) {
        add(payment.amount(), table.node(payment.loss(), payment.time()));
      }
      for (Panel panel : panels) {
        List<Period> periods = panel.density() ? claim.atDefault() : claim.flows();
        if (!periods.isEmpty()) {
          double[] rule = panel.rule().weights(periods, panel.start(), panel.end());
          for (int j = 0; j < panel.nodes().length; j++) {
            add(rule[j], panel.nodes()[j]);
          }
        }
      }
    }

    void addTail(int fromLast, List<Panel> panels) {
      for (Panel panel : panels) {
        for (int j = 0; j < panel.nodes().length; j++) {
          add(
              (panel.end() - panel.start()) * panel.rule().tailWeight(fromLast, j),
              panel.nodes()[j]);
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
