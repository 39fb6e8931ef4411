#pragma once

#include <condition_variable>
#include <functional>
#include <future>
#include <map>
#include <mutex>

#include "tools/calibrate/replay.h"
#include "tools/calibrate/study.h"
#include "tools/common/parallel.h"

namespace bracewall::calibration {

/// The position of each parameter between its bounds, from 0 to 1.
using Point = std::vector<double>;

/// All the tests of a study, analysed at one point.
struct Trial {
  Point point;
  std::string failure;                    ///< why the trial is rejected; empty if it is not
  std::vector<double> computed;           ///< at every reading, in the order of all_channels
  std::vector<std::set<int>> slid_parts;  ///< for each test

  [[nodiscard]] bool failed() const { return !failure.empty(); }
};

/// Test by test, and history by history.
std::vector<const Channel*> all_channels(const Study& study);

std::vector<double> values_at(const Study& study, const Point& point);

/// Runs trials and remembers them. Any number of threads may ask; at most `jobs` analyses run at
/// once, and none runs twice. The answers do not depend on the number of jobs.
class Trials {
public:
  /// `on_run` is told the number of analyses so far, one call at a time.
  Trials(const Study& study, int jobs, std::function<void(int)> on_run);

  /// The trials live as long as this object. An empty point stands for the models as they are.
  std::vector<const Trial*> run(const std::vector<Point>& points);
  const Trial& run_one(const Point& point) { return *run({point})[0]; }

  /// For when no trial is running.
  [[nodiscard]] const std::map<Point, Trial>& all() const { return trials_; }
  [[nodiscard]] int runs() const { return runs_; }
  [[nodiscard]] int failed_runs() const { return failed_runs_; }
  [[nodiscard]] int jobs() const { return jobs_; }

private:
  struct Task {
    std::size_t test;
    const History* history;
  };

  const Replay& replay_once(std::size_t task, const Point& point);
  Replay replay_now(const Task& task, const Point& point);

  const Study& study_;
  int jobs_;
  std::function<void(int)> on_run_;
  std::vector<Task> tasks_;

  std::mutex mutex_;
  std::condition_variable job_ended_;
  int running_ = 0;
  /// By task, and the positions of the parameters that its model has.
  std::map<std::pair<std::size_t, Point>, std::shared_future<Replay>> replays_;
  std::map<Point, Trial> trials_;
  int runs_ = 0;
  int failed_runs_ = 0;
};

}  // namespace bracewall::calibration
