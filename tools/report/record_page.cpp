#include "tools/report/record_page.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/input/text/text.h"
#include "tools/common/wording.h"
#include "tools/compare/cycles.h"
#include "tools/compare/envelope.h"
#include "tools/compare/sides.h"
#include "tools/report/chart.h"
#include "tools/report/page.h"
#include "tools/report/subject.h"

namespace bracewall::report {
namespace {

using Values = std::vector<double>;

constexpr double to_kilonewtons = 1e-3;
constexpr std::size_t most_listed = 200;  // reversals, holds or gauges

/// One quantity of the record, wherever it is held, in the unit in which it is drawn.
struct Quantity {
  std::string label;
  const Values& readings;
  const Values& path;
  double factor = 1;
  double TestRecord::StrayRow::*stray = nullptr;
};

/// The rows to draw of a long record: the lowest and the highest of each run.
std::vector<std::size_t> telling_rows(const Values& values, std::size_t first, std::size_t end) {
  constexpr std::size_t most_runs = 20'000;
  const std::size_t run = 1 + values.size() / most_runs;
  std::vector<std::size_t> rows;
  for (std::size_t row = first; row < end; row += run) {
    const auto [low, high] =
        std::minmax_element(values.begin() + row, values.begin() + std::min(end, row + run));
    rows.push_back(std::min(low, high) - values.begin());
    if (low != high) rows.push_back(std::max(low, high) - values.begin());
  }
  return rows;
}

/// `y` against `x`, or against the line of the file if there is no `x`.
Chart record_chart(const TestRecord& record, const Quantity* x, const Quantity& y) {
  const LoadingPath& path = record.path;
  const auto add_rows = [&](Line& line, std::size_t first, std::size_t end) {
    for (const std::size_t row : telling_rows(y.readings, first, end)) {
      line.x.push_back(x != nullptr ? x->factor * x->readings[row] : record.lines[row]);
      line.y.push_back(y.factor * y.readings[row]);
    }
  };
  const auto add_point = [&](Line& line, std::size_t i) {
    line.x.push_back(x != nullptr ? x->factor * x->path[i] : record.lines[path.rows[i]]);
    line.y.push_back(y.factor * y.path[i]);
  };
  Line readings{"Readings", {}, {}, Stroke::specks, colour::grey};
  Line held{"Holds", {}, {}, Stroke::specks, colour::orange};
  Line way{"Loading path", {}, {}, Stroke::thin, colour::blue};
  Line reversals{"Reversals", {}, {}, Stroke::points, colour::green};
  Line strays{"Dropped rows", {}, {}, Stroke::points, colour::purple};
  add_rows(readings, 0, record.lines.size());
  for (const Hold& hold : path.holds) add_rows(held, hold.first, hold.end);
  if (!record.is_listed_envelope) {
    auto hold = path.holds.begin();
    for (std::size_t i = 0; i < path.rows.size(); i += 1 + path.rows.size() / 100'000) {
      // Line by line, the path has a gap at each hold.
      for (; x == nullptr && hold != path.holds.end() && hold->first < path.rows[i]; ++hold) {
        way.x.push_back(NAN);
        way.y.push_back(NAN);
      }
      add_point(way, i);
    }
    for (std::size_t leg = 0; leg + 1 < path.legs.size(); ++leg)
      add_point(reversals, path.legs[leg].last());
  }
  for (const TestRecord::StrayRow& stray : record.stray_rows) {
    if (y.stray == nullptr) break;
    strays.x.push_back(x != nullptr ? x->factor * stray.*x->stray : stray.line);
    strays.y.push_back(y.factor * stray.*y.stray);
  }
  Chart chart{x != nullptr ? x->label : "Line of the file",
              y.label,
              {readings, held, way, reversals, strays}};
  std::erase_if(chart.lines, [](const Line& line) { return line.x.empty(); });
  return chart;
}

std::string lines_of(const TestRecord& record, std::size_t first, std::size_t last) {
  return fmt::format("{} to {}", record.lines[first], record.lines[last]);
}

std::string reversal_table(const TestRecord& record, const Quantity& x) {
  const LoadingPath& path = record.path;
  if (record.is_listed_envelope || path.legs.size() < 2) return "";
  Rows rows;
  for (std::size_t leg = 0; leg + 1 < path.legs.size() && leg < most_listed; ++leg) {
    const std::size_t i = path.legs[leg].last();
    rows.push_back({std::to_string(record.lines[path.rows[i]]), rounded(x.factor * x.path[i]),
                    rounded(to_kilonewtons * path.smooth_load[i])});
  }
  return folded(rows.size() + 1 < path.legs.size() ? "The first reversals" : "The reversals",
                table({"Line", x.label, "Load (kN)"}, rows));
}

std::string hold_table(const TestRecord& record, const Quantity& x) {
  const std::vector<Hold>& holds = record.path.holds;
  if (holds.empty()) return "";
  const Values& load = record.readings.load;
  Rows rows;
  for (std::size_t i = 0; i < std::min(holds.size(), most_listed); ++i) {
    const auto [first, end] = holds[i];
    rows.push_back({lines_of(record, first, end - 1), rounded(x.factor * x.readings[first - 1]),
                    rounded(to_kilonewtons * load[first - 1]),
                    rounded(to_kilonewtons * load[end - 1])});
  }
  return folded(rows.size() < holds.size() ? "The first holds" : "The holds",
                table({"Lines", x.label, "Load on arrival (kN)", "Load at the end (kN)"}, rows));
}

/// Draws the envelopes and their peaks, and returns the peaks as figures.
std::vector<KeyFigure> add_envelopes(const TestRecord& record, const Quantity& x, Chart& chart) {
  std::vector<KeyFigure> figures;
  for (const int side : {1, -1}) {
    if (!goes_towards(record.path, side)) continue;
    const Curve outline = envelope(record.path, side);
    const EnvelopeMeasures measures = measure_envelope(outline);
    const double at = side * x.factor * measures.displacement_at_peak;
    const double peak = side * to_kilonewtons * measures.peak_load;
    chart.lines.push_back(
        {figures.empty() ? "Envelope" : "", scaled(outline.displacement, side * x.factor),
         scaled(outline.load, side * to_kilonewtons), Stroke::dashed, colour::vermilion});
    figures.push_back({side > 0 ? "Positive peak" : "Negative peak", rounded(peak) + " kN",
                       fmt::format("at {} {}", rounded(at, 3), record.is_drift ? "%" : "mm")});
    chart.markers.push_back({"P", figures.back().label + ", " + figures.back().value, at, peak});
  }
  return figures;
}

}  // namespace

std::string record_page(const TestRecord& record) {
  const Curve& readings = record.readings;
  const LoadingPath& path = record.path;
  const Quantity displacement{record.is_drift ? "Drift (%)" : "Displacement (mm)",
                              readings.displacement, path.points.displacement,
                              record.is_drift ? 100.0 : 1.0, &TestRecord::StrayRow::displacement};
  const Quantity load{"Load (kN)", readings.load, path.smooth_load, to_kilonewtons,
                      &TestRecord::StrayRow::load};
  Chart loops = record_chart(record, &displacement, load);
  std::vector<KeyFigure> figures = add_envelopes(record, displacement, loops);
  if (!record.is_listed_envelope) {
    figures.push_back({"Complete cycles", std::to_string(cycles(path).size()),
                       counted(path.legs.size() - 1, "reversal")});
  }
  figures.push_back(
      {"Usable rows", std::to_string(record.lines.size()), counted(path.holds.size(), "hold")});

  std::string html = key_figures(figures);
  for (const std::string& note : record.notes) html += warning("Note: " + note);
  if (!record.peak_note.empty()) html += paragraph("Note: " + record.peak_note);
  std::string charts = figure("Load and displacement", chart_svg(loops),
                              fmt::format("This is {} against {}. P marks a peak.",
                                          record.load_column, record.displacement_column));
  const auto add_series = [&](const std::string& title, const Quantity& quantity) {
    charts += figure(title + ", line by line", chart_svg(record_chart(record, nullptr, quantity)));
  };
  add_series("Displacement", displacement);
  add_series("Load", load);
  for (std::size_t i = 0; i < std::min(readings.gauges.size(), most_listed); ++i) {
    const GaugeSeries& read = readings.gauges[i];
    const GaugeSeries& used = path.points.gauges[i];
    const std::string at = read.name.empty() ? "" : " at " + read.name;
    if (!read.slip.empty()) add_series("Slip" + at, {"Slip (mm)", read.slip, used.slip});
    if (!read.opening.empty())
      add_series("Opening" + at, {"Opening (mm)", read.opening, used.opening});
  }
  html += side_by_side(charts) + reversal_table(record, displacement) +
          hold_table(record, displacement);
  return page(Output::record_page, std::filesystem::path(record.file).filename().string(),
              "How the record is read by bracewall", html);
}

}  // namespace bracewall::report
