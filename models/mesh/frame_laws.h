#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "models/wall/wall.h"
#include "solver/structure.h"

// The laws of a reinforced concrete beam or column from its section, by the customary Japanese
// formulas. docs/reference/strength-methods.md says which are checked and which are recalled.

namespace bracewall::mesh {

/// σt = 0.33·√fc, recalled and unconfirmed.
double tensile_strength(const wall::Concrete& concrete);

/// ν·fc, the strength of a strut in a cracked web, by the AIJ guidelines (1990).
double strut_strength(const wall::Concrete& concrete);

/// Of a member bent in double curvature.
struct BreakPoints {
  double cracking_moment;   ///< Mc
  double yield_moment;      ///< My
  double stiffness;         ///< K0 = 6·EI/L
  double secant_ratio;      ///< αy: the secant stiffness at yield over K0
  double yield_rotation;    ///< θy
  bool span_ratio_limited;  ///< a/D lay outside 1…5, the range of αy
};

/// A member's axial law needs concrete that cracks before its bars yield. Throws Refusal, naming
/// `member`, if they do not.
void refuse_yield_before_cracking(std::string_view member, const wall::Concrete& concrete,
                                  const wall::Steel& steel);

/// `length` is clear, and `axial_force` positive in compression. Throws Refusal if the section
/// cannot carry that force.
BreakPoints break_points(const wall::Section& section, wall::Role role, double length,
                         double axial_force);

/// The shear span M/Q of each segment of a member that has nodes at `stations`. Where a panel's
/// struts press on the member, it is a sixth of the member's length. A stretch that is free of them
/// bends in double curvature, and has half its own length.
std::vector<double> shear_spans(const wall::Section& section, std::span<const double> stations,
                                const std::function<bool(double station)>& is_free);

/// Qsu, the mean form, for each of these shear spans.
std::vector<double> shear_strengths(const wall::Section& section, double axial_force,
                                    std::span<const double> spans);

/// G·As, uncracked.
double shear_rigidity(const wall::Section& section);

/// The laws of each segment of a member that has nodes at `stations`, which ascend. In double
/// curvature the segments together have the member's yield rotation and falling branch in shear.
std::vector<FrameLaws> segment_laws(const wall::Section& section, const BreakPoints& points,
                                    std::span<const double> shear_strengths,
                                    std::span<const double> stations);

}  // namespace bracewall::mesh
