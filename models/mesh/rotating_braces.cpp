#include "models/mesh/rotating_braces.h"

#include <algorithm>
#include <cmath>

#include "materials/reinforced_concrete.h"

// docs/panel-methods.md gives the source of each constant.

namespace bracewall::mesh {
namespace {

constexpr double residual_share = 0.2;  // of the strength, after crushing and after softening
constexpr double spent_strain = 0.002;  // bars yield near it, and then stiffen no concrete
constexpr double dowel_strain = 0.006;  // the shear strain at which bars bear fully as dowels

double top_of(const wall::Wall& wall) {
  const int storey = storey_count(wall) - 1;
  return panel_base(wall, storey) + storey_panel(wall, storey).height;
}

class CellMaker {
public:
  CellMaker(const wall::Wall& wall, const PanelCell& cell, Builder& builder)
      : wall_(wall),
        rules_(wall.rotating_braces),
        cell_(cell),
        builder_(builder),
        part_(in_storey(wall, cell.storey, cell.in_edge_zone ? "edge zones" : "panel")),
        web_(storey_panel(wall, cell.storey).thickness),
        bar_width_(std::min(cell.thickness, web_ + top_of(wall) / 2)),
        thickness_(bar_width_) {
    // Shear lag: bars count up to a quarter of the wall's height from each face of the web (ACI
    // 318), and concrete for less, since the cell lets all of it carry shear.
    if (const auto& edges = wall.panel.edges; edges && cell.in_edge_zone) {
      thickness_ = std::min(thickness_, web_ + 2 * rules_.flange_overhang * edges->depth);
      builder.note(part_, "effective_concrete_width", thickness_, "mm");
      builder.note(part_, "effective_bar_width", bar_width_, "mm");
    }
  }

  [[nodiscard]] Cell make() const {
    const double averaging = rules_.averaging_thicknesses * web_;
    builder_.note(part_, "averaging_length", averaging, "mm");
    return {builder_.part(part_), cell_.corners, thickness_,
            std::make_shared<ReinforcedConcrete>(ReinforcedConcrete{
                concrete(), bars(cell_.horizontal_bars, cell_.thickness, 1),
                bars(cell_.vertical_bars, bar_width_, 1 + slip_length() / cell_.height), dowels()}),
            averaging};
  }

private:
  [[nodiscard]] CrackedConcrete concrete() const {
    const auto [plain, modulus] = cell_.concrete;
    // Scott, Park and Priestley (1982): K = 1 + ρs·fy/fc, with ρs = 2·pw in half of the zone.
    const double confinement = cell_.hoops.ratio * cell_.hoops.steel.yield_stress / plain;
    const double strength = (1 + confinement) * plain;
    // EN 1992-1-1, table 3.1, but never so small that the curve could not bend over.
    const double peak_strain =
        (1 + confinement) * std::max(0.0007 * std::pow(plain, 0.31), 1.2 * plain / modulus);
    // Pugh, Lowes and Lehman (2015): well confined concrete takes 1.7 times the energy.
    const double energy =
        rules_.crushing * std::sqrt(plain) * (1 + 0.7 * std::min(confinement / 0.1, 1.0));
    const double tensile_strength = rules_.tension * std::sqrt(plain);

    builder_.note(part_, "strut_strength", strength, "MPa");
    builder_.note(part_, "peak_strain", peak_strain);
    builder_.note(part_, "crushing_energy", energy, "N/mm");
    builder_.note(part_, "tensile_strength", tensile_strength, "MPa");
    return CrackedConcrete(
        {.strut = {strength, modulus, peak_strain, residual_share * strength, energy, cell_.height},
         .tensile_strength = tensile_strength,
         .spent_strain = tensile_strength / modulus + spent_strain,
         .softening = rules_.softening,
         .softening_onset = rules_.softening_onset,
         .least_kept = residual_share});
  }

  /// The bars of `width` are spread over the cell. They stretch over `gauge` times its size.
  [[nodiscard]] SmearedBars bars(const wall::SpacedBars& given, double width, double gauge) const {
    if (given.ratio == 0) return {0, ReinforcingBar({1, 1, 0, 1})};
    const wall::Steel& steel = given.steel;
    return {given.ratio * width / thickness_,
            ReinforcingBar({steel.modulus / gauge, steel.yield_stress, steel.hardening,
                            rules_.tensile_ratio * steel.yield_stress})};
  }

  /// Bars also stretch inside the footing, or the loading beam, that the cell is cast against.
  [[nodiscard]] double slip_length() const {
    constexpr double same_level = 0.01;  // mm
    const bool on_footing = !wall_.joints.base && builder_.node(cell_.corners[0]).y < same_level;
    const bool under_beam = !wall_.joints.top && !wall_.beam && bends_at_top(wall_) &&
                            builder_.node(cell_.corners[2]).y > top_of(wall_) - same_level;
    const wall::SpacedBars& bars = cell_.vertical_bars;
    if (bars.ratio == 0 || (!on_footing && !under_beam)) return 0;
    // Paulay and Priestley (1992), in mm and MPa.
    const double length = rules_.strain_penetration * bars.steel.yield_stress *
                          (bars.diameter > 0 ? bars.diameter : web_ / 8);
    builder_.note(part_, "strain_penetration_length", length, "mm");
    return length;
  }

  /// In the form of Rasmussen (1963).
  [[nodiscard]] Bilinear dowels() const {
    const double strength =
        rules_.dowel * std::sqrt(cell_.concrete.strength * cell_.vertical_bars.steel.yield_stress);
    return Bilinear({strength > 0 ? strength / dowel_strain : 1, strength});
  }

  const wall::Wall& wall_;
  const wall::RotatingBraceRules& rules_;
  const PanelCell& cell_;
  Builder& builder_;
  std::string part_;
  double web_;
  double bar_width_;
  double thickness_;
};

}  // namespace

bool bends_at_top(const wall::Wall& wall) {
  return !wall.loading.top_rotates ||
         (wall.loading.pattern.back() == 1 && wall.loading.height < 0.75 * top_of(wall));
}

void add_rotating_braces(const wall::Wall& wall, std::span<const PanelCell> cells,
                         Builder& builder) {
  for (const PanelCell& cell : cells) {
    builder.structure().cells.push_back(CellMaker(wall, cell, builder).make());
  }
}

}  // namespace bracewall::mesh
