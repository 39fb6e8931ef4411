#include "models/structure/stage_reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "solver/geometry.h"

namespace bracewall {
namespace {

constexpr int step_limit = 1'000'000;

[[noreturn]] void refuse_steps(const Field& field) {
  field.refuse(fmt::format("the stages have at most {} steps in all", step_limit));
}

Terms read_loads(const Field& list, const Names& nodes) {
  Terms loads;
  for (const Field& load : list.one_or_more("loads such as {nodes: [1, 2], fy: -10 kN}")) {
    load.keys({"nodes", "fx", "fy", "moment"});
    const std::vector<int> loaded = nodes.find_all(load["nodes"]);
    const auto add = [&](const char* key, Dimension dimension, Direction direction) {
      const double value = load[key].optional_quantity(dimension).value_or(0);
      if (value == 0) return;
      for (const int node : loaded) loads.push_back({{node, direction}, value});
    };
    add("fx", Dimension::force, Direction::x);
    add("fy", Dimension::force, Direction::y);
    add("moment", Dimension::moment, Direction::rotation);
    if (!load["fx"].given() && !load["fy"].given() && !load["moment"].given()) {
      load.refuse("this load has no size; give fx, fy or moment");
    }
  }
  return loads;
}

std::vector<Leg> read_path(const Field& list, Dimension dimension) {
  std::vector<Leg> path;
  int steps = 0;
  for (const Field& leg : list.one_or_more("targets such as {to: 20 mm, steps: 100}")) {
    leg.keys({"to", "steps"});
    path.push_back({leg["to"].quantity(dimension), leg["steps"].integer(1, step_limit)});
    steps += path.back().steps;
    if (steps > step_limit) refuse_steps(leg);
  }
  return path;
}

/// The first of the largest forces, or of the largest moments if there is no force.
Term main_load(const Terms& loads) {
  if (loads.empty()) return {{0, Direction::x}, 0};
  return std::ranges::max(loads, {}, [](const Term& load) {
    return std::pair(load.freedom.direction != Direction::rotation, std::abs(load.value));
  });
}

/// The curve is in N and mm. A rotation counts as the sway that it gives over the drift's height,
/// and a moment as a force on that lever, so that the drift is the rotation.
double lever(Direction direction, double drift_height) {
  return direction == Direction::rotation ? drift_height : 1;
}

/// The curve's load is the resultant in the measured direction. Loads that have none, such as an
/// opposed pair, are represented by the main one.
double resultant(const Terms& loads, Direction direction, double drift_height) {
  constexpr double round_off = 1e-9;
  double sum = 0;
  double size = 0;
  for (const Term& load : loads) {
    if (load.freedom.direction != direction) continue;
    sum += load.value;
    size += std::abs(load.value);
  }
  if (std::abs(sum) > round_off * size) return sum / lever(direction, drift_height);
  const Term largest = main_load(loads);
  return largest.value / lever(largest.freedom.direction, drift_height);
}

/// What the jacks do before the tendons are anchored: they pull the ends of each together.
Terms jack_loads(const Structure& structure) {
  Terms loads;
  const auto pull = [&](const Ends& ends, Direction direction, double force) {
    loads.insert(loads.end(), {{{ends.b, direction}, -force}, {{ends.a, direction}, force}});
  };
  for (const Truss& truss : structure.trusses) {
    const auto* tendon = std::get_if<Tendon>(&structure.laws[truss.law]);
    if (tendon == nullptr) continue;
    const Span span = span_of(structure, truss.ends);
    const double per_length = tendon->parameters().prestress * truss.area / span.length();
    pull(truss.ends, Direction::x, per_length * span.dx);
    pull(truss.ends, Direction::y, per_length * span.dy);
  }
  for (const Spring& spring : structure.springs) {
    const auto* tendon = std::get_if<Tendon>(&structure.laws[spring.law]);
    if (tendon == nullptr) continue;
    const double force = tendon->parameters().prestress;
    if (spring.rotational) {
      pull(spring.ends, Direction::rotation, force);
    } else {
      pull(spring.ends, Direction::x, force * spring.x);
      pull(spring.ends, Direction::y, force * spring.y);
    }
  }
  return loads;
}

Stage read_prestress(const Field& field, const Terms& jacks) {
  field.keys({"name", "control", "steps"});
  if (jacks.empty()) field["control"].refuse("no element has a tendon law");
  return {.name = field["name"].text("the prestress"),
          .loads = jacks,
          .control = Control::load,
          .path = {{1, field["steps"].integer(1, step_limit)}},
          .stresses_tendons = true};
}

Stage read_stage(const Field& field, const Names& nodes, std::size_t number, double drift_height) {
  field.keys({"name", "loads", "control", "node", "direction", "path"});
  Stage stage;
  stage.name = field["name"].text(fmt::format("stage {}", number));
  stage.loads = read_loads(field["loads"], nodes);
  stage.control = field["control"].choice<Control>({{"load", Control::load},
                                                    {"displacement", Control::displacement},
                                                    {"automatic", Control::automatic}});
  const bool by_load = stage.control == Control::load;
  if (!by_load && stage.loads.empty()) {
    field["loads"].refuse("these loads are all zero, so they cannot move the controlled node");
  }

  const bool chosen = !by_load || field["node"].given() || field["direction"].given();
  const Freedom measured =
      chosen ? Freedom{nodes.find(field["node"]), read_direction(field["direction"])}
             : main_load(stage.loads).freedom;
  const double weight = lever(measured.direction, drift_height);
  stage.measure = {{measured, weight}};
  stage.load_per_factor = resultant(stage.loads, measured.direction, drift_height);

  const Dimension movement =
      measured.direction == Direction::rotation ? Dimension::angle : Dimension::length;
  stage.path = read_path(field["path"], by_load ? Dimension::number : movement);
  if (!by_load) {
    for (Leg& leg : stage.path) leg.target *= weight;
  }
  return stage;
}

}  // namespace

std::vector<Stage> read_stages(const Field& stages, const Names& nodes,
                               const Structure& structure) {
  const Terms jacks = jack_loads(structure);
  std::vector<Stage> read;
  bool stressed = false;
  int steps = 0;
  for (const Field& stage : stages.one_or_more("a list of stages, each with loads and a path")) {
    stage.keys({"name", "loads", "control", "node", "direction", "path", "steps"});
    if (stage["control"].word({"load", "displacement", "automatic", "prestress"}) != "prestress") {
      read.push_back(read_stage(stage, nodes, read.size() + 1, structure.drift_height));
    } else {
      if (stressed) stage["control"].refuse("an earlier stage has stressed the tendons");
      read.push_back(read_prestress(stage, jacks));
      stressed = true;
    }
    for (const Leg& leg : read.back().path) steps += leg.steps;
    if (steps > step_limit) refuse_steps(stage);
  }
  if (!stressed && !jacks.empty()) {
    stages.refuse("the tendons would carry nothing; add a stage {control: prestress, steps: 4}");
  }
  if (read.back().stresses_tendons) {
    stages.refuse("the last stage gives the curve, so one must follow the prestress");
  }
  return read;
}

}  // namespace bracewall
