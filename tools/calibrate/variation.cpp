#include "tools/calibrate/variation.h"

#include <algorithm>
#include <cmath>

#include "tools/calibrate/statistics.h"

// Two estimates are made, and the wider is kept. For like tests and one parameter, each is
// Student's interval for the mean of the tests' separate fits.
namespace bracewall::calibration {
namespace {

using Eigen::ArrayXd;
using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

struct Rows {
  Index first;
  Index count;
};

std::vector<Rows> rows_of_tests(const Study& study) {
  std::vector<Rows> tests;
  Index first = 0;
  for (const Test& test : study.tests) {
    Index count = 0;
    for (const History& history : test.histories) {
      for (const Channel& channel : history.channels) count += std::ssize(channel.readings);
    }
    tests.push_back({first, count});
    first += count;
  }
  return tests;
}

/// The study as a linear problem about its fit.
struct Linearised {
  std::vector<Rows> tests;
  MatrixXd slopes;
  MatrixXd covariance;
  VectorXd residuals;
  VectorXd noise;  ///< the deviation of each residual, if the specimens were alike

  /// Noise takes some comparison beyond this many deviations in about one study of a hundred.
  [[nodiscard]] double chance() const {
    const double comparisons = (std::ssize(tests) - 1) * slopes.cols();
    return std::sqrt(2.5 * 2.5 + 2 * std::log(comparisons));
  }

  /// The deviation that noise gives to a weighted sum of the residuals.
  [[nodiscard]] double noise_in(const VectorXd& weights) const {
    return noise.cwiseProduct(weights).norm();
  }
};

/// The covariance of the parameters without each test in turn.
std::vector<MatrixXd> covariances_without(const Linearised& fit) {
  std::vector<MatrixXd> covariances;
  for (const auto [first, count] : fit.tests) {
    MatrixXd others = fit.slopes;
    others.middleRows(first, count).setZero();
    covariances.push_back(Ellipsoid(others).covariance());
  }
  return covariances;
}

/// The half-width of parameter `j` from how far it moves without each test, whatever makes them
/// differ; 0 if noise explains the moves.
double by_jackknife(const Linearised& fit, const std::vector<MatrixXd>& without, Index j) {
  const VectorXd influence = fit.slopes.lazyProduct(fit.covariance.col(j));
  bool disagree = false;
  double squared_moves = 0;
  double squared_shares = 0;
  for (std::size_t test = 0; test < fit.tests.size(); ++test) {
    const auto [first, count] = fit.tests[test];
    VectorXd change = influence - fit.slopes.lazyProduct(without[test].col(j));
    change.segment(first, count) = influence.segment(first, count);
    const double move = change.dot(fit.residuals);
    disagree |= std::abs(move) > fit.chance() * fit.noise_in(change);
    squared_moves += move * move;
    squared_shares += std::pow(influence.segment(first, count).squaredNorm(), 2);
  }
  if (!disagree || squared_shares == 0) return 0;
  // Tests that say little about this parameter add little to its degrees of freedom.
  const double tests = std::max(2.0, std::pow(influence.squaredNorm(), 2) / squared_shares);
  return student_t(tests - 1) * std::sqrt(squared_moves * (tests - 1) / tests);
}

/// One parameter as a random effect: each specimen has a value of its own, and shares the others.
struct RandomEffect {
  Index parameter = 0;
  double gain = 0;       ///< what such values take off chi-square; 0 if noise explains them
  VectorXd half_widths;  ///< that their variation gives to each parameter of the common fit
};

RandomEffect random_effect(const Linearised& fit, Index j) {
  MatrixXd own = MatrixXd::Zero(fit.slopes.rows(), std::ssize(fit.tests));
  for (Index test = 0; test < own.cols(); ++test) {
    const auto [first, count] = fit.tests[test];
    own.col(test).segment(first, count) = fit.slopes.col(j).segment(first, count);
  }
  // The common fit follows each specimen's value in part; the rest shows in the residuals.
  const MatrixXd overlap = fit.slopes.transpose().lazyProduct(own);
  const MatrixXd followed = fit.covariance.lazyProduct(overlap);
  const MatrixXd shown = own - fit.slopes.lazyProduct(followed);

  // Independent contrasts between the specimens' values, each with the variance of one value.
  const MatrixXd axes = Ellipsoid(shown).axes;
  std::vector<double> squares;
  std::vector<double> noises;
  double gain = 0;
  bool disagree = false;
  for (Index k = 0; k < axes.cols(); ++k) {
    const VectorXd slope = shown.lazyProduct(axes.col(k));
    const double information = slope.squaredNorm();
    if (information < 1) continue;  // it is less certain than the bounds are wide
    const double contrast = slope.dot(fit.residuals) / information;
    const double noise = fit.noise_in(slope) / information;
    disagree |= std::abs(contrast) > fit.chance() * noise;
    gain += information * contrast * contrast;
    squares.push_back(contrast * contrast);
    noises.push_back(noise * noise);
  }
  if (!disagree) return {};

  // Contrasts count alike, unless their noise is large beside the variation.
  constexpr int rounds = 10;
  double variance = std::ranges::max(squares);
  ArrayXd precisions;
  for (int round = 0; round < rounds; ++round) {
    precisions = (variance + as_vector(noises).array()).inverse();
    variance = (precisions.square() * as_vector(squares).array()).sum() / precisions.square().sum();
  }
  const double freedoms = std::pow(precisions.sum(), 2) / precisions.square().sum();
  return {j, gain, student_t(freedoms) * std::sqrt(variance) * followed.rowwise().norm()};
}

}  // namespace

void widen_to_tests(std::vector<Spread>& spreads, const Study& study, const Misfit& misfit,
                    const Trial& fit, const MatrixXd& slopes) {
  const Linearised linear{rows_of_tests(study), slopes, Ellipsoid(slopes).covariance(),
                          as_vector(misfit.residuals(fit)), as_vector(misfit.noise())};
  // The jackknife alone would trust the few tests that govern a parameter if they chance to agree,
  // although the others show that it varies.
  RandomEffect likeliest;
  for (Index j = 0; j < slopes.cols(); ++j) {
    RandomEffect effect = random_effect(linear, j);
    if (effect.gain > likeliest.gain) likeliest = std::move(effect);
  }

  constexpr double indispensable = 10;  // times as wide an interval without the test
  const std::vector<MatrixXd> without = covariances_without(linear);
  for (Index j = 0; j < slopes.cols(); ++j) {
    Spread& spread = spreads[j];
    spread.between_tests = by_jackknife(linear, without, j);
    if (likeliest.gain > 0 &&
        (j == likeliest.parameter || likeliest.half_widths[j] > spread.half_width)) {
      spread.between_tests = std::max(spread.between_tests, likeliest.half_widths[j]);
    }
    spread.low = std::min(spread.low, std::max(0.0, fit.point[j] - spread.between_tests));
    spread.high = std::max(spread.high, std::min(1.0, fit.point[j] + spread.between_tests));
    spread.is_unchecked = std::ranges::any_of(without, [&](const MatrixXd& covariance) {
      return covariance(j, j) > indispensable * indispensable * linear.covariance(j, j);
    });
  }
}

}  // namespace bracewall::calibration
