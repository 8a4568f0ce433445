package org.creditkernel.cli.matrix;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.Choices;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.matrix.MatrixExponential;
import org.creditkernel.matrix.MatrixLogarithm;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The exponential or the logarithm of a matrix in a file. */
@Command(
    description = "Print the exponential or the logarithm of a square matrix, which has no header.",
    footer =
        "%nExamples:%n  creditkernel expm docs/examples/generator-matrix.csv"
            + "%n  creditkernel expm docs/examples/generator-matrix.csv --times 6M,1,5")
public final class ExpmCommand extends AbstractCommand {
  /** Every result is found before one is printed, so that an error leaves no partial table. */
  private static final long MOST_ENTRIES = 20_000_000;

  @Parameters(
      paramLabel = "MATRIX.csv",
      description = "One row a line, at most " + MatrixExponential.MAX_ORDER + " rows.")
  private Path file = Path.of("-");

  @Option(
      names = "--log",
      description = "Print the principal logarithm. With --times, print the powers exp(t log A).")
  private boolean logarithm;

  @Option(
      names = "--times",
      paramLabel = "LIST",
      description =
          "Print exp(tA) at each time t, a number or a tenor in years such as 6M, under the header time,row,1,2,...")
  private @Nullable String times;

  @Override
  public void run() {
    double[] at = times == null ? new double[0] : times(times);
    DMatrixRMaj given = new DMatrixRMaj(inputs().matrix(file, MatrixExponential.MAX_ORDER));
    DMatrixRMaj a = logarithm ? namingFile(() -> log(given)) : given;
    if (times != null) {
      print(at, namingFile(() -> exponentials(a, at)));
    } else {
      print(logarithm ? a : namingFile(() -> MatrixExponential.of(a)));
    }
  }

  private static double[] times(String list) {
    return Choices.items("--times", list).stream()
        .map(text -> Cell.ofOption("--times", text))
        .mapToDouble(cell -> cell.isNumber() ? cell.number() : cell.tenor())
        .toArray();
  }

  private static DMatrixRMaj log(DMatrixRMaj a) {
    DMatrixRMaj logarithm = a.createLike();
    MatrixLogarithm.log(a, logarithm);
    return logarithm;
  }

  private static DMatrixRMaj[] exponentials(DMatrixRMaj a, double[] times) {
    if (a.numRows != a.numCols) {
      throw new IllegalArgumentException(
          "the matrix must be square, not " + a.numRows + " by " + a.numCols);
    }
    if ((long) times.length * a.getNumElements() > MOST_ENTRIES) {
      throw new IllegalArgumentException(
          "a matrix of this order takes at most "
              + MOST_ENTRIES / a.getNumElements()
              + " times in --times");
    }
    DMatrixRMaj[] out =
        Stream.generate(a::createLike).limit(times.length).toArray(DMatrixRMaj[]::new);
    new MatrixExponential(a.numRows).expAt(a, times, out);
    return out;
  }

  private <T> T namingFile(Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Inputs.nameOf(file) + ": " + e.getMessage(), e);
    }
  }

  private void print(DMatrixRMaj matrix) {
    try (CsvWriter out = terminal().csv()) {
      for (int i = 0; i < matrix.numRows; i++) {
        out.numbers(row(matrix, i)).endRow();
      }
    }
  }

  private void print(double[] at, DMatrixRMaj[] matrices) {
    int order = matrices[0].numRows;
    Stream<String> columns = IntStream.rangeClosed(1, order).mapToObj(Integer::toString);
    String[] header = Stream.concat(Stream.of("time", "row"), columns).toArray(String[]::new);
    try (CsvWriter out = terminal().csv(header)) {
      for (int k = 0; k < at.length; k++) {
        for (int i = 0; i < order; i++) {
          out.number(at[k]).integer(i + 1L).numbers(row(matrices[k], i)).endRow();
        }
      }
    }
  }

  private static double[] row(DMatrixRMaj matrix, int i) {
    return Arrays.copyOfRange(matrix.data, i * matrix.numCols, (i + 1) * matrix.numCols);
  }
}
