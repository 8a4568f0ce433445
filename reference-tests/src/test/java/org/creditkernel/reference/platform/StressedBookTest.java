package org.creditkernel.reference.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.creditkernel.instrument.Cds;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Pricer;
import org.creditkernel.reference.Fork;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A large book in a stressed state fits a small heap, on finer rungs and on nodes of its own. */
public final class StressedBookTest {
  /** Prints the largest error in a protection leg, given the size of the book and the hazard. */
  public static void main(String[] arguments) {
    double hazard = Double.parseDouble(arguments[1]);
    List<Cds> book =
        new Random(1)
            .doubles(Integer.parseInt(arguments[0]), 1, 10)
            .mapToObj(years -> Cds.of(years, 0.01, 0.4))
            .toList();
    FactorModel model =
        FactorModel.builder().rate("constant", 0.03).hazard("constant", hazard).build();
    double[] protection = Pricer.measure(Measure.PROTECTION, model, book);
    double worst = 0;
    for (int i = 0; i < protection.length; i++) {
      double decay = hazard + 0.03;
      double wanted = 0.6 * hazard / decay * -Math.expm1(-decay * book.get(i).maturity());
      worst = Math.max(worst, Math.abs(protection[i] / wanted - 1));
    }
    System.out.println(worst);
  }

  @ParameterizedTest
  @CsvSource({"30000, 10", "1000, 1e4"})
  void isPricedIn96Megabytes(String size, String hazard) throws Exception {
    String output =
        Fork.output(
            new ProcessBuilder(
                Fork.JAVA.toString(),
                "-Xmx96m",
                "-cp",
                Fork.CLASS_PATH,
                StressedBookTest.class.getName(),
                size,
                hazard));
    List<String> lines = output.lines().toList();
    assertEquals(0, Double.parseDouble(lines.get(lines.size() - 1)), 1e-10);
  }
}
