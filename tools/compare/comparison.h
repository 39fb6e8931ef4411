#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/compare/record.h"

namespace bracewall {

/// The envelopes towards one side. Their values are positive on both sides.
struct SideComparison {
  int direction;  ///< +1 or -1, in the model's signs
  /// The model was loaded only the other way. Its load stands for this side too; its gauges do not.
  bool is_mirrored;
  Curve measured;
  Curve computed;
  EnvelopeMeasures measured_measures;
  EnvelopeMeasures computed_measures;
  double envelope_error;  ///< RMS over the displacements that both reach, over the measured peak
};

/// A gauge's slip or opening along the envelopes, in mm, at displacements that both reach.
struct GaugeComparison {
  std::string name;                  ///< the model's
  std::string quantity;              ///< "slip" or "opening"
  std::vector<double> displacement;  ///< increasing, in the model's signs
  std::vector<double> measured;
  std::vector<double> computed;
  double error;  ///< RMS
};

struct Comparison {
  double drift_height;  ///< mm
  /// The whole test in the model's signs. Gauges that the model has bear its names.
  Curve test;
  int test_sign;         ///< +1 or -1: the displacements of `test` over those of the record
  double measured_peak;  ///< N, the larger of the two sides
  double computed_peak;
  double peak_ratio;                  ///< measured over computed
  double envelope_error;              ///< RMS on both sides together, over the measured peak
  std::vector<SideComparison> sides;  ///< that of the model's first push comes first
  std::vector<Cycle> measured_cycles;
  std::vector<Cycle> computed_cycles;
  std::vector<GaugeComparison> gauges;
  std::vector<std::string> notes;  ///< the record's, and whatever limits the comparison

  /// A structure with no height has a drift height of 1 mm, and its drift means nothing.
  [[nodiscard]] bool has_drift() const { return drift_height != 1; }
};

/// Displacement over drift. Throws InputError if the trace has no load-displacement curve.
double drift_height(const Trace& trace);

Comparison compare(const TestRecord& record, const Trace& trace);

}  // namespace bracewall
