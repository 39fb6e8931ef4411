#pragma once

#include <random>

namespace bracewall::strength {

/// The same numbers with every standard library.
class Random {
public:
  explicit Random(unsigned seed) : engine_(seed) {}

  double operator()(double low, double high) {
    return low + (high - low) * static_cast<double>(engine_()) / 4294967296.0;
  }
  /// Zero half of the time.
  double sometimes(double low, double high) { return (*this)(0, 1) < 0.5 ? 0 : (*this)(low, high); }

private:
  std::mt19937 engine_;
};

}  // namespace bracewall::strength
