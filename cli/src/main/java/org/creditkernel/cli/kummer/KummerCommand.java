package org.creditkernel.cli.kummer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.Progress;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.special.Kummer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Kummer's function at one point, or at the points of a file. */
@Command(
    description = {
      "Print Kummer's function M(a, b, z), the logarithm of its size, and its sign.",
      "|a| and |b| may be up to 1e7, and z any finite number. A pole gives NaN."
    },
    customSynopsis = {
      "creditkernel kummer [OPTIONS] A B Z",
      "       creditkernel kummer [OPTIONS] POINTS.csv"
    },
    footer =
        "%nExamples:%n  creditkernel kummer 0.5 1.5 -1000"
            + "%n  creditkernel kummer docs/examples/kummer-points.csv --derivative")
public final class KummerCommand extends AbstractCommand {
  @Parameters(
      paramLabel = "A B Z | POINTS.csv",
      hideParamSyntax = true,
      description = "Three numbers, or a file with the columns a, b and z; others are ignored.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--regularized", description = "Add the column regularized: M/Gamma(b).")
  private boolean regularized;

  @Option(names = "--derivative", description = "Add the column derivative: dM/dz.")
  private boolean derivative;

  @Mixin private RefusedRows refused = new RefusedRows();

  @Override
  public void run() {
    if (arguments.size() != 1 && arguments.size() != 3) {
      throw new IllegalArgumentException(
          "kummer takes three numbers A B Z or one file, not " + arguments.size() + " arguments");
    }
    try (CsvWriter out = terminal().csv(header())) {
      if (arguments.size() == 1) {
        writeFile(Path.of(arguments.get(0)), out);
      } else {
        write(argument("a", 0), argument("b", 1), argument("z", 2), out);
      }
    }
  }

  private double argument(String name, int index) {
    return Cell.ofOption(name, arguments.get(index)).anyNumber();
  }

  private String[] header() {
    String names = "a,b,z,m,log_abs_m,sign";
    return (names + (regularized ? ",regularized" : "") + (derivative ? ",derivative" : ""))
        .split(",", -1);
  }

  private void writeFile(Path file, CsvWriter out) {
    try (Table table = inputs().table(file, "a", "b", "z");
        Progress progress = terminal().progress("points", 0)) {
      Column aColumn = table.column("a");
      Column bColumn = table.column("b");
      Column zColumn = table.column("z");
      refused.forEach(
          table,
          Column.absent("id"),
          out,
          terminal(),
          row -> {
            double a = row.cell(aColumn).anyNumber();
            double b = row.cell(bColumn).anyNumber();
            double z = row.cell(zColumn).anyNumber();
            try {
              write(a, b, z, out);
            } catch (IllegalArgumentException e) {
              throw row.error(String.valueOf(e.getMessage()));
            }
            progress.advance(1);
          });
    }
  }

  private void write(double a, double b, double z, CsvWriter out) {
    try {
      double m = Kummer.m(a, b, z);
      out.numbers(a, b, z, m, Kummer.logAbsM(a, b, z));
      if (Double.isNaN(m)) {
        out.number(m);
      } else {
        out.integer((long) (m == 0 ? Kummer.sign(a, b, z) : Math.signum(m)));
      }
      if (regularized) {
        out.number(Kummer.regularized(a, b, z));
      }
      if (derivative) {
        out.number(Kummer.derivative(a, b, z));
      }
      out.endRow();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
