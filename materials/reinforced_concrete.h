#pragma once

#include "materials/bar.h"
#include "materials/bilinear.h"
#include "materials/crack_closure.h"
#include "materials/cracked_concrete.h"

namespace bracewall {

/// Bars spread evenly through concrete, and bonded to it.
struct SmearedBars {
  double ratio = 0;  ///< steel area over concrete area
  Bar law{ReinforcingBar({1, 1, 0, 1})};
};

/// The laws that act side by side in a panel, and whose stresses add.
struct ReinforcedConcrete {
  CrackedConcrete concrete;
  SmearedBars horizontal;
  SmearedBars vertical;
  Bilinear dowels;       ///< the shear stress in the vertical bars against the panel's shear strain
  CrackClosure closure;  ///< along x and along y
  /// Whether concrete crushes over the cell's length along its strut, and not over a fixed band.
  bool band_follows_strut = false;
};

}  // namespace bracewall
