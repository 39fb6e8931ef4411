#pragma once

#include <string>

#include "solver/results/result.h"

namespace bracewall {

enum class Glyphs { ascii, braille };

/// Load against drift in characters, with its axes. Empty if either never changes.
std::string terminal_plot(const Trace& trace, Glyphs glyphs);

/// For a terminal: the peak, why the run ended, the curve and the events.
std::string run_summary(const Result& result, Glyphs glyphs);

}  // namespace bracewall
