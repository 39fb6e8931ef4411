#include "models/strength/methods/section_analysis.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "models/strength/calculation.h"

namespace bracewall::strength {
namespace {

constexpr About about{
    "section_analysis", "Section analysis with the e-function",
    "Umemura's concrete curve σ = 6.75·sB·(exp(−0.812·u) − exp(−1.218·u)), u = ε/εB [checked], "
    "which the JCI committee's report (Kato et al., 2018) names as a benchmark.",
    "Plane sections, no concrete tension, elastic and perfectly plastic steel, and no deduction "
    "for displaced concrete. The integrals are exact. Shear, bond and confinement are ignored."};

constexpr int curve_points = 30;

struct State {
  double edge_strain = 0;
  double neutral_axis = 0;
  Resultant concrete;
  Resultant steel;
  double moment = 0;

  [[nodiscard]] double curvature() const { return edge_strain / neutral_axis; }
};

/// ∫σ du and ∫σ·u du over the concrete's strength, each up to a constant.
std::pair<double, double> integrals(double u) {
  constexpr double slow = 0.812;
  constexpr double fast = 1.218;
  const double first = 6.75 * std::exp(-slow * u) / slow;
  const double second = 6.75 * std::exp(-fast * u) / fast;
  return {second - first, second * (u + 1 / fast) - first * (u + 1 / slow)};
}

class Section {
public:
  explicit Section(const SectionAnalysis& inputs) : inputs_(inputs) {
    for (const SectionAnalysis::Rectangle& part : inputs.rectangles) {
      area_.add(part.depth * part.width, length_ + part.depth / 2);
      length_ += part.depth;
    }
  }

  [[nodiscard]] double length() const { return length_; }
  [[nodiscard]] double centroid() const { return area_.edge_moment / area_.force; }

  /// The state that balances the axial load with the axis inside the section. Concrete past its
  /// peak can allow several; this is the one with the shallowest axis.
  [[nodiscard]] std::optional<State> balanced(double edge_strain) const {
    const auto excess = [&](double axis) {
      const State state = at(edge_strain, axis);
      return state.concrete.force + state.steel.force - inputs_.axial_load;
    };
    constexpr int intervals = 32;
    double above = 1e-9 * length_;
    if (excess(above) >= 0) return std::nullopt;
    for (int i = 1; i <= intervals; ++i) {
      const double below = length_ * i / intervals;
      if (excess(below) >= 0) return at(edge_strain, bisect(excess, above, below));
      above = below;
    }
    return std::nullopt;
  }

  /// The largest moment within `reach` of a good state's edge strain, by golden section.
  [[nodiscard]] State strongest_near(State best, double reach) const {
    double low = best.edge_strain - reach;
    double high = std::min(best.edge_strain + reach, inputs_.ultimate_strain);
    const auto moment = [&](double edge_strain) {
      const std::optional<State> state = balanced(edge_strain);
      if (!state) return std::numeric_limits<double>::lowest();
      if (state->moment > best.moment) best = *state;
      return state->moment;
    };
    constexpr int narrowings = 20;
    for (int i = 0; i < narrowings; ++i) {
      const double kept = (high - low) / std::numbers::phi;
      if (moment(high - kept) > moment(low + kept)) {
        high = low + kept;
      } else {
        low = high - kept;
      }
    }
    return best;
  }

private:
  [[nodiscard]] State at(double edge_strain, double axis) const {
    State state{edge_strain, axis};
    const double depth_per_u = axis * inputs_.peak_strain / edge_strain;
    double start = 0;
    for (const SectionAnalysis::Rectangle& part : inputs_.rectangles) {
      if (start >= axis) break;
      const auto upper = integrals((axis - start) / depth_per_u);
      start += part.depth;
      const auto lower = integrals(std::max(axis - start, 0.0) / depth_per_u);
      const double scale =
          part.concrete_strength.value_or(inputs_.concrete_strength) * part.width * depth_per_u;
      const double force = scale * (upper.first - lower.first);
      state.concrete.force += force;
      state.concrete.edge_moment +=
          force * axis - scale * depth_per_u * (upper.second - lower.second);
    }
    for (const BarLayer& bar : inputs_.bars) {
      const double elastic = inputs_.steel_modulus * edge_strain * (axis - bar.depth) / axis;
      state.steel.add(bar.area * std::clamp(elastic, -bar.yield_stress, bar.yield_stress),
                      bar.depth);
    }
    state.moment = state.concrete.moment_about(centroid()) + state.steel.moment_about(centroid());
    return state;
  }

