#include "solver/stepping/balance.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "solver/geometry.h"

namespace bracewall {

Balance::Balance(Assembly& assembly, const Structure& structure)
    : assembly_(assembly),
      settings_(structure.settings),
      extent_(extent_of(structure.nodes)),
      node_count_(static_cast<int>(structure.nodes.size())),
      lever_(std::max(extent_ / 4, 1.0)),
      weights_(assembly.size()),
      initial_(assembly.stiffness({.exact = false, .floor = 1})),
      initial_diagonal_(assembly.size()) {
  for (VectorXd* vector : {&held_, &pattern_, &measure_, &damping_, &resisting_, &residual_}) {
    vector->setZero(assembly.size());
  }
  for (int equation = 0; equation < assembly.size(); ++equation) {
    weights_[equation] = assembly.equations().is_rotation(equation) ? 1 / lever_ : 1;
    initial_diagonal_[equation] = initial_.values[initial_.slot(equation, equation)];
  }
  levers_ = weights_.cwiseInverse();
  short_levers_ = (levers_ / 10).cwiseMax(1.0);
}

void Balance::begin_stage(const Stage& stage, Point& reached) {
  held_ += reached.factor * pattern_;
  reached.factor = 0;
  pattern_ = assembly_.reduce(stage.loads);
  measure_ = assembly_.reduce(stage.measure);
  start_ = measure_.dot(reached.unknowns);
}

void Balance::set_damping(double viscosity, const VectorXd& anchor) {
  viscosity_ = viscosity;
  anchor_ = anchor;
  damping_.setZero();
}

void Balance::evaluate(const VectorXd& unknowns) {
  assembly_.evaluate(unknowns, resisting_);
  if (viscosity_ == 0) return;
  residual_ = unknowns - anchor_;
  damping_.setZero();
  initial_.add_product(viscosity_, residual_.data(), damping_.data());
  resisting_ += damping_;
}

void Balance::settle(const Goal& goal, Point& point) {
  residual_ = held_ - resisting_;
  const auto weighted = pattern_.cwiseProduct(weights_.cwiseAbs2());
  point.factor = goal.kind == Goal::Kind::factor
                     ? goal.value
                     : -weighted.dot(residual_) / weighted.dot(pattern_);
  residual_ += point.factor * pattern_;
  applied_ = goal.kind == Goal::Kind::factor ? norm(residual_ + resisting_) : 0;
}

void Balance::commit() {
  largest_forces_ = force_scale();
  assembly_.commit();
}

const SparseMatrix& Balance::stiffness(const Slopes& slopes) {
  SparseMatrix& matrix = assembly_.stiffness(slopes);
  const double added = viscosity_ + (slopes.exact ? slopes.floor : 0);
  for (std::size_t at = 0; added > 0 && at < matrix.values.size(); ++at) {
    matrix.values[at] += added * initial_.values[at];
  }
  return matrix;
}

// In equilibrium the members' forces on the nodes are the loads and the reactions. Short of
// it the members may carry nothing, as when every joint is open, so the loads count as well.
double Balance::force_scale() const {
  const Eigen::Map<const Eigen::Matrix3Xd> nodal(assembly_.forces().data(), 3, node_count_);
  const double squares =
      nodal.topRows<2>().squaredNorm() + nodal.row(2).squaredNorm() / (lever_ * lever_);
  return std::max({largest_forces_, applied_, std::sqrt(squares)});
}

double Balance::norm(const VectorXd& forces) const {
  return forces.cwiseProduct(weights_).norm();
}

double Balance::relative_residual() const {
  const double unbalance = norm(residual_);
  return unbalance == 0 ? 0 : unbalance / force_scale();
}

double Balance::relative_load(double factor) const {
  return factor == 0 ? 0 : std::abs(factor) * norm(pattern_) / force_scale();
}

double Balance::relative_damping() const {
  const double damping = norm(damping_);
  return damping == 0 ? 0 : damping / force_scale();
}

bool Balance::converged(const VectorXd& unknowns) const {
  if (settings_.unbalance_limit) return residual_.norm() <= *settings_.unbalance_limit;
  const double relative = relative_residual();
  if (relative <= settings_.tolerance) return true;

  // With very stiff members the last bit of a displacement is worth more force than the tolerance.
  // Such a residual cannot be reduced, and shows in worst_residual.
  constexpr double worst_round_off = 1e-6;
  return relative <= worst_round_off &&
         norm(residual_) <=
             std::numeric_limits<double>::epsilon() *
                 initial_diagonal_.cwiseProduct(unknowns).cwiseProduct(weights_).norm();
}

double Balance::slope(const VectorXd& direction, double factor) const {
  return direction.dot(held_ + factor * pattern_ - resisting_);
}

double Balance::movement(const VectorXd& unknowns) const {
  return unknowns.cwiseProduct(levers_).lpNorm<Eigen::Infinity>();
}

double Balance::travel(const VectorXd& unknowns) const {
  return unknowns.cwiseProduct(short_levers_).lpNorm<Eigen::Infinity>();
}

int Balance::most_moved(const VectorXd& unknowns) const {
  int equation = 0;
  unknowns.cwiseProduct(levers_).cwiseAbs().maxCoeff(&equation);
  return equation;
}

int Balance::most_unbalanced() const {
  int equation = 0;
  residual_.cwiseProduct(weights_).cwiseAbs().maxCoeff(&equation);
  return equation;
}

}  // namespace bracewall
