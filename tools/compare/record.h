#pragma once

#include <array>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "models/input/table.h"
#include "tools/compare/curve.h"

namespace bracewall {

class Field;

/// A column is given by its name, or by its number from 1. Whatever is empty is found from the
/// file, or else asked for.
struct RecordOptions {
  TableOptions table;
  std::string displacement;       ///< the column of displacement or of drift
  std::string displacement_unit;  ///< "mm", "in"; for a drift "ratio", "%" or "1e-3 rad"
  std::string load;
  std::string load_unit;
  std::vector<std::string> gauges;  ///< "NAME.slip=COLUMN" or "NAME.opening=COLUMN"
  std::string gauge_unit;
  std::string push;  ///< "positive" or "negative": the file's sign for the model's +x
};

/// The keys that give the options in a YAML map; `gauges` is a map such as {base.slip: CH12}.
constexpr std::array<std::string_view, 11> record_keys = {
    "displacement", "displacement_unit", "load",    "load_unit", "gauges", "gauge_unit",
    "push",         "encoding",          "decimal", "sheet",     "lines"};

RecordOptions read_record_options(const Field& map);

/// A test in N and mm, with its first push positive unless it `has_model_signs`. Rows that lack
/// displacement or load are gone.
struct TestRecord {
  std::string file;
  Curve readings;
  std::string displacement_column;  ///< `column 2 "u" [mm]`: what was read
  std::string load_column;
  bool is_drift = false;           ///< readings.displacement holds drifts, as ratios
  std::vector<std::string> notes;  ///< skipped rows, reversed signs: show them to the user
  bool has_model_signs = false;    ///< `push` was given, so no model turns the readings

  /// The factor that gives the readings the signs of a model that is first pushed to `direction`.
  [[nodiscard]] int sign_for(int direction) const { return has_model_signs ? 1 : direction; }

  /// The readings with displacement in mm, for a wall whose drift is taken over this height.
  [[nodiscard]] Curve curve(double drift_height) const;
};

/// The note for a record whose `sign_for` its model is -1.
constexpr std::string_view turned_to_negative =
    "the model is pushed to the negative side first, so the test's first push is taken that way";

/// Throws InputError, which names the option to give where a column or a unit is in doubt.
TestRecord read_record(const std::filesystem::path& path, const RecordOptions& options = {});
TestRecord make_record(const DataTable& table, const RecordOptions& options = {});

}  // namespace bracewall
