#include "tools/report/drawing.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "tools/report/assets.h"
#include "tools/report/chart.h"
#include "tools/report/marks.h"
#include "tools/report/page.h"

namespace bracewall::report {
namespace {

constexpr double width = 480;
constexpr double top = 32;
constexpr double bottom = 312;
constexpr double margin = 18;

struct Box {
  double left = HUGE_VAL;
  double right = -HUGE_VAL;
  double low = HUGE_VAL;
  double high = -HUGE_VAL;

  void include(double x, double y) {
    *this = {std::min(left, x), std::max(right, x), std::min(low, y), std::max(high, y)};
  }
};

/// From the model to the picture: one scale and one magnification for all positions of the slider.
class View {
public:
  explicit View(const Subject& subject) : nodes_(subject.result.mesh.nodes) {
    for (const Node& node : nodes_) box_.include(node.x, node.y);
    double movement = 0;
    for (const MeshState* state : subject.states) {
      for (std::size_t node = 0; node < nodes_.size(); ++node) {
        movement = std::max(movement, std::hypot(state->displacements[3 * node],
                                                 state->displacements[3 * node + 1]));
      }
    }
    constexpr double share_of_size = 0.15;
    const double most =
        share_of_size * std::max(box_.right - box_.left, box_.high - box_.low) / movement;
    if (std::isnormal(most) && most > 1) {
      const double power = std::pow(10.0, std::floor(std::log10(most)));
      magnification_ = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    }
    for (const MeshState* state : subject.states) {
      for (std::size_t node = 0; node < nodes_.size(); ++node) {
        box_.include(moved(*state, node, 0), moved(*state, node, 1));
      }
    }
    constexpr double least_size = 1e-6;  // mm
    scale_ = std::min((width - 2 * margin) / std::max(box_.right - box_.left, least_size),
                      (bottom - top) / std::max(box_.high - box_.low, least_size));
  }

  [[nodiscard]] double magnification() const { return magnification_; }

  /// "x,y," of every node, in tenths of the picture's unit.
  [[nodiscard]] std::string places(const MeshState& state) const {
    std::string text;
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
      const double x = width / 2 + scale_ * (moved(state, node, 0) - (box_.left + box_.right) / 2);
      const double y =
          (top + bottom) / 2 - scale_ * (moved(state, node, 1) - (box_.low + box_.high) / 2);
      text += fmt::format("{},{},", std::lround(10 * x), std::lround(10 * y));
    }
    return text;
  }

private:
  [[nodiscard]] double moved(const MeshState& state, std::size_t node, int axis) const {
    return (axis == 0 ? nodes_[node].x : nodes_[node].y) +
           magnification_ * state.displacements[3 * node + axis];
  }

