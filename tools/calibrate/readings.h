#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tools/compare/loading_path.h"

// A test record as the readings that a model is fitted to.
namespace bracewall::calibration {

struct Reading {
  std::size_t leg;      ///< the reversals before it
  double displacement;  ///< mm
  double value;         ///< N or mm
};

/// One measured quantity, in the order of its readings.
struct Channel {
  enum class Quantity { load, slip, opening };

  Quantity quantity;
  std::string gauge;  ///< the model's name for it; empty for the load
  std::vector<Reading> readings;

  [[nodiscard]] std::string name() const;  ///< "load", "base slip"
  [[nodiscard]] std::string_view unit() const { return quantity == Quantity::load ? "N" : "mm"; }
  [[nodiscard]] double peak() const;
  /// This quantity in a curve; empty if it has none.
  [[nodiscard]] const std::vector<double>& in(const Curve& curve) const;
};

/// What one analysis must go through, and the readings along the way. The load comes first.
struct History {
  std::vector<double> targets;  ///< the end of each leg, mm
  std::vector<Channel> channels;
};

/// Every leg of the path but a final unloading, which says nothing of strength.
History whole_history(const LoadingPath& path);

/// One push for each side that the path goes to, with the readings of first loading.
std::vector<History> envelope_histories(const LoadingPath& path);

}  // namespace bracewall::calibration
