package org.creditkernel.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.creditkernel.instrument.Claim;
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

  /**
   * The bundle of the same bonds without their riskless values, whose first leg this one shares.
   */
  private final @Nullable Bundle plain;

  private final AtomicReferenceArray<Weights @Nullable []> levels =
      new AtomicReferenceArray<>(Ladder.LEVELS);
  private final SoftSlots<OwnLayout> own = new SoftSlots<>(1);
  private volatile List<Claim> promised = List.of();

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
    plain = null;
    coupons = new double[members.length];
    for (int i = 0; i < members.length; i++) {
      coupons[i] = legs[i].coupon();
    }
    levels.set(0, weigh(legs, 0, quadrature));
  }

  /** Gives a bundle of bonds a second leg: their promised payments on this curve of P. */
  Bundle(Bundle plain, Book book, int discountCurve) {
    this.plain = plain;
    this.book = book;
    ladder = plain.ladder;
    shape = plain.shape;
    curves = new int[][] {plain.curves[Book.RECEIVED], {discountCurve}};
    members = plain.members;
    coupons = plain.coupons;
  }

  /** Returns each leg's weights. */
  Weights[] weights(int level) {
    Weights[] weights = levels.get(level);
    if (weights == null) {
      weights =
          plain == null ? weigh(resolve(), level, new Quadrature()) : withRiskless(plain, level);
      levels.set(level, weights);
    }
    return weights;
  }

  /** Returns a member's promised payments if the measure needs them. */
  List<Payment> promised(Measure measure, int column) {
    return measure == Measure.YIELD || measure == Measure.SPREAD
        ? promised(column).payments()
        : List.of();
  }

  /** Returns the members with nodes of their own. */
  OwnLayout withOwnNodes(Panels panels) {
    OwnLayout layout = own.get(0);
    return layout != null && layout.panels.sameAs(panels)
        ? layout
        : own.keep(0, new OwnLayout(book, members, resolve(), panels));
  }

  private Claim promised(int column) {
    if (plain != null) {
      return plain.promised(column);
    }
    if (promised.isEmpty()) {
      promised = Arrays.stream(resolve()).map(Legs::promised).toList();
    }
    return promised.get(column);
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
        Claim claim = book.leg(legs[column], leg);
        weights[leg].fill(
            column, claim, !(claim.flows().isEmpty() && claim.atDefault().isEmpty()), quadrature);
      }
    }
    return weights;
  }

  /** A riskless value serves the spread alone, so it need be no more accurate than the price. */
  private Weights[] withRiskless(Bundle bonds, int level) {
    double[] functions = shape.functions[Book.RECEIVED];
    boolean integrates = functions.length > 0 && functions[functions.length - 1] == Nodes.DENSITY;
    Weights riskless =
        new Weights(ladder.rung(shape.rung, level), new double[] {0}, members.length);
    Quadrature quadrature = new Quadrature();
    for (int column = 0; column < members.length; column++) {
      riskless.fill(column, promised(column), integrates, quadrature);
    }
    return new Weights[] {bonds.weights(level)[Book.RECEIVED], riskless};
  }
}
