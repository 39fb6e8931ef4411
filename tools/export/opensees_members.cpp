#include "tools/export/opensees_members.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "materials/errors.h"
#include "solver/geometry.h"
#include "solver/members.h"
#include "tools/export/tcl_text.h"

namespace bracewall {
namespace {

/// Elements are tagged from 1, kind by kind.
int element_tag(const Structure& structure, MemberKind kind, int member) {
  std::size_t before = 0;
  if (kind > MemberKind::truss) before += structure.trusses.size();
  if (kind > MemberKind::spring) before += structure.springs.size();
  if (kind > MemberKind::beam) before += structure.beams.size();
  return static_cast<int>(before) + member + 1;
}

class MemberWriter {
public:
  MemberWriter(const Structure& structure, const OpenSeesNodes& nodes)
      : structure_(structure), nodes_(nodes) {}

  std::string write() {
    text_ = "geomTransf Linear 1\ngeomTransf PDelta 2\n";
    // What has no counterpart comes first, so that nothing is written in vain.
    for (const MemberKind kind : {MemberKind::frame, MemberKind::cell}) {
      for (const int part : member_layout(structure_, kind).parts) {
        refuse(part, fmt::format("OpenSees has no element like these {}", plural_name(kind)));
      }
    }
    write_all(structure_.trusses);
    write_all(structure_.springs);
    write_all(structure_.beams);
    write_all(structure_.joints);
    if (refusals_.empty()) return text_;

    std::string message = "this model cannot be exported to OpenSees";
    for (const auto& [part, reason] : refusals_) {
      message += fmt::format("\n  {}: {}", structure_.parts[part], reason);
    }
    throw Refusal(message);
  }

private:
  template <class Member>
  void write_all(const std::vector<Member>& members) {
    for (const Member& member : members) {
      if (member.ends.part != part_) text_ += tcl_comment(structure_.parts[member.ends.part]);
      part_ = member.ends.part;
      ++element_;
      add(member);
    }
  }

  void refuse(int part, const std::string& reason) { refusals_.emplace(part, reason); }

  void add(const Truss& truss) {
    const auto [a, b] = nodes_.truss_tags(truss.ends);
    const int tag = law_tag(truss.law);
    text_ += fmt::format("element truss {} {} {} {} {}\n", element_, a, b, truss.area, tag);
  }

  void add(const Spring& spring) {
    const int tag = law_tag(spring.law);
    text_ += fmt::format("element zeroLength {} {} {} -mat {} -dir {}\n", element_,
                         spring.ends.a + 1, spring.ends.b + 1, tag,
                         spring.rotational ? "3" : "1 " + orientation(spring.x, spring.y));
  }

  /// The modulus is 1, so the area and the second moment are the rigidities. Shear deformation
  /// enters through the stiffness factors, because OpenSees's Timoshenko beam has another P-delta.
  void add(const Beam& beam) {
    const std::string common =
        fmt::format("{} {} {} {} 1 {}", element_, beam.ends.a + 1, beam.ends.b + 1,
                    beam.axial_rigidity, beam.bending_rigidity);
    const int transformation = beam.p_delta ? 2 : 1;
    if (beam.shear_rigidity == 0) {
      text_ += fmt::format("element elasticBeamColumn {} {}\n", common, transformation);
      return;
    }
    const double shear =
        12 * beam.bending_rigidity /
        (beam.shear_rigidity * std::pow(span_of(structure_, beam.ends).length(), 2));
    text_ += fmt::format("element ModElasticBeam2d {0} {1} {1} {2} {3}\n", common,
                         (4 + shear) / (1 + shear), (2 - shear) / (1 + shear), transformation);
  }

  void add(const Joint& joint) {
    const auto* friction = std::get_if<Friction>(&joint.tangent);
    if (!friction) {
      refuse(part_, "OpenSees has no joint law with keys, dowels and friction");
    } else if (std::isfinite(joint.normal.parameters().strength)) {
      refuse(part_, "OpenSees's slider has no bearing strength");
    } else if (friction->parameters().coefficient == 0) {  // which the slider refuses
      const int normal = counterpart(joint.normal);
      const int free = material("Elastic {} 0");
      text_ += fmt::format("element zeroLength {} {} {} -mat {} {} -dir 1 2 {}\n", element_,
                           joint.ends.a + 1, joint.ends.b + 1, normal, free,
                           orientation(joint.normal_x, joint.normal_y));
    } else if (nodes_.rotates(joint.ends.a) || nodes_.rotates(joint.ends.b)) {
      refuse(part_, "OpenSees's slider follows another law where its nodes rotate");
    } else {
      const int normal = material(fmt::format("Elastic {{}} {}", joint.normal.initial_stiffness()));
      text_ += fmt::format("frictionModel Coulomb {} {}\n", element_,
                           friction->parameters().coefficient);
      text_ +=
          fmt::format("element flatSliderBearing {0} {1} {2} {0} {3} -P {4} -Mz {4} {5}\n",
                      element_, joint.ends.a + 1, joint.ends.b + 1, friction->initial_stiffness(),
                      normal, orientation(joint.normal_x, joint.normal_y));
    }
  }

