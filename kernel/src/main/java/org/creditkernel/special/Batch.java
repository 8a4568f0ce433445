package org.creditkernel.special;

/**
 * M for arrays of all three arguments. The series that the elements need, for their values or to
 * start a recurrence, are summed together on the vector loops. An element that needs another
 * method, or whose estimate falls short, goes through the dispatcher by itself.
 */
final class Batch {
  private static final double SMALLEST = 0x1p-60;

  private static final ThreadLocal<Batch> LOCAL = ThreadLocal.withInitial(Batch::new);

  private final Dispatcher dispatcher = Dispatcher.local();
  private final SeriesBlock block = new SeriesBlock();
  private final Descent descent = new Descent();
  private final Parameter a = new Parameter();
  private final Parameter b = new Parameter();
  private final Estimate result = new Estimate();
  private final Estimate before = new Estimate();

  // For each waiting element.
  private final int[] position = new int[SeriesBlock.CAPACITY];
  private final boolean[] reflected = new boolean[SeriesBlock.CAPACITY];
  private final boolean[] descends = new boolean[SeriesBlock.CAPACITY];

  static Batch local() {
    return LOCAL.get();
  }

  void evaluate(double[] as, double[] bs, double[] zs, BandQueues queues, int count, double[] out) {
    int next = 0;
    while (next < count) {
      int waiting = 0;
      for (; next < count && block.size() < SeriesBlock.CAPACITY - 1; next++) {
        int i = queues.position(BondRegion.OUTSIDE, next);
        if (queue(as[i], bs[i], zs[i], waiting)) {
          position[waiting++] = i;
        } else {
          out[i] = Kummer.mOrNaN(dispatcher, as[i], bs[i], zs[i]);
        }
      }
      block.sumAll();
      int ticket = 0;
      for (int slot = 0; slot < waiting; slot++) {
        int i = position[slot];
        out[i] = finish(as[i], bs[i], zs[i], slot, ticket);
        ticket += descends[slot] ? 2 : 1;
      }
    }
  }

  private boolean queue(double aValue, double bValue, double z, int slot) {
    if (!(fits(aValue) && fits(bValue) && fits(z))
        || Dispatcher.prefersLaplace(aValue, bValue, z)) {
      return false;
    }
    reflected[slot] = z < 0 && !Dispatcher.isShortSeries(aValue, bValue, z);
    double x = load(aValue, bValue, z, slot);
    if (b.isPole() || (a.whole <= 0 && Math.abs(a.fraction) < SMALLEST)) {
      return false;
    }
    descends[slot] = Descent.suits(a, b, x) && Dispatcher.cancels(a.value(), bValue, x);
    if (descends[slot]) {
      descent.queueStart(a, b, x, block);
    } else {
      block.add(a, b, x);
    }
    return true;
  }

  private double finish(double aValue, double bValue, double z, int slot, int ticket) {
    block.read(ticket, result);
    if (descends[slot]) {
      block.read(ticket + 1, before);
      double x = load(aValue, bValue, z, slot);
      descent.descend(a, b, x, before, result);
    }
    if (!(result.error <= Estimate.GOAL)) {
      return Kummer.mOrNaN(dispatcher, aValue, bValue, z);
    }
    result.multiplyExp(reflected[slot] ? z : 0, 0);
    return result.toDouble();
  }

  /**
   * Sets the parameters, after Kummer's transformation if it is wanted, and returns the argument.
   */
  private double load(double aValue, double bValue, double z, int slot) {
    a.set(aValue);
    b.set(bValue);
    if (reflected[slot]) {
      a.set(-1, a, b.whole).add(b.fraction);
    }
    return reflected[slot] ? -z : z;
  }

  private static boolean fits(double x) {
    return Math.abs(x) > SMALLEST && Math.abs(x) < SeriesBlock.LARGEST;
  }
}
