#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/compare/column_names.h"
#include "tools/compare/record.h"

namespace bracewall {

struct ChosenColumn {
  std::size_t index;
  std::string unit;
  double factor = 0;  ///< to N, mm or a ratio; 0 while the unit is in question
};

struct GaugeColumn {
  GaugeName name;
  ChosenColumn column;
};

/// Which columns of a table make a test record.
struct RecordColumns {
  std::optional<ChosenColumn> displacement;
  bool is_drift = false;
  std::optional<ChosenColumn> load;
  std::vector<GaugeColumn> gauges;
  /// What the user must settle first, each with the option that settles it.
  std::vector<std::string> questions;
  std::vector<std::string> notes;
  std::string possible_gauges;  ///< the note on unread columns that could be slips, if none is read
};

/// Throws InputError only if an option is wrong.
RecordColumns choose_columns(const DataTable& table, const RecordOptions& options);

}  // namespace bracewall
