#include "models/input/yaml/output_name.h"

#include <algorithm>

namespace bracewall {

std::string output_name(const Field& field) {
  std::string name = field.name();
  const auto unfit = [](unsigned char letter) { return letter == '/' || letter < ' '; };
  if (name.empty() || name == "." || std::ranges::any_of(name, unfit)) {
    field.refuse(
        "this name cannot be stored: it may not be empty or \".\", nor hold a \"/\" or a "
        "control character");
  }
  return name;
}

}  // namespace bracewall
