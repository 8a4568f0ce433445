package org.creditkernel.reference.platform;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.creditkernel.instrument.Cds;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.EvaluatorPool;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.reference.pricing.KernelTerms;
import org.creditkernel.simd.Backend;
import org.creditkernel.special.Kummer;

/** A host's ways of using the kernel, each in a JVM of its own. Prints lines of key=value. */
public final class Service {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int STATES = 512;

  private final FactorModel model = KernelTerms.models("quadratic/ordinary-firm").get(0);
  private final Plan plan = Plan.of(model, Cds.of(5, 0.01, 0.4));
  private final Evaluator evaluator = plan.evaluator();
  private final double[][] states = HotPath.states(List.of(model), STATES);
  private final double[][] prices = new double[1][STATES];

  private Service() {}

  /** Takes the name of a way. */
  public static void main(String[] arguments) throws Exception {
    if (arguments[0].equals("beside")) {
      useOtherWidths();
    }
    Service service = new Service();
    switch (arguments[0]) {
      case "cold" -> print("bytes", service.bytesOfBatches(20));
      case "warm", "beside" -> {
        print("settled", service.evaluator.warmUp(Measure.PRICE));
        // The least of several, since a loop that rests is tried again now and then.
        print(
            "bytes",
            LongStream.range(0, 9).map(i -> service.bytesOfBatches(20)).min().orElseThrow());
      }
      case "switching" -> print("differing", differingWhileLoopsSwitch());
      default -> print("bytes", service.bytesOfARequest());
    }
    print("vector", Backend.status().vector());
    print("reason", Backend.status().reason());
  }

  private static void print(String key, Object value) {
    System.out.println(key + "=" + value);
  }

  private long bytesOfBatches(int batches) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < batches; i++) {
      evaluator.states(Measure.PRICE, states, STATES, prices);
    }
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }

  /** While loops are on trial, calls of the two back ends alternate in every pattern. */
  private static List<String> differingWhileLoopsSwitch() {
    List<HotPath> paths = HotPath.all();
    paths.forEach(path -> path.call().run());
    List<Long> digests = paths.stream().map(HotPath::digest).toList();
    Set<String> differing = new TreeSet<>();
    Runnable all =
        () -> {
          for (int i = 0; i < paths.size(); i++) {
            paths.get(i).call().run();
            if (paths.get(i).digest() != digests.get(i)) {
              differing.add(paths.get(i).name());
            }
          }
        };
    Backend.warmUp(all, Duration.ofSeconds(6));
    return List.copyOf(differing);
  }

  /** Returns the least that a request allocates on a new thread, once others have gone before. */
  private long bytesOfARequest() throws InterruptedException {
    EvaluatorPool pool = EvaluatorPool.of(plan::evaluator);
    double[] a = {0.4, -3.5};
    double[] b = {3.7, 2.2};
    double[] z = {-20, 11};
    double[] m = new double[2];
    double[] state = model.state();
    long[] least = {Long.MAX_VALUE};
    Runnable request =
        () -> {
          long before = THREADS.getCurrentThreadAllocatedBytes();
          Evaluator borrowed = pool.take();
          borrowed.book(Measure.PRICE, state, prices[0]);
          pool.give(borrowed);
          Kummer.m(a, b, z, m);
          m[0] = Kummer.logAbsM(a[1], b[1], z[1]);
          least[0] = Math.min(least[0], THREADS.getCurrentThreadAllocatedBytes() - before);
        };
    for (int i = 0; i < 20; i++) {
      Thread thread = new Thread(request);
      thread.start();
      thread.join();
    }
    return least[0];
  }

  /**
   * Leaves the Vector API's shared code with a profile of every width, as another library would.
   */
  private static void useOtherWidths() {
    double[] x = new double[256];
    List<VectorSpecies<Double>> widths =
        List.of(
            DoubleVector.SPECIES_64,
            DoubleVector.SPECIES_128,
            DoubleVector.SPECIES_256,
            DoubleVector.SPECIES_512);
    for (int round = 0; round < 2000; round++) {
      for (VectorSpecies<Double> species : widths) {
        for (int i = 0; i < x.length; i += species.length()) {
          DoubleVector v = DoubleVector.fromArray(species, x, i);
          DoubleVector mixed =
              v.fma(v, v).add(1).sub(v).mul(v).abs().blend(v, v.compare(VectorOperators.LE, 1));
          mixed
              .reinterpretAsLongs()
              .lanewise(VectorOperators.LSHL, 52)
              .add(0)
              .reinterpretAsDoubles()
              .intoArray(x, i);
        }
      }
    }
  }
}
