package org.creditkernel.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.creditkernel.instrument.Claim.Payment;
import org.creditkernel.instrument.Legs;
import org.jspecify.annotations.Nullable;

/**
 * A few instruments of one {@link Shape}: the rows of a matrix product, and the unit that is
 * refined. Nothing in it depends on a model's parameters. What only some states or measures need is
 * made when it is first asked for. Thread-safe: threads that race make equal things.
 */
final class Bundle {
  /** Enough to fill the vector units, and few enough that refining one wastes little. */
  static final int CAPACITY = 32;

  final Shape shape;

  /** The instruments' positions in the book. */
  final int[] members;

  final double[] coupons;

  /** For each leg, the number that the layout gives each of its functions on this rung. */
  final int[][] curves;

  private final Book book;
  private final Ladder ladder;
  private final AtomicReferenceArray<Weights @Nullable []> levels =
      new AtomicReferenceArray<>(Ladder.LEVELS);
  private volatile List<List<Payment>> promised = List.of();
  private final SoftSlots<OwnLayout> own = new SoftSlots<>(1);

  Bundle(
      Book book,
      Ladder ladder,
      Shape shape,
      int[][] curves,
      int[] members,
      Legs[] legs,
      Quadrature quadrature) {
    this.book = book;
    this.ladder = ladder;
    this.shape = shape;
    this.curves = curves;
    this.members = members;
    coupons = new double[members.length];
    for (int i = 0; i < members.length; i++) {
      coupons[i] = legs[i].coupon();
    }
    levels.set(0, weigh(legs, 0, quadrature));
  }

  /** Returns each leg's weights. */
  Weights[] weights(int level) {
    Weights[] weights = levels.get(level);
    if (weights == null) {
      weights = weigh(resolve(), level, new Quadrature());
      levels.set(level, weights);
    }
    return weights;
  }

  /** Returns a member's promised payments if the measure needs them. */
  List<Payment> promised(Measure measure, int column) {
    if (measure != Measure.YIELD && measure != Measure.SPREAD) {
      return List.of();
    }
    if (promised.isEmpty()) {
      promised = Arrays.stream(resolve()).map(legs -> legs.promised().payments()).toList();
    }
    return promised.get(column);
  }

  /** Returns the members with nodes of their own. */
  OwnLayout withOwnNodes(Panels panels) {
    OwnLayout layout = own.get(0);
    return layout != null && layout.panels.sameAs(panels)
        ? layout
        : own.keep(0, new OwnLayout(book, members, resolve(), panels));
  }

  private Legs[] resolve() {
    Legs[] legs = new Legs[members.length];
    for (int i = 0; i < legs.length; i++) {
      legs[i] = book.legs(members[i]);
    }
    return legs;
  }

  private Weights[] weigh(Legs[] legs, int level, Quadrature quadrature) {
    Weights[] weights = new Weights[Book.LEGS];
    for (int leg = 0; leg < Book.LEGS; leg++) {
      weights[leg] =
          new Weights(ladder.rung(shape.rung, level), shape.functions[leg], members.length);
      for (int column = 0; column < members.length; column++) {
        weights[leg].fill(column, book.leg(legs[column], leg), quadrature);
      }
    }
    return weights;
  }
}
