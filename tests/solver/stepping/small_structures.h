#pragma once

#include "solver/structure.h"

namespace bracewall::testing {

/// Springs in series along x: node 0 is held, and spring i joins the nodes i and i + 1. The last
/// node is pulled by 1 N, so the load factor is the force in each spring.
inline Structure chain(std::vector<Law> laws, Control control, Rows rows = Rows::listed) {
  const int last = static_cast<int>(laws.size());
  Structure s;
  s.parts = {"springs"};
  s.laws = std::move(laws);
  s.supports = {{0, Direction::x}};
  for (int node = 0; node <= last; ++node) {
    s.nodes.push_back({0, 0});
    s.supports.push_back({node, Direction::y});
    if (node < last) s.springs.push_back({{0, node, node + 1}, node, 1, 0});
  }
  const Terms end{{{last, Direction::x}, 1}};
  s.stages = {{"the pull", end, control, {{100, 1}}, end}};
  s.settings.rows = rows;
  return s;
}

/// A cantilever with P-delta under 1 kN on its top. As one member it buckles at 3·EI/L² = 3750 kN.
inline Structure column() {
  Structure s;
  s.nodes = {{0, 0}, {0, 4000}};
  s.parts = {"column"};
  s.beams = {{{0, 0, 1}, 4e9, 2e13, 0, true}};
  s.supports = {{0, Direction::x}, {0, Direction::y}, {0, Direction::rotation}};
  const Terms sag{{{1, Direction::y}, -1}};
  s.stages = {{"the weight", {{{1, Direction::y}, -1000}}, Control::load, {{5000, 1}}, sag}};
  return s;
}

}  // namespace bracewall::testing
