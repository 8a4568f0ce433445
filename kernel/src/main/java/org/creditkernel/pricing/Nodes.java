package org.creditkernel.pricing;

import java.util.Arrays;
import java.util.List;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.TermStructure;
import org.jspecify.annotations.Nullable;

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

  /** Takes over the term structures that other nodes of the same model have already. */
  Nodes(CreditModel model, List<Group> groups, @Nullable Nodes earlier) {
    this.groups = groups.toArray(new Group[0]);
    structures = new TermStructure[groups.size()];
    int total = 0;
    for (int g = 0; g < structures.length; g++) {
      Group group = this.groups[g];
      TermStructure known = earlier == null ? null : earlier.structureOf(group);
      structures[g] =
          known != null
              ? known
              : model.termStructure(
                  group.loss, group.times, group.firstDensity < group.times.length);
      total += group.times.length;
    }
    count = total;
    factors = model.factorNames().size();
  }

  private @Nullable TermStructure structureOf(Group group) {
    for (int g = 0; g < groups.length; g++) {
      if (groups[g].loss == group.loss
          && groups[g].firstDensity == group.firstDensity
          && Arrays.equals(groups[g].times, group.times)) {
        return structures[g];
      }
    }
    return null;
  }
}
