package org.creditkernel.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.creditkernel.estimation.spreads.Band;
import org.creditkernel.estimation.spreads.Ckls;
import org.creditkernel.estimation.spreads.DickeyFuller;
import org.creditkernel.estimation.spreads.Estimate;
import org.creditkernel.estimation.spreads.Forecast;
import org.creditkernel.estimation.spreads.JumpProcess;
import org.creditkernel.estimation.spreads.KernelEstimator;
import org.creditkernel.estimation.spreads.LikelihoodRatio;
import org.creditkernel.estimation.spreads.OrnsteinUhlenbeck;
import org.creditkernel.estimation.spreads.SpreadFit;
import org.creditkernel.estimation.spreads.SpreadSeries;
import org.creditkernel.estimation.spreads.SpreadSimulation;
import org.creditkernel.estimation.spreads.Summary;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.market.BusinessCalendar;
import org.creditkernel.market.CdsQuotes;
import org.creditkernel.market.DayCount;
import org.creditkernel.market.FixedRateBond;
import org.creditkernel.market.RateConventions;
import org.creditkernel.market.RateQuotes;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.rating.RatingModel;
import org.creditkernel.pricing.Pricer;
import org.creditkernel.reference.Samples;

/**
 * The values that the committed streams hold. A value keeps its name and its content once it has a
 * stream. New content takes a new name.
 */
final class SerialisedSamples {
  private static final LocalDate TODAY = LocalDate.of(2021, 3, 24);

  private SerialisedSamples() {}

  /** Returns each value by the name of its stream. An enum's value is the list of its constants. */
  static SortedMap<String, Object> byName() {
    SortedMap<String, Object> samples = new TreeMap<>();
    Stream.concat(Samples.all(0.02).stream(), spreads().stream())
        .forEach(value -> samples.putIfAbsent(nameOf(value.getClass()), value));
    serialisableClasses()
        .filter(JavaClass::isEnum)
        .map(JavaClass::reflect)
        .forEach(type -> samples.put(nameOf(type), List.of(type.getEnumConstants())));
    samples.putAll(variants());
    return samples;
  }

  /**
   * Returns the classes that need a stream. An enum that is not public reaches one only as a field
   * of another class, and is checked there.
   */
  static Stream<JavaClass> serialisableClasses() {
    return Project.classesOf("kernel", "estimation").stream()
        .filter(type -> type.isAssignableTo(Serializable.class))
        .filter(type -> !type.isAssignableTo(Throwable.class))
        .filter(type -> !type.isInterface() && !type.isAnonymousClass())
        .filter(type -> type.isEnum() || !type.getModifiers().contains(JavaModifier.ABSTRACT))
        .filter(type -> !type.isEnum() || Project.isPublic(type));
  }

  /** Returns the price of a fixed swap under a model, or of an instrument under a fixed model. */
  static OptionalDouble price(Object value) {
    if (value instanceof CreditModel model) {
      return OptionalDouble.of(Pricer.price(model, Cds.of(5, 0.001, 0.4)));
    }
    if (value instanceof Instrument instrument) {
      return OptionalDouble.of(Pricer.price(Samples.models().get(0), instrument));
    }
    return OptionalDouble.empty();
  }

  private static String nameOf(Class<?> type) {
    return type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
  }

  private static List<Object> spreads() {
    Estimate estimate = new Estimate(1.5, 0.25);
    Band band = new Band(2, 1, 3);
    Ckls ckls = new Ckls(0.01, -0.005, 0.03, 0.75);
    return List.of(
        estimate,
        band,
        ckls,
        new DickeyFuller(-2.5, 0.11, -3.43, -2.86, -2.57),
        new Forecast(20, estimate, 1, 1.25, 1.45, 1.75, 2),
        new JumpProcess(0.5, -4, 0.2, 12, 0.05, 0.04, JumpProcess.SameDay.ALIGNED),
        new KernelEstimator.Point(1.5, band, new Band(0, -1, 1), band, band, band),
        new LikelihoodRatio(3.2, 1, 0.07),
        new OrnsteinUhlenbeck(0.01, 0.005, 0.03),
        new SpreadFit<>(ckls, Map.of("gamma", estimate), 4, 120.5, true),
        SpreadSeries.of(
            Stream.iterate(1.0, s -> s + 0.125).limit(40).mapToDouble(s -> s).toArray()),
        new SpreadSimulation(ckls, 1.5, 1000, 7),
        new Summary(100, 1.5, 0.3, 0.9, 2.4, 0.2, 3.1));
  }

  /** Returns values that fill the fields which the plain samples leave empty or at a default. */
  private static Map<String, Object> variants() {
    BusinessCalendar calendar =
        BusinessCalendar.weekends().withHolidays(List.of(TODAY.plusDays(1)));
    RatingModel rated =
        (RatingModel)
            Samples.models().stream().filter(RatingModel.class::isInstance).findFirst().get();
    return Map.of(
        "FactorModel-mixed",
        FactorModel.builder()
            .name("mixed")
            .factor(Factor.cir("r").kappa(0.3).theta(0.04).sigma(0.1).value(0.03).lambda(-0.05))
            .factor(Factor.cir("y").kappa(0.5).theta(2).sigma(0.4).value(1.5))
            .factor(Factor.quadratic("q").kappa(0.4).theta(0.01).sigma(0.1).value(0.1))
            .rate("r", 1)
            .hazard("constant", 0.001)
            .hazard("1/y", 0.02)
            .hazard("q^2", 0.5)
            .build(),
        "RatingModel-scaled",
        rated.withRating("B").withScale(Map.of("constant", 1.2)),
        "Legs-market",
        Bond.of(3).withCoupon(0.05).withRecovery(0.4, RecoveryOf.MARKET).legs(),
        "FixedRateBond-stub",
        FixedRateBond.builder(TODAY, LocalDate.of(2026, 6, 30), 0.04)
            .dayCount(DayCount.ACT_ACT_ICMA)
            .endOfMonth(true)
            .issueDate(LocalDate.of(2021, 2, 10))
            .firstCouponDate(LocalDate.of(2021, 6, 30))
            .settlementDays(2)
            .calendar(calendar)
            .recovery(0.3, RecoveryOf.TREASURY)
            .build(),
        "RateQuotes-deposit",
        RateQuotes.builder(RateConventions.EUR)
            .calendar(calendar)
            .deposit(Period.ofMonths(6), 0.01)
            .ois(Period.ofYears(2), 0.015)
            .build(),
        "CdsQuotes-upfront",
        CdsQuotes.builder(TODAY, 0.25).upfront(LocalDate.of(2024, 6, 20), 0.05, 0.02).build());
  }
}
