#include "solver/stepping/resistance.h"

#include <algorithm>
#include <cmath>

namespace bracewall {

void Resistance::note_state() {
  either_way_ = extended(either_way_);
}

std::optional<double> Resistance::note_row(bool at_turn) {
  const bool rises = opposing_factor() > last_factor_;
  last_factor_ = opposing_factor();
  Envelope& envelope = of_rows_[stepper_.displacement() < 0 ? 1 : 0];
  constexpr double round_off = 1e-9;  // by which a repeated cycle may pass the first
  if (std::abs(stepper_.displacement()) <= (1 + round_off) * envelope.reach) return std::nullopt;
  envelope = extended(envelope);
  const double share = structure_.settings.stop_below;
  // A loop that has degraded passes its last tip well below the envelope, and is still climbing.
  const bool may_recover = rises && !at_turn;
  if (share == 0 || may_recover || opposing_factor() >= share * envelope.peak ||
      is_slack(envelope)) {
    return std::nullopt;
  }
  return envelope.peak;
}

double Resistance::opposing_factor() const {
  return stepper_.factor() * std::copysign(1.0, stepper_.displacement() * stepper_.flexibility());
}

Resistance::Envelope Resistance::extended(const Envelope& envelope) const {
  return {std::max(envelope.reach, std::abs(stepper_.displacement())),
          std::max(envelope.peak, opposing_factor())};
}

// The largest load is only the error of the iteration: it would have moved the elastic structure by
// next to nothing of what it moved. A wall that is cracked through by tension starts so.
bool Resistance::is_slack(const Envelope& envelope) const {
  constexpr double next_to_nothing = 1e-8;
  // This share is enough if the load is also little beside those held, or below the limit.
  constexpr double little = 1e-4;
  const bool is_little = stepper_.relative_load(envelope.peak) < little ||
                         envelope.peak * std::abs(structure_.stages.back().load_per_factor) <
                             structure_.settings.unbalance_limit.value_or(0);
  const double share = is_little ? little : next_to_nothing;
  return envelope.peak * std::abs(stepper_.flexibility()) < share * envelope.reach;
}

}  // namespace bracewall
