// The standard CDS in QuantLib, under the ISDA model's conventions. Link with -lQuantLib.
// QuantLib's evaluation date is global: CdsRepricing and HazardBootstrap share one trade date.
#pragma once

#include <ql/currencies/america.hpp>
#include <ql/indexes/iborindex.hpp>
#include <ql/instruments/creditdefaultswap.hpp>
#include <ql/pricingengines/credit/isdacdsengine.hpp>
#include <ql/quotes/simplequote.hpp>
#include <ql/termstructures/credit/defaultprobabilityhelpers.hpp>
#include <ql/termstructures/credit/flathazardrate.hpp>
#include <ql/termstructures/credit/piecewisedefaultcurve.hpp>
#include <ql/termstructures/yield/piecewiseyieldcurve.hpp>
#include <ql/termstructures/yield/ratehelpers.hpp>
#include <ql/time/calendars/weekendsonly.hpp>
#include <ql/time/daycounters/actual360.hpp>
#include <ql/time/daycounters/actual365fixed.hpp>
#include <ql/time/daycounters/thirty360.hpp>

#include <string>
#include <vector>

namespace quantlib_cds {

namespace ql = QuantLib;
namespace ext = QuantLib::ext;
using ql::ext::shared_ptr;
using Discount = ql::Handle<ql::YieldTermStructure>;
using Survival = ql::Handle<ql::DefaultProbabilityTermStructure>;

struct RateQuote {
  std::string instrument;  // deposit, swap or ois
  int months;
  double rate;
};

// Sets the evaluation date, and returns the curve with constant forward rates between maturities.
inline Discount discountCurve(const ql::Date& today, const std::vector<RateQuote>& quotes,
                              ql::Frequency swapFrequency) {
  ql::Settings::instance().evaluationDate() = today;
  ql::WeekendsOnly calendar;
  auto index = ext::make_shared<ql::IborIndex>("term", ql::Period(3, ql::Months), 2, ql::USDCurrency(),
                                          calendar, ql::ModifiedFollowing, false, ql::Actual360());
  std::vector<shared_ptr<ql::RateHelper>> helpers;
  for (const RateQuote& quote : quotes) {
    ql::Period tenor(quote.months, ql::Months);
    bool ois = quote.instrument == "ois";
    if (quote.instrument == "deposit" || (ois && quote.months <= 12)) {
      helpers.push_back(ext::make_shared<ql::DepositRateHelper>(
          quote.rate, tenor, 2, calendar, ql::ModifiedFollowing, false, ql::Actual360()));
    } else {
      ql::DayCounter basis = ois ? ql::DayCounter(ql::Actual360())
                                 : ql::DayCounter(ql::Thirty360(ql::Thirty360::BondBasis));
      helpers.push_back(ext::make_shared<ql::SwapRateHelper>(
          quote.rate, tenor, calendar, ois ? ql::Annual : swapFrequency, ql::ModifiedFollowing,
          basis, index));
    }
  }
  using Curve = ql::PiecewiseYieldCurve<ql::Discount, ql::LogLinear>;
  auto curve = ext::make_shared<Curve>(today, helpers, ql::Actual365Fixed(), Curve::bootstrap_type(1e-15));
  curve->enableExtrapolation();
  return Discount(curve);
}

// Protection bought on a notional of 1, with no upfront.
inline shared_ptr<ql::CreditDefaultSwap> standardCds(const ql::Date& today, const ql::Date& maturity,
                                                     double coupon) {
  ql::WeekendsOnly calendar;
  ql::Schedule schedule(today, maturity, ql::Period(ql::Quarterly), calendar, ql::Following,
                        ql::Unadjusted, ql::DateGeneration::CDS, false);
  return ext::make_shared<ql::CreditDefaultSwap>(
      ql::Protection::Buyer, 1.0, 0.0, coupon, schedule, ql::Following, ql::Actual360(), true, true,
      today, calendar.advance(today, 3, ql::Days), shared_ptr<ql::Claim>(), ql::Actual360(true),
      true, today, 3);
}

inline Survival flatHazard(const ql::Date& today, const shared_ptr<ql::Quote>& rate) {
  return Survival(
      ext::make_shared<ql::FlatHazardRate>(today, ql::Handle<ql::Quote>(rate), ql::Actual365Fixed()));
}

inline ql::Date benchmarkDate() { return {14, ql::June, 2024}; }

// Five deposits and 14 swaps, at 5% falling by 5 bp from each to the next.
inline Discount benchmarkCurve() {
  std::vector<RateQuote> quotes;
  for (int months : {1, 2, 3, 6, 12, 24, 36, 48, 60, 72, 84, 96, 108, 120, 144, 180, 240, 300, 360}) {
    quotes.push_back({months <= 12 ? "deposit" : "swap", months, 0.05 - 0.0005 * quotes.size()});
  }
  return discountCurve(benchmarkDate(), quotes, ql::Semiannual);
}

// A 5-year CDS with a coupon of 100 bp and a recovery of 40%, on a fixed discount curve.
class CdsRepricing {
 public:
  CdsRepricing() {
    Discount discount = benchmarkCurve();
    ql::Date today = benchmarkDate();
    cds_ = standardCds(
        today, ql::cdsMaturity(today, ql::Period(5, ql::Years), ql::DateGeneration::CDS2015), 0.01);
    cds_->setPricingEngine(ext::make_shared<ql::IsdaCdsEngine>(flatHazard(today, hazard_), 0.4, discount));
  }

