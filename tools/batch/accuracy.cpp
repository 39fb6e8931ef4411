#include "tools/batch/accuracy.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "models/input/text/text.h"
#include "tools/batch/walls_columns.h"
#include "tools/report/chart.h"

namespace bracewall {
namespace {

struct Test {
  std::string id;
  std::string shape;
  double web_area;
  double measured;
  double predicted;
  std::string measured_mode;
  std::string predicted_mode;
  double displacement_ratio;  ///< at the peak; 0 if it is not known
};

class Cells {
public:
  Cells(const DataTable& table, std::size_t row) : table_(table), cells_(table.cells(row)) {}

  [[nodiscard]] std::string text(std::string_view name) const {
    const std::optional<std::size_t> column = table_.find(name);
    return column ? cells_[*column] : "";
  }
  /// 0 if there is no number.
  [[nodiscard]] double size(std::string_view name) const {
    return std::abs(wall_number(table_, name, text(name)).value_or(0));
  }

private:
  const DataTable& table_;
  std::vector<std::string> cells_;
};

std::vector<Test> tests_of(const DataTable& walls, const DataTable& results) {
  std::vector<Test> tests;
  for (std::size_t row = 0; row < results.rows.size(); ++row) {
    const Cells result(results, row);
    const std::size_t case_number = std::stoul(result.text("case"));  // from 1; it leads the stamp
    const Cells wall(walls, case_number - 1);
    if (wall.size("peak_shear_N") == 0 || result.size("predicted_peak_N") == 0) continue;
    const double displacement = result.size("predicted_disp_at_peak_mm");
    tests.push_back({wall.text("id"), printable(wall.text("shape"), 20),
                     wall.size("wall_length_mm") * wall.size("web_thickness_mm"),
                     wall.size("peak_shear_N"), result.size("predicted_peak_N"),
                     lower_case(printable(wall.text("failure_mode"), 20)),
                     result.text("predicted_mode"),
                     displacement > 0 ? wall.size("peak_disp_mm") / displacement : 0});
  }
  return tests;
}

std::string statistics_line(const std::string& group, std::vector<double> ratios) {
  if (ratios.empty()) return "";
  std::ranges::sort(ratios);
  const std::size_t count = ratios.size();
  const double mean = std::reduce(ratios.begin(), ratios.end()) / static_cast<double>(count);
  double squares = 0;
  for (const double ratio : ratios) squares += (ratio - mean) * (ratio - mean);
  const std::string scatter =
      count > 1 ? fmt::format("{:.3f}", std::sqrt(squares / static_cast<double>(count - 1)) / mean)
                : "-";
  return fmt::format("  {:<28}{:6}{:8.3f}{:>8}{:8.2f}{:8.2f}{:8.2f}\n", group, count, mean, scatter,
                     (ratios[(count - 1) / 2] + ratios[count / 2]) / 2, ratios.front(),
                     ratios.back());
}

std::string group_statistics(const std::vector<Test>& tests) {
  std::vector<double> peaks;
  std::vector<double> displacements;
  std::map<std::string, std::vector<double>> shapes;
  std::map<std::string, std::vector<double>> modes;
  for (const Test& test : tests) {
    peaks.push_back(test.measured / test.predicted);
    if (!test.shape.empty()) shapes[test.shape].push_back(peaks.back());
    if (!test.measured_mode.empty()) modes[test.measured_mode].push_back(peaks.back());
    if (test.displacement_ratio > 0) displacements.push_back(test.displacement_ratio);
  }
  std::string text =
      fmt::format("{:<30}{:>6}{:>8}{:>8}{:>8}{:>8}{:>8}\n", "Measured over predicted", "walls",
                  "mean", "CoV", "median", "least", "most");
  text += statistics_line("peak load", peaks);
  for (const auto& [shape, ratios] : shapes) text += statistics_line("  " + shape, ratios);
  for (const auto& [mode, ratios] : modes) text += statistics_line("  failed in " + mode, ratios);
  return text + statistics_line("displacement at the peak", displacements);
}

/// Sliding counts as shear.
std::string mode_statistics(const std::vector<Test>& tests) {
  std::size_t known = 0;
  std::size_t right = 0;
  for (const Test& test : tests) {
    const std::string& mode = test.measured_mode;
    if (mode != "flexure" && mode != "shear" && mode != "sliding") continue;
    ++known;
    if ((mode == "flexure") == (test.predicted_mode == "flexure")) ++right;
  }
  if (known == 0) return "";
  return fmt::format(
      "The mode is right for {} of the {} that failed in flexure or shear ({:.1f} %).\n", right,
      counted(known, "wall"), 100.0 * static_cast<double>(right) / static_cast<double>(known));
}

std::string far_off(const std::vector<Test>& tests) {
  constexpr int most_named = 10;
  std::string names;
  int count = 0;
  for (const Test& test : tests) {
    const double ratio = test.measured / test.predicted;
    if ((ratio >= 0.5 && ratio <= 2) || ++count > most_named) continue;
    names += fmt::format("{}{} ({:.2f})", count > 1 ? ", " : "", printable(test.id), ratio);
  }
  if (count > most_named) names += fmt::format(" and {} more", count - most_named);
  return count == 0 ? "" : fmt::format("Outside 0.5 to 2: {}.\n", names);
}

/// As stresses, so that walls of every size share the axes.
std::string plot(const std::vector<Test>& tests) {
  std::map<std::string, report::Line> shapes;
  double largest = 0;
  for (const Test& test : tests) {
    report::Line& line = shapes[test.shape];
    line.x.push_back(test.predicted / test.web_area);
    line.y.push_back(test.measured / test.web_area);
    largest = std::max({largest, line.x.back(), line.y.back()});
  }
  report::Chart chart{.x_label = "Predicted peak / (length × thickness) (MPa)",
                      .y_label = "Measured (MPa)",
                      .same_scales = true};
  for (const auto& [shape, line] : shapes) {
    chart.lines.push_back({shape, line.x, line.y, report::Stroke::points});
  }
  chart.lines.push_back(
      {"", {0, largest}, {0, largest}, report::Stroke::thin, report::colour::ink});
  return "<!-- Written by bracewall batch. -->\n" + report::chart_svg(chart);
}

}  // namespace

bool has_measurements(const DataTable& walls) {
  const std::optional<std::size_t> column = walls.find("peak_shear_N");
  return column && walls.columns[*column].numbers > 0;
}

std::optional<Accuracy> accuracy(const DataTable& walls, const std::string& results) {
  if (std::ranges::count(results, '\n') < 2) return std::nullopt;
  const DataTable table =
      parse_table(results, "the results", {.decimal = "point", .is_list = true});
  const std::vector<Test> tests = tests_of(walls, table);
  if (tests.empty()) return std::nullopt;
  std::string text = group_statistics(tests) + mode_statistics(tests) + far_off(tests);
  if (const std::size_t left = table.rows.size() - tests.size(); left > 0) {
    text += fmt::format("Left out, with no measured or no predicted peak: {}.\n",
                        counted(left, "wall"));
  }
  return Accuracy{text, plot(tests)};
}

}  // namespace bracewall
