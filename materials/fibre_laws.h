#pragma once

#include <array>

#include "materials/bar.h"
#include "materials/cracking_shear.h"
#include "materials/member_concrete.h"
#include "materials/member_shear.h"

// What one segment of a fibre member is made of. elements/fibre_member.h puts it to work.

namespace bracewall {

/// A rectangle with a core inside its hoops, and a pair of outer and of inner rows of bars.
struct SectionShape {
  double width;
  double depth;
  double core_width;
  double core_depth;
  double outer_offset;  ///< from the axis
  double outer_area;    ///< of one row
  double inner_offset;
  double inner_area;
};

struct SectionLaws {
  SectionShape shape;
  MemberConcrete cover;
  MemberConcrete core;
  Bar bars;
};

struct FibreLaws {
  SectionLaws section;
  /// At end a and end b: the length over which the bars stretch beyond the member, in its support.
  std::array<double, 2> penetration;
  double hinge_length;     ///< over which the strains are averaged
  double yield_curvature;  ///< with the next, it turns the mean curvature into a ductility
  double yield_rotation;   ///< of the shear span's chord
  MemberShear shear_strength;
  CrackingShear shear;  ///< force against the shear displacement between the ends
};

}  // namespace bracewall
