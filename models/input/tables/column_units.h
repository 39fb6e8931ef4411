#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/input/text/units.h"

// Units as the headers of tables give them.
namespace bracewall {

/// As parse_unit, and "-", "ratio" or "1" for a plain ratio.
std::optional<Unit> parse_column_unit(std::string_view text);

/// "kN" for "[kN]", "(kN)" or "kN".
std::string without_brackets(std::string_view cell);

/// Whether this is the word "Unit" that leads a logger's row of units.
bool labels_units(std::string_view cell);

/// Whether most cells are units, including those of time and of a logger's raw signals.
/// Below a row of names, half are enough.
bool is_row_of_units(const std::vector<std::string_view>& cells, bool is_below_names = false);

/// Whether the cells mostly repeat each other, as names do not.
bool is_repetitive(const std::vector<std::string_view>& cells);

/// Whether most cells read as a setting does: "dt = 20 ms" or "Sensor: none".
bool is_row_of_settings(const std::vector<std::string_view>& cells);

/// "s", "[min]" and the like.
bool is_unit_of_time(std::string_view cell);

/// "Load" for "Load CH=2", as HBM catman adds the number of a channel to its name.
std::string_view without_channel_tag(std::string_view name);

struct NameAndUnit {
  std::string name;
  std::string unit;
};

/// A unit in brackets leaves the name: "Load [kN]". One at its end stays in it: "load_kN".
/// A scale leaves the name with its unit: "drift/10^-3 rad".
NameAndUnit split_heading(std::string_view heading);

/// One of two statements of a column's unit if they agree, and otherwise "kN or tf", which no
/// reader takes for a unit.
std::string agreed_unit(const std::string& first, const std::string& second);

}  // namespace bracewall
