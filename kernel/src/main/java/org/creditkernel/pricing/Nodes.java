package org.creditkernel.pricing;

import java.util.List;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.TermStructure;

/** The values that a book needs from a model, numbered in one sequence. Immutable. */
final class Nodes {
  /** Stands for D where a loss stands for E[exp(−∫(r + L·h))]. */
  static final double DENSITY = 2;

  /**
   * The nodes of one loss: first V at the times up to {@code survivals}, and then D at the times
   * from {@code firstDensity} on.
   */
  static final class Group {
    final double loss;
    final double[] times;
    final int survivals;
    final int firstDensity;
    final int firstNode;

    Group(double loss, double[] times, int survivals, int firstDensity, int firstNode) {
      this.loss = loss;
      this.times = times;
      this.survivals = survivals;
      this.firstDensity = firstDensity;
      this.firstNode = firstNode;
    }

    int densityNode(int time) {
      return firstNode + survivals + time - firstDensity;
    }

    int endNode() {
      return densityNode(times.length);
    }

    TermStructure structure(CreditModel model) {
      return model.termStructure(loss, times, firstDensity < times.length);
    }
  }

  final Group[] groups;
  final TermStructure[] structures;
  final int count;
  final int factors;

  Nodes(CreditModel model, List<Group> groups, List<TermStructure> structures) {
    this.groups = groups.toArray(new Group[0]);
    this.structures = structures.toArray(new TermStructure[0]);
    count = groups.isEmpty() ? 0 : groups.get(groups.size() - 1).endNode();
    factors = model.factorNames().size();
  }

  static Nodes of(CreditModel model, List<Group> groups) {
    return new Nodes(model, groups, groups.stream().map(group -> group.structure(model)).toList());
  }

  /** Returns a node's time. */
  double time(int node) {
    int g = 0;
    while (node >= groups[g].endNode()) {
      g++;
    }
    int place = node - groups[g].firstNode;
    return groups[g].times[place < groups[g].survivals ? place : node - groups[g].densityNode(0)];
  }
}
