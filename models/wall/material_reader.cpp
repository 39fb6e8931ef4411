#include "models/wall/material_reader.h"

#include <algorithm>
#include <cmath>

#include "models/wall/keys/materials.h"

namespace bracewall::wall {
namespace {

using keys::steel;

Steel read_steel(const Entry& entry) {
  const double yield = entry[steel.fy].quantity();
  const double modulus = entry[steel.modulus].quantity();
  // Both defaults are assumed. They lie near the usual values from mild bars to strand.
  const double tensile =
      entry[steel.fu].at_least(yield).quantity_or(std::min(1.35 * yield, yield + 190));
  const double shortest = 1.5 * yield / modulus;
  const double elongation = entry[steel.elongation].at_least(shortest).quantity_or(
      std::max(std::clamp(50 / yield, 0.035, 0.1), shortest));

  double hardening = Steel{}.hardening;
  if (entry.gives(steel.fu)) {
    constexpr double steepest = 0.2;
    const double rise = std::max(modulus * elongation / 2 - yield, yield / 2);
    hardening = std::min((tensile - yield) / rise, steepest);
  }
  return {yield, modulus, entry[steel.hardening].quantity_or(hardening), tensile, elongation};
}

double read_diameter(const Entry& entry) {
  return entry[steel.diameter].optional_quantity().value_or(0);
}

void refuse_crowding(const Entry& entry, double steel_area, double concrete_area) {
  if (steel_area > keys::largest_steel_ratio * concrete_area) {
    entry.refuse_value("bars that fill at most 20 % of the concrete");
  }
}

SpacedBars read_spaced(const Entry& entry, double thickness, int legs_of_one_bar) {
  const auto& key = keys::spaced_bars;
  if (!entry.map().given()) return {};
  const Key* form = entry.one_of({&key.bars, &key.ratio});
  if (form == nullptr) entry.refuse("expected bars, such as D6@100, or a ratio");
  if (form == &key.ratio) {
    return {entry[key.ratio].quantity(), read_diameter(entry), read_steel(entry),
            entry[key.spacing].optional_quantity().value_or(0)};
  }
  const auto drawn = entry[key.bars].bars();
  if (!drawn.spacing) {
    entry[key.bars].refuse_value("bars with a spacing, such as D6@100 or 2-D6@100");
  }
  double set_area = 0;
  int legs = 0;
  for (const BarGroup& group : drawn.groups) {
    const int count = group.is_counted ? group.count : legs_of_one_bar;
    set_area += count * group.bar_area;
    legs += count;
  }
  const double concrete_area = *drawn.spacing * thickness;
  refuse_crowding(entry[key.bars], set_area, concrete_area);
  return {set_area / concrete_area, drawn.diameter, read_steel(entry), *drawn.spacing, legs};
}

}  // namespace

Concrete read_concrete(const Entry& entry) {
  const double strength = entry.map()[keys::concrete.fc].quantity();
  // The AIJ formula for a unit weight of 23 kN/m³ (recalled, unconfirmed).
  const double usual = 33500 * std::pow(23.0 / 24, 2) * std::cbrt(strength / 60);
  return {strength, entry[keys::concrete.modulus].quantity_or(usual)};
}

Bars read_bars(const Entry& entry, Spread spread) {
  const Key* form = entry.one_of({&steel.bars, &steel.area, &steel.ratio});
  if (form == nullptr) return {};
  const Entry amount = entry[*form];
  Bars bars;
  if (form == &steel.bars) {
    const auto drawn = amount.bars();
    if (drawn.spacing && spread.length == 0) {
      amount.refuse_value("a number of bars with no spacing, such as 4-D19");
    }
    bars = {drawn.area * (drawn.spacing ? spread.length / *drawn.spacing : 1), drawn.diameter};
  } else {
    bars = {amount.quantity() * (form == &steel.ratio ? spread.area : 1), read_diameter(entry)};
  }
  if (spread.area > 0) refuse_crowding(amount, bars.area, spread.area);
  bars.steel = read_steel(entry);
  return bars;
}

Bars read_required_bars(const Entry& entry, Spread spread) {
  const Bars bars = read_bars(entry, spread);
  if (bars.area == 0) entry.refuse("expected bars, such as 4-D19, or an area above 0");
  return bars;
}

SpacedBars read_spaced_bars(const Entry& entry, double thickness) {
  return read_spaced(entry, thickness, 1);
}

SpacedBars read_hoops(const Entry& entry, double width) {
  return read_spaced(entry, width, 2);
}

}  // namespace bracewall::wall
