#pragma once

#include <functional>
#include <optional>

#include "solver/stepping/buckling.h"
#include "solver/stepping/curvature.h"
#include "solver/stepping/iteration.h"

namespace bracewall {

/// Takes the structure from one state of equilibrium to the next: it predicts, iterates, cuts the
/// step where that fails or the structure jumps, and relaxes where cutting does not help.
class Stepper {
public:
  enum class Outcome { reached, collapsed, buckled, gave_up, stopped };

  /// Told of each committed state of equilibrium. `jumped` is the equation that moved most if the
  /// structure snapped on the way there. It returns false to stop.
  using Listener = std::function<bool(std::optional<int> jumped, bool at_goal)>;

  Stepper(Assembly& assembly, const Structure& structure);

  /// Whether the stage's loads move its controlled displacement.
  [[nodiscard]] bool can_control(const Stage& stage);
  void begin_stage(const Stage& stage);

  /// Ends a stage whose loads are the jacks on the tendons.
  void anchor_tendons();

  /// Reaches the goal, in as many parts as it takes. On failure it returns to the last state that
  /// the settings store as a row.
  Outcome advance(const Goal& goal, const Listener& listener);

  /// One load increment, committed only if it converges with a displacement within the bounds.
  [[nodiscard]] bool try_load(double factor, double least, double most);

  [[nodiscard]] double factor() const { return point_.factor; }
  [[nodiscard]] double displacement() const { return balance_.displacement(point_.unknowns); }
  [[nodiscard]] double residual() const { return residual_; }
  /// The stage's displacement under a factor of 1, were the structure elastic.
  [[nodiscard]] double flexibility() const { return balance_.measure().dot(elastic_shape_); }
  [[nodiscard]] double relative_load(double factor) const { return balance_.relative_load(factor); }
  [[nodiscard]] long iterations() const { return iteration_.count(); }
  /// Where the last failure lay: the equation that moved most, or was most unbalanced.
  [[nodiscard]] int culprit() const { return culprit_; }
  /// Whether it was still in equilibrium with most of the movement that counts as a collapse.
  [[nodiscard]] bool is_near_collapse() const;
  /// The last factor in equilibrium before that failure.
  [[nodiscard]] double carried() const { return carried_; }

private:
  [[nodiscard]] double position(Goal::Kind kind, const Point& point) const;
  [[nodiscard]] bool continues(const Goal& goal) const;
  [[nodiscard]] Point predict(const Goal& goal, bool extrapolate) const;
  [[nodiscard]] bool jumps(const Goal& goal, const Point& guess, const Point& found) const;
  [[nodiscard]] bool misses_peak(const Goal& goal, const Point& guess, const Point& found) const;
  [[nodiscard]] bool buckles(const Goal& goal, const Point& found);
  Outcome relax_to(const Goal& goal, Point& found);
  void accept(const Point& found, bool smooth);
  void save();
  void restore();

  Assembly& assembly_;
  const Settings& settings_;
  Balance balance_;
  Iteration iteration_;
  Buckling buckling_;

  Point point_;                    ///< committed
  std::optional<Point> previous_;  ///< the state before it, if the path between them was smooth
  Curvature curvature_;
  Point saved_;
  VectorXd elastic_shape_;
  double collapse_movement_ = 0;
  double peak_factor_ = 0;
  double residual_ = 0;
  int culprit_ = 0;
  double carried_ = 0;
};

}  // namespace bracewall
