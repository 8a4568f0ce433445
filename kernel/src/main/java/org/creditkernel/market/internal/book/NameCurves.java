package org.creditkernel.market.internal.book;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.creditkernel.market.internal.cds.HazardSearch;
import org.creditkernel.market.internal.cds.LegIntegrals;
import org.creditkernel.market.internal.cds.PremiumSchedule;
import org.creditkernel.market.internal.curves.Limits;
import org.creditkernel.market.internal.curves.Steps;
import org.creditkernel.simd.internal.Elementary;
import org.creditkernel.simd.internal.Loops;
import org.creditkernel.simd.internal.ShortSeries;
import org.jspecify.annotations.Nullable;

/**
 * Bootstraps every name's hazard curve at a tick, tenor by tenor, with the names side by side in
 * vector lanes. A name that the polynomials do not serve, because its hazard rate is enormous or it
 * lacks the tenor before, is solved alone in closed form. A name's bits depend on no other name.
 * One thread's; allocates nothing.
 */
public final class NameCurves {
  /** Fewer names are faster one by one. */
  private static final int FEWEST_FOR_LANES = 4;

  /** Why a name has no curve. */
  private enum Fault {
    RECOVERY,
    NO_QUOTES,
    QUOTE_OUT_OF_RANGE,
    NO_FLAT_CURVE,
    NO_FIRST_HAZARD,
    NO_LATER_HAZARD
  }

  final Steps forwards;
  final Pillar[] pillars;
  final PremiumSchedule longest;
  final LegIntegrals integrals;
  final double settlement;
  final double settlementDiscount;

  // By name.
  final double[] loss;
  final int[] lastQuoted;
  private final @Nullable Fault[] faults;
  private final int[] faultyTenors;
  private final double[] faultyValues;
  private final double[] failedSearches;

  private final int names;
  private final HazardSearch search;

  // By name, the equation of the tenor in hand: known + ofProtection·protection +
  // ofAnnuity·annuity.
  private final double[][] weights;
  private final double[] paid;
  private final double[] damping;
  private final double[] scale;
  private final double[][] scratch;

  /** Does all the work that depends on the discount curve. */
  public NameCurves(List<Quoting> tenors, Steps forwards, double settlement) {
    this.forwards = forwards;
    search = new HazardSearch(forwards);
    integrals = search.integrals();
    this.settlement = settlement;
    settlementDiscount = forwards.factor(settlement);
    longest = tenors.get(tenors.size() - 1).schedule();
    pillars = new Pillar[tenors.size()];
    for (int k = 0; k < pillars.length; k++) {
      Quoting quoting = tenors.get(k);
      FlatQuotes flat =
          quoting.hasCoupons()
              ? new FlatQuotes(quoting, forwards, search, settlementDiscount)
              : null;
      pillars[k] = new Pillar(quoting, k == 0 ? 0 : pillars[k - 1].time, longest, forwards, flat);
    }
    names = tenors.get(0).coupons().length;
    loss = new double[names];
    lastQuoted = new int[names];
    faults = new Fault[names];
    faultyTenors = new int[names];
    faultyValues = new double[names];
    failedSearches = new double[names];
    weights = Loops.rows(3, names);
    paid = new double[names];
    damping = Loops.row(names);
    scale = Loops.row(names);
    scratch = Loops.rows(ShortSeries.SCRATCH_ROWS, names);
  }

  /** Builds the curves from quotes by tenor and name, and returns how many names have none. */
  public int bootstrap(double[][] quotes, double[] recoveries) {
    for (int name = 0; name < names; name++) {
      loss[name] = 1 - recoveries[name];
      lastQuoted[name] = Pillar.TODAY;
      faults[name] = null;
      if (!Limits.isCdsRecovery(recoveries[name])) {
        refuse(name, Fault.RECOVERY, -1, recoveries[name]);
      }
    }
    for (int k = 0; k < pillars.length; k++) {
      if (names < FEWEST_FOR_LANES) {
        solveOneByOne(k, quotes[k]);
      } else {
        solveInLanes(k, quotes[k]);
      }
    }
    int refused = 0;
    for (int name = 0; name < names; name++) {
      if (faults[name] == null && lastQuoted[name] == Pillar.TODAY) {
        refuse(name, Fault.NO_QUOTES, -1, Double.NaN);
      }
      refused += faults[name] == null ? 0 : 1;
    }
    return refused;
  }

