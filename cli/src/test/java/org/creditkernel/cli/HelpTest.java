package org.creditkernel.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
  @TempDir Path scratch;

  static List<String> commands() {
    return Commands.NAMES;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyHelpHasExamplesThatRun(String command) {
    Run help = Run.of(command, "--help").succeeded();
    assertEquals("", help.err());
    assertTrue(Run.of("--help").out().contains("\n  " + command + " "));
    List<String> examples =
        help.out()
            .replace("\\\n", " ")
            .lines()
            .filter(line -> line.matches("  creditkernel [a-z]+ .*"))
            .toList();
    assertTrue(examples.stream().anyMatch(line -> line.contains(" " + command + " ")), help.out());
    for (String example : examples) {
      Run.of(
              Arrays.stream(example.replaceFirst(" > .*", "").strip().split(" +"))
                  .skip(1)
                  .map(this::located)
                  .toArray())
          .succeeded();
    }
  }

  private Object located(String argument) {
    if (argument.startsWith("docs/")) {
      return Path.of(System.getProperty("project.root"), argument);
    }
    return argument.startsWith("target/") || argument.endsWith(".html")
        ? scratch.resolve(argument)
        : argument;
  }
}
