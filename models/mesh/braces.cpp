#include "models/mesh/braces.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace bracewall::mesh {
namespace {

class Bracing {
public:
  Bracing(const wall::Wall& wall, Builder& builder) : wall_(wall), builder_(builder) {}

  void add(const PanelCell& cell) {
    const auto [lower_left, lower_right, upper_right, upper_left] = cell.corners;
    const int concrete = part(cell, cell.in_edge_zone ? "edge zones" : "panel");

    // Each diagonal is as wide as the distance between the parallel diagonals of the next cells.
    const double diagonal = std::hypot(cell.width, cell.height);
    const double area = cell.thickness * cell.width * cell.height / diagonal;
    builder_.add_truss({concrete, lower_left, upper_right}, area, concrete_law(cell, diagonal));
    builder_.add_truss({concrete, lower_right, upper_left}, area, concrete_law(cell, diagonal));

    // Each side takes half of the cell. A side with no steel gets concrete, to keep the cell's
    // shape.
    const auto add_sides = [&](int part, bool vertical, double ratio, int law) {
      const double half = ratio * cell.thickness * (vertical ? cell.width : cell.height) / 2;
      builder_.add_truss({part, lower_left, vertical ? upper_left : lower_right}, half, law);
      builder_.add_truss({part, vertical ? lower_right : upper_left, upper_right}, half, law);
    };
    if (cell.horizontal_bars.ratio > 0) {
      add_sides(part(cell, "horizontal bars"), false, cell.horizontal_bars.ratio,
                builder_.steel_law(cell.horizontal_bars.steel));
    } else {
      add_sides(concrete, false, 1, concrete_law(cell, cell.width));
    }
    if (cell.vertical_bars.ratio > 0) {
      add_sides(part(cell, cell.in_edge_zone ? "edge bars" : "vertical bars"), true,
                cell.vertical_bars.ratio, builder_.steel_law(cell.vertical_bars.steel));
    }
    if (wall_.braces.vertical_concrete || cell.in_edge_zone || cell.vertical_bars.ratio == 0) {
      add_sides(concrete, true, 1, concrete_law(cell, cell.height));
    }
  }

private:
  int part(const PanelCell& cell, const char* name) {
    return builder_.part(in_storey(wall_, cell.storey, name));
  }

  int concrete_law(const PanelCell& cell, double length) {
    const auto [entry, is_new] = laws_.try_emplace({cell.storey, std::lround(length * 1000)});
    if (is_new)
      entry->second = builder_.add_law(brace_concrete(cell.concrete, wall_.braces, length));
    return entry->second;
  }

  const wall::Wall& wall_;
  Builder& builder_;
  std::map<std::pair<int, long>, int> laws_;  ///< by storey, and length in µm
};

}  // namespace

double crack_angle(const wall::Wall& wall) {
  return wall.panel.crack_angle.value_or(std::numbers::pi / 4);
}

Concrete brace_concrete(const wall::Concrete& concrete, const wall::BraceRules& rules,
                        double length) {
  const double strength = rules.strength_factor * concrete.strength;
  const double residual = rules.residual * strength;
  const double peak_strain = 2 * strength / concrete.modulus;

  // The crushing brace shortens by 2·Gc/(f + fr) more than its neighbours, which unload from the
  // peak to a residual strain of 0.275·ε0. A brace so long that it would snap back falls steeply
  // instead.
  const double crushing = 2 * rules.crushing_energy / ((strength + residual) * length);
  const double rebound = (1 - rules.residual) * (1 - 0.275) * peak_strain;
  return Concrete({.strength = strength,
                   .peak_strain = peak_strain,
                   .residual_strength = residual,
                   .ultimate_strain = peak_strain + std::max(crushing - rebound, 0.1 * peak_strain),
                   .cracking_strain = 0.33 * std::sqrt(concrete.strength) / concrete.modulus});
}

void add_braces(const wall::Wall& wall, std::span<const PanelCell> cells, Builder& builder) {
  Bracing bracing(wall, builder);
  double area = 0;
  double angle = 0;
  for (const PanelCell& cell : cells) {
    bracing.add(cell);
    area += cell.width * cell.height;
    angle += cell.width * cell.height * std::atan2(cell.height, cell.width);
  }
  builder.note("mesh", "crack_angle", crack_angle(wall), "rad");
  builder.note("mesh", "mean_brace_angle", angle / area, "rad");
}

}  // namespace bracewall::mesh
