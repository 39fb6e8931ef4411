#pragma once

#include <optional>
#include <string>

#include "models/input/tables/table.h"

// What a column's name and unit say that it holds.
namespace bracewall {

enum class Measure { displacement, drift, load };

/// How surely a column holds a measure, weakest first.
enum class Evidence {
  none,
  unit,   ///< only its unit fits
  word,   ///< its name has a word or a symbol for the measure: "actuator force", "Q"
  clear,  ///< its name is that word alone, or calls it lateral or at the load
};

Evidence evidence_for(const TableColumn& column, Measure measure);

/// Whether only the word "axial" keeps a column from holding the measure. An MTS controller calls
/// the channels of its actuator axial, whichever way the actuator points.
bool fits_but_for_axial(const TableColumn& column, Measure measure);

/// Whether it is named for one storey or for mid-height, which may be below the load.
bool names_a_level(const TableColumn& column);

struct GaugeName {
  std::string gauge;  ///< "base" for "base slip"; empty for "slip"
  bool is_slip;       ///< otherwise an opening
};

std::optional<GaugeName> gauge_name(const TableColumn& column);

}  // namespace bracewall
