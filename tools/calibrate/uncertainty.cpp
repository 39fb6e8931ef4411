#include "tools/calibrate/uncertainty.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "tools/calibrate/statistics.h"
#include "tools/calibrate/variation.h"

namespace bracewall::calibration {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// An interval that runs on to a bound, this many times as far as the slopes say, is open there.
constexpr double open_multiple = 2;
/// A trial nearly fits if chi-square has risen by at most this many times the rise of 95 %.
constexpr double near_miss = 6;
/// Over the short reach that the noise sets, slopes can be computational noise. Differences
/// between specimens or meshes are judged by secants over this share of the bounds.
constexpr double broad_reach = 0.04;

Point within_bounds(const VectorXd& position) {
  Point point;
  for (const double value : position) point.push_back(std::clamp(value, 0.0, 1.0));
  return point;
}

MatrixXd first_slopes(Trials& trials, const Misfit& misfit, const Trial& fit) {
  MatrixXd slopes(misfit.size(), fit.point.size());
  Index j = 0;
  for (const auto& column : jacobian(trials, misfit, fit)) slopes.col(j++) = as_vector(column);
  return slopes;
}

/// The start, middle and end of the line from `fit` − `half` to `fit` + `half`, moved into the
/// bounds.
std::vector<const Trial*> run_across(Trials& trials, const Trial& fit, const VectorXd& half) {
  const VectorXd margin = half.cwiseAbs();
  const VectorXd centre =
      as_vector(fit.point).cwiseMax(margin).cwiseMin((1 - margin.array()).matrix());
  return trials.run(
      {within_bounds(centre - half), within_bounds(centre), within_bounds(centre + half)});
}

/// The slopes again, as secants across the ellipsoid's own axes. Where two parameters can stand in
/// for each other, the small errors of separate differences would seem to tell them apart.
MatrixXd slopes_across(Trials& trials, const Misfit& misfit, const Trial& fit,
                       const MatrixXd& slopes, double least_reach) {
  const Ellipsoid ellipsoid(slopes);
  const VectorXd reaches = (2 * ellipsoid.radii).cwiseMax(least_reach).cwiseMin(0.1);
  const std::vector<double> rates = misfit.rates(fit);
  MatrixXd along = slopes.lazyProduct(ellipsoid.axes);
  for_each_index(reaches.size(), trials.jobs(), [&](std::size_t axis) {
    const auto k = static_cast<Index>(axis);
    const auto line = run_across(trials, fit, reaches[k] * ellipsoid.axes.col(k));
    const Trial& from = *line.front();
    const Trial& to = *line.back();
    if (from.failed() || to.failed()) return;
    along.col(k) =
        as_vector(rates).cwiseProduct(as_vector(to.computed) - as_vector(from.computed)) /
        (2 * reaches[k]);
  });
  return along.lazyProduct(ellipsoid.axes.transpose());
}

/// The computational noise of the analysis (Moré and Wild 2011; recalled, unconfirmed), in standard
/// deviations of the readings: here the largest second difference over short moves from the fit.
/// After a snap-back, a tiny change of a parameter can shift the whole rest of a curve, and the
/// search then settles in a pit that means nothing.
double computational_noise(Trials& trials, const Misfit& misfit, const Trial& fit,
                           const Ellipsoid& ellipsoid) {
  const VectorXd reaches = (2 * ellipsoid.radii).cwiseMax(1e-3).cwiseMin(0.005);
  const std::vector<double> rates = misfit.rates(fit);
  std::vector<double> bends(2 * reaches.size());
  for_each_index(bends.size(), trials.jobs(), [&](std::size_t index) {
    const auto k = static_cast<Index>(index / 2);
    const double reach = index % 2 == 0 ? reaches[k] : 2 * reaches[k];
    const auto line = run_across(trials, fit, reach * ellipsoid.axes.col(k));
    if (std::ranges::any_of(line, &Trial::failed)) return;
    const auto at = [&](std::size_t place) { return as_vector(line[place]->computed); };
    bends[index] = as_vector(rates).cwiseProduct((at(0) + at(2)) / 2 - at(1)).norm();
  });
  return std::ranges::max(bends);
}

/// Walks out from the fit by multiples of `step`, at which chi-square should have risen by `rise`,
/// until it has, or until parameter `j` meets its bound. Returns the multiple that it came to.
double walk_out(Trials& trials, const Misfit& misfit, const Trial& fit, const VectorXd& step,
                Index j, double rise) {
  const double least = misfit.chi_square(fit);
  const double to_bound = ((step[j] > 0 ? 1 : 0) - fit.point[j]) / step[j];
  constexpr double near_enough = 0.6;  // of the rise: a parabola gives the rest of the way
  constexpr double least_share = 0.2;  // which limits a stride to √5
  double multiple = 1;
  while (multiple < to_bound) {
    const Trial& trial = trials.run_one(within_bounds(as_vector(fit.point) + multiple * step));
    const double share = (misfit.chi_square(trial) - least) / rise;
    if (share >= 1) return multiple;
    if (share >= near_enough) return multiple / std::sqrt(share);
    multiple /= std::sqrt(std::max(share, least_share));
  }
  return multiple;
}

/// Whether the fit is nearly as good with parameter `j` alone moved to a bound. A strength just
/// below the largest load can fit the noise of the last readings, and so seem to be held from
/// above; against that, the bound must be ruled out at 99.9 %, which is 2.8 times the rise of 95 %.
bool fits_at_bound(Trials& trials, const Misfit& misfit, const Trial& fit, Index j, double bound,
                   double rise) {
  Point point = fit.point;
  point[j] = bound;
  return misfit.chi_square(trials.run_one(point)) < misfit.chi_square(fit) + 2.8 * rise;
}

/// A valley of good fits that is narrow and bent, or has a rough floor, looks like a sharp minimum
/// from inside. So parameter `j` is held well beyond the end of its interval, at `step`, while the
/// others are fitted again (a profile likelihood), and then further out for as long as the fit
/// stays nearly as good. What it finds is among `trials`.
void follow_valley(Trials& trials, const Objective& objective, const Trial& fit, VectorXd step,
                   Index j, double rise) {
  constexpr double least_reach = 0.05;  // of the bounds
  const double least = objective.misfit.chi_square(fit);
  const double bound = step[j] > 0 ? 1 : 0;
  if (std::abs(step[j]) >= std::abs(bound - fit.point[j])) return;
  step *= std::max(2.0, least_reach / std::abs(step[j]));
  const Descent descent{
      .first_step = 0.05, .tolerance = 1 / std::max(least, 10.0), .step_limit = 10, .held = j};
  for (const Trial* last = &fit; last->point[j] != bound;) {
    step *= std::min(1.0, 1.001 * (bound - last->point[j]) / step[j]);
    const Trial& next =
        descend(trials, objective, within_bounds(as_vector(last->point) + step), descent);
    if (objective.misfit.chi_square(next) > least + near_miss * rise) return;
    step = 1.5 * (as_vector(next.point) - as_vector(last->point));
    last = &next;
  }
}

/// Widens the intervals to hold each trial that fits as well. A near miss widens them to where a
/// parabola through it has risen by `rise`, which changes nothing if the slopes told the truth.
void widen_to_trials(std::vector<Spread>& spreads, const Trials& trials, const Misfit& misfit,
                     const Trial& fit, double rise) {
  const double least = misfit.chi_square(fit);
  for (const auto& [point, trial] : trials.all()) {
    const double share = (misfit.chi_square(trial) - least) / rise;
    if (point.empty() || share > near_miss) continue;
    for (std::size_t j = 0; j < spreads.size(); ++j) {
      const double end = std::lerp(fit.point[j], point[j], 1 / std::sqrt(std::max(share, 1.0)));
      spreads[j].low = std::min(spreads[j].low, end);
      spreads[j].high = std::max(spreads[j].high, end);
    }
  }
}

}  // namespace

