#include "tools/calibrate/study.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/input/text/text.h"
#include "models/model/model.h"
#include "solver/analysis.h"
#include "tools/compare/comparison.h"

namespace bracewall::calibration {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t parameter_limit = 50;
constexpr std::size_t least_readings = 3;
constexpr int start_limit = 1000;
constexpr int default_starts = 4;

bool is_logarithmic(const Bounds& bounds) {
  constexpr double wide = 20;  // max over min
  return bounds.min > 0 && bounds.max >= wide * bounds.min;
}

PushOff read_push_off(const Field& field, const Structure& structure) {
  field.keys({"joint", "normal_force"});
  const std::vector<std::string> parts = joint_parts(structure);
  if (parts.empty()) field.refuse("the model has no joint to push");
  constexpr std::string_view ending = " joint";
  std::vector<std::string_view> names(parts.begin(), parts.end());
  for (std::string_view& name : names) {
    if (name.ends_with(ending)) name.remove_suffix(ending.size());
  }
  return {parts[field["joint"].choice_index(names)],
          field["normal_force"].quantity(Dimension::force, Range::not_negative())};
}

YamlTree read_test_model(const Field& entry, const fs::path& file) {
  std::vector<Override> changes;
  for (const Field& change : entry["set"].named_items()) {
    const Place place = change.place();
    changes.push_back(
        {change.name(), override_text(change), fmt::format("{}:{}", place.file, place.line)});
  }
  return YamlTree::load(file).with(changes);
}

TestRecord read_zeroed_record(const Field& entry, const fs::path& file) {
  TestRecord record = read_record(file, read_record_options(entry));
  if (!record.unasked_offsets.empty()) {
    entry["data"].refuse(record.unasked_offsets +
                         ". A fit would put an offset into the parameters; if these readings are "
                         "true, say `zero: none`");
  }
  return record;
}

/// The record's path in the model's signs, with only the gauges that the model has.
LoadingPath aligned_path(const Field& entry, const TestRecord& record, const Test& test,
                         const Structure& structure, Study& study) {
  const Trace trace = Stoppable(study.wants_to_stop).analyse(structure);
  if (trace.load.at(trace.peak_row()) == 0) {
    entry["model"].refuse("with its own values this model takes no load. " + trace.explanation);
  }
  Comparison comparison = compare(record, trace);
  const auto note = [&](const std::string& text) {
    study.notes.push_back(test.name + ": " + text);
  };
  std::ranges::for_each(record.notes, note);
  std::ranges::for_each(comparison.changes, note);
  if (!record.possible_gauges.empty() && !test.push_off && !trace.gauges.empty())
    note(record.possible_gauges);
  std::erase_if(comparison.test.points.gauges, [&](const GaugeSeries& gauge) {
    if (std::ranges::count(trace.gauges, gauge.name, &GaugeSeries::name) > 0) return false;
    note(fmt::format("the {} has no gauge {}, so its readings are not fitted{}",
                     test.push_off ? "joint alone" : "model", in_quotes(gauge.name),
                     test.push_off
                         ? ""
                         : "; add the gauge, or name the column with gauges: {NAME.slip: COLUMN}"));
    return true;
  });
  return std::move(comparison.test);
}

Test read_test(const Field& entry, const fs::path& study_file, Study& study) {
  std::vector<std::string_view> keys{"model", "data", "set", "follow", "push_off"};
  keys.insert(keys.end(), record_keys.begin(), record_keys.end());
  entry.keys(keys);
  const fs::path model_file = named_file(entry["model"], study_file);
  const fs::path data_file = named_file(entry["data"], study_file);
  study.inputs.insert(study.inputs.end(), {model_file, data_file});

  // A model that the test changes is no longer that file's wall.
  const fs::path namesake = entry["set"].given() ? data_file : model_file;
  Test test{entry["data"].text(), namesake.stem().string(), read_test_model(entry, model_file)};
  for (const Field& change : entry["set"].named_items()) {
    test.set_paths.push_back(test.model.full_path(plain_spelling(change.name())));
  }
  const Model model = read_model(test.model);
  for (const std::string& warning : model.warnings) {
    study.notes.push_back(entry["model"].text() + ": " + warning);
  }
  if (entry["push_off"].given()) test.push_off = read_push_off(entry["push_off"], model.structure);
  const Structure structure = test.structure_of(test.model);
  check_structure(structure);

  const TestRecord record = read_zeroed_record(entry, data_file);
  const LoadingPath path = aligned_path(entry, record, test, structure, study);
  const bool is_replayed = !record.is_listed_envelope && (test.push_off || is_cyclic(structure));
  if (entry["follow"].word({"history", "envelope"}, is_replayed ? "history" : "envelope") ==
      "history") {
    if (record.is_listed_envelope)
      entry["follow"].refuse("the rows are an envelope, and no history");
    test.histories = {whole_history(path)};
    if (path.ends_by_unloading())
      study.notes.push_back(test.name + ": the final unloading is not fitted");
  } else {
    test.histories = envelope_histories(path);
    if (path.legs.size() > 1 && !record.is_listed_envelope)
      study.notes.push_back(test.name + ": only the first loading to each displacement is fitted");
  }
  std::erase_if(test.histories, [](const History& history) {
    return history.channels.empty() || history.channels[0].readings.size() < least_readings ||
           history.channels[0].peak() == 0;
  });
  if (test.histories.empty()) {
    entry["data"].refuse(
        fmt::format("a fit needs at least {} readings of load and displacement "
                    "besides the zero",
                    least_readings));
  }
  return test;
}

void choose_start(Parameter& parameter, std::vector<std::string>& notes) {
  const auto [min, max] = parameter.bounds;
  if (std::isnan(parameter.start)) parameter.start = parameter.value_at(0.5);
  if (parameter.start >= min && parameter.start <= max) return;
  notes.push_back(
      fmt::format("{}: the model's own value, {:g}, lies outside the bounds, so the "
                  "search starts from the nearer one",
                  parameter.path, parameter.start));
  parameter.start = std::clamp(parameter.start, min, max);
}

void read_parameter(const Field& entry, Study& study) {
  if (!entry.is_map()) entry.refuse_value("the bounds, {min: A, max: B}");
  entry.keys({"min", "max"});
  std::optional<Parameter> parameter;
  std::string reason;
  std::string lacking;
  for (Test& test : study.tests) {
    const std::optional<NamedNumber> number = find_named_number(test.model, entry, reason);
    if (!number || number->adds_a_part) {
      if (number) reason = "this key belongs to a part that the model does not have";
      lacking += (lacking.empty() ? "" : ", ") + test.name;
      continue;
    }
    const NumericKey& key = number->key;
    if (std::ranges::count(test.keys, key.path, &Test::Key::path) > 0) {
      entry.refuse("this parameter is named twice");
    }
    if (std::ranges::count(test.set_paths, key.path) > 0) {
      entry.refuse("this is fitted, so the test of " + test.name + " cannot also set it");
    }
    if (!parameter) {
      parameter = {entry.name(), key.dimension, number->bounds, key.value};
    }
    if (key.dimension != parameter->dimension) {
      entry.refuse("this key measures different things in different models");
    }
    test.keys.push_back({study.parameters.size(), key.path});
  }
  if (!parameter) entry.refuse("this cannot be fitted: " + reason);
  if (!lacking.empty()) study.notes.push_back(entry.name() + " is not in the model of " + lacking);
  choose_start(*parameter, study.notes);
  study.parameters.push_back(*parameter);
}

/// Tests that share a model share its calibrated file; different models get different files.
void make_names_distinct(std::vector<Test>& tests) {
  for (auto test = tests.begin(); test != tests.end(); ++test) {
    const std::string stem = test->calibrated_name;
    const auto clashes = [&](const Test& other) {
      return lower_case(other.calibrated_name) == lower_case(test->calibrated_name) &&
             other.model.text() != test->model.text();
    };
    test->calibrated_name = stem + ".yaml";
    for (int number = 2; std::any_of(tests.begin(), test, clashes); ++number) {
      test->calibrated_name = fmt::format("{}-{}.yaml", stem, number);
    }
  }
}

}  // namespace

