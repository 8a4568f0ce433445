// Boost.Math: Kummer's function in plain double, as SciPy calls it. A refusal counts as NaN.
#include <boost/math/special_functions/hypergeometric_1F1.hpp>

#include "driver.hpp"

int main(int argc, char** argv) {
  using Plain = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
  Driver driver(argc, argv);
  size_t n = driver.inputs.size() / 3;
  const double* in = driver.inputs.data();
  return driver.time(n, [&](double* out) {
    for (size_t i = 0; i < n; i++) {
      try {
        out[i] = boost::math::hypergeometric_1F1(in[i], in[n + i], in[2 * n + i], Plain());
      } catch (const std::exception&) {
        out[i] = NAN;
      }
    }
  });
}
