#pragma once

#include <string>
#include <vector>

#include "solver/trace.h"

// A trace in words, the same on the terminal and in the report.
namespace bracewall {

/// With this many significant digits, and no exponent for a number of everyday size.
std::string rounded(double value, int digits = 4);

struct EverydayUnit {
  double factor;  ///< on a value in N and mm
  std::string name;
};

/// Forces go from N to kN, moments to kN*m, and "1" has no name.
EverydayUnit everyday_unit(const std::string& unit);

/// The events of one kind in one part. Only snap-backs come more than once.
struct Happening {
  std::string what;  ///< "shear failure"
  std::string part;
  std::size_t row;  ///< of the first
  bool is_peak = false;

  [[nodiscard]] std::string text() const { return part.empty() ? what : what + ": " + part; }
};

/// The events in order, with the peak among them.
std::vector<Happening> happenings(const Trace& trace);

}  // namespace bracewall
