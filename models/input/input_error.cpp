#include "models/input/input_error.h"

#include "models/input/text/text.h"

namespace bracewall {
namespace {

std::string message(const Place& place, const std::string& problem) {
  std::string start = place.file;
  if (place.line > 0) start += (start.empty() ? "line " : ":") + std::to_string(place.line);
  if (!start.empty()) start += ": ";
  if (!place.key.empty()) start += printable(place.key, 200) + ": ";
  return start + problem;
}

}  // namespace

InputError::InputError(Place place, std::string problem)
    : Refusal(message(place, problem)), place_(std::move(place)), problem_(std::move(problem)) {}

InputError::InputError(Place place, const std::string& found, const std::string& allowed)
    : InputError(std::move(place), "found " + in_quotes(found) + "; expected " + allowed) {}

}  // namespace bracewall
