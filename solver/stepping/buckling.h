#pragma once

#include <memory>
#include <optional>

#include "solver/linear/factorisation.h"
#include "solver/stepping/balance.h"

namespace bracewall {

/// Tells whether P-delta makes an equilibrium unstable. A straight column is in equilibrium under
/// any axial load, so the iteration alone would never notice that it has buckled.
class Buckling {
public:
  Buckling(const Structure& structure, const Assembly& assembly, Balance& balance);

  /// Whether any member or load has P-delta.
  [[nodiscard]] bool is_possible() const { return !chords_.empty(); }

  /// The equation that moves most as the structure buckles, if it does. Under a displacement goal
  /// only modes count that leave the controlled displacement alone, so a falling branch is stable.
  ///
  /// `point` must be the last trial, and is so again afterwards. Under a load goal this asks for a
  /// new iteration matrix, so one in hand can no longer be updated.
  [[nodiscard]] std::optional<int> find(Goal::Kind kind, const Point& point);

  /// Whether a jump is a fall. P-delta holds for small rotations, so that whatever its equations do
  /// after such a jump, whether they find an equilibrium or none, says nothing.
  [[nodiscard]] bool topples(const VectorXd& jump) const;

private:
  /// A member with P-delta, or a leaning load. Its geometric stiffness is N/L · sway · swayᵀ.
  struct Chord {
    std::optional<MemberQuantity> force_from;  ///< a leaning load's force is constant
    double length;
    std::vector<Equations::Share> sway;  ///< the movement of end b across it, less that of end a
    double axial_force = 0;
  };

  void add_chord(Chord chord, const Terms& sway);
  /// False if no member is in compression.
  [[nodiscard]] bool read_axial_forces();
  void add_geometric_forces(const VectorXd& movement, VectorXd& forces) const;
  /// A movement along which the material stiffness and the geometric one do negative work.
  [[nodiscard]] std::optional<VectorXd> soft_mode(const SparseMatrix& material,
                                                  bool controlled) const;
  [[nodiscard]] bool gives_way(const VectorXd& mode, const Point& point);

  const Assembly& assembly_;
  Balance& balance_;
  std::vector<Chord> chords_;
  std::unique_ptr<Factorisation> cholesky_;
  bool has_initial_matrix_ = false;
};

}  // namespace bracewall
