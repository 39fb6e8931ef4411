#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tools/batch/model_reference.h"
#include "tools/calibrate/push_off.h"
#include "tools/calibrate/readings.h"
#include "tools/calibrate/replay.h"

namespace bracewall::calibration {

/// The search sees each parameter as a position from 0 at `min` to 1 at `max`.
struct Parameter {
  std::string path;  ///< as the study writes it
  Dimension dimension;
  Bounds bounds;
  double start;

  /// Never outside the bounds. Bounds that span a factor of 20 or more are crossed in equal ratios.
  [[nodiscard]] double value_at(double position) const;
  [[nodiscard]] double position_of(double value) const;
};

struct Test {
  struct Key {
    std::size_t parameter;
    std::string path;  ///< in this model
  };

  std::string name;  ///< the data file, as the study writes it
  std::string calibrated_name;
  YamlTree model;
  std::optional<PushOff> push_off;
  std::vector<History> histories;
  std::vector<Key> keys;               ///< the parameters that this model has
  std::vector<std::string> set_paths;  ///< the keys that the study fixes for this test

  /// `values` has one for each parameter of the study; none leaves the model as it is.
  [[nodiscard]] YamlTree model_with(const std::vector<double>& values,
                                    const std::vector<Parameter>& parameters) const;
  /// What is analysed: the model's structure, or its joint alone. Throws Refusal.
  [[nodiscard]] Structure structure_of(const YamlTree& tree) const;
};

struct Study {
  std::string name;
  std::vector<Test> tests;
  std::vector<Parameter> parameters;
  int starts;
  std::vector<std::filesystem::path> inputs;
  std::vector<std::string> notes;
  WantsToStop wants_to_stop;
};

/// The files that it names are relative to the folder in the tree's name. Throws InputError.
/// `wants_to_stop` serves for the analyses that check the tests here, and for those of the fit.
Study read_study(const YamlTree& tree, WantsToStop wants_to_stop = {});

}  // namespace bracewall::calibration
