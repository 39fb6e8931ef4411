#include "models/mesh/rotating_braces.h"

#include <algorithm>
#include <cmath>

#include "materials/reinforced_concrete.h"
#include "models/mesh/panel_bars.h"
#include "models/mesh/shear_lag.h"

// docs/theory/panel.md gives the source of each constant.

namespace bracewall::mesh {
namespace {

constexpr double least_kept = 0.1;  // of a strut's stress, however wide the cracks
constexpr double reopening_share = 0.5;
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
                .concrete = concrete(),
                .horizontal =
                    bars(cell_.horizontal_bars, cell_.thickness, horizontal_setting(wall_, cell_)),
                .vertical = vertical_bars(),
                .dowels = dowels(),
                .closure = CrackClosure(rules_.closing * std::sqrt(cell_.concrete.strength)),
                .band_follows_strut = true}),
            averaging,
            cracking_thicknesses * web_};
  }

private:
  [[nodiscard]] CrackedConcrete concrete() const {
    Strut::Parameters plain =
        plain_strut(cell_.concrete, crushing(), std::min(cell_.width, cell_.height));
    plain.keeps_energy = false;
    const double restraint = restraint_gain(distance_from_restraint(), cell_.thickness);
    const double tensile_strength = rules_.tension * std::sqrt(plain.strength);
    CrackedConcrete::Parameters law{
        .strut = strengthened(plain, restraint),
        .tensile_strength = tensile_strength,
        .spent_strain = tensile_strength / plain.modulus + spent_strain,
        // Vecchio and Collins (1986): what weakens a strut is the stretch over its peak strain.
        .softening =
            rules_.softening * usual_peak_strain / (0.0007 * std::pow(plain.strength, 0.31)),
        .softening_onset = rules_.softening_onset,
        .least_kept = least_kept,
        .misfit = rules_.misfit,
        .reopening_share = reopening_share};
    builder_.note(part_, "strut_strength", plain.strength, "MPa");
    builder_.note(part_, "peak_strain", plain.peak_strain);
    builder_.note(part_, "crushing_energy", plain.crushing_energy, "N/mm");
    builder_.note(part_, "tensile_strength", tensile_strength, "MPa");

    const auto& edges = storey_panel(wall_, cell_.storey).edges;
    if (!edges || !cell_.in_edge_zone) return CrackedConcrete(law);
    if (const auto core = confined_core(cage_of(*edges), plain, restraint)) {
      law.core = {core->share, core->strut};
      builder_.note(part_, "core_share", core->share);
      builder_.note(part_, "confining_pressure", core->pressure, "MPa");
      if (restraint == 0) builder_.note(part_, "core_strength", core->strut.strength, "MPa");
      builder_.note(part_, "core_crushing_energy", core->strut.crushing_energy, "N/mm");
    }
    return CrackedConcrete(law);
  }

  /// Nakamura and Higai's (2001) 8.8 is that of cylinders about 100 mm thick. Concrete splits over
  /// a length that follows its thickness (Markeset and Hillerborg 1995), and so the energy does
  /// too.
  [[nodiscard]] double crushing() const { return rules_.crushing.value_or(8.8 * web_ / 100); }

  /// From the cell's centre to the footing, or to a loading beam at which the wall bends.
  [[nodiscard]] double distance_from_restraint() const {
    const double height = builder_.node(cell_.corners[0]).y + cell_.height / 2;
    if (wall_.beam || !bends_at_top(wall_)) return height;
    return std::min(height, panels_height(wall_) - height);
  }

  /// The bars of `width` are spread over the cell.
  [[nodiscard]] SmearedBars bars(const wall::SpacedBars& given, double width,
                                 const BarSetting& setting) const {
    if (given.ratio == 0) return {};
    wall::Steel steel = given.steel;
    if (rules_.tensile_ratio) steel.tensile_strength = *rules_.tensile_ratio * steel.yield_stress;
    return {given.ratio * width / widths_.concrete, bar_law(steel, setting)};
  }

  [[nodiscard]] SmearedBars vertical_bars() const {
    BarSetting setting = vertical_setting(wall_, cell_, part_, builder_);
    setting.deformation_per_strain = 1 + slip_length(setting.diameter) / cell_.height;
    return bars(cell_.vertical_bars, widths_.bars, setting);
  }

  /// Bars also stretch inside the footing, or the loading beam, that the panel is cast against.
  /// That is spread over as long a part of the panel, so that no thin row has to take it all.
  [[nodiscard]] double slip_length(double diameter) const {
    const wall::SpacedBars& bars = cell_.vertical_bars;
    // In the form of Paulay and Priestley (1992), in mm and MPa.
    const double length = rules_.strain_penetration * bars.steel.yield_stress * diameter;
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
