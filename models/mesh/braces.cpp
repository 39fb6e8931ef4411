#include "models/mesh/braces.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "models/mesh/frame_laws.h"
#include "models/mesh/shear_lag.h"

namespace bracewall::mesh {
namespace {

using wall::degree;

class Bracing {
public:
  Bracing(const wall::Wall& wall, Builder& builder) : wall_(wall), builder_(builder) {}

  void add(const PanelCell& cell) {
    const int lower_left = cell.corners[0];
    const int lower_right = cell.corners[1];
    const int upper_right = cell.corners[2];
    const int upper_left = cell.corners[3];
    const int concrete = part(cell, cell.in_edge_zone ? "edge zones" : "panel");
    const WorkingWidths widths =
        wall_.panel.crack_angle
            ? WorkingWidths{cell.thickness, cell.thickness}
            : working_widths(wall_, cell, wall_.rotating_braces.flange_overhang);

    // Each diagonal is as wide as the distance between the parallel diagonals of the next cells.
    const double diagonal = std::hypot(cell.width, cell.height);
    const double area = widths.concrete * cell.width * cell.height / diagonal;
    builder_.add_truss({concrete, lower_left, upper_right}, area, concrete_law(cell, diagonal));
    builder_.add_truss({concrete, lower_right, upper_left}, area, concrete_law(cell, diagonal));

    // Each side takes half of the cell. A side with no steel gets concrete, to keep the cell's
    // shape.
    const auto add_sides = [&](int part, bool vertical, double thickness, int law) {
      const double half = thickness * (vertical ? cell.width : cell.height) / 2;
      builder_.add_truss({part, lower_left, vertical ? upper_left : lower_right}, half, law);
      builder_.add_truss({part, vertical ? lower_right : upper_left, upper_right}, half, law);
    };
    if (cell.horizontal_bars.ratio > 0) {
      add_sides(part(cell, "horizontal bars"), false, cell.horizontal_bars.ratio * cell.thickness,
                builder_.steel_law(cell.horizontal_bars.steel));
    } else {
      add_sides(concrete, false, widths.concrete, concrete_law(cell, cell.width));
    }
    if (cell.vertical_bars.ratio > 0) {
      add_sides(part(cell, cell.in_edge_zone ? "edge bars" : "vertical bars"), true,
                cell.vertical_bars.ratio * widths.bars,
                builder_.steel_law(cell.vertical_bars.steel));
    }
    if (wall_.panel.braces.vertical_concrete || cell.in_edge_zone ||
        cell.vertical_bars.ratio == 0) {
      add_sides(concrete, true, widths.concrete, concrete_law(cell, cell.height));
    }
  }

private:
  int part(const PanelCell& cell, const char* name) {
    return builder_.part(in_storey(wall_, cell.storey, name));
  }

  int concrete_law(const PanelCell& cell, double length) {
    const auto [entry, is_new] = laws_.try_emplace({cell.storey, std::lround(length * 1000)});
    if (is_new)
      entry->second = builder_.add_law(
          brace_concrete(cell.concrete, storey_panel(wall_, cell.storey).braces, length));
    return entry->second;
  }

  const wall::Wall& wall_;
  Builder& builder_;
  std::map<std::pair<int, long>, int> laws_;  ///< by storey, and length in µm
};

// The plastic truss of Nielsen (1984): the horizontal bars yield as the braces crush if
// cos²θ = ρh·fy/(ν·fc). ν and the limits of tan θ are those of the AIJ guidelines (1990). In a low
// wall the braces stay flat enough to reach from the top, or from a lower point of zero moment, to
// the footing across half its length.
double chosen_angle(const wall::Wall& wall) {
  const wall::Panel& panel = wall.panel;
  const double crushing = strut_strength(panel.concrete);
  const double balanced =
      std::acos(std::sqrt(std::min(steel_stress(panel.horizontal_bars) / crushing, 1.0)));
  const double height = panels_height(wall);
  const double shear_span = std::max(wall.loading.height, -moment_lever(wall, height));
  // In double curvature this keeps them steeper than the diagonal, along which no strut has width.
  constexpr double least_rise = 9.0 / 16;
  const double rise = std::clamp(shear_span, least_rise * height, height);
  const double reaching = std::atan(2 * rise / panels_end(wall));
  return std::clamp(std::min(balanced, reaching), 45 * degree, std::atan(2.0));
}

// The groups of docs/validation.md in which fixed braces do worst.
void warn_of_weak_spots(const wall::Wall& wall, Builder& builder) {
  const wall::Panel& panel = wall.panel;
  const auto warn = [&](std::string_view weak_spot) {
    builder.warn(fmt::format("{} Compare with `method: rotating-braces`.", weak_spot));
  };
  const double aspect = panels_height(wall) / panels_end(wall);
  if (!wall.columns && aspect > 1) {
    if (!panel.braces.vertical_concrete && !panel.edges && wall.loading.axial_load > 0) {
      warn(
          "Without `braces.vertical_concrete`, the axial load spreads the braces of a tall panel, "
          "and its strength may be far too low.");
    } else if (crack_angle(wall) < chosen_angle(wall) - 10 * degree &&
               steel_stress(panel.horizontal_bars) < 3) {
      warn(
          "Braces this flat make a tall panel depend on its few horizontal bars, and its strength "
          "may be far too low.");
    }
  }
  if (const auto& joint = wall.joints.base;
      joint && wall.columns && joint->bars.area == 0 &&
      std::tan(crack_angle(wall)) * joint->coefficients.friction > 1) {
    warn(
        "Braces this steep cannot slide on the base joint and wedge themselves in the frame, so "
        "the strength may be far too high.");
  }
  if (panel.horizontal_bars.ratio == 0) {
    warn("Fixed braces predict a panel with no horizontal bars poorly.");
  }
  if (panel.edges && panel.edges->width > 4 * panel.thickness) {
    warn("Fixed braces tend to overrate a wall with wide flanges.");
  } else if (aspect < 0.4 && !wall.joints.base) {
    warn("Fixed braces tend to overrate a wall under 0.4 times as high as it is long.");
  }
}

}  // namespace

double crack_angle(const wall::Wall& wall) {
  return wall.panel.crack_angle.value_or(chosen_angle(wall));
}

Concrete brace_concrete(const wall::Concrete& concrete, const wall::BraceRules& rules,
                        double length) {
  const double strength = rules.strength_factor * concrete.strength;
  const double residual = rules.residual * strength;
  const double peak_strain = 2 * strength / concrete.modulus;

  // The crushing brace shortens by 2·Gc/(f + fr) more than its neighbours, which unload from the
  // peak to their residual strain. A brace so long that it would snap back falls steeply
  // instead.
  constexpr double residual_strain = 0.275;  // over ε0: Karsan and Jirsa (1969), at the peak
  const double crushing = 2 * rules.crushing_energy / ((strength + residual) * length);
  const double rebound = (1 - rules.residual) * (1 - residual_strain) * peak_strain;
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
  builder.note("mesh", "brace_strength_factor", wall.panel.braces.strength_factor);
  warn_of_weak_spots(wall, builder);
}

}  // namespace bracewall::mesh
