package org.creditkernel.pricing;

import java.util.List;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.TermStructure;

/** The values that a book needs from a model, numbered in one sequence. Immutable. */
final class Nodes {
  /** The nodes of one loss: first those of V, then from {@code firstDensity} on those of D. */
  static final class Group {
    final double loss;
    final double[] times;
    final int firstDensity;
    final int firstNode;

    Group(double loss, double[] times, int firstDensity, int firstNode) {
      this.loss = loss;
      this.times = times;
      this.firstDensity = firstDensity;
      this.firstNode = firstNode;
    }
  }

  final Group[] groups;
  final TermStructure[] structures;
  final int count;
  final int factors;

  Nodes(CreditModel model, List<Group> groups) {
    this.groups = groups.toArray(new Group[0]);
    structures = new TermStructure[groups.size()];
    int total = 0;
    for (int g = 0; g < structures.length; g++) {
      Group group = this.groups[g];
      structures[g] =
          model.termStructure(group.loss, group.times, group.firstDensity < group.times.length);
      total += group.times.length;
    }
    count = total;
    factors = model.factorNames().size();
  }
}
