#include "tools/compare/record.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

#include "models/input/field.h"
#include "models/input/text.h"
#include "tools/compare/noise.h"
#include "tools/compare/record_columns.h"

namespace bracewall {
namespace {

using Values = std::vector<double>;

// Shares of a series' extent.
constexpr double at_rest = 0.05;
constexpr double far_from_rest = 0.1;

void scale(Values& series, double factor) {
  for (double& value : series) value *= factor;
}

[[noreturn]] void refuse_with_questions(const DataTable& table, const RecordColumns& columns) {
  std::string problem;
  for (const std::string& question : columns.questions)
    problem += (problem.empty() ? "" : "\n  and ") + question;
  for (const std::string& note : table.notes) problem += "\n  note: " + note;
  throw InputError({table.file}, problem);
}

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

/// `series` holds displacement, load and then the gauges.
void drop_unusable_rows(std::vector<Values>& series, const DataTable& table,
                        const std::vector<std::size_t>& columns, std::vector<std::string>& notes) {
  const std::size_t all = table.rows.size();
  std::vector<int> lines(all);
  std::ranges::transform(table.rows, lines.begin(), &DataTable::Row::line);
  const auto drop_incomplete = [&] {
    std::size_t kept = 0;
    for (std::size_t row = 0; row < lines.size(); ++row) {
      if (std::isnan(series[0][row]) || std::isnan(series[1][row])) continue;
      for (Values& values : series) values[kept] = values[row];
      lines[kept++] = lines[row];
    }
    for (Values& values : series) values.resize(kept);
    lines.resize(kept);
  };
  drop_incomplete();
  if (lines.size() < all)
    notes.push_back(fmt::format("skipped {} with no displacement or no load",
                                counted(all - lines.size(), "row")));
  for (std::size_t i = 0; i < series.size(); ++i) {
    const std::vector<std::size_t> spikes = spike_rows(series[i]);
    if (spikes.empty()) continue;
    notes.push_back(fmt::format("skipped {} in {}, starting at line {}",
                                counted(spikes.size(), "lone spike"), table.label(columns[i]),
                                lines[spikes[0]]));
    for (const std::size_t row : spikes) series[i][row] = NAN;
  }
  drop_incomplete();
}

/// An envelope is often listed from one loaded end to the other, and not in the order of loading.
/// Its rows are put in order from the origin outwards, the positive side first.
void order_listed_envelope(std::vector<Values>& series, std::vector<std::string>& notes) {
  const Values& x = series[0];
  if (x.size() < 2 || std::abs(x[0]) <= far_from_rest * extent(x)) return;
  if (std::abs(series[1][0]) < at_rest * extent(series[1])) return;  // at rest, with an offset
  if (x[0] < 0 ? !std::ranges::is_sorted(x) : !std::ranges::is_sorted(x, std::greater())) return;
  std::vector<std::size_t> order(x.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::size_t row) {
    const bool is_past_origin = x[row] * x[0] < 0;
    return std::tuple(x[row] < 0, std::abs(x[row]), is_past_origin ? row : x.size() - row);
  });
  for (Values& values : series) {
    const Values listed = values;
    for (std::size_t row = 0; row < order.size(); ++row) values[row] = listed[order[row]];
  }
  notes.emplace_back(
      "the rows are sorted by displacement, so they are read as an envelope, outwards from zero");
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

/// A structure that starts at rest cannot give out more work than it has taken in.
void note_backward_loops(TestRecord& record) {
  const Values& x = record.readings.displacement;
  const Values& y = record.readings.load;
  double work = 0;
  for (std::size_t row = 1; row < x.size(); ++row)
    work += (y[row] + y[row - 1]) / 2 * (x[row] - x[row - 1]);
  constexpr double beyond_noise = 0.2;
  if (work < -beyond_noise * extent(x) * extent(y)) {
    record.notes.emplace_back(
        "the loops run backwards, so energies and envelopes are wrong; check that the earliest row "
        "comes first");
  }
}

void make_push_positive(TestRecord& record, const std::string& push) {
  Curve& readings = record.readings;
  const int direction = push.empty() ? first_direction(readings) : push == "positive" ? 1 : -1;
  record.has_model_signs = !push.empty();
  if (direction < 0) {
    scale(readings.displacement, -1);
    for (GaugeSeries& gauge : readings.gauges) scale(gauge.slip, -1);
  }
  // A wall resists: on the whole, its load has the sign of its displacement.
  const bool load_opposes = std::inner_product(readings.load.begin(), readings.load.end(),
                                               readings.displacement.begin(), 0.0) < 0;
  if (load_opposes) scale(readings.load, -1);
  if (direction < 0 || load_opposes) {
    record.notes.push_back(
        fmt::format("the push is recorded as negative {}, so the sign is reversed",
                    direction > 0  ? "load"
                    : load_opposes ? "displacement and load"
                                   : "displacement"));
  }
}

void check_readings(TestRecord& record, const DataTable& table, const RecordColumns& columns,
                    const RecordOptions& options) {
  const Curve& readings = record.readings;
  if (readings.load.size() < 2)
    throw InputError({table.file}, "fewer than two rows hold both a displacement and a load");
  for (const bool is_load : {false, true}) {
    const double largest = extent(is_load ? readings.load : readings.displacement);
    if (largest > 1e-12 && largest < 1e15) continue;
    throw InputError({table.file}, fmt::format("the largest {} is {:g}, which no test gives",
                                               is_load ? "load" : "displacement", largest));
  }
  constexpr double largest_drift = 0.3;
  if (record.is_drift && extent(readings.displacement) > largest_drift) {
    throw InputError(
        {table.file},
        fmt::format(
            "{} reaches a drift of {:.3g} %, which no wall does; give its true unit with {}",
            table.label(columns.displacement->index), 100 * extent(readings.displacement),
            options.table.spelt("displacement-unit", "UNIT")));
  }
  const double start = std::abs(readings.displacement[0]) / extent(readings.displacement);
  if (start > far_from_rest && std::abs(readings.load[0]) < at_rest * extent(readings.load)) {
    record.notes.push_back(
        fmt::format("the record starts unloaded at {:.0f} % of its largest displacement; this "
                    "offset is not removed",
                    100 * start));
  }
  const auto pages =
      std::ranges::count(table.sections, TableSection::After::same_header, &TableSection::after);
  if (pages > 0) {
    record.notes.push_back(
        fmt::format("the header is repeated {}, and all rows are read as one test; {} reads a part",
                    counted(pages, "time"), options.table.spelt("lines", "FIRST-LAST")));
  }
}

}  // namespace

RecordOptions read_record_options(const Field& map) {
  RecordOptions options;
  options.table = {.encoding = map["encoding"].text(""),
                   .decimal = map["decimal"].word({"point", "comma"}, ""),
                   .sheet = map["sheet"].text(""),
                   .lines = map["lines"].text(""),
                   .as_keys = true};
  options.displacement = map["displacement"].text("");
  options.displacement_unit = map["displacement_unit"].text("");
  options.load = map["load"].text("");
  options.load_unit = map["load_unit"].text("");
  for (const Field& gauge : map["gauges"].named_items())
    options.gauges.push_back(gauge.name() + '=' + gauge.text());
  options.gauge_unit = map["gauge_unit"].text("");
  options.push = map["push"].word({"positive", "negative"}, "");
  return options;
}

Curve TestRecord::curve(double drift_height) const {
  Curve converted = readings;
  if (is_drift) scale(converted.displacement, drift_height);
  return converted;
}

TestRecord read_record(const std::filesystem::path& path, const RecordOptions& options) {
  return make_record(read_table(path, options.table), options);
}

TestRecord make_record(const DataTable& table, const RecordOptions& options) {
  if (!options.push.empty() && options.push != "positive" && options.push != "negative") {
    throw InputError({table.file, 0, "push"}, options.push, "positive or negative");
  }
  const RecordColumns columns = choose_columns(table, options);
  if (!columns.displacement || !columns.load || !columns.questions.empty()) {
    refuse_with_questions(table, columns);
  }
  std::vector<ChosenColumn> chosen = {*columns.displacement, *columns.load};
  for (const GaugeColumn& gauge : columns.gauges) chosen.push_back(gauge.column);
  std::vector<std::size_t> indices(chosen.size());
  std::ranges::transform(chosen, indices.begin(), &ChosenColumn::index);
  std::vector<Values> series = table.numbers(indices);
  const auto described = [&](const ChosenColumn& column) {
    return fmt::format("{} [{}]", table.label(column.index), printable(column.unit));
  };
  TestRecord record{.file = table.file,
                    .displacement_column = described(chosen[0]),
                    .load_column = described(chosen[1]),
                    .is_drift = columns.is_drift,
                    .notes = table.notes};
  record.notes.insert(record.notes.end(), columns.notes.begin(), columns.notes.end());
  for (std::size_t i = 0; i < series.size(); ++i) {
    blank_fault_codes(series[i], table.label(indices[i]), record.notes);
    scale(series[i], chosen[i].factor);
  }
  refuse_stacked_tests(table, series[0], options);
  for (const std::size_t column : indices) refuse_garbled_cells(table, column);
  drop_unusable_rows(series, table, indices, record.notes);
  order_listed_envelope(series, record.notes);
  record.readings = as_curve(std::move(series), columns.gauges);
  check_readings(record, table, columns, options);
  make_push_positive(record, options.push);
  note_backward_loops(record);
  return record;
}

}  // namespace bracewall
