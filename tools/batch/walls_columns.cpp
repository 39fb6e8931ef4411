#include "tools/batch/walls_columns.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/input/tables/column_units.h"
#include "models/input/text/quantity.h"
#include "models/input/text/text.h"
#include "models/input/text/typing_slips.h"

namespace bracewall {
namespace {

using Names = std::span<const std::string_view>;

constexpr std::string_view needed_columns[]{"id",
                                            "wall_length_mm",
                                            "wall_height_mm",
                                            "load_height_mm",
                                            "web_thickness_mm",
                                            "fc_MPa",
                                            "web_vertical_ratio",
                                            "web_vertical_fy_MPa",
                                            "web_horizontal_ratio",
                                            "web_horizontal_fy_MPa",
                                            "axial_load_N"};
// All of these, or no column of the boundary elements at all.
constexpr std::string_view boundary_columns[]{"boundary_depth_mm", "boundary_width_mm",
                                              "boundary_long_ratio", "boundary_long_fy_MPa"};
constexpr std::string_view hoop_columns[]{"boundary_hoop_ratio", "boundary_hoop_fy_MPa",
                                          "boundary_hoop_ratio_times_fy_MPa"};
constexpr std::string_view detailing_columns[]{
    "web_vertical_fu_MPa",     "web_vertical_diameter_mm",  "web_horizontal_spacing_mm",
    "boundary_long_fu_MPa",    "boundary_long_diameter_mm", "boundary_hoop_diameter_mm",
    "boundary_hoop_spacing_mm"};
constexpr std::string_view measured_columns[]{"peak_shear_N", "peak_disp_mm", "failure_mode",
                                              "shape"};

std::vector<std::string_view> known_columns() {
  std::vector<std::string_view> all;
  for (const Names names : {Names(needed_columns), Names(boundary_columns), Names(hoop_columns),
                            Names(detailing_columns), Names(measured_columns)}) {
    all.insert(all.end(), names.begin(), names.end());
  }
  return all;
}

/// In lower case, without what separates its words.
std::string letters_of(std::string_view name) {
  constexpr std::size_t longest_name = 100;
  std::string letters = lower_case(name.substr(0, longest_name));
  std::erase_if(letters, [](char sign) { return sign == ' ' || sign == '_' || sign == '-'; });
  return letters;
}

/// The known column that a name is nearest to, if no more than one letter in five differs.
std::optional<std::string_view> likely_meaning(const std::string& name, Names known) {
  const std::string letters = letters_of(name);
  const auto slips = [&](std::string_view other) {
    return typing_slips(letters, letters_of(other));
  };
  const std::string_view nearest = *std::ranges::min_element(known, {}, slips);
  if (5 * slips(nearest) > letters_of(nearest).size()) return std::nullopt;
  return nearest;
}

/// A name that is close to one which the table also has, such as "fc2_MPa", is an extra column.
void check_spelling(DataTable& table, Names known) {
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const std::string& name = table.columns[i].name;
    const std::optional<std::string_view> meant = likely_meaning(name, known);
    if (!meant) continue;
    if (const std::optional<std::size_t> found = table.find(*meant)) {
      if (*found == i || letters_of(name) != letters_of(*meant)) continue;
      throw InputError({table.file}, fmt::format("{} and {} both give {}; remove or rename one",
                                                 table.label(std::min(i, *found)),
                                                 table.label(std::max(i, *found)), *meant));
    }
    if (meant->starts_with("boundary_")) {
      throw InputError({table.file},
                       fmt::format("{} looks like {}; give it exactly that name and unit, or a "
                                   "different name if it holds something else",
                                   table.label(i), *meant));
    }
    table.notes.push_back(
        fmt::format("{} is not read (did you mean {}?)", table.label(i), in_quotes(*meant)));
  }
}

/// A row of units, or a unit in brackets, must agree with the column's name.
void check_unit(const DataTable& table, std::string_view name) {
  const std::optional<std::size_t> column = table.find(name);
  if (!column) return;
  const std::string& unit = table.columns[*column].unit;
  if (unit.empty() || unit == "-" || name.ends_with("_" + unit)) return;
  throw InputError({table.file, 0, std::string(name)}, unit,
                   "the unit in the column's name, or a fraction for a ratio");
}

bool has_hoop_ratio(const DataTable& table) {
  return table.find("boundary_hoop_ratio") || table.find("boundary_hoop_ratio_times_fy_MPa");
}

void refuse_missing_columns(const DataTable& table) {
  std::vector<std::string_view> missing(std::begin(needed_columns), std::end(needed_columns));
  if (std::ranges::any_of(table.columns, [](const auto& column) {
        return lower_case(column.name).starts_with("boundary_");
      })) {
    missing.insert(missing.end(), std::begin(boundary_columns), std::end(boundary_columns));
  }
  if (table.find("boundary_hoop_fy_MPa") && !has_hoop_ratio(table)) {
    missing.emplace_back("boundary_hoop_ratio");
  }
  std::erase_if(missing, [&](std::string_view name) { return table.find(name).has_value(); });
  if (missing.empty()) return;
  throw InputError({table.file},
                   fmt::format("a table of walls needs the column{} {}",
                               missing.size() > 1 ? "s" : "", listed(missing, "and")));
}

/// For a part that the table lacks under its own names, but may give under others.
void note_unread_part(DataTable& table, std::string_view part, std::string_view words,
                      std::string_view read_from) {
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const std::string name = lower_case(table.columns[i].name);
    const auto is_said = [&](std::string_view word) { return name.find(word) != name.npos; };
    if (!table.columns[i].is_numeric() || std::ranges::none_of(split(words, ' '), is_said))
      continue;
    table.notes.push_back(fmt::format("{} is not read, and the walls have no {}; these need {}",
                                      table.label(i), part, read_from));
    return;
  }
}

