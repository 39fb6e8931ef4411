#include "models/wall/defaults.h"

#include <fmt/core.h>

#include <array>

#include "models/input/text.h"

namespace bracewall::wall {
namespace {

constexpr Defaults format_1{.method = Method::braces,
                            .crack_angle = std::nullopt,
                            .key_when_open = 0,
                            .dowel_when_open = 1,
                            .open_width = 2};

constexpr Defaults format_2{.method = Method::rotating_braces,
                            .crack_angle = std::nullopt,
                            .key_when_open = 0,
                            .dowel_when_open = 1,
                            .open_width = 2};

// Hoshi and Mochizuki make the tangent stiffness of a joint in tension almost zero. They give no
// width over which it falls, so 0.5 mm is our assumption.
constexpr Defaults published{.method = Method::braces,
                             .crack_angle = 45 * degree,
                             .key_when_open = 0,
                             .dowel_when_open = 0,
                             .open_width = 0.5};

constexpr std::array<Defaults, newest_format> by_format{format_1, format_2};

Method method_in(int format, const Field& wall) {
  const bool has_angle = wall["panel"].is_map() && wall["panel"]["crack_angle"].given();
  return wall["method"].choice<Method>(
      {{"braces", Method::braces},
       {"rotating-braces", Method::rotating_braces},
       {"published", published.method},
       {"line-member", Method::line_member},
       {"x-brace", Method::x_brace},
       {"wall-element", Method::wall_element}},
      has_angle ? Method::braces : by_format.at(format - 1).method);
}

}  // namespace

const Defaults& defaults_of(const Field& wall) {
  const bool is_published = plain_spelling(wall["method"].text("")) == "published";
  return is_published ? published : by_format.at(wall.format() - 1);
}

Method read_method(const Field& wall) {
  return method_in(wall.format(), wall);
}

std::string newer_format_note(const Field& wall) {
  if (method_in(newest_format, wall) == read_method(wall)) return "";
  return fmt::format(
      "With `format: {}` this wall would have rotating braces in place of fixed ones; "
      "`method: braces` keeps these.",
      newest_format);
}

}  // namespace bracewall::wall
