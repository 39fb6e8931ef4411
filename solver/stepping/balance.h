#pragma once

#include "solver/assembly/assembly.h"

namespace bracewall {

struct Point {
  VectorXd unknowns;
  double factor = 0;  ///< on the stage's loads
};

/// What a step must reach.
struct Goal {
  enum class Kind { factor, displacement };
  Kind kind;
  double value;
};

/// The equations of equilibrium of the current stage, and the test of their convergence.
class Balance {
public:
  Balance(Assembly& assembly, const Structure& structure);

  /// Holds the loads of the previous stage at `reached`, whose factor returns to 0.
  void begin_stage(const Stage& stage, Point& reached);

  /// Adds the force viscosity·K0·(u − anchor), where K0 is the initial stiffness. 0 removes it.
  void set_damping(double viscosity, const VectorXd& anchor);

  /// Tries the unknowns from the committed state.
  void evaluate(const VectorXd& unknowns);
  /// Sets the residual of the last trial. Under a displacement goal it picks the factor too.
  void settle(const Goal& goal, Point& point);
  /// Commits the last trial.
  void commit();

  /// The iteration matrix at the last trial, with the damping.
  const SparseMatrix& stiffness(const Slopes& slopes);
  const RankOneChanges& slope_changes(const Slopes& slopes, double ratio) {
    return assembly_.slope_changes(slopes, ratio);
  }

  /// The residual's norm over the largest norm of loads and reactions so far.
  [[nodiscard]] double relative_residual() const;
  [[nodiscard]] bool converged(const VectorXd& unknowns) const;
  /// The same measure for the stage's loads at a factor.
  [[nodiscard]] double relative_load(double factor) const;
  /// The same measure for the damping force.
  [[nodiscard]] double relative_damping() const;
  /// The work of the unbalanced forces along a direction, per unit step.
  [[nodiscard]] double slope(const VectorXd& direction, double factor) const;

  /// The largest translation, or rotation times the lever, in mm.
  [[nodiscard]] double movement(const VectorXd& unknowns) const;
  /// The same for limits on the whole movement, with a tenth of the lever: a node with short arms
  /// can turn a long way in a structure that still stands.
  [[nodiscard]] double travel(const VectorXd& unknowns) const;
  [[nodiscard]] int most_moved(const VectorXd& unknowns) const;
  [[nodiscard]] int most_unbalanced() const;

  /// The stage's displacement since it began.
  [[nodiscard]] double displacement(const VectorXd& unknowns) const {
    return measure_.dot(unknowns) - start_;
  }

  [[nodiscard]] const VectorXd& residual() const { return residual_; }
  [[nodiscard]] const VectorXd& pattern() const { return pattern_; }
  [[nodiscard]] const VectorXd& measure() const { return measure_; }
  [[nodiscard]] const SparseMatrix& initial_stiffness() const { return initial_; }
  [[nodiscard]] double size_of_structure() const { return extent_; }

private:
  [[nodiscard]] double force_scale() const;
  [[nodiscard]] double norm(const VectorXd& forces) const;

  Assembly& assembly_;
  const Settings& settings_;
  double extent_;
  int node_count_;
  double lever_;      ///< mm: turns moments into forces, and rotations into movements
  VectorXd weights_;  ///< 1 for a force, 1/lever for a moment
  VectorXd levers_;   ///< their inverses
  VectorXd short_levers_;
  SparseMatrix initial_;
  VectorXd initial_diagonal_;

  VectorXd held_;
  VectorXd pattern_;
  VectorXd measure_;
  double start_ = 0;

  double viscosity_ = 0;
  VectorXd anchor_;
  VectorXd damping_;
  VectorXd resisting_;  ///< with the damping
  VectorXd residual_;
  double applied_ = 0;  ///< the norm of the loads, under a load goal
  double largest_forces_ = 0;
};

}  // namespace bracewall
