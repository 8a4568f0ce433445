// Writes seeded CDS trades and dated bonds, with QuantLib's values for them.
// Usage: quantlib_tables FOLDER COUNT. A smaller count gives the first rows of a larger one.
//
// QuantLib 1.29 departs from the conventions in three places, each corrected below where it is
// described. The columns named uncorrected_* hold its values as they stand.
#include "../peers/quantlib_cds.hpp"

#include <ql/cashflows/fixedratecoupon.hpp>
#include <ql/instruments/bonds/fixedratebond.hpp>
#include <ql/math/integrals/kronrodintegral.hpp>
#include <ql/math/solvers1d/brent.hpp>
#include <ql/pricingengines/bond/bondfunctions.hpp>
#include <ql/pricingengines/bond/riskybondengine.hpp>
#include <ql/termstructures/credit/interpolatedhazardratecurve.hpp>
#include <ql/time/daycounters/actualactual.hpp>

#include <cmath>
#include <fstream>
#include <iostream>
#include <random>

using namespace QuantLib;
namespace peer = quantlib_cds;

namespace {

// Uses the generator's raw output alone, which the C++ standard fixes.
class Draws {
 public:
  explicit Draws(unsigned seed) : generator_(seed) {}

  int between(int low, int high) { return low + int(generator_() % unsigned(high - low + 1)); }

  template <class T>
  T oneOf(const std::vector<T>& choices) {
    return choices[between(0, int(choices.size()) - 1)];
  }

 private:
  std::mt19937 generator_;
};

struct Market {
  std::string name;
  std::string currency;
  std::vector<peer::RateQuote> quotes;

