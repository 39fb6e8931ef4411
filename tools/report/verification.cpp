#include "tools/report/verification.h"

#include <algorithm>
#include <array>

#include "tools/report/chart.h"
#include "tools/report/subject.h"
#include "tools/run/verification_output.h"

namespace bracewall::report {

KeyFigure convergence_figure(const Verification& verification) {
  const std::vector<Verification::Figure>& figures = verification.figures;
  const bool agree = std::ranges::all_of(figures, &Verification::Figure::converged);
  return {"Converged",
          verification.converged ? "yes"
          : agree                ? "unknown"
                                 : "no",
          verification.runs.front().divisions > 0 ? "in mesh and step" : "in the step alone"};
}

std::string verification_section(const Verification& verification) {
  std::string html = paragraph(verification.verdict);
  if (const Rows rows = verification_table(verification); !rows.empty()) {
    constexpr std::array strokes{Stroke::solid, Stroke::dashed, Stroke::dash_dot, Stroke::dotted};
    Chart chart{"Drift (%)", "Load (kN)"};
    for (const Verification::Run& run : verification.runs) {
      if (!run.failure.empty()) continue;
      chart.lines.push_back({run.name, scaled(run.drift, 100), scaled(run.load, 1e-3),
                             strokes.at(chart.lines.size() % strokes.size())});
    }
    html += table(rows.front(), {rows.begin() + 1, rows.end()});
    html += side_by_side(figure("Load and drift of each run", chart_svg(chart)));
  }
  return section("Verification", html);
}

}  // namespace bracewall::report
