package org.creditkernel.cli.modelfile;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.market.CurveKey;
import org.creditkernel.cli.market.HazardFile;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.market.NameQuotes;
import org.creditkernel.cli.market.QuoteFile;
import org.creditkernel.cli.market.RateFile;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;
import org.creditkernel.market.BusinessCalendar;
import org.creditkernel.market.CdsRoll;
import org.creditkernel.market.CurveModel;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.HazardCurve;
import org.creditkernel.market.RateConventions;
import org.creditkernel.market.ShiftedModel;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.FactorModel;
import org.jspecify.annotations.Nullable;

/**
 * The key {@code curves}, which fits a model to the market's curves. A file with no model besides
 * is priced on the curves alone.
 */
final class CurvesSection {
  private final Json section;
  private final ModelSource source;
  private final @Nullable LocalDate date;
  private final MarketTerms terms;
  private final @Nullable RateFile rates;
  private OptionalDouble recovery = OptionalDouble.empty();

  CurvesSection(Json section, ModelSource source) {
    section.allowOnly(
        "date",
        "currency",
        "calendar",
        "holidays",
        "roll",
        "discount",
        "hazard",
        "recovery",
        "name",
        "tier",
        "clause",
        "unit");
    this.section = section;
    this.source = source;
    LocalDate today = date(section, source.valuationDate());
    MarketTerms stated =
        new MarketTerms(
            section.find("currency").map(c -> c.cell().word(RateConventions.class)).orElse(null),
            calendar(section),
            section.find("roll").map(roll -> roll.cell().word(CdsRoll.class)).orElse(null),
            section.has("calendar"));

    rates =
        section
            .find("discount")
            .filter(value -> !value.isNumber())
            .map(value -> RateFile.read(source.inputs(), source.resolve(value), stated))
            .orElse(null);
    date = rates == null ? today : rates.valuationDate(today);
    terms = rates == null ? stated : rates.terms();
  }

  /** Returns today, if it is known. */
  @Nullable LocalDate date() {
    return date;
  }

  MarketTerms terms() {
    return terms;
  }

  /** Returns the recovery of the quotes, once they have been fitted. */
  OptionalDouble recovery() {
    return recovery;
  }

  /** Returns the day that the section or the command line names; they must not differ. */
  private static @Nullable LocalDate date(Json section, @Nullable LocalDate option) {
    if (!section.has("date")) {
      return option;
    }
    LocalDate stated = section.get("date").cell().date();
    if (option != null && !option.equals(stated)) {
      throw section
          .get("date")
          .cell()
          .error("is not the --valuation-date " + option + "; drop one");
    }
    return stated;
  }

  private static BusinessCalendar calendar(Json section) {
    List<LocalDate> holidays =
        section.find("holidays").map(Json::elements).orElse(List.of()).stream()
            .map(day -> day.cell().date())
            .toList();
    BusinessCalendar named =
        section
            .find("calendar")
            .map(name -> MarketTerms.calendar(name.cell()))
            .orElse(BusinessCalendar.weekends());
    return MarketTerms.at(section.place(), () -> named.withHolidays(holidays));
  }

  CreditModel fit(CreditModel model) {
    DiscountCurve discount = section.find("discount").map(this::discount).orElse(null);
    if (discount == null && !source.root().has("rate")) {
      throw section.error("needs \"discount\", since the model has no \"rate\"");
    }
    if (discount == null && !section.has("hazard")) {
      return model;
    }
    if (!(model instanceof FactorModel base)) {
      throw section.error("only a factor model can be fitted; remove \"discount\" and \"hazard\"");
    }
    if (discount != null && !section.has("hazard")) {
      return isEmpty(base)
          ? CurveModel.of(discount, HazardCurve.flat(0))
          : ShiftedModel.of(base, discount);
    }
    Json hazard = section.get("hazard");
    if (hazard.isNumber()) {
      double rate = hazard.cell().rate();
      return fit(base, discount, MarketTerms.at(hazard.place(), () -> HazardCurve.flat(rate)));
    }
    CurveKey key = new CurveKey(text("name"), text("tier"), "", text("clause"));
    try (Table table = QuoteFile.open(source.inputs(), source.resolve(hazard))) {
      if (table.has("hazard_rate")) {
        return fit(base, discount, HazardFile.read(table, key, text("currency"), date));
      }
      if (discount == null) {
        throw hazard.error("CDS quotes need a curve to discount on; add \"discount\"");
      }
      NameQuotes quotes = quotes(table, key);
      recovery = OptionalDouble.of(quotes.recovery());
      return isEmpty(base)
          ? CurveModel.of(discount, quotes.bootstrap(discount))
          : quotes.fit(base, discount);
    }
  }

  private static CreditModel fit(
      FactorModel base, @Nullable DiscountCurve discount, HazardCurve hazard) {
    if (discount == null) {
      return ShiftedModel.of(base, hazard);
    }
    return isEmpty(base)
        ? CurveModel.of(discount, hazard)
        : ShiftedModel.of(base, discount, hazard);
  }

  private static boolean isEmpty(FactorModel base) {
    return base.factors().isEmpty() && base.hazard().isEmpty();
  }

  private DiscountCurve discount(Json value) {
    if (rates == null) {
      double rate = value.cell().rate();
      return MarketTerms.at(value.place(), () -> DiscountCurve.flat(rate));
    }
    return rates.curve(date);
  }

  private String text(String key) {
    return section.find(key).map(Json::text).orElse("");
  }

  private NameQuotes quotes(Table table, CurveKey key) {
    QuoteFile.Defaults defaults =
        new QuoteFile.Defaults(
            date,
            section.find("recovery").map(value -> QuoteFile.recovery(value.cell())).orElse(null),
            section
                .find("unit")
                .map(unit -> MarketTerms.at(unit.place(), () -> Unit.parse(unit.text())))
                .orElse(null));
    List<NameQuotes> found = new ArrayList<>();
    new QuoteFile(table, terms, defaults).only(key, date).forEach(found::add);
    List<NameQuotes> chosen = CurveKey.preferring(text("currency"), found, NameQuotes::key);
    if (chosen.isEmpty()) {
      throw section.error(
          table.file()
              + " has no quotes"
              + (key.label().isEmpty() ? "" : " of " + Words.quote(key.label()))
              + (date == null ? "" : " on " + date));
    }
    if (chosen.size() > 1) {
      throw section.error(
          table.file()
              + " has several curves, such as "
              + Words.quote(chosen.get(0).key().label())
              + " and "
              + Words.quote(chosen.get(1).key().label())
              + "; pick one by \"name\", \"tier\", \"clause\" and \"date\"");
    }
    if (date == null && chosen.get(0).date() != null) {
      throw section.error("needs the \"date\" of the quotes, " + chosen.get(0).date());
    }
    return chosen.get(0);
  }
}