/// The names end in the program's own units, so a quantity needs no second conversion.
Dimension dimension_of(std::string_view column) {
  if (column.ends_with("_mm")) return Dimension::length;
  if (column.ends_with("_MPa")) return Dimension::stress;
  return column.ends_with("_N") ? Dimension::force : Dimension::ratio;
}

/// A measurement refuses no row, as no prediction reads it, but must not vanish without a word.
void note_unread_measurements(DataTable& table, std::string_view name) {
  const std::optional<std::size_t> column = table.find(name);
  if (!column) return;
  std::size_t unread = 0;
  std::string first;
  for (std::size_t row = 0; row < table.rows.size(); ++row) {
    const std::string cell = table.cells(row)[*column];
    if (is_blank_cell(cell) || wall_number(table, name, cell) || unread++ > 0) continue;
    const int line = table.rows[row].line;
    first = cell == uncalculated_mark ? uncalculated_problem(line, *column)
                                      : fmt::format("line {} has {}; expected a number {}", line,
                                                    in_quotes(cell), allowed_units(name));
  }
  if (unread == 0) return;
  table.notes.push_back(
      fmt::format("the statistics leave out {} of {}: {}", counted(unread, "cell"), name, first));
}

}  // namespace

bool is_blank_cell(std::string_view cell) {
  const std::string plain = lower_case(trimmed(plain_spelling(cell)));
  constexpr std::string_view marks[]{"na", "n/a", "n.a.", "nan", "null", "none", "―", "—", "ー"};
  return plain.find_first_not_of('-') == std::string::npos || std::ranges::count(marks, plain) > 0;
}

std::optional<double> wall_number(const DataTable& table, std::string_view column,
                                  std::string_view cell) {
  const TableCell read = read_cell(trimmed(cell), table.format.decimal);
  if (read.kind != TableCell::Kind::number) return std::nullopt;
  if (read.unit.empty()) return read.value;
  const std::optional<Unit> unit = parse_column_unit(read.unit);
  if (!unit || unit->angle != 0 || !unit->measures(dimension_of(column))) return std::nullopt;
  // Rounded, so that "1.1 m" makes the same model as 1100 and not as 1100.0000000000002.
  return parse_number(fmt::format("{:.14g}", read.value * unit->factor));
}

std::string allowed_units(std::string_view column) {
  const Dimension dimension = dimension_of(column);
  if (dimension == Dimension::ratio) return "as a fraction, or with the sign %";
  return fmt::format("in {}, or {} with its unit, such as {}", base_unit(dimension),
                     dimension_name(dimension), listed(usual_units(dimension)));
}

void check_wall_columns(DataTable& table) {
  const std::vector<std::string_view> known = known_columns();
  check_spelling(table, known);
  for (const std::string_view name : known) check_unit(table, name);
  refuse_missing_columns(table);
  for (const char* name : {"peak_shear_N", "peak_disp_mm"}) note_unread_measurements(table, name);
  if (!table.find("boundary_depth_mm")) {
    note_unread_part(table, "boundary elements", "bound flange edge column hoop",
                     listed(boundary_columns, "and"));
  } else if (!has_hoop_ratio(table)) {
    note_unread_part(table, "hoops", "hoop stirrup confin transv", "boundary_hoop_ratio");
  }
}

}  // namespace bracewall
