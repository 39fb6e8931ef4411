#include "tools/batch/walls_table.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <set>

#include "models/input/tables/layout.h"
#include "models/input/text/text.h"
#include "models/input/yaml/field.h"
#include "tools/batch/walls_columns.h"

namespace bracewall {
namespace {

// A bar in concrete hardens at about this share of its modulus (Belarbi and Hsu 1994).
constexpr std::string_view hardening = ", hardening: 2 %";

class Row {
public:
  Row(const DataTable& table, std::size_t row)
      : table_(table), row_(row), cells_(table.cells(row)) {}

  [[nodiscard]] std::string id() const { return cells_[table_.find("id").value_or(0)]; }

  /// A spreadsheet's "Total" or "Average" has a number in every column, and would pass for a wall.
  void refuse_summary() const {
    const std::string label = id();
    if (!ParsedRow{.cells = {label}}.is_summary()) return;
    throw InputError(
        table_.place(row_, table_.find("id").value_or(0)),
        in_quotes(label) +
            " marks a spreadsheet's summary; if this row is a wall, give it another id");
  }

  void refuse_uncalculated(std::size_t column) const {
    if (cells_[column] != uncalculated_mark) return;
    const Place place = table_.place(row_, column);
    throw InputError(place, uncalculated_problem(place.line, column));
  }

  /// Nothing if the column is absent or the cell is blank.
  [[nodiscard]] std::optional<double> optional(std::string_view name) const {
    const std::optional<std::size_t> column = table_.find(name);
    if (!column || is_blank_cell(cells_[*column])) return std::nullopt;
    refuse_uncalculated(*column);
    const std::optional<double> value = wall_number(table_, name, cells_[*column]);
    const bool is_load = name == "axial_load_N";
    if (value && (*value >= 0 || is_load)) return value;
    throw InputError(table_.place(row_, *column), cells_[*column],
                     (is_load ? "a number " : "a number of at least 0 ") + allowed_units(name));
  }

