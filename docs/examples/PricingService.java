package org.example;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.creditkernel.instrument.Cds;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.EvaluatorPool;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.simd.Backend;

/** Quotes a curve of par spreads to any number of threads, and takes new parameters meanwhile. */
public final class PricingService {
  private static final List<Cds> CURVE =
      IntStream.of(1, 3, 5, 10).mapToObj(years -> Cds.of(years, 0.01, 0.4)).toList();

  /** A short rate of 10% and a hazard of 200%: the worst that this service expects. */
  private static final double[] STRESSED = {0.1, 2};

  private record Current(Plan plan, EvaluatorPool evaluators) {
    Current(Plan plan) {
      this(plan, EvaluatorPool.of(plan::evaluator));
    }
  }

  private volatile Current current;

  /** Plans and warms up, which takes a few seconds. Do it before the service says it is ready. */
  public PricingService(FactorModel model) {
    current = new Current(Plan.of(model, CURVE));
    Evaluator first = current.evaluators().take();
    first.warmUp(Measure.PAR_SPREAD, STRESSED);
    current.evaluators().give(first);
  }

  /** Fills the caller's array, and allocates nothing. A bad state throws, and harms no other. */
  public void quote(double[] state, double[] spreads) {
    EvaluatorPool evaluators = current.evaluators();
    Evaluator evaluator = evaluators.take();
    try {
      evaluator.book(Measure.PAR_SPREAD, state, spreads);
    } finally {
      evaluators.give(evaluator);
    }
  }

  /** Requests that have begun finish on the old parameters. The loops stay warm. */
  public synchronized void recalibrate(FactorModel model) {
    current = new Current(current.plan().withModel(model));
  }

  private static FactorModel model(double meanHazard) {
    return FactorModel.builder()
        .factor(Factor.cir("r").kappa(0.3).theta(0.04).sigma(0.1).value(0.03))
        .factor(Factor.cir("h").kappa(0.5).theta(meanHazard).sigma(0.1).value(0.01))
        .rate("r", 1)
        .hazard("h", 1)
        .build();
  }

  private String answer(double hazard) {
    double[] spreads = new double[CURVE.size()];
    try {
      quote(new double[] {0.03, hazard}, spreads);
      return "5 years at %d bp".formatted(Math.round(1e4 * spreads[2]));
    } catch (IllegalArgumentException refused) {
      return "refused: " + refused.getMessage();
    }
  }

  /** Serves three requests at once, and then one more under new parameters. */
  public static void main(String[] arguments) {
    PricingService service = new PricingService(model(0.02));
    System.err.println(Backend.status().reason());

    // From JDK 21, Executors.newVirtualThreadPerTaskExecutor() serves as well.
    ExecutorService threads = Executors.newFixedThreadPool(3);
    List<CompletableFuture<String>> answers =
        List.of(0.01, -0.01, 0.05).stream()
            .map(hazard -> CompletableFuture.supplyAsync(() -> service.answer(hazard), threads))
            .toList();
    answers.forEach(answer -> System.out.println(answer.join()));
    threads.shutdown();

    service.recalibrate(model(0.03));
    System.out.println(service.answer(0.01));
  }
}
