#include "models/structure/structure_reader.h"

#include <gtest/gtest.h>

#include <cmath>

namespace bracewall {
namespace {

const std::string model = R"(format: 1
structure:
  nodes:
    base: [0, 0]
    foot: [0, 0]
    top: [0, 3 m]
    side: [400 cm, 0]
    arm: [500, 3 m]
  laws:
    steel: {type: bilinear, stiffness: 200 GPa, strength: 350 N/mm2, hardening: 1 %}
    hinge:
      {type: trilinear, stiffness: 2e5 kN*m/rad, cracking_strength: 60 kN*m,
       cracked_stiffness: 2e4 kN*m/rad, yield_strength: 180 kN*m}
    strut: {type: concrete, strength: 30, peak_strain: 0.2 %, residual_strength: 6,
            ultimate_strain: 2 %}
    spare: {type: elastic, stiffness: 5 kN/mm}
  elements:
    braces: {type: truss, law: steel, area: 12 cm2, nodes: [[side, top], [side, arm]]}
    strut: {type: truss, law: strut, area: 100, nodes: [side, foot]}
    hinge: {type: spring, law: hinge, direction: rotation, nodes: [base, foot]}
    column: {type: beam, modulus: 25 GPa, area: 1e5, second_moment: 2e9, nodes: [foot, top]}
    seat:
      type: joint
      nodes: [base, foot]
      normal: 30 deg
      normal_law: {stiffness: 1000 kN/mm}
      tangent_law: {type: friction, stiffness: 500 kN/mm, friction: 0.8}
  supports:
    - {nodes: [base, side], directions: [x, y]}
  ties:
    - {nodes: [base, foot], directions: y}
  attachments:
    - {leader: top, followers: arm}
  stages:
    - {control: load, loads: {nodes: top, fy: -1 tf}, path: {to: 1, steps: 5}}
    - control: displacement
      node: top
      direction: x
      loads: [{nodes: [top, arm], fx: 2 kN}]
      path: [{to: 3 cm, steps: 10}, {to: -3 cm, steps: 20}]
  monitors:
    sway: {node: top, displacement: x}
    held: {node: side, reaction: y}
    brace: {element: braces, member: 2, quantity: strain}
    moment: {element: hinge, quantity: force}
  gauges:
    seat: {nodes: [base, foot], normal: y}
  solver: {unbalance_limit: 1 N}
)";

Structure read(const std::string& text) {
  const Field field = open_model(YamlTree::parse(text, "frame.yaml"), {"structure"});
  Structure structure = read_structure(field);
  field.refuse_unread_keys();
  return structure;
}

std::string changed(const std::string& from, const std::string& to) {
  std::string text = model;
  return text.replace(text.find(from), from.size(), to);
}

TEST(StructureReader, ConvertsUnitsAndNames) {
  const Structure structure = read(model);
  EXPECT_EQ(structure.nodes[3].x, 4000);
  EXPECT_EQ(structure.drift_height, 3000);
  ASSERT_EQ(structure.trusses.size(), 3U);
  EXPECT_DOUBLE_EQ(structure.trusses[1].area, 1200);
  EXPECT_EQ(structure.trusses[1].ends.b, 4);
  EXPECT_EQ(structure.parts[structure.trusses[1].ends.part], "braces");
  const auto& steel = std::get<Bilinear>(structure.laws[structure.trusses[0].law]).parameters();
  EXPECT_DOUBLE_EQ(steel.stiffness, 200000);
  EXPECT_DOUBLE_EQ(steel.hardening, 0.01);
  const auto& hinge = std::get<Trilinear>(structure.laws[structure.springs[0].law]).parameters();
  EXPECT_DOUBLE_EQ(hinge.stiffness, 2e11);
  EXPECT_DOUBLE_EQ(hinge.yield_force, 1.8e8);
  EXPECT_DOUBLE_EQ(structure.beams[0].bending_rigidity, 5e13);
  EXPECT_DOUBLE_EQ(structure.joints[0].normal_y, 0.5);
  EXPECT_TRUE(std::isinf(structure.joints[0].normal.parameters().strength));
  EXPECT_EQ(structure.supports.size(), 4U);
  EXPECT_EQ(structure.attachments[0].follower, 4);
  EXPECT_EQ(structure.settings.unbalance_limit, 1);
}

TEST(StructureReader, TheCurveShowsTheResultantOfTheLoads) {
  const Structure structure = read(model);
  EXPECT_DOUBLE_EQ(structure.stages[0].load_per_factor, -9806.65);
  EXPECT_EQ(structure.stages[0].measure[0].freedom.direction, Direction::y);
  EXPECT_EQ(structure.stages[1].load_per_factor, 4000);
  EXPECT_EQ(structure.stages[1].path[1].target, -30);
}

TEST(StructureReader, MonitorsNameTheirMemberAndUnit) {
  const Structure structure = read(model);
  const auto& brace = std::get<MemberQuantity>(structure.monitors[2].source);
  EXPECT_EQ(brace.member, 1);
  EXPECT_EQ(brace.quantity, 1);
  EXPECT_EQ(structure.monitors[3].unit, "N*mm");
}

TEST(StructureReader, FullWidthNamesMatch) {
  EXPECT_EQ(read(changed("node: top", "node: ｔｏｐ")).stages[1].measure[0].freedom.node, 2);
}

struct Mistake {
  const char* from;
  const char* to;
  const char* place;
  const char* advice;
};

TEST(StructureReader, EachMistakeIsRefusedWithItsLineAndKey) {
  const Mistake mistakes[]{
      {"[0, 3 m]", "[0, 3 kN]", ":6: structure.nodes.top.1:", "length"},
      {"[0, 3 m]", "[0, 3,000]", ":6: structure.nodes.top:", "no thousands separator"},
      {"[0, 3 m]", "[0, 3, 0]", ":6: structure.nodes.top:", "two coordinates"},
      {"foot: [0, 0]", "base: [0, 0]", ":5: structure.nodes", "twice"},
      {"hardening", "hardning", ":10: structure.laws.steel.hardning:", "\"hardening\""},
      {"1 %", "1", ":10: structure.laws.steel.hardening:", "less than 1"},
      {"200 GPa", "200 kN/mm", ":10: structure.laws.steel.stiffness:", "stress"},
      {"180 kN*m", "50 kN*m", ":13: structure.laws.hinge.yield_strength:", "at least"},
      {"strength: 30,", "strength: 30e6,", ":14: structure.laws.strut.strength:", "1000"},
      {"strain: 2 %", "strain: 0.1 %", ":15: structure.laws.strut.ultimate_strain:", "above"},
      {"5 kN/mm", "-5", ":16: structure.laws.spare.stiffness:", "above 0"},
      {"law: steel", "law: stel", ":18: structure.elements.braces.law:", "\"steel\""},
      {"[side, arm]", "[side, 7]", ":18: structure.elements.braces.nodes.1.1:", "nodes"},
      {"[side, arm]", "[side, side]", ":18: structure.elements.braces.nodes.1:", "same node"},
      {"[side, foot]", "[base, foot]", ":19: structure.elements.strut.nodes:", "same place"},
      {"area: 1e5", "area: 1e5, shear_area: 1",
       "structure.elements.column.shear_modulus:", "missing"},
      {"30 deg", "30", ":25: structure.elements.seat.normal:", "with its unit"},
      {"      tangent_law", "#", "structure.elements.seat.tangent_law:", "sliding"},
      {"[x, y]", "[x, z]", ":29: structure.supports.0.directions.1:", "rotation"},
      {"[base, foot], directions", "base, directions", ":31: structure.ties.0.nodes:", "two"},
      {"[top, arm]", "[top, top]", ":39: structure.stages.1.loads.0.nodes.1:", "twice"},
      {"fx: 2 kN", "fx: 0", ":39: structure.stages.1.loads:", "all zero"},
      {"to: 1,", "to: 1 mm,", ":35: structure.stages.0.path.to:", "number"},
      {"steps: 10", "steps: 0", ":40: structure.stages.1.path.0.steps:", "from 1"},
      {"sway:", "a/b:", ":42: structure.monitors.a/b:", "cannot be stored"},
      {"reaction: y", "reaction: rotation", ":43: structure.monitors.held.reaction:", "no support"},
      {"member: 2, ", "", ":44: structure.monitors.brace.member:", "from 1 to 2"},
      {"quantity: strain", "quantity: slip",
       ":44: structure.monitors.brace.quantity:", "force or strain"},
      {"1 N}", "1 N, tolerance: 1e-6}", ":48: structure.solver.tolerance:", "not both"},
  };
  for (const Mistake& mistake : mistakes) {
    try {
      read(changed(mistake.from, mistake.to));
      ADD_FAILURE() << mistake.to << " was accepted";
    } catch (const InputError& error) {
      const std::string message = error.what();
      EXPECT_TRUE(message.starts_with("frame.yaml:")) << message;
      EXPECT_NE(message.find(mistake.place), std::string::npos) << message;
      EXPECT_NE(message.find(mistake.advice), std::string::npos) << message;
    }
  }
}

}  // namespace
}  // namespace bracewall
