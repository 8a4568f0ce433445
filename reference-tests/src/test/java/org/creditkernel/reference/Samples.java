package org.creditkernel.reference;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.market.BusinessCalendar;
import org.creditkernel.market.CdsQuotes;
import org.creditkernel.market.CdsValue;
import org.creditkernel.market.CurveModel;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.FixedRateBond;
import org.creditkernel.market.ForwardCds;
import org.creditkernel.market.HazardCurve;
import org.creditkernel.market.RateConventions;
import org.creditkernel.market.RateQuotes;
import org.creditkernel.market.ShiftedModel;
import org.creditkernel.market.StandardCds;
import org.creditkernel.model.Correlation;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.moments.Firms;
import org.creditkernel.model.rating.RatingGenerator;
import org.creditkernel.model.rating.RatingModel;
import org.creditkernel.model.rating.TransitionMatrix;
import org.creditkernel.model.structural.BlackCox;
import org.creditkernel.model.structural.Merton;
import org.creditkernel.simulation.MonteCarloEstimate;
import org.creditkernel.simulation.RatingChange;
import org.ejml.data.DMatrixRMaj;

/** One of each of the kernel's public values. */
public final class Samples {
  private static final LocalDate TODAY = LocalDate.of(2021, 3, 24);
  private static final List<String> RATINGS = List.of("A", "B");

  private Samples() {}

  /** Returns a model of each class. */
  public static List<CreditModel> models() {
    return all(0.02).stream()
        .filter(CreditModel.class::isInstance)
        .map(CreditModel.class::cast)
        .toList();
  }

  /** Returns new values, each of which depends on x, a number near 0.02. */
  public static List<Object> all(double x) {
    List<Object> values = new ArrayList<>(factorModels(x));
    values.addAll(instruments(x));
    values.addAll(market(x));
    values.addAll(ratingsAndFirms(x));
    return values;
  }

  private static FactorModel model(double x) {
    return FactorModel.builder()
        .factor(Factor.vasicek("r").kappa(0.3).theta(0.04).sigma(0.01).value(0.03))
        .factor(Factor.vasicek("h").kappa(0.5).theta(x).sigma(0.002).value(0.01))
        .correlation("r", "h", -0.3)
        .rate("r", 1)
        .hazard("h", 50 * x)
        .build();
  }

  private static List<Object> factorModels(double x) {
    FactorModel model = model(x);
    return List.of(
        model,
        model.factors().get(1),
        model.hazardLoadings(),
        new Correlation("a", "b", x),
        Firms.of(model, model),
        new MonteCarloEstimate(x, 0.1, 0));
  }

  private static List<Object> instruments(double x) {
    Claim claim =
        Claim.builder().onSurvival(5, x).flowUntilDefault(0, 5, x).atDefault(0, 5, 0.4).build();
    Cds cds = Cds.of(5, x, 0.4);
    return List.of(
        Bond.of(5).withCoupon(x).withRecovery(0.4, RecoveryOf.FACE),
        cds,
        cds.legs(),
        claim,
        claim.payments().get(0),
        claim.flows().get(0));
  }

  private static List<Object> market(double x) {
    DiscountCurve discount = DiscountCurve.ofZeroRates(new double[] {1, 5}, new double[] {0.01, x});
    HazardCurve hazard = HazardCurve.of(new double[] {2, 4}, new double[] {0.01, x});
    StandardCds cds = StandardCds.of(TODAY, Period.ofYears(5), x, 0.4);
    return List.of(
        discount,
        hazard,
        CurveModel.of(discount, hazard),
        ShiftedModel.of(model(0.02), discount, hazard),
        cds,
        new ForwardCds(cds, TODAY.plusYears(1)),
        new CdsValue(cds, 0.05, 4.5, 1),
        FixedRateBond.builder(TODAY, TODAY.plusYears(5), x).build(),
        BusinessCalendar.weekends().withHolidays(List.of(TODAY.plusDays(Math.round(100 * x)))),
        CdsQuotes.builder(TODAY, 0.4).parSpread(Period.ofYears(5), x).build(),
        RateQuotes.builder(RateConventions.USD).swap(Period.ofYears(5), x).build());
  }

  private static List<Object> ratingsAndFirms(double x) {
    RatingGenerator generator =
        RatingGenerator.of(
            RATINGS,
            new DMatrixRMaj(new double[][] {{-0.1 - x, 0.1, x}, {0.2, -0.3, 0.1}, {0, 0, 0}}));
    DMatrixRMaj year =
        new DMatrixRMaj(new double[][] {{0.9 - x, 0.1, x}, {0.2, 0.7, 0.1}, {0, 0, 1}});
    FactorModel rates =
        FactorModel.builder().factor(model(x).factors().get(0)).rate("r", 1).build();
    return List.of(
        generator,
        TransitionMatrix.of(RATINGS, year, 1),
        RatingModel.of(rates, generator, "A"),
        new RatingChange(x, 1),
        new Merton(100, 70, 5, 0.25, x),
        BlackCox.of(100, 60, 0.25, x));
  }
}
