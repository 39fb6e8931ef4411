#pragma once

#include <stdexcept>
#include <string>

// Whose fault an exception is. Only a Refusal is the user's. The standard library's own
// std::invalid_argument, std::out_of_range and the like are faults of the program, so nothing
// catches those types to mean bad input.

namespace bracewall {

/// Input that the user can mend. InputError adds where it stands. It is a std::invalid_argument
/// because the public C++ interface promises that type.
class Refusal : public std::invalid_argument {
public:
  using std::invalid_argument::invalid_argument;
};

/// A caller has broken a rule of the code that it calls, which is a bug. Code that passes on what
/// the user typed must refuse it first, or turn this into a Refusal at that one call.
class BrokenRule : public std::logic_error {
public:
  using std::logic_error::logic_error;
};

/// Throws BrokenRule with the rule unless it holds.
void require(bool holds, const char* rule);

struct Failure {
  enum class Cause {
    input,    ///< a Refusal
    system,   ///< a file, the memory, an interruption: a std::runtime_error or std::bad_alloc
    program,  ///< anything else
  };
  Cause cause;
  std::string message;  ///< for the user; that of a bug says so, and asks for a report
};

/// Describes the exception that is being handled, so it must be called within a `catch`.
Failure current_failure();

}  // namespace bracewall
