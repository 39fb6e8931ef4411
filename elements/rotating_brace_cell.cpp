#include "elements/rotating_brace_cell.h"

#include <cmath>
#include <numbers>

#include "elements/strain_circle.h"

namespace bracewall {
namespace {

// The shares of the nearer and the further side in the strain at a Gauss point.
constexpr double near = (1 + std::numbers::inv_sqrt3) / 2;
constexpr double far = 1 - near;

constexpr int shear = 4;                // the place of γ among the strains
constexpr double least_radius = 1e-12;  // of a Mohr's circle whose direction is not round-off
constexpr double least_own_share =
    0.2;  // of the mean's radius, for a point to feel all its stretch

/// The mean stretch around a point, resolved across its strut.
///
/// A point whose own strains are tiny beside that mean lies outside the cracks that cause it, and
/// its strut turns at the slightest movement. The stretch then fades to that of the least stretched
/// direction. Otherwise the stress would all but jump, and a crushed toe would find no rest.
struct Across {
  Across(const StrainCircle& own, const StrainCircle& mean) {
    const double least_radius_to_count = least_own_share * mean.radius;
    const bool fades = own.radius < least_radius_to_count;
    const double share = fades ? own.radius / least_radius_to_count : 1;
    const double cos_between = own.cos_twice * mean.cos_twice + own.sin_twice * mean.sin_twice;
    const double sin_between = own.cos_twice * mean.sin_twice - own.sin_twice * mean.cos_twice;
    value = mean.centre + mean.radius * (share * (1 + cos_between) - 1);
    per_radius = fades ? (1 + cos_between) / least_own_share : 0;
    per_angle = 2 * share * mean.radius * sin_between;
  }

