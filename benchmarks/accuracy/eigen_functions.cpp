// Eigen's exponential or logarithm. Usage: eigen_functions exp|log ORDER, with the entries on
// standard input and those of the result on standard output.
#include <eigen3/Eigen/Dense>
#include <eigen3/unsupported/Eigen/MatrixFunctions>
#include <iostream>
#include <string>

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  int order = std::stoi(argv[2]);
  Eigen::MatrixXd matrix(order, order), result;
  for (int at = 0; at < order * order; at++) std::cin >> matrix(at / order, at % order);
  if (std::string(argv[1]) == "exp") {
    result = matrix.exp();
  } else {
    result = matrix.log();
  }
  std::cout.precision(17);
  std::cout << result << "\n";
}
