#include "solver/linear/factorisation.h"

#include <gtest/gtest.h>

#include <cmath>
#include <thread>

namespace bracewall {
namespace {

/// A square net with two unknowns at each knot, large enough to be dissected and factorised in
/// blocks. Its diagonal dominates, so it is positive definite.
SparseMatrix net() {
  constexpr int side = 75;
  std::vector<std::vector<int>> rows(2L * side * side);
  for (int column = 0; column < std::ssize(rows); ++column) {
    const int x = column / 2 % side;
    const int y = column / 2 / side;
    for (int j = std::max(y - 1, 0); j <= std::min(y + 1, side - 1); ++j) {
      for (int i = 2 * std::max(x - 1, 0); i < 2 * std::min(x + 2, side); ++i) {
        rows[column].push_back(2 * side * j + i);
      }
    }
  }
  SparseMatrix matrix = make_pattern(std::move(rows));
  for (int column = 0; column < matrix.size(); ++column) {
    for (int at = matrix.starts[column]; at < matrix.starts[column + 1]; ++at) {
      const int row = matrix.rows[at];
      matrix.values[at] = row == column ? 17 : -0.9 + 0.1 * std::sin(row + column);
    }
  }
  return matrix;
}

/// Solves for the forces that give every unknown the value 1.
std::vector<double> solve_for_ones(const SparseMatrix& matrix) {
  const std::vector<double> ones(matrix.size(), 1);
  std::vector<double> forces(ones.size());
  matrix.add_product(1, ones.data(), forces.data());
  const auto cholesky = make_cholesky(matrix);
  std::vector<double> solution(ones.size());
  for (int pass = 0; pass < 2; ++pass) EXPECT_TRUE(cholesky->factorise(matrix));
  cholesky->solve(forces.data(), solution.data());
  return solution;
}

TEST(Factorisation, SolvesALargeSystem) {
  for (const double value : solve_for_ones(net())) ASSERT_NEAR(value, 1, 1e-12);
}

TEST(Factorisation, FindsThatALargeMatrixIsIndefinite) {
  SparseMatrix matrix = net();
  matrix.values[matrix.slot(5000, 5000)] = 0.01;
  EXPECT_FALSE(make_cholesky(matrix)->factorise(matrix));
}

// A spring between two unknowns is not strained while both are 1, but one to the ground is.
TEST(Factorisation, UpdatesADissectedFactor) {
  const SparseMatrix matrix = net();
  const std::vector<double> ones(matrix.size(), 1);
  std::vector<double> forces(ones.size());
  matrix.add_product(1, ones.data(), forces.data());
  RankOneChanges springs;
  for (int row = 0; row < matrix.size(); row += 250) {
    const double slope = row % 500 == 0 ? 5 : -0.4;
    const std::size_t first = springs.entries.size();
    springs.entries.insert(springs.entries.end(), {{row, 1}, {row + 1, -1}, {row, 1}});
    springs.changes.push_back({slope, first, first + 2});
    springs.changes.push_back({slope, first + 2, first + 3});
    forces[row] += slope;
  }
  const auto cholesky = make_cholesky(matrix);
  ASSERT_TRUE(cholesky->factorise(matrix));
  ASSERT_TRUE(cholesky->update(springs));
  std::vector<double> solution(ones.size());
  cholesky->solve(forces.data(), solution.data());
  for (const double value : solution) ASSERT_NEAR(value, 1, 1e-12);
}

TEST(Factorisation, GivesTheSameBitsOnSeveralThreads) {
  const SparseMatrix matrix = net();
  std::vector<std::vector<double>> solutions(6);
  {
    std::vector<std::jthread> threads;
    threads.reserve(solutions.size());
    for (auto& solution : solutions) {
      threads.emplace_back([&] { solution = solve_for_ones(matrix); });
    }
  }
  const std::vector<double> alone = solve_for_ones(matrix);
  for (const auto& solution : solutions) EXPECT_TRUE(solution == alone);
}

}  // namespace
}  // namespace bracewall
