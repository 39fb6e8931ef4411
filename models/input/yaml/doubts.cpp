#include "models/input/yaml/doubts.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/input/text/bar_notation.h"
#include "models/input/text/bar_sizes.h"
#include "models/input/text/text.h"

namespace bracewall {
namespace {

/// What a material's stress usually is, in MPa. The bounds are our judgement.
struct Usual {
  std::string_view meaning;
  Range range;
};

constexpr Usual concrete{"the strength of concrete", {12, 120, false}};
constexpr Usual steel{"the yield stress of steel", Range::between(200, 2000)};
constexpr Usual tendon{"the yield stress of a tendon", Range::between(700, 2000)};
constexpr Usual concrete_modulus{"the modulus of concrete", Range::between(1e4, 6e4)};
constexpr Usual steel_modulus{"the modulus of steel", Range::between(1.5e5, 2.3e5)};

/// By the end of a key's name, in `wall:` and in `strength:` files.
constexpr std::pair<std::string_view, const Usual*> stress_keys[] = {
    {"fc", &concrete},
    {"concrete_strength", &concrete},
    {"mortar", &concrete},
    {"mortar_strength", &concrete},
    {"fy", &steel},
    {"yield_stress", &steel},
    {"Ec", &concrete_modulus},
    {"concrete_modulus", &concrete_modulus},
    {"Es", &steel_modulus},
    {"steel_modulus", &steel_modulus}};

constexpr std::string_view other_stress_units[] = {"ksi",     "psi",    "kgf/cm2",
                                                   "kgf/mm2", "tf/cm2", "GPa"};

/// The strongest prestressing bars are graded at 1275 MPa; strand starts near 1460 MPa.
constexpr double strongest_bar = 1400;

using Doubts = std::vector<std::string>;

void doubt(const Field& field, const std::string& text, Doubts& doubts) {
  doubts.emplace_back(InputError(field.place(), text).what());
}

bool is_of_a_tendon(const Field& field) {
  return plain_spelling(field.path()).find("tendon") != std::string::npos;
}

void doubt_bare_stress(const Field& field, const Usual& usual, Doubts& doubts) {
  const Quantity given = parse_quantity_among(field.text(), {Dimension::stress});
  if (!given.bare || usual.range.contains(given.value)) return;
  std::string meant;
  for (const std::string_view unit : other_stress_units) {
    if (!usual.range.contains(given.value * parse_unit(unit).value_or(Unit{}).factor)) continue;
    meant += fmt::format("{}\"{:g} {}\"", meant.empty() ? "" : " or ", given.value, unit);
  }
  if (meant.empty()) return;
  doubt(field,
        fmt::format("a bare {0:g} is taken as {0:g} MPa, which is unusual for {1}. Did you mean "
                    "{2}? If not, write \"{0:g} MPa\".",
                    given.value, usual.meaning, meant),
        doubts);
}

/// That of the steel which `key` gives in this map; 0 if the map has none.
double yield_stress_of(const Field& map, std::string_view key) {
  const std::string_view stem = key.substr(0, key.rfind('_') + 1);
  const std::string own = fmt::format("{}yield_stress", stem);
  for (const Field& field : {map[own], map["yield_stress"], map["fy"]}) {
    if (field.is_scalar()) return parse_quantity(field.text(), Dimension::stress);
  }
  return 0;
}

void doubt_solid_bar(const Field& field, const BarGroup& bars, double yield_stress,
                     Doubts& doubts) {
  const std::optional<BarSize> as_strand = strand(bars.diameter);
  const bool is_strong = yield_stress > strongest_bar;
  if (as_strand && is_strong) {
    field.refuse_value(fmt::format(
        "\"strand\" or \"bar\" after the size, as in 3-0.6in strand: this size and yield stress "
        "are a strand's, which has {:.4g} mm2 where a solid bar has {:.4g} mm2",
        as_strand->area, bars.bar_area));
  }
  if (!is_of_a_tendon(field) || !(as_strand || is_strong)) return;
  doubt(field,
        fmt::format("{:.4g} mm is taken as solid bar of {:.4g} mm2, but strand would have about a "
                    "fifth less. Write \"bar\", \"wire\" or \"strand\" after the size.",
                    bars.diameter, bars.bar_area),
        doubts);
}

void doubt_bars(const Field& field, double yield_stress, Doubts& doubts) {
  for (const WrittenBars& bars : parse_bar_notation(field.text())) {
    if (bars.spacing_may_be_cm) {
      doubt(field,
            fmt::format("a bare spacing of {0:g} is taken as {0:g} mm, which is very close. Write "
                        "{0:g}cm or {0:g}mm.",
                        bars.spacing.value_or(0)),
            doubts);
    }
    if (bars.is_assumed_solid && !bars.spacing) {
      doubt_solid_bar(field, bars.group, yield_stress, doubts);
    }
  }
}

void doubt_value(const Field& map, const Field& field, Doubts& doubts) {
  const std::string key = plain_spelling(field.name());
  for (const auto& [ending, usual] : stress_keys) {
    if (!key.ends_with(ending)) continue;
    doubt_bare_stress(field, usual == &steel && is_of_a_tendon(field) ? tendon : *usual, doubts);
  }
  if ((key.ends_with("bars") || key.ends_with("area")) && reads_as_bars(field.text())) {
    doubt_bars(field, yield_stress_of(map, key), doubts);
  }
}

void collect(const Field& field, Doubts& doubts) {
  if (field.is_map()) {
    for (const Field& inner : field.named_items()) {
      inner.is_scalar() ? doubt_value(field, inner, doubts) : collect(inner, doubts);
    }
  } else if (field.is_list() && !field.item(0).is_scalar()) {
    for (const Field& item : field.items()) collect(item, doubts);
  }
}

}  // namespace

std::vector<std::string> doubts_about(const Field& model) {
  Doubts doubts;
  collect(model, doubts);
  return doubts;
}

}  // namespace bracewall
