#include "tools/calibrate/verdict.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "materials/errors.h"
#include "tools/calibrate/joint_laws.h"

namespace bracewall::calibration {
namespace {

constexpr double determined_within = 0.10;  // of the value, at 95 %
constexpr double strong_correlation = 0.9;

/// A test's structure at the fit, and with one parameter moved a little.
struct Nudge {
  Structure fitted;
  Structure moved;
};

/// One for each test. None if the move is refused or changes a mesh, as no joint's strength does.
std::vector<Nudge> nudges_of(const Study& study, const Point& fit, std::size_t parameter) {
  Point moved = fit;
  moved[parameter] += fit[parameter] < 0.5 ? 1e-3 : -1e-3;
  std::vector<Nudge> nudges;
  for (const Test& test : study.tests) {
    const auto structure_at = [&](const Point& point) {
      return test.structure_of(test.model_with(values_at(study, point), study.parameters));
    };
    try {
      nudges.push_back({structure_at(fit), structure_at(moved)});
    } catch (const Refusal&) {
      return {};
    }
    if (nudges.back().fitted.joints.size() != nudges.back().moved.joints.size()) return {};
  }
  return nudges;
}

/// The parts whose sliding strength changes, among those that take their stiffness from it.
std::set<int> parts_governed(const Nudge& nudge) {
  std::set<int> parts;
  for (std::size_t i = 0; i < nudge.fitted.joints.size(); ++i) {
    const Joint& joint = nudge.fitted.joints[i];
    if (assumed_first_slip(joint) && strengths(joint) != strengths(nudge.moved.joints[i])) {
      parts.insert(joint.ends.part);
    }
  }
  return parts;
}

/// Whether the readings still move when the joints keep their fitted laws, as they do with the
/// strength of a concrete that is in both the panel and the joint.
bool acts_outside_joints(const Study& study, const Trial& fit, std::vector<Nudge> nudges) {
  constexpr double solver_noise = 1e-7;  // of a channel's peak
  auto fitted_value = fit.computed.begin();
  for (std::size_t test = 0; test < nudges.size(); ++test) {
    auto& [fitted, moved] = nudges[test];
    for (std::size_t i = 0; i < moved.joints.size(); ++i) {
      moved.joints[i].normal = fitted.joints[i].normal;
      moved.joints[i].tangent = fitted.joints[i].tangent;
    }
    for (const History& history : study.tests[test].histories) {
      const Replay held = replay(moved, history, study.wants_to_stop);
      if (!held.failure.empty()) return true;
      auto value = held.values.begin();
      for (const Channel& channel : history.channels) {
        const double noise = solver_noise * channel.peak();
        for (std::size_t reading = 0; reading < channel.readings.size(); ++reading) {
          if (std::abs(*value++ - *fitted_value++) > noise) return true;
        }
      }
    }
  }
  return false;
}

/// A law that takes its first stiffness from its strength lets a fit get a sharp strength from a
/// joint that never slid. That figure would rest on the assumed first slip alone.
bool is_untried_strength(const Study& study, const Trial& fit, std::size_t parameter) {
  std::vector<Nudge> nudges = nudges_of(study, fit.point, parameter);
  bool is_strength = false;
  for (std::size_t test = 0; test < nudges.size(); ++test) {
    for (const int part : parts_governed(nudges[test])) {
      if (fit.slid_parts[test].contains(part)) return false;
      is_strength = true;
    }
  }
  return is_strength && !acts_outside_joints(study, fit, std::move(nudges));
}

std::string doubt_about(const Study& study, const Point& fit, const Uncertainty& uncertainty,
                        std::size_t index) {
  const Parameter& parameter = study.parameters[index];
  const Spread& spread = uncertainty.spreads[index];
  if (spread.is_pressed) return "it stops at a bound, and the readings ask for more room";

  const double value = parameter.value_at(fit[index]);
  // A bound that cuts the interval short must not make it look sharp.
  const auto change_over = [&](double reach) {
    return std::abs(parameter.value_at(fit[index] + std::copysign(reach, 0.5 - fit[index])) -
                    value);
  };
  if (spread.between_tests > 0 &&
      change_over(spread.between_tests) > determined_within * std::abs(value)) {
    return "the tests disagree on it";
  }
  const double width =
      std::max({value - parameter.value_at(spread.low), parameter.value_at(spread.high) - value,
                change_over(spread.half_width)});
  const bool fills_bounds = spread.half_width > 0.5 || (spread.low == 0 && spread.high == 1);
  if (width <= determined_within * std::abs(value) && !fills_bounds && !spread.is_open) return "";

  std::vector<double> correlations = uncertainty.correlations[index];
  correlations[index] = 0;
  const auto closest =
      std::ranges::max_element(correlations, {}, [](double c) { return std::abs(c); });
  if (std::abs(*closest) > strong_correlation) {
    return "it trades off against " + study.parameters[closest - correlations.begin()].path;
  }
  if (fills_bounds) return "every value between its bounds fits about as well";
  if (std::min(fit[index], 1 - fit[index]) < at_a_bound) return "it stops at a bound";
  if (spread.is_open) return "the readings limit it on one side only";
  return fmt::format("its interval is wider than ±{:g} %", 100 * determined_within);
}

/// Six digits, so that the model files, the report and the JSON all hold one value.
double shortened(double value, const Bounds& bounds) {
  return std::clamp(std::stod(fmt::format("{:.6g}", value)), bounds.min, bounds.max);
}

/// Widens an estimate by the error of the mesh, which is a share of the bounds. That error is a
/// bias and not a scatter, so it is added whole.
void add_mesh_error(Estimate& estimate, const Parameter& parameter, double position, double share) {
  // Towards the middle, so that a bound does not cut it short.
  const double error =
      std::abs(parameter.value_at(position + std::copysign(share, 0.5 - position)) -
               parameter.value_at(position));
  const double width = std::max(estimate.value - estimate.low, estimate.high - estimate.value);
  if (estimate.determined() && width + error > determined_within * std::abs(estimate.value)) {
    estimate.doubt = "the mesh is too coarse for it";
  }
  estimate.low = shortened(estimate.low - error, parameter.bounds);
  estimate.high = shortened(estimate.high + error, parameter.bounds);
  estimate.mesh_error = error;
}

}  // namespace

std::vector<Estimate> judge(const Study& study, const Trial& fit, const Uncertainty& uncertainty) {
  std::vector<Estimate> estimates;
  for (std::size_t i = 0; i < study.parameters.size(); ++i) {
    const Parameter& parameter = study.parameters[i];
    const auto at = [&](double position) {
      return shortened(parameter.value_at(position), parameter.bounds);
    };
    const Spread& spread = uncertainty.spreads[i];
    if (is_untried_strength(study, fit, i)) {
      estimates.push_back({at(fit.point[i]), parameter.bounds.min, parameter.bounds.max,
                           "the joint does not slide in any test, so its strength is not tried"});
    } else {
      estimates.push_back({at(fit.point[i]), at(spread.low), at(spread.high),
                           doubt_about(study, fit.point, uncertainty, i)});
    }
    if (!uncertainty.mesh_errors.empty()) {
      add_mesh_error(estimates.back(), parameter, fit.point[i], uncertainty.mesh_errors[i]);
    }
  }
  return estimates;
}

}  // namespace bracewall::calibration
