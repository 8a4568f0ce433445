package org.creditkernel.cli.modelfile;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.creditkernel.cli.json.Json;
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

  private CurvesSection(Json section, ModelSource source) {
    this.section = section;
    this.source = source;
    date = date(section, source.valuationDate());
    terms =
        new MarketTerms(
            section.find("currency").map(c -> c.cell().word(RateConventions.class)).orElse(null),
            calendar(section),
            section.find("roll").map(roll -> roll.cell().word(CdsRoll.class)).orElse(null));
  }

  static CreditModel read(Json section, CreditModel model, ModelSource source) {
    section.allowOnly(
        "date", "currency", "holidays", "roll", "discount", "hazard", "recovery", "name", "unit");
    return new CurvesSection(section, source).fit(model);
  }

  /** Returns the day that the section or the command line names; they must not differ. */
  static @Nullable LocalDate date(Json section, @Nullable LocalDate option) {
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

  static BusinessCalendar calendar(Json section) {
    List<LocalDate> holidays =
        section.find("holidays").map(Json::elements).orElse(List.of()).stream()
            .map(day -> day.cell().date())
            .toList();
    return MarketTerms.at(
        section.place(), () -> BusinessCalendar.weekends().withHolidays(holidays));
  }

  private CreditModel fit(CreditModel model) {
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
    String name = section.find("name").map(Json::text).orElse(null);
    try (Table table = source.inputs().table(source.resolve(hazard))) {
      if (table.has("hazard_rate")) {
        return fit(base, discount, HazardFile.read(table, name, date));
      }
      if (discount == null) {
        throw hazard.error("CDS quotes need a curve to discount on; add \"discount\"");
      }
      NameQuotes quotes = quotes(table, name);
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
    if (value.isNumber()) {
      double rate = value.cell().rate();
      return MarketTerms.at(value.place(), () -> DiscountCurve.flat(rate));
    }
    return RateFile.read(source.inputs(), source.resolve(value), terms).curve(date);
  }

  private NameQuotes quotes(Table table, @Nullable String name) {
    QuoteFile.Defaults defaults =
        new QuoteFile.Defaults(
            date,
            section.find("recovery").map(value -> QuoteFile.recovery(value.cell())).orElse(null),
            section
                .find("unit")
                .map(unit -> MarketTerms.at(unit.place(), () -> Unit.parse(unit.text())))
                .orElse(null));
    List<NameQuotes> chosen = new ArrayList<>();
    new QuoteFile(table, terms, defaults)
        .forEach(
            curve -> {
              if (chosen.size() < 2
                  && (name == null || name.equals(curve.name()))
                  && (date == null || date.equals(curve.date()))) {
                chosen.add(curve);
              }
            });
    if (chosen.isEmpty()) {
      throw section.error(
          table.file()
              + " has no quotes"
              + (name == null ? "" : " of " + Words.quote(name))
              + (date == null ? "" : " on " + date));
    }
    if (chosen.size() > 1) {
      throw section.error(table.file() + " has several curves; pick one by \"name\" and \"date\"");
    }
    if (date == null && chosen.get(0).date() != null) {
      throw section.error("needs the \"date\" of the quotes, " + chosen.get(0).date());
    }
    return chosen.get(0);
  }
}
