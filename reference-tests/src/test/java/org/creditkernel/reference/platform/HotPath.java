package org.creditkernel.reference.platform;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.market.BookRisk;
import org.creditkernel.market.CreditBook;
import org.creditkernel.market.FixedRateBond;
import org.creditkernel.market.QuoteKind;
import org.creditkernel.market.QuotedCurve;
import org.creditkernel.market.RiskMeasure;
import org.creditkernel.matrix.MatrixExponential;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.ZeroBonds;
import org.creditkernel.reference.Samples;
import org.creditkernel.reference.pricing.KernelTerms;
import org.creditkernel.simd.VectorMath;
import org.creditkernel.special.Kummer;
import org.creditkernel.special.PreparedKummer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.RandomMatrices_DDRM;

/** A call that must allocate nothing and give the same bits everywhere, with the rows it fills. */
record HotPath(String name, Runnable call, List<double[]> outputs) {
  /** A scenario of each family of models. */
  static final List<String> SCENARIOS =
      List.of(
          "cir/ordinary",
          "vasicek/correlated",
          "inverse-cir/hurd-yi",
          "quadratic/ordinary-firm",
          "mixed/every-family");

  static final List<Instrument> BOOK =
      List.of(
          Cds.of(5, 0.01, 0.4),
          Bond.treasury(3).withCoupon(0.04),
          Bond.of(2.3).withCoupon(0.06).withRecovery(0.4, RecoveryOf.FACE),
          Bond.of(30).withRecovery(0.3, RecoveryOf.MARKET));

  private static final int STATES = 19;

  static List<HotPath> all() {
    List<HotPath> paths = new ArrayList<>(elementary());
    for (String scenario : SCENARIOS) {
      paths.addAll(pricing(scenario));
    }
    for (int order : new int[] {2, 3, 6, 9, 17}) {
      paths.add(exponential(order, 0.5));
      paths.add(exponentials(order));
    }
    paths.add(exponential(4, 150));
    paths.addAll(kummer());
    paths.add(tick());
    for (CreditModel model : Samples.models()) {
      Evaluator evaluator = Plan.of(model, BOOK.subList(0, 3)).evaluator();
      paths.add(asBook(model.getClass().getSimpleName(), evaluator, Measure.PRICE, model.state()));
    }
    return paths;
  }

  /** Returns states[factor][state]: every fifth one is near a stressed state of the scenario. */
  static double[][] states(List<FactorModel> models, int count) {
    Random random = new Random(count);
    double[][] states = new double[models.get(0).state().length][count];
    for (int i = 0; i < count; i++) {
      double[] centre = models.get(i % 5 == 0 ? i / 5 % models.size() : 0).state();
      for (int factor = 0; factor < centre.length; factor++) {
        states[factor][i] = centre[factor] * (0.5 + random.nextDouble());
      }
    }
    return states;
  }

  long digest() {
    long digest = 0;
    for (double[] row : outputs) {
      for (double value : row) {
        digest = Long.rotateLeft(digest ^ Double.doubleToLongBits(value), 23) * 0x9E3779B97F4A7C15L;
      }
    }
    return digest;
  }

  private static List<HotPath> pricing(String scenario) {
    List<FactorModel> models = KernelTerms.models(scenario);
    Evaluator evaluator = Plan.of(models.get(0), BOOK).evaluator();
    Evaluator zeros = ZeroBonds.of(models.get(0), 1, 0.01, 1, 7, 50).evaluator();
    double[][] states = states(models, STATES);
    List<HotPath> paths = new ArrayList<>();
    for (Measure measure : List.of(Measure.PRICE, Measure.PAR_SPREAD, Measure.SPREAD)) {
      paths.add(inStates(scenario + " " + measure, evaluator, measure, states));
      paths.add(asBook(scenario + " " + measure, evaluator, measure, models.get(1).state()));
    }
    paths.add(inStates(scenario + " zero yields", zeros, Measure.YIELD, states));
    paths.add(asBook(scenario + " zero yields", zeros, Measure.YIELD, models.get(0).state()));
    return paths;
  }

  private static HotPath inStates(
      String name, Evaluator evaluator, Measure measure, double[][] states) {
    double[][] alone = new double[BOOK.size()][STATES];
    double[][] out = new double[BOOK.size()][STATES];
    double[][][] deltas = new double[BOOK.size()][states.length][STATES];
    Runnable call =
        () -> {
          evaluator.statesOrNaN(measure, states, STATES, alone);
          evaluator.states(measure, states, STATES, out, deltas);
        };
    Stream<double[][]> tables = Stream.concat(Stream.of(alone, out), Arrays.stream(deltas));
    return new HotPath(name + " in many states", call, tables.flatMap(Arrays::stream).toList());
  }

  private static HotPath asBook(String name, Evaluator evaluator, Measure measure, double[] state) {
    double[] alone = new double[BOOK.size()];
    double[] out = new double[BOOK.size()];
    double[][] deltas = new double[BOOK.size()][state.length];
    Runnable call =
        () -> {
          evaluator.book(measure, state, alone);
          evaluator.book(measure, state, out, deltas);
        };
    return new HotPath(
        name + " of a book",
        call,
        Stream.concat(Stream.of(alone, out), Arrays.stream(deltas)).toList());
  }

