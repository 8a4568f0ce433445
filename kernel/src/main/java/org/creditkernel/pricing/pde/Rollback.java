package org.creditkernel.pricing.pde;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.creditkernel.pricing.pde.PdeClaim.SpreadPayment;
import org.creditkernel.pricing.pde.PdeClaim.StatePayment;
import org.creditkernel.pricing.pde.PdeClaim.StatePeriod;
import org.creditkernel.simd.internal.Elementary;

/**
 * Rolls claims back from their last date on one grid, with a step ending at each of their dates.
 */
final class Rollback {
  /** The most steps times nodes times the square of the number of ratings, in one rollback. */
  private static final double MAX_WORK = 5e9;

  private final PdeCoefficients coefficients;
  private final double[] breakpoints;
  private final Grid grid;
  private final int coarseSteps;
  private final int refinement;

  /** Each of about {@code coarseSteps} steps is split into exactly {@code refinement}. */
  Rollback(
      PdeCoefficients coefficients,
      double[] breakpoints,
      Grid grid,
      int coarseSteps,
      int refinement) {
    this.coefficients = coefficients;
    this.breakpoints = breakpoints;
    this.grid = grid;
    this.coarseSteps = coarseSteps;
    this.refinement = refinement;
  }

  /** Returns the value at a time of what the claims pay from then on. */
  Profile of(List<PdeClaim> claims, double time) {
    Profile total = new Profile(grid, coefficients.ratings());
    for (PdeClaim claim : claims) {
      double[] values = of(claim, time).values;
      for (int i = 0; i < values.length; i++) {
        total.values[i] += values[i];
        if (!Double.isFinite(total.values[i])) {
          throw new IllegalArgumentException(
              "the claim's value is too large for a double on this grid: the expectation explodes");
        }
      }
    }
    return total;
  }

  /** Returns the time and the claim's later dates, ascending. */
  static double[] dates(PdeClaim claim, double time) {
    DoubleStream.Builder dates = DoubleStream.builder().add(time);
    claim.payments.forEach(payment -> dates.add(payment.time()));
    claim.spreadPayments.forEach(payment -> dates.add(payment.time()));
    claim.periods.forEach(period -> dates.add(period.start()).add(period.end()));
    return dates.build().filter(date -> date >= time).sorted().toArray();
  }

  private Profile of(PdeClaim claim, double time) {
    double[] own = dates(claim, time);
    double last = own[own.length - 1];
    double[] dates =
        DoubleStream.concat(Arrays.stream(own), Arrays.stream(breakpoints))
            .filter(date -> date >= time && date <= last)
            .map(date -> date + 0.0)
            .sorted()
            .distinct()
            .toArray();
    Profile profile = new Profile(grid, coefficients.ratings());
    checkWork(claim, dates.length, profile);
    Stepper stepper = new Stepper(coefficients, grid, claim.loss);
    for (int k = dates.length - 1; k > 0; k--) {
      double start = dates[k - 1];
      double end = dates[k];
      pay(claim, end, profile);
      List<StatePeriod> running =
          claim.periods.stream().filter(p -> p.start() <= start && p.end() >= end).toList();
      double share = coarseSteps * (end - start) / (last - time);
      int steps = refinement * Math.max(1, (int) Math.ceil(share - 1e-9));
      double step = (end - start) / steps;
      for (int i = steps - 1; i >= 0; i--) {
        stepper.step(start + (i + 0.5) * step, step, running, profile.values);
      }
    }
    pay(claim, time, profile);
    return profile;
  }

  private void checkWork(PdeClaim claim, int dates, Profile profile) {
    double steps = refinement * (dates + coarseSteps * (1 + 2.0 * claim.spreadPayments.size()));
    if (steps * profile.values.length * profile.ratings > MAX_WORK) {
      throw new IllegalArgumentException(
          "%s steps on %s nodes for %s ratings are past the limit of work; use fewer steps or intervals"
              .formatted((long) steps, grid.intervals() + 1, profile.ratings));
    }
  }

  private void pay(PdeClaim claim, double time, Profile profile) {
    for (StatePayment payment : claim.payments) {
      if (payment.time() == time) {
        add(payment, profile);
      }
    }
    for (SpreadPayment payment : claim.spreadPayments) {
      if (payment.time() == time) {
        Profile spreads = spreads(payment);
        RatingFunction amount =
            (rating, t, x) -> payment.amount().applyAsDouble(spreads.value(rating, x));
        add(new StatePayment(time, amount, false), profile);
      }
    }
  }

  private void add(StatePayment payment, Profile profile) {
    double t = payment.time();
    for (int i = 0; i < profile.values.length; i++) {
      int j = i / profile.ratings;
      int rating = i % profile.ratings;
      double x = grid.node(j);
      double radius = payment.fixed() || t == 0 ? 0 : grid.cellRadius(j);
      double amount =
          radius == 0
              ? payment.amount().at(rating, t, x)
              : CellAverage.of(y -> payment.amount().at(rating, t, y), x - radius, x + radius);
      profile.values[i] += PdeCoefficients.finite("payoff", amount, t, x);
    }
  }

  /** Returns −log(V/P)/τ at each node, from two more rollbacks on the same grid. */
  private Profile spreads(SpreadPayment payment) {
    Profile spreads = zeroBond(payment, payment.loss());
    double[] riskless = zeroBond(payment, 0).values;
    for (int i = 0; i < riskless.length; i++) {
      // At a far node with a huge hazard, a price of almost 0 may come out just below it.
      double ratio = Math.max(spreads.values[i], 1e-150) / Math.max(riskless[i], 1e-150);
      spreads.values[i] = -Elementary.log(ratio) / (payment.maturity() - payment.time());
    }
    return spreads;
  }

  private Profile zeroBond(SpreadPayment payment, double loss) {
    PdeClaim.Builder bond = PdeClaim.builder().onSurvival(payment.maturity(), (t, x) -> 1);
    return of(bond.recoveryOfMarketValue(1 - loss).build(), payment.time());
  }
}
