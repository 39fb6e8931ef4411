#include "models/structure/law_reader.h"

#include <algorithm>
#include <array>

namespace bracewall {
namespace {

struct LawUnits {
  Dimension force;
  Dimension deformation;
  Dimension stiffness;
};

LawUnits units_of(LawUse purpose) {
  if (purpose == LawUse::stress_strain) {
    return {Dimension::stress, Dimension::ratio, Dimension::stress};
  }
  if (purpose == LawUse::force_displacement) {
    return {Dimension::force, Dimension::length, Dimension::force_per_length};
  }
  return {Dimension::moment, Dimension::angle, Dimension::rotational_stiffness};
}

constexpr Range above(double low) {
  return {low, Range::unbounded, false};
}

Bilinear read_bilinear(const Field& law, const LawUnits& units) {
  law.keys({"type", "stiffness", "strength", "hardening"});
  const double stiffness = law["stiffness"].quantity(units.stiffness, Range::positive());
  const double strength = law["strength"].quantity(units.force, Range::not_negative());
  return checked<Bilinear>(law, {stiffness, strength, read_hardening(law["hardening"])});
}

Trilinear read_skeleton(const Field& law, const LawUnits& units) {
  const double cracking = law["cracking_strength"].quantity(units.force, Range::not_negative());
  return checked<Trilinear>(
      law, {law["stiffness"].quantity(units.stiffness, Range::positive()), cracking,
            law["cracked_stiffness"].quantity(units.stiffness, Range::positive()),
            law["yield_strength"].quantity(units.force, Range::at_least(cracking)),
            law["yielded_stiffness"].quantity(units.stiffness, Range::any(), 0.0)});
}

Trilinear read_trilinear(const Field& law, const LawUnits& units) {
  law.keys({"type", "stiffness", "cracking_strength", "cracked_stiffness", "yield_strength",
            "yielded_stiffness"});
  return read_skeleton(law, units);
}

Takeda read_takeda(const Field& law, const LawUnits& units) {
  law.keys({"type", "stiffness", "cracking_strength", "cracked_stiffness", "yield_strength",
            "yielded_stiffness", "unloading_exponent"});
  return checked<Takeda>(
      law, {read_skeleton(law, units).parameters(),
            law["unloading_exponent"].quantity(Dimension::number, Range::between(0, 1), 0.4)});
}

Softening read_softening(const Field& law, const LawUnits& units) {
  law.keys({"type", "stiffness", "strength", "falling_stiffness", "residual_strength"});
  const double strength = law["strength"].quantity(units.force, Range::positive());
  return checked<Softening>(
      law, {law["stiffness"].quantity(units.stiffness, Range::positive()), strength,
            law["falling_stiffness"].quantity(units.stiffness, Range::not_negative()),
            law["residual_strength"].quantity(units.force, Range::between(0, strength))});
}

Concrete read_concrete(const Field& law, const LawUnits& units) {
  law.keys({"type", "strength", "peak_strain", "residual_strength", "ultimate_strain",
            "cracking_strain"});
  const double limit = units.force == Dimension::stress ? strongest_concrete : Range::unbounded;
  const double strength = law["strength"].quantity(units.force, Range::positive(limit));
  const double peak = law["peak_strain"].quantity(units.deformation, Range::positive());
  return checked<Concrete>(
      law,
      {strength, peak, law["residual_strength"].quantity(units.force, Range::between(0, strength)),
       law["ultimate_strain"].quantity(units.deformation, above(peak)),
       law["cracking_strain"]
           .optional_quantity(units.deformation, Range::positive())
           .value_or(Range::unbounded)});
}

Contact read_contact(const Field& law, const LawUnits& units) {
  return checked<Contact>(law, {law["stiffness"].quantity(units.stiffness, Range::positive()),
                                law["strength"]
                                    .optional_quantity(units.force, Range::positive())
                                    .value_or(Range::unbounded)});
}

Tendon read_tendon(const Field& law, const LawUnits& units) {
  law.keys({"type", "stiffness", "strength", "hardening", "prestress"});
  return checked<Tendon>(law, {law["stiffness"].quantity(units.stiffness, Range::positive()),
                               law["strength"].quantity(units.force, Range::positive()),
                               read_hardening(law["hardening"]),
                               law["prestress"].quantity(units.force, Range::not_negative())});
}

MemberAxial read_reinforced(const Field& law, const LawUnits& units) {
  law.keys({"type", "concrete_stiffness", "concrete_strength", "cracking_strength", "bar_stiffness",
            "bar_strength", "bar_hardening", "cracks"});
  const bool cracks = law["cracks"].boolean(true);
  for (const char* key : {"cracking_strength", "bar_hardening"}) {
    if (!cracks && law[key].given()) law[key].refuse("this has no effect with cracks: false");
  }
  return checked<MemberAxial>(
      law, {law["concrete_stiffness"].quantity(units.stiffness, Range::positive()),
            law["concrete_strength"].quantity(units.force, Range::positive()),
            law["cracking_strength"].quantity(units.force, Range::not_negative(), 0.0),
            law["bar_stiffness"].quantity(units.stiffness, Range::positive()),
            law["bar_strength"].quantity(units.force, Range::positive()),
            read_hardening(law["bar_hardening"]), cracks});
}

Law read_law(const Field& law, LawUse purpose) {
  const LawUnits units = units_of(purpose);
  const std::string type =
      law["type"].word({"elastic", "bilinear", "trilinear", "takeda", "softening", "concrete",
                        "contact", "reinforced", "tendon"});
  if (type == "reinforced") return read_reinforced(law, units);
  if (type == "tendon") return read_tendon(law, units);
  if (type == "bilinear") return read_bilinear(law, units);
  if (type == "trilinear") return read_trilinear(law, units);
  if (type == "takeda") return read_takeda(law, units);
  if (type == "softening") return read_softening(law, units);
  if (type == "concrete") return read_concrete(law, units);
  if (type == "contact") return read_contact(law.keys({"type", "stiffness", "strength"}), units);
  law.keys({"type", "stiffness"});
  return checked<Elastic>(law, {law["stiffness"].quantity(units.stiffness, Range::positive())});
}

JointShear read_joint_shear(const Field& law) {
  law.keys({"type", "key_strength", "dowel_strength", "friction", "first_slip", "dowel_slip",
            "open_width", "key_when_open", "dowel_when_open"});
  const Range share = Range::between(0, 1);
  const double first_slip = law["first_slip"].quantity(Dimension::length, Range::positive());
  const JointShear::Parameters parameters{
      law["key_strength"].quantity(Dimension::force, Range::not_negative()),
      law["dowel_strength"].quantity(Dimension::force, Range::not_negative()),
      law["friction"].quantity(Dimension::number, Range::not_negative()),
      first_slip,
      law["dowel_slip"].quantity(Dimension::length, above(first_slip)),
      law["open_width"].quantity(Dimension::length, Range::positive(), 2.0),
      law["key_when_open"].quantity(Dimension::ratio, share, 0.0),
      law["dowel_when_open"].quantity(Dimension::ratio, share, 1.0)};
  if (parameters.key_strength + parameters.dowel_strength + parameters.friction == 0) {
    law.refuse("this carries no shear: key_strength, dowel_strength and friction are all 0");
  }
  return checked<JointShear>(law, parameters);
}

}  // namespace

LawReader::LawReader(const Field& laws, std::vector<Law>& read)
    : fields_(laws.named_items()), read_(read) {
  for (const Field& law : fields_) names_.add(law.name());
}

int LawReader::use(const Field& name, LawUse purpose) {
  const int number = names_.find(name);
  const auto [entry, is_new] = indices_.emplace(std::pair(number, purpose), read_.size());
  if (is_new) read_.push_back(read_law(fields_[number], purpose));
  return entry->second;
}

void LawReader::check_unused() const {
  constexpr std::array purposes{LawUse::stress_strain, LawUse::force_displacement,
                                LawUse::moment_rotation};
  for (int number = 0; number < std::ssize(fields_); ++number) {
    const auto fits = [&](LawUse purpose) {
      if (indices_.contains({number, purpose})) return true;
      try {
        read_law(fields_[number], purpose);
        return true;
      } catch (const InputError&) {
        return false;
      }
    };
    // Reading it once more gives the message.
    if (std::ranges::none_of(purposes, fits)) read_law(fields_[number], purposes[0]);
  }
}

double read_hardening(const Field& field) {
  const double hardening = field.quantity(Dimension::ratio, Range::between(0, 1), 0.0);
  if (hardening == 1) field.refuse_value("less than 1: it is the slope after yield over the first");
  return hardening;
}

FrameLaws read_frame_laws(const Field& frame) {
  const auto map = [&](const char* key) {
    Field field = frame[key].required();
    if (!field.is_map()) field.refuse_value("the law's keys, as {KEY: VALUE, ...}");
    return field;
  };
  const auto law = [&](const char* key, std::string_view type) {
    Field field = map(key);
    static_cast<void>(field["type"].word({type}, std::string(type)));
    return field;
  };
  const auto bending = [](const Field& field) -> std::variant<Trilinear, Takeda> {
    const LawUnits units = units_of(LawUse::moment_rotation);
    const bool is_takeda = field["type"].word({"trilinear", "takeda"}, "trilinear") == "takeda";
    if (is_takeda) return read_takeda(field, units);
    return read_trilinear(field, units);
  };
  return {read_reinforced(law("axial_law", "reinforced"),
                          {Dimension::force, Dimension::ratio, Dimension::force}),
          bending(map("bending_law")),
          read_softening(law("shear_law", "softening"), units_of(LawUse::force_displacement)),
          frame["shortening_per_slip"].quantity(Dimension::number, Range::not_negative(), 0.0)};
}

Contact read_normal_law(const Field& field) {
  return read_contact(field.required().keys({"stiffness", "strength"}),
                      units_of(LawUse::force_displacement));
}

TangentLaw read_tangent_law(const Field& field) {
  if (!field.is_map()) {
    field.refuse_value(
        "the law that keeps this joint from sliding, such as "
        "{type: friction, stiffness: 1000 kN/mm, friction: 0.8}");
  }
  if (field["type"].word({"friction", "precast"}) == "precast") return read_joint_shear(field);
  field.keys({"type", "stiffness", "friction"});
  return checked<Friction>(
      field, {field["stiffness"].quantity(Dimension::force_per_length, Range::positive()),
              field["friction"].quantity(Dimension::number, Range::not_negative())});
}

}  // namespace bracewall
