#include "tools/calibrate/replay.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <stdexcept>
#include <utility>

#include "tools/calibrate/joint_laws.h"

namespace bracewall::calibration {
namespace {

constexpr double least_steps = 20;      // to the furthest reading
constexpr double default_steps = 100;   // the same, for a model that is under load control
constexpr double most_steps = 100'000;  // in one leg
constexpr double round_off = 1e-9;

int steps_over(double distance, double step) {
  return static_cast<int>(std::clamp(std::ceil(std::abs(distance) / step - 1e-6), 1.0, most_steps));
}

/// The model's own steps as far as the record goes, so that what is fitted is what `run` gives.
std::vector<Leg> push_path(const std::vector<Leg>& own, double target) {
  const double reach = std::abs(target);
  std::vector<Leg> path;
  double here = 0;
  double step = reach / default_steps;
  const auto go = [&](double limit) {
    // Automatic control changes over two steps before the end, which must not show in the record.
    const int steps = std::min(steps_over(limit - here, step), steps_over(reach - here, step) + 2);
    here += steps * step;
    path.push_back({std::copysign(here, target), steps});
  };
  for (const Leg& leg : own) {
    const double end = leg.target * std::copysign(1.0, own.front().target);
    if (end <= here || here >= reach) break;
    step = (end - here) / leg.steps;
    step /= steps_over(step, reach / least_steps);
    go(end);
  }
  if (here < reach * (1 - round_off)) go(reach);
  return path;
}

/// A leg that the model also has keeps its steps. The others take the model's longest step.
std::vector<Leg> cyclic_path(const std::vector<Leg>& own, const std::vector<double>& targets) {
  constexpr double least_steps_to_the_tip = 5;
  constexpr int least_steps_in_a_leg = 4;
  constexpr double same_end = 0.05;  // of the leg's length
  const double reach =
      std::abs(std::ranges::max(targets, {}, [](double target) { return std::abs(target); }));
  double step = own.empty() ? reach / default_steps : 0;
  double here = 0;
  for (const Leg& leg : own) {
    step = std::max(step, std::abs(leg.target - std::exchange(here, leg.target)) / leg.steps);
  }
  step = std::min(step, reach / least_steps_to_the_tip);
  std::vector<Leg> path;
  here = 0;
  for (const double target : targets) {
    const double distance = std::abs(target - std::exchange(here, target));
    const std::size_t leg = path.size();
    const bool is_own =
        leg < own.size() && std::abs(own[leg].target - target) < same_end * distance;
    path.push_back({target, is_own ? own[leg].steps
                                   : std::max(least_steps_in_a_leg, steps_over(distance, step))});
  }
  return path;
}

class SlideWatcher final : public Stoppable {
public:
  SlideWatcher(const Structure& structure, const History& history, const WantsToStop& wants_to_stop)
      : Stoppable(wants_to_stop), joints_(structure.joints) {
    for (const double target : history.targets) reach_ = std::max(reach_, std::abs(target));
    const auto names = quantities(MemberKind::joint);
    stride_ = names.size();
    slip_ = std::ranges::find(names, "slip", &ReportedQuantity::name) - names.begin();
  }

  void row_added(const Trace& trace, const Snapshot& state, double /*progress*/) override {
    constexpr double clear_slide = 1.5;  // times the first slip
    if (std::abs(trace.displacement.back()) > reach_ * (1 + round_off)) return;
    const std::vector<double> values = state.members(MemberKind::joint).values;
    std::map<int, double> excess;
    for (std::size_t i = 0; i < joints_.size(); ++i) {
      if (const std::optional<double> first_slip = assumed_first_slip(joints_[i])) {
        excess[joints_[i].ends.part] +=
            std::abs(values[i * stride_ + slip_]) - clear_slide * *first_slip;
      }
    }
    for (const auto& [part, sum] : excess) {
      if (sum > 0) slid_parts.insert(part);
    }
  }

  std::set<int> slid_parts;

private:
  const std::vector<Joint>& joints_;
  double reach_ = 0;
  std::size_t stride_;
  std::size_t slip_;
};

/// The row at which each leg starts, and then the last row.
std::vector<std::size_t> leg_limits(const Trace& trace, int last_stage) {
  const std::vector<double>& x = trace.displacement;
  const std::size_t first = std::ranges::find(trace.stage, last_stage) - trace.stage.begin();
  std::vector<std::size_t> limits{first == 0 ? 0 : first - 1};
  double heading = 0;
  for (std::size_t row = limits[0] + 1; row < x.size(); ++row) {
    const double move = x[row] - x[row - 1];
    if (std::abs(move) < round_off) continue;
    if (move * heading < 0) limits.push_back(row - 1);
    heading = move;
  }
  limits.push_back(x.size() - 1);
  return limits;
}

double interpolate(const std::vector<double>& x, const std::vector<double>& y, std::size_t first,
                   std::size_t last, double at) {
  const double way = x[last] >= x[first] ? 1 : -1;
  const auto is_short = [&](double value) { return way * value < way * at; };
  const std::size_t next =
      std::partition_point(x.begin() + first, x.begin() + last + 1, is_short) - x.begin();
  if (next == first) return y[first];
  if (next > last) return y[last];
  return std::lerp(y[next - 1], y[next], (at - x[next - 1]) / (x[next] - x[next - 1]));
}

}  // namespace

Trace Stoppable::analyse(const Structure& structure) {
  Trace trace = bracewall::analyse(structure, this);
  if (trace.status == Status::incomplete) {
    throw std::runtime_error("the calibration was interrupted");
  }
  return trace;
}

bool is_cyclic(const Structure& structure) {
  const std::vector<Leg>& path = structure.stages.back().path;
  return std::ranges::adjacent_find(path, [&](const Leg& leg, const Leg& next) {
           return (next.target - leg.target) * path.front().target < 0;
         }) != path.end();
}

Replay replay(Structure structure, const History& history, const WantsToStop& wants_to_stop) {
  Stage& stage = structure.stages.back();
  if (stage.control == Control::load) {
    stage.control = Control::displacement;
    stage.path.clear();
  }
  stage.path = history.targets.size() == 1 ? push_path(stage.path, history.targets[0])
                                           : cyclic_path(stage.path, history.targets);
  structure.monitors.clear();
  SlideWatcher watcher(structure, history, wants_to_stop);
  const Trace trace = watcher.analyse(structure);
  if (trace.status != Status::reached_target && trace.status != Status::strength_lost) {
    return {trace.explanation};
  }

  const Curve computed{trace.displacement, trace.load, trace.gauges};
  const std::vector<std::size_t> limits = leg_limits(trace, std::ssize(structure.stages));
  Replay result{.slid_parts = std::move(watcher.slid_parts)};
  for (const Channel& channel : history.channels) {
    const std::vector<double>& y = channel.in(computed);
    for (const auto& [leg, displacement, value] : channel.readings) {
      result.values.push_back(
          leg + 1 < limits.size()
              ? interpolate(computed.displacement, y, limits[leg], limits[leg + 1], displacement)
              : y.back());
    }
  }
  return result;
}

}  // namespace bracewall::calibration