  const SectionAnalysis& inputs_;
  double length_ = 0;
  Resultant area_;
};

void record(Calculation& c, std::string_view title, const State& state) {
  c.step(title, Basis::ours);
  c.value("εc", "edge_strain", "", "ε at z = 0, with ε(z) = εc·(xn − z)/xn", state.edge_strain);
  c.value("xn", "neutral_axis", "mm", "root of Cc + ΣFs = N", state.neutral_axis);
  c.value("φ", "curvature", "1/mm", "εc/xn", state.curvature());
  c.value("Cc", "concrete_force", "N", "∫σ·width dz", state.concrete.force);
  c.value("ΣFs", "steel_force", "N", "Σ As·Es·ε(z), each within ±As·sy", state.steel.force);
  c.value("M", "moment", "N*mm", "∫σ·width·(zg − z) dz + ΣFs·(zg − z)", state.moment);
}

/// Tabulates the curve and returns its highest point.
State trace_curve(Calculation& c, const Section& section, double ultimate_strain) {
  c.table("moment_curvature", {{"edge_strain", "εc", kind::strain},
                               {"neutral_axis", "xn", kind::size},
                               {"curvature", "φ", {Dimension::curvature}},
                               {"moment", "M", {Dimension::moment}}});
  std::optional<State> best;
  int omitted = 0;
  for (int i = 1; i <= curve_points; ++i) {
    const std::optional<State> state = section.balanced(ultimate_strain * i / curve_points);
    if (!state) {
      ++omitted;
      continue;
    }
    c.row({state->edge_strain, state->neutral_axis, state->curvature(), state->moment});
    if (!best || state->moment > best->moment) best = state;
  }
  if (!best) {
    throw Inadmissible("axial_load",
                       "no neutral axis inside the section balances this axial load: the "
                       "compression is too high, or the bars cannot carry the tension");
  }
  if (omitted > 0) {
    c.note(
        fmt::format("The curve omits {} of its {} points, where the whole section is compressed.",
                    omitted, curve_points));
  }
  return section.strongest_near(*best, ultimate_strain / curve_points);
}

}  // namespace

void SectionAnalysis::Rectangle::describe(Keys& keys) {
  keys.required({"depth", "depth", kind::size}, depth);
  keys.required({"width", "width", kind::size}, width);
  keys.optional({"concrete_strength", "sB", kind::concrete}, concrete_strength);
}

void SectionAnalysis::describe(Keys& keys) {
  keys.list("rectangles", rectangles, 1);
  keys.list("bars", bars);
  keys.required({"concrete_strength", "sB", kind::concrete}, concrete_strength);
  keys.optional({"axial_load", "N", kind::axial_force}, axial_load);
  keys.optional({"shear_span", "a", kind::size}, shear_span);
  constexpr Kind concrete_strain{Dimension::ratio, Range::between(1e-4, 0.02)};
  keys.optional({"peak_strain", "εB", concrete_strain}, peak_strain);
  keys.optional({"ultimate_strain", "εcu", concrete_strain}, ultimate_strain);
  keys.optional({"steel_modulus", "Es", kind::modulus}, steel_modulus);
  keys.numbers({"edge_strains", "εc", {Dimension::ratio, Range::between(1e-6, 0.02)}},
               edge_strains);
}

Sheet calculate(const SectionAnalysis& inputs) {
  Calculation c(about, inputs);
  const Section section(inputs);
  require_inside(yield_forces(inputs.bars), section.length(), "bars");
  c.step("Section", Basis::ours);
  c.value("D", "overall_length", "mm", "Σ depth", section.length());
  c.value("zg", "centroid", "mm", "centroid of the gross area", section.centroid());

  const State strongest = trace_curve(c, section, inputs.ultimate_strain);
  require(strongest.moment > 0, "axial_load", "this axial load leaves no bending strength");
  for (const double strain : inputs.edge_strains) {
    if (const std::optional<State> state = section.balanced(strain)) {
      record(c, fmt::format("At an edge strain of {:g}", strain), *state);
    } else {
      c.warn(fmt::format("at an edge strain of {:g} no neutral axis inside the section balances N",
                         strain));
    }
  }
  record(c, "At the largest moment", strongest);
  c.result("Mu", "ultimate_moment", "N*mm", "the largest M for εc up to εcu", strongest.moment);
  if (inputs.shear_span) {
    c.limit("flexure", "Q",
            c.value("Q", "flexural_strength", "N", "Mu/a", strongest.moment / *inputs.shear_span));
  }
  return c.finish();
}

}  // namespace bracewall::strength
