#pragma once

#include <algorithm>

#include "materials/law.h"

namespace bracewall {

/// Concrete in compression whose modulus and peak strain are set apart. It rises on Sargin's curve,
/// as in EN 1992-1-1 §3.1.5, then falls on a straight line to a residual stress. It unloads and
/// reloads along one line, and keeps a fixed share of its inelastic shortening.
///
/// The falling line is a crack band (Bažant and Oh 1983): crushing takes the same energy for each
/// unit of area, whatever the length of the band that it gathers in. Cracks scale the stress down.
/// If the strut `keeps_energy` all the same, it then falls more slowly.
///
/// The parameters are magnitudes; strain and stress are negative in compression.
class Strut {
public:
  struct Parameters {
    double strength;
    double modulus;
    double peak_strain;
    double residual_strength;
    double crushing_energy;  ///< N/mm, under the falling line
    double band_length;      ///< mm
    bool keeps_energy = true;
  };
  struct State {
    double most_shortening = 0;
    double crushing = 0;     ///< the shortening past the peak, each bit times its pace
    double band_length = 0;  ///< if the element has measured it along the strut, before the peak
  };
  struct Stress {
    double value;
    double by_strain;
    double by_kept;
    State state;
  };

  explicit Strut(const Parameters& p)
      : p_(p), per_peak_strain_(1 / p.peak_strain), shape_(p.modulus * p.peak_strain / p.strength) {
    require(p.residual_strength > 0 && p.residual_strength < p.strength,
            "a strut needs a residual strength between 0 and its strength");
    require(p.modulus > 0 && shape_ > 1, "a strut needs a peak strain above strength / modulus");
    require(p.crushing_energy > 0 && p.band_length > 0,
            "a strut needs a crushing energy and a band length above 0");

    crushed_by_ = 2 * p.crushing_energy / (p.strength + p.residual_strength);
    rebound_ = (1 - p.residual_strength / p.strength) * recovery(p.peak_strain, p.strength);
  }

  /// `kept` is the share of its stress that cracks leave it.
  [[nodiscard]] Stress respond(double strain, double kept, const State& committed) const {
    const double shortening = -strain;
    if (shortening < 0) return {0, 0, 0, committed};
    const double most = std::max(shortening, committed.most_shortening);
    const double further = most - std::max(committed.most_shortening, p_.peak_strain);
    const double pace = p_.keeps_energy ? kept : 1;
    const State state{most, committed.crushing + pace * std::max(further, 0.0),
                      committed.band_length};
    const bool past_peak = most > p_.peak_strain;
    const Point top = past_peak ? falling(state) : rising(most);
    if (shortening == most) {
      const double slope = past_peak ? pace * top.slope : top.slope;
      return {-kept * top.stress, kept * slope,
              -top.stress - (past_peak && p_.keeps_energy ? slope * further : 0), state};
    }
    const double slope = top.stress / recovery(most, top.stress);
    const double stress = top.stress - slope * (most - shortening);
    if (stress <= 0) return {0, 0, 0, committed};
    return {-kept * stress, kept * slope, -stress, committed};
  }

  [[nodiscard]] double initial_stiffness() const { return p_.modulus; }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  /// The share of its strength that crushing has left.
  [[nodiscard]] double share_left(const State& state) const {
    return state.crushing > 0 ? falling(state).stress / p_.strength : 1;
  }
  [[nodiscard]] Condition condition(const State& state) const {
    return when(state.most_shortening > p_.peak_strain, Condition::crushed);
  }

private:
  static constexpr double permanent_share = 0.7;  ///< of inelastic strain: Birtel and Mark (2006)
  static constexpr double shortest_fall = 0.1;    ///< of the peak strain

  struct Point {
    double stress;
    double slope;
  };

  // The band shortens more than its neighbours, which rebound from the peak. One so long that it
  // would snap back falls steeply instead.
  [[nodiscard]] Point falling(const State& state) const {
    const double band = state.band_length > 0 ? state.band_length : p_.band_length;
    const double span = std::max(crushed_by_ / band - rebound_, shortest_fall * p_.peak_strain);
    const double slope = (p_.residual_strength - p_.strength) / span;
    const double stress = p_.strength + slope * state.crushing;
    return stress > p_.residual_strength ? Point{stress, slope} : Point{p_.residual_strength, 0};
  }

  [[nodiscard]] Point rising(double shortening) const {
    const double ratio = shortening * per_peak_strain_;
    const double scale = 1 / (1 + (shape_ - 2) * ratio);
    const double share = (shape_ - ratio) * ratio * scale;
    return {p_.strength * share,
            p_.strength * per_peak_strain_ * scale * (shape_ - 2 * ratio - (shape_ - 2) * share)};
  }

  /// The shortening that is given back on unloading from this point of the envelope.
  [[nodiscard]] double recovery(double shortening, double stress) const {
    return (1 - permanent_share) * shortening + permanent_share * stress / p_.modulus;
  }

  Parameters p_;
  double per_peak_strain_;
  double shape_;           ///< the modulus over the secant modulus at the peak
  double crushed_by_ = 0;  ///< the shortening from the peak to the residual, mm
  double rebound_ = 0;     ///< a strain
};

}  // namespace bracewall
