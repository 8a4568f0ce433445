package org.creditkernel.special;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import org.creditkernel.simd.Backend;
import org.junit.jupiter.api.Test;

/** The array and prepared forms. */
class KummerBatchesTest {
  private final Random random = new Random(3);
  private final double[] as = random.doubles(700, -60, 60).toArray();
  private final double[] bs = random.doubles(700, -60, 60).toArray();
  private final double[] zs = random.doubles(700, -6, 6).map(u -> u * u * u).toArray();

  @Test
  void anElementDependsOnItsOwnArgumentsAlone() {
    double[] together = zs.clone();
    Kummer.m(as, bs, together, together);
    for (int i = 0; i < zs.length; i++) {
      double[] alone = new double[1];
      Kummer.m(new double[] {as[i]}, new double[] {bs[i]}, new double[] {zs[i]}, alone);
      assertEquals(alone[0], together[i]);
      assertEquals(Kummer.m(as[i], bs[i], zs[i]), alone[0], 2 * Math.ulp(alone[0]));
    }
  }

  @Test
  void aBadElementSpoilsNoOther() {
    double[] a = {1, NaN, 1e8, 1, 1, 1};
    double[] b = {1, 1, 1, -2, 1, 1};
    double[] z = {1, 1, 1, 1, Double.POSITIVE_INFINITY, 1};
    double[] out = new double[6];
    Kummer.m(a, b, z, out);
    assertArrayEquals(new double[] {Math.E, NaN, NaN, NaN, NaN, Math.E}, out);
    z[1] = NaN;
    Kummer.of(1, 1).m(z, out);
    assertArrayEquals(new double[] {Math.E, NaN, Math.E, Math.E, NaN, Math.E}, out);
    Kummer.of(NaN, 1).m(z, out);
    assertEquals(6, Arrays.stream(out).filter(Double::isNaN).count());
  }

  @Test
  void lengthsMustAgree() {
    assertThrows(IllegalArgumentException.class, () -> Kummer.m(as, bs, zs, new double[3]));
    assertThrows(IllegalArgumentException.class, () -> Kummer.of(1, 2).m(zs, new double[3]));
  }

  @Test
  void preparedValuesDependNeitherOnOrderNorOnThreads() {
    for (int pair = 0; pair < 4; pair++) {
      double a = as[pair] / 10;
      double b = bs[pair] / 10;
      double[] inOrder = new double[zs.length];
      Kummer.of(a, b).m(zs, inOrder);
      assertArrayEquals(inOrder, Arrays.stream(zs).parallel().map(Kummer.of(a, b)::m).toArray());
      for (int i = 0; i < zs.length; i++) {
        assertEquals(Kummer.m(a, b, zs[i]), inOrder[i], 4 * Math.ulp(inOrder[i]));
      }
    }
  }

  @Test
  void warmCallsAllocateNothing() {
    PreparedKummer prepared = Kummer.of(0.3, 40);
    double[] out = new double[zs.length];
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 3; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < zs.length; i++) {
        out[i] = prepared.m(zs[i]) + Kummer.m(0.3, 40, zs[i]);
        out[i] = Kummer.m(as[i], bs[i], zs[i]) + Kummer.logAbsM(as[i], bs[i], zs[i]);
      }
      // Vectors are boxed until the optimising compiler has run.
      if (!Backend.isVector()) {
        prepared.m(zs, out);
        Kummer.m(as, bs, zs, out);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertEquals(0, least);
  }
}
