#pragma once

#include <string>

#include "materials/errors.h"

namespace bracewall {

/// Where a value came from. Parts that are empty or 0 are left out of messages.
struct Place {
  std::string file;  ///< or the option that gave the value: "--set"
  int line = 0;      ///< counted from 1
  std::string key;   ///< "wall.panel.thickness", or a column's name
};

/// A refusal with its place. The message reads "wall.yaml:12: wall.panel.thickness: PROBLEM".
class InputError : public Refusal {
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

/// A key that the file cannot have, whatever its value.
class UnknownKey : public InputError {
public:
  using InputError::InputError;
};

/// An override removes a key that the model does not have.
class NothingToRemove : public InputError {
public:
  using InputError::InputError;
};

}  // namespace bracewall
