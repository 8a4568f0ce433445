package org.creditkernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Words;
import org.creditkernel.simd.Backend;
import picocli.CommandLine;
import picocli.CommandLine.IExitCodeGenerator;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command, and turns its failure into one line and an exit status. */
public final class Main {
  private static final int FAILURE = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  /** Runs a command on this process's streams, and exits. */
  public static void main(String[] args) throws InterruptedException {
    System.setProperty("java.awt.headless", "true");
    // The parser would otherwise load these at every start, to look for types that no option has.
    System.setProperty("picocli.converters.excludes", "java.sql.*");
    System.setProperty("picocli.disable.closures", "true");
    Relaunch.exitThroughVectorJvmIfNeeded(Main.class, args);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    Terminal terminal = new Terminal(System.in, err, Relaunch.isInteractive());
    int status = run(terminal, new FileOutputStream(FileDescriptor.out), args);
    err.close();
    awaitMessageFilter();
    System.exit(status);
  }

  /** The launcher passes messages through a process, which must finish before a script goes on. */
  private static void awaitMessageFilter() {
    Long filter = Long.getLong("creditkernel.filter");
    if (filter != null) {
      ProcessHandle.of(filter)
          .ifPresent(
              process -> process.onExit().completeOnTimeout(process, 2, TimeUnit.SECONDS).join());
    }
  }

  /** Runs a command in this JVM, and returns 0, 2 for bad input, or 1 for any other failure. */
  public static int run(InputStream in, OutputStream out, PrintStream err, String... args) {
    return run(new Terminal(in, err, false), out, args);
  }

  private static int run(Terminal terminal, OutputStream out, String... args) {
    try (terminal) {
      int status = dispatch(terminal, args);
      terminal.release(out);
      return status;
    } catch (IllegalArgumentException e) {
      return fail(terminal, BAD_INPUT, Objects.toString(e.getMessage(), "bad input"), e);
    } catch (IOException e) {
      // A reader such as head may leave early, and that is no failure.
      boolean closedPipe = String.valueOf(e.getMessage()).contains("pipe");
      return closedPipe
          ? 0
          : fail(terminal, FAILURE, "cannot write the results: " + e.getMessage(), e);
    } catch (UncheckedIOException e) {
      return fail(terminal, FAILURE, e.getMessage() + ": " + e.getCause(), e);
    } catch (OutOfMemoryError e) {
      return fail(terminal, FAILURE, "out of memory; allow more, as with JAVA_OPTS=-Xmx4g", e);
    } catch (RuntimeException e) {
      return fail(terminal, FAILURE, e + " (JAVA_OPTS=-Dcreditkernel.trace=true shows where)", e);
    }
  }

  private static int fail(Terminal terminal, int status, String message, Throwable cause) {
    terminal.note("creditkernel: " + message);
    if (Boolean.getBoolean("creditkernel.trace")) {
      for (StackTraceElement frame : cause.getStackTrace()) {
        terminal.note("    at " + frame);
      }
    }
    return status;
  }

  private static int dispatch(Terminal terminal, String... args) {
    switch (args.length == 0 ? "help" : args[0]) {
      case "--version", "-V" -> terminal.print(version());
      case "--help", "-h", "help" -> {
        if (args.length > 1) {
          return execute(terminal, args[1], "--help");
        }
        terminal.print(Commands.overview());
      }
      default -> {
        return execute(terminal, args[0], Arrays.copyOfRange(args, 1, args.length));
      }
    }
    return 0;
  }

  private static int execute(Terminal terminal, String name, String... args) {
    AbstractCommand command = Commands.create(name);

    CommandLine parser = Commands.parser(name, command);
    try {
      if (parser.parseArgs(args).isUsageHelpRequested()) {
        terminal.print(parser.getUsageMessage());
        return 0;
      }
      command.runOn(terminal);
    } catch (ParameterException e) {
      throw new IllegalArgumentException(e.getMessage() + "; " + remedy(e, name), e);
    }
    return command instanceof IExitCodeGenerator verdict ? verdict.getExitCode() : 0;
  }

  private static String remedy(ParameterException e, String name) {
    String help = "see creditkernel " + name + " --help";
    if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      List<String> options = List.copyOf(e.getCommandLine().getCommandSpec().optionsMap().keySet());
      return Words.nearest(unmatched.getUnmatched().get(0), options)
          .map(near -> "did you mean " + near + "?")
          .orElse(help);
    }
    return help;
  }

  private static String version() {
    String version =
        Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
    return "creditkernel "
        + version
        + "\nback end: "
        + Backend.name()
        + ": "
        + Backend.reason()
        + "\nJava "
        + Runtime.version()
        + "\n";
  }
}
