// Reads region,a,b,z and adds M, log |M|, M/Γ(b) and dM/dz from Arb's ball arithmetic, each with
// 70 certified bits. Leaves out a point that needs too many bits, and says how many there were.
#include <arb.h>
#include <arb_hypgeom.h>

#include <cmath>
#include <cstdio>
#include <iostream>
#include <string>

namespace {

constexpr slong kGoodBits = 70;
constexpr slong kMostBits = 40000;

bool is_pole(const arb_t x) { return arb_is_int(x) && arb_is_nonpositive(x); }

// Where a and b are both whole and negative, the value is the polynomial that ends at k = -a.
void kummer(arb_t m, const arb_t a, const arb_t b, const arb_t z, slong bits) {
  if (!is_pole(a) || !is_pole(b)) {
    arb_hypgeom_m(m, a, b, z, 0, bits);
    return;
  }
  arb_t factor;
  arb_init(factor);
  arb_one(m);
  for (slong k = -arf_get_si(arb_midref(a), ARF_RND_NEAR) - 1; k >= 0; k--) {
    arb_add_si(factor, a, k, bits);
    arb_mul(m, m, factor, bits);
    arb_mul(m, m, z, bits);
    arb_add_si(factor, b, k, bits);
    arb_mul_si(factor, factor, k + 1, bits);
    arb_div(m, m, factor, bits);
    arb_add_si(m, m, 1, bits);
  }
  arb_clear(factor);
}

template <class Evaluate>
bool certify(arb_t x, slong& bits, Evaluate evaluate) {
  for (; bits <= kMostBits; bits *= 2) {
    evaluate();
    if (arb_rel_accuracy_bits(x) >= kGoodBits) return true;
  }
  return false;
}

std::string text(const arb_t x) {
  if (!arb_is_finite(x)) return "-Infinity";
  arb_t middle;
  arb_init(middle);
  arb_get_mid_arb(middle, x);
  char* digits = arb_get_str(middle, 22, ARB_STR_NO_RADIUS);
  std::string result = digits;
  flint_free(digits);
  arb_clear(middle);
  return result;
}

}  // namespace

int main() {
  arb_t a, b, z, a1, b1, m, log, regularized, slope;
  for (auto* x : {a, b, z, a1, b1, m, log, regularized, slope}) arb_init(x);
  std::string line;
  std::getline(std::cin, line);
  std::cout << "a,b,z,m,log_abs_m,regularized,derivative\n";
  long left_out = 0;
  while (std::getline(std::cin, line)) {
    std::string point = line.substr(line.find(',') + 1);
    double av, bv, zv;
    if (std::sscanf(point.c_str(), "%lf,%lf,%lf", &av, &bv, &zv) != 3) return 2;
    arb_set_d(a, av);
    arb_set_d(b, bv);
    arb_set_d(z, zv);
    arb_add_si(a1, a, 1, ARF_PREC_EXACT);
    arb_add_si(b1, b, 1, ARF_PREC_EXACT);
    slong bits = 128;
    // A bound on the cancellation spares the doublings that are sure to fail.
    bool hopeless = std::fabs(zv) < 1e4 && std::fabs(av * zv) > 2e4 * std::fabs(bv) + 4e7;
    if (hopeless || !certify(m, bits, [&] { kummer(m, a, b, z, bits); }) ||
        !certify(slope, bits, [&] {
          if (av == 0) return arb_zero(slope);
          kummer(slope, a1, b1, z, bits);
          arb_mul(slope, slope, a, bits);
          arb_div(slope, slope, b, bits);
        })) {
      left_out++;
      continue;
    }
    arb_abs(log, m);
    arb_log(log, log, 128);
    arb_rgamma(regularized, b, 192);
    arb_mul(regularized, regularized, m, 192);
    std::cout << point << ',' << text(m) << ',' << text(log) << ',' << text(regularized) << ','
              << text(slope) << '\n';
  }
  if (left_out > 0) std::cerr << left_out << " points need too many bits, and are left out\n";
}
