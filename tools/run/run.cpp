#include "tools/run/run.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <system_error>

#include "materials/errors.h"
#include "models/input/files.h"
#include "solver/results/collector.h"
#include "tools/common/output_file.h"
#include "tools/run/verify.h"

namespace bracewall {
namespace {

namespace fs = std::filesystem;
using Clock = std::chrono::steady_clock;

constexpr Clock::duration least_interval = std::chrono::milliseconds(250);
constexpr int interval_over_saving = 25;  // saving the steps so far takes 4 % of the time at most

bool is_interrupted_result(const fs::path& file) {
  try {
    return looks_like_result(file) &&
           read_result(file, ResultParts::series).trace.status == Status::incomplete;
  } catch (...) {
    if (current_failure().cause == Failure::Cause::program) throw;
    return false;  // it is damaged, or cannot be read
  }
}

/// Where the steps so far go; empty if the output is a device or a pipe, which takes one file.
fs::path partial_file(const fs::path& output) {
  if (output.empty() || fs::is_other(output)) return {};
  if (!fs::exists(output)) return output;
  for (int number = 1;; ++number) {
    fs::path name = output;
    name.replace_extension(number == 1 ? ".partial.h5" : fmt::format(".partial-{}.h5", number));
    if (!fs::exists(name) || (name != output && is_interrupted_result(name))) return name;
  }
}

class Runner final : public ResultCollector {
public:
  Runner(const Model& model, const RunOptions& options)
      : ResultCollector(model.structure, {model.name, options.model_file.filename().string(),
                                          model.text, model.overrides, model.warnings}),
        model_(model),
        options_(options),
        partial_(partial_file(options.output)) {}

  Run run() {
    const Trace trace = analyse(model_.structure, this);
    if (is_complete(trace.status)) result().failure_mode = failure_mode(model_, trace);
    const bool stopped = trace.status == Status::incomplete && !partial_.empty();
    const fs::path& file = stopped ? partial_ : options_.output;
    const bool waits = options_.verifies && fs::is_other(file);  // a pipe takes only one file
    if (!file.empty() && !waits) save(file);
    std::error_code ignored;
    if (file != partial_ && is_interrupted_result(partial_)) fs::remove(partial_, ignored);
    Run run{std::move(result()), file};
    if (options_.on_analysed) options_.on_analysed(run);
    if (options_.verifies) {
      verify(model_, run.result, options_.on_verifying, options_.wants_to_stop);
      if (!file.empty()) write_file_atomically(file, encode_result(run.result));
    }
    return run;
  }

  void row_added(const Trace& trace, const Snapshot& state, double progress) override {
    ResultCollector::row_added(trace, state, progress);
    if (options_.on_row) options_.on_row(trace, progress);
    const Clock::time_point start = Clock::now();
    if (partial_.empty() || start < next_saving_) return;
    catch_up(trace, state);
    result().trace.explanation = "It was still running when these steps were saved.";
    save(partial_);
    saved_steps_ = trace.load.size() - 1;
    const Clock::time_point end = Clock::now();
    next_saving_ = end + std::max(least_interval, interval_over_saving * (end - start));
  }

  bool wants_to_stop() override { return options_.wants_to_stop && options_.wants_to_stop(); }

private:
  void save(const fs::path& file) {
    try {
      write_file_atomically(file, encode_result(result()));
    } catch (const std::system_error& error) {
      if (saved_steps_ == 0) throw;
      throw std::system_error(
          error.code(), fmt::format("the first {} steps are in {}, marked incomplete; cannot write "
                                    "the rest",
                                    saved_steps_, partial_.string()));
    }
  }

  const Model& model_;
  const RunOptions& options_;
  fs::path partial_;
  Clock::time_point next_saving_ = Clock::now() + least_interval;
  std::size_t saved_steps_ = 0;
};

}  // namespace

void require_writable(const fs::path& output) {
  std::error_code ignored;
  const fs::file_status status = fs::status(output, ignored);
  const auto need = [&](bool holds, int reason) {
    if (holds) return;
    throw std::system_error(reason, std::generic_category(), "cannot write " + output.string());
  };
  const auto need_access = [&](const fs::path& path) {
    const bool allowed = access(path.c_str(), W_OK) == 0;
    need(allowed, errno);
  };
  need(!fs::is_directory(status), EISDIR);
  if (fs::exists(status)) need_access(output);
  if (!fs::is_other(status)) need_access(fs::weakly_canonical(fs::absolute(output)).parent_path());
}

Run run_model(const Model& model, const RunOptions& options) {
  if (!options.output.empty()) {
    check_output(options.output, Output::result);
    require_writable(options.output);
  }
  return Runner(model, options).run();
}

}  // namespace bracewall
