#pragma once

#include <vector>

#include "models/mesh/builder.h"
#include "models/mesh/fibre_laws.h"
#include "models/mesh/layout.h"

namespace bracewall::mesh {

/// The footing, columns and beams round the panels. Members lie on their axes and are rigid where
/// they overlap. Points on their faces are made on request, and follow the axis rigidly.
class Surround {
public:
  Surround(const wall::Wall& wall, const Layout& layout, Builder& builder);

  /// On the face that a storey's panel stands on, and on the face over that panel.
  int below(int storey, double x);
  int above(int storey, double x);
  /// The same, at a vertical grid line of a strip.
  int below(int storey, const Strip& strip, std::size_t line);
  int above(int storey, const Strip& strip, std::size_t line);
  /// At a horizontal grid line of a storey.
  int on_column(int column, int storey, std::size_t line, double x);
  /// The same, where a panel bears on it.
  int on_column_face(int column, int storey, std::size_t line, double x);
  /// A point that moves with the nearest node of the beam over a storey.
  int on_floor(int storey, double x, double y);

  /// The nodes on the axis of the beam over a storey, from the left; one if the beam is rigid.
  [[nodiscard]] const std::vector<int>& floor(int storey) const { return floors_[storey]; }

private:
  int on_floor(int storey, const Strip& strip, std::size_t line, double y);
  [[nodiscard]] int nearest(const std::vector<int>& nodes, double Node::*axis, double place) const;
  void add_rigid_floor(int storey);
  void add_floor(int storey, const wall::Section& section);
  void add_beam(int storey, const wall::Section& section, const std::vector<int>& nodes);
  void add_column(int column, int storey, const wall::Section& section, double axial_force);
  void add_member(const std::string& name, const wall::Section& section, wall::Role role,
                  const std::vector<int>& nodes, double axial_force, const MemberSetting& setting);
  [[nodiscard]] std::vector<double> stations_of(const std::vector<int>& nodes,
                                                wall::Role role) const;
  [[nodiscard]] double column_force(int storey, const wall::Section& section) const;

  const wall::Wall& wall_;
  const Layout& layout_;
  Builder& builder_;
  std::vector<std::vector<int>> floors_;
  struct ColumnNodes {
    std::vector<int> axis;     ///< by grid line
    std::vector<int> bearing;  ///< those that take the panel's force at these lines
  };
  std::vector<std::vector<ColumnNodes>> columns_;  ///< by column and storey
};

}  // namespace bracewall::mesh