  double operator[](std::string_view name) const {
    if (const std::optional<double> value = optional(name)) return *value;
    throw InputError(table_.place(row_, table_.find(name).value_or(0)),
                     "the cell is blank; expected a number");
  }

private:
  const DataTable& table_;
  std::size_t row_;
  std::vector<std::string> cells_;
};

/// ", key: value", or nothing if the table does not know it.
std::string detail(const Row& row, std::string_view key, std::string_view column) {
  const double value = row.optional(column).value_or(0);
  return value > 0 ? fmt::format(", {}: {}", key, value) : "";
}

/// The steel keys of the vertical bars whose columns start with `name`, apart from their amount.
std::string vertical_grade(const Row& row, const std::string& name) {
  const std::string tensile = detail(row, "fu", name + "_fu_MPa");
  return fmt::format("fy: {}{}{}", row[name + "_fy_MPa"], tensile.empty() ? hardening : tensile,
                     detail(row, "diameter", name + "_diameter_mm"));
}

std::string web_steel(const Row& row) {
  std::string text;
  if (const double ratio = row["web_horizontal_ratio"]; ratio > 0) {
    text += fmt::format("    horizontal_steel: {{ratio: {}, fy: {}{}{}}}\n", ratio,
                        row["web_horizontal_fy_MPa"], hardening,
                        detail(row, "spacing", "web_horizontal_spacing_mm"));
  }
  if (const double ratio = row["web_vertical_ratio"]; ratio > 0) {
    text += fmt::format("    vertical_steel: {{ratio: {}, {}}}\n", ratio,
                        vertical_grade(row, "web_vertical"));
  }
  return text;
}

/// Only the product of the ratio and the yield stress acts, and many tables give no more.
std::string hoops(const Row& row) {
  constexpr double usual_yield = 400;  // MPa
  double yield = row.optional("boundary_hoop_fy_MPa").value_or(0);
  if (yield == 0) yield = row.optional("web_horizontal_fy_MPa").value_or(0);
  if (yield == 0) yield = usual_yield;
  double ratio = row.optional("boundary_hoop_ratio").value_or(0);
  if (const double product = row.optional("boundary_hoop_ratio_times_fy_MPa").value_or(0);
      product > 0) {
    constexpr double largest_ratio = 0.08;  // within what a model file takes
    yield = std::max(yield, product / largest_ratio);
    ratio = product / yield;
  }
  if (ratio == 0) return "";
  return fmt::format(", hoops: {{ratio: {:.6g}, fy: {:.6g}{}{}}}", ratio, yield,
                     detail(row, "diameter", "boundary_hoop_diameter_mm"),
                     detail(row, "spacing", "boundary_hoop_spacing_mm"));
}

std::string edges(const Row& row) {
  const bool has_bars = row.optional("boundary_long_ratio").value_or(0) > 0;
  const bool is_wider = row.optional("boundary_width_mm").value_or(0) > row["web_thickness_mm"];
  if (!row.optional("boundary_depth_mm") && !has_bars && !is_wider) return "";
  const double depth = row["boundary_depth_mm"];
  if (depth == 0) return "";
  std::string text =
      fmt::format("    edges: {{depth: {}, width: {}", depth,
                  row.optional("boundary_width_mm").value_or(row["web_thickness_mm"]));
  if (const double ratio = row["boundary_long_ratio"]; ratio > 0) {
    text += fmt::format(", ratio: {}, {}", ratio, vertical_grade(row, "boundary_long"));
  }
  return text + hoops(row) + "}\n";
}

std::string arrangement(const Row& row) {
  const double height = row["wall_height_mm"];
  const double load_height = row["load_height_mm"];
  constexpr double near_the_middle = 0.01;  // of the height
  if (std::abs(load_height / height - 0.5) < near_the_middle) return "    top: fixed\n";
  // A load that is only a little above the panel acts on the loading beam, and is measured there.
  constexpr double top_of_a_beam = 1.25;  // times the height
  const bool on_beam = load_height > height && load_height <= top_of_a_beam * height;
  return fmt::format("    height: {}\n    displacement_height: {}\n", load_height,
                     on_beam ? load_height : height);
}

std::string model_text(const Row& row) {
  row.refuse_summary();
  const std::string panel = fmt::format(
      "  panel:\n    length: {}\n    height: {}\n    thickness: {}\n    concrete: {{fc: {}}}\n",
      row["wall_length_mm"], row["wall_height_mm"], row["web_thickness_mm"], row["fc_MPa"]);
  return fmt::format(
      "format: {}\nwall:\n  name: {}\n{}{}{}  loading:\n    axial_load: {}\n{}"
      "    control: displacement\n    drift: 3 %\n    step: 0.025 %\n    stop_below: 0.6\n"
      "  solver: {{tolerance: 1e-6}}\n",
      newest_format, yaml_scalar(row.id()), panel, web_steel(row), edges(row), row["axial_load_N"],
      arrangement(row));
}

}  // namespace

bool is_walls_table(const std::filesystem::path& file) {
  const std::string extension = lower_case(file.extension().string());
  return extension == ".csv" || extension == ".tsv" || extension == ".txt" || extension == ".xlsx";
}

DataTable read_walls_table(const std::filesystem::path& file, TableOptions options) {
  options.is_list = true;
  DataTable table = read_table(file, options);
  check_wall_columns(table);
  if (table.rows.empty() || table.rows.size() > Batch::size_limit) {
    throw InputError({table.file}, counted(table.rows.size(), "wall"),
                     fmt::format("1 to {} walls", Batch::size_limit));
  }
  std::set<std::string> ids;
  for (std::size_t row = 0; row < table.rows.size(); ++row) {
    const Row wall(table, row);
    wall.refuse_uncalculated(table.find("id").value_or(0));
    const std::string id = wall.id();
    if (id.empty() || !ids.insert(id).second) {
      throw InputError(table.place(row, table.find("id").value_or(0)), id,
                       "an id that no other row has");
    }
  }
  return table;
}

Batch walls_batch(const DataTable& walls, const std::vector<Override>& overrides) {
  const auto table = std::make_shared<DataTable>(walls);
  // Without its folder, so that the reasons are the same from whichever folder the batch is run.
  table->file = std::filesystem::path(walls.file).filename().string();
  const auto make_case = [table, overrides](std::size_t index) {
    const Row row(*table, index);
    Case made{.id = row.id(), .overrides = overrides};
    try {
      made.model = YamlTree::parse(model_text(row), "the model of " + printable(made.id));
    } catch (const InputError& refusal) {
      made.refusal = refusal.what();
    }
    return made;
  };
  return {.size = walls.rows.size(), .make_case = make_case, .inputs = {walls.file}};
}

}  // namespace bracewall
