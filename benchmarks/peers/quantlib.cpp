// QuantLib: CIR zero bonds, the standard CDS, a book of them, and its bootstrap.
#include <ql/models/shortrate/onefactormodels/coxingersollross.hpp>

#include "driver.hpp"
#include "quantlib_cds.hpp"

static int zeros(const Driver& driver) {
  const double* in = driver.inputs.data();
  size_t n = driver.inputs.size() - 4;
  QuantLib::CoxIngersollRoss model(in[3], in[1], in[0], in[2]);
  return driver.time(n, [&](double* out) {
    for (size_t i = 0; i < n; i++) out[i] = model.discountBond(0, in[4 + i], in[3]);
  });
}

static int standardCds(const Driver& driver) {
  quantlib_cds::CdsRepricing cds;
  return driver.time(driver.inputs.size(), [&](double* out) {
    for (double hazard : driver.inputs) *out++ = cds.price(hazard);
  });
}

static int book(const Driver& driver, bool fresh) {
  size_t n = driver.inputs.size() / 2;
  const double* in = driver.inputs.data();
  quantlib_cds::CdsBook book;
  book.build(in, in + n, n);
  return driver.time(n, [&](double* out) {
    for (double hazard : {0.021, 0.02}) {
      if (fresh) book.build(in, in + n, n);
      book.price(hazard, out);
    }
  });
}

static int bootstrap(const Driver& driver) {
  quantlib_cds::HazardBootstrap curve;
  return driver.time(driver.inputs.size(), [&](double* out) {
    for (double shift : driver.inputs) *out++ = curve.survival(shift);
  });
}

int main(int argc, char** argv) {
  Driver driver(argc, argv);
  if (driver.job == "cds") return standardCds(driver);
  if (driver.job == "book" || driver.job == "fresh-book") return book(driver, driver.job != "book");
  return driver.job == "bootstrap" ? bootstrap(driver) : zeros(driver);
}
