// Whatever numbers a reader allows, the model is either accepted or refused. It never breaks a rule
// of a law or an element, which would be reported as a bug.

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <random>

#include "models/model/model.h"
#include "models/strength/wall_strength.h"
#include "solver/analysis.h"
#include "tests/support/files.h"

namespace bracewall::testing {
namespace {

/// One end of what the key allows. An open or missing end is approached to 1e-9 or 1e12.
double extreme(const NumericKey& key, bool is_high) {
  const double end = std::clamp(is_high ? key.range.high : key.range.low, -1e12, 1e12);
  return key.range.contains(end) ? end : end + 1e-9 * std::max(std::abs(end), 1.0);
}

/// Moves a few numbers to their extremes, one at a time, and keeps each move that is accepted.
/// Returns how many were.
int walk_to_extremes(const std::filesystem::path& file, std::mt19937& random) {
  constexpr int moves = 12;
  YamlTree tree = YamlTree::load(file);
  std::vector<NumericKey> keys;
  if (file.parent_path().filename() == "walls") tree = tree.with({{"wall.mesh.divisions", "4"}});
  read_model(tree, &keys);
  std::string changes;
  int accepted = 0;
  for (int move = 0; move < moves; ++move) {
    const NumericKey key = keys[random() % keys.size()];
    const Override change{
        key.path, fmt::format("{} {}", extreme(key, random() % 2 == 0), base_unit(key.dimension))};
    const std::string option = fmt::format(" --set '{}={}'", change.path, change.value);
    try {
      const YamlTree changed = tree.with({change});
      std::vector<NumericKey> changed_keys;
      const Model model = read_model(changed, &changed_keys);
      constexpr std::size_t quick = 3000;  // nodes
      if (model.structure.nodes.size() > quick) continue;
      check_structure(model.structure);
      if (model.wall) strength::wall_strength(*model.wall);
      tree = changed;
      keys = changed_keys;
      changes += option;
      ++accepted;
    } catch (const Refusal&) {
      continue;
    } catch (const std::exception& error) {
      ADD_FAILURE() << error.what() << ": " << file.string() << changes << option;
    }
  }
  return accepted;
}

TEST(ExtremeInput, IsAcceptedOrRefused) {
  const char* wanted = std::getenv("EXTREME_WALKS");  // for a longer search
  const int walks = wanted != nullptr ? std::stoi(wanted) : 3;
  std::vector<std::filesystem::path> files;
  for (const char* folder : {"examples/walls", "examples/structures"}) {
    for (const auto& entry : std::filesystem::directory_iterator(source_file(folder))) {
      if (entry.path().extension() == ".yaml") files.push_back(entry.path());
    }
  }
  std::ranges::sort(files);
  std::mt19937 random(1);
  for (const std::filesystem::path& file : files) {
    int accepted = 0;
    for (int walk = 0; walk < walks; ++walk) accepted += walk_to_extremes(file, random);
    EXPECT_GT(accepted, walks) << file;
  }
}

}  // namespace
}  // namespace bracewall::testing
