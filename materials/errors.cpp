#include "materials/errors.h"

#include <fmt/format.h>

#include <new>

namespace bracewall {
namespace {

Failure bug(const char* what) {
  return {Failure::Cause::program,
          fmt::format("internal error: {}. This is a fault in bracewall and not in your input; "
                      "please report it, with the input that caused it.",
                      what)};
}

}  // namespace

void require(bool holds, const char* rule) {
  if (!holds) throw BrokenRule(rule);
}

Failure current_failure() {
  try {
    throw;
  } catch (const Refusal& refusal) {
    return {Failure::Cause::input, refusal.what()};
  } catch (const fmt::format_error& error) {  // a std::runtime_error, but no fault of the system
    return bug(error.what());
  } catch (const std::runtime_error& error) {
    return {Failure::Cause::system, error.what()};
  } catch (const std::bad_alloc&) {
    return {Failure::Cause::system, "there is not enough memory"};
  } catch (const std::exception& error) {
    return bug(error.what());
  } catch (...) {
    return bug("an exception of an unknown type");
  }
}

}  // namespace bracewall
