package org.creditkernel.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.creditkernel.instrument.Claim;

/** A claim whose times are resolved to the nodes of a grid. */
final class GridClaim {
  private record NodePayment(int node, double amount, double loss) {}

  private record NodePeriod(boolean onDefault, int start, int end, double level, double slope) {}

  private final NodePayment[] payments;
  private final NodePeriod[] periods;

  GridClaim(Claim claim, DoubleToIntFunction node) {
    payments =
        claim.payments().stream()
            .map(due -> new NodePayment(node.applyAsInt(due.time()), due.amount(), due.loss()))
            .toArray(NodePayment[]::new);
    List<NodePeriod> resolved = new ArrayList<>();
    resolve(claim.flows(), false, node, resolved);
    resolve(claim.atDefault(), true, node, resolved);
    periods = resolved.toArray(new NodePeriod[0]);
  }

  private static void resolve(
      List<Claim.Period> periods,
      boolean onDefault,
      DoubleToIntFunction node,
      List<NodePeriod> out) {
    for (Claim.Period period : periods) {
      int start = node.applyAsInt(period.start());
      int end = node.applyAsInt(period.end());
      if (end > start) {
        double slope =
            (period.endAmount() - period.startAmount()) / (period.end() - period.start());
        double level = period.startAmount() - slope * period.start();
        out.add(new NodePeriod(onDefault, start, end, level, slope));
      }
    }
  }

  /** Returns the times that a grid must hold for this claim. */
  static DoubleStream knots(Claim claim) {
    return DoubleStream.concat(
        claim.payments().stream().mapToDouble(Claim.Payment::time),
        Stream.concat(claim.flows().stream(), claim.atDefault().stream())
            .flatMapToDouble(period -> DoubleStream.of(period.start(), period.end())));
  }

  double value(PathDiscounts path) {
    double value = 0;
    for (NodePayment payment : payments) {
      value += payment.amount() * path.payment(payment.node(), payment.loss());
    }
    for (NodePeriod p : periods) {
      value += path.period(p.onDefault(), p.start(), p.end(), p.level(), p.slope());
    }
    return value;
  }
}
