package org.creditkernel.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.TermStructure;

/**
 * A model at the points of a {@link Layout}'s curves, at one level. A rung may reach past a
 * maturity to where the expectation is infinite. Its curves are then missing. Immutable.
 */
final class LadderNodes {
  final int level;
  final Nodes nodes;

  /** By curve, its first node, or −1 if it is missing. */
  final int[] firstNodes;

  LadderNodes(CreditModel model, Layout layout, int level) {
    this.level = level;
    firstNodes = new int[layout.curves.count()];
    Arrays.fill(firstNodes, -1);
    List<Nodes.Group> groups = new ArrayList<>();
    List<TermStructure> structures = new ArrayList<>();
    int next = 0;
    for (Curves.Loss loss : layout.curves.losses) {
      for (int top = Ladder.RUNG_COUNT - 1; top >= 0; top--) {
        if (loss.curves[top] >= 0) {
          Nodes.Group group = group(layout.ladder, loss, top, next);
          if (addIfFinite(model, group, structures)) {
            groups.add(group);
            number(layout.ladder, loss, top, group);
            next = group.endNode();
            break;
          }
        }
      }
    }
    nodes = new Nodes(model, groups, structures);
  }

  boolean serves(Bundle bundle) {
    for (int[] curves : bundle.curves) {
      for (int curve : curves) {
        if (firstNodes[curve] < 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean addIfFinite(
      CreditModel model, Nodes.Group group, List<TermStructure> structures) {
    try {
      return structures.add(group.structure(model));
    } catch (IllegalArgumentException refused) {
      // If an instrument's own times are refused too, planning them will say so.
      return false;
    }
  }

  private Nodes.Group group(Ladder ladder, Curves.Loss loss, int top, int firstNode) {
    int count = 0;
    for (int rung = 0; rung <= top; rung++) {
      count += loss.curves[rung] < 0 ? 0 : ladder.rung(rung, level).size();
    }
    double[] times = new double[count];
    int at = 0;
    for (int rung = 0; rung <= top; rung++) {
      if (loss.curves[rung] >= 0) {
        for (Panel panel : ladder.rung(rung, level).panels()) {
          for (int point = 0; point < panel.size(); point++) {
            times[at++] = panel.time(point);
          }
        }
      }
    }
    return new Nodes.Group(loss.loss, times, count, loss.hasDensity ? 0 : count, firstNode);
  }

  private void number(Ladder ladder, Curves.Loss loss, int top, Nodes.Group group) {
    int time = 0;
    for (int rung = 0; rung <= top; rung++) {
      int curve = loss.curves[rung];
      if (curve >= 0) {
        firstNodes[curve] = group.firstNode + time;
        if (loss.hasDensity) {
          firstNodes[curve + 1] = group.densityNode(time);
        }
        time += ladder.rung(rung, level).size();
      }
    }
  }
}
