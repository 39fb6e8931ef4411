#include "models/mesh/braces.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "models/mesh/frame_laws.h"
#include "models/mesh/panel_bars.h"
#include "models/mesh/shear_lag.h"

namespace bracewall::mesh {
namespace {

using wall::degree;

// Braces that end between nodes spread a strut a little sideways, so with no tension at all across
// the panel they would carry nothing. This much, in MPa, is about 5 % of concrete's own.
constexpr double least_tie_stress = 0.1;
constexpr double tie_yield_strain = 0.002;

struct Layer {
  double share;  ///< of the thickness
  int law;
};

class Bracing {
public:
  Bracing(const wall::Wall& wall, Builder& builder)
      : wall_(wall), builder_(builder), angle_(crack_angle(wall)) {}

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

    add_diagonals(cell, concrete, widths.concrete);

    // Each side takes half of the cell. A side with no steel gets concrete, to keep the cell's
    // shape.
    const auto add_sides = [&](int part, bool vertical, double thickness, int law) {
      const double half = thickness * (vertical ? cell.width : cell.height) / 2;
      builder_.add_truss({part, lower_left, vertical ? upper_left : lower_right}, half, law);
      builder_.add_truss({part, vertical ? lower_right : upper_left, upper_right}, half, law);
    };
    if (cell.horizontal_bars.ratio > 0) {
      add_sides(part(cell, "horizontal bars"), false, cell.horizontal_bars.ratio * cell.thickness,
                builder_.steel_law(cell.horizontal_bars.steel, horizontal_setting(wall_, cell)));
    } else {
      for (const auto [share, law] : concrete_layers(cell, cell.width)) {
        add_sides(concrete, false, share * spare_share(cell, std::cos(angle_)) * widths.concrete,
                  law);
      }
    }
    if (const double lack = least_tie_stress - steel_stress(cell.horizontal_bars); lack > 0) {
      add_sides(part(cell, "concrete ties"), false, cell.thickness, tie_law(lack));
    }
    if (cell.vertical_bars.ratio > 0) {
      const std::string name =
          in_storey(wall_, cell.storey, cell.in_edge_zone ? "edge bars" : "vertical bars");
      add_sides(builder_.part(name), true, cell.vertical_bars.ratio * widths.bars,
                builder_.steel_law(cell.vertical_bars.steel,
                                   vertical_setting(wall_, cell, name, builder_)));
    }
    if (wall_.panel.braces.vertical_concrete || cell.in_edge_zone ||
        cell.vertical_bars.ratio == 0) {
      for (const auto [share, law] : concrete_layers(cell, cell.height)) {
        add_sides(concrete, true, share * spare_share(cell, std::sin(angle_)) * widths.concrete,
                  law);
      }
    }
  }

private:
  // The two braces cross at the cell's centre at the crack angle, whatever the cell's shape. They
  // end on its longer sides, and at its corners if its diagonal has that angle. Each has the cell's
  // volume, and so is as wide as the distance between parallel braces. So the mesh never turns
  // them, and a joint's friction does not follow the rounding of the rows. Their ends are staggered
  // from cell to cell, so that no line of braces collects the load, as in the paper.
  void add_diagonals(const PanelCell& cell, int part, double thickness) {
    const double run = cell.height / std::tan(angle_) / cell.width;  // of a brace, in cell widths
    const bool is_flat = run < 1;
    constexpr double round_off = 1e-4;
    const double inset = (1 - (is_flat ? run : 1 / run)) / 2;
    const double length = is_flat ? cell.height / std::sin(angle_) : cell.width / std::cos(angle_);
    const auto end = [&](int corner) {
      const int neighbour = is_flat ? corner ^ 1 : 3 - corner;  // along x, or along y
      return builder_.node_between(cell.corners[corner], cell.corners[neighbour],
                                   inset < round_off ? 0 : inset);
    };
    for (const int corner : {0, 1}) {
      const Ends ends{part, end(corner), end(corner + 2)};
      for (const auto [share, law] : concrete_layers(cell, length)) {
        builder_.add_truss(ends, share * thickness * cell.width * cell.height / length, law);
      }
    }
  }

  // A diagonal at its strength ν·fc already presses along a side with ν·fc·cos²α, where α is the
  // angle between them. The side's own concrete takes no more than the rest of fc.
  [[nodiscard]] double spare_share(const PanelCell& cell, double cosine) const {
    const double factor = std::min(storey_panel(wall_, cell.storey).braces.strength_factor, 1.0);
    return std::min(1 / factor - cosine * cosine, 1.0);
  }

  int part(const PanelCell& cell, const char* name) {
    return builder_.part(in_storey(wall_, cell.storey, name));
  }

  /// The concrete of a brace this long: all alike, or cover and core side by side.
  const std::vector<Layer>& concrete_layers(const PanelCell& cell, double length) {
    const wall::Panel& panel = storey_panel(wall_, cell.storey);
    const bool has_hoops = panel.edges && cell.in_edge_zone && panel.edges->hoops.ratio > 0;
    auto& layers = layers_[{cell.storey, has_hoops, std::lround(length * 1000)}];
    if (!layers.empty()) return layers;

    Concrete::Parameters cover = brace_concrete(cell.concrete, panel.braces, length).parameters();
    Strut::Parameters plain = plain_strut(cell.concrete, 1, length);
    plain.crushing_energy = panel.braces.crushing_energy;
    const auto core = has_hoops ? confined_core(cage_of(*panel.edges), plain) : std::nullopt;
    if (core) {
      wall::BraceRules rules = panel.braces;
      rules.crushing_energy = core->strut.crushing_energy;
      const Concrete law = brace_concrete({core->strut.strength, plain.modulus}, rules, length);
      layers.push_back({core->share, builder_.add_law(law)});
      cover.is_cover = true;
    }
    layers.push_back({core ? 1 - core->share : 1, builder_.add_law(Concrete(cover))});
    return layers;
  }

