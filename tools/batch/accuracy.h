#pragma once

#include <optional>
#include <string>

#include "models/input/tables/table.h"

namespace bracewall {

/// How a batch's predictions compare with what a table of walls says was measured.
struct Accuracy {
  std::string statistics;  ///< by group, for a terminal
  std::string plot;        ///< measured against predicted, as SVG
};

bool has_measurements(const DataTable& walls);

/// `results` is the text of the batch's table, or of one shard. Nothing if no wall in it has both a
/// measured and a predicted peak.
std::optional<Accuracy> accuracy(const DataTable& walls, const std::string& results);

}  // namespace bracewall
