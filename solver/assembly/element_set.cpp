#include "solver/assembly/element_set.h"

#include <map>
#include <typeindex>

#include "elements/brace.h"
#include "elements/elastic_beam.h"
#include "elements/fibre_member.h"
#include "elements/frame_member.h"
#include "elements/rotating_brace_cell.h"
#include "elements/spring_pair.h"
#include "solver/assembly/element_set_of.h"
#include "solver/geometry.h"

namespace bracewall {
namespace {

std::array<int, 4> translations(const Ends& ends) {
  return {3 * ends.a, 3 * ends.a + 1, 3 * ends.b, 3 * ends.b + 1};
}

std::array<int, 6> all_freedoms(const Ends& ends) {
  return {3 * ends.a, 3 * ends.a + 1, 3 * ends.a + 2, 3 * ends.b, 3 * ends.b + 1, 3 * ends.b + 2};
}

/// Turns each member into an element, and sorts it into the set of its kind and type.
class Sorter {
public:
  explicit Sorter(const Structure& structure)
      : structure_(structure), sorted_{{}, 3 * static_cast<int>(structure.nodes.size())} {}

  template <class Member>
  void add_all(const std::vector<Member>& members) {
    for (std::size_t at = 0; at < members.size(); ++at) add(static_cast<int>(at), members[at]);
  }

  ElementSets finish() {
    for (const auto& set : sorted_.sets) set->link_members(structure_);
    return std::move(sorted_);
  }

private:
  void add(int member, const Truss& truss) {
    const Span span = span_of(structure_, truss.ends);
    const double length = span.length();
    require(length > 0 && truss.area > 0, "a truss needs a length and an area above 0");
    std::visit(
        [&, x = span.dx / length, y = span.dy / length](const auto& law) {
          put(MemberKind::truss, member, translations(truss.ends),
              Brace(law, x, y, length, truss.area));
        },
        structure_.laws.at(truss.law));
  }

  void add(int member, const Spring& spring) {
    const int a = freedom_index(spring.ends.a, Direction::rotation);
    const int b = freedom_index(spring.ends.b, Direction::rotation);
    std::visit(
        [&](const auto& law) {
          if (spring.rotational) {
            // The rotations stand in for x. Along (1, 0), the freedoms in y carry nothing.
            put(MemberKind::spring, member, {a, a, b, b}, Brace(law, 1, 0, 1, 1));
          } else {
            put(MemberKind::spring, member, translations(spring.ends),
                Brace(law, spring.x, spring.y, 1, 1));
          }
        },
        structure_.laws.at(spring.law));
  }

  void add(int member, const Beam& beam) {
    put(MemberKind::beam, member, all_freedoms(beam.ends),
        ElasticBeam(chord(beam.ends), beam.axial_rigidity, beam.bending_rigidity,
                    beam.shear_rigidity, beam.p_delta));
  }

  void add(int member, const Frame& frame) {
    std::array<int, FibreMember::size> freedoms{};
    std::ranges::copy(all_freedoms(frame.ends), freedoms.begin());
    freedoms[6] = sorted_.freedom_count++;
    freedoms[7] = sorted_.freedom_count++;
    if (const auto* fibres = std::get_if<std::shared_ptr<const FibreLaws>>(&frame.laws)) {
      put(MemberKind::frame, member, freedoms,
          FibreMember(chord(frame.ends), **fibres, frame.p_delta));
      return;
    }
    const auto& laws = std::get<FrameLaws>(frame.laws);
    std::visit(
        [&](const auto& bending) {
          put(MemberKind::frame, member, freedoms,
              FrameMember(chord(frame.ends), laws.axial, bending, laws.shear,
                          laws.shortening_per_slip, frame.p_delta));
        },
        laws.bending);
  }

  void add(int member, const Joint& joint) {
    std::visit(
        [&](const auto& law) {
          put(MemberKind::joint, member, translations(joint.ends),
              SpringPair(joint.normal, law, joint.normal_x, joint.normal_y));
        },
        joint.tangent);
  }

  void add(int member, const Cell& cell) {
    const auto [a, b, c, d] = cell.corners;
    const auto [width, height] = span_of(structure_, {cell.part, a, c});
    require(span_of(structure_, {cell.part, a, b}) == Span{width, 0} &&
                span_of(structure_, {cell.part, a, d}) == Span{0, height},
            "a cell must be a rectangle with its sides along x and y");
    put(MemberKind::cell, member,
        {3 * a, 3 * a + 1, 3 * b, 3 * b + 1, 3 * c, 3 * c + 1, 3 * d, 3 * d + 1},
        RotatingBraceCell(width, height, cell.thickness, *cell.laws));
  }

  template <class Element>
  void put(MemberKind kind, int member, const std::array<int, Element::size>& freedoms,
           const Element& element) {
    ElementSet*& set = by_type_[{kind, typeid(Element)}];
    if (set == nullptr) {
      set = sorted_.sets.emplace_back(std::make_unique<ElementSetOf<Element>>(kind)).get();
    }
    static_cast<ElementSetOf<Element>*>(set)->add(member, freedoms, element);
  }

  [[nodiscard]] Chord chord(const Ends& ends) const {
    const auto [dx, dy] = span_of(structure_, ends);
    return {dx, dy};
  }

  const Structure& structure_;
  ElementSets sorted_;
  std::map<std::pair<MemberKind, std::type_index>, ElementSet*> by_type_;
};

}  // namespace

ElementSets make_element_sets(const Structure& structure) {
  Sorter sorter(structure);
  sorter.add_all(structure.trusses);
  sorter.add_all(structure.springs);
  sorter.add_all(structure.beams);
  sorter.add_all(structure.frames);
  sorter.add_all(structure.joints);
  sorter.add_all(structure.cells);
  return sorter.finish();
}

}  // namespace bracewall