  int tie_law(double stress) {
    const auto [entry, is_new] = tie_laws_.try_emplace(stress);
    if (is_new) entry->second = builder_.add_law(Bilinear({stress / tie_yield_strain, stress}));
    return entry->second;
  }

  const wall::Wall& wall_;
  Builder& builder_;
  double angle_;
  /// By storey, whether there are hoops, and length in µm.
  std::map<std::tuple<int, bool, long>, std::vector<Layer>> layers_;
  std::map<double, int> tie_laws_;
};

/// Of a strut along the whole wall, from its top or from a lower point of zero moment.
double strut_slope(const wall::Wall& wall) {
  const double height = panels_height(wall);
  const double shear_span = std::max(wall.loading.height, -moment_lever(wall, height));
  // In double curvature this keeps the braces steeper than the diagonal, along which no strut has
  // width.
  constexpr double least_rise = 9.0 / 16;
  return std::clamp(shear_span, least_rise * height, height) / panels_end(wall);
}

// The plastic truss of Nielsen (1984): the horizontal bars yield as the braces crush if
// cos²θ = ρh·fy/(ν·fc). ν and the limits of tan θ are those of the AIJ guidelines (1990). In a low
// wall the braces stay flat enough to reach from the top, or from a lower point of zero moment, to
// the footing across half its length. That did better on the cast test walls than the wall's own
// diagonal.
double cast_angle(const wall::Wall& wall) {
  const wall::Panel& panel = wall.panel;
  const double crushing = strut_strength(panel.concrete);
  const double balanced =
      std::acos(std::sqrt(std::min(steel_stress(panel.horizontal_bars) / crushing, 1.0)));
  return std::min({balanced, std::atan(2 * strut_slope(wall)), std::atan(2.0)});
}

// Braces press on a level joint with tan θ times the shear that they bring, so steep ones would
// lock it by friction. Between columns, which hold the panel down, they take the paper's 45°. In a
// bare panel they are no steeper than its own diagonal, as statics makes any strut from its top.
double chosen_angle(const wall::Wall& wall) {
  double angle = cast_angle(wall);
  if (wall.joints.base || wall.joints.top) {
    const bool is_framed = wall.columns && !wall.wings;
    angle = std::min(angle, is_framed ? 0 : std::atan(strut_slope(wall)));
  }
  return std::max(angle, 45 * degree);
}

// Braces that carry an axial stress σ push outwards with σ/tan²θ. In a low panel the floors hold
// that, and in a taller one only the horizontal bars do. So a panel is far too weak if it is
// higher than long, or if H/L is over tan θ/2 and that push is over ρh·fy.
bool axial_load_spreads_braces(const wall::Wall& wall, double aspect) {
  const wall::Panel& panel = wall.panel;
  if (wall.columns || panel.edges || panel.braces.vertical_concrete) return false;
  const double slope = std::tan(crack_angle(wall));
  const double push = wall.loading.axial_load / (section_area(wall) * slope * slope);
  return aspect > 1 ? push > 0 : aspect > slope / 2 && push > steel_stress(panel.horizontal_bars);
}

// The groups of docs/evidence/validation.md in which fixed braces do worst.
void warn_of_weak_spots(const wall::Wall& wall, Builder& builder) {
  const wall::Panel& panel = wall.panel;
  const auto warn = [&](std::string_view weak_spot) {
    builder.warn(fmt::format("{} Compare with `method: rotating-braces`.", weak_spot));
  };
  const double aspect = panels_height(wall) / panels_end(wall);
  if (axial_load_spreads_braces(wall, aspect)) {
    warn(
        "Without `braces.vertical_concrete`, the axial load spreads the braces of this panel, "
        "and its strength may be far too low.");
  } else if (!wall.columns && aspect > 1 && crack_angle(wall) < cast_angle(wall) - 10 * degree &&
             steel_stress(panel.horizontal_bars) < 3) {
    warn(
        "Braces this flat make a tall panel depend on its few horizontal bars, and its strength "
        "may be far too low.");
  }
  const auto is_locked = [&](const std::optional<wall::Joint>& joint) {
    return joint && std::tan(crack_angle(wall)) * joint->coefficients.friction *
                            joint->coefficients.strength_factor >
                        1;
  };
  if (wall.columns && (is_locked(wall.joints.base) || is_locked(wall.joints.top))) {
    warn(
        "Braces this steep cannot slide on a level joint with this friction, and wedge themselves "
        "in the frame, so "
        "the slip may be far too small and the strength far too high.");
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
                   .cracking_strain = tensile_strength(concrete) / concrete.modulus});
}

void add_braces(const wall::Wall& wall, std::span<const PanelCell> cells, Builder& builder) {
  Bracing bracing(wall, builder);
  for (const PanelCell& cell : cells) bracing.add(cell);
  builder.note("mesh", "crack_angle", crack_angle(wall), "rad");
  builder.note("mesh", "mean_brace_angle", crack_angle(wall), "rad");
  builder.note("mesh", "brace_strength_factor", wall.panel.braces.strength_factor);
  warn_of_weak_spots(wall, builder);
}

}  // namespace bracewall::mesh