  peer::Discount on(const Date& today) const {
    return peer::discountCurve(today, quotes, currency == "USD" ? Semiannual : Annual);
  }
};

// Made-up rates, which move from a short level to a long one over some five years.
Market market(const std::string& name, const std::string& currency, bool ois, double shortRate,
              double longRate) {
  Market result{name, currency, {}};
  for (int months : {1, 3, 6, 12, 24, 36, 60, 84, 120, 180, 360}) {
    double rate = longRate + (shortRate - longRate) * std::exp(-months / 60.0);
    result.quotes.push_back({ois ? "ois" : months <= 12 ? "deposit" : "swap", months,
                             std::round(rate * 1e6) / 1e6});
  }
  return result;
}

const std::vector<Market> MARKETS = {
    market("rising", "USD", false, 0.003, 0.04), market("inverted", "USD", false, 0.12, 0.08),
    market("overnight", "USD", true, 0.053, 0.037), market("negative", "EUR", false, -0.006, 0.002)};

template <class... Cells>
void row(std::ostream& out, const Cells&... cells) {
  const char* separator = "";
  ((out << separator << cells, separator = ","), ...);
  out << '\n';
}

std::ofstream table(const std::string& path, const char* header) {
  std::ofstream out;
  out.exceptions(std::ios::failbit | std::ios::badbit);
  out.open(path);
  out.precision(15);
  out << header << '\n';
  return out;
}

// Two trades in three lie within four days of an IMM date. Weekends are not left out.
Date tradeDate(Draws& draws) {
  int year = draws.between(2010, 2032);
  Date imm(20, Month(3 * draws.between(1, 4)), year);
  return imm + (draws.between(0, 2) > 0 ? draws.between(-4, 4) : draws.between(5, 86));
}

// IsdaCdsEngine ends the last premium period on the day before its payment, and the ISDA model on
// the maturity date. Returns what the buyer gains when that end moves to the maturity.
double lastPeriodCorrection(const CreditDefaultSwap& cds, const peer::Discount& discount,
                            const peer::Survival& survival) {
  auto last = ext::dynamic_pointer_cast<FixedRateCoupon>(cds.coupons().back());
  double from = discount->timeFromReference(last->date() - 1);
  double to = discount->timeFromReference(cds.protectionEndDate());
  double start = discount->timeFromReference(last->accrualStartDate() - 1) - 0.5 / 365;
  auto accruedAtDefault = [&](double t) {
    return last->rate() * (t - start) * 365 / 360 * survival->defaultDensity(t) * discount->discount(t);
  };
  return last->amount() * discount->discount(last->date()) *
             (survival->survivalProbability(from) - survival->survivalProbability(to)) -
         GaussKronrodAdaptive(1e-15, 1000)(accruedAtDefault, from, to);
}

void cdsRow(Draws& draws, int number, std::ostream& out) {
  Market rates = draws.oneOf(MARKETS);
  Date today = tradeDate(draws);
  int months = draws.oneOf<int>({6, 12, 24, 36, 60, 60, 60, 84, 120, 240});
  double drawn = std::round(std::pow(10.0, draws.between(0, 4000) / 1000.0) * 100) / 1e6;
  double spread = number % 50 == 0 ? 1e-4 : number % 50 == 1 ? 1 : drawn;
  double recovery = draws.oneOf<double>({0, 0.2, 0.25, 0.4, 0.4, 0.6});
  double coupon = draws.oneOf<double>({0.0025, 0.01, 0.05, 0.1});

  peer::Discount discount = rates.on(today);
  Date maturity = cdsMaturity(today, Period(months, Months), DateGeneration::CDS2015);
  auto hazard = ext::make_shared<SimpleQuote>(0.0);
  peer::Survival flat = peer::flatHazard(today, hazard);
  auto engine = ext::make_shared<IsdaCdsEngine>(flat, recovery, discount);
  auto quoted = peer::standardCds(today, maturity, spread);
  auto cds = peer::standardCds(today, maturity, coupon);
  quoted->setPricingEngine(engine);
  cds->setPricingEngine(engine);
  auto upfront = [&](bool corrected) {
    auto value = [&](const CreditDefaultSwap& contract, double h) {
      hazard->setValue(h);
      return contract.NPV() + (corrected ? lastPeriodCorrection(contract, discount, flat) : 0);
    };
    double h = Brent().solve([&](double x) { return value(*quoted, x); }, 1e-16,
                             spread / (1 - recovery), 0.0, 20.0);
    return value(*cds, h) / discount->discount(cds->upfrontPayment()->date());
  };
  double corrected = upfront(true);
  double uncorrected = upfront(false);

  peer::Survival steps(ext::make_shared<InterpolatedHazardRateCurve<BackwardFlat>>(
      std::vector<Date>{today, today + 400, today + 1300, today + 9000},
      std::vector<Real>{spread, spread, 3 * spread, 2 * spread}, Actual365Fixed()));
  cds->setPricingEngine(ext::make_shared<IsdaCdsEngine>(steps, recovery, discount));
  row(out, rates.name, io::iso_date(today), months, spread, recovery, coupon, io::iso_date(maturity),
      corrected, cds->accrualRebate()->amount(),
      cds->NPV() + lastPeriodCorrection(*cds, discount, steps), uncorrected);
}

// Thirty360::USA moves an end on the 31st before it moves a start at the end of February, and so
// counts 181 days from 28 February to 31 August. The rule's order gives 180.
class Thirty360Us : public DayCounter {
  struct Rule : DayCounter::Impl {
    std::string name() const override { return "30/360 US"; }
    Date::serial_type dayCount(const Date& start, const Date& end) const override {
      bool fromFebruary = start.month() == February && Date::isEndOfMonth(start);
      return Thirty360(Thirty360::USA).dayCount(start, end) - (fromFebruary && end.dayOfMonth() == 31);
    }
    Time yearFraction(const Date& start, const Date& end, const Date&, const Date&) const override {
      return dayCount(start, end) / 360.0;
    }
  };

