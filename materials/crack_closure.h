#pragma once

#include <algorithm>

#include "materials/law.h"

namespace bracewall {

/// The rough faces of a crack touch before it has closed, and the bars' bond resists the closing
/// too (Okamura and Maekawa 1991). So concrete carries some compression while its strain is still a
/// stretch, and each opening and closing takes energy.
///
/// The stress is 0 while the strain grows. When it turns, the stress falls elastically to a limit
/// that grows with the widest opening so far. The limit fades as the closed concrete is shortened,
/// so nothing is added to its strength.
class CrackClosure {
public:
  /// `stress` is the largest compression, as a magnitude. With 0, cracks close freely.
  explicit CrackClosure(double stress) : stress_(stress) {
    require(stress >= 0, "closing cracks need a stress of at least 0");
  }

  struct State {
    double touching = 0;  ///< the strain at which the faces touch
    double most_stretch = 0;
  };

  [[nodiscard]] Response<State> respond(double strain, const State& committed) const {
    if (strain >= committed.touching || stress_ == 0) {
      return {0, 0, {strain, std::max(strain, committed.most_stretch)}};
    }
    const double modulus = stress_ / bearing_strain;
    const double open = stress_ * std::min(committed.most_stretch / full_stretch, 1.0);
    const double share = std::clamp(1 + strain / fading_strain, 0.0, 1.0);
    const double elastic = modulus * (strain - committed.touching);
    if (elastic > -share * open) return {elastic, modulus, committed};
    return {-share * open,
            share > 0 && share < 1 ? -open / fading_strain : 0,
            {strain + share * open / modulus, committed.most_stretch}};
  }

private:
  static constexpr double bearing_strain = 0.0005;  ///< the closing that raises the largest stress
  static constexpr double full_stretch = 0.002;     ///< bars yield near it
  static constexpr double fading_strain = 0.002;    ///< concrete peaks near it

  double stress_;
};

}  // namespace bracewall