  const std::vector<Node>& nodes_;
  Box box_;
  double magnification_ = 1;
  double scale_ = 1;
};

std::string numbers(const std::vector<int>& values) {
  std::string text;
  for (const int value : values) text += fmt::format("{},", value);
  return "[" + text + "]";
}

/// The outlines of the signs of failure, from their centres.
constexpr std::pair<std::string_view, std::string_view> signs[]{
    {"triangle", "m0 -3l3 5.5h-6z"},
    {"diamond", "m0 -3.5l3 3.5l-3 3.5l-3 -3.5z"},
    {"cross", "m-3 -3l6 6m0 -6l-6 6"}};

std::string_view sign_of(const Look& look) {
  const auto* sign =
      std::ranges::find(signs, look.shape, [](const auto& one) { return one.first; });
  return sign == std::end(signs) ? "" : sign->second;
}

std::string sample(const Look& look) {
  if (!sign_of(look).empty()) {
    return fmt::format("<path d='M9 -4{}' fill='none' stroke='{}' stroke-width='{}'/>",
                       sign_of(look), look.colour, look.most);
  }
  if (look.shape == "area") {
    return fmt::format("<rect y='-10' width='18' height='12' fill='{}' fill-opacity='0.5'/>",
                       look.colour);
  }
  if (look.shape == "dot" || look.shape == "ring") {
    return fmt::format("<circle cx='9' cy='-4' r='2.6' stroke='{}' fill='{}' stroke-width='{}'/>",
                       look.colour, look.shape == "dot" ? look.colour : "#fff", look.most);
  }
  return fmt::format("<path d='M2 -4h14' stroke='{}' stroke-width='{}'/>", look.colour,
                     (look.least + look.most) / 2);
}

/// The frame of the picture, with a legend of the looks that occur.
std::string empty_picture(const std::vector<Layer>& all) {
  std::set<int> used;
  for (const Layer& layer : all) {
    for (const std::vector<Mark>& marks : layer.marks) {
      for (const Mark& mark : marks) used.insert(mark.look);
    }
  }
  constexpr int columns = 3;
  std::string legend;
  int count = 0;
  double baseline = bottom;
  for (const int number : used) {
    const Look& look = looks()[number];
    if (look.label.empty()) continue;
    if (count % columns == 0) baseline += count == 0 ? 32 : 19;
    legend += fmt::format("<g transform='translate({} {})'>{}<text x='24'>{}</text></g>\n",
                          14 + 156 * (count++ % columns), baseline, sample(look), look.label);
  }
  return svg_picture(width, baseline + 9, "The deformed shape, coloured by state",
                     "<text id='wall-state' x='14' y='18' fill='#566270'></text><g id='wall'></g>"
                     "<g font-size='12'>" +
                         legend + "</g>");
}

/// a to z, then A onwards.
char look_letter(int look) {
  constexpr int letters = 26;
  return static_cast<char>(look < letters ? 'a' + look : 'A' + look - letters);
}

/// For the script, as wall.js describes it. It holds no text of the user's.
std::string data(const Subject& subject, const View& view, const std::vector<Layer>& all) {
  const ResultMesh& mesh = subject.result.mesh;
  std::string text = fmt::format(
      "topLevel:{},angleSteps:{},magnification:{},supports:{},links:{},looks:[", top_level,
      angle_steps, view.magnification(), numbers(mesh.supported_nodes), numbers(mesh.attachments));
  for (const Look& look : looks()) {
    text += fmt::format("{{shape:'{}',sign:'{}',colour:'{}',least:{},most:{}}},", look.shape,
                        sign_of(look), look.colour, look.least, look.most);
  }
  text += "],\nlayers:[";
  for (const Layer& layer : all) {
    text += fmt::format("{{corners:{},nodes:{}}},\n", layer.group->layout.nodes_per_member,
                        numbers(layer.group->layout.nodes));
  }
  text += "],states:[\n";
  for (std::size_t position = 0; position < subject.states.size(); ++position) {
    const MeshState& state = *subject.states[position];
    text += fmt::format("{{text:'Step {}: {}',places:[{}],marks:[", state.row,
                        row_in_words(subject.trace(), state.row), view.places(state));
    for (const Layer& layer : all) {
      text += '\'';
      for (const Mark& mark : layer.marks[position]) {
        text += {look_letter(mark.look), static_cast<char>('0' + mark.level)};
        if (looks()[mark.look].shape == "strut") text += fmt::format("{:02}", mark.angle);
      }
      text += "',";
    }
    text += "]},\n";
  }
  return "{" + text + "]}";
}

}  // namespace

std::string slider(const Subject& subject) {
  return fmt::format(
      "<div class='slider'><button type='button' id='play'>Play</button>"
      "<input type='range' id='step' aria-label='Step of the analysis' autocomplete='off' min='0' "
      "max='{}' value='{}'><output id='readout' for='step'></output></div>\n"
      "<noscript>{}</noscript>",
      subject.states.size() - 1, subject.peak_position,
      warning("The slider and the deformed shape need JavaScript."));
}

Drawing drawing(const Subject& subject) {
  const std::vector<Layer> all = layers(subject);
  return {figure("Deformed shape", empty_picture(all),
                 "A brace's width follows its stress. Colours show all that has happened so far."),
          fmt::format("<script>\n{}\nshowWall({});\n</script>\n", wall_js,
                      data(subject, View(subject), all))};
}

}  // namespace bracewall::report