 public:
  Thirty360Us() : DayCounter(ext::make_shared<Rule>()) {}
};

DayCounter dayCounter(const std::string& name, const Schedule& schedule, bool corrected) {
  if (corrected && name == "THIRTY_360_US") return Thirty360Us();
  // Given a schedule of one short period, ISMA takes the wrong regular period to measure it by.
  // Without the schedule it takes the coupon's own.
  if (corrected && name == "ACT_ACT_ICMA" && schedule.size() == 2) return ActualActual(ActualActual::ISMA);
  if (name == "ACT_360") return Actual360();
  if (name == "ACT_365F") return Actual365Fixed();
  if (name == "ACT_ACT_ISDA") return ActualActual(ActualActual::ISDA);
  if (name == "ACT_ACT_ICMA") return ActualActual(ActualActual::ISMA, schedule);
  if (name == "THIRTY_360") return Thirty360(Thirty360::BondBasis);
  if (name == "THIRTY_360_US") return Thirty360(Thirty360::USA);
  return Thirty360(Thirty360::European);
}

void bondRow(Draws& draws, std::ostream& out) {
  Market rates = draws.oneOf(MARKETS);
  Date today = tradeDate(draws);
  today += draws.between(0, 14);
  int frequency = draws.oneOf<int>({1, 2, 2, 2, 4, 12});
  int period = 12 / frequency;
  Date maturity = today + draws.between(20, draws.oneOf<int>({800, 4000, 10500}));
  if (draws.between(0, 3) == 0) maturity = Date::endOfMonth(maturity);
  bool endOfMonth = Date::isEndOfMonth(maturity);
  std::string basis = draws.oneOf<std::string>({"ACT_360", "ACT_365F", "ACT_ACT_ISDA", "ACT_ACT_ICMA",
                                                "THIRTY_360", "THIRTY_360_US", "THIRTY_E_360"});
  double coupon = draws.between(0, 96) / 800.0;
  int settlementDays = draws.between(1, 3);
  Date issue = today - draws.between(0, draws.oneOf<int>({60, 1500}));
  bool longFirst = draws.between(0, 3) == 0;
  double yield = draws.between(-100, 2500) / 1e4;
  double hazard = draws.between(1, 2000) / 1e4;

  auto schedule = [&](const Date& firstCoupon) {
    return Schedule(issue, maturity, Period(period, Months), NullCalendar(), Unadjusted, Unadjusted,
                    DateGeneration::Backward, endOfMonth, firstCoupon);
  };
  Schedule dates = schedule(Date());
  if (longFirst && dates.size() > 3 && !dates.isRegular(1)) dates = schedule(dates[2]);
  DayCounter counter = dayCounter(basis, dates, true);
  auto bond = [&](const DayCounter& days, BusinessDayConvention payments) {
    return FixedRateBond(settlementDays, 100, dates, {coupon}, days, payments, 100, issue,
                         WeekendsOnly());
  };
  peer::Discount discount = rates.on(today);

  // A quoted yield ignores the delay of a payment that falls on a weekend.
  FixedRateBond quoted = bond(counter, Unadjusted);
  InterestRate rate(yield, counter, Compounded, Frequency(frequency));
  double clean = BondFunctions::cleanPrice(quoted, rate);
  DayCounter plain = dayCounter(basis, dates, false);
  double uncorrected = BondFunctions::cleanPrice(
      bond(plain, Unadjusted), InterestRate(yield, plain, Compounded, Frequency(frequency)));
  FixedRateBond paid = bond(counter, Following);
  double spread = BondFunctions::zSpread(paid, clean, *discount, Actual365Fixed(), Continuous,
                                         NoFrequency, Date(), 1e-14, 200);
  paid.setPricingEngine(ext::make_shared<RiskyBondEngine>(
      peer::flatHazard(today, ext::make_shared<SimpleQuote>(hazard)), 0.0, discount));
  row(out, rates.name, io::iso_date(today), io::iso_date(issue), io::iso_date(dates[1]),
      io::iso_date(maturity), coupon, frequency, basis, settlementDays, yield, hazard,
      io::iso_date(paid.settlementDate()), paid.accruedAmount() / 100, clean / 100,
      BondFunctions::duration(quoted, rate, Duration::Modified), spread, paid.dirtyPrice() / 100,
      uncorrected / 100);
}

}  // namespace

int main(int argc, char** argv) try {
  QL_REQUIRE(argc == 3, "usage: quantlib_tables FOLDER COUNT");
  std::string folder = argv[1];
  int count = std::stoi(argv[2]);
  auto curves = table(folder + "/curves.csv", "curve,currency,instrument,months,rate");
  for (const Market& rates : MARKETS) {
    for (const peer::RateQuote& quote : rates.quotes) {
      row(curves, rates.name, rates.currency, quote.instrument, quote.months, quote.rate);
    }
  }
  auto trades = table(folder + "/cds.csv",
                      "curve,trade_date,months,quoted_spread,recovery,coupon,maturity,"
                      "clean_upfront,accrued,value_on_steps,uncorrected_upfront");
  auto bonds = table(folder + "/bonds.csv",
                     "curve,valuation_date,issue_date,first_coupon_date,maturity,coupon,frequency,"
                     "day_count,settlement_days,yield,hazard,settlement_date,accrued,clean_price,"
                     "duration,z_spread,risky_dirty_price,uncorrected_clean_price");
  Draws tradeDraws(1);
  Draws bondDraws(2);
  for (int number = 0; number < count; number++) {
    cdsRow(tradeDraws, number, trades);
    bondRow(bondDraws, bonds);
  }
  return 0;
} catch (const std::exception& problem) {
  std::cerr << problem.what() << '\n';
  return 1;
}
