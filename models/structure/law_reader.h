#pragma once

#include <map>
#include <utility>
#include <vector>

#include "models/input/yaml/field.h"
#include "models/structure/names.h"
#include "solver/structure.h"

namespace bracewall {

/// MPa. It catches a strength written in Pa or psi with no unit.
inline constexpr double strongest_concrete = 1000;

/// What a law relates, which decides the units of its keys.
enum class LawUse { stress_strain, force_displacement, moment_rotation };

/// The `laws:` of a file. A law is read when an element first uses it, because only then are its
/// units known.
class LawReader {
public:
  LawReader(const Field& laws, std::vector<Law>& read);

  /// The index in `read` of the law that the field names.
  int use(const Field& name, LawUse purpose);
  /// Checks the laws that no element has used.
  void check_unused() const;

private:
  std::vector<Field> fields_;
  Names names_{"laws"};
  std::map<std::pair<int, LawUse>, int> indices_;
  std::vector<Law>& read_;
};

/// A law of the numbers that the user typed, so that a rule which they break is refused at the
/// field.
template <class SomeLaw>
SomeLaw checked(const Field& field, const typename SomeLaw::Parameters& parameters) {
  try {
    return SomeLaw(parameters);
  } catch (const BrokenRule& error) {
    field.refuse(error.what());
  }
}

double read_hardening(const Field& field);

/// The `axial_law:`, `bending_law:` and `shear_law:` of a frame member.
FrameLaws read_frame_laws(const Field& frame);

/// The `normal_law:` and `tangent_law:` of a joint.
Contact read_normal_law(const Field& field);
TangentLaw read_tangent_law(const Field& field);

}  // namespace bracewall
