// Eigen: the matrix exponential at a size fixed when compiling. The job is the order.
#include <eigen3/Eigen/Dense>
#include <eigen3/unsupported/Eigen/MatrixFunctions>

#include "driver.hpp"

template <int order>
static int exponentials(const Driver& driver) {
  // Read by columns, each matrix is transposed, and so is its exponential.
  using Matrix = Eigen::Matrix<double, order, order>;
  return driver.time(driver.inputs.size(), [&](double* out) {
    for (size_t at = 0; at < driver.inputs.size(); at += order * order) {
      Matrix matrix = Eigen::Map<const Matrix>(driver.inputs.data() + at);
      Matrix exponential = matrix.exp();
      Eigen::Map<Matrix>(out + at) = exponential;
    }
  });
}

int main(int argc, char** argv) {
  Driver driver(argc, argv);
  switch (std::stoi(driver.job)) {
    case 2: return exponentials<2>(driver);
    case 3: return exponentials<3>(driver);
    case 4: return exponentials<4>(driver);
    case 6: return exponentials<6>(driver);
    case 8: return exponentials<8>(driver);
    case 12: return exponentials<12>(driver);
    case 20: return exponentials<20>(driver);
    case 32: return exponentials<32>(driver);
    default: return 2;
  }
}
