#include "solver/stepping/buckling.h"

#include <algorithm>
#include <cmath>

#include "solver/geometry.h"

namespace bracewall {

Buckling::Buckling(const Structure& structure, const Assembly& assembly, Balance& balance)
    : assembly_(assembly), balance_(balance) {
  const auto add_all = [&](MemberKind kind, const auto& members) {
    for (int at = 0; at < std::ssize(members); ++at) {
      if (!members[at].p_delta) continue;
      constexpr int axial_force = 0;  // in quantities(kind)
      const Ends& ends = members[at].ends;
      const Span span = span_of(structure, ends);
      const double length = span.length();
      add_chord({MemberQuantity{kind, at, axial_force}, length},
                relative_movement(ends.a, ends.b, -span.dy / length, span.dx / length));
    }
  };
  add_all(MemberKind::beam, structure.beams);
  add_all(MemberKind::frame, structure.frames);
  for (const LeaningLoad& leaning : structure.leaning_loads) {
    add_chord({.length = leaning.height, .axial_force = -leaning.load}, leaning.sway);
  }
}

void Buckling::add_chord(Chord chord, const Terms& sway) {
  for (const auto& [freedom, value] : sway) {
    const int index = freedom_index(freedom.node, freedom.direction);
    for (const auto& [equation, weight] : assembly_.equations().shares(index)) {
      chord.sway.push_back({equation, value * weight});
    }
  }
  chords_.push_back(std::move(chord));
}

// The tangent finds buckling on members that have softened. Its softest mode may only close a gap,
// so the initial stiffness is tried as well. Under a displacement goal the path itself follows the
// softening, and the initial stiffness alone is tried, which needs no new factorisation.
std::optional<int> Buckling::find(Goal::Kind kind, const Point& point) {
  constexpr double floor = 1e-6;  // of the initial stiffness, for members that are slack
  if (!read_axial_forces()) return std::nullopt;
  if (!cholesky_) cholesky_ = make_cholesky(balance_.initial_stiffness());

  const bool controlled = kind == Goal::Kind::displacement;
  if (!controlled) {
    has_initial_matrix_ = false;
    const SparseMatrix& tangent = balance_.stiffness({.exact = false, .floor = floor});
    if (cholesky_->factorise(tangent)) {
      const std::optional<VectorXd> mode = soft_mode(tangent, controlled);
      if (!mode) return std::nullopt;
      if (gives_way(*mode, point)) return balance_.most_moved(*mode);
    }
  }
  has_initial_matrix_ = has_initial_matrix_ || cholesky_->factorise(balance_.initial_stiffness());
  if (!has_initial_matrix_) return std::nullopt;
  const std::optional<VectorXd> mode = soft_mode(balance_.initial_stiffness(), controlled);
  if (mode && gives_way(*mode, point)) return balance_.most_moved(*mode);
  return std::nullopt;
}

bool Buckling::topples(const VectorXd& jump) const {
  constexpr double furthest = 0.25;  // of the structure's size
  return is_possible() && balance_.travel(jump) > furthest * balance_.size_of_structure();
}

bool Buckling::read_axial_forces() {
  bool compressed = false;
  for (Chord& chord : chords_) {
    if (chord.force_from) chord.axial_force = assembly_.member_value(*chord.force_from);
    compressed = compressed || chord.axial_force < 0;
  }
  return compressed;
}

void Buckling::add_geometric_forces(const VectorXd& movement, VectorXd& forces) const {
  for (const Chord& chord : chords_) {
    double sway = 0;
    for (const auto& [equation, weight] : chord.sway) sway += weight * movement[equation];
    for (const auto& [equation, weight] : chord.sway) {
      forces[equation] += weight * chord.axial_force / chord.length * sway;
    }
  }
}

// Conjugate gradients on the sum of the two matrices, preconditioned by the material one. They
// cannot converge on an indefinite matrix without meeting a direction of negative curvature
// (Steihaug, 1983), and far from buckling they converge in a few iterations.
std::optional<VectorXd> Buckling::soft_mode(const SparseMatrix& material, bool controlled) const {
  constexpr int most_iterations = 200;
  constexpr double converged = 1e-14;  // of the first residual's energy
  const auto solve = [&](const VectorXd& forces) {
    VectorXd movement(forces.size());
    cholesky_->solve(forces.data(), movement.data());
    return movement;
  };
  const VectorXd& measure = balance_.measure();
  const VectorXd jack_response = controlled ? solve(measure) : VectorXd();
  // A jack on the controlled displacement takes as much of the forces as keeps it still.
  const auto respond = [&](VectorXd& forces) {
    if (controlled) forces -= jack_response.dot(forces) / jack_response.dot(measure) * measure;
    return solve(forces);
  };

  // Any forces across the members will do that are uneven enough to excite every mode.
  VectorXd residual = VectorXd::Zero(material.size());
  for (int at = 0; at < std::ssize(chords_); ++at) {
    for (const auto& [equation, weight] : chords_[at].sway) {
      residual[equation] += weight * (1.5 + std::sin(at * (at + 1.0)));
    }
  }
  const double first_energy = residual.dot(solve(residual));
  VectorXd direction = respond(residual);
  double energy = residual.dot(direction);
  for (int pass = 0; pass < most_iterations && energy > converged * first_energy; ++pass) {
    VectorXd forces = VectorXd::Zero(material.size());
    material.add_product(1, direction.data(), forces.data());
    add_geometric_forces(direction, forces);
    const double curvature = direction.dot(forces);
    if (curvature <= 0) return direction;
    residual -= energy / curvature * forces;
    const VectorXd response = respond(residual);
    const double next_energy = residual.dot(response);
    direction = response + next_energy / energy * direction;
    energy = next_energy;
  }
  return std::nullopt;
}

// The true laws have the last word, since members may unload or gaps close along the mode. It gives
// way if, to one side or the other, the forces still drive it on at each of these distances.
bool Buckling::gives_way(const VectorXd& mode, const Point& point) {
  constexpr double distances[]{1e-5, 1e-4, 1e-3, 1e-2};  // shares of the structure's size
  const double at_rest = balance_.slope(mode, point.factor);
  const double scale = balance_.size_of_structure() / balance_.movement(mode);
  const auto is_driven = [&](double side) {
    return std::ranges::all_of(distances, [&](double distance) {
      balance_.evaluate(point.unknowns + side * distance * scale * mode);
      return side * (balance_.slope(mode, point.factor) - at_rest) > 0;
    });
  };
  const bool driven = is_driven(1) || is_driven(-1);
  balance_.evaluate(point.unknowns);
  return driven;
}

}  // namespace bracewall
