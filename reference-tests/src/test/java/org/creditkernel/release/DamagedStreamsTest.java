package org.creditkernel.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.InvalidObjectException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stream with a number that its constructor would refuse is refused too. */
class DamagedStreamsTest {
  @ParameterizedTest(name = "{0}: {1} becomes {2}")
  @CsvSource({
    "Bond, 0.4, 40, recovery",
    "Cds, 5, -5, maturity",
    "Claim, 0.4, NaN, amount",
    "Legs, 0.02, NaN, coupon",
    "FactorModel, 0.002, -0.002, sigma",
    "Loadings, 1, NaN, weight",
    "Firms, -0.3, -3, correlation",
    "SpreadSeries, 1.125, NaN, spread 2",
    "Merton, 0.25, -0.25, sigma",
    "BlackCox, 60, 160, already defaulted",
    "RatingGenerator, 0.2, -0.2, intensity from B to A",
    "RatingGenerator, 0.2, 0.2000001, do not agree",
    "RatingModel, 0.2, 0.5, sum to",
    "RatingModel-scaled, 1.2, -1.2, scale",
    "TransitionMatrix, 0.1, NaN, probability from A to B",
    "TransitionMatrix, 0.1, 0.1001, sum to",
  })
  void isRefusedByName(String name, double good, double bad, String cause) throws Exception {
    String stream =
        Files.readString(
            Streams.FOLDER.resolve("1.0.0/" + name + ".ser"), StandardCharsets.ISO_8859_1);
    assertTrue(stream.contains(bytesOf(good)));
    byte[] damaged =
        stream.replace(bytesOf(good), bytesOf(bad)).getBytes(StandardCharsets.ISO_8859_1);
    String message =
        assertThrows(InvalidObjectException.class, () -> Streams.read(damaged)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static String bytesOf(double value) {
    byte[] bytes = ByteBuffer.allocate(Double.BYTES).putDouble(value).array();
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  /** Reading a record runs its constructor. Any other class must check itself. */
  @Test
  void everyOtherClassLooksAtWhatWasRead() {
    assertEquals(
        List.of(),
        SerialisedSamples.serialisableClasses()
            .filter(type -> !type.isRecord() && !type.isEnum())
            .filter(
                type ->
                    type.getMethods().stream()
                        .noneMatch(method -> method.getName().matches("readResolve|readObject")))
            .map(JavaClass::getName)
            .toList());
  }
}
