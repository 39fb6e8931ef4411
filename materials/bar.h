#pragma once

#include "materials/bar_damage.h"
#include "materials/reinforcing_bar.h"

namespace bracewall {

/// A bar that can fail: the stress of its steel, times the share that damage leaves.
class Bar {
public:
  struct State {
    ReinforcingBar::State steel;
    BarDamage::State damage;
  };

  /// `gauge_length` is how far along the bar, each way, strains count towards the mean, in mm. With
  /// 0 only its own does.
  explicit Bar(const ReinforcingBar& steel, const BarDamage& damage = {}, double gauge_length = 0)
      : steel_(steel), damage_(damage), gauge_length_(gauge_length) {
    require(gauge_length >= 0, "a bar needs a gauge length of at least 0");
  }

  [[nodiscard]] GaugedResponse<State> respond(double strain, double mean_strain,
                                              const State& committed) const {
    const auto steel = steel_.respond(strain, committed.steel);
    State state{steel.state, committed.damage};
    const BarDamage::Share kept = damage_.advance(mean_strain, state.damage).of(steel.force);
    return {kept.value * steel.force, kept.value * steel.tangent, kept.rate * steel.force, state};
  }
  /// Where the strain is even.
  [[nodiscard]] Response<State> respond(double strain, const State& committed) const {
    return respond(strain, strain, committed).with_own_weight(1);
  }

  [[nodiscard]] double initial_stiffness() const { return steel_.initial_stiffness(); }
  [[nodiscard]] const ReinforcingBar& steel() const { return steel_; }
  [[nodiscard]] const BarDamage& damage() const { return damage_; }
  [[nodiscard]] double gauge_length() const { return gauge_length_; }
  [[nodiscard]] Condition condition(double strain, const State& state) const {
    return ReinforcingBar::condition(strain, state.steel) | damage_.condition(state.damage);
  }

private:
  ReinforcingBar steel_;
  BarDamage damage_;
  double gauge_length_;
};

}  // namespace bracewall
