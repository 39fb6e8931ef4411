#pragma once

#include <array>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/input/tables/table.h"
#include "tools/compare/loading_path.h"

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
  std::string push;            ///< "positive" or "negative": the file's sign for the model's +x
  std::string zero;            ///< "all", "none", or a list such as "displacement,gauges"
  bool may_lack_load = false;  ///< a protocol of displacements alone will do
};

/// The keys that give the options in a YAML map; `gauges` is a map such as {base.slip: CH12}.
constexpr std::array<std::string_view, 12> record_keys = {
    "displacement", "displacement_unit", "load",    "load_unit", "gauges", "gauge_unit",
    "push",         "encoding",          "decimal", "sheet",     "lines",  "zero"};

RecordOptions read_record_options(const Field& map);

/// The mean readings before anything moves; 0 for a channel that plainly starts from zero.
struct Offsets {
  double displacement = 0;
  double load = 0;
};

/// A test in N and mm. Its displacement has the signs of the file, and its load follows them.
struct TestRecord {
  /// A row that was left out although it has a displacement and a load.
  struct StrayRow {
    int line;
    double displacement;
    double load;
  };

  std::string file;
  Curve readings;          ///< the usable rows
  std::vector<int> lines;  ///< of the file, one for each of those rows
  std::vector<StrayRow> stray_rows;
  LoadingPath path;
  std::string displacement_column;  ///< `column 2 "u" [mm]`: what was read
  std::string load_column;          ///< empty for a protocol
  bool is_drift = false;            ///< the displacements are drifts, as ratios
  bool is_listed_envelope = false;  ///< the rows are not in the order of loading
  int given_sign = 0;               ///< +1 or -1 if `push` says how the record lies to a model
  std::vector<std::string> notes;   ///< skipped rows, reversed signs: show them to the user
  Offsets offsets;                  ///< those that were not removed
  std::string unasked_offsets;      ///< the note on plain offsets, if `zero` was not given
  std::string peak_note;            ///< if the smoothed peak is clearly below the largest reading
  std::string possible_gauges;      ///< the note on unread columns, for a model that has gauges
  std::optional<Status> status;     ///< if the record is another result
  double result_height = 1;         ///< the drift height of that result

  /// +1 or -1: the side of the first push, from where the record starts.
  [[nodiscard]] int first_push() const;

  /// The factor that gives the record the signs of a model that is first pushed to `direction`.
  [[nodiscard]] int sign_for(int direction) const;

  /// Says why that factor is -1.
  [[nodiscard]] std::string mirror_note() const;

  /// The path in mm, for a wall whose drift is taken over this height, with that factor on it.
  [[nodiscard]] LoadingPath path_for(double drift_height, int sign) const;
};

/// A table, or a result file. Throws InputError, which names the option to give where a column or a
/// unit is in doubt.
TestRecord read_record(const std::filesystem::path& path, const RecordOptions& options = {});
TestRecord make_record(DataTable table, const RecordOptions& options = {});

/// Displacement over drift. Throws InputError if the trace has no load-displacement curve.
double drift_height(const Trace& trace);

}  // namespace bracewall