  static std::string orientation(double x, double y) {
    return fmt::format("-orient {} {} 0 {} {} 0", x, y, 0 - y, x);
  }

  /// Defines a material once and returns its tag, which takes the place of {} in `definition`.
  int material(const std::string& definition) {
    const auto [entry, is_new] = materials_.emplace(definition, materials_.size() + 1);
    if (is_new) {
      text_ += "uniaxialMaterial " + fmt::format(fmt::runtime(definition), entry->second) + '\n';
    }
    return entry->second;
  }

  int law_tag(int law) {
    return std::visit([&](const auto& one) { return counterpart(one); }, structure_.laws[law]);
  }

  int counterpart(const Elastic& law) {
    return material(fmt::format("Elastic {{}} {}", law.initial_stiffness()));
  }

  int counterpart(const Bilinear& law) {
    const auto& p = law.parameters();
    if (p.strength == 0) return material(fmt::format("Elastic {{}} {}", p.hardening * p.stiffness));
    return material(fmt::format("Steel01 {{}} {} {} {}", p.strength, p.stiffness, p.hardening));
  }

  /// The nearest that OpenSees has: Menegotto and Pinto's curve, with a first yield as sharp as
  /// ours.
  int counterpart(const Bar& law) {
    const auto& p = law.steel().parameters();
    return material(
        fmt::format("Steel02 {{}} {} {} {} 50 0.965 0.15", p.yield_stress, p.modulus, p.hardening));
  }

  /// Two sliders and a spring in parallel, each of unit stiffness times its factor.
  int counterpart(const Trilinear& law) {
    const auto& p = law.parameters();
    const int first = material(fmt::format("ElasticPP {{}} 1 {}", law.cracking_deformation()));
    const int second = material(fmt::format("ElasticPP {{}} 1 {}", law.yield_deformation()));
    const int third = material("Elastic {} 1");
    return material(fmt::format("Parallel {{}} {} {} {} -factors {} {} {}", first, second, third,
                                p.stiffness - p.cracked_stiffness,
                                p.cracked_stiffness - p.yielded_stiffness, p.yielded_stiffness));
  }

  int counterpart(const Concrete& law) {
    const auto& p = law.parameters();
    return material(fmt::format("Concrete01 {{}} {} {} {} {}", -p.strength, -p.peak_strain,
                                -p.residual_strength, -p.ultimate_strain));
  }

  int counterpart(const Contact& law) {
    const auto& p = law.parameters();
    if (std::isinf(p.strength)) return material(fmt::format("ENT {{}} {}", p.stiffness));
    return material(fmt::format("ElasticPPGap {{}} {} {} 0 0 damage", p.stiffness, -p.strength));
  }

  int counterpart(const MemberAxial& /*law*/) {
    refuse(part_, "OpenSees has no material like this axial law of concrete and bars");
    return 0;
  }

  int counterpart(const Tendon& /*law*/) {
    refuse(part_, "OpenSees has no material that is anchored after a stage of jacking");
    return 0;
  }

  int counterpart(const Takeda& /*law*/) {
    refuse(part_, "OpenSees has no material with these rules of Takeda's");
    return 0;
  }

  int counterpart(const Softening& /*law*/) {
    refuse(part_, "OpenSees has no material that unloads as the softening law does");
    return 0;
  }

  const Structure& structure_;
  const OpenSeesNodes& nodes_;
  std::string text_;
  std::map<std::string, int> materials_;
  std::map<int, std::string> refusals_;  ///< by part
  int element_ = 0;
  int part_ = -1;
};

}  // namespace

std::string opensees_members(const Structure& structure, const OpenSeesNodes& nodes) {
  return MemberWriter(structure, nodes).write();
}

std::string opensees_quantity(const Structure& structure, const OpenSeesNodes& nodes,
                              const MemberQuantity& wanted) {
  const std::string_view name = quantities(wanted.kind)[wanted.quantity].name;
  const auto response = [&](const char* list, int index) {
    return fmt::format("[lindex [eleResponse {} {}] {}]",
                       element_tag(structure, wanted.kind, wanted.member), list, index);
  };
  if (wanted.kind == MemberKind::truss) {
    if (name == "force") return response("axialForce", 0);
    return fmt::format("{} / {}", response("deformation", 0),
                       span_of(structure, structure.trusses[wanted.member].ends).length());
  }
  if (wanted.kind == MemberKind::spring) {
    return response(name == "force" ? "basicForce" : "deformation", 0);
  }
  if (wanted.kind == MemberKind::beam) {
    if (name == "axial_force") return response("localForce", 3);
    if (name == "shear_force") return response("localForce", 1);
    return response("localForce", name == "moment_a" ? 2 : 5);
  }
  // The slider's second axis is the normal turned anticlockwise, against the joint's slip.
  const Joint& joint = structure.joints.at(wanted.member);
  if (name == "contact_force") return "-" + response("basicForce", 0);
  if (name == "shear_force") return "-" + response("basicForce", 1);
  return nodes.displacement(
      name == "opening"
          ? relative_movement(joint.ends.a, joint.ends.b, joint.normal_x, joint.normal_y)
          : relative_movement(joint.ends.a, joint.ends.b, joint.normal_y, -joint.normal_x));
}

}  // namespace bracewall
