#include "tools/compare/record_rows.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/input/text/text.h"
#include "tools/compare/bad_readings.h"

namespace bracewall {
namespace {

using Values = std::vector<double>;

constexpr double at_rest = 0.05;  // of a series' extent

/// A cell such as "1O.5" was meant as a number, and to skip it could lose the peak.
void refuse_garbled_cells(const DataTable& table, std::size_t column) {
  const int line = table.columns[column].first_garbled_line;
  if (line == 0) return;
  const std::size_t row =
      std::ranges::lower_bound(table.rows, line, {}, &DataTable::Row::line) - table.rows.begin();
  throw InputError(
      table.place(row, column), table.cells(row)[column],
      fmt::format("a number like the others in the column, with a decimal {}; or a blank",
                  table.format.decimal == ',' ? "comma" : "point"));
}

/// `values` are still in the file's unit.
void blank_fault_codes(Values& values, const std::string& label, std::vector<std::string>& notes) {
  constexpr int most_codes = 2;  // one for each end of the range
  for (int found = 0; found < most_codes; ++found) {
    const std::optional<double> code = fault_code(values);
    if (!code) return;
    const auto is_code = [&](double value) { return std::abs(value) == *code; };
    notes.push_back(fmt::format("skipped {} of ±{:g} in {}, as a logger's mark for no reading",
                                counted(std::ranges::count_if(values, is_code), "cell"), *code,
                                label));
    std::ranges::replace_if(values, is_code, NAN);
  }
}

/// Refuses a file that holds one test below another. A logger's next page starts where the last
/// ended; another test starts again from rest.
void refuse_stacked_tests(const DataTable& table, const Values& displacement,
                          const RecordOptions& options) {
  if (table.sections.empty()) return;
  const auto step = [&](std::size_t row) {
    return std::abs(displacement[row] - displacement[row - 1]);
  };
  double largest_step = 0;
  auto next = table.sections.begin();
  for (std::size_t row = 1; row < displacement.size(); ++row) {
    while (next != table.sections.end() && next->first_row < row) ++next;
    if (next == table.sections.end() || next->first_row != row)
      largest_step = std::max(largest_step, step(row));
  }
  const double near_zero = at_rest * extent(displacement);
  for (const TableSection& section : table.sections) {
    if (section.first_row == 0) continue;
    const bool restarts =
        step(section.first_row) > std::max(2 * largest_step, near_zero) &&
        std::abs(displacement[section.first_row]) <= std::max(near_zero, largest_step);
    if (section.after != TableSection::After::other_header &&
        (!restarts || !options.table.lines.empty()))
      continue;
    throw InputError(
        {table.file, section.line},
        fmt::format("another table or test seems to start here; choose one with {} or {}",
                    options.table.spelt("lines", fmt::format("1-{}", section.line - 1)),
                    options.table.spelt("lines", fmt::format("{}-", section.line))));
  }
}

/// A gauge's slip and opening come from two columns, and become one GaugeSeries.
Curve as_curve(std::vector<Values> series, const std::vector<GaugeColumn>& gauge_columns) {
  Curve curve{std::move(series[0]), std::move(series[1])};
  for (std::size_t i = 0; i < gauge_columns.size(); ++i) {
    const GaugeName& name = gauge_columns[i].name;
    auto gauge = std::ranges::find(curve.gauges, name.gauge, &GaugeSeries::name);
    if (gauge == curve.gauges.end()) gauge = curve.gauges.insert(gauge, {name.gauge});
    (name.is_slip ? gauge->slip : gauge->opening) = std::move(series[i + 2]);
  }
  return curve;
}

/// Returns the number of rows that were dropped. `series` starts with displacement and load.
std::size_t drop_incomplete_rows(std::vector<Values>& series, std::vector<int>& lines) {
  const std::size_t all = lines.size();
  std::size_t kept = 0;
  for (std::size_t row = 0; row < all; ++row) {
    if (std::isnan(series[0][row]) || std::isnan(series[1][row])) continue;
    for (Values& values : series) values[kept] = values[row];
    lines[kept++] = lines[row];
  }
  for (Values& values : series) values.resize(kept);
  lines.resize(kept);
  return all - kept;
}

void drop_strays(std::vector<Values>& series, const std::vector<std::string>& labels,
                 TestRecord& record) {
  std::vector<std::size_t> strays;
  for (std::size_t i = 0; i < series.size(); ++i) {
    const std::vector<std::size_t> spikes = spike_rows(series[i]);
    if (spikes.empty()) continue;
    record.notes.push_back(fmt::format("skipped {} in {}, starting at line {}",
                                       counted(spikes.size(), "stray reading"), labels[i],
                                       record.lines[spikes[0]]));
    for (const std::size_t row : spikes) {
      if (i < 2)
        strays.push_back(row);
      else
        series[i][row] = NAN;
    }
  }
  const auto add_end = [&](std::size_t row) {
    strays.push_back(row);
    record.notes.push_back(
        fmt::format("skipped line {}, which lies far from the rows beside it", record.lines[row]));
  };
  if (starts_with_stray_row(series[0], series[1])) add_end(0);
  if (ends_with_stray_row(series[0], series[1])) add_end(record.lines.size() - 1);
  for (const std::size_t row : strays) {
    if (std::isnan(series[0][row])) continue;
    record.stray_rows.push_back({record.lines[row], series[0][row], series[1][row]});
    series[0][row] = NAN;
  }
  drop_incomplete_rows(series, record.lines);
}

/// An envelope is often listed from one far end, through zero or down to it. Returns the first row
/// that is not on the side of that end; 0 if the rows are in the order of loading.
std::size_t origin_of_listed_envelope(const Values& x, const Values& y) {
  constexpr double far = 0.1;                // of the extent
  constexpr double most_backtracking = 0.1;  // of the way from end to end
  if (x.size() < 2 || std::abs(x[0]) <= far * extent(x)) return 0;
  const double way = x[0] < 0 ? 1 : -1;
  double backtracking = 0;
  for (std::size_t row = 1; row < x.size(); ++row)
    backtracking += std::max(0.0, way * (x[row - 1] - x[row]));
  if (backtracking >= most_backtracking * way * (x.back() - x[0])) return 0;

  // A push by an instrument with an offset goes the same way, but its load does not return to zero.
  const auto origin = std::ranges::find_if(x, [&](double at) { return way * at >= 0; }) - x.begin();
  const Values before(y.begin(), y.begin() + origin);
  double area_before = 0;
  double area_after = 0;
  for (std::size_t row = 0; row < x.size(); ++row) {
    const double span = std::abs(x[std::min(row + 1, x.size() - 1)] - x[row - (row > 0 ? 1 : 0)]);
    (way * x[row] < 0 ? area_before : area_after) += span * y[row];
  }
  const bool changes_sign = area_before * area_after < 0;
  const std::size_t nearest = std::min<std::size_t>(origin, x.size() - 1);
  const bool comes_off =
      std::abs(x[nearest]) < 0.25 * extent(x) && std::abs(y[nearest]) < 0.7 * extent(before);
  return changes_sign || comes_off ? origin : 0;
}

/// Puts the rows of a listed envelope in order from the origin outwards, the positive side first.
void order_listed_envelope(std::vector<Values>& series, TestRecord& record) {
  const auto origin = static_cast<std::ptrdiff_t>(origin_of_listed_envelope(series[0], series[1]));
  if (origin == 0) return;
  const bool starts_negative = series[0][0] < 0;
  const bool lists_zero = origin < std::ssize(record.lines) && series[0][origin] == 0;
  const auto reorder = [&](auto& values) {
    const auto far_side = values.begin() + origin + (lists_zero && !starts_negative ? 1 : 0);
    std::reverse(values.begin(), far_side);
    if (starts_negative) std::rotate(values.begin(), far_side, values.end());
  };
  for (Values& values : series) reorder(values);
  reorder(record.lines);
  record.is_listed_envelope = true;
  record.notes.emplace_back(
      "the rows are sorted by displacement, so they are read as an envelope, outwards from zero");
}

}  // namespace

void read_rows(const DataTable& table, const RecordColumns& columns, const RecordOptions& options,
               TestRecord& record) {
  const bool is_protocol = !columns.load;
  std::vector<ChosenColumn> chosen = {*columns.displacement,
                                      columns.load.value_or(*columns.displacement)};
  const std::vector<GaugeColumn> gauges = is_protocol ? std::vector<GaugeColumn>() : columns.gauges;
  for (const GaugeColumn& gauge : gauges) chosen.push_back(gauge.column);
  std::vector<std::size_t> indices(chosen.size());
  std::ranges::transform(chosen, indices.begin(), &ChosenColumn::index);
  std::vector<Values> series = table.numbers(indices);
  std::vector<std::string> labels;
  for (std::size_t i = 0; i < series.size(); ++i) {
    labels.push_back(table.label(indices[i]));
    if (is_protocol && i == 1) {
      series[1] = series[0];
      continue;
    }
    blank_fault_codes(series[i], labels[i], record.notes);
    scale(series[i], chosen[i].factor);
  }
  refuse_stacked_tests(table, series[0], options);
  for (const std::size_t column : indices) refuse_garbled_cells(table, column);

  record.lines.resize(table.rows.size());
  std::ranges::transform(table.rows, record.lines.begin(), &DataTable::Row::line);
  if (const std::size_t dropped = drop_incomplete_rows(series, record.lines); dropped > 0) {
    record.notes.push_back(fmt::format("skipped {} with no displacement{}", counted(dropped, "row"),
                                       is_protocol ? "" : " or no load"));
  }
  // In a protocol, a target that stands far from the others is meant.
  if (!is_protocol) {
    drop_strays(series, labels, record);
    // Only a record in the order of loading starts at rest, so to ask for zeros says that it is
    // one.
    if (options.zero.empty() || options.zero == "none") order_listed_envelope(series, record);
  }
  record.readings = as_curve(std::move(series), gauges);
}

}  // namespace bracewall
