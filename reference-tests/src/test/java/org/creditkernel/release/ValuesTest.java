package org.creditkernel.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.model.CreditModel;
import org.creditkernel.pricing.Pricer;
import org.creditkernel.reference.Samples;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Models and instruments are values, which a host can compare, print and send to its workers. */
class ValuesTest {
  /** A value, its twin that was built apart, and one that differs in a number. */
  static Stream<Arguments> values() {
    List<Object> values = Samples.all(0.02);
    List<Object> twins = Samples.all(0.02);
    List<Object> others = Samples.all(0.03);
    return IntStream.range(0, values.size())
        .mapToObj(
            i ->
                Arguments.of(
                    Named.of(values.get(i).getClass().getSimpleName(), values.get(i)),
                    twins.get(i),
                    others.get(i)));
  }

  private static Stream<JavaClass> valueTypes() {
    return Project.publicTypes()
        .filter(
            type ->
                type.isAssignableTo(Serializable.class) && !type.isAssignableTo(Throwable.class))
        .filter(type -> !type.isInterface() && !type.isEnum());
  }

  @Test
  void everyPublicValueHasASample() {
    List<String> sampled =
        Samples.all(0.02).stream().map(value -> value.getClass().getName()).toList();
    assertEquals(
        List.of(),
        valueTypes().map(JavaClass::getName).filter(name -> !sampled.contains(name)).toList());
  }

  @Test
  void everyFieldIsFinal() {
    assertEquals(
        List.of(),
        valueTypes()
            .flatMap(type -> type.getFields().stream())
            .filter(field -> !field.getModifiers().contains(JavaModifier.FINAL))
            .toList());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("values")
  void equalityAndTextFollowTheContent(Object value, Object twin, Object other) {
    assertEquals(value, twin);
    assertEquals(value.hashCode(), twin.hashCode());
    assertEquals(value.toString(), twin.toString());
    assertNotEquals(value, other);
    assertFalse(value.toString().matches("(?s).*@\\p{XDigit}{5,}.*"), value.toString());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("values")
  void aSerialisedCopyIsEqualAndPricesTheSame(Object value) throws Exception {
    Object copy = Streams.read(Streams.write(value));
    assertEquals(value, copy);
    assertEquals(value.hashCode(), copy.hashCode());
    assertEquals(value.toString(), copy.toString());
    if (value instanceof CreditModel model) {
      Cds cds = Cds.of(5, 0.01, 0.4);
      assertEquals(Pricer.price(model, cds), Pricer.price((CreditModel) copy, cds));
    }
    if (value instanceof Instrument instrument) {
      CreditModel model = Samples.models().get(0);
      assertEquals(Pricer.price(model, instrument), Pricer.price(model, (Instrument) copy));
    }
  }
}
