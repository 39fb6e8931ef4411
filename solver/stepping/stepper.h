#pragma once

#include <functional>
#include <optional>

#include "solver/stepping/buckling.h"
#include "solver/stepping/curvature.h"
#include "solver/stepping/iteration.h"
#include "solver/stepping/subdivision.h"

namespace bracewall {

/// Takes the structure from one state of equilibrium to the next: it predicts, iterates, cuts the
/// step where that fails or the structure jumps, and relaxes where cutting does not help.
class Stepper {
public:
  enum class Outcome { reached, collapsed, buckled, gave_up, stopped };

  /// A committed state of equilibrium on the way to a goal.
  struct Arrival {
    std::optional<int> jumped;  ///< the equation that moved most, if it snapped on the way here
    bool at_goal;
  };
  enum class Reply { go_on, stop };
  using Listener = std::function<Reply(const Arrival&)>;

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
  /// What a guess rests on: the last increment, or after a reversal or a jump the elastic shape.
  enum class Basis { trend, elastic };
  /// An attempt at a goal from the committed state.
  struct Trial {
    Goal goal;
    Basis basis;
    Point guess;
    Point found;  ///< where the iteration starts, and then where it ended
  };
  enum class Finding { equilibrium, nothing };
  enum class Verdict { commit, cut, relax };

  // The steps of `advance`, in their order.
  [[nodiscard]] Trial predict(const Goal& goal) const;
  [[nodiscard]] Finding iterate(Trial& trial, const Subdivision& step);
  [[nodiscard]] Verdict judge(const Trial& trial, Finding finding, const Subdivision& step) const;
  void cut(Subdivision& step);
  [[nodiscard]] Outcome relax(Trial& trial);
  [[nodiscard]] Outcome retreat(Outcome failure);
  [[nodiscard]] Arrival commit(const Trial& trial, Subdivision& step);

  [[nodiscard]] double position(Goal::Kind kind, const Point& point) const;
  [[nodiscard]] std::optional<Point> guess_by_trend(const Goal& goal) const;
  [[nodiscard]] Point guess_elastically(const Goal& goal) const;
  [[nodiscard]] bool jumps(const Trial& trial) const;
  [[nodiscard]] bool misses_peak(const Trial& trial) const;
  [[nodiscard]] bool buckles(const Trial& trial);
  void move_to(const Point& found);
  void save();

  Assembly& assembly_;
  const Settings& settings_;
  Balance balance_;
  Iteration iteration_;
  Buckling buckling_;

  Point point_;                    ///< committed
  std::optional<Point> previous_;  ///< the state before it, if the path between them was smooth
  Curvature curvature_;
  Point saved_;  ///< the last row, to which a failure returns
  VectorXd elastic_shape_;
  double collapse_movement_ = 0;
  double peak_factor_ = 0;
  double residual_ = 0;
  int culprit_ = 0;
  double carried_ = 0;
};

}  // namespace bracewall
