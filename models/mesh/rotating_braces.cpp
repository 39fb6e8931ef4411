#include "models/mesh/rotating_braces.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "materials/reinforced_concrete.h"
#include "models/mesh/shear_lag.h"

// docs/theory/panel.md gives the source of each constant.

namespace bracewall::mesh {
namespace {

constexpr double residual_share = 0.2;   // of the strength, after crushing
constexpr double least_kept = 0.1;       // of a strut's stress, however wide the cracks
constexpr double closing_stress = 0.33;  // over √fc: the direct tensile strength
constexpr double usual_peak_strain = 0.002;
constexpr double spent_strain = 0.002;  // bars yield near it, and then stiffen no concrete
constexpr double dowel_strain = 0.006;  // the shear strain at which bars bear fully as dowels
// The reach of the mean stretch that spends the tension, over the web's thickness: about the
// spacing of the cracks in a wall.
constexpr double cracking_thicknesses = 2;

class CellMaker {
public:
  CellMaker(const wall::Wall& wall, const PanelCell& cell, Builder& builder)
      : wall_(wall),
        rules_(wall.rotating_braces),
        cell_(cell),
        builder_(builder),
        part_(in_storey(wall, cell.storey, cell.in_edge_zone ? "edge zones" : "panel")),
        web_(storey_panel(wall, cell.storey).thickness),
        widths_(working_widths(wall, cell, rules_.flange_overhang)) {
    if (cell.in_edge_zone) {
      builder.note(part_, "effective_concrete_width", widths_.concrete, "mm");
      builder.note(part_, "effective_bar_width", widths_.bars, "mm");
    }
  }

  [[nodiscard]] Cell make() const {
    const double averaging = rules_.averaging_thicknesses * web_;
    builder_.note(part_, "averaging_length", averaging, "mm");
    return {builder_.part(part_),
            cell_.corners,
            widths_.concrete,
            std::make_shared<ReinforcedConcrete>(ReinforcedConcrete{
                concrete(), bars(cell_.horizontal_bars, cell_.thickness, 1),
                bars(cell_.vertical_bars, widths_.bars, 1 + slip_length() / cell_.height), dowels(),
                CrackClosure(closing_stress * std::sqrt(cell_.concrete.strength))}),
            averaging,
            cracking_thicknesses * web_};
  }

private:
  [[nodiscard]] CrackedConcrete concrete() const {
    const auto [plain, modulus] = cell_.concrete;
    // Scott, Park and Priestley (1982): K = 1 + ρs·fy/fc, with ρs = 2·pw in half of the zone.
    const double confinement = cell_.hoops.ratio * cell_.hoops.steel.yield_stress / plain;
    const double strength = (1 + confinement) * plain;
    // EN 1992-1-1, table 3.1, without its cap of 0.0028, and never so small that the curve could
    // not bend over.
    const double plain_peak_strain = 0.0007 * std::pow(plain, 0.31);
    const double peak_strain =
        (1 + confinement) * std::max(plain_peak_strain, 1.2 * plain / modulus);
    // Pugh, Lowes and Lehman (2015): well confined concrete takes 1.7 times the energy.
    const double energy =
        rules_.crushing * std::sqrt(plain) * (1 + 0.7 * std::min(confinement / 0.1, 1.0));
    // Crushing gathers in a row of flat cells, or in a column of narrow ones.
    const double band = std::min(cell_.width, cell_.height);
    const double tensile_strength = rules_.tension * std::sqrt(plain);

    builder_.note(part_, "strut_strength", strength, "MPa");
    builder_.note(part_, "peak_strain", peak_strain);
    builder_.note(part_, "crushing_energy", energy, "N/mm");
    builder_.note(part_, "tensile_strength", tensile_strength, "MPa");
    return CrackedConcrete(
        {.strut = {strength, modulus, peak_strain, residual_share * strength, energy, band},
         .tensile_strength = tensile_strength,
         .spent_strain = tensile_strength / modulus + spent_strain,
         // Vecchio and Collins (1986): what weakens a strut is the stretch over its peak strain.
         .softening = rules_.softening * usual_peak_strain / plain_peak_strain,
         .softening_onset = rules_.softening_onset,
         .least_kept = least_kept});
  }

  /// The bars of `width` are spread over the cell. They stretch over `gauge` times its size.
  [[nodiscard]] SmearedBars bars(const wall::SpacedBars& given, double width, double gauge) const {
    if (given.ratio == 0) return {0, ReinforcingBar({1, 1, 0, 1})};
    const wall::Steel& steel = given.steel;
    return {given.ratio * width / widths_.concrete,
            ReinforcingBar({steel.modulus / gauge, steel.yield_stress, steel.hardening,
                            rules_.tensile_ratio * steel.yield_stress})};
  }

  /// Bars also stretch inside the footing, or the loading beam, that the panel is cast against.
  /// That is spread over as long a part of the panel, so that no thin row has to take it all.
  [[nodiscard]] double slip_length() const {
    const wall::SpacedBars& bars = cell_.vertical_bars;
    // Paulay and Priestley (1992), in mm and MPa.
    const double length = rules_.strain_penetration * bars.steel.yield_stress * bar_diameter();
    const auto part_within = [&](double distance) {
      return std::clamp(length - distance, 0.0, cell_.height);
    };
    double slip = 0;
    if (!wall_.joints.base) slip += part_within(builder_.node(cell_.corners[0]).y);
    if (!wall_.joints.top && !wall_.beam && bends_at_top(wall_)) {
      slip += part_within(panels_height(wall_) - builder_.node(cell_.corners[2]).y);
    }
    if (bars.ratio > 0 && slip > 0) builder_.note(part_, "strain_penetration_length", length, "mm");
    return slip;
  }

  /// Where it is not given: an edge zone's steel in six bars, of at most 40 mm and a quarter of the
  /// zone's depth or width; or else an eighth of the web.
  [[nodiscard]] double bar_diameter() const {
    if (cell_.vertical_bars.diameter > 0) return cell_.vertical_bars.diameter;
    const auto& edges = storey_panel(wall_, cell_.storey).edges;
    if (!edges || !cell_.in_edge_zone) return web_ / 8;
    constexpr double thickest = 40;  // mm
    return std::min({std::sqrt(4 * edges->bars.area / (6 * std::numbers::pi)), edges->depth / 4,
                     edges->width / 4, thickest});
  }

  /// In the form of Rasmussen (1963). The web's bars have no cage to bear on, and do not count.
  [[nodiscard]] Bilinear dowels() const {
    if (!cell_.in_edge_zone) return Bilinear({1, 0});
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
  WorkingWidths widths_;
};

}  // namespace

bool bends_at_top(const wall::Wall& wall) {
  return !wall.loading.top_rotates ||
         (wall.loading.pattern.back() == 1 && wall.loading.height < 0.75 * panels_height(wall));
}

void add_rotating_braces(const wall::Wall& wall, std::span<const PanelCell> cells,
                         Builder& builder) {
  for (const PanelCell& cell : cells) {
    builder.structure().cells.push_back(CellMaker(wall, cell, builder).make());
  }
}

}  // namespace bracewall::mesh
