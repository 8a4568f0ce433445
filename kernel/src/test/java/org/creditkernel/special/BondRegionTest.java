package org.creditkernel.special;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.creditkernel.special.internal.KummerFraction;
import org.junit.jupiter.api.Test;

/** The bond region's series, whose lengths are fixed beforehand, beside wide arithmetic. */
class BondRegionTest {
  private static final double FOUR_ULPS = 0x1p-50;

  private final Random random = new Random(12);

  @Test
  void everyBandIsAccurateAtTheEndWhereItsSeriesIsShortest() {
    BitSet seen = new BitSet();
    for (int i = 0; i < 1500; i++) {
      double a = random.nextBoolean() ? spread(1e-4, 32) : 32 * random.nextDouble();
      double b = a + 1 + spread(1e-6, 3000);
      double c = b - 1 - a;
      double y =
          random.nextBoolean()
              ? Math.scalb(random.nextBoolean() ? 1 : 1.5, random.nextInt(-13, 8)) * (1 - 1e-9)
              : Math.sqrt(Math.scalb(BondRegion.watsonLimit(a, c), random.nextInt(15))) * (1 + 1e-9)
                  - c;
      if (y > 0 && y < 6000) {
        seen.set(BondRegion.band(BondRegion.cell(a, b, -y)));
        Approximation wide =
            new Wide(new Arguments().setTransformed(new Arguments().set(a, b, -y)))
                .m(new Approximation());
        double wanted = wide.toDouble();
        String where = a + ", " + b + ", " + -y;
        assertEquals(1, Kummer.m(a, b, -y) / wanted, FOUR_ULPS, where);
        assertEquals(1, Kummer.of(a, b).m(-y) / wanted, FOUR_ULPS, where);
      }
    }
    assertTrue(seen.nextClearBit(0) >= BondRegion.OUTSIDE, "bands seen: " + seen);
  }

  /** Long enough to fill the queues, with elements of every other kind among them, and in place. */
  @Test
  void lanesGiveTheBitsOfSingleCalls() {
    double[] a = new double[5000];
    double[] b = new double[a.length];
    double[] z = arguments(a.length);
    Arrays.setAll(a, i -> spread(1e-3, 32));
    Arrays.setAll(b, i -> a[i] + 1 + spread(1e-3, 1e6));
    double[] out = z.clone();
    Kummer.m(a, b, out, out);
    for (int i = 0; i < z.length; i++) {
      boolean inside = BondRegion.band(BondRegion.cell(a[i], b[i], z[i])) != BondRegion.OUTSIDE;
      double single = Kummer.m(a[i], b[i], z[i]);
      assertEquals(single, out[i], inside || Double.isNaN(single) ? 0 : 2 * Math.ulp(single));
    }
    assertArrayEquals(out, Kummer.m(a, b, z));
  }

  @Test
  void aPreparedValueDependsOnItsOwnArgumentAlone() {
    double[] z = arguments(3001);
    for (double[] pair : new double[][] {{0.39, 4.43}, {31, 33}, {2, 900}, {1e-9, 9e6}}) {
      PreparedKummer prepared = Kummer.of(pair[0], pair[1]);
      double[] together = z.clone();
      prepared.m(together, together);
      assertArrayEquals(together, prepared.m(z));
      PreparedKummer shared = Kummer.of(pair[0], pair[1]);
      assertArrayEquals(together, Arrays.stream(z).parallel().map(shared::m).toArray());
      for (int length : new int[] {0, 1, 9, 130, 257}) {
        double[] first = Kummer.of(pair[0], pair[1]).m(Arrays.copyOf(z, length));
        assertArrayEquals(Arrays.copyOf(together, length), first);
      }
    }
  }

  @Test
  void theEdgesOfTheRegionJoinTheOtherMethods() {
    for (double z : new double[] {-0.0, 0, -Double.MIN_VALUE, 1e-40, -1e-40}) {
      assertEquals(1, Kummer.m(0.5, 3, z));
      assertEquals(1, Kummer.of(0.5, 3).m(z));
    }
    for (double y : new double[] {Math.nextDown(0x1p34), 0x1p34, 1e300}) {
      // M(1, 3, −y) = 2(e^−y − 1 + y)/y².
      assertEquals(1, Kummer.m(1, 3, -y) / (2 * (1 - 1 / y) / y), FOUR_ULPS);
      assertEquals(1, Kummer.of(1, 3).m(-y) / (2 * (1 - 1 / y) / y), FOUR_ULPS);
    }
    double y = Math.nextDown(0x1p34);
    assertEquals(Kummer.logAbsM(32, 33.5, -y), Math.log(Kummer.m(32, 33.5, -y)), 1e-12);
  }

  @Test
  void theContinuedFractionIsTheRatioOfTwoFunctions() {
    for (int i = 0; i < 300; i++) {
      double p = Math.rint(spread(0.01, 20) * 1024) / 1024;
      double q = Math.rint(spread(0.1, 1000) * 1024) / 1024;
      double y = spread(1e-3, 1e4);
      double rho = KummerFraction.remainders(p, 0.25, q / 4, new double[] {y / 4})[0];
      double ratio = Kummer.m(p + 1, p + q + 1, -y) / Kummer.m(p, p + q + 1, -y);
      assertEquals(1, q / (q + y * rho) / ratio, 1e-14, p + ", " + q + ", " + y);
    }
  }

  private double[] arguments(int count) {
    double[] z = new double[count];
    Arrays.setAll(z, i -> i % 37 == 0 ? spread(1e-3, 50) : -spread(1e-6, i % 2 == 0 ? 200 : 1e11));
    z[count / 2] = Double.NaN;
    return z;
  }

  private double spread(double from, double to) {
    return from * Math.pow(to / from, random.nextDouble());
  }
}
