#include "tools/export/opensees_levers.h"

#include <map>
#include <tuple>
#include <utility>

#include "solver/assembly/freedoms.h"

namespace bracewall {

Structure with_levers(Structure structure) {
  constexpr double length = 1000;  // mm: any will do
  std::map<std::tuple<int, int, Direction>, int> levers;
  for (const Interpolation& point : std::exchange(structure.interpolations, {})) {
    for (const Direction direction : translation_directions) {
      const bool upright = direction == Direction::x;
      const auto add_tied_to = [&](int node, double share) {
        const Node start = structure.nodes[point.a];
        const int added = static_cast<int>(structure.nodes.size());
        structure.nodes.push_back(
            {start.x + (upright ? 0 : share * length), start.y + (upright ? share * length : 0)});
        structure.ties.push_back({node, added, direction});
        return added;
      };
      const auto [entry, is_new] = levers.try_emplace({point.a, point.b, direction});
      int& lever = entry->second;
      if (is_new) {
        lever = add_tied_to(point.a, 0);
        structure.supports.push_back({lever, upright ? Direction::y : Direction::x});
        structure.attachments.push_back({lever, add_tied_to(point.b, 1)});
      }
      structure.attachments.push_back({lever, add_tied_to(point.follower, point.share)});
    }
  }
  return structure;
}

}  // namespace bracewall
