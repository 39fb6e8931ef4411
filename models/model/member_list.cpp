#include "models/model/member_list.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "materials/fibre_laws.h"
#include "materials/reinforced_concrete.h"
#include "solver/geometry.h"

// Kinds and properties are named as in a `structure:` file.

namespace bracewall {
namespace {

using Properties = std::vector<MemberProperty>;

struct LawUnits {
  const char* force;
  const char* deformation;
  const char* stiffness;
};
constexpr LawUnits of_material{"MPa", "", "MPa"};
constexpr LawUnits of_spring{"N", "mm", "N/mm"};
constexpr LawUnits of_hinge{"N*mm", "rad", "N*mm/rad"};
constexpr LawUnits of_section{"N", "", "N"};

struct Description {
  std::string name;
  Properties properties;
};

Description describe(const Elastic& law, const LawUnits& in) {
  return {"elastic", {{"stiffness", law.initial_stiffness(), in.stiffness}}};
}

Description describe(const Bilinear& law, const LawUnits& in) {
  const auto& p = law.parameters();
  return {"bilinear",
          {{"stiffness", p.stiffness, in.stiffness},
           {"strength", p.strength, in.force},
           {"hardening", p.hardening, ""}}};
}

// Named for its first loading.
Description describe(const Bar& law, const LawUnits& in) {
  const auto& p = law.steel().parameters();
  const auto& damage = law.damage().parameters();
  return {"bilinear",
          {{"stiffness", p.modulus, in.stiffness},
           {"strength", p.yield_stress, in.force},
           {"hardening", p.hardening, ""},
           {"tensile_strength", p.tensile_strength, in.force},
           {"elongation", damage.breaking_strain, ""},
           {"slenderness", damage.slenderness, ""}}};
}

Description describe(const Tendon& law, const LawUnits& in) {
  const auto& p = law.parameters();
  return {"tendon",
          {{"stiffness", p.stiffness, in.stiffness},
           {"strength", p.strength, in.force},
           {"hardening", p.hardening, ""},
           {"prestress", p.prestress, in.force}}};
}

Description describe(const Trilinear& law, const LawUnits& in) {
  const auto& p = law.parameters();
  return {"trilinear",
          {{"stiffness", p.stiffness, in.stiffness},
           {"cracking_strength", p.cracking_force, in.force},
           {"cracking_deformation", law.cracking_deformation(), in.deformation},
           {"cracked_stiffness", p.cracked_stiffness, in.stiffness},
           {"yield_strength", p.yield_force, in.force},
           {"yield_deformation", law.yield_deformation(), in.deformation},
           {"yielded_stiffness", p.yielded_stiffness, in.stiffness}}};
}

Description describe(const Takeda& law, const LawUnits& in) {
  Description takeda{"takeda", describe(law.skeleton(), in).properties};
  takeda.properties.push_back({"unloading_exponent", law.parameters().unloading_exponent, ""});
  return takeda;
}

Description describe(const Softening& law, const LawUnits& in) {
  const auto& p = law.parameters();
  return {"softening",
          {{"stiffness", p.stiffness, in.stiffness},
           {"strength", p.strength, in.force},
           {"falling_stiffness", p.falling_stiffness, in.stiffness},
           {"residual_strength", p.residual_strength, in.force}}};
}

Description describe(const Concrete& law, const LawUnits& in) {
  const auto& p = law.parameters();
  return {"concrete",
          {{"strength", p.strength, in.force},
           {"peak_strain", p.peak_strain, in.deformation},
           {"residual_strength", p.residual_strength, in.force},
           {"ultimate_strain", p.ultimate_strain, in.deformation}}};
}

Description describe(const Contact& law, const LawUnits& in) {
  const auto& p = law.parameters();
  Description contact{"contact", {{"stiffness", p.stiffness, in.stiffness}}};
  if (std::isfinite(p.strength)) contact.properties.push_back({"strength", p.strength, in.force});
  return contact;
}

Description describe(const MemberAxial& law, const LawUnits& in) {
  const auto& p = law.parameters();
  return {"reinforced",
          {{"concrete_stiffness", p.concrete_stiffness, in.stiffness},
           {"concrete_strength", p.concrete_strength, in.force},
           {"cracking_strength", p.cracking_force, in.force},
           {"bar_stiffness", p.bar_stiffness, in.stiffness},
           {"bar_strength", p.bar_strength, in.force},
           {"bar_hardening", p.bar_hardening, ""}}};
}

Description describe(const Friction& law, const LawUnits& in) {
  const auto& p = law.parameters();
  return {"friction", {{"stiffness", p.stiffness, in.stiffness}, {"friction", p.coefficient, ""}}};
}

Description describe(const JointShear& law, const LawUnits& in) {
  const auto& p = law.parameters();
  return {"precast",
          {{"key_strength", p.key_strength, in.force},
           {"dowel_strength", p.dowel_strength, in.force},
           {"friction", p.friction, ""},
           {"first_slip", p.first_slip, in.deformation},
           {"dowel_slip", p.dowel_slip, in.deformation}}};
}

template <class... Laws>
Description describe(const std::variant<Laws...>& law, const LawUnits& in) {
  return std::visit([&](const auto& one) { return describe(one, in); }, law);
}

Properties joined(Properties first, const Properties& second, const std::string& prefix = "") {
  for (const auto& [name, value, unit] : second) first.push_back({prefix + name, value, unit});
  return first;
}

class Lister {
public:
  explicit Lister(const Structure& structure) : structure_(structure) {}

