#include "tools/calibrate/trials.h"

#include "materials/errors.h"

namespace bracewall::calibration {

std::vector<const Channel*> all_channels(const Study& study) {
  std::vector<const Channel*> channels;
  for (const Test& test : study.tests) {
    for (const History& history : test.histories) {
      for (const Channel& channel : history.channels) channels.push_back(&channel);
    }
  }
  return channels;
}

std::vector<double> values_at(const Study& study, const Point& point) {
  std::vector<double> values(point.size());
  for (std::size_t i = 0; i < point.size(); ++i) values[i] = study.parameters[i].value_at(point[i]);
  return values;
}

Trials::Trials(const Study& study, int jobs, std::function<void(int)> on_run)
    : study_(study), jobs_(jobs), on_run_(std::move(on_run)) {
  for (std::size_t test = 0; test < study.tests.size(); ++test) {
    for (const History& history : study.tests[test].histories) tasks_.push_back({test, &history});
  }
}

std::vector<const Trial*> Trials::run(const std::vector<Point>& points) {
  std::vector<const Replay*> replays(points.size() * tasks_.size());
  for_each_index(replays.size(), jobs_, [&](std::size_t index) {
    replays[index] = &replay_once(index % tasks_.size(), points[index / tasks_.size()]);
  });

  std::vector<const Trial*> trials;
  auto next = replays.begin();
  for (const Point& point : points) {
    Trial trial{.point = point, .slid_parts = std::vector<std::set<int>>(study_.tests.size())};
    for (const Task& task : tasks_) {
      const Replay& part = **next++;
      if (!part.failure.empty()) trial.failure = study_.tests[task.test].name + ": " + part.failure;
      trial.computed.insert(trial.computed.end(), part.values.begin(), part.values.end());
      trial.slid_parts[task.test].insert(part.slid_parts.begin(), part.slid_parts.end());
    }
    const std::lock_guard lock(mutex_);
    trials.push_back(&trials_.try_emplace(point, std::move(trial)).first->second);
  }
  return trials;
}

const Replay& Trials::replay_once(std::size_t task, const Point& point) {
  Point own;
  for (const Test::Key& key : study_.tests[tasks_[task].test].keys) {
    if (!point.empty()) own.push_back(point[key.parameter]);
  }
  std::unique_lock lock(mutex_);
  const auto [entry, is_new] = replays_.try_emplace({task, own});
  if (!is_new) {
    const std::shared_future<Replay> earlier = entry->second;
    lock.unlock();
    return earlier.get();
  }
  std::packaged_task<Replay()> analysis([&] { return replay_now(tasks_[task], point); });
  entry->second = analysis.get_future();
  job_ended_.wait(lock, [&] { return running_ < jobs_; });
  ++running_;
  lock.unlock();
  analysis();
  lock.lock();
  --running_;
  job_ended_.notify_one();
  const Replay& result = entry->second.get();
  ++runs_;
  if (!result.failure.empty()) ++failed_runs_;
  if (on_run_) on_run_(runs_);
  return result;
}

Replay Trials::replay_now(const Task& task, const Point& point) {
  const Test& test = study_.tests[task.test];
  try {
    return replay(test.structure_of(test.model_with(values_at(study_, point), study_.parameters)),
                  *task.history, study_.wants_to_stop);
  } catch (const Refusal& refusal) {
    return {refusal.what()};  // such as values that are each allowed, but not together
  }
}

}  // namespace bracewall::calibration
