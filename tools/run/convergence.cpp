#include "tools/run/convergence.h"

#include <algorithm>
#include <cmath>

#include "solver/peak.h"
#include "tools/compare/envelope.h"
#include "tools/compare/sides.h"

namespace bracewall {
namespace {

using Figure = Verification::Figure;
using Value = std::optional<double>;

constexpr double near_peak = 0.95;    // of the peak load
constexpr double slip_drift = 0.005;  // unless a run ends before it

/// y where x, times `direction`, first comes up to `level`.
Value on_first_reaching(const std::vector<double>& x, const std::vector<double>& y, double level,
                        int direction = 1) {
  for (std::size_t row = 1; row < x.size(); ++row) {
    const double from = direction * x[row - 1];
    const double to = direction * x[row];
    if (from < level && level <= to) {
      return std::lerp(y[row - 1], y[row], (level - from) / (to - from));
    }
  }
  return std::nullopt;
}

/// One run's first loading towards the side on which the first run peaks. Its drifts are sizes.
struct Side {
  const Trace* trace = nullptr;
  std::vector<double> drift;
  std::vector<double> load;
  double peak_load = 0;
  Value at_peak;
  Value capacity;
  bool has_fallen = false;  ///< under load control, so the curve has nothing beyond its peak

  [[nodiscard]] double reach() const { return drift.empty() ? 0 : drift.back(); }

  [[nodiscard]] bool is_near_peak_at(double other_drift) const {
    if (other_drift > reach() * (1 + 1e-9)) return has_fallen;
    return value_at(drift, load, other_drift) >= near_peak * peak_load;
  }
};

Side side_of(const Structure& structure, const Trace& trace, int direction, int load_sign) {
  // A structure's load may be counted against its displacement.
  Curve curve{trace.displacement, trace.load};
  scale(curve.load, direction * load_sign);
  const Curve outline = envelope(exact_path(curve), direction);
  if (outline.load.empty()) return {&trace};

  const std::size_t peak = peak_row_of(curve.load, [&](double load) { return direction * load; });
  const EnvelopeMeasures measures = measure_envelope(outline);
  const double height = structure.drift_height;
  Side side{&trace, outline.displacement, outline.load, measures.peak_load,
            direction * trace.drift[peak]};
  for (double& drift : side.drift) drift /= height;
  const bool is_lost = trace.status == Status::strength_lost;
  side.has_fallen = is_lost && structure.stages.back().control == Control::load;
  if (measures.displacement_at_80_percent) {
    side.capacity = *measures.displacement_at_80_percent / height;
  } else if (is_lost && !side.has_fallen && structure.settings.stop_below <= 0.8) {
    side.capacity = side.reach();  // it collapsed here, with no falling branch
  }
  return side;
}

bool is_within(double first, double other, double share, double least = 0) {
  return std::abs(other - first) <= std::max(share * std::abs(first), least);
}

/// `read` gives a run's value, and `agree` judges a run against the first, with their values.
template <class Read, class Agree>
Figure figure_of(const char* name, const std::vector<Side>& sides, Read read, Agree agree) {
  Figure figure{.name = name, .converged = true};
  for (const Side& side : sides) {
    figure.values.push_back(side.trace == nullptr ? std::nullopt : Value(read(side)));
    if (side.trace != nullptr && &side != sides.data()) {
      figure.converged &= agree(side, figure.values.front(), figure.values.back());
    }
  }
  return figure;
}

auto within(double share, double least = 0) {
  return [=](const Side& /*side*/, Value first, Value other) {
    return first && other ? is_within(*first, *other, share, least) : !first && !other;
  };
}

std::vector<Figure> drift_figures(const std::vector<Side>& sides, int direction) {
  using convergence_limit::drift;
  const Side& own = sides.front();
  // On a flat top the place of the peak means little, and may move freely along it.
  const auto peaks_agree = [&](const Side& side, Value first, Value other) {
    if (!first || !other) return !first && !other;
    return is_within(*first, *other, drift) ||
           (own.is_near_peak_at(*other) && side.is_near_peak_at(*first));
  };
  // A run that has not fallen by its end has a capacity of at least that drift.
  const auto capacities_agree = [&](const Side& side, Value first, Value other) {
    if (first && other) return is_within(*first, *other, drift);
    if (!first && !other) return true;
    return (first ? side.reach() / *first : own.reach() / *other) <= 1 + drift;
  };
  const auto nearing_peak = [](const Side& side) {
    return on_first_reaching(side.load, side.drift, near_peak * side.peak_load);
  };
  std::vector<Figure> figures{
      figure_of(
          "drift_at_peak", sides, [](const Side& side) { return side.at_peak; }, peaks_agree),
      figure_of("drift_near_peak", sides, nearing_peak, within(drift)),
      figure_of(
          "drift_capacity", sides, [](const Side& side) { return side.capacity; },
          capacities_agree)};
  for (Figure& figure : figures) {
    for (Value& value : figure.values) {
      if (value) *value *= direction;
    }
  }
  return figures;
}

Figure slip_figure(const std::vector<Side>& sides, const std::string& gauge, double drift,
                   int direction) {
  const auto slip = [&](const Side& side) -> Value {
    const Trace& trace = *side.trace;
    const auto series = std::ranges::find(trace.gauges, gauge, &GaugeSeries::name);
    if (series == trace.gauges.end()) return std::nullopt;
    return on_first_reaching(trace.drift, series->slip, drift, direction);
  };
  Figure figure = figure_of("slip", sides, slip,
                            within(convergence_limit::slip, convergence_limit::small_slip));
  figure.gauge = gauge;
  return figure;
}

}  // namespace

void compare_runs(const Structure& structure, const std::vector<const Trace*>& traces,
                  Verification& verification) {
  const Trace& own = *traces.front();
  const int load_sign = own.load[own.peak_row()] < 0 ? -1 : 1;
  // Under cycles the largest load can come before the drift has crossed zero.
  int direction = own.drift[own.peak_row()] < 0 ? -1 : 1;
  if (direction != load_sign && goes_towards(exact_path(curve_of(own)), load_sign))
    direction = load_sign;

  std::vector<Side> sides;
  double common_drift = slip_drift;
  for (const Trace* trace : traces) {
    sides.push_back(trace == nullptr ? Side() : side_of(structure, *trace, direction, load_sign));
    if (trace != nullptr) {
      common_drift = std::min(common_drift, reach_towards(trace->drift, direction));
    }
  }
  verification.slip_drift = direction * common_drift;

  const auto peak = [](const Side& side) {
    return std::abs(side.trace->load[side.trace->peak_row()]);
  };
  std::vector<Figure>& figures = verification.figures;
  figures = drift_figures(sides, direction);
  figures.insert(figures.begin(),
                 figure_of("peak_load", sides, peak, within(convergence_limit::load)));
  for (const GaugeSeries& gauge : own.gauges) {
    figures.push_back(slip_figure(sides, gauge.name, common_drift, direction));
  }
  std::erase_if(figures, [](const Figure& figure) {
    return std::ranges::none_of(figure.values, [](Value value) { return value.has_value(); });
  });
}

Change largest_change(const Figure& figure) {
  Change change;
  const Value first = figure.values.front();
  if (!first) return change;
  for (std::size_t run = 1; run < figure.values.size(); ++run) {
    const Value other = figure.values[run];
    if (other && std::abs(*other - *first) >= std::abs(change.difference)) {
      change = {run, *other - *first};
    }
  }
  constexpr double round_off = 1e-9;
  if (change.run > 0 && std::abs(*first) > round_off) change.relative = change.difference / *first;
  return change;
}

}  // namespace bracewall
