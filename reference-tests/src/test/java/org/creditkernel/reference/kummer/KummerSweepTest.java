package org.creditkernel.reference.kummer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import org.creditkernel.cli.accuracy.HighPrecision;
import org.creditkernel.cli.accuracy.KummerPoint;
import org.creditkernel.cli.accuracy.Region;
import org.creditkernel.reference.ErrorTally;
import org.creditkernel.reference.Tables;
import org.creditkernel.special.Kummer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The first points of the long sweep, and identities where no reference is affordable. */
class KummerSweepTest {
  @ParameterizedTest
  @EnumSource(names = "HUGE", mode = EnumSource.Mode.EXCLUDE)
  void sliceAgreesWithHighPrecision(Region region) {
    Random random = region.generator(1);
    ErrorTally tally = new ErrorTally(region.label());
    boolean costly = region == Region.LARGE || region == Region.DIAGONAL || region == Region.FAR;
    for (int i = 0; i < (costly ? 25 : 100); i++) {
      KummerPoint p = region.draw(random);
      String wanted = HighPrecision.m(p).orElseThrow(() -> new AssertionError(p)).toString();
      double error = TableCheck.error(Kummer.m(p.a(), p.b(), p.z()), wanted, Double.MIN_NORMAL);
      tally.add(error, p.toString());
    }
    tally.assertWithin(TableCheck.AIM, TableCheck.AIM / 4);
  }

  @Test
  void theYardstickAgreesWithApfloatsOwnRoutine() {
    for (String region : KummerTables.regions()) {
      for (String line : Tables.lines("kummer", region).subList(0, 12)) {
        String[] row = line.split(",", -1);
        KummerPoint p =
            new KummerPoint(
                Double.parseDouble(row[0]), Double.parseDouble(row[1]), Double.parseDouble(row[2]));
        BigDecimal got = HighPrecision.m(p).orElseThrow();
        double wanted = Double.parseDouble(row[3]);
        assertEquals(wanted, got.doubleValue(), 0, line);
        if (Double.isFinite(wanted) && Math.abs(wanted) > 1e-280) {
          double error = got.subtract(new BigDecimal(row[3])).doubleValue() / wanted;
          assertEquals(0, error, 1e-20, line);
        }
      }
    }
  }

  /** DLMF 13.3.1, 13.3.3 and 13.3.4. Parameters are rounded so that a ± 1 and b + 1 are exact. */
  @ParameterizedTest
  @EnumSource
  void contiguousRelationsHold(Region region) {
    Random random = region.generator(2);
    int checked = 0;
    for (int i = 0; i < (region == Region.HUGE ? 40 : 300); i++) {
      KummerPoint p = region.draw(random);
      double a = Math.rint(p.a() * 0x1p26) * 0x1p-26;
      double b = Math.rint(p.b() * 0x1p26) * 0x1p-26;
      double z = p.z();
      double m = Kummer.m(a, b, z);
      double lowerA = Kummer.m(a - 1, b, z);
      double higherA = Kummer.m(a + 1, b, z);
      double higherB = Kummer.m(a, b + 1, z);
      checked += vanishes(p, (b - a) * lowerA, (2 * a - b) * m, z * m, -a * higherA);
      checked += vanishes(p, (a - b) * higherB, -a * Kummer.m(a + 1, b + 1, z), b * m);
      checked += vanishes(p, b * m, -b * lowerA, -z * higherB);
    }
    assertTrue(checked > 40, "only " + checked + " relations were within range");
  }

  /** Returns 1 after checking that the terms sum to zero, or 0 if one is out of range. */
  private static int vanishes(KummerPoint p, double... terms) {
    double sum = 0;
    double size = 0;
    for (double term : terms) {
      if (!(Math.abs(term) > 1e-250 && Math.abs(term) < 1e250)) {
        return 0;
      }
      sum += term;
      size += Math.abs(term);
    }
    assertEquals(0, sum / size, TableCheck.AIM, p.toString());
    return 1;
  }
}
