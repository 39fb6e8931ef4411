#include "models/wall/joint_concrete.h"

#include <algorithm>

namespace bracewall::wall {

double joint_concrete(const Wall& wall, const Joint& joint, JointPlace place, int storey) {
  const bool under_a_column = place == JointPlace::left_foot || place == JointPlace::right_foot;
  double weakest = under_a_column && wall.columns ? wall.columns->concrete.strength
                                                  : storey_panel(wall, storey).concrete.strength;
  const auto meets = [&](const std::optional<Section>& member) {
    if (member) weakest = std::min(weakest, member->concrete.strength);
  };
  if (place == JointPlace::base && storey > 0) meets(wall.floor_beams);
  if (place == JointPlace::top)
    meets(storey + 1 < storey_count(wall) ? wall.floor_beams : wall.beam);
  if (place == JointPlace::left || place == JointPlace::right) meets(wall.columns);
  return joint.mortar_strength > 0 ? std::min(weakest, joint.mortar_strength) : weakest;
}

}  // namespace bracewall::wall
