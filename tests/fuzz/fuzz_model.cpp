#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "models/input/text/text.h"
#include "models/model/member_list.h"
#include "models/model/model.h"
#include "models/strength/strength_reader.h"
#include "models/strength/wall_strength.h"
#include "models/wall/wall_reader.h"
#include "solver/analysis.h"
#include "tests/fuzz/fuzzing.h"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

namespace {

using namespace bracewall;
using namespace bracewall::testing;

/// A fine mesh takes seconds and reaches no other code.
bool is_quick_to_mesh(const wall::Wall& wall) {
  constexpr double most_cells = 1500;
  const double rows =
      wall.divisions * floor_level(wall, storey_count(wall) - 1) / wall.panel.length;
  return wall.bays * std::max(wall.divisions, wall.panel.pieces) * (rows + storey_count(wall)) <
         most_cells;
}

void check_model(const YamlTree& tree) {
  const Field top = open_model(tree, {"wall", "structure", "strength"});
  if (top.name() == "strength") {
    sheet_text(strength::evaluate_strength(top).sheet);
    return;
  }
  if (top.name() == "wall") {
    const wall::Wall wall = wall::read_wall(top);
    const strength::WallStrength closed_forms = strength::wall_strength(wall);
    wall_strength_text(closed_forms);
    for (const auto& formula : closed_forms.formulas) require(std::isfinite(formula.strength));
    if (!is_quick_to_mesh(wall)) return;
  }
  const Model model = read_model(tree);
  check_structure(model.structure);
  for (const mesh::Derived& derived : model.derived) require(std::isfinite(derived.value));
  for (const LikeMembers& members : list_members(model.structure)) {
    for (const MemberProperty& property : members.properties) require(!std::isnan(property.value));
  }
}

/// Scales one number, or puts an extreme value or another of the file's numbers in its place.
void change_a_number(std::string& text, std::minstd_rand& random) {
  std::vector<std::string_view> numbers;
  for (std::size_t at = 0; (at = text.find_first_of("0123456789", at)) != std::string::npos;) {
    numbers.push_back(
        std::string_view(text).substr(at, text.find_first_not_of("0123456789.", at) - at));
    at += numbers.back().size();
  }
  if (numbers.empty()) return;
  const auto any_of = [&](const auto& values) { return values[random() % std::size(values)]; };
  constexpr double factors[] = {-1, 1e-3, 0.01, 0.1, 0.5, 0.9, 0.99999, 1.1, 2, 10, 100, 1e3};
  constexpr double extremes[] = {0, 1e-320, 1e-160, 1e-9, 1, 2, 5, 10, 50, 1e5, 3e9, 1e160, 1e308};
  const std::string_view old = any_of(numbers);
  const double candidates[] = {parse_number(old).value_or(1) * any_of(factors), any_of(extremes),
                               parse_number(any_of(numbers)).value_or(0)};
  text.replace(old.data() - text.data(), old.size(), fmt::format("{:g}", any_of(candidates)));
}

/// A line with the more deeply indented lines below it.
std::string_view any_block(std::string_view text, std::minstd_rand& random) {
  const std::vector<std::string_view> lines = split(text, '\n');
  const auto first = lines.begin() + random() % lines.size();
  const auto next = std::find_if(first + 1, lines.end(), [&](std::string_view line) {
    return line.find_first_not_of(' ') <= first->find_first_not_of(' ');
  });
  return {first->data(), next == lines.end() ? text.data() + text.size() : next->data()};
}

std::size_t store(std::string_view text, std::uint8_t* data, std::size_t most) {
  return text.copy(reinterpret_cast<char*>(data), most);
}

}  // namespace

/// Most changes of bytes spoil the YAML or a key, and so never reach the mesher.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed) {
  std::minstd_rand random(seed);
  const auto kind = random() % 8;
  if (size == 0 || kind < 2) return LLVMFuzzerMutate(data, size, most);
  std::string text = as_text(data, size);
  if (kind == 2) {
    const std::string_view block = any_block(text, random);
    text.erase(block.data() - text.data(), block.size());
  } else {
    change_a_number(text, random);
  }
  return store(text, data, most);
}

/// Gives one model a key of another.
extern "C" std::size_t LLVMFuzzerCustomCrossOver(const std::uint8_t* data, std::size_t size,
                                                 const std::uint8_t* other, std::size_t other_size,
                                                 std::uint8_t* into, std::size_t most,
                                                 unsigned seed) {
  std::minstd_rand random(seed);
  const std::string donor = as_text(other, other_size) + '\n';
  const std::string_view block = any_block(donor, random);
  std::string text = as_text(data, size);
  const std::string_view place = any_block(text, random);
  const bool same_key = place.starts_with(block.substr(0, block.find(':')));
  text.replace(place.data() - text.data(), same_key ? place.size() : 0, block);
  return store(text, into, most);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  allow_refusal([&] { check_model(YamlTree::parse(as_text(data, size), "f")); });
  return 0;
}
