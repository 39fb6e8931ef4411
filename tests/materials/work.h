#pragma once

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <vector>

#include "materials/cracked_concrete.h"
#include "materials/tendon.h"

// The work done on a law along a path, from its forces alone.

namespace bracewall::testing {

/// A law's deformation and its second variable, if it has one; or the forces that work on them.
struct Pair {
  double first;
  double second = 0;
};
using Path = std::vector<Pair>;  ///< the ends of straight legs

template <class Law>
Pair forces_of(const Law& law, const Pair& at, typename Law::State& state) {
  const auto response = law.respond(at.first, state);
  state = response.state;
  return {response.force};
}

/// A joint's second variable is its opening. Its faces bear elastically with this stiffness, so the
/// pressure does no work in a closed cycle, and only the work of the shear force is counted.
inline constexpr double bearing_stiffness = 1000;

template <class Law>
requires requires(Law law) {
  law.respond(0, 0, 0, {}).per_pressure;
}
Pair forces_of(const Law& law, const Pair& at, typename Law::State& state) {
  const double pressure = bearing_stiffness * std::max(-at.second, 0.0);
  const auto response = law.respond(at.first, at.second, pressure, state);
  state = response.state;
  return {response.force};
}

/// A strut's second variable is the share of its stress that cracks have taken.
inline Pair forces_of(const Strut& law, const Pair& at, Strut::State& state) {
  const Strut::Stress stress = law.respond(at.first, 1 - at.second, state);
  state = stress.state;
  return {stress.value};
}

/// The variables are the strains along two fixed principal axes, and both stresses do work.
inline Pair forces_of(const CrackedConcrete& law, const Pair& at, CrackedConcrete::State& state) {
  const auto [strut, tie] = std::minmax(at.first, at.second);
  const CrackedConcrete::Braces braces = law.respond({tie, strut, tie}, state);
  state = braces.state;
  return at.first < at.second ? Pair{braces.strut.stress, braces.tie.stress}
                              : Pair{braces.tie.stress, braces.strut.stress};
}

template <class Law>
typename Law::State virgin_state(const Law& /*law*/) {
  return {};
}

/// Anchored, and just slack at a deformation of 0: the jack's work is part of the history.
inline Tendon::State virgin_state(const Tendon& law) {
  return law.anchored(law.parameters().prestress / law.parameters().stiffness);
}

struct Work {
  /// Of the work put in and taken out: the integration is at least this exact.
  static constexpr double precision = 1e-5;

  double net = 0;
  double least = 0;  ///< the lowest net work on the way
  double gross = 0;  ///< put in and taken out

  [[nodiscard]] double error() const { return precision * gross; }
};

/// A law that is driven from its virgin state, as in a testing machine.
template <class Law>
class Specimen {
public:
  explicit Specimen(const Law& law, double second = 0)
      : law_(law), now_{{0, second}, {}, virgin_state(law)} {
    now_ = moved(now_, now_.at);
  }

  [[nodiscard]] Pair position() const { return now_.at; }

  Work follow(const Path& path) {
    constexpr int pieces = 64;  // short enough that no branch of a law lies unseen within one
    Work work;
    for (const Pair& to : path) {
      const Pair from = now_.at;
      for (int piece = 1; piece < pieces; ++piece) {
        integrate(between(from, to, static_cast<double>(piece) / pieces), 0, work);
      }
      integrate(to, 0, work);
    }
    return work;
  }

private:
  struct Instant {
    Pair at;
    Pair forces;
    typename Law::State state;
  };

  static Pair between(const Pair& a, const Pair& b, double share) {
    return {std::lerp(a.first, b.first, share), std::lerp(a.second, b.second, share)};
  }

  [[nodiscard]] Instant moved(Instant instant, const Pair& to) const {
    instant.at = to;
    instant.forces = forces_of(law_, to, instant.state);
    return instant;
  }

  /// Simpson's rule, on halves wherever the force is not nearly straight.
  void integrate(const Pair& to, int depth, Work& work) {
    constexpr int deepest = 24;
    constexpr long most_steps = 500'000;  // a sound law takes a few thousand
    if (++steps_ > most_steps) throw std::runtime_error("the force follows no steady curve");
    const Instant middle = moved(now_, between(now_.at, to, 0.5));
    const Instant end = moved(middle, to);
    const auto work_of = [&](const Instant& instant) {
      return instant.forces.first * (to.first - now_.at.first) +
             instant.forces.second * (to.second - now_.at.second);
    };
    const double a = work_of(now_);
    const double b = work_of(middle);
    const double c = work_of(end);
    const double size = (std::abs(a) + 4 * std::abs(b) + std::abs(c)) / 6;
    const double round_off = 1e-14 * all_work_;  // which is all of a force on a plateau at 0
    if (std::abs(b - (a + c) / 2) > Work::precision * size + round_off && depth < deepest) {
      integrate(middle.at, depth + 1, work);
      integrate(to, depth + 1, work);
      return;
    }
    work.net += (a + 4 * b + c) / 6;
    work.least = std::min(work.least, work.net);
    work.gross += size;
    all_work_ += size;
    now_ = end;
  }

  Law law_;
  Instant now_;
  long steps_ = 0;
  double all_work_ = 0;  ///< gross, over all paths
};

}  // namespace bracewall::testing
