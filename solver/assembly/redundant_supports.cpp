#include "solver/assembly/redundant_supports.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <map>

#include "solver/geometry.h"

namespace bracewall {

RedundantSupports::RedundantSupports(const Structure& structure, const Constraints& constraints) {
  if (constraints.redundant.empty()) return;
  // A held rotation counts as a spring at the end of a lever as long as the structure.
  const double lever = std::max(extent_of(structure.nodes), 1.0);
  const auto stiffness = [&](int freedom) {
    return is_nodal_rotation(structure, freedom) ? lever * lever : 1;
  };
  std::map<int, int> places;
  for (const int freedom : constraints.redundant) {
    FreedomSum movement;
    for (const auto& [leader, weight] : constraints.followers.at(freedom)) {
      const auto [place, is_new] = places.emplace(leader, needed_.size());
      if (is_new) {
        needed_.push_back(leader);
        springs_.push_back({leader, stiffness(leader), {{place->second, 1.0}}});
      }
      movement.emplace_back(place->second, weight);
    }
    springs_.push_back({freedom, stiffness(freedom), movement});
  }
}

void RedundantSupports::share(std::vector<double>& reactions) const {
  if (needed_.empty()) return;
  const auto size = std::ssize(needed_);
  Eigen::MatrixXd stiffness = Eigen::MatrixXd::Zero(size, size);
  for (const Spring& spring : springs_) {
    for (const auto& [row, one] : spring.movement) {
      for (const auto& [column, other] : spring.movement) {
        stiffness(row, column) += spring.stiffness * one * other;
      }
    }
  }
  Eigen::VectorXd loads(size);
  for (int place = 0; place < size; ++place) loads[place] = reactions[needed_[place]];
  const Eigen::VectorXd moved = stiffness.ldlt().solve(loads);
  for (const Spring& spring : springs_) {
    reactions[spring.freedom] = 0;
    for (const auto& [place, weight] : spring.movement) {
      reactions[spring.freedom] += spring.stiffness * weight * moved[place];
    }
  }
}

}  // namespace bracewall
