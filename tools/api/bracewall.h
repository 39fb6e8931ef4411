#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <vector>

/// The whole public C++ interface, installed as <bracewall/bracewall.h>. Values are in N and mm,
/// and names are those of `run --json` and the result file. Calls share nothing, so they can run on
/// several threads.
///
/// Refused input throws std::invalid_argument, and a file that cannot be read or written
/// std::system_error, each with the message of the command line. A fault in bracewall itself throws
/// a std::logic_error that is no std::invalid_argument.
namespace bracewall::api {

/// Every series of a result has one value for each row.
struct Curve {
  std::vector<double> load;
  std::vector<double> displacement;
  std::vector<double> drift;
};

struct Gauge {
  std::vector<double> slip;
  std::vector<double> opening;
};

struct Event {
  std::string kind;  ///< "cracking", "slip", "yield", ...
  std::string part;
  std::size_t row = 0;  ///< the first that shows it
  double drift = 0;     ///< in that row
  double load = 0;
};

struct Result {
  std::string name;
  /// "reached_target" or "strength_lost". With "mechanism", "not_converged" or "incomplete" the
  /// curve ends early, and its peak is not the structure's strength.
  std::string status;
  std::string explanation;
  std::string failure_mode;  ///< "flexure", "shear" or "sliding"; empty if it is not known
  double peak_load = 0;      ///< its size, in either direction
  std::size_t peak_row = 0;
  double drift_at_peak = 0;
  double displacement_at_peak = 0;
  Curve curve;
  std::map<std::string, Gauge> gauges;
  std::map<std::string, std::vector<double>> monitors;
  std::vector<Event> events;
  std::vector<std::string> warnings;
};

struct Options {
  std::vector<std::string> overrides;  ///< "wall.panel.thickness=150 mm", as --set takes them
  std::filesystem::path output;        ///< NAME.h5; if it is empty, nothing is written
  /// Asked between steps: true ends the run as incomplete.
  std::function<bool()> wants_to_stop;
};

/// Analyses a `wall:` or `structure:` file.
Result run(const std::filesystem::path& model, const Options& options = {});

/// The same from a model's text. `name` stands for the file in messages.
Result run_text(const std::string& text, const std::string& name, const Options& options = {});

/// Reads what a run saved.
Result read_result(const std::filesystem::path& file);

}  // namespace bracewall::api
