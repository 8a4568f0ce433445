package org.creditkernel.cli;

import java.util.List;
import java.util.Locale;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The commands by name. Only the one that runs is loaded, which keeps start-up short. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "price",
          "upfront",
          "bootstrap",
          "risk",
          "index",
          "bond",
          "curves",
          "calibrate",
          "update",
          "premium",
          "spreads",
          "ratings",
          "merton",
          "simulate",
          "moments",
          "pde",
          "kummer",
          "expm",
          "accuracy",
          "inspect");

  private Commands() {}

  static AbstractCommand create(String name) {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "unknown command " + Words.quote(name) + "; " + Words.suggest(name, NAMES));
    }
    try {
      return classOf(name).asSubclass(AbstractCommand.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load the command " + name, e);
    }
  }

  /** Returns a parser whose numbers read as they do in files, so that an option may be 40%. */
  static CommandLine parser(String name, AbstractCommand command) {
    ITypeConverter<Double> number = explained(text -> Cell.ofOption("the value", text).number());
    return new CommandLine(command)
        .setCommandName("creditkernel " + name)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Unit.class, explained(Unit::parse))
        .registerConverter(Double.class, number)
        .registerConverter(double.class, number);
  }

  static String overview() {
    StringBuilder text = new StringBuilder("Usage: creditkernel COMMAND [ARGUMENTS]\n\n");
    for (String name : NAMES) {
      text.append(String.format(Locale.ROOT, "  %-10s %s\n", name, summary(name)));
    }
    return text
        + """

        creditkernel COMMAND --help explains a command, and --version names the back end.
        A file named - is the standard input.

        Example:
          creditkernel kummer 1 2 -0.5
        """;
  }

  private static String summary(String name) {
    try {
      CommandLine.Command about = classOf(name).getAnnotation(CommandLine.Command.class);
      String[] lines = about.header().length > 0 ? about.header() : about.description();
      return lines[0].replace("%n", " ").replace("%%", "%").replaceFirst("(?s)\\. .*", ".");
    } catch (ClassNotFoundException e) {
      return "(not in this build)";
    }
  }

  private static Class<?> classOf(String name) throws ClassNotFoundException {
    String feature =
        switch (name) {
          case "upfront", "bootstrap" -> "market";
          case "expm" -> "matrix";
          case "update" -> "calibrate";
          default -> name;
        };
    return Class.forName(
        "org.creditkernel.cli."
            + feature
            + "."
            + Character.toUpperCase(name.charAt(0))
            + name.substring(1)
            + "Command");
  }

  /** Keeps the converter's own message, which picocli would bury under the exception's name. */
  private static <T> ITypeConverter<T> explained(ITypeConverter<T> converter) {
    return text -> {
      try {
        return converter.convert(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(
            String.valueOf(e.getMessage()).replaceFirst("^the value: ", ""));
      }
    };
  }
}
