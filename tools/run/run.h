#pragma once

#include <filesystem>
#include <functional>

#include "models/model/model.h"
#include "solver/results/result.h"

namespace bracewall {

struct Run {
  Result result;
  std::filesystem::path saved_as;  ///< the output, or its partial file if the run was stopped
};

struct RunOptions {
  /// Where to save the result; empty: nowhere.
  std::filesystem::path output;
  /// Only its name is stored, for messages about the model's text.
  std::filesystem::path model_file;
  /// Called for each row; `progress` runs from 0 to 1.
  std::function<void(const Trace& trace, double progress)> on_row;
  /// Asked between steps: true ends the run as incomplete.
  std::function<bool()> wants_to_stop;
  /// Called once the model's own run has ended, before any verification.
  std::function<void(const Run& run)> on_analysed;
  /// Adds a verification to the result. `wants_to_stop` is then asked from several threads.
  bool verifies = false;
  std::function<void(double progress)> on_verifying;
};

/// Throws std::system_error if the file, or its folder, cannot be written.
void require_writable(const std::filesystem::path& output);

/// Analyses the model and saves its result. Runs with different outputs can share a process.
///
/// Every file appears whole or not at all, and only a run that has ended replaces an earlier
/// result. Until then the steps so far are saved now and again, marked incomplete: as the output if
/// that name is free, and otherwise as NAME.partial.h5. A result is saved before it is verified,
/// and again afterwards.
///
/// Throws InputError if check_output refuses the output.
/// Throws std::system_error if the output cannot be written: before the analysis, where that shows.
Run run_model(const Model& model, const RunOptions& options);

}  // namespace bracewall
