import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.creditkernel.matrix.MatrixExponential;
import org.creditkernel.matrix.MatrixLogarithm;
import org.ejml.data.DMatrixRMaj;

/** Answers each line of "exp" or "log" and a matrix's entries with the entries of the result. */
class MatrixValues {
  public static void main(String[] arguments) {
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .forEach(line -> System.out.println(Arrays.toString(result(line.split(" ")))));
  }

  private static double[] result(String[] words) {
    double[] entries = Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
    int order = (int) Math.sqrt(entries.length);
    DMatrixRMaj a = DMatrixRMaj.wrap(order, order, entries);
    if (words[0].equals("exp")) {
      return MatrixExponential.of(a).data;
    }
    MatrixLogarithm.log(a, a);
    return a.data;
  }
}
