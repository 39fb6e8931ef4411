#include "tools/export/series_table.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/input/text/text.h"

namespace bracewall {
namespace {

struct TableColumn {
  std::string heading;
  const std::vector<double>* values;
  double scale = 1;
};

std::vector<std::string> events_by_row(const Trace& trace) {
  std::vector<std::string> rows(trace.load.size());
  for (const Event& event : trace.events) {
    std::string& text = rows.at(event.row);
    if (!text.empty()) text += "; ";
    text += event.part.empty() ? event.kind : event.kind + ": " + event.part;
  }
  return rows;
}

}  // namespace

std::string series_table(const Trace& trace) {
  const std::vector<double> stages(trace.stage.begin(), trace.stage.end());
  std::vector<TableColumn> columns{{"displacement [mm]", &trace.displacement},
                                   {"load [kN]", &trace.load, 1e-3},
                                   {"drift [%]", &trace.drift, 100}};
  for (const GaugeSeries& gauge : trace.gauges) {
    columns.push_back({gauge.name + " slip [mm]", &gauge.slip});
    columns.push_back({gauge.name + " opening [mm]", &gauge.opening});
  }
  for (const Series& monitor : trace.monitors) {
    std::string heading = fmt::format("{} [{}]", monitor.name, monitor.unit);
    // A program that finds columns by name would take a monitor for the curve, or the reverse.
    while (std::ranges::count(columns, heading, &TableColumn::heading) > 0) {
      heading.insert(0, "monitor ");
    }
    columns.push_back({heading, &monitor.values});
  }
  columns.push_back({"stage", &stages});
  columns.push_back({"load_factor", &trace.load_factor});
  columns.push_back({"residual", &trace.residual});

  std::string text;
  for (const TableColumn& column : columns) text += csv_cell(column.heading) + ',';
  text += "events\n";
  const std::vector<std::string> events = events_by_row(trace);
  for (std::size_t row = 0; row < events.size(); ++row) {
    for (const TableColumn& column : columns) {
      text += fmt::format("{:.15g},", (*column.values)[row] * column.scale + 0.0);  // no -0
    }
    text += csv_cell(events[row]) + '\n';
  }
  // Excel takes a file for UTF-8 only if it has the byte-order mark.
  return is_ascii(text) ? text : "\uFEFF" + text;
}

}  // namespace bracewall
