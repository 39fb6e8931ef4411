#include "tools/compare/record.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/input/text/text.h"
#include "models/input/yaml/field.h"
#include "solver/results/result.h"
#include "tools/compare/record_rows.h"
#include "tools/compare/sides.h"
#include "tools/compare/zeros.h"

namespace bracewall {
namespace {

[[noreturn]] void refuse_with_questions(const DataTable& table, const RecordColumns& columns) {
  std::string problem;
  for (const std::string& question : columns.questions)
    problem += (problem.empty() ? "" : "\n  and ") + question;
  for (const std::string& note : table.notes) problem += "\n  note: " + note;
  throw InputError({table.file}, problem);
}

void check_readings(TestRecord& record, const DataTable& table, const RecordColumns& columns,
                    const RecordOptions& options) {
  const Curve& readings = record.readings;
  if (readings.load.size() < (columns.load ? 2 : 1))
    throw InputError({table.file}, "fewer than two rows hold both a displacement and a load");
  for (const bool is_load : {false, true}) {
    const double largest = extent(is_load ? readings.load : readings.displacement);
    if (largest > 1e-12 && largest < 1e15) continue;
    throw InputError({table.file}, fmt::format("the largest {} is {:g}, which no test gives",
                                               is_load ? "load" : "displacement", largest));
  }
  constexpr double largest_drift = 0.3;
  if (record.is_drift && size_of(readings.displacement) > largest_drift) {
    throw InputError(
        {table.file},
        fmt::format(
            "{} reaches a drift of {:.3g} %, which no wall does; give its true unit with {}",
            table.label(columns.displacement->index), 100 * extent(readings.displacement),
            options.table.spelt("displacement-unit", "UNIT")));
  }
  const auto pages =
      std::ranges::count(table.sections, TableSection::After::same_header, &TableSection::after);
  if (pages > 0) {
    record.notes.push_back(
        fmt::format("the header is repeated {}, and all rows are read as one test; {} reads a part",
                    counted(pages, "time"), options.table.spelt("lines", "FIRST-LAST")));
  }
}

/// A wall resists: where it is pushed further than before, its load has the sign of the push.
void give_load_its_sign(TestRecord& record) {
  Offsets& offsets = record.offsets;
  double resistance = 0;
  double lowest = 0;
  double highest = 0;
  for (std::size_t row = 0; row < record.lines.size(); ++row) {
    const double x = record.readings.displacement[row] - offsets.displacement;
    const double new_ground = std::max({0.0, x - highest, lowest - x});
    resistance += x * new_ground * (record.readings.load[row] - offsets.load);
    lowest = std::min(lowest, x);
    highest = std::max(highest, x);
  }
  if (resistance >= 0) return;
  scale(record.readings.load, -1);
  offsets.load = -offsets.load;
  for (TestRecord::StrayRow& stray : record.stray_rows) stray.load = -stray.load;
  record.notes.emplace_back(
      "the load is recorded with the opposite sign to the displacement, so its sign is reversed");
}

void note_holds(TestRecord& record) {
  constexpr std::size_t worth_telling = 5;  // rows; a row that is only written twice is not
  const std::vector<double>& load = record.readings.load;
  const double visible_change = 0.01 * extent(load);
  std::size_t rows = 0;
  bool matters = false;
  for (const Hold& hold : record.path.holds) {
    rows += hold.end - hold.first;
    matters = matters || hold.end - hold.first >= worth_telling ||
              std::abs(load[hold.first] - load[hold.first - 1]) > visible_change;
  }
  if (!matters) return;
  record.notes.push_back(fmt::format(
      "the displacement stands still in {}, so {} left out, and the readings on arrival are used",
      counted(record.path.holds.size(), "place"),
      counted(rows, "row") + (rows == 1 ? " is" : " are")));
}

void note_smoothing(TestRecord& record) {
  constexpr double visible = 0.01;
  const double peak = extent(record.path.smooth_load);
  const double largest = extent(record.readings.load);
  if (largest <= (1 + visible) * peak) return;
  record.peak_note = fmt::format(
      "the load jitters, so its peak is taken from the smoothed curve: {:.4g} kN, where "
      "the largest single reading is {:.4g} kN",
      peak / 1000, largest / 1000);
}

/// A structure that starts at rest can never have given out more work than it has taken in.
void note_negative_work(TestRecord& record) {
  constexpr double beyond_noise = 0.05;  // of the largest displacement times the largest load
  const std::vector<double>& x = record.path.points.displacement;
  const std::vector<double>& y = record.path.points.load;
  const double least = -beyond_noise * size_of(x) * size_of(y);
  const double no_load = record.offsets.load;
  double work = std::abs((x[0] - record.offsets.displacement) * (y[0] - no_load)) / 2;
  for (std::size_t i = 1; i < x.size(); ++i) {
    work += ((y[i] + y[i - 1]) / 2 - no_load) * (x[i] - x[i - 1]);
    if (work >= least) continue;
    record.notes.push_back(fmt::format(
        "by line {} the wall has given out more work than it took in: the loops run backwards, so "
        "energies and envelopes are wrong; look for a stray row, and check that the earliest row "
        "comes first",
        record.lines[record.path.rows[i]]));
    return;
  }
}

int given_sign(const std::string& file, const std::string& push) {
  if (push.empty()) return 0;
  if (push != "positive" && push != "negative")
    throw InputError({file, 0, "push"}, push, "positive or negative");
  return push == "positive" ? 1 : -1;
}

/// Two results are set side by side at equal drifts, with their own signs.
TestRecord record_of_result(const std::filesystem::path& file, const RecordOptions& options) {
  const TableOptions& table = options.table;
  if (!(table.encoding + table.decimal + table.sheet + table.lines + options.displacement +
        options.displacement_unit + options.load + options.load_unit + options.gauge_unit +
        options.zero)
           .empty() ||
      !options.gauges.empty()) {
    throw InputError({file.string()},
                     "this is a result, so of the options on how to read a test only " +
                         table.spelt("push", "SIGN") + " applies");
  }
  const Trace trace = read_result(file, ResultParts::series).trace;
  const double height = drift_height(trace);
  TestRecord record{
      .file = file.string(),
      .readings = curve_of(trace),
      .displacement_column = height == 1 ? "displacement" : "drift",
      .load_column = "load",
      .is_drift = height != 1,
      .given_sign = options.push.empty() ? 1 : given_sign(file.string(), options.push),
      .status = trace.status,
      .result_height = height};
  scale(record.readings.displacement, 1 / height);
  record.path = exact_path(record.readings);
  return record;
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
  if (const Field zero = map["zero"]; zero.is_list()) {
    for (const Field& item : zero.items()) {
      options.zero +=
          (options.zero.empty() ? "" : ",") + item.word({"displacement", "load", "gauges"});
    }
  } else {
    options.zero = zero.text("");
  }
  return options;
}

int TestRecord::first_push() const {
  if (offsets.displacement == 0 && offsets.load == 0) return first_direction(path);
  LoadingPath zeroed{.points = {path.points.displacement},
                     .smooth_load = path.smooth_load,
                     .legs = path.legs,
                     .noise = path.noise,
                     .least_move = path.least_move};
  for (double& value : zeroed.points.displacement) value -= offsets.displacement;
  for (double& value : zeroed.smooth_load) value -= offsets.load;
  return first_direction(zeroed);
}

int TestRecord::sign_for(int direction) const {
  return given_sign != 0 ? given_sign : direction * first_push();
}

std::string TestRecord::mirror_note() const {
  if (given_sign != 0) return "the record is mirrored, since its push is given as negative";
  const bool is_positive = first_push() > 0;
  return fmt::format(
      "the record is mirrored, since its first push is to the {} side and the model's to the {}",
      is_positive ? "positive" : "negative", is_positive ? "negative" : "positive");
}

LoadingPath TestRecord::path_for(double drift_height, int sign) const {
  LoadingPath converted = path;
  if (is_drift) converted.scale_displacement(drift_height);
  if (sign < 0) converted.mirror();
  return converted;
}

TestRecord read_record(const std::filesystem::path& path, const RecordOptions& options) {
  if (looks_like_result(path)) return record_of_result(path, options);
  return make_record(read_table(path, options.table), options);
}

TestRecord make_record(DataTable table, const RecordOptions& options) {
  const int sign = given_sign(table.file, options.push);
  const RecordColumns columns = choose_columns(table, options);
  if (!columns.displacement || !columns.questions.empty()) refuse_with_questions(table, columns);
  const auto described = [&](const ChosenColumn& column) {
    return fmt::format("{} [{}]", table.label(column.index), printable(column.unit));
  };
  TestRecord record{.file = table.file,
                    .displacement_column = described(*columns.displacement),
                    .load_column = columns.load ? described(*columns.load) : "",
                    .is_drift = columns.is_drift,
                    .given_sign = sign,
                    .notes = table.notes,
                    .possible_gauges = columns.possible_gauges};
  record.notes.insert(record.notes.end(), columns.notes.begin(), columns.notes.end());
  read_rows(table, columns, options, record);
  check_readings(record, table, columns, options);
  { const DataTable spent = std::move(table); }  // its text is as large as all the rest

  settle_zeros(record, options);
  if (!columns.load) {
    record.path = protocol_path(record.readings.displacement);
    return record;
  }
  give_load_its_sign(record);
  record.path = measured_path(record.readings);
  note_holds(record);
  note_smoothing(record);
  if (!record.is_listed_envelope) note_negative_work(record);
  return record;
}

double drift_height(const Trace& trace) {
  for (std::size_t row = trace.drift.size(); row-- > 0;) {
    if (trace.drift[row] != 0 && extent(trace.load) > 0)
      return trace.displacement[row] / trace.drift[row];
  }
  throw InputError({}, "the result has no load-displacement curve to compare");
}

}  // namespace bracewall