  private static HotPath exponential(int order, double size) {
    DMatrixRMaj a = RandomMatrices_DDRM.rectangle(order, order, -size, size, new Random(order));
    DMatrixRMaj out = new DMatrixRMaj(order, order);
    MatrixExponential workspace = new MatrixExponential(order);
    return new HotPath("expm of order " + order, () -> workspace.exp(a, out), List.of(out.data));
  }

  private static HotPath exponentials(int order) {
    Random random = new Random(order);
    double[] times = {0.1, 0.2, 1, 1.1, -2};
    DMatrixRMaj[] in = new DMatrixRMaj[times.length];
    Arrays.setAll(in, i -> RandomMatrices_DDRM.rectangle(order, order, -1, 1, random));
    DMatrixRMaj[] each = Stream.of(in).map(DMatrixRMaj::copy).toArray(DMatrixRMaj[]::new);
    DMatrixRMaj[] at = Stream.of(in).map(DMatrixRMaj::copy).toArray(DMatrixRMaj[]::new);
    MatrixExponential workspace = new MatrixExponential(order);
    Runnable call =
        () -> {
          workspace.expEach(in, each);
          workspace.expAt(in[0], times, at);
        };
    return new HotPath(
        "expm of a batch and at many times, order " + order,
        call,
        Stream.concat(Stream.of(each), Stream.of(at)).map(matrix -> matrix.data).toList());
  }

  /** Names from safe to distressed, quoted in each way and with gaps, and every kind of trade. */
  private static HotPath tick() {
    LocalDate today = LocalDate.of(2024, 6, 14);
    LocalDate maturity = LocalDate.of(2027, 9, 20);
    int names = 9;
    CreditBook.Builder book =
        CreditBook.builder(today).tenors(Period.ofYears(1), Period.ofYears(2), Period.ofYears(5));
    double[][] quotes = new double[3][names];
    for (int i = 0; i < names; i++) {
      String name = "name " + i;
      book.name(name, i % 4 == 1 ? QuoteKind.QUOTED_SPREAD : QuoteKind.PAR_SPREAD, 0.01)
          .cds(name, maturity, 0.01, 1);
      for (int k = 0; k < quotes.length; k++) {
        quotes[k][i] = i == 2 && k == 1 ? Double.NaN : 0.001 * (1 << i) + 0.0005 * k;
      }
    }
    book.cds("name 3", today.plusYears(1), maturity, 0.01, 1)
        .bond("name 4", FixedRateBond.builder(today, maturity, 0.05).build(), 1);
    BookRisk risk =
        book.build().risk(QuotedCurve.ofParYields(new double[] {1, 10}, new double[] {0.03, 0.04}));
    double[] recoveries = new Random(0).doubles(names, 0.2, 0.4).toArray();
    RiskMeasure[] measures = RiskMeasure.values();
    double[][] out = new double[measures.length][names + 2];
    Runnable call =
        () -> {
          risk.tick(quotes, recoveries);
          for (RiskMeasure measure : measures) {
            risk.measure(measure, out[measure.ordinal()]);
          }
        };
    return new HotPath("a book's tick and risks", call, List.of(out));
  }

  private static List<HotPath> kummer() {
    Random random = new Random(0);
    double[] as = random.doubles(43, -20, 20).toArray();
    double[] bs = random.doubles(43, 0.1, 40).toArray();
    double[] zs = random.doubles(43, -4, 4).map(u -> u * u * u * u * u).toArray();
    double[] each = new double[zs.length];
    double[] prepared = new double[zs.length];
    PreparedKummer kummer = Kummer.of(0.4, 3.7);
    double[] bondA = random.doubles(600, 0.01, 4).toArray();
    double[] bondB = random.doubles(600, 0, 6).map(u -> 5 + StrictMath.exp(u)).toArray();
    double[] bondZ = random.doubles(600, -3, 8).map(u -> -StrictMath.exp(u)).toArray();
    double[] bonds = new double[bondZ.length];
    double[] preparedBonds = new double[bondZ.length];
    return List.of(
        new HotPath(
            "Kummer of bond arrays", () -> Kummer.m(bondA, bondB, bondZ, bonds), List.of(bonds)),
        new HotPath(
            "Kummer prepared for bonds",
            () -> kummer.m(bondZ, preparedBonds),
            List.of(preparedBonds)),
        new HotPath("Kummer of arrays", () -> Kummer.m(as, bs, zs, each), List.of(each)),
        new HotPath("Kummer prepared", () -> kummer.m(zs, prepared), List.of(prepared)));
  }

  private static List<HotPath> elementary() {
    double[] x = new Random(0).doubles(301, -750, 750).toArray();
    double[] exp = new double[x.length];
    double[] log = new double[x.length];
    return List.of(
        new HotPath("exp", () -> VectorMath.exp(x, x.length, exp), List.of(exp)),
        new HotPath("log", () -> VectorMath.log(exp, x.length, log), List.of(log)));
  }
}
