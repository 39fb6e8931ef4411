#pragma once

#include <stdexcept>
#include <string>

namespace bracewall {

/// Where a value came from. Parts that are empty or 0 are left out of messages.
struct Place {
  std::string file;  ///< or the option that gave the value: "--set"
  int line = 0;      ///< counted from 1
  std::string key;   ///< "wall.panel.thickness", or a column's name
};

/// Refused input. The message reads "wall.yaml:12: wall.panel.thickness: PROBLEM".
class InputError : public std::invalid_argument {
public:
  InputError(Place place, std::string problem);
  /// The problem reads: found "FOUND"; expected ALLOWED.
  InputError(Place place, const std::string& found, const std::string& allowed);

  [[nodiscard]] const Place& place() const { return place_; }
  [[nodiscard]] const std::string& problem() const { return problem_; }

private:
  Place place_;
  std::string problem_;
};

}  // namespace bracewall
