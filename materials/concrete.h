#pragma once

#include <algorithm>
#include <limits>

#include "materials/law.h"

namespace bracewall {

/// Concrete that carries no tension. The envelope is that of Kent, Scott and Park: a parabola to
/// the peak, a straight line down to a residual stress, then a plateau. It unloads and reloads
/// along one straight line to the residual strain of Karsan and Jirsa (1969).
///
/// The parameters are magnitudes; strain and stress are negative in compression.
class Concrete {
public:
  struct Parameters {
    double strength;
    double peak_strain;
    double residual_strength;
    double ultimate_strain;  ///< where the falling line meets the plateau
    /// The stretch at which it is reported as cracked. It has no effect on the stress.
    double cracking_strain = std::numeric_limits<double>::infinity();
    bool is_cover = false;  ///< then its crushing is reported as spalling
  };
  struct State {
    double most_shortening = 0;
  };

  explicit Concrete(const Parameters& p)
      : p_(p),
        modulus_(2 * p.strength / p.peak_strain),
        per_peak_strain_(1 / p.peak_strain),
        falling_slope_((p.residual_strength - p.strength) / (p.ultimate_strain - p.peak_strain)) {
    require(p.strength > 0 && p.residual_strength >= 0 && p.residual_strength <= p.strength,
            "concrete needs a strength above 0 and a residual between 0 and that strength");
    require(p.peak_strain > 0 && p.ultimate_strain > p.peak_strain,
            "concrete needs 0 < peak strain < ultimate strain");
  }

  [[nodiscard]] Response<State> respond(double strain, const State& committed) const {
    const double shortening = -strain;
    if (shortening < 0) return {0, 0, committed};
    const double most = committed.most_shortening;
    if (shortening >= most) {
      const Point point = envelope(shortening);
      return {-point.stress, point.slope, {shortening}};
    }
    const double most_stress = envelope(most).stress;
    const double closed = residual_strain(most, most_stress);
    if (shortening <= closed) return {0, 0, committed};
    const double slope = most_stress / (most - closed);
    return {-slope * (shortening - closed), slope, committed};
  }

  [[nodiscard]] double initial_stiffness() const { return modulus_; }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] Condition condition(double strain, const State& state) const {
    return when(strain > p_.cracking_strain, Condition::cracked) |
           when(state.most_shortening > p_.peak_strain,
                p_.is_cover ? Condition::spalled : Condition::crushed);
  }

private:
  struct Point {
    double stress;
    double slope;
  };

  [[nodiscard]] Point envelope(double shortening) const {
    if (shortening <= p_.peak_strain) {
      const double ratio = shortening * per_peak_strain_;
      return {p_.strength * ratio * (2 - ratio), modulus_ * (1 - ratio)};
    }
    if (shortening >= p_.ultimate_strain) return {p_.residual_strength, 0};
    return {p_.strength + falling_slope_ * (shortening - p_.peak_strain), falling_slope_};
  }

  /// The shortening left at zero stress. The unloading line is never steeper than the modulus.
  [[nodiscard]] double residual_strain(double most, double most_stress) const {
    const double ratio = std::min(most, p_.ultimate_strain) * per_peak_strain_;
    const double left = ratio < 2 ? (0.145 * ratio + 0.13) * ratio : 0.707 * (ratio - 2) + 0.834;
    return std::min(left * p_.peak_strain, most - most_stress / modulus_);
  }

  Parameters p_;
  double modulus_;
  double per_peak_strain_;
  double falling_slope_;
};

}  // namespace bracewall
