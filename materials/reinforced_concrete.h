#pragma once

#include "materials/bilinear.h"
#include "materials/crack_closure.h"
#include "materials/cracked_concrete.h"
#include "materials/reinforcing_bar.h"

namespace bracewall {

/// Bars spread evenly through concrete, and bonded to it.
struct SmearedBars {
  double ratio;  ///< steel area over concrete area; may be 0
  ReinforcingBar law;
};

/// The laws that act side by side in a panel, and whose stresses add.
struct ReinforcedConcrete {
  CrackedConcrete concrete;
  SmearedBars horizontal;
  SmearedBars vertical;
  Bilinear dowels;       ///< the shear stress in the vertical bars against the panel's shear strain
  CrackClosure closure;  ///< along x and along y
};

}  // namespace bracewall
