#include "materials/law.h"

#include <stdexcept>

namespace bracewall {

void require(bool holds, const char* rule) {
  if (!holds) throw std::invalid_argument(rule);
}

}  // namespace bracewall
