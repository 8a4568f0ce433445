package org.creditkernel.cli.command;

import org.creditkernel.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What every command shares: {@code --help}, the options that settle how files are read, and the
 * standard streams. A subclass needs a public constructor without arguments. It throws {@link
 * IllegalArgumentException} for bad input, and implements picocli's {@code IExitCodeGenerator} if
 * it can print a result and still fail.
 */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100)
public abstract class AbstractCommand implements Runnable {
  @Mixin private Inputs inputs = new Inputs();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 999,
      description = "Show this help.")
  boolean help;

  /** Runs the command on these streams. */
  public final void runOn(Terminal terminal) {
    inputs.attach(terminal);
    run();
    inputs.finish();
  }

  /** Returns the way to open this command's input files. */
  protected final Inputs inputs() {
    return inputs;
  }

  /** Returns standard output, warnings and progress. */
  protected final Terminal terminal() {
    return inputs.terminal();
  }
}
