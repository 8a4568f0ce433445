package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.VectorLoops.SPECIES;
import static org.creditkernel.simd.internal.VectorLoops.STEP;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * The sums of M(a, b, −y) in the bond region, one value to a lane. For the vector back end alone.
 * Each loop repeats, rounding for rounding, the method of {@code org.creditkernel.special} that it
 * names, where the mathematics is. Each leaves the arguments of {@link VectorPowers} in the rows.
 */
public final class VectorBondSeries {
  /** The length of the rows. */
  public static final int CAPACITY = 128;

  private static final DoubleVector ONE = DoubleVector.broadcast(SPECIES, 1.0);
  private static final DoubleVector SMALLEST = DoubleVector.broadcast(SPECIES, Octaves.SMALLEST);
  private static final DoubleVector EIGHT = DoubleVector.broadcast(SPECIES, 8.0);
  private static final LongVector EXPONENT =
      DoubleVector.broadcast(SPECIES, Double.POSITIVE_INFINITY).reinterpretAsLongs();
  private static final LongVector TWO_ONES = ONE.reinterpretAsLongs().add(ONE.reinterpretAsLongs());

  /** The parameter a. */
  public final double[] a = Loops.row(CAPACITY);

  /** The parameter b. */
  public final double[] b = Loops.row(CAPACITY);

  /** The argument. */
  public final double[] z = Loops.row(CAPACITY);

  /** s for Watson's series, and the exponent −y for the positive one. */
  public final double[] base = Loops.row(CAPACITY);

  /** The gamma ratio's w. */
  public final double[] w = Loops.row(CAPACITY);

  /** The small part of the exponent. */
  public final double[] rest = Loops.row(CAPACITY);

  /** The sum, with what multiplies it. */
  public final double[] factor = Loops.row(CAPACITY);

  /** For any loop to pass a number to the next. */
  final double[] spare = Loops.row(CAPACITY);

  // The positive series between its loops.
  private final double[] numerators = Loops.row(CAPACITY);
  private final double[] denominators = Loops.row(CAPACITY);