  double value;
  double per_radius;
  double per_angle;
};

StrainCircle circle_of(const Vector<3>& strain) {
  return {strain[0], strain[1], strain[2]};
}

CrackedConcrete::Strains brace_strains(const StrainCircle& own, const Across& across,
                                       std::optional<double> nearby) {
  return {own.centre + own.radius, own.centre - own.radius, across.value, nearby};
}

/// The derivatives of σx, σy and τ with respect to εx, εy and γ.
Matrix<3> moduli(const StrainCircle& circle, const Across& across,
                 const CrackedConcrete::Braces& braces, double initial, const Slopes& slopes) {
  const double c = circle.cos_twice;
  const double s = circle.sin_twice;
  const Vector<3> tie{(1 + c) / 2, (1 - c) / 2, s / 2};
  const Vector<3> strut{(1 - c) / 2, (1 + c) / 2, -s / 2};
  const Vector<3> turning{-s, s, c};  // the rate of θ, times twice the diameter
  const bool has_direction = circle.radius > least_radius;

  // Turning the braces with the strains gives a shear modulus of (σ1 − σ2)/(2·(ε1 − ε2)).
  const double secant = has_direction
                            ? (braces.tie.stress - braces.strut.stress) / (2 * circle.radius)
                            : std::max(braces.tie.by.tie, braces.strut.by.strut);
  Vector<3> by_tie = slopes(braces.tie.by.tie, initial) * tie;
  Vector<3> by_strut = slopes(braces.strut.by.strut, initial) * strut;
  Vector<3> by_turning = slopes(secant, initial) / 2 * turning;
  if (slopes.exact && has_direction) {
    by_tie += braces.strut.by.tie * strut;
    by_strut += braces.tie.by.strut * tie;
    const Vector<3> by_across = braces.tie.by.across * tie + braces.strut.by.across * strut;
    by_tie += across.per_radius / 2 * by_across;
    by_strut -= across.per_radius / 2 * by_across;
    by_turning += across.per_angle / (4 * circle.radius) * by_across;
  }
  return by_tie * tie.transpose() + by_strut * strut.transpose() + by_turning * turning.transpose();
}

}  // namespace

RotatingBraceCell::RotatingBraceCell(double width, double height, double thickness,
                                     const ReinforcedConcrete& laws)
    : per_width_(1 / width),
      per_height_(1 / height),
      point_volume_(width * height * thickness / 4),
      laws_(laws) {
  require(width > 0 && height > 0 && thickness > 0,
          "a cell needs a thickness above 0, and corners anticlockwise from the lower left");
  require(laws.horizontal.ratio >= 0 && laws.vertical.ratio >= 0,
          "a cell needs bar ratios of at least 0");
}

RotatingBraceCell::Strains RotatingBraceCell::strains(const Vector<size>& u) const {
  const double bottom = (u[2] - u[0]) * per_width_;
  const double top = (u[4] - u[6]) * per_width_;
  const double left = (u[7] - u[1]) * per_height_;
  const double right = (u[5] - u[3]) * per_height_;
  const double gamma =
      ((u[6] - u[0] + u[4] - u[2]) * per_height_ + (u[3] - u[1] + u[5] - u[7]) * per_width_) / 2;
  return {near * bottom + far * top, far * bottom + near * top, near * left + far * right,
          far * left + near * right, gamma};
}

Vector<RotatingBraceCell::size> RotatingBraceCell::forces(const Strains& stresses) const {
  const double across = point_volume_ * per_width_;
  const double up = point_volume_ * per_height_;
  const double bottom = (near * stresses[0] + far * stresses[1]) * across;
  const double top = (far * stresses[0] + near * stresses[1]) * across;
  const double left = (near * stresses[2] + far * stresses[3]) * up;
  const double right = (far * stresses[2] + near * stresses[3]) * up;
  const double along_x = stresses[shear] * up / 2;
  const double along_y = stresses[shear] * across / 2;
  return {-bottom - along_x, -left - along_y, bottom - along_x, along_y - right,
          top + along_x,     right + along_y, along_x - top,    left - along_y};
}

Vector<3> RotatingBraceCell::own_strain(const Vector<size>& u) const {
  const Strains strain = strains(u);
  return {(strain[0] + strain[1]) / 2, (strain[2] + strain[3]) / 2, strain[shear]};
}

// Crushing gathers in one row or column of cells, which the strut crosses over this length. It is
// fixed at the peak, so that the falling line does not turn with the strut.
void RotatingBraceCell::measure_band(const StrainCircle& circle,
                                     CrackedConcrete::State& state) const {
  constexpr double negligible = 2e-4;  // a shortening far from the peak
  if (state.strut.crushing > 0 || circle.centre - circle.radius > -negligible) return;
  const double along_x = (1 - circle.cos_twice) / 2 * per_width_ * per_width_;
  const double along_y = (1 + circle.cos_twice) / 2 * per_height_ * per_height_;
  state.strut.band_length = state.core.band_length = 1 / std::sqrt(std::max(along_x, along_y));
}

std::array<BarDamage::Kept, 2> RotatingBraceCell::bars_kept(
    const Motion& motion, std::array<BarDamage::State, 2>& damage) const {
  return {laws_.horizontal.law.damage().advance(motion.along_bars[0], damage[0]),
          laws_.vertical.law.damage().advance(motion.along_bars[1], damage[1])};
}

[[gnu::flatten]] ElementResponse<RotatingBraceCell::size, RotatingBraceCell::State>
RotatingBraceCell::respond(const Motion& motion, const State& committed) const {
  const Strains strain = strains(motion.u);
  Strains stress = Strains::Zero();
  State state{.damage = committed.damage};
  const auto kept = bars_kept(motion, state.damage);
  // Each stress counts once for each point that shares its strain: 4 for γ, 2 for a row or column.
  const auto dowels = laws_.dowels.respond(strain[shear], committed.dowels);
  stress[shear] = 4 * laws_.vertical.ratio * kept[1].in_tension.value * dowels.force;
  state.dowels = dowels.state;
  for (int line = 0; line < 2; ++line) {
    const auto across =
        laws_.horizontal.law.steel().respond(strain[line], committed.horizontal[line]);
    const auto up = laws_.vertical.law.steel().respond(strain[2 + line], committed.vertical[line]);
    stress[line] = 2 * laws_.horizontal.ratio * kept[0].of(across.force).value * across.force;
    stress[2 + line] = 2 * laws_.vertical.ratio * kept[1].of(up.force).value * up.force;
    state.horizontal[line] = across.state;
    state.vertical[line] = up.state;
  }
  for (int line = 0; line < 4; ++line) {
    const auto closing = laws_.closure.respond(strain[line], committed.closure[line]);
    stress[line] += 2 * closing.force;
    state.closure[line] = closing.state;
  }
  const StrainCircle mean = circle_of(motion.around);
  for (int point = 0; point < 4; ++point) {
    const int x = point / 2;
    const int y = 2 + point % 2;
    const StrainCircle circle(strain[x], strain[y], strain[shear]);
    const auto braces = laws_.concrete.respond(
        brace_strains(circle, Across(circle, mean), motion.nearby), committed.concrete[point]);
    const double centre = (braces.tie.stress + braces.strut.stress) / 2;
    const double radius = (braces.tie.stress - braces.strut.stress) / 2;
    stress[x] += centre + radius * circle.cos_twice;
    stress[y] += centre - radius * circle.cos_twice;
    stress[shear] += radius * circle.sin_twice;
    state.concrete[point] = braces.state;
    if (laws_.band_follows_strut) measure_band(circle, state.concrete[point]);
    state.strut_stress += braces.strut.stress / 4;
  }
  return {forces(stress), state};
}

[[gnu::flatten]] Matrix<RotatingBraceCell::size> RotatingBraceCell::stiffness(
    const Motion& motion, const State& committed, const Slopes& slopes) const {
  const Strains strain = strains(motion.u);
  Matrix<5> slope = Matrix<5>::Zero();
  auto damage = committed.damage;
  const auto kept = bars_kept(motion, damage);
  const auto bar_slope = [&](int at, const auto& law, const auto& state,
                             const BarDamage::Kept& left) {
    const auto response = law.respond(strain[at], state);
    return slopes(left.of(response.force).value * response.tangent, law.initial_stiffness());
  };
  slope(shear, shear) =
      4 * laws_.vertical.ratio *
      bar_slope(shear, laws_.dowels, committed.dowels, {kept[1].in_tension, kept[1].in_tension});
  for (int line = 0; line < 2; ++line) {
    const int y = 2 + line;
    slope(line, line) =
        2 * laws_.horizontal.ratio *
        bar_slope(line, laws_.horizontal.law.steel(), committed.horizontal[line], kept[0]);
    slope(y, y) = 2 * laws_.vertical.ratio *
                  bar_slope(y, laws_.vertical.law.steel(), committed.vertical[line], kept[1]);
  }
  for (int line = 0; line < 4; ++line) {
    slope(line, line) +=
        2 * slopes(laws_.closure.respond(strain[line], committed.closure[line]).tangent, 0);
  }
  const StrainCircle mean = circle_of(motion.around);
  for (int point = 0; point < 4; ++point) {
    const std::array<int, 3> at{point / 2, 2 + point % 2, shear};
    const StrainCircle circle(strain[at[0]], strain[at[1]], strain[shear]);
    const Across across(circle, mean);
    const auto braces = laws_.concrete.respond(brace_strains(circle, across, motion.nearby),
                                               committed.concrete[point]);
    slope(at, at) += moduli(circle, across, braces, laws_.concrete.initial_stiffness(), slopes);
  }

  // Bᵀ·slope·B, where forces() multiplies by Bᵀ and the volume.
  Eigen::Matrix<double, size, 5> half;
  for (int column = 0; column < 5; ++column) half.col(column) = forces(slope.col(column));
  Matrix<size> matrix;
  for (int row = 0; row < size; ++row) matrix.row(row) = forces(half.row(row));
  return matrix / point_volume_;
}

ElementReport<6> RotatingBraceCell::report(const Motion& motion, const State& state) const {
  const Strains strain = strains(motion.u);
  Condition condition = Condition::intact;
  for (const auto& point : state.concrete) condition = condition | laws_.concrete.condition(point);
  const auto bar_stress = [&](int axis, const SmearedBars& bars, const auto& states) {
    double mean = 0;
    for (int line = 0; line < 2 && bars.ratio > 0; ++line) {
      const Bar::State bar{states[line], state.damage[axis]};
      mean += bars.law.respond(strain[2 * axis + line], motion.along_bars[axis], bar).force / 2;
      condition = condition | bars.law.condition(strain[2 * axis + line], bar);
    }
    return mean;
  };
  const double across = bar_stress(0, laws_.horizontal, state.horizontal);
  const double up = bar_stress(1, laws_.vertical, state.vertical);
  const StrainCircle mean = circle_of(own_strain(motion.u));
  const double angle = std::atan2(-mean.sin_twice, -mean.cos_twice) / 2;
  return {
      {state.strut_stress, angle, mean.centre - mean.radius, mean.centre + mean.radius, across, up},
      condition};
}

}  // namespace bracewall
