#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "models/input/yaml/field.h"
#include "solver/structure.h"

namespace bracewall {

/// The names that a file gives to its nodes, laws or elements, numbered as they are added.
class Names {
public:
  /// `section` is the key under which they are defined: "nodes".
  explicit Names(std::string section) : section_(std::move(section)) {}

  void add(const std::string& name);
  /// The number of the name that the field holds.
  [[nodiscard]] int find(const Field& field) const;
  /// The field holds one name, or a list of different ones that is not empty.
  [[nodiscard]] std::vector<int> find_all(const Field& field) const;

private:
  std::string section_;
  std::unordered_map<std::string, int> numbers_;
};

/// x, y or rotation.
Direction read_direction(const Field& field);

struct UnitVector {
  double x;
  double y;
};

/// x, y, -x, -y, or an angle anticlockwise from x.
UnitVector read_axis(const Field& field);

/// Whether an element's `nodes:` lists several members, [[a, b], [c, d]], rather than one.
bool lists_members(const Field& nodes);

}  // namespace bracewall
