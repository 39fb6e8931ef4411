#include "solver/stepping/coupled_newton.h"

#include <klu.h>

#include <algorithm>
#include <new>

namespace bracewall {
namespace {

bool is_odd(std::span<const int> permutation) {
  std::vector<bool> seen(permutation.size());
  bool odd = false;
  for (int first = 0; first < std::ssize(permutation); ++first) {
    if (seen[first]) continue;
    for (int at = permutation[first]; at != first; at = permutation[at]) {
      seen[at] = true;
      odd = !odd;
    }
  }
  return odd;
}

}  // namespace

class CoupledNewton::Lu {
public:
  explicit Lu(SparseMatrix pattern) : matrix_(std::move(pattern)) {
    klu_defaults(&common_);
    common_.btf = 0;
    common_.tol = 1e-9;  // pivots stay on the diagonal, which keeps the factors sparse
    symbolic_ = klu_analyze(matrix_.size(), matrix_.starts.data(), matrix_.rows.data(), &common_);
    if (symbolic_ == nullptr) throw std::bad_alloc();
  }
  ~Lu() {
    klu_free_numeric(&numeric_, &common_);
    klu_free_symbolic(&symbolic_, &common_);
  }
  Lu(const Lu&) = delete;
  Lu& operator=(const Lu&) = delete;

  /// False if it is singular.
  [[nodiscard]] bool factorise(const SparseMatrix& matrix) {
    matrix_.values = matrix.values;
    if (numeric_ != nullptr &&
        klu_refactor(matrix_.starts.data(), matrix_.rows.data(), matrix_.values.data(), symbolic_,
                     numeric_, &common_) != 0) {
      return true;
    }
    klu_free_numeric(&numeric_, &common_);
    numeric_ = klu_factor(matrix_.starts.data(), matrix_.rows.data(), matrix_.values.data(),
                          symbolic_, &common_);
    return numeric_ != nullptr;
  }

  [[nodiscard]] VectorXd solve(VectorXd forces) {
    klu_solve(symbolic_, numeric_, matrix_.size(), 1, forces.data(), &common_);
    return forces;
  }

  [[nodiscard]] bool has_negative_determinant() const {
    const auto size = static_cast<std::size_t>(matrix_.size());
    const std::span pivots(static_cast<const double*>(numeric_->Udiag), size);
    const auto negative = std::ranges::count_if(pivots, [](double pivot) { return pivot < 0; });
    return (negative % 2 == 1) != (is_odd({numeric_->Pnum, size}) != is_odd({symbolic_->Q, size}));
  }

private:
  SparseMatrix matrix_;
  klu_common common_{};
  klu_symbolic* symbolic_ = nullptr;
  klu_numeric* numeric_ = nullptr;
};

CoupledNewton::CoupledNewton(Balance& balance) : balance_(balance) {}
CoupledNewton::~CoupledNewton() = default;

bool CoupledNewton::takes_this_chance() {
  if (chances_to_pass_ == 0) return true;
  --chances_to_pass_;
  return false;
}

bool CoupledNewton::solve(const Attempt& attempt, Point& point, long& count) {
  constexpr int longest_pause = 15;
  if (!lu_) lu_ = std::make_unique<Lu>(balance_.initial_stiffness());
  const bool solved = iterate(attempt, point, count);
  chances_to_pass_ = solved ? 0 : pause_;
  pause_ = solved ? 0 : std::min(2 * pause_ + 1, longest_pause);
  return solved;
}

// Newton's method finds unstable equilibria as readily as stable ones: two braces that crush
// together, say, where one alone would. Such a mode changes the sign of the determinant of the
// controlled system.
bool CoupledNewton::iterate(const Attempt& attempt, Point& point, long& count) {
  // The tangent of rotating braces lacks their neighbours' part, so they converge only linearly.
  constexpr int free_iterations = 8;
  constexpr int most_iterations = 40;
  constexpr double floor = 1e-8;         // of the initial stiffness, for members that are slack
  constexpr double keeps_factors = 0.3;  // the residual over the one before
  constexpr double stalls = 0.9;
  const VectorXd start = point.unknowns;
  balance_.evaluate(point.unknowns);
  balance_.settle(attempt.goal, point);
  bool gains = false;
  for (int iteration = 1; iteration <= most_iterations; ++iteration) {
    const double before = balance_.relative_residual();
    if (!gains && !lu_->factorise(balance_.stiffness({.exact = true, .floor = floor}))) {
      return false;
    }
    ++count;
    bool unstable = lu_->has_negative_determinant();
    VectorXd correction = lu_->solve(balance_.residual());
    if (attempt.goal.kind == Goal::Kind::displacement) {
      const VectorXd response = lu_->solve(balance_.pattern());
      const double flexibility = balance_.measure().dot(response);
      correction -= balance_.measure().dot(correction) / flexibility * response;
      unstable = unstable != (flexibility * attempt.flexibility < 0);
    }
    point.unknowns += correction;
    if (!(balance_.movement(point.unknowns - start) < attempt.reach)) return false;
    balance_.evaluate(point.unknowns);
    balance_.settle(attempt.goal, point);
    if (balance_.converged(point.unknowns) || balance_.relative_residual() <= attempt.good_enough) {
      return !unstable;
    }
    gains = balance_.relative_residual() < keeps_factors * before;
    if (iteration >= free_iterations && !(balance_.relative_residual() < stalls * before)) break;
  }
  return false;
}

}  // namespace bracewall
