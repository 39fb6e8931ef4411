// Analyses many models in one process. Each line of the input is a model, and gets one line of
// output: "refused", "fault" or the status, then a tab and the reason.

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <iostream>

#include "materials/errors.h"
#include "models/model/model.h"
#include "solver/analysis.h"

namespace {

using namespace bracewall;

bool is_finite(const std::vector<double>& values) {
  return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
}

/// Checks that each row is finite, and that its reactions balance its loads along x and y.
class Inspector final : public Observer {
public:
  explicit Inspector(const Structure& structure) : structure_(structure) {}

  void row_added(const Trace& trace, const Snapshot& state, double /*progress*/) override {
    last_row_ = state.displacements();
    if (!is_finite(last_row_) || !is_finite(trace.load) || !is_finite(trace.residual)) {
      fault = "a row is not finite";
    }
    // As in the solver's tolerance, a moment counts on a lever, and earlier forces count too.
    constexpr double lever = 1000;
    const std::vector<double> loads = state.loads();
    const std::vector<double> reactions = state.reactions();
    double sums[3]{};
    for (std::size_t at = 0; at < loads.size(); ++at) {
      sums[at % 3] += loads[at] + reactions[at];
      const double size = std::abs(loads[at]) + std::abs(reactions[at]);
      largest_ = std::max(largest_, at % 3 == 2 ? size / lever : size);
    }
    constexpr double least_force = 1000;  // N: a slack structure has no forces to compare with
    const double allowed = 1e-5 * std::max(largest_, least_force) +
                           10 * structure_.settings.unbalance_limit.value_or(0);
    if (!(std::hypot(sums[0], sums[1]) <= allowed)) {
      fault = fmt::format("row {} is out of balance by ({:g}, {:g}) N", trace.load.size() - 1,
                          sums[0], sums[1]);
    }
  }

  void finished(const Trace& /*trace*/, const Snapshot& state) override {
    if (state.displacements() != last_row_) fault = "the final state is not that of the last row";
  }

  std::string fault;

private:
  const Structure& structure_;
  std::vector<double> last_row_;
  double largest_ = 0;
};

std::string outcome(const std::string& text) {
  Model model;
  try {
    model = parse_model(text, "model");
    check_structure(model.structure);
  } catch (const Refusal& error) {
    return fmt::format("refused\t{}", error.what());
  }
  Inspector inspector(model.structure);
  const Trace trace = analyse(model.structure, &inspector);
  if (!inspector.fault.empty()) return "fault\t" + inspector.fault;
  return fmt::format("{}\t{}", status_name(trace.status), trace.explanation);
}

}  // namespace

int main() {
  for (std::string line; std::getline(std::cin, line);) {
    std::string answer;
    try {
      answer = outcome(line);
    } catch (const std::exception& error) {
      answer = fmt::format("fault\tit threw: {}", error.what());
    }
    std::ranges::replace(answer, '\n', ' ');
    std::cout << answer << '\n' << std::flush;
  }
}
