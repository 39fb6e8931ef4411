#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "tools/compare/cycles.h"
#include "tools/compare/envelope.h"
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
  /// The measures like with like. If one envelope stops short and has not failed, the other counts
  /// only that far.
  EnvelopeMeasures measured_within;
  EnvelopeMeasures computed_within;

  [[nodiscard]] double common_reach() const {
    return std::min(measured_measures.last_displacement, computed_measures.last_displacement);
  }
  [[nodiscard]] bool has_both_peaks_within() const {
    return measured_within.peak_load == measured_measures.peak_load &&
           computed_within.peak_load == computed_measures.peak_load;
  }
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
  /// A second result of another height is set against the first at equal drifts. Its displacements
  /// here are its own divided by this; its stiffnesses and energies are its own.
  double height_ratio = 1;
  /// What the two are called in sentences: "test" and "model", unless both are results.
  std::string test_name;
  std::string model_name;
  /// The whole test in the model's signs. Gauges that the model has bear its names.
  LoadingPath test;
  std::vector<std::string> changes;  ///< the notes on what was done to give it those signs
  double measured_peak;              ///< N, the largest on either side
  double computed_peak;
  double measured_within;  ///< N, the peaks like with like
  double computed_within;
  double peak_ratio;                  ///< of those two, measured over computed
  double envelope_error;              ///< RMS on both sides together, over the measured peak
  std::vector<SideComparison> sides;  ///< that of the model's first push comes first
  std::vector<Cycle> measured_cycles;
  std::vector<Cycle> computed_cycles;
  std::optional<double> measured_energy;  ///< N mm, in all; an envelope has none
  double computed_energy;
  std::vector<GaugeComparison> gauges;
  std::vector<std::string>
      notes;  ///< the record's, the changes, and whatever limits the comparison

  /// A structure with no height has a drift height of 1 mm, and its drift means nothing.
  [[nodiscard]] bool has_drift() const { return drift_height != 1; }
  /// Whether the ratio of peaks leaves out no peak, on either side.
  [[nodiscard]] bool has_all_peaks_within() const {
    return std::ranges::all_of(sides, &SideComparison::has_both_peaks_within);
  }
};

Comparison compare(const TestRecord& record, const Trace& trace);

}  // namespace bracewall
