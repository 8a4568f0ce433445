// Reads a,b,z,m,... and writes a,b,z,m with the values of Boost (in double, as SciPy calls it, and
// in its default long double) and of GSL. An error, a crash or a second of CPU time gives NaN.
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_hyperg.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <boost/math/special_functions/hypergeometric_1F1.hpp>
#include <cmath>
#include <cstdio>
#include <iostream>
#include <string>

namespace {

using Function = double (*)(double, double, double);

template <bool promote>
double boost_value(double a, double b, double z) {
  using namespace boost::math::policies;
  try {
    return boost::math::hypergeometric_1F1(a, b, z, policy<promote_double<promote>>());
  } catch (const std::exception&) {
    return NAN;
  }
}

double gsl_value(double a, double b, double z) {
  gsl_sf_result result;
  return gsl_sf_hyperg_1F1_e(a, b, z, &result) == GSL_SUCCESS ? result.val : NAN;
}

double in_child_process(Function function, double a, double b, double z) {
  int ends[2];
  if (pipe(ends) != 0) std::exit(1);
  pid_t child = fork();
  if (child < 0) std::exit(1);
  double value;
  if (child == 0) {
    itimerval second = {{0, 0}, {1, 0}};
    setitimer(ITIMER_VIRTUAL, &second, nullptr);
    value = function(a, b, z);
    _exit(write(ends[1], &value, sizeof value) != sizeof value);
  }
  close(ends[1]);
  if (read(ends[0], &value, sizeof value) != sizeof value) value = NAN;
  close(ends[0]);
  waitpid(child, nullptr, 0);
  return value;
}

}  // namespace

int main() {
  gsl_set_error_handler_off();
  std::string line;
  std::getline(std::cin, line);
  std::printf("a,b,z,m,boost-double,boost-long-double,gsl\n");
  while (std::getline(std::cin, line)) {
    double a, b, z;
    char m[512];
    if (std::sscanf(line.c_str(), "%lf,%lf,%lf,%511[^,]", &a, &b, &z, m) != 4) return 2;
    // Libraries report overflow and underflow in different ways, which is not what is measured.
    if (!std::isnormal(std::strtod(m, nullptr))) continue;
    std::printf("%.17g,%.17g,%.17g,%s", a, b, z, m);
    for (Function function : {boost_value<false>, boost_value<true>, gsl_value}) {
      double value = in_child_process(function, a, b, z);
      std::isnan(value) ? std::printf(",NaN") : std::printf(",%.17g", value);
    }
    std::printf("\n");
  }
}
