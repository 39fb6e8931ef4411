#include "tools/run/summary.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "models/input/text/text.h"
#include "tools/common/wording.h"

namespace bracewall {
namespace {

/// Each character is two dots wide and four high, as a Braille pattern is.
class Dots {
public:
  static constexpr int columns = 60;
  static constexpr int lines = 12;

  /// x and y run from 0 to 1, rightwards and upwards.
  void draw_line(double from_x, double from_y, double to_x, double to_y) {
    const double length = std::hypot(2 * columns * (to_x - from_x), 4 * lines * (to_y - from_y));
    const int count = 1 + static_cast<int>(length);
    for (int at = 0; at <= count; ++at) {
      const double share = static_cast<double>(at) / count;
      const long x = std::lround(std::lerp(from_x, to_x, share) * (2 * columns - 1));
      const long y = std::lround((1 - std::lerp(from_y, to_y, share)) * (4 * lines - 1));
      constexpr unsigned bits[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
      cells_.at(y / 4).at(x / 2) |= bits[y % 4][x % 2];
    }
  }

  [[nodiscard]] std::string line(int number, Glyphs glyphs) const {
    std::string text;
    for (const unsigned dots : cells_.at(number)) {
      if (dots == 0 || glyphs == Glyphs::ascii) {
        text += dots == 0 ? ' ' : '*';
      } else {  // U+2800 plus the dots, in UTF-8
        text += {'\xe2', static_cast<char>(0xa0 + dots / 64), static_cast<char>(0x80 + dots % 64)};
      }
    }
    text.erase(text.find_last_not_of(' ') + 1);
    return text;
  }

private:
  std::array<std::array<unsigned, columns>, lines> cells_{};
};

std::string event_table(const Trace& trace) {
  constexpr std::size_t most_lines = 30;
  const std::vector<Happening> list = happenings(trace);
  if (list.empty()) return "";
  std::string text = fmt::format("\n{:>10}{:>11}   Event\n", "Drift %", "Load kN");
  std::size_t left_out = 0;
  std::set<std::string> kinds;
  for (std::size_t at = 0; at < list.size(); ++at) {
    const Happening& event = list[at];
    const bool is_first_of_kind = kinds.insert(event.what).second;
    if (at >= most_lines && !is_first_of_kind) {
      ++left_out;
      continue;
    }
    text += fmt::format("{:>10.3f}{:>11}   {}\n", 100 * trace.drift[event.row],
                        rounded(trace.load[event.row] / 1000), printable(event.text()));
  }
  if (left_out > 0) text += fmt::format("{:24}and {} more in the result file\n", "", left_out);
  return text;
}

}  // namespace

std::string terminal_plot(const Trace& trace, Glyphs glyphs) {
  const auto [left, right] = std::ranges::minmax(trace.drift);
  const auto [bottom, top] = std::ranges::minmax(trace.load);
  if (!std::isnormal(right - left) || !std::isnormal(top - bottom)) return "";
  Dots dots;
  for (std::size_t row = 1; row < trace.load.size(); ++row) {
    dots.draw_line((trace.drift[row - 1] - left) / (right - left),
                   (trace.load[row - 1] - bottom) / (top - bottom),
                   (trace.drift[row] - left) / (right - left),
                   (trace.load[row] - bottom) / (top - bottom));
  }
  std::string text;
  for (int line = 0; line < Dots::lines; ++line) {
    std::string label;
    if (line == 0) label = rounded(top / 1000);
    if (line == Dots::lines / 2) label = "Load kN";
    if (line == Dots::lines - 1) label = rounded(bottom / 1000);
    text += fmt::format("{:>10} |{}\n", label, dots.line(line, glyphs));
  }
  constexpr int third = Dots::columns / 3;
  return text + fmt::format("{:11}+{}\n{:12}{:<{}}{:^{}}{:>{}}\n", "",
                            std::string(Dots::columns, '-'), "", rounded(100 * left, 3), third,
                            "Drift %", third, rounded(100 * right, 3), third);
}

std::string run_summary(const Result& result, Glyphs glyphs) {
  const Trace& trace = result.trace;
  const std::size_t peak = trace.peak_row();
  const std::string load =
      is_complete(trace.status) ? "peak load" : "INCOMPLETE; largest load so far";
  std::string text =
      fmt::format("{}: {} {} kN at a drift of {} % ({} mm)\n", printable(result.source.name), load,
                  rounded(trace.load[peak] / 1000), rounded(100 * trace.drift[peak], 3),
                  rounded(trace.displacement[peak], 3));
  if (!result.failure_mode.empty()) text += fmt::format("Governed by {}. ", result.failure_mode);
  text += printable(trace.explanation, trace.explanation.size()) + "\n";
  if (const std::string plot = terminal_plot(trace, glyphs); !plot.empty()) text += "\n" + plot;
  return text + event_table(trace);
}

}  // namespace bracewall
