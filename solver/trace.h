#pragma once

#include <string>
#include <string_view>
#include <vector>

// What an analysis found, apart from the fields over the mesh. Every series has one value a row.

namespace bracewall {

enum class Status {
  reached_target,
  strength_lost,  ///< the load fell below the stated share of its peak, or could not be carried
  mechanism,      ///< it collapsed before the last stage had loaded it, or did not resist that
  not_converged,  ///< the solver gave up; this says nothing about the structure
  incomplete,     ///< still running, or interrupted
};

/// The key in JSON, tables and result files: "not_converged".
std::string_view status_name(Status status);
/// For people, to follow "the analysis": "did not converge".
std::string_view status_in_words(Status status);

struct Event {
  /// "cracking", "opening", "slip", "yield", "spalling", "crushing", "bar_buckling", "fracture",
  /// "splice_failure" or "shear_failure", each the first of its kind in its part; "snap_back" or
  /// "control_switch", which have no part.
  std::string kind;
  std::string part;
  int row;   ///< the first row that shows it
  double x;  ///< mm
  double y;
};

struct Series {
  std::string name;
  std::string unit;
  std::vector<double> values;
};

struct GaugeSeries {
  std::string name;
  std::vector<double> slip;  ///< mm
  std::vector<double> opening;
};

struct Trace {
  Status status = Status::incomplete;
  std::string explanation;  ///< why it stopped, in a sentence

  /// The curve of the last stage. Rows of earlier stages hold zeros.
  std::vector<double> load;          ///< N
  std::vector<double> displacement;  ///< mm
  std::vector<double> drift;

  std::vector<int> stage;  ///< from 1; 0 for the unloaded state
  std::vector<double> load_factor;
  std::vector<double> residual;  ///< relative, as Settings::tolerance defines it

  std::vector<Series> monitors;
  std::vector<GaugeSeries> gauges;
  std::vector<Event> events;  ///< in order

  long iterations = 0;
  int degrees_of_freedom = 0;
  double worst_residual = 0;

  /// The row of the largest load in either direction, as solver/peak.h finds it; 0 if none.
  [[nodiscard]] std::size_t peak_row() const;
};

}  // namespace bracewall
