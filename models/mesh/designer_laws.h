#pragma once

#include "models/wall/wall.h"
#include "solver/structure.h"

// One storey of a wall as design programs see it: a panel between two chords, with one spring for
// all of its shear. The models are those that Kato et al. (2018) list.

namespace bracewall::mesh {

struct DesignStorey {
  double height;   ///< h, between floors
  double spacing;  ///< lw, between the chords
  double thickness;
  double clear_length;  ///< l'
  double chord_width;
  double chord_depth;
  wall::Concrete panel_concrete;
  wall::Concrete chord_concrete;
  wall::Bars chord_bars;
  wall::Bars panel_bars;  ///< all the vertical ones
  wall::SpacedBars horizontal_bars;
  double axial_force;
  double shear_span;             ///< M/Q at the storey's base
  double opening_stiffness = 1;  ///< the factors of MLIT Notification 594
  double opening_strength = 1;

  [[nodiscard]] double chord_area() const { return chord_width * chord_depth; }
  [[nodiscard]] double panel_area() const { return thickness * clear_length; }
  [[nodiscard]] double axial_stress() const {
    return axial_force / (2 * chord_area() + panel_area());
  }
  /// M/Q at the end where the moment is larger
  [[nodiscard]] double larger_shear_span() const;
  /// E·Ip
  [[nodiscard]] double panel_rigidity() const;
  /// E·I of the whole section
  [[nodiscard]] double bending_rigidity() const;
  /// Mu = (ac·σy + aw·σwy/2 + N/2)·lw
  [[nodiscard]] double yield_moment() const;
};

/// The chords are the columns, or else the edge zones. Throws Refusal, naming the part, for a wall
/// that these models cannot represent.
DesignStorey design_storey(const wall::Wall& wall, int storey);

/// Storey shear against shear displacement.
Trilinear shear_skeleton(const DesignStorey& storey);

/// End moment against chord rotation of the whole section.
Trilinear wall_bending(const DesignStorey& storey);
/// Moment against rotation at the base of the panel alone.
Trilinear panel_hinge(const DesignStorey& storey);

/// Force against strain. The initial stiffness is that of the gross concrete.
MemberAxial vertical_line(double area, const wall::Concrete& concrete, const wall::Bars& bars,
                          bool cracks);

}  // namespace bracewall::mesh
