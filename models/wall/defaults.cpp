#include "models/wall/defaults.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "models/input/text/text.h"
#include "models/wall/keys/wall.h"
#include "models/wall/section_reader.h"

namespace bracewall::wall {
namespace {

// A thin bed is held in by friction on both faces, so it bears well above its own strength and the
// panel crushes first. The factor is assumed.
constexpr double confined_bearing = 2;

constexpr Defaults format_1{.method = Method::braces,
                            .crack_angle = std::nullopt,
                            .vertical_concrete_if_bare = false,
                            .member_model = MemberModel::trilinear,
                            .key_when_open = 0,
                            .dowel_when_open = 1,
                            .open_width = 2,
                            .bearing = confined_bearing};

constexpr Defaults format_2{.method = Method::rotating_braces,
                            .crack_angle = std::nullopt,
                            .vertical_concrete_if_bare = true,
                            .member_model = MemberModel::fibres,
                            .key_when_open = 0,
                            .dowel_when_open = 1,
                            .open_width = 2,
                            .bearing = confined_bearing};

// Hoshi and Mochizuki make the tangent stiffness of a joint in tension almost zero. They give no
// width over which it falls, so 0.5 mm is our assumption.
constexpr Defaults published{.method = Method::braces,
                             .crack_angle = 45 * degree,
                             .vertical_concrete_if_bare = false,
                             .member_model = MemberModel::trilinear,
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

bool would_gain_fibres(const Entry& wall) {
  const Method method = read_method(wall);
  if (method != Method::braces && method != Method::rotating_braces) return false;
  const std::array sections{&keys::wall.columns, &keys::wall.beam, &keys::wall.floor_beams};
  return std::ranges::any_of(sections, [&](const Key* key) {
    const Entry section = wall[*key];
    return section.given() &&
           read_member_model(section, defaults_of(wall).member_model) !=
               read_member_model(section, defaults_in(newest_format, wall).member_model);
  });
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
  const bool rotates = method_in(newest_format, wall) != read_method(wall);
  if (would_gain_fibres(wall)) {
    return fmt::format(
        "With `format: {}` this wall would have {}members of fibres in place of tri-linear ones; "
        "{}`model: trilinear` in each section keeps these.",
        newest_format, rotates ? "rotating braces in place of fixed ones, and " : "",
        rotates ? "`method: braces` with " : "");
  }
  if (!rotates) return "";
  return fmt::format(
      "With `format: {}` this wall would have rotating braces in place of fixed ones; "
      "`method: braces` keeps these.",
      newest_format);
}

}  // namespace bracewall::wall
