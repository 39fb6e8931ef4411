#include "models/mesh/beam_web.h"

#include <algorithm>
#include <cmath>

#include "models/mesh/frame_laws.h"

namespace bracewall::mesh {
namespace {

bool is_at_a_vertical_joint(const wall::Wall& wall, const Layout& layout, double x) {
  return std::ranges::any_of(layout.strips, [&](const Strip& strip) {
    const auto is_jointed = [&](double edge, bool at_a_column) {
      const bool is_wall_end = edge < same_line || edge > panels_end(wall) - same_line;
      return std::abs(x - edge) < same_line &&
             (at_a_column ? wall.joints.sides.has_value() : !is_wall_end);
    };
    return is_jointed(strip.lines.front(), strip.left_column.has_value()) ||
           is_jointed(strip.lines.back(), strip.right_column.has_value());
  });
}

}  // namespace

double dowel_end(const wall::Wall& wall, const Layout& layout, int storey, double x,
                 double neighbour) {
  if (storey + 1 == storey_count(wall) || !wall.floor_beams) return x;
  if (!is_at_a_vertical_joint(wall, layout, x)) return x;
  const double reach = std::min(wall.floor_beams->depth / 2, std::abs(neighbour - x) / 3);
  return x + std::copysign(reach, neighbour - x);
}

bool is_in_the_wall(const wall::Wall& wall, const Layout& layout, int storey, double left,
                    double right) {
  if (storey + 1 == storey_count(wall)) return false;
  const Storey& below = layout.storeys[storey];
  const Storey& above = layout.storeys[storey + 1];
  const double middle = (left + right) / 2;
  return !is_in_a_void(below, middle, below.lines.back()) &&
         !is_in_a_void(above, middle, above.lines.front()) &&
         !is_at_a_vertical_joint(wall, layout, left) &&
         !is_at_a_vertical_joint(wall, layout, right);
}

// Struts at 45° carry ν·fc/2.
double web_crushing_strength(const wall::Section& beam) {
  return strut_strength(beam.concrete) / 2 * beam.width * beam.depth;
}

void add_beam_web(const wall::Wall& wall, int storey, const wall::Section& beam,
                  const Ends& segment, Builder& builder) {
  constexpr double poisson = 0.2;
  const double thickness = std::min(
      {storey_panel(wall, storey).thickness, storey_panel(wall, storey + 1).thickness, beam.width});
  const Node left = builder.node(segment.a);
  const Node right = builder.node(segment.b);
  const double stiffness =
      beam.concrete.modulus / (2 * (1 + poisson)) * thickness * beam.depth / (right.x - left.x);
  const double x = (left.x + right.x) / 2;
  const Ends middle{segment.part, builder.attached_node(segment.a, x, left.y),
                    builder.attached_node(segment.b, x, left.y)};
  const Bilinear law({stiffness, web_crushing_strength(beam), 0});
  builder.structure().springs.push_back({middle, builder.add_law(law), 0, 1});
}

}  // namespace bracewall::mesh
