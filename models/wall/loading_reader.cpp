#include "models/wall/loading_reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "models/input/text/text.h"
#include "models/wall/keys/loading.h"

namespace bracewall::wall {
namespace {

constexpr const auto& key = keys::loading;

constexpr double most_steps = 1e6;

constexpr double usual_push_step = 1e-4;
constexpr double usual_cyclic_step = 2.5e-4;
constexpr double usual_load_steps = 100;

// The curves of rotating braces are smooth, so a long push can take longer steps.
double usual_step(const Wall& wall, const std::vector<double>& targets) {
  if (targets.size() > 1) return usual_cyclic_step;
  if (wall.method != Method::rotating_braces) return usual_push_step;
  constexpr double enough_steps = 100;
  return std::clamp(std::abs(targets.front()) / enough_steps, usual_push_step, 2 * usual_push_step);
}

void read_gravity(const Entry& entry, const Wall& wall, Loading& loading) {
  if (entry.one_of({&key.axial_load, &key.axial_stress}) == &key.axial_stress) {
    loading.axial_load = section_area(wall) * entry[key.axial_stress].quantity();
  } else {
    loading.axial_load = entry[key.axial_load].quantity();
  }
  if (storey_count(wall) > 1) loading.floor_load = entry[key.floor_load].quantity();
  loading.p_delta = entry[key.p_delta].flag();
  if (loading.p_delta && wall.columns && wall.columns->p_delta) {
    entry[key.p_delta].refuse("this includes the columns, so leave out `columns.p_delta`");
  }
}

std::vector<double> read_pattern(const Entry& loading, const Wall& wall) {
  const Entry entry = loading[key.pattern];
  const int floors = storey_count(wall);
  std::vector<double> weights(floors);
  if (entry.is_list()) {
    if (entry.item_count() != weights.size()) {
      entry.refuse(fmt::format("found {} weights; expected {}: one for each floor, from the lowest",
                               entry.item_count(), floors));
    }
    for (int floor = 0; floor < floors; ++floor) {
      weights[floor] = entry.item(floor).quantity();
    }
  } else if (const keys::Pattern shape = loading.choice(key.pattern); shape == keys::Pattern::top) {
    weights.back() = 1;
  } else {
    for (int floor = 0; floor < floors; ++floor) {
      weights[floor] = shape == keys::Pattern::uniform ? 1 : floor_level(wall, floor);
    }
  }
  const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
  if (sum == 0) entry.refuse("expected at least one weight above 0");
  for (double& weight : weights) weight /= sum;
  return weights;
}

void read_arrangement(const Entry& entry, const Wall& wall, Loading& loading) {
  const double top = floor_level(wall, storey_count(wall) - 1);
  loading.pattern = read_pattern(entry, wall);
  loading.top_rotates = entry.choice(key.top) == keys::Top::free;
  for (int floor = 0; floor < storey_count(wall); ++floor) {
    // A top that cannot rotate takes P·h²/(2·H) of the moment of a load P at the height h, in a
    // wall of uniform stiffness.
    const double level = floor_level(wall, floor);
    const double taken_by_top = loading.top_rotates ? 0 : level * (level / top) / 2;
    loading.height += loading.pattern[floor] * (level - taken_by_top);
  }
  if (loading.top_rotates && loading.pattern.back() == 1) {
    loading.height = entry[key.height].at_least(top / 10).quantity_or(loading.height);
  } else if (entry[key.height].given()) {
    entry[key.height].refuse(
        "the height follows from the pattern, or from a fixed top; leave it out");
  }

  loading.displacement_height = top;
  if (!wall.beam) {
    loading.displacement_height = entry[key.displacement_height].at_least(top).quantity_or(top);
  }
  if (wall.beam || wall.floor_beams) loading.point = entry.choice(key.point);
}

std::vector<double> read_cycles(const Entry& entry) {
  const std::vector<double> drifts = entry.map()[keys::cycles.drifts].quantities();
  const Entry counts = entry[keys::cycles.repeats];
  if (counts.is_list() && counts.item_count() != drifts.size()) {
    counts.refuse(fmt::format(
        "found a list of {} for {}; expected one number for each drift, or one without brackets "
        "for them all",
        counts.item_count(), counted(drifts.size(), "drift")));
  }
  std::vector<double> targets;
  for (std::size_t at = 0; at < drifts.size(); ++at) {
    const double drift = drifts[at];
    const int repeats = (counts.is_list() ? counts.item(at) : counts).count();
    for (int cycle = 0; cycle < repeats; ++cycle) targets.insert(targets.end(), {drift, -drift});
    if (static_cast<double>(targets.size()) > most_steps) {
      entry.refuse(fmt::format("these cycles would take more than {:.0f} steps", most_steps));
    }
  }
  targets.push_back(0);
  return targets;
}

std::vector<double> read_drifts(const Entry& entry, const Key& form, double height) {
  if (&form == &key.drift) return entry[form].quantities();
  if (&form == &key.cycles) return read_cycles(entry[form]);
  const double furthest = keys::largest_drift * height;
  std::vector<double> targets = entry[form].at_least(-furthest).at_most(furthest).quantities();
  for (double& target : targets) target /= height;
  return targets;
}

void read_path(const Entry& entry, const Wall& wall, Loading& loading) {
  const Key* given = entry.one_of({&key.drift, &key.cycles, &key.displacements, &key.load});
  const Key& form = given != nullptr ? *given : key.drift;
  const bool by_load = &form == &key.load;
  loading.control = entry.choice_or(key.control, by_load ? Control::load : Control::automatic);
  if (by_load != (loading.control == Control::load)) {
    entry[key.control].refuse("load control goes with `load`, and the other controls with a drift");
  }

  if (by_load) {
    loading.targets = entry[key.load].quantities();
    const auto [least, most] = std::ranges::minmax(loading.targets);
    loading.step =
        entry[key.step].as(Dimension::force).quantity_or(std::max(-least, most) / usual_load_steps);
    loading.stop_below = key.stop_below.default_value();
  } else {
    loading.targets = read_drifts(entry, form, loading.displacement_height);
    loading.step =
        entry[key.step].as(Dimension::ratio).quantity_or(usual_step(wall, loading.targets));
    loading.stop_below = entry[key.stop_below].quantity();
  }

  double steps = 0;
  double here = 0;
  for (const double target : loading.targets) {
    steps += steps_between(loading, here, target);
    here = target;
  }
  if (steps == 0) entry[form].refuse("expected at least one target other than 0");
  if (steps > most_steps) {
    entry[key.step].refuse(fmt::format(
        "this path would take {:.7g} steps; at most {:.0f} are allowed", steps, most_steps));
  }
}

// Below half the height the top yields first, and a hinge there adds no drift. Below a third the
// top even bends against the load. In a squat wall shear and sliding outweigh both.
void refuse_uncontrolled_top(const Entry& entry, const Wall& wall, const Loading& loading) {
  const double top = floor_level(wall, storey_count(wall) - 1);
  const double least = top / 2;
  if (!entry[key.height].given() || loading.control == Control::load) return;
  if (loading.height >= least * (1 - 1e-9) || top <= panels_end(wall) / 2) return;
  entry[key.height].refuse(fmt::format(
      "below {:g} mm, half the top's height, the wall yields first at its top, which its drift "
      "cannot control; give `load` instead of a drift, or turn the wall upside down",
      least));
}

}  // namespace

Loading read_loading(const Entry& entry, const Wall& wall) {
  entry.map();
  Loading loading;
  read_gravity(entry, wall, loading);
  read_arrangement(entry, wall, loading);
  read_path(entry, wall, loading);
  refuse_uncontrolled_top(entry, wall, loading);
  return loading;
}

}  // namespace bracewall::wall
