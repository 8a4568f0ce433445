package org.creditkernel.cli.kummer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;

class KummerCommandTest {
  @Test
  void negativeArgumentsNeedNoSeparator() {
    Run run = Run.of("kummer", "-1", "-2", "-1e1", "--derivative", "--regularized");
    assertArrayEquals(new double[] {-4}, run.numbers("m"));
    assertArrayEquals(new double[] {Math.log(4)}, run.numbers("log_abs_m"), 1e-15);
    assertArrayEquals(new double[] {0.5}, run.numbers("derivative"));
    assertArrayEquals(new double[] {0}, run.numbers("regularized"));
    assertEquals(List.of("-1"), run.texts("sign"));
  }

  @Test
  void aFileKeepsItsOrderAndItsSpecialValues() {
    Run run = Run.withInput("z,note,b,a\n1e30,x,3,2\n1,,0,1\n-1000,,2,3\n1,,1,-1\n", "kummer", "-");
    assertEquals(List.of("Infinity", "NaN", "-0.0", "0.0"), run.texts("m"));
    assertEquals(List.of("1", "NaN", "-1", "0"), run.texts("sign"));
  }

  @Test
  void badInputIsNamed() {
    Run.of("kummer", "1", "2").refused("three numbers");
    Run.of("kummer", "1", "two", "3").refused("two");
    Run.withInput("a,b,z\n1,2,3\n1e9,2,3\n", "kummer", "-").refused("row 3", "1e7");
  }
}
