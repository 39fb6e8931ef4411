#include "models/wall/defaults.h"

#include <fmt/core.h>

#include <array>

#include "models/input/text/text.h"
#include "models/wall/keys/wall.h"

namespace bracewall::wall {
namespace {

// A thin bed is held in by friction on both faces, so it bears well above its own strength and the
// panel crushes first. The factor is assumed.
constexpr double confined_bearing = 2;

constexpr Defaults format_1{.method = Method::braces,
                            .crack_angle = std::nullopt,
                            .vertical_concrete_if_bare = false,
                            .key_when_open = 0,
                            .dowel_when_open = 1,
                            .open_width = 2,
                            .bearing = confined_bearing};

constexpr Defaults format_2{.method = Method::rotating_braces,
                            .crack_angle = std::nullopt,
                            .vertical_concrete_if_bare = true,
                            .key_when_open = 0,
                            .dowel_when_open = 1,
                            .open_width = 2,
                            .bearing = confined_bearing};

// Hoshi and Mochizuki make the tangent stiffness of a joint in tension almost zero. They give no
// width over which it falls, so 0.5 mm is our assumption.
constexpr Defaults published{.method = Method::braces,
                             .crack_angle = 45 * degree,
                             .vertical_concrete_if_bare = false,
                             .key_when_open = 0,
                             .dowel_when_open = 0,
                             .open_width = 0.5,
                             .bearing = published_bearing};

constexpr std::array<Defaults, newest_format> by_format{format_1, format_2};

bool has_crack_angle(const Entry& wall) {
  return wall[keys::wall.panel].gives(keys::panel.crack_angle);
}

Method method_in(int format, const Entry& wall) {
  return wall.choice_or(keys::wall.method,
                        has_crack_angle(wall) ? Method::braces : by_format.at(format - 1).method);
}

const Defaults& defaults_in(int format, const Entry& wall) {
  const bool is_published = plain_spelling(wall[keys::wall.method].field().text("")) == "published";
  return is_published ? published : by_format.at(format - 1);
}

bool would_gain_vertical_concrete(const Entry& wall) {
  return read_method(wall) == Method::braces && has_crack_angle(wall) &&
         !wall[keys::wall.columns].given() &&
         !wall[keys::wall.braces].gives(keys::braces.vertical_concrete) &&
         !defaults_of(wall).vertical_concrete_if_bare &&
         defaults_in(newest_format, wall).vertical_concrete_if_bare;
}

}  // namespace

const Defaults& defaults_of(const Entry& wall) {
  return defaults_in(wall.format(), wall);
}

Method read_method(const Entry& wall) {
  return method_in(wall.format(), wall);
}

std::string newer_format_note(const Field& field) {
  const Entry wall(field, keys::file.wall);
  if (would_gain_vertical_concrete(wall)) {
    return fmt::format(
        "With `format: {}` this panel would have vertical concrete to carry its axial load; "
        "`braces.vertical_concrete: false` keeps it without.",
        newest_format);
  }
  if (method_in(newest_format, wall) == read_method(wall)) return "";
  return fmt::format(
      "With `format: {}` this wall would have rotating braces in place of fixed ones; "
      "`method: braces` keeps these.",
      newest_format);
}

}  // namespace bracewall::wall
