#include "tools/compare/summaries.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/input/text/text.h"
#include "tools/compare/sides.h"

namespace bracewall {
namespace {

using Grid = std::vector<std::vector<std::string>>;

/// The places that text takes on a terminal, where East Asian letters take two.
std::size_t shown_width(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) width += take_character(text) >= 0x2E80 ? 2 : 1;
  return width;
}

/// The first `text_columns` stand to the left, and the others to the right.
std::string aligned(const Grid& grid, std::size_t text_columns) {
  std::vector<std::size_t> widths(grid[0].size());
  for (const auto& row : grid) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], shown_width(row[i]));
  }
  std::string text;
  for (const auto& row : grid) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - shown_width(row[i]), ' ');
      text += "  " + (i < text_columns ? row[i] + padding : padding + row[i]);
    }
    text.erase(text.find_last_not_of(' ') + 1) += '\n';
  }
  return text;
}

std::string figure(double value) {
  return std::abs(value) >= 1000 ? fmt::format("{:.0f}", value)
                                 : fmt::format("{:.4g}", value + 0.0);
}

/// Shows displacements as drifts, unless the model has no height.
struct Axis {
  bool is_drift;
  double height;
  [[nodiscard]] std::string name() const { return is_drift ? "drift" : "displacement"; }
  [[nodiscard]] std::string unit() const { return is_drift ? " (%)" : " (mm)"; }
  [[nodiscard]] double operator()(double displacement) const {
    return is_drift ? 100 * displacement / height : displacement;
  }
};

std::string side_summary(const Comparison& comparison, const SideComparison& side, Axis axis) {
  Grid grid = {{side.direction > 0 ? "Positive side" : "Negative side", comparison.test_name,
                comparison.model_name + (side.is_mirrored ? ", mirrored" : ""), "ratio"}};
  const auto add = [&](const std::string& name, std::optional<double> test,
                       std::optional<double> model, double scale) {
    const auto shown = [&](std::optional<double> value) {
      return value ? figure(*value * scale) : "not reached";
    };
    grid.push_back({name, shown(test), shown(model),
                    test && model ? fmt::format("{:.3f}", *test / *model) : ""});
  };
  const EnvelopeMeasures& test = side.measured_measures;
  const EnvelopeMeasures& model = side.computed_measures;
  add("peak load (kN)", test.peak_load, model.peak_load, 1e-3);
  add(axis.name() + " at peak" + axis.unit(), test.displacement_at_peak, model.displacement_at_peak,
      axis(1));
  add("initial stiffness (kN/mm)", test.initial_stiffness, model.initial_stiffness, 1e-3);
  add(axis.name() + " at 80 % of peak" + axis.unit(), test.displacement_at_80_percent,
      model.displacement_at_80_percent, axis(1));
  if (!side.has_both_peaks_within()) {
    for (std::size_t row = 1; row < grid.size(); ++row) grid[row].back().clear();
    add("peak in the common range (kN)", side.measured_within.peak_load,
        side.computed_within.peak_load, 1e-3);
    add("stiffness in that range (kN/mm)", side.measured_within.initial_stiffness,
        side.computed_within.initial_stiffness, 1e-3);
  }
  return '\n' + aligned(grid, 1);
}

std::string cycles_summary(const Comparison& comparison, Axis axis) {
  constexpr std::size_t most_shown = 60;
  const std::size_t count =
      std::max(comparison.measured_cycles.size(), comparison.computed_cycles.size());
  if (count == 0) return "";
  Grid grid = {{"Cycle"}};
  grid.resize(1 + std::min(count, most_shown));
  for (std::size_t i = 1; i < grid.size(); ++i) grid[i] = {std::to_string(i)};
  for (const auto& [name, cycles] :
       {std::pair{comparison.test_name + ' ', &comparison.measured_cycles},
        {comparison.model_name + ' ', &comparison.computed_cycles}}) {
    if (cycles->empty()) continue;
    grid[0].insert(grid[0].end(), {name + axis.name() + axis.unit(), "energy (kN mm)"});
    for (std::size_t i = 1; i < grid.size(); ++i) {
      grid[i].resize(grid[0].size());
      if (i > cycles->size()) continue;
      const Cycle& cycle = (*cycles)[i - 1];
      grid[i].end()[-2] = fmt::format("{:.3g} to {:.3g}", axis(cycle.min_displacement) + 0.0,
                                      axis(cycle.max_displacement) + 0.0);
      grid[i].back() = figure(cycle.energy / 1000);
    }
  }
  return '\n' + aligned(grid, 1) +
         (count > most_shown ? fmt::format("  --json lists all {} cycles.\n", count) : "");
}

