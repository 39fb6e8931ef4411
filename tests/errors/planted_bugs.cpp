// The linker puts these two functions in front of the mesher and the solver; see CMakeLists.txt.
// With PLANTED_BUG="PLACE KIND CALL", that call of the `mesher` or the `solver`, counted from 1,
// makes a real mistake. The kind `rule` builds a law that cannot be, and `library` makes the
// standard library throw std::invalid_argument. Without CALL, every call does.

#include <atomic>
#include <cstdlib>
#include <sstream>
#include <string>

#include "models/mesh/mesh.h"
#include "solver/analysis.h"

namespace bracewall::testing {
namespace {

void maybe_fail(const std::string& here, int call) {
  const char* plan = std::getenv("PLANTED_BUG");
  std::string place;
  std::string kind;
  int failing_call = 0;
  std::istringstream(plan != nullptr ? plan : "") >> place >> kind >> failing_call;
  if (place != here || (failing_call != 0 && call != failing_call)) return;
  if (kind == "rule") static_cast<void>(Elastic({-1}));
  static_cast<void>(std::stoi("no number"));
}

}  // namespace

Trace real_analyse(const Structure&, Observer*) __asm__("__real_" ANALYSE);
Trace faulty_analyse(const Structure&, Observer*) __asm__("__wrap_" ANALYSE);
mesh::Mesh real_make_mesh(const wall::Wall&) __asm__("__real_" MAKE_MESH);
mesh::Mesh faulty_make_mesh(const wall::Wall&) __asm__("__wrap_" MAKE_MESH);

Trace faulty_analyse(const Structure& structure, Observer* observer) {
  static std::atomic<int> calls = 0;
  maybe_fail("solver", ++calls);
  return real_analyse(structure, observer);
}

mesh::Mesh faulty_make_mesh(const wall::Wall& wall) {
  static std::atomic<int> calls = 0;
  maybe_fail("mesher", ++calls);
  return real_make_mesh(wall);
}

}  // namespace bracewall::testing
