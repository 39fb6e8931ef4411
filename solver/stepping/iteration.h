#pragma once

#include <memory>
#include <optional>

#include "solver/linear/factorisation.h"
#include "solver/stepping/acceleration.h"
#include "solver/stepping/balance.h"
#include "solver/stepping/coupled_newton.h"

namespace bracewall {

/// Finds one state of equilibrium from a guess. It commits nothing.
class Iteration {
public:
  struct Limits {
    int iterations;
    double travel;  ///< mm, in total: it gives up beyond this
    /// A relative residual that also counts, for a relaxation's inner steps.
    double good_enough = 0;
  };

  /// Throws Refusal if the unloaded structure is a mechanism.
  Iteration(Balance& balance, const Equations& equations, bool has_friction);

  /// The displacements of the unloaded, elastic structure under these forces.
  [[nodiscard]] VectorXd elastic_response(const VectorXd& forces);

  /// Corrects `point` until it is in equilibrium; it must meet a displacement goal already. On
  /// success `point` is the last trial, ready to commit. `origin` is the committed state.
  [[nodiscard]] bool solve(const Goal& goal, const VectorXd& origin, const Limits& limits,
                           Point& point);

  /// The matrix in hand no longer resembles the structure's.
  void discard_matrix() { has_matrix_ = false; }

  [[nodiscard]] long count() const { return count_; }

private:
  [[nodiscard]] bool factorise();
  /// Brings the matrix in hand up to the last trial. False if a new one is the cheaper way.
  [[nodiscard]] bool update_matrix();
  /// Sets the correction, and returns the load factor that goes with it.
  double find_correction(const Goal& goal, const Point& point);
  /// Moves along the correction to where the unbalanced forces do no more work, and returns how
  /// far.
  double search_line(double factor, double longest, Point& point);
  /// Starts again from the nearest miss so far. On failure `point` is the last trial once more.
  [[nodiscard]] bool try_coupled(const Goal& goal, const VectorXd& origin, const Limits& limits,
                                 Point& point);

  Balance& balance_;
  std::unique_ptr<Factorisation> cholesky_;
  Acceleration acceleration_;
  std::optional<CoupledNewton> coupled_;
  Point nearest_miss_;
  bool has_matrix_ = false;
  bool has_initial_matrix_ = false;
  bool has_pattern_response_ = false;
  /// Forces and response: the push is asked for twice, to check it and to begin it.
  std::optional<std::pair<VectorXd, VectorXd>> first_elastic_;
  double floor_;
  double matrix_floor_ = 0;  ///< the floor when the matrix in hand was factorised
  int patience_;             ///< iterations on one factorisation that cost as much as a new one
  long count_ = 0;

  VectorXd pattern_response_;  ///< K⁻¹ times the stage's loads
  VectorXd residual_;
  VectorXd correction_;
  VectorXd start_;
};

}  // namespace bracewall
