#include <gtest/gtest.h>

#include <Eigen/Cholesky>

#include <numeric>
#include <random>

#include "solver/linear/factorisation.h"

// A factor that is updated in place solves as the changed matrix does, factorised densely by Eigen.

namespace bracewall {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// It adds stiffness·v·vᵀ to the matrix.
struct Link {
  double stiffness;
  std::vector<RankOneChanges::Entry> v;
};

/// Rooms of unknowns that are linked among themselves and to those of one hall. Eliminating a room
/// fills the hall, so a large hall makes a factor dense enough for blocks.
struct Plan {
  const char* name;
  int rooms;
  int room_size;
  int hall_size;
  int links;
  bool in_blocks;
};

std::ostream& operator<<(std::ostream& out, const Plan& plan) {
  return out << plan.name;
}

/// The cost of a factorisation in blocks is the same at any size, and a full matrix takes that way.
bool is_in_blocks(const Factorisation& factorisation) {
  std::vector<int> all(300);
  std::iota(all.begin(), all.end(), 0);
  return factorisation.cost_in_changes() ==
         make_cholesky(make_pattern({all.size(), all}))->cost_in_changes();
}

class FactorUpdate : public testing::TestWithParam<Plan> {
protected:
  void SetUp() override {
    for (int at = 0; at < GetParam().links; ++at) {
      links_.push_back(random_link(at % GetParam().rooms));
      add_to_dense(links_.back());
    }
    std::vector<std::vector<int>> rows(size_);
    for (const Link& link : links_) {
      for (const auto& column : link.v) {
        for (const auto& row : link.v) rows[column.row].push_back(row.row);
      }
    }
    sparse_ = make_pattern(std::move(rows));
    factor_ = make_cholesky(sparse_);
    ASSERT_EQ(is_in_blocks(*factor_), GetParam().in_blocks);
    ASSERT_TRUE(factorise());
  }

  double uniform(double low, double high) {
    return std::uniform_real_distribution(low, high)(random_);
  }
  int below(int count) { return std::uniform_int_distribution(0, count - 1)(random_); }

  /// Its rows come in any order, and may repeat.
  Link random_link(int room) {
    const Plan& plan = GetParam();
    Link link{uniform(1, 100), {}};
    for (int entries = 2 + below(3); entries > 0; --entries) {
      const int place = below(plan.hall_size + plan.room_size);
      link.v.push_back(
          {place < plan.hall_size ? place : place + room * plan.room_size, uniform(-1, 1)});
    }
    return link;
  }

  void add_to_dense(const Link& link) {
    for (const auto& column : link.v) {
      for (const auto& row : link.v) {
        dense_(row.row, column.row) += link.stiffness * row.value * column.value;
      }
    }
  }

  [[nodiscard]] bool factorise() {
    for (int column = 0; column < size_; ++column) {
      for (int at = sparse_.starts[column]; at < sparse_.starts[column + 1]; ++at) {
        sparse_.values[at] = dense_(sparse_.rows[at], column);
      }
    }
    return factor_->factorise(sparse_);
  }

  /// Adds the links to the factor and to the dense matrix.
  [[nodiscard]] bool update(const std::vector<Link>& added) {
    RankOneChanges found;
    for (const Link& link : added) {
      add_to_dense(link);
      const std::size_t first = found.entries.size();
      found.entries.insert(found.entries.end(), link.v.begin(), link.v.end());
      found.changes.push_back({link.stiffness, first, found.entries.size()});
    }
    return factor_->update(found);
  }

  /// Links go slack, as when they yield, or take a new stiffness.
  std::vector<Link> random_changes(int count) {
    std::vector<Link> changes;
    for (; count > 0; --count) {
      Link& link = links_[below(static_cast<int>(links_.size()))];
      const double stiffness = below(3) == 0 ? 1e-4 : uniform(1, 100);
      changes.push_back({stiffness - link.stiffness, link.v});
      link.stiffness = stiffness;
    }
    return changes;
  }

  /// The stiffness along v that leaves the matrix singular: −1/(vᵀ·K⁻¹·v), by Sherman and Morrison.
  [[nodiscard]] double critical_stiffness(const Link& link) const {
    VectorXd v = VectorXd::Zero(size_);
    for (const auto& [row, value] : link.v) v[row] += value;
    return -1 / v.dot(dense_.llt().solve(v));
  }

