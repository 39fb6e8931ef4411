#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "models/input/yaml/tree.h"

namespace bracewall {

struct Case {
  std::string id;
  std::optional<YamlTree> model;
  std::vector<Override> overrides;
  std::vector<std::string> cells;  ///< plain text, one for each of Batch::columns
  std::string refusal;             ///< why there is no model
};

/// Cases are made on demand, so that a million of them take little memory.
struct Batch {
  static constexpr std::size_t size_limit = 1'000'000;

  std::vector<std::string> columns;  ///< what the table shows of each case besides its results
  std::size_t size = 0;
  std::function<Case(std::size_t)> make_case;  ///< called from several threads
  std::vector<std::filesystem::path> inputs;   ///< never written over
};

/// Every `count`th case, starting with case `number`, counted from 1. Shard 0 is shard `count`.
struct Shard {
  std::size_t number = 1;
  std::size_t count = 1;

  [[nodiscard]] bool holds(std::size_t index) const {
    return (index + 1) % count == number % count;
  }
};

struct BatchOptions {
  std::filesystem::path table;
  int jobs = 1;
  Shard shard;
  std::optional<std::filesystem::path> keep;  ///< the folder for each case's ID.yaml and ID.h5
  /// Told, before the first case, where a table of another batch has gone.
  std::function<void(const std::filesystem::path&)> on_set_aside;
  /// Told the cases run and the cases to run, one call at a time.
  std::function<void(std::size_t, std::size_t)> progress;
};

struct BatchSummary {
  std::size_t reused = 0;                       ///< rows that an earlier run had finished
  std::map<std::string, std::size_t> outcomes;  ///< of the cases that ran now, in words
  std::map<std::size_t, std::string> bugs;  ///< each internal error's message, by its case's index
  std::string table;                        ///< the text that was written
};

/// Adds a row to the table as each case ends, and sorts the rows when all have. A case that is
/// refused, fails or meets a bug is a row, and one that met a bug is run again on resuming. Only a
/// file or system error, or a key that no model knows, ends the batch.
BatchSummary run_batch(const Batch& batch, const BatchOptions& options);

}  // namespace bracewall
