#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace bracewall {

/// What a number measures, with the unit that it has inside the program.
enum class Dimension {
  number,                ///< a coefficient
  ratio,                 ///< a drift, strain or steel ratio, as a fraction
  angle,                 ///< rad
  length,                ///< mm
  area,                  ///< mm2
  volume,                ///< mm3, as a section modulus
  second_moment,         ///< mm4
  curvature,             ///< 1/mm
  force,                 ///< N
  moment,                ///< N mm
  stress,                ///< MPa
  force_per_length,      ///< N/mm: a spring's stiffness, a line load or a fracture energy
  stress_per_length,     ///< MPa/mm: a joint's stiffness over its area
  rotational_stiffness,  ///< N mm/rad
  flexural_rigidity,     ///< N mm2
};

/// A multiple of N^force mm^length rad^angle.
struct Unit {
  double factor = 1.0;
  int force = 0;
  int length = 0;
  int angle = 0;

  [[nodiscard]] bool measures(Dimension dimension) const;
};

/// Reads "kN", "kgf/cm2", "N/mm²", "kN·m/rad", "%" or "1e-3 rad". Empty if the unit is unknown.
std::optional<Unit> parse_unit(std::string_view text);

/// "a length", for messages.
std::string_view dimension_name(Dimension dimension);

/// The unit inside the program: "mm", "MPa"; "" for a number or a ratio.
std::string_view base_unit(Dimension dimension);

/// Common units to show in messages; the base unit is the first.
std::span<const std::string_view> usual_units(Dimension dimension);

}  // namespace bracewall