double Parameter::value_at(double position) const {
  const auto [min, max] = bounds;
  return std::clamp(
      is_logarithmic(bounds) ? min * std::pow(max / min, position) : std::lerp(min, max, position),
      min, max);
}

double Parameter::position_of(double value) const {
  const auto [min, max] = bounds;
  return is_logarithmic(bounds) ? std::log(value / min) / std::log(max / min)
                                : (value - min) / (max - min);
}

YamlTree Test::model_with(const std::vector<double>& values,
                          const std::vector<Parameter>& parameters) const {
  if (values.empty()) return model;
  std::vector<Override> changes;
  changes.reserve(keys.size());
  for (const auto& [index, path] : keys) {
    changes.push_back({path, written_value(values[index], parameters[index].dimension), "a trial"});
  }
  return model.with(changes);
}

Structure Test::structure_of(const YamlTree& tree) const {
  Structure structure = read_model(tree).structure;
  return push_off ? push_off_structure(structure, *push_off) : structure;
}

Study read_study(const YamlTree& tree, WantsToStop wants_to_stop) {
  const fs::path file = tree.name();
  const Field top = open_model(tree, {"study"}).keys({"name", "tests", "parameters", "starts"});
  Study study{.name = top["name"].text(file.stem().string()),
              .starts = top["starts"].integer(1, start_limit, default_starts),
              .inputs = {file},
              .wants_to_stop = std::move(wants_to_stop)};
  for (const Field& entry : top["tests"].items()) {
    study.tests.push_back(read_test(entry, file, study));
  }
  if (study.tests.empty()) top["tests"].refuse_value("a list of {model: FILE, data: FILE}");
  make_names_distinct(study.tests);

  const std::vector<Field> entries = top["parameters"].named_items();
  if (entries.empty() || entries.size() > parameter_limit) {
    top["parameters"].refuse(
        fmt::format("expected 1 to {} keys, each KEY.PATH: {{min: A, max: B}}", parameter_limit));
  }
  for (const Field& entry : entries) read_parameter(entry, study);
  return study;
}

}  // namespace bracewall::calibration