  /** {@code Watson.m}, from a, b and z, and the gamma ratio's rest and factor. */
  public void watson(double[] reciprocals, int terms, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector as = DoubleVector.fromArray(SPECIES, a, i);
      DoubleVector ys = SMALLEST.sub(DoubleVector.fromArray(SPECIES, z, i));
      DoubleVector bLessOne = DoubleVector.fromArray(SPECIES, b, i).sub(ONE);
      DoubleVector c = bLessOne.sub(as);
      DoubleVector s = ys.add(c);
      DoubleVector cPart = s.sub(ys);
      DoubleVector sLow = ys.sub(s.sub(cPart)).add(c.sub(cPart)).add(bLessOne.sub(c).sub(as));
      DoubleVector inverse = ONE.div(s);
      DoubleVector weight = as.mul(inverse);
      s.intoArray(base, i);
      DoubleVector.fromArray(SPECIES, rest, i).sub(weight.mul(sLow)).intoArray(rest, i);

      DoubleVector minusC = c.neg();
      DoubleVector before = DoubleVector.broadcast(SPECIES, 1.0);
      DoubleVector g = DoubleVector.zero(SPECIES);
      DoubleVector tail = DoubleVector.zero(SPECIES);
      DoubleVector k = DoubleVector.zero(SPECIES);
      for (int j = 2; j < terms; j++) {
        k = k.add(ONE);
        DoubleVector next = k.fma(g, k.mul(minusC).mul(before));
        before = g;
        g = next;
        DoubleVector reciprocal = DoubleVector.broadcast(SPECIES, reciprocals[j]);
        weight = weight.mul(as.add(k).mul(inverse).mul(reciprocal));
        tail = g.fma(weight, tail);
      }
      DoubleVector front = DoubleVector.fromArray(SPECIES, factor, i);
      front.fma(tail, front).intoArray(factor, i);
    }
  }

  /** {@code PreparedWatson.m}, from z and the first lane's a, w, rest and factor. */
  public void watson(double[] coefficients, int count, double cValue, double cLowValue, int n) {
    DoubleVector as = DoubleVector.broadcast(SPECIES, a[0]);
    DoubleVector ws = DoubleVector.broadcast(SPECIES, w[0]);
    DoubleVector gammaRest = DoubleVector.broadcast(SPECIES, rest[0]);
    DoubleVector front = DoubleVector.broadcast(SPECIES, factor[0]);
    DoubleVector c = DoubleVector.broadcast(SPECIES, cValue);
    DoubleVector cLow = DoubleVector.broadcast(SPECIES, cLowValue);
    for (int i = 0; i < n; i += STEP) {
      DoubleVector ys = SMALLEST.sub(DoubleVector.fromArray(SPECIES, z, i));
      DoubleVector s = ys.add(c);
      DoubleVector cPart = s.sub(ys);
      DoubleVector sLow = ys.sub(s.sub(cPart)).add(c.sub(cPart)).add(cLow);
      DoubleVector inverse = ONE.div(s);
      DoubleVector square = inverse.mul(inverse);
      s.intoArray(base, i);
      as.intoArray(a, i);
      ws.intoArray(w, i);
      gammaRest.sub(as.mul(inverse).mul(sLow)).intoArray(rest, i);
      DoubleVector odd = DoubleVector.zero(SPECIES);
      DoubleVector even = DoubleVector.zero(SPECIES);
      for (int k = count - 2; k >= 2; k -= 2) {
        odd = odd.fma(square, DoubleVector.broadcast(SPECIES, coefficients[k + 1]));
        even = even.fma(square, DoubleVector.broadcast(SPECIES, coefficients[k]));
      }
      front.fma(odd.fma(inverse, even).mul(square), front).intoArray(factor, i);
    }
  }

  /** {@code PositiveSeries.m}, from a, b and z. */
  public void positive(int terms, int compensated, double coarseness, int n) {
    positiveTail(terms, compensated, n);
    positiveHead(compensated, coarseness, n);
  }

  /** {@code PreparedPositiveSeries.m}, from z. The count is a multiple of 4. */
  public void positive(
      double[] coefficients, int count, double unitValue, double beta, double bValue, int n) {
    DoubleVector unit = DoubleVector.broadcast(SPECIES, unitValue);
    DoubleVector fourBeta = DoubleVector.broadcast(SPECIES, 4 * beta);
    DoubleVector bs = DoubleVector.broadcast(SPECIES, bValue);
    for (int i = 0; i < n; i += STEP) {
      DoubleVector ys = SMALLEST.sub(DoubleVector.fromArray(SPECIES, z, i));
      DoubleVector x = ys.mul(unit);
      DoubleVector square = x.mul(x);
      DoubleVector fourth = square.mul(square);
      DoubleVector fourthLow =
          square.add(square).fma(x.fma(x, square.neg()), square.fma(square, fourth.neg()));
      DoubleVector gap = ys.sub(bs);
      DoubleVector twicePeak = gap.add(gap.fma(gap, fourBeta.mul(ys)).sqrt());
      ys.neg().intoArray(base, i);
      twicePeak.mul(fourthLow.div(fourth.mul(EIGHT))).intoArray(rest, i);
      DoubleVector p0 = DoubleVector.zero(SPECIES);
      DoubleVector p1 = DoubleVector.zero(SPECIES);
      DoubleVector p2 = DoubleVector.zero(SPECIES);
      DoubleVector p3 = DoubleVector.zero(SPECIES);
      for (int k = count - 4; k >= 0; k -= 4) {
        p0 = p0.fma(fourth, DoubleVector.broadcast(SPECIES, coefficients[k]));
        p1 = p1.fma(fourth, DoubleVector.broadcast(SPECIES, coefficients[k + 1]));
        p2 = p2.fma(fourth, DoubleVector.broadcast(SPECIES, coefficients[k + 2]));
        p3 = p3.fma(fourth, DoubleVector.broadcast(SPECIES, coefficients[k + 3]));
      }
      p3.fma(x, p2).fma(square, p1.mul(x)).add(p0).intoArray(factor, i);
    }
  }

  private void positiveTail(int terms, int compensated, int n) {
    DoubleVector last = DoubleVector.broadcast(SPECIES, terms - 1.0);
    DoubleVector middle = DoubleVector.broadcast(SPECIES, 0.5 * terms);
    for (int i = 0; i < n; i += STEP) {
      DoubleVector bs = DoubleVector.fromArray(SPECIES, b, i);
      DoubleVector beta = bs.sub(DoubleVector.fromArray(SPECIES, a, i));
      LongVector typical = bs.add(middle).mul(middle).reinterpretAsLongs();
      DoubleVector scale = TWO_ONES.sub(typical.and(EXPONENT)).reinterpretAsDoubles();
      DoubleVector x = SMALLEST.sub(DoubleVector.fromArray(SPECIES, z, i)).mul(scale);
      DoubleVector numerator = DoubleVector.broadcast(SPECIES, 1.0);
      DoubleVector denominator = DoubleVector.broadcast(SPECIES, 1.0);
      DoubleVector k = last;
      for (int j = terms - 1; j > compensated; j--) {
        DoubleVector scaled = k.mul(scale);
        k = k.sub(ONE);
        denominator = denominator.mul(bs.add(k).mul(scaled));
        numerator = numerator.fma(beta.add(k).mul(x), denominator);
      }
      scale.intoArray(spare, i);
      numerator.intoArray(numerators, i);
      denominator.intoArray(denominators, i);
    }
  }

  private void positiveHead(int compensated, double coarsenessValue, int n) {
    DoubleVector first = DoubleVector.broadcast(SPECIES, (double) compensated);
    DoubleVector coarseness = DoubleVector.broadcast(SPECIES, coarsenessValue);
    for (int i = 0; i < n; i += STEP) {
      DoubleVector as = DoubleVector.fromArray(SPECIES, a, i);
      DoubleVector bs = DoubleVector.fromArray(SPECIES, b, i);
      DoubleVector ys = SMALLEST.sub(DoubleVector.fromArray(SPECIES, z, i));
      DoubleVector scale = DoubleVector.fromArray(SPECIES, spare, i);
      DoubleVector rounder = bs.add(coarseness).mul(coarseness);
      DoubleVector bHigh = bs.add(rounder).sub(rounder);
      DoubleVector bLow = bs.sub(bHigh);
      DoubleVector betaHigh = bs.sub(as).add(rounder).sub(rounder);
      DoubleVector x = ys.mul(scale);
      DoubleVector betaLowX = bs.sub(betaHigh).sub(as).mul(x);
      DoubleVector top = DoubleVector.fromArray(SPECIES, numerators, i);
      DoubleVector bottom = DoubleVector.fromArray(SPECIES, denominators, i);
      DoubleVector topLow = DoubleVector.zero(SPECIES);
      DoubleVector bottomLow = DoubleVector.zero(SPECIES);
      DoubleVector k = first;
      for (int j = compensated; j > 0; j--) {
        DoubleVector scaled = k.mul(scale);
        k = k.sub(ONE);
        DoubleVector d = bHigh.add(k).mul(scaled);
        DoubleVector nextBottom = bottom.mul(d);
        DoubleVector fresh = bottom.fma(bLow.mul(scaled), bottom.fma(d, nextBottom.neg()));
        bottomLow = bottomLow.fma(d, fresh);
        bottom = nextBottom;
        DoubleVector betaK = betaHigh.add(k);
        DoubleVector u = betaK.mul(x);
        DoubleVector uLow = betaK.fma(x, u.neg()).add(betaLowX);
        DoubleVector nextTop = top.fma(u, bottom);
        DoubleVector gap = bottom.sub(nextTop);
        DoubleVector lost = top.fma(u, gap).add(bottom.sub(gap.add(nextTop)));
        topLow = topLow.fma(u, top.fma(uLow, lost.add(bottomLow)));
        top = nextTop;
      }
      DoubleVector sum = top.div(bottom);
      DoubleVector minusSum = sum.neg();
      ys.neg().intoArray(base, i);
      sum.intoArray(factor, i);
      minusSum.fma(bottomLow, minusSum.fma(bottom, top).add(topLow)).div(top).intoArray(rest, i);
    }
  }
}
