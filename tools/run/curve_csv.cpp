#include "tools/run/curve_csv.h"

#include <fmt/core.h>

#include <algorithm>

#include "materials/errors.h"
#include "models/input/files.h"
#include "models/input/text/text.h"
#include "solver/results/result.h"

namespace bracewall {
namespace fs = std::filesystem;

bool holds_curve_of(const fs::path& file, const fs::path& result) {
  try {
    if (!fs::is_regular_file(file) || !looks_like_result(result)) return false;
    const std::string curve = curve_csv(read_result(result, ResultParts::series).trace);
    return read_file(file, curve.size()) == curve;
  } catch (...) {
    if (current_failure().cause == Failure::Cause::program) throw;
    return false;  // it is damaged, or cannot be read
  }
}

std::string curve_csv(const Trace& trace) {
  std::string text = "displacement [mm],load [kN],drift [%]";
  for (const GaugeSeries& gauge : trace.gauges) {
    text +=
        "," + csv_cell(gauge.name + " slip [mm]") + "," + csv_cell(gauge.name + " opening [mm]");
  }
  text += '\n';
  const auto add = [&](double value) {
    text += fmt::format("{:.12g},", value + 0.0);  // the sum turns -0 into 0
  };
  for (std::size_t row = 0; row < trace.load.size(); ++row) {
    add(trace.displacement[row]);
    add(trace.load[row] / 1000);
    add(trace.drift[row] * 100);
    for (const GaugeSeries& gauge : trace.gauges) {
      add(gauge.slip[row]);
      add(gauge.opening[row]);
    }
    text.back() = '\n';
  }
  return text;
}

fs::path curve_file(const fs::path& result, const std::vector<fs::path>& inputs) {
  for (int number = 0;; ++number) {
    fs::path name = result;
    name.replace_extension(number == 0   ? ".csv"
                           : number == 1 ? ".curve.csv"
                                         : fmt::format(".curve-{}.csv", number));
    if (!fs::exists(fs::symlink_status(name))) return name;
    const auto is_this = [&](const fs::path& input) {
      std::error_code missing;
      return fs::equivalent(name, input, missing);
    };
    if (std::ranges::none_of(inputs, is_this) && holds_curve_of(name, result)) return name;
  }
}

}  // namespace bracewall