  void add(const Truss& truss) {
    const Description law = describe(structure_.laws[truss.law], of_material);
    put(truss.ends.part, law.name + " truss",
        joined({{"area", truss.area, "mm2"}, length(truss.ends)}, law.properties));
  }

  void add(const Spring& spring) {
    const Description law =
        describe(structure_.laws[spring.law], spring.rotational ? of_hinge : of_spring);
    put(spring.ends.part, law.name + (spring.rotational ? " rotational spring" : " spring"),
        law.properties);
  }

  void add(const Beam& beam) {
    put(beam.ends.part, "beam",
        {length(beam.ends),
         {"axial_rigidity", beam.axial_rigidity, "N"},
         {"bending_rigidity", beam.bending_rigidity, "N*mm2"},
         {"shear_rigidity", beam.shear_rigidity, "N"}});
  }

  void add(const Frame& frame) {
    std::visit([&](const auto& laws) { add(frame.ends, laws); }, frame.laws);
  }

  void add(const Ends& ends, const FrameLaws& laws) {
    Properties all{length(ends)};
    all = joined(all, describe(laws.axial, of_section).properties, "axial_");
    all = joined(all, describe(laws.bending, of_hinge).properties, "bending_");
    all = joined(all, describe(laws.shear, of_spring).properties, "shear_");
    put(ends.part, "frame", all);
  }

  void add(const Ends& ends, const std::shared_ptr<const FibreLaws>& laws) {
    const Strut::Parameters& core = laws->section.core.parameters().strut;
    put(ends.part, "fibres",
        {length(ends),
         {"penetration", laws->penetration[0] + laws->penetration[1], "mm"},
         {"hinge_length", laws->hinge_length, "mm"},
         {"core_strength", core.strength, "MPa"},
         {"core_crushing_energy", core.crushing_energy, "N/mm"},
         {"shear_strength", laws->shear.parameters().strength, "N"}});
  }

  void add(const Joint& joint) {
    const Description tangent = describe(joint.tangent, of_spring);
    put(joint.ends.part, tangent.name + " joint",
        joined(tangent.properties, describe(joint.normal, of_spring).properties, "normal_"));
  }

  void add(const Cell& cell) {
    const Node& first = structure_.nodes[cell.corners[0]];
    const Node& opposite = structure_.nodes[cell.corners[2]];
    put(cell.part, "cell",
        {{"width", opposite.x - first.x, "mm"},
         {"height", opposite.y - first.y, "mm"},
         {"thickness", cell.thickness, "mm"},
         {"horizontal_bars_ratio", cell.laws->horizontal.ratio, ""},
         {"vertical_bars_ratio", cell.laws->vertical.ratio, ""}});
  }

  std::vector<LikeMembers> finish() {
    std::vector<LikeMembers> all;
    for (const auto& [part, groups] : groups_) all.insert(all.end(), groups.begin(), groups.end());
    return all;
  }

private:
  [[nodiscard]] MemberProperty length(const Ends& ends) const {
    return {"length", span_of(structure_, ends).length(), "mm"};
  }

  void put(int part, const std::string& kind, const Properties& properties) {
    std::string likeness = fmt::format("{} {}", part, kind);
    for (const MemberProperty& property : properties) {
      likeness += fmt::format(" {:.6g}", property.value);
    }
    std::vector<LikeMembers>& groups = groups_[part];
    const auto [entry, is_new] = places_.try_emplace(likeness, groups.size());
    if (is_new) groups.push_back({structure_.parts[part], kind, 0, properties});
    ++groups[entry->second].count;
  }

  const Structure& structure_;
  std::map<int, std::vector<LikeMembers>> groups_;  ///< by part
  std::map<std::string, std::size_t> places_;       ///< in its part's list
};

}  // namespace

std::vector<LikeMembers> list_members(const Structure& structure) {
  Lister lister(structure);
  const auto add_all = [&](const auto& members) {
    for (const auto& member : members) lister.add(member);
  };
  add_all(structure.cells);
  add_all(structure.trusses);
  add_all(structure.springs);
  add_all(structure.beams);
  add_all(structure.frames);
  add_all(structure.joints);
  return lister.finish();
}

}  // namespace bracewall
