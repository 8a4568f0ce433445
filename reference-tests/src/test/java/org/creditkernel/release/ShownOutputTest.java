package org.creditkernel.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShownOutputTest {
  /** A slash stands for the end of a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,0.1235      | a,0.123456        | true
          a,0.1234      | a,0.123456        | false
          a,0.12350     | a,0.123456        | false
          1.2e-5        | 0.00001234        | true
          1.2e-5        | 1.2E-6            | false
          -0.5          | 0.5               | false
          2024-03-20    | 2024-03-21        | false
          a,   b        | a,b               | true
          price         | prices            | false
          a,...         | a,1,2             | true
          a,...,3       | a,1,2,3           | true
          a,...,3       | a,1,2             | false
          a             | a,1               | false
          a/.../d       | a/b/c/d           | true
          a/.../b       | a/b               | true
          .../b/c       | b/a/b/c           | true
          a/.../d       | a/b/c             | false
          a             | a/b               | false
          a/b           | a                 | false
          a,...         | a,1/b,2           | false
          """)
  void aPageMayRoundAndLeaveOutButNotDiffer(String shown, String printed, boolean matches) {
    assertEquals(
        matches, ShownOutput.matches(shown.replace('/', '\n'), printed.replace('/', '\n')));
  }
}
