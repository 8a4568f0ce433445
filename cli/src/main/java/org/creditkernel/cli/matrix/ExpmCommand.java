package org.creditkernel.cli.matrix;

import java.nio.file.Path;
import java.util.Arrays;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.matrix.MatrixExponential;
import org.ejml.data.DMatrixRMaj;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The exponential of a matrix in a file. */
@Command(
    description = "Print the exponential of a square matrix. Neither matrix has a header.",
    footer = "%nExample:%n  creditkernel expm docs/examples/generator-matrix.csv")
public final class ExpmCommand extends AbstractCommand {
  @Parameters(
      paramLabel = "MATRIX.csv",
      description = "One row a line, at most " + MatrixExponential.MAX_ORDER + " rows.")
  private Path file = Path.of("-");

  @Override
  public void run() {
    DMatrixRMaj result = exponential(inputs().matrix(file, MatrixExponential.MAX_ORDER));
    int order = result.numRows;
    try (CsvWriter out = terminal().csv()) {
      for (int row = 0; row < order; row++) {
        out.numbers(Arrays.copyOfRange(result.data, row * order, (row + 1) * order)).endRow();
      }
    }
  }

  private DMatrixRMaj exponential(double[][] matrix) {
    try {
      return MatrixExponential.of(new DMatrixRMaj(matrix));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Inputs.nameOf(file) + ": " + e.getMessage(), e);
    }
  }
}