  /// Checks one system alone, and two at once.
  void expect_dense_solutions() {
    const Eigen::LLT<MatrixXd> reference(dense_);
    ASSERT_EQ(reference.info(), Eigen::Success);
    std::array<VectorXd, 3> forces;
    std::array<VectorXd, 3> found;
    for (int at = 0; at < 3; ++at) {
      forces[at] = found[at] = VectorXd(size_);
      for (double& force : forces[at]) force = uniform(-1, 1);
    }
    factor_->solve(forces[0].data(), found[0].data());
    factor_->solve({{forces[1].data(), found[1].data()}, {forces[2].data(), found[2].data()}});
    for (int at = 0; at < 3; ++at) {
      const VectorXd expected = reference.solve(forces[at]);
      EXPECT_LT((found[at] - expected).norm(), 1e-10 * expected.norm()) << "system " << at;
    }
  }

  const int size_ = GetParam().hall_size + GetParam().rooms * GetParam().room_size;
  std::mt19937 random_{7};
  std::vector<Link> links_;
  MatrixXd dense_ = MatrixXd::Identity(size_, size_);  ///< every unknown also rests on the ground
  SparseMatrix sparse_;
  std::unique_ptr<Factorisation> factor_;
};

INSTANTIATE_TEST_SUITE_P(Paths, FactorUpdate,
                         testing::Values(Plan{"ByColumns", 6, 8, 5, 90, false},
                                         Plan{"InBlocks", 3, 45, 130, 1500, true}),
                         testing::PrintToStringParamName());

// CHOLMOD takes eight changes at a time, so the counts lie on both sides of that.
TEST_P(FactorUpdate, FollowsASequenceOfStiffeningAndSoftening) {
  for (const int count : {0, 1, 3, 20, 200}) {
    SCOPED_TRACE(count);
    ASSERT_TRUE(update(random_changes(count)));
    expect_dense_solutions();
  }
}

TEST_P(FactorUpdate, DoesNotDriftOverManyUpdates) {
  for (int round = 0; round < 300; ++round) ASSERT_TRUE(update(random_changes(1 + below(12))));
  expect_dense_solutions();
}

TEST_P(FactorUpdate, GoesOnFromANewFactorisation) {
  ASSERT_TRUE(update(random_changes(20)));
  for (const Link& change : random_changes(20)) add_to_dense(change);
  ASSERT_TRUE(factorise());
  ASSERT_TRUE(update(random_changes(20)));
  expect_dense_solutions();
}

TEST_P(FactorUpdate, AddsTheEntriesOfARowThatRepeats) {
  const int a = links_.front().v[0].row;
  const int b = links_.front().v[1].row;
  ASSERT_TRUE(update({{50, {{a, 0.5}, {b, -1}, {a, 0.25}}}}));
  expect_dense_solutions();
}

TEST_P(FactorUpdate, FindsWhereTheMatrixStopsBeingPositiveDefinite) {
  const Link& link = links_.front();
  const double critical = critical_stiffness(link);
  ASSERT_TRUE(update({{0.99 * critical, link.v}}));
  expect_dense_solutions();
  EXPECT_FALSE(update({{0.02 * critical, link.v}}));
  EXPECT_FALSE(factorise());
}

TEST_P(FactorUpdate, RecoversFromAFailureByANewFactorisation) {
  const Link& link = links_.front();
  const double too_soft = 2 * critical_stiffness(link);
  ASSERT_FALSE(update({{too_soft, link.v}}));
  add_to_dense({-too_soft, link.v});
  ASSERT_TRUE(factorise());
  ASSERT_TRUE(update(random_changes(20)));
  expect_dense_solutions();
}

// The softening alone would leave a pivot of exactly 0, whichever unknown is eliminated first.
TEST(FactorUpdateOrder, StiffensBeforeItSoftens) {
  SparseMatrix matrix = make_pattern({{1}, {0}});
  matrix.values = {4, 1, 1, 4};
  const auto factor = make_cholesky(matrix);
  ASSERT_TRUE(factor->factorise(matrix));
  ASSERT_TRUE(factor->update({{{-4, 0, 1}, {-4, 1, 2}, {9, 0, 1}, {9, 1, 2}}, {{0, 1}, {1, 1}}}));
  const Eigen::Vector2d forces(9 + 2, 1 + 9 * 2);
  Eigen::Vector2d found;
  factor->solve(forces.data(), found.data());
  EXPECT_LT((found - Eigen::Vector2d(1, 2)).norm(), 1e-14);
}

}  // namespace
}  // namespace bracewall
