#pragma once

#include <string>

#include "tools/report/subject.h"

namespace bracewall::report {

/// The slider, which starts at the peak.
std::string slider(const Subject& subject);

struct Drawing {
  std::string figure;  ///< the deformed wall, which the script fills in
  std::string script;  ///< goes after all that the slider moves
};

Drawing drawing(const Subject& subject);

}  // namespace bracewall::report
