#include "tools/calibrate/push_off.h"

#include <algorithm>

#include "tools/calibrate/joint_laws.h"

namespace bracewall::calibration {

std::vector<std::string> joint_parts(const Structure& structure) {
  std::vector<std::string> parts;
  for (const Joint& joint : structure.joints) {
    const std::string& part = structure.parts[joint.ends.part];
    if (std::ranges::count(parts, part) == 0) parts.push_back(part);
  }
  return parts;
}

Structure push_off_structure(const Structure& wall, const PushOff& test) {
  const int part = std::ranges::find(wall.parts, test.part) - wall.parts.begin();
  Contact::Parameters normal{0, 0};
  std::optional<TangentLaw> tangent;
  for (const Joint& joint : wall.joints) {
    if (joint.ends.part != part) continue;
    normal.stiffness += joint.normal.parameters().stiffness;
    normal.strength += joint.normal.parameters().strength;
    tangent = tangent ? joined(*tangent, joint.tangent) : joint.tangent;
  }
  if (!tangent) throw Refusal("these values leave no " + test.part + " to push");

  Structure pair;
  pair.parts = wall.parts;
  pair.nodes = {{0, 0, "the fixed block"}, {0, 0, "the pushed block"}};
  pair.joints.push_back({{part, 0, 1}, 0, 1, Contact(normal), *tangent});
  pair.supports = {{0, Direction::x}, {0, Direction::y}};
  if (test.normal_force > 0) {
    const Freedom across{1, Direction::y};
    pair.stages.push_back({"the normal force",
                           {{across, -test.normal_force}},
                           Control::load,
                           {{1, 1}},
                           {{across, 1}}});
  } else {
    pair.supports.push_back({1, Direction::y});
  }
  // Steps of 0.01 mm, a fifth of the usual first slip, keep the corners of the law.
  const Terms along{{{1, Direction::x}, 1}};
  pair.stages.push_back({"the shear force", along, Control::displacement, {{1, 100}}, along});
  pair.settings.rows = Rows::traced;
  return pair;
}

}  // namespace bracewall::calibration