  // The buyer's value at a flat hazard rate. QuantLib caches: change the rate at every call.
  double price(double hazardRate) {
    hazard_->setValue(hazardRate);
    return cds_->NPV();
  }

 private:
  shared_ptr<ql::SimpleQuote> hazard_ = ext::make_shared<ql::SimpleQuote>(0.01);
  shared_ptr<ql::CreditDefaultSwap> cds_;
};

// Trades that share one engine. Each matures some quarters after 20 June 2025.
class CdsBook {
 public:
  void build(const double* quarters, const double* coupons, std::size_t count) {
    trades_.clear();
    for (std::size_t i = 0; i < count; i++) {
      ql::Date maturity = ql::Date(20, ql::June, 2025) + ql::Period(3 * int(quarters[i]), ql::Months);
      trades_.push_back(standardCds(benchmarkDate(), maturity, coupons[i]));
      trades_.back()->setPricingEngine(engine_);
    }
  }

  void price(double hazardRate, double* out) {
    hazard_->setValue(hazardRate);
    for (const auto& trade : trades_) *out++ = trade->NPV();
  }

 private:
  shared_ptr<ql::SimpleQuote> hazard_ = ext::make_shared<ql::SimpleQuote>(0.01);
  shared_ptr<ql::PricingEngine> engine_ =
      ext::make_shared<ql::IsdaCdsEngine>(flatHazard(benchmarkDate(), hazard_), 0.4, benchmarkCurve());
  std::vector<shared_ptr<ql::CreditDefaultSwap>> trades_;
};

// Eight par spreads from 6 months to 10 years, at 60 bp rising by 10 bp from each to the next.
// The contracts are built once, and each search starts from the previous curve.
class HazardBootstrap {
 public:
  HazardBootstrap() {
    Discount discount = benchmarkCurve();
    std::vector<shared_ptr<ql::DefaultProbabilityHelper>> helpers;
    for (int months : {6, 12, 24, 36, 48, 60, 84, 120}) {
      spreads_.push_back(ext::make_shared<ql::SimpleQuote>(0.01));
      helpers.push_back(ext::make_shared<ql::SpreadCdsHelper>(
          ql::Handle<ql::Quote>(spreads_.back()), ql::Period(months, ql::Months), 0,
          ql::WeekendsOnly(), ql::Quarterly, ql::Following, ql::DateGeneration::CDS2015,
          ql::Actual360(), 0.4, discount, true, true, ql::Date(), ql::Actual360(true), true,
          ql::CreditDefaultSwap::ISDA));
    }
    curve_ = ext::make_shared<ql::PiecewiseDefaultCurve<ql::HazardRate, ql::BackwardFlat>>(
        benchmarkDate(), helpers, ql::Actual365Fixed());
  }

  // Bootstraps with every spread raised by the shift, which must change at every call.
  // Returns the probability of surviving 10 years of 365 days.
  double survival(double shift) {
    for (std::size_t k = 0; k < spreads_.size(); k++) {
      spreads_[k]->setValue(0.006 + 0.001 * k + shift);
    }
    return curve_->survivalProbability(10.0);
  }

 private:
  std::vector<shared_ptr<ql::SimpleQuote>> spreads_;
  shared_ptr<ql::DefaultProbabilityTermStructure> curve_;
};

}  // namespace quantlib_cds
