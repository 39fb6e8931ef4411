#include "tools/run/verification_output.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "models/input/text/text.h"
#include "tools/common/json.h"
#include "tools/common/wording.h"
#include "tools/run/convergence.h"

namespace bracewall {
namespace {

using Figure = Verification::Figure;
using Run = Verification::Run;

bool is_slip(const Figure& figure) {
  return figure.name == "slip";
}

bool is_load(const Figure& figure) {
  return figure.name == "peak_load";
}

/// Whether every run gave its figures.
bool is_checked(const Verification& verification) {
  return std::ranges::all_of(verification.runs, [](const Run& run) { return run.failure.empty(); });
}

double limit_of(const Figure& figure) {
  if (is_load(figure)) return convergence_limit::load;
  return is_slip(figure) ? convergence_limit::slip : convergence_limit::drift;
}

/// It moves by more than the limit, and passes because the curve is level there.
bool is_on_flat_top(const Figure& figure) {
  return figure.name == "drift_at_peak" && figure.converged &&
         std::abs(largest_change(figure).relative.value_or(0)) > convergence_limit::drift;
}

std::string title_of(const Figure& figure, double slip_drift) {
  if (is_load(figure)) return "peak load";
  if (is_slip(figure)) {
    return fmt::format("slip of {} at {:.3g} % drift", printable(figure.gauge), 100 * slip_drift);
  }
  if (figure.name == "drift_at_peak") return "drift at the peak";
  if (figure.name == "drift_near_peak") return "drift at 95 % of the peak";
  if (figure.name == "drift_capacity") return "drift after a fall to 80 %";
  return printable(figure.name);  // from a later version
}

/// "3.2 %". A slip has its millimetres too, and only those where they are what passes it.
std::string size_of_change(const Figure& figure) {
  const Change change = largest_change(figure);
  const double share = std::abs(change.relative.value_or(INFINITY));
  std::string length = fmt::format("{:.3f} mm", std::abs(change.difference));
  if (is_slip(figure) && (!change.relative || (figure.converged && share > limit_of(figure)))) {
    return length;
  }
  if (!change.relative) return "an unknown share";
  return fmt::format("{:.1f} %", 100 * share) + (is_slip(figure) ? " (" + length + ")" : "");
}

/// The run that speaks most against a figure: one that lacks it, unless another is past the limit.
std::size_t worst_run(const Verification& verification, const Figure& figure) {
  const Change change = largest_change(figure);
  if (std::abs(change.relative.value_or(0)) > limit_of(figure)) return change.run;
  for (std::size_t run = 1; run < verification.runs.size(); ++run) {
    if (verification.runs[run].failure.empty() &&
        figure.values[run].has_value() != figure.values.front().has_value()) {
      return run;
    }
  }
  return change.run;
}

std::string fault_of(const Verification& verification, const Figure& figure) {
  const std::size_t run = worst_run(verification, figure);
  const std::string& name = verification.runs[run].name;
  const std::string title = title_of(figure, verification.slip_drift);
  if (!figure.values.front())
    return fmt::format("there is a {} with {}, but not here", title, name);
  if (!figure.values[run]) return fmt::format("there is no {} with {}", title, name);
  return fmt::format("the {} moves by {} with {}", title, size_of_change(figure), name);
}

/// "the peak load moves by 1.2 %, drift by 4.0 % and slip by 3.1 % (0.021 mm)".
std::string movements(const Verification& verification) {
  std::vector<std::string> parts;
  const auto add = [&](const char* words, auto is_of_kind) {
    const Figure* worst = nullptr;
    double worst_share = -1;  // of its limit
    for (const Figure& figure : verification.figures) {
      const Change change = largest_change(figure);
      if (!is_of_kind(figure) || change.run == 0 || is_on_flat_top(figure)) continue;
      double share = std::abs(change.relative.value_or(INFINITY)) / limit_of(figure);
      if (is_slip(figure)) {
        share = std::min(share, std::abs(change.difference) / convergence_limit::small_slip);
      }
      if (share > worst_share) worst = &figure;
      worst_share = std::max(worst_share, share);
    }
    if (worst != nullptr) parts.push_back(words + size_of_change(*worst));
  };
  add("the peak load moves by ", is_load);
  add("drift by ", [](const Figure& figure) { return !is_load(figure) && !is_slip(figure); });
  add("slip by ", is_slip);
  std::string text;
  for (const std::string& part : parts) {
    text += (text.empty() ? "" : &part == &parts.back() ? " and " : ", ") + part;
  }
  return text;
}

std::string advice(const Verification& verification) {
  bool blames_mesh = false;
  bool blames_step = false;
  for (const Figure& figure : verification.figures) {
    if (figure.converged) continue;
    const Run& run = verification.runs[worst_run(verification, figure)];
    (run.step_factor == 1 ? blames_mesh : blames_step) = true;
  }
  if (!blames_mesh) return blames_step ? " Take smaller steps, and verify again." : "";
  return fmt::format(" Raise mesh.divisions above {}{}, and verify again.",
                     verification.runs.front().divisions,
                     blames_step ? " and take smaller steps" : "");
}

std::vector<std::string> table_row(const Verification& verification, const Figure& figure) {
  const char* unit = is_load(figure) ? " (kN)" : is_slip(figure) ? " (mm)" : " (%)";
  std::vector<std::string> row{title_of(figure, verification.slip_drift) + unit};
  for (std::size_t run = 0; run < verification.runs.size(); ++run) {
    const std::optional<double> value = figure.values[run];
    if (!value) {
      row.emplace_back(verification.runs[run].failure.empty() ? "none" : "failed");
    } else if (is_load(figure)) {
      row.push_back(rounded(*value / 1000));
    } else {
      row.push_back(is_slip(figure) ? fmt::format("{:.3f}", *value) : rounded(100 * *value, 3));
    }
  }
  const Change change = largest_change(figure);
  const bool is_small_slip =
      is_slip(figure) && convergence_limit::slip * std::abs(figure.values.front().value_or(0)) <
                             convergence_limit::small_slip;
  if (is_small_slip && change.run > 0) {
    row.push_back(fmt::format("{:+.3f} mm", change.difference));
  } else {
    row.push_back(change.relative ? fmt::format("{:+.1f} %", 100 * *change.relative) : "");
  }
  row.push_back(is_small_slip ? fmt::format("{:g} mm", convergence_limit::small_slip)
                              : fmt::format("{:g} %", 100 * limit_of(figure)));
  if (!figure.converged) {
    row.emplace_back("NO");
  } else if (!is_checked(verification)) {
    row.emplace_back("unknown");
  } else {
    row.emplace_back(is_on_flat_top(figure) ? "flat top" : "yes");
  }
  return row;
}

std::string wrapped(std::string_view text) {
  constexpr std::size_t width = 100;
  std::string lines;
  while (text.size() > width) {
    std::size_t end = text.rfind(' ', width);
    const std::string_view next = text.substr(end + 1);  // a number keeps its unit
    if (next.starts_with('%') || next.starts_with("mm")) end = text.rfind(' ', end - 1);
    if (end == std::string_view::npos) break;
    lines.append(text.substr(0, end)) += '\n';
    text.remove_prefix(end + 1);
  }
  return lines.append(text) + '\n';
}

Json or_null(std::optional<double> value) {
  return value ? Json(*value) : Json();
}

}  // namespace

std::string conclusion_of(const Verification& verification) {
  const Run& own = verification.runs.front();
  if (!own.failure.empty()) return "The result is not verified, since the run itself failed.";
  if (verification.converged) {
    return own.divisions > 0 ? "The result is converged." : "The result is converged in its step.";
  }
  constexpr std::size_t most_faults = 4;  // a wall may have hundreds of gauges
  std::vector<std::string> faults;
  for (const Figure& figure : verification.figures) {
    if (!figure.converged) faults.push_back(fault_of(verification, figure));
  }
  if (const std::size_t count = faults.size(); count > most_faults + 1) {
    faults.resize(most_faults);
    faults.push_back(fmt::format("and {} more figures move too far", count - most_faults));
  }
  std::string text = faults.empty()
                         ? "The result is not verified."
                         : fmt::format("The result is not converged: {}.", fmt::join(faults, "; "));
  for (const Run& run : verification.runs) {
    if (run.failure.empty()) continue;
    text += fmt::format(" The run with {} gave no figures. {}", run.name, run.failure);
  }
  return text;
}

std::string verdict_of(const Verification& verification) {
  std::string text = conclusion_of(verification);
  if (const std::string moves = movements(verification); !moves.empty()) {
    const char* runs = verification.runs.front().divisions > 0 ? "finer meshes and half the step"
                                                               : "half the step";
    text += fmt::format(" With {}, {} at most.",
                        is_checked(verification) ? runs : "the runs that ended", moves);
  }
  if (std::ranges::any_of(verification.figures, is_on_flat_top)) {
    text += " The top of the curve is flat, so the place of the peak along it means little.";
  }
  if (verification.runs.front().divisions == 0) {
    text += " This model has no mesh that can be refined, so its elements are not checked.";
  }
  return text + advice(verification);
}

std::vector<std::vector<std::string>> verification_table(const Verification& verification) {
  if (verification.figures.empty()) return {};
  std::vector<std::vector<std::string>> rows{{"Figure"}};
  for (const Run& run : verification.runs) rows.front().push_back(run.name);
  rows.front().insert(rows.front().end(), {"Change", "Limit", "Converged"});
  for (const Figure& figure : verification.figures) {
    rows.push_back(table_row(verification, figure));
  }
  return rows;
}

std::string verification_text(const Verification& verification) {
  const std::vector<std::vector<std::string>> rows = verification_table(verification);
  std::vector<std::size_t> widths(rows.empty() ? 0 : rows.front().size());
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t at = 0; at < row.size(); ++at)
      widths[at] = std::max(widths[at], row[at].size());
  }
  std::string text;
  for (const std::vector<std::string>& row : rows) {
    text += fmt::format("{:<{}}", row.front(), widths.front());
    for (std::size_t at = 1; at < row.size(); ++at) {
      text += fmt::format("  {:>{}}", row[at], widths[at]);
    }
    text += '\n';
  }
  const std::string& verdict = verification.verdict;
  return text + (text.empty() ? "" : "\n") + wrapped(printable(verdict, verdict.size()));
}

std::string verification_json(const Verification& verification) {
  Json all{{"converged", verification.converged},
           {"verdict", verification.verdict},
           {"peak_load", nullptr},
           {"drift_at_peak", nullptr},
           {"drift_near_peak", nullptr},
           {"drift_capacity", nullptr},
           {"slip_drift", verification.slip_drift},
           {"slip", Json::object()},
           {"runs", Json::array()}};
  for (const Figure& figure : verification.figures) {
    Json values = Json::array();
    for (const std::optional<double>& value : figure.values) values.push_back(or_null(value));
    Json& entry = is_slip(figure) ? all["slip"][figure.gauge] : all[figure.name];
    entry = {{"change", or_null(largest_change(figure).relative)},
             {"converged", figure.converged && is_checked(verification)},
             {"values", values}};
  }
  for (const Run& run : verification.runs) {
    all["runs"].push_back({{"name", run.name},
                           {"divisions", run.divisions > 0 ? Json(run.divisions) : Json()},
                           {"step_factor", run.step_factor},
                           {"degrees_of_freedom", run.degrees_of_freedom},
                           {"failure", text_or_null(run.failure)}});
  }
  return json_text(all);
}

}  // namespace bracewall
