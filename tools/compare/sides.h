#pragma once

#include "tools/compare/loading_path.h"

// To which sides a path goes. A side or a direction is +1 or -1.
namespace bracewall {

/// Whether the path is loaded towards that side, and does not only stray there: it goes a tenth as
/// far as to the other side, or it is pushed there with a quarter of its largest load.
bool goes_towards(const LoadingPath& path, int direction);

/// The side of the first push. A nudge to the other side before it does not count.
int first_direction(const LoadingPath& path);

}  // namespace bracewall
