#pragma once

#include <string>

#include "models/strength/methods/plastic_flexure.h"
#include "models/wall/wall.h"

namespace bracewall::strength {

/// A horizontal section through a wall, at the base or the top of a storey's panel.
struct Cut {
  int storey = 0;
  bool at_top = false;
  bool through_joint = false;  ///< false: through the panel beside the joint
  bool bends_back = false;     ///< the moment opposes that of a cantilever under the first push
};

/// Through the panel, bent the way that the wall's loads bend it there.
Cut panel_cut(const wall::Wall& wall, int storey, bool at_top);

double cut_height(const wall::Wall& wall, const Cut& cut);

/// "the base joint", "the top of the panel of storey 2".
std::string cut_name(const wall::Wall& wall, const Cut& cut);

bool compresses_right_end(const wall::Wall& wall, const Cut& cut);

/// The concrete and the steel that cross the cut, under the wall's loads.
PlasticFlexure section_at(const wall::Wall& wall, const Cut& cut);

/// The section's bars as layers, with those of each rectangle gathered into `count` of them.
std::vector<BarLayer> bar_layers(const PlasticFlexure& section, int count);

}  // namespace bracewall::strength