  private void solveOneByOne(int k, double[] quotes) {
    Pillar pillar = pillars[k];
    for (int name = 0; name < names; name++) {
      if (setEquation(k, name, quotes[name])) {
        double h = pillar.quoted.solve(weights[0][name], weights[1][name], weights[2][name]);
        if (isServed(k, name, h)) {
          double factor = pillar.quoted.damping(h);
          pillar.hazard[name] = h;
          pillar.setLegs(name, h, survivalAt(k - 1, name) * factor);
          advance(k, name, factor * factor);
        } else {
          solveInClosedForm(k, name, quotes[name]);
        }
      }
    }
  }

  private void solveInLanes(int k, double[] quotes) {
    Pillar pillar = pillars[k];
    for (int name = 0; name < names; name++) {
      if (!setEquation(k, name, quotes[name])) {
        // An equation whose root is 0 keeps the lane from holding up its neighbours.
        weights[0][name] = 0;
        weights[1][name] = 1;
        weights[2][name] = 0;
      }
    }
    pillar.quoted.solve(weights, scratch, pillar.hazard, names);
    pillar.quoted.damping(pillar.hazard, damping, names);
    if (k > 0) {
      Loops.ACTIVE.multiply(pillars[k - 1].survival, damping, scale, names);
    }
    pillar.setLegs(k > 0 ? scale : damping, names);
    for (int name = 0; name < names; name++) {
      if (isServed(k, name, pillar.hazard[name])) {
        advance(k, name, damping[name] * damping[name]);
      } else if (pillar.previous[name] != Pillar.UNQUOTED) {
        solveInClosedForm(k, name, quotes[name]);
      }
    }
  }

  private boolean isServed(int k, int name, double h) {
    return pillars[k].previous[name] == k - 1 && pillars[k].quoted.reaches(h);
  }

  /** Returns false if the name has no segment here. */
  private boolean setEquation(int k, int name, double quote) {
    Pillar pillar = pillars[k];
    pillar.previous[name] = Pillar.UNQUOTED;
    if (faults[name] != null || Double.isNaN(quote)) {
      return false;
    }
    if (!(pillar.quoting.upfronts()[name] ? Limits.isUpfront(quote) : Limits.isSpread(quote))) {
      return refuse(name, Fault.QUOTE_OUT_OF_RANGE, k, quote);
    }
    double coupon = quote;
    double price = 0;
    FlatQuotes flat = pillar.flat;
    if (flat != null && !pillar.quoting.isParSpread(name)) {
      flat.convert(name, quote, loss[name]);
      if (!Double.isFinite(flat.hazard[name])) {
        failedSearches[name] = flat.hazard[name];
        return refuse(name, Fault.NO_FLAT_CURVE, k, quote);
      }
      coupon = pillar.quoting.coupons()[name];
      price = flat.price[name];
    }
    int previous = lastQuoted[name];
    double alive = survivalAt(previous, name);
    pillar.previous[name] = previous;
    pillar.coupon[name] = coupon;
    paid[name] = coupon * (annuityAt(previous, name) - refund(pillar)) + price;
    weights[0][name] = loss[name] * protectionAt(previous, name) - paid[name];
    weights[1][name] = alive * loss[name];
    weights[2][name] = -alive * coupon;
    return true;
  }

