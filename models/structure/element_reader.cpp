#include "models/structure/element_reader.h"

#include "models/input/text/text.h"
#include "models/structure/cell_reader.h"
#include "models/structure/fibre_reader.h"
#include "models/structure/law_reader.h"

namespace bracewall {
namespace {

class ElementReader {
public:
  ElementReader(const Field& laws, const Names& nodes, Structure& structure)
      : laws_(laws, structure.laws), nodes_(nodes), structure_(structure) {}

  ElementGroup read(const Field& element) {
    structure_.parts.push_back(element.name());
    const std::string type =
        element["type"].word({"truss", "spring", "beam", "frame", "fibres", "joint", "cell"});
    if (type == "cell") {
      const int first = static_cast<int>(structure_.cells.size());
      read_cells(element, nodes_, structure_);
      return {MemberKind::cell, first, static_cast<int>(structure_.cells.size()) - first};
    }
    if (type == "fibres") return add_fibres(element);
    if (type == "truss") return add(element, MemberKind::truss, structure_.trusses, truss(element));
    if (type == "beam") return add(element, MemberKind::beam, structure_.beams, beam(element));
    if (type == "frame") return add(element, MemberKind::frame, structure_.frames, frame(element));
    if (type == "joint") return add(element, MemberKind::joint, structure_.joints, joint(element));
    return add(element, MemberKind::spring, structure_.springs, spring(element));
  }

  void finish() const { laws_.check_unused(); }

private:
  Truss truss(const Field& element) {
    element.keys({"type", "nodes", "area", "law"});
    return {{},
            element["area"].quantity(Dimension::area, Range::positive()),
            laws_.use(element["law"], LawUse::stress_strain)};
  }

  Spring spring(const Field& element) {
    element.keys({"type", "nodes", "direction", "law"});
    const Field direction = element["direction"];
    if (!direction.is_scalar()) direction.refuse_value("x, y, rotation, or an angle from x");
    if (plain_spelling(direction.text()) == "rotation") {
      return {{}, laws_.use(element["law"], LawUse::moment_rotation), 1, 0, true};
    }
    const auto [x, y] = read_axis(direction);
    return {{}, laws_.use(element["law"], LawUse::force_displacement), x, y};
  }

  static Beam beam(const Field& element) {
    element.keys({"type", "nodes", "modulus", "area", "second_moment", "shear_modulus",
                  "shear_area", "p_delta"});
    const auto positive = [&](const char* key, Dimension dimension) {
      return element[key].quantity(dimension, Range::positive());
    };
    const double modulus = positive("modulus", Dimension::stress);
    const bool shears = element["shear_modulus"].given() || element["shear_area"].given();
    const Beam beam{{},
                    modulus * positive("area", Dimension::area),
                    modulus * positive("second_moment", Dimension::second_moment),
                    shears ? positive("shear_modulus", Dimension::stress) *
                                 positive("shear_area", Dimension::area)
                           : 0,
                    element["p_delta"].boolean(false)};
    if (beam.axial_rigidity == 0 || beam.bending_rigidity == 0) {
      element.refuse("the modulus and the section are so small that their product rounds to 0");
    }
    return beam;
  }

  static Frame frame(const Field& element) {
    element.keys({"type", "nodes", "axial_law", "bending_law", "shear_law", "shortening_per_slip",
                  "p_delta"});
    return {{}, read_frame_laws(element), element["p_delta"].boolean(false)};
  }

  ElementGroup add_fibres(const Field& element) {
    element.keys({"type", "nodes", "section", "anchored"});
    const Field pairs = element["nodes"];
    std::vector<Ends> segments;
    for (const Field& pair : lists_members(pairs) ? pairs.items() : std::vector{pairs}) {
      segments.push_back(ends(pair, MemberKind::frame));
    }
    const int first = static_cast<int>(structure_.frames.size());
    read_fibres(element, segments, nodes_, structure_);
    return {MemberKind::frame, first, static_cast<int>(segments.size())};
  }

  static Joint joint(const Field& element) {
    element.keys({"type", "nodes", "normal", "normal_law", "tangent_law"});
    const auto [x, y] = read_axis(element["normal"]);
    return {
        {}, x, y, read_normal_law(element["normal_law"]), read_tangent_law(element["tangent_law"])};
  }

  /// One member like `member` for each pair of nodes.
  template <class Member>
  ElementGroup add(const Field& element, MemberKind kind, std::vector<Member>& members,
                   Member member) {
    const Field pairs = element["nodes"];
    const bool several = lists_members(pairs);
    const ElementGroup group{kind, static_cast<int>(members.size()),
                             several ? static_cast<int>(pairs.item_count()) : 1};
    for (int i = 0; i < group.count; ++i) {
      member.ends = ends(several ? pairs.item(i) : pairs, kind);
      members.push_back(member);
    }
    return group;
  }

  [[nodiscard]] Ends ends(const Field& pair, MemberKind kind) const {
    if (!pair.is_list() || pair.item_count() != 2) {
      pair.refuse("expected two nodes, [a, b], or a list of such pairs, [[a, b], [c, d]]");
    }
    const int a = nodes_.find(pair.item(0));
    const int b = nodes_.find(pair.item(1));
    if (a == b) pair.refuse("both ends are the same node");
    const bool needs_length = kind != MemberKind::spring && kind != MemberKind::joint;
    const std::vector<Node>& nodes = structure_.nodes;
    if (needs_length && nodes[a].x == nodes[b].x && nodes[a].y == nodes[b].y) {
      pair.refuse("these nodes are at the same place, which only a spring or a joint allows");
    }
    return {static_cast<int>(structure_.parts.size()) - 1, a, b};
  }

  LawReader laws_;
  const Names& nodes_;
  Structure& structure_;
};

}  // namespace

ElementGroups read_elements(const Field& file, const Names& nodes, Structure& structure) {
  ElementReader reader(file["laws"], nodes, structure);
  ElementGroups found;
  for (const Field& element : file["elements"].named_items()) {
    found.names.add(element.name());
    found.groups.push_back(reader.read(element));
  }
  if (found.groups.empty()) {
    file["elements"].refuse_value("at least one element, as NAME: {type: ..., nodes: [a, b], ...}");
  }
  reader.finish();
  return found;
}

}  // namespace bracewall
