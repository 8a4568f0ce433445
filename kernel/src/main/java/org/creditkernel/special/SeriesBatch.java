package org.creditkernel.special;

/**
 * M for the elements of arrays that lie outside the bond region. The series that they need, for
 * their values or to start a descent, are summed together in a {@link SeriesBlock}. An element that
 * needs another method, or whose error is too large, goes to the {@link Solver} by itself.
 */
final class SeriesBatch {
  /** Below this size, a, b or z could take a lane's terms among the subnormal numbers. */
  private static final double SMALLEST = 0x1p-60;

  /** An element whose series are in the block. */
  private static final class Waiting {
    final Arguments arguments = new Arguments();
    int position;
    boolean descends;
  }

  private final Waiting[] waiting = new Waiting[BandQueues.CAPACITY];
  private final SeriesBlock block = new SeriesBlock();
  private final Descent descent = new Descent(new PowerSeries());
  private final Arguments given = new Arguments();
  private final Approximation first = new Approximation();
  private final Approximation second = new Approximation();

  SeriesBatch() {
    for (int slot = 0; slot < waiting.length; slot++) {
      waiting[slot] = new Waiting();
    }
  }

  /** Sets out to M(a, b, z) at the positions that were queued as outside the bond region. */
  void evaluate(double[] a, double[] b, double[] z, BandQueues queues, int count, double[] out) {
    int slots = 0;
    for (int place = 0; place < count; place++) {
      int i = queues.position(BondRegion.OUTSIDE, place);
      if (fits(a[i]) && fits(b[i]) && fits(z[i]) && queue(a[i], b[i], z[i], waiting[slots])) {
        waiting[slots++].position = i;
      } else {
        out[i] = SingleCall.mOrNaN(a[i], b[i], z[i]);
      }
    }
    block.sumAll();
    int ticket = 0;
    for (int slot = 0; slot < slots; slot++) {
      Arguments x = waiting[slot].arguments;
      Approximation m = block.read(ticket++, first);
      m =
          waiting[slot].descends
              ? descent.from(x, block.read(ticket++, second), m)
              : m.timesExp(x.shift, 0);
      int i = waiting[slot].position;
      out[i] = m.error <= Approximation.GOAL ? m.toDouble() : SingleCall.mOrNaN(a[i], b[i], z[i]);
    }
  }

  /** Returns whether the block took the element's series. */
  private boolean queue(double a, double b, double z, Waiting element) {
    if (given.set(a, b, z).b.isPole()) {
      return false;
    }
    Arguments x =
        Method.needsTransformation(given)
            ? element.arguments.setTransformed(given)
            : element.arguments.set(given);
    if (x.a.whole <= 0 && Math.abs(x.a.fraction) < SMALLEST) {
      return false;
    }
    Method method = Method.choose(x);
    element.descends = method == Method.DESCENT;
    if (element.descends) {
      descent.queueStart(x, block);
    } else if (method == Method.SERIES) {
      block.add(x.a, x.b, x.z, PowerSeries.FOR_A_RESULT);
    }
    return element.descends || method == Method.SERIES;
  }

  private static boolean fits(double x) {
    return Math.abs(x) > SMALLEST && Math.abs(x) < SeriesBlock.LARGEST;
  }
}
