#include "tools/report/plots.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "tools/common/wording.h"
#include "tools/report/chart.h"
#include "tools/report/page.h"

namespace bracewall::report {
namespace {

constexpr const char* drift_label = "Drift (%)";
constexpr std::size_t most_items = 40;  // gauges, monitors or joints that get figures
constexpr std::array patterns{Stroke::solid, Stroke::dashed, Stroke::dash_dot, Stroke::dotted};

std::string left_out(std::size_t count, const char* items) {
  if (count <= most_items) return "";
  return paragraph(
      fmt::format("The other {} {} are in the result file.", count - most_items, items));
}

/// A series against drift, with a dot that follows the slider.
Line computed(const Subject& subject, std::string name, std::vector<double> values,
              std::string_view ink = colour::blue) {
  Line line{std::move(name), scaled(subject.trace().drift, 100), std::move(values), Stroke::solid,
            ink};
  for (const MeshState* state : subject.states) line.slider_points.push_back(state->row);
  return line;
}

std::vector<double> test_drifts(const Comparison& comparison, std::vector<double> displacement) {
  return scaled(std::move(displacement), 100 / comparison.drift_height);
}

void add_test(const Comparison& comparison, Chart& chart) {
  chart.lines.push_back({"Test", test_drifts(comparison, comparison.test.points.displacement),
                         scaled(comparison.test.points.load, 1e-3), Stroke::thin, colour::grey});
  for (const SideComparison& side : comparison.sides) {
    chart.lines.push_back(
        {&side == comparison.sides.data() ? "Test envelope" : "",
         test_drifts(comparison, scaled(side.measured.displacement, side.direction)),
         scaled(side.measured.load, side.direction * 1e-3), Stroke::dotted, colour::ink});
  }
}

/// Each limit as a level, on each side that was loaded. Returns a note on those left out.
std::string add_limits(const Subject& subject, Chart& chart) {
  constexpr double highest_over_peak = 2;
  constexpr std::array inks{colour::vermilion, colour::green, colour::purple, colour::orange};
  const strength::CrossCheck& check = *subject.check;
  const auto range = std::ranges::minmax(scaled(subject.trace().drift, 100));
  std::string omitted;
  std::size_t count = 0;
  for (const strength::Formula& formula : check.closed_forms.formulas) {
    if (!formula.is_limit) continue;
    const double level = formula.strength / 1000;
    const std::string name = fmt::format("{}, {} kN", formula.title, rounded(level));
    if (formula.strength > highest_over_peak * check.computed_peak &&
        &formula != check.closed_forms.governing()) {
      omitted += (omitted.empty() ? " Above the chart: " : "; ") + name;
      continue;
    }
    const double pulled = range.min < 0 ? -level : NAN;
    const double pushed = range.max > 0 ? level : NAN;
    chart.lines.push_back({name,
                           {range.min, 0, 0, 0, range.max},
                           {pulled, pulled, NAN, pushed, pushed},
                           count % 2 == 0 ? Stroke::dashed : Stroke::dash_dot,
                           inks.at(count % inks.size())});
    ++count;
  }
  return omitted.empty() ? "" : omitted + ".";
}

std::string gauge_figure(const Subject& subject, const GaugeSeries& gauge,
                         std::vector<double> GaugeSeries::*series, const std::string& what) {
  Chart chart{drift_label, what + " (mm)"};
  if (subject.comparison) {
    const Curve& test = subject.comparison->test.points;
    const auto measured = std::ranges::find(test.gauges, gauge.name, &GaugeSeries::name);
    if (measured != test.gauges.end() && !((*measured).*series).empty()) {
      chart.lines.push_back({"Test", test_drifts(*subject.comparison, test.displacement),
                             (*measured).*series, Stroke::thin, colour::vermilion});
    }
  }
  chart.lines.push_back(computed(subject, chart.lines.empty() ? "" : "Analysis", gauge.*series));
  return figure(fmt::format("{} at gauge {}", what, gauge.name), chart_svg(chart));
}

bool is_part_of_displacement(const Subject& subject, const Series& monitor) {
  constexpr std::array<std::string_view, 4> parts{"sliding", "rocking", "shear", "flexure"};
  return subject.check && std::ranges::count(parts, monitor.name) > 0;
}

/// The points that go further than any before them: four sets of loops would hide one another.
Line on_first_loading(const Line& history) {
  std::map<double, double> points{{history.x[0], history.y[0]}};
  for (std::size_t row = 1; row < history.x.size(); ++row) {
    if (history.x[row] < points.begin()->first || history.x[row] > points.rbegin()->first) {
      points.emplace(history.x[row], history.y[row]);
    }
  }
  Line line{history.name};
  for (const auto& [x, y] : points) {
    line.x.push_back(x);
    line.y.push_back(y);
  }
  return line;
}

/// The spring pairs of one part that lie on one line, in order along it.
struct JointLine {
  std::string name;
  std::string axis;
  std::vector<std::size_t> members;
  std::vector<double> places;  ///< from the first
};

std::vector<JointLine> joint_lines(const ResultMesh& mesh, const MeshGroup& joints) {
  const std::vector<double> normal_x = property(joints, "normal_x");
  const std::vector<double> normal_y = property(joints, "normal_y");
  // By part, then by whether the line is upright and where it lies, in whole millimetres.
  std::map<int, std::map<std::pair<bool, double>, std::multimap<double, std::size_t>>> parts;
  for (std::size_t member = 0; member < joints.size(); ++member) {
    const Node& node = mesh.nodes[joints.layout.nodes[2 * member]];
    const bool upright = std::abs(normal_x[member]) > std::abs(normal_y[member]);
    const double sign = std::copysign(1.0, upright ? normal_x[member] : normal_y[member]);
    const double across = sign * (normal_x[member] * node.x + normal_y[member] * node.y);
    const double along = sign * (normal_y[member] * node.x - normal_x[member] * node.y);
    parts[joints.layout.parts[member]][{upright, std::round(across)}].emplace(
        upright ? -along : along, member);
  }
  std::vector<JointLine> lines;
  for (const auto& [part, part_lines] : parts) {
    int number = 0;
    for (const auto& [position, members] : part_lines) {
      JointLine line{mesh.parts[part],
                     position.first ? "From the bottom (mm)" : "From the left (mm)"};
      if (part_lines.size() > 1) line.name += fmt::format(", line {}", ++number);
      for (const auto& [along, member] : members) {
        line.members.push_back(member);
        line.places.push_back(along - members.begin()->first);
      }
      if (line.places.back() > 0) lines.push_back(std::move(line));
    }
  }
  return lines;
}

std::string profile_figure(const Subject& subject, const MeshGroup& joints, const JointLine& joint,
                           const char* name, const std::string& what) {
  std::vector<std::vector<double>> profiles;
  for (const MeshState* state : subject.states) {
    const std::vector<double> values = quantity(subject, *state, joints, name);
    std::vector<double>& profile = profiles.emplace_back();
    for (const std::size_t member : joint.members) profile.push_back(values[member]);
  }
  const std::vector<double>& peak = profiles[subject.peak_position];
  const Chart chart{
      joint.axis,
      what + " (mm)",
      {{"At the peak", joint.places, peak, Stroke::dashed, colour::vermilion},
       {"At the end", joint.places, profiles.back(), Stroke::dotted, colour::ink},
       {"At the slider", joint.places, peak, Stroke::solid, colour::blue, {}, profiles}}};
  return figure(fmt::format("{} along the {}", what, joint.name), chart_svg(chart));
}

}  // namespace

std::vector<std::size_t> main_events(const std::vector<Happening>& events) {
  constexpr std::size_t most_that_fit = 12;
  std::set<std::string> kinds;
  std::vector<std::size_t> chosen;
  for (std::size_t at = 0; at < events.size(); ++at) {
    if (kinds.insert(events[at].what).second || events.size() <= most_that_fit) {
      chosen.push_back(at);
    }
  }
  return chosen;
}

std::string load_drift_figure(const Subject& subject) {
  const Trace& trace = subject.trace();
  Chart chart{drift_label, "Load (kN)"};
  if (subject.comparison) add_test(*subject.comparison, chart);
  const std::string omitted = subject.check ? add_limits(subject, chart) : "";
  chart.lines.push_back(computed(subject, "Analysis", scaled(trace.load, 1e-3)));

  const std::vector<Happening> events = happenings(trace);
  for (const std::size_t at : main_events(events)) {
    const Happening& event = events[at];
    chart.markers.push_back({std::to_string(at + 1), event.text(), 100 * trace.drift[event.row],
                             trace.load[event.row] / 1000});
  }
  return figure("Load and drift", chart_svg(chart),
                "The numbers are those of the events." + omitted);
}

std::string parts_figure(const Subject& subject) {
  const Trace& trace = subject.trace();
  const std::size_t peak = trace.peak_row();
  if (trace.drift[peak] == 0) return "";
  const double to_percent = 100 * trace.drift[peak] / trace.displacement[peak];
  const bool reverses = subject.reverses();
  Chart chart{drift_label, "Part of the drift (%)"};
  std::string shares;
  double remainder = 1;
  for (const Series& monitor : trace.monitors) {
    if (!is_part_of_displacement(subject, monitor)) continue;
    Line line = computed(subject, monitor.name, scaled(monitor.values, to_percent), {});
    if (reverses) line = on_first_loading(line);
    line.stroke = patterns.at(chart.lines.size() % patterns.size());
    chart.lines.push_back(std::move(line));
    remainder -= monitor.values[peak] / trace.displacement[peak];
    shares += fmt::format("{}{} {} %", shares.empty() ? "" : ", ", monitor.name,
                          std::lround(100 * monitor.values[peak] / trace.displacement[peak]));
  }
  if (chart.lines.empty()) return "";
  constexpr double worth_telling = 0.02;
  if (std::abs(remainder) >= worth_telling) {
    shares += fmt::format(", unaccounted for {:.0f} %", 100 * remainder);
  }
  return figure("Parts of the drift", chart_svg(chart),
                fmt::format("{}At the peak: {}. Sliding and rocking take place in the horizontal "
                            "joints, shear and flexure between them.",
                            reverses ? "On first loading to each drift. " : "", shares));
}

std::string storey_figures(const Subject& subject) {
  if (!subject.check) return "";
  const std::vector<Series>& monitors = subject.trace().monitors;
  Chart shears{"Storey drift (%)", "Storey shear (kN)"};
  Chart drifts{drift_label, "Storey drift (%)"};
  for (std::size_t storey = 1;; ++storey) {
    const auto drift =
        std::ranges::find(monitors, fmt::format("storey_{}_drift", storey), &Series::name);
    const auto shear =
        std::ranges::find(monitors, fmt::format("storey_{}_shear", storey), &Series::name);
    if (drift == monitors.end() || shear == monitors.end()) break;
    Line line = computed(subject, fmt::format("Storey {}", storey), scaled(drift->values, 100), {});
    line.stroke = patterns.at((storey - 1) % patterns.size());
    drifts.lines.push_back(line);
    line.x = std::exchange(line.y, scaled(shear->values, 1e-3));
    shears.lines.push_back(std::move(line));
  }
  if (drifts.lines.empty()) return "";
  return figure("Storey shears", chart_svg(shears)) + figure("Storey drifts", chart_svg(drifts));
}

std::string monitor_figures(const Subject& subject) {
  std::string html;
  std::size_t count = 0;
  for (const Series& monitor : subject.trace().monitors) {
    const bool is_storey = subject.check && monitor.name.starts_with("storey_");
    if (is_storey || is_part_of_displacement(subject, monitor) || ++count > most_items) continue;
    const auto [factor, unit] = everyday_unit(monitor.unit);
    const Chart chart{drift_label,
                      unit.empty() ? monitor.name : fmt::format("{} ({})", monitor.name, unit),
                      {computed(subject, "", scaled(monitor.values, factor))}};
    html += figure(monitor.name, chart_svg(chart));
  }
  return html + left_out(count, "monitors");
}

std::string gauge_figures(const Subject& subject) {
  const std::vector<GaugeSeries>& gauges = subject.trace().gauges;
  std::string html;
  for (std::size_t at = 0; at < std::min(gauges.size(), most_items); ++at) {
    html += gauge_figure(subject, gauges[at], &GaugeSeries::slip, "Slip");
    html += gauge_figure(subject, gauges[at], &GaugeSeries::opening, "Opening");
  }
  return html + left_out(gauges.size(), "gauges");
}

std::string joint_figures(const Subject& subject) {
  const ResultMesh& mesh = subject.result.mesh;
  const auto joints = std::ranges::find(mesh.groups, "joints", &MeshGroup::kind);
  if (joints == mesh.groups.end()) return "";
  const std::vector<JointLine> lines = joint_lines(mesh, *joints);
  std::string html;
  constexpr std::size_t most_unfolded = 4;
  for (std::size_t at = 0; at < std::min(lines.size(), most_items); ++at) {
    const std::string pair =
        side_by_side(profile_figure(subject, *joints, lines[at], "slip", "Slip") +
                     profile_figure(subject, *joints, lines[at], "opening", "Opening"));
    html += lines.size() > most_unfolded ? folded(lines[at].name, pair) : pair;
  }
  return html + left_out(lines.size(), "joints");
}

}  // namespace bracewall::report
