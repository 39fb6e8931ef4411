#include "models/wall/loading_reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "models/input/text/text.h"
#include "models/wall/material_reader.h"

namespace bracewall::wall {
namespace {

constexpr double largest_drift = 0.2;
constexpr double most_steps = 1e6;
constexpr Range forces = Range::between(-1e11, 1e11);  // N

constexpr double usual_drift = 0.02;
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

void read_gravity(const Field& field, const Wall& wall, Loading& loading) {
  if (one_of(field, {"axial_load", "axial_stress"}) == "axial_stress") {
    loading.axial_load = section_area(wall) * field["axial_stress"].quantity(
                                                  Dimension::stress, Range::between(-50, 250));
  } else {
    loading.axial_load = field["axial_load"].quantity(Dimension::force, forces, 0);
  }
  if (storey_count(wall) > 1) {
    loading.floor_load =
        field["floor_load"].quantity(Dimension::force, Range::not_negative(forces.high), 0);
  }
}

std::vector<double> read_pattern(const Field& field, const Wall& wall) {
  const int floors = storey_count(wall);
  std::vector<double> weights(floors);
  if (field.is_list()) {
    if (field.item_count() != weights.size()) {
      field.refuse(fmt::format("found {} weights; expected {}: one for each floor, from the lowest",
                               field.item_count(), floors));
    }
    for (int floor = 0; floor < floors; ++floor) {
      weights[floor] = field.item(floor).quantity(Dimension::number, Range::not_negative(1e12));
    }
  } else if (const std::string shape = field.word({"top", "uniform", "triangular"}, "top");
             shape == "top") {
    weights.back() = 1;
  } else {
    for (int floor = 0; floor < floors; ++floor) {
      weights[floor] = shape == "uniform" ? 1 : floor_level(wall, floor);
    }
  }
  const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
  if (sum == 0) field.refuse("expected at least one weight above 0");
  for (double& weight : weights) weight /= sum;
  return weights;
}

void read_arrangement(const Field& field, const Wall& wall, Loading& loading) {
  const double top = floor_level(wall, storey_count(wall) - 1);
  loading.pattern = read_pattern(field["pattern"], wall);
  loading.top_rotates = field["top"].word({"free", "fixed"}, "free") == "free";
  for (int floor = 0; floor < storey_count(wall); ++floor) {
    // A top that cannot rotate takes P·h²/(2·H) of the moment of a load P at the height h, in a
    // wall of uniform stiffness.
    const double level = floor_level(wall, floor);
    const double taken_by_top = loading.top_rotates ? 0 : level * (level / top) / 2;
    loading.height += loading.pattern[floor] * (level - taken_by_top);
  }
  if (loading.top_rotates && loading.pattern.back() == 1) {
    loading.height =
        field["height"].quantity(Dimension::length, Range::between(top / 10, 1e6), loading.height);
  } else if (field["height"].given()) {
    field["height"].refuse(
        "the height follows from the pattern, or from a fixed top; leave it out");
  }

  loading.displacement_height = top;
  if (!wall.beam) {
    loading.displacement_height =
        field["displacement_height"].quantity(Dimension::length, Range::between(top, 1e6), top);
  }
  if (wall.beam || wall.floor_beams) {
    loading.point = field["point"].choice<LoadPoint>({{"spread", LoadPoint::spread},
                                                      {"ends", LoadPoint::ends},
                                                      {"left_end", LoadPoint::left_end}},
                                                     loading.point);
  }
}

std::vector<double> read_values(const Field& field, Dimension dimension, Range range) {
  std::vector<double> values;
  const std::string allowed = fmt::format("{}, or a list of them", dimension_name(dimension));
  for (const Field& item : field.one_or_more(allowed))
    values.push_back(item.quantity(dimension, range));
  return values;
}

std::vector<double> read_cycles(const Field& field) {
  field.keys({"drifts", "repeats"});
  const std::vector<double> drifts =
      read_values(field["drifts"], Dimension::ratio, Range::positive(largest_drift));
  const Field counts = field["repeats"];
  if (counts.is_list() && counts.item_count() != drifts.size()) {
    counts.refuse(fmt::format(
        "found a list of {} for {}; expected one number for each drift, or one without brackets "
        "for them all",
        counts.item_count(), counted(drifts.size(), "drift")));
  }
  std::vector<double> targets;
  for (std::size_t at = 0; at < drifts.size(); ++at) {
    const double drift = drifts[at];
    const int repeats = (counts.is_list() ? counts.item(at) : counts).integer(1, 100, 1);
    for (int cycle = 0; cycle < repeats; ++cycle) targets.insert(targets.end(), {drift, -drift});
    if (static_cast<double>(targets.size()) > most_steps) {
      field.refuse(fmt::format("these cycles would take more than {:.0f} steps", most_steps));
    }
  }
  targets.push_back(0);
  return targets;
}

std::vector<double> read_drifts(const Field& field, std::string_view form, double height) {
  const Range drifts = Range::between(-largest_drift, largest_drift);
  if (form.empty()) return {field["drift"].quantity(Dimension::ratio, drifts, usual_drift)};
  if (form == "drift") return read_values(field[form], Dimension::ratio, drifts);
  if (form == "cycles") return read_cycles(field[form]);
  std::vector<double> targets = read_values(
      field[form], Dimension::length, Range::between(drifts.low * height, drifts.high * height));
  for (double& target : targets) target /= height;
  return targets;
}

void read_path(const Field& field, const Wall& wall, Loading& loading) {
  const std::string_view form = one_of(field, {"drift", "cycles", "displacements", "load"});
  const bool by_load = form == "load";
  loading.control = field["control"].choice<Control>({{"automatic", Control::automatic},
                                                      {"displacement", Control::displacement},
                                                      {"load", Control::load}},
                                                     by_load ? Control::load : Control::automatic);
  if (by_load != (loading.control == Control::load)) {
    field["control"].refuse("load control goes with `load`, and the other controls with a drift");
  }

  if (by_load) {
    loading.targets = read_values(field["load"], Dimension::force, forces);
    const auto [least, most] = std::ranges::minmax(loading.targets);
    loading.step = field["step"].quantity(Dimension::force, Range::positive(),
                                          std::max(-least, most) / usual_load_steps);
  } else {
    loading.targets = read_drifts(field, form, loading.displacement_height);
    loading.step = field["step"].quantity(Dimension::ratio, Range::positive(0.01),
                                          usual_step(wall, loading.targets));
    loading.stop_below =
        field["stop_below"].quantity(Dimension::ratio, Range::between(0, 0.99), loading.stop_below);
  }

  double steps = 0;
  double here = 0;
  for (const double target : loading.targets) {
    steps += steps_between(loading, here, target);
    here = target;
  }
  if (steps == 0) field[form].refuse("expected at least one target other than 0");
  if (steps > most_steps) {
    field["step"].refuse(fmt::format(
        "this path would take {:.7g} steps; at most {:.0f} are allowed", steps, most_steps));
  }
}

// Below half the height the top yields first, and a hinge there adds no drift. Below a third the
// top even bends against the load. In a squat wall shear and sliding outweigh both.
void refuse_uncontrolled_top(const Field& field, const Wall& wall, const Loading& loading) {
  const double top = floor_level(wall, storey_count(wall) - 1);
  const double least = top / 2;
  if (!field["height"].given() || loading.control == Control::load) return;
  if (loading.height >= least * (1 - 1e-9) || top <= panels_end(wall) / 2) return;
  field["height"].refuse(fmt::format(
      "below {:g} mm, half the top's height, the wall yields first at its top, which its drift "
      "cannot control; give `load` instead of a drift, or turn the wall upside down",
      least));
}

}  // namespace

Loading read_loading(const Field& field, const Wall& wall) {
  field.keys({"axial_load", "axial_stress", "floor_load", "pattern", "height", "top", "point",
              "displacement_height", "drift", "cycles", "displacements", "load", "control", "step",
              "stop_below"});
  Loading loading;
  read_gravity(field, wall, loading);
  read_arrangement(field, wall, loading);
  read_path(field, wall, loading);
  refuse_uncontrolled_top(field, wall, loading);
  return loading;
}

}  // namespace bracewall::wall