  private void solveInClosedForm(int k, int name, double quote) {
    Pillar pillar = pillars[k];
    int previous = pillar.previous[name];
    double start = timeAt(previous);
    double alive = survivalAt(previous, name);
    double received = loss[name] * protectionAt(previous, name);
    double h =
        search.solve(
            pillar.schedule, start, alive, loss[name], pillar.coupon[name], received, paid[name]);
    if (Double.isFinite(h)) {
      pillar.hazard[name] = h;
      pillar.setLegs(name, start, alive, longest, integrals);
      advance(k, name, Elementary.exp(h * (start - pillar.time)));
    } else {
      failedSearches[name] = h;
      refuse(
          name, previous == Pillar.TODAY ? Fault.NO_FIRST_HAZARD : Fault.NO_LATER_HAZARD, k, quote);
    }
  }

  private void advance(int k, int name, double decay) {
    Pillar pillar = pillars[k];
    int previous = pillar.previous[name];
    pillar.survival[name] = survivalAt(previous, name) * decay;
    pillar.protectionSoFar[name] = protectionAt(previous, name) + pillar.protection[name];
    pillar.annuitySoFar[name] = annuityAt(previous, name) + pillar.annuity[name];
    lastQuoted[name] = k;
  }

  private boolean refuse(int name, Fault fault, int tenor, double value) {
    faults[name] = fault;
    faultyTenors[name] = tenor;
    faultyValues[name] = value;
    return false;
  }

  double timeAt(int pillar) {
    return pillar < 0 ? 0 : pillars[pillar].time;
  }

  double survivalAt(int pillar, int name) {
    return pillar < 0 ? 1 : pillars[pillar].survival[name];
  }

  double protectionAt(int pillar, int name) {
    return pillar < 0 ? 0 : pillars[pillar].protectionSoFar[name];
  }

  double annuityAt(int pillar, int name) {
    return pillar < 0 ? 0 : pillars[pillar].annuitySoFar[name];
  }

  /** Today's value of the accrued premium that the seller refunds, for a coupon of 1. */
  double refund(Pillar pillar) {
    return pillar.schedule.rebate() * settlementDiscount;
  }

  /** Returns the name's first quoted pillar from this one on, or its last if there is none. */
  int quotedFrom(int pillar, int name) {
    int k = Math.min(pillar, lastQuoted[name]);
    while (pillars[k].previous[name] == Pillar.UNQUOTED) {
      k++;
    }
    return k;
  }

  public boolean hasCurve(int name) {
    return faults[name] == null;
  }

  /** Returns the hazard rate up to a tenor, of a name that has a curve. */
  public double hazardRate(int tenor, int name) {
    return pillars[quotedFrom(tenor, name)].hazard[name];
  }

  /** Returns the curve of a name that has one, with a pillar for each of its quotes. */
  public Steps curve(int name) {
    List<Pillar> quoted =
        Arrays.stream(pillars).filter(p -> p.previous[name] != Pillar.UNQUOTED).toList();
    return new Steps(
        quoted.stream().mapToDouble(pillar -> pillar.time).toArray(),
        quoted.stream().mapToDouble(pillar -> pillar.hazard[name] + 0.0).toArray());
  }

  /** Returns the tenor whose quote was refused, or −1 if the fault is in none. */
  public int faultyTenor(int name) {
    return faultyTenors[name];
  }

  /** Says why a name has no curve, given what to call its faulty quote. */
  public String cause(int name, String quote) {
    double value = faultyValues[name];
    Fault fault = Objects.requireNonNull(faults[name]);
    return switch (fault) {
      case RECOVERY -> "the recovery must be " + Limits.CDS_RECOVERIES + ", not " + value;
      case NO_QUOTES -> "every quote is missing";
      case QUOTE_OUT_OF_RANGE ->
          quote
              + " "
              + value
              + " is out of range: it must be a decimal (0.01 for 100 bp), a spread from 0 to 10 or an upfront within ±10";
      default ->
          quote
              + " "
              + value
              + " "
              + HazardSearch.cause(failedSearches[name], fault != Fault.NO_LATER_HAZARD);
    };
  }
}
