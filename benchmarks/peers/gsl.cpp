// GSL: Kummer's function, and the inverse-CIR yields of Hurd and Yi (2008), Lemma 10.1.
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_gamma.h>
#include <gsl/gsl_sf_hyperg.h>

#include <cmath>

#include "driver.hpp"

static int kummer(const Driver& driver) {
  size_t n = driver.inputs.size() / 3;
  const double* in = driver.inputs.data();
  return driver.time(n, [&](double* out) {
    for (size_t i = 0; i < n; i++) out[i] = gsl_sf_hyperg_1F1(in[i], in[n + i], in[2 * n + i]);
  });
}

// All that does not depend on the state is outside the inner loop.
static int yields(const Driver& driver) {
  constexpr size_t maturities = 7;
  const double* in = driver.inputs.data();
  const double* states = in + 4 + maturities;
  size_t n = driver.inputs.size() - 4 - maturities;
  return driver.time(maturities * n, [&](double* out) {
    double b = in[0], a = b * in[1], variance = in[2] * in[2];
    double s = std::sqrt(std::pow(2 * a - variance, 2) + 8 * variance);
    double v2 = (s - 2 * a + variance) / (2 * variance), v3 = s / variance + 1;
    double logGammas = gsl_sf_lngamma(v3 - v2) - gsl_sf_lngamma(v3);
    for (size_t m = 0; m < maturities; m++) {
      double t = in[4 + m], scale = 2 * b / (variance * std::expm1(b * t));
      for (size_t i = 0; i < n; i++) {
        double y = scale * states[i];
        out[m * n + i] = -(v2 * std::log(y) + logGammas + std::log(gsl_sf_hyperg_1F1(v2, v3, -y))) / t;
      }
    }
  });
}

int main(int argc, char** argv) {
  gsl_set_error_handler_off();
  Driver driver(argc, argv);
  return driver.job == "yields" ? yields(driver) : kummer(driver);
}