std::string gauge_summary(const Comparison& comparison, const GaugeComparison& gauge, Axis axis) {
  constexpr std::size_t shown = 8;
  Grid grid = {{axis.name() + axis.unit()},
               {comparison.test_name + " (mm)"},
               {comparison.model_name + " (mm)"}};
  const std::size_t count = std::min(shown, gauge.displacement.size());
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t at = count == 1 ? 0 : i * (gauge.displacement.size() - 1) / (count - 1);
    grid[0].push_back(fmt::format("{:.3f}", axis(gauge.displacement[at])));
    grid[1].push_back(fmt::format("{:.3f}", gauge.measured[at]));
    grid[2].push_back(fmt::format("{:.3f}", gauge.computed[at]));
  }
  return fmt::format("\n  Gauge {}, {}: RMS error {:.3f} mm\n{}", printable(gauge.name),
                     gauge.quantity, gauge.error, aligned(grid, 1));
}

}  // namespace

std::string delimiter_name(char delimiter) {
  switch (delimiter) {
    case '\t':
      return "tab";
    case ';':
      return "semicolon";
    case '|':
      return "bar";
    case ' ':
      return "spaces";
    default:
      return "comma";
  }
}

std::string column_use(const RecordColumns& columns, std::size_t column) {
  if (columns.load && columns.load->index == column) return "load";
  if (columns.displacement && columns.displacement->index == column)
    return columns.is_drift ? "drift" : "displacement";
  for (const auto& [name, chosen] : columns.gauges) {
    if (chosen.index == column)
      return (name.gauge.empty() ? "" : name.gauge + '.') + (name.is_slip ? "slip" : "opening");
  }
  return "";
}

std::string table_summary(const DataTable& table, const RecordColumns& columns) {
  const std::string form = table.sheet.empty()
                               ? fmt::format("{}, separated by {}, decimal {}", table.encoding,
                                             delimiter_name(table.format.delimiter),
                                             table.format.decimal == ',' ? "comma" : "point")
                               : "sheet " + in_quotes(table.sheet);
  Grid grid = {{"", "name", "unit", "read as", "min", "max", "numbers", "skipped"}};
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const TableColumn& column = table.columns[i];
    const auto bound = [&](double value) {
      return column.is_numeric() ? fmt::format("{:.6g}", value) : "";
    };
    const std::string use = column_use(columns, i);
    grid.push_back({std::to_string(i + 1), printable(column.name, 40), printable(column.unit, 20),
                    use.empty() && column.texts > column.numbers ? "(text)" : printable(use, 40),
                    bound(column.min), bound(column.max), std::to_string(column.numbers),
                    std::to_string(column.missing + column.texts)});
  }
  return fmt::format("{}: {}\n{} on lines {} to {}\n\n{}", table.file, form,
                     counted(table.rows.size(), "row"), table.rows.front().line,
                     table.rows.back().line, aligned(grid, 4));
}

std::string record_summary(const TestRecord& record) {
  std::string text;
  const auto amount = [&](double value) {
    return record.is_drift ? figure(100 * value) + " %" : figure(value) + " mm";
  };
  const LoadingPath& path = record.path;
  const int push = record.sign_for(1);
  for (const int direction : {push, -push}) {
    const std::string name = fmt::format("{}{}", direction == push ? "Push" : "Pull",
                                         push > 0        ? ""
                                         : direction < 0 ? " (negative in the file)"
                                                         : " (positive in the file)");
    if (!goes_towards(path, direction)) {
      const double reach = reach_towards(path.points.displacement, direction);
      if (reach > path.least_move)
        text += fmt::format("{}: left out, as it only strays to {}\n", name, amount(reach));
      continue;
    }
    const EnvelopeMeasures side = measure_envelope(envelope(path, direction));
    text += fmt::format("{}: peak {} kN at {}; reaches {}\n", name, figure(side.peak_load / 1000),
                        amount(side.displacement_at_peak), amount(side.last_displacement));
  }
  const std::size_t count = record.is_listed_envelope ? 0 : cycles(path).size();
  return count == 0 ? text : text + counted(count, "cycle") + '\n';
}

std::string comparison_summary(const Comparison& comparison) {
  const Axis axis{comparison.has_drift(), comparison.drift_height};
  const auto peaks = [&](double measured, double computed) {
    return fmt::format("{} {} kN, {} {} kN", comparison.test_name, figure(measured / 1000),
                       comparison.model_name, figure(computed / 1000));
  };
  const std::string whole = peaks(comparison.measured_peak, comparison.computed_peak);
  const std::string within = peaks(comparison.measured_within, comparison.computed_within);
  std::string text = fmt::format(
      "Peak: {}{}, {} over {} {:.3f}\nEnvelope error: {:.1f} % of the {}'s peak (RMS)\n", whole,
      within == whole ? "" : "\nIn the range that both reach: " + within, comparison.test_name,
      comparison.model_name, comparison.peak_ratio, 100 * comparison.envelope_error,
      comparison.test_name);
  for (const SideComparison& side : comparison.sides) text += side_summary(comparison, side, axis);
  text += cycles_summary(comparison, axis);
  for (const GaugeComparison& gauge : comparison.gauges)
    text += gauge_summary(comparison, gauge, axis);
  return text;
}

}  // namespace bracewall
