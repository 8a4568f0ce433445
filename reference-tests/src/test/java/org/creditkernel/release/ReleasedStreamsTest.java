package org.creditkernel.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release serialised still opens whole. */
class ReleasedStreamsTest {
  private static final Map<String, Object> SAMPLES = SerialisedSamples.byName();

  /** The accuracy of a price. Its last bits may move from one release to the next. */
  private static final double PRICE_TOLERANCE = 1e-12;

  @BeforeAll
  static void writeNewStreamsIfAsked() throws IOException {
    String release = System.getProperty("streams.release");
    if (release != null) {
      Streams.writeMissing(release);
    }
  }

  static Stream<Named<Path>> streams() throws IOException {
    return Streams.files().stream()
        .map(file -> Named.of(Streams.FOLDER.relativize(file).toString(), file));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("streams")
  void readsAsTodaysSampleAndPricesAsItDid(Path file) throws Exception {
    Object value = Streams.read(Files.readAllBytes(file));
    Object sample = SAMPLES.get(Streams.nameOf(file));
    if (sample instanceof List<?> constants) {
      assertTrue(constants.containsAll((List<?>) value), value::toString);
      return;
    }
    assertEquals(sample, value);
    assertEquals(sample.hashCode(), value.hashCode());
    assertEquals(sample.toString(), value.toString());
    OptionalDouble price = SerialisedSamples.price(value);
    assertEquals(SerialisedSamples.price(sample), price);
    if (Files.exists(Streams.priceFile(file))) {
      double released = Double.parseDouble(Files.readString(Streams.priceFile(file)));
      assertEquals(released, price.orElseThrow(), PRICE_TOLERANCE * Math.abs(released));
    }
  }

  @Test
  void noSerialisableClassOfTheFirstReleaseIsLeftOut() throws Exception {
    Path folder = Streams.FOLDER.resolve("1.0.0");
    Set<String> missing = new TreeSet<>(Files.readAllLines(folder.resolve("classes.txt")));
    assertFalse(missing.isEmpty());
    for (Path file : Streams.files()) {
      if (file.startsWith(folder)) {
        missing.removeAll(Streams.classesIn(file));
      }
    }
    assertEquals(Set.of(), missing);
  }

  @Test
  void everySerialisableClassOfTodayHasAStream() throws Exception {
    Set<String> missing =
        SerialisedSamples.serialisableClasses()
            .map(JavaClass::getName)
            .collect(Collectors.toCollection(TreeSet::new));
    for (Path file : Streams.files()) {
      missing.removeAll(Streams.classesIn(file));
    }
    assertEquals(
        Set.of(), missing, "add a sample and write its stream, as docs/testing.md describes");
  }
}
