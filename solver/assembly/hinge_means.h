#pragma once

#include <span>
#include <vector>

#include "elements/fibre_member.h"
#include "solver/structure.h"

namespace bracewall {

/// The mean strains of fibre members' sections, each over one hinge length of its member. That
/// stretch is centred on the section, or ends with the member, and all its parts count alike. A
/// deformation that gathers in one section thus gives the same mean however short the section is.
class HingeMeans {
public:
  HingeMeans() = default;
  HingeMeans(const Structure& structure, MemberKind kind, std::span<const int> members,
             std::span<const FibreMember> elements);

  void update(const std::vector<FibreMember::Strain>& own);
  [[nodiscard]] FibreMember::Motion motion(std::size_t element,
                                           const Vector<FibreMember::size>& u) const {
    return {u, means_[element]};
  }

private:
  /// Sections are numbered twice their element, plus their end.
  struct Weight {
    int section;
    int source;
    double value;
  };

  void add_member(std::span<const int> chain, std::span<const FibreMember> elements);

  std::vector<Weight> weights_;
  std::vector<FibreMember::Strain> means_;
};

}  // namespace bracewall