Uncertainty measure_uncertainty(const Study& study, Trials& trials, const Objective& objective,
                                const Trial& fit) {
  const Misfit& misfit = objective.misfit;
  const Index count = std::ssize(fit.point);
  const MatrixXd slopes =
      slopes_across(trials, misfit, fit, first_slopes(trials, misfit, fit), 1e-3);
  const Ellipsoid ellipsoid(slopes);
  const MatrixXd covariance = ellipsoid.covariance();
  const VectorXd deviations = covariance.diagonal().cwiseSqrt();
  const double freedoms = std::max(2.0, misfit.independent_readings() - count);
  const double t =
      std::hypot(student_t(freedoms), 2 * computational_noise(trials, misfit, fit, ellipsoid));

  // The other parameters follow as the covariance says, which keeps the fit as good as it can be.
  std::vector<double> multiples(2 * count);
  for_each_index(multiples.size(), trials.jobs(), [&](std::size_t end) {
    const Index j = static_cast<Index>(end / 2);
    const VectorXd step = (end % 2 == 0 ? -t : t) / deviations[j] * covariance.col(j);
    // A straight walk soon leaves a valley that bends, so the parameter also walks alone.
    const VectorXd alone = VectorXd::Unit(count, j) * step[j];
    multiples[end] = std::max(walk_out(trials, misfit, fit, step, j, t * t),
                              walk_out(trials, misfit, fit, alone, j, t * t));
    const double bound = end % 2;
    const double to_bound = (bound - fit.point[j]) / step[j];
    if (to_bound > std::max(open_multiple, multiples[end]) &&
        fits_at_bound(trials, misfit, fit, j, bound, t * t)) {
      multiples[end] = std::numeric_limits<double>::infinity();
    } else {
      follow_valley(trials, objective, fit, multiples[end] * step, j, t * t);
    }
  });

  const std::vector<double> residuals = misfit.residuals(fit);
  Uncertainty result;
  for (Index j = 0; j < count; ++j) {
    const double position = fit.point[j];
    const double half = t * deviations[j];
    Spread spread{std::max(0.0, position - multiples[2 * j] * half),
                  std::min(1.0, position + multiples[2 * j + 1] * half), half};
    spread.is_open = (spread.low == 0 && multiples[2 * j] > open_multiple) ||
                     (spread.high == 1 && multiples[2 * j + 1] > open_multiple);
    // What chi-square would gain if this parameter alone could move on.
    const double gradient = slopes.col(j).dot(as_vector(residuals));
    const double room = gradient > 0 ? position : 1 - position;
    spread.is_pressed =
        room < at_a_bound && gradient * gradient > t * t * (slopes.col(j).squaredNorm() + 1);
    result.spreads.push_back(spread);
    VectorXd row = covariance.col(j).cwiseQuotient(deviations * deviations[j]);
    row = row.cwiseMax(-1).cwiseMin(1);  // against round-off
    row[j] = 1;
    result.correlations.emplace_back(row.begin(), row.end());
  }
  widen_to_trials(result.spreads, trials, misfit, fit, t * t);
  if (study.tests.size() == 1) {
    for (Spread& spread : result.spreads) spread.is_unchecked = true;
  } else {
    widen_to_tests(result.spreads, study, misfit, fit,
                   slopes_across(trials, misfit, fit, slopes, broad_reach));
  }
  return result;
}

std::vector<double> shifts_of_fit(Trials& trials, const Misfit& misfit, const Trial& fit,
                                  const std::vector<double>& computed) {
  const MatrixXd near = slopes_across(trials, misfit, fit, first_slopes(trials, misfit, fit), 1e-3);
  const MatrixXd slopes = slopes_across(trials, misfit, fit, near, broad_reach);
  const std::vector<double> rates = misfit.rates(fit);
  const VectorXd change =
      as_vector(rates).cwiseProduct(as_vector(computed) - as_vector(fit.computed));
  const VectorXd gradient = slopes.transpose().lazyProduct(change);
  const VectorXd shifts = -Ellipsoid(slopes).covariance().lazyProduct(gradient);
  return {shifts.begin(), shifts.end()};
}

}  // namespace bracewall::calibration
