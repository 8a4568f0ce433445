// What every peer's driver shares. Usage: DRIVER JOB INPUTS ANSWERS. Both files are raw doubles,
// and the answers follow the nanoseconds of one run: the least of many timed batches.
#pragma once

#include <algorithm>
#include <chrono>
#include <fstream>
#include <stdexcept>
#include <string>
#include <vector>

class Driver {
 public:
  std::string job;
  std::vector<double> inputs;

  Driver(int argc, char** argv) {
    if (argc != 4) throw std::invalid_argument("usage: DRIVER JOB INPUTS ANSWERS");
    job = argv[1];
    answersPath = argv[3];
    std::ifstream in(argv[2], std::ios::binary);
    for (double value; in.read(reinterpret_cast<char*>(&value), sizeof value);) inputs.push_back(value);
  }

  // Times work(answers), and returns the exit code.
  template <class Work>
  int time(size_t count, Work work) const {
    std::vector<double> answers(count);
    auto batch = [&](long runs) {
      auto start = std::chrono::steady_clock::now();
      for (long run = 0; run < runs; run++) {
        work(answers.data());
        asm volatile("" : : "r"(answers.data()), "r"(inputs.data()) : "memory");
      }
      return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count() / runs;
    };
    batch(1);
    long runs = 1 + static_cast<long>(batchNanoseconds / batch(1));
    std::vector<double> times(batches);
    for (double& time : times) time = batch(runs);
    answers.insert(answers.begin(), *std::min_element(times.begin(), times.end()));
    std::ofstream out(answersPath, std::ios::binary);
    out.write(reinterpret_cast<const char*>(answers.data()), answers.size() * sizeof(double));
    return out ? 0 : 1;
  }

 private:
  static constexpr int batches = 100;
  static constexpr double batchNanoseconds = 2e7;
  std::string answersPath;
};
