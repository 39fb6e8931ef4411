#include "models/mesh/designer_models.h"

#include <fmt/core.h>

#include <cmath>
#include <utility>

#include "models/mesh/designer_laws.h"
#include "models/mesh/frame_laws.h"
#include "models/mesh/layout.h"
#include "models/mesh/stages.h"

namespace bracewall::mesh {
namespace {

/// The bars of one set with more of another, as an area of the first that has the same yield force.
wall::Bars combined(wall::Bars bars, double times, const wall::Bars& others, double share) {
  bars.area =
      times * bars.area + share * others.area * others.steel.yield_stress / bars.steel.yield_stress;
  return bars;
}

/// A law of force against strain as one of stress.
MemberAxial per_area(const MemberAxial& law, double area) {
  const MemberAxial::Parameters& p = law.parameters();
  return MemberAxial({p.concrete_stiffness / area, p.concrete_strength / area,
                      p.cracking_force / area, p.bar_stiffness / area, p.bar_strength / area,
                      p.bar_hardening, p.cracks});
}

class Stack {
public:
  explicit Stack(const wall::Wall& wall)
      : wall_(wall), axis_(wall.panel.length / 2), upper_(builder_.held_node(axis_, 0)) {}

  void add_storey(int storey) {
    storey_ = storey;
    design_ = design_storey(wall_, storey);
    lower_ = std::exchange(upper_, builder_.add_node(axis_, floor_level(wall_, storey)));
    floors_.push_back(rigid_floor(upper_));

    const Trilinear shear = shear_skeleton(design_);
    note("shear_stiffness", shear.initial_stiffness(), "N/mm");
    note("shear_cracking", shear.parameters().cracking_force, "N");
    note("shear_strength", shear.parameters().yield_force, "N");
    if (wall_.method == wall::Method::line_member) add_line_member(shear);
    if (wall_.method == wall::Method::x_brace) add_x_brace(shear);
    if (wall_.method == wall::Method::wall_element) add_wall_element(shear);
    warn_of_missed_yield(shear.parameters().yield_force);
  }

  Mesh finish() {
    flexure_.push_back({{upper_, Direction::rotation},
                        builder_.node(upper_).y - wall_.loading.displacement_height});
    builder_.structure().monitors = {{"sliding", "mm", Terms{}},
                                     {"rocking", "mm", Terms{}},
                                     {"shear", "mm", shear_},
                                     {"flexure", "mm", flexure_}};
    add_stages(wall_, floors_, {}, builder_);
    return builder_.finish();
  }

private:
  int part(const char* name) { return builder_.part(in_storey(wall_, storey_, name)); }

  void note(const char* name, double value, const char* unit) {
    builder_.note(in_storey(wall_, storey_, "wall"), name, value, unit);
  }

  /// The moment that the model still adds to Mu once its tension chord has yielded.
  [[nodiscard]] double moment_beyond_yield(double shear_strength) const {
    // The tension diagonal goes on to its own strength, and holds the chord down.
    if (wall_.method == wall::Method::x_brace) return shear_strength * design_.height / 2;
    // The central line has half the chord's strain, and keeps half the tension of its concrete.
    const double tension = tensile_strength(design_.panel_concrete) * design_.panel_area() / 2;
    return tension * design_.spacing / 2;
  }

  // Neither an x-brace nor a wall element yields at its top.
  void warn_of_missed_yield(double shear_strength) {
    if (wall_.method == wall::Method::line_member) return;
    const bool top_governs = design_.shear_span <= design_.height / 2;
    if (storey_ > 0 && !(top_governs && storey_ + 1 == storey_count(wall_))) return;

    const double moment = design_.yield_moment();
    const double span = design_.larger_shear_span();
    const double at_an_end = moment / span;
    const double found =
        top_governs
            ? shear_strength
            : std::min(shear_strength, (moment + moment_beyond_yield(shear_strength)) / span);
    if (found < 1.1 * at_an_end) return;
    builder_.warn(fmt::format(
        "This method may overestimate this wall: it goes past flexural yield at an end of "
        "storey {}, which comes at a shear of {:.4g} kN. Use line-member or a panel method.",
        storey_ + 1, at_an_end / 1000));
  }

  int corner(int floor, double side) {
    return builder_.attached_node(floor, axis_ + side * design_.spacing / 2,
                                  builder_.node(floor).y);
  }

  // The member is all but rigid in shear, and stands on the shear spring.
  void add_line_member(const Trilinear& shear) {
    constexpr double rigid = 1e5;
    const double area = 2 * design_.chord_area() + design_.panel_area();
    const wall::Bars bars = combined(design_.chord_bars, 2, design_.panel_bars, 1);
    const double strength = rigid * shear.parameters().yield_force;
    const FrameLaws laws{vertical_line(area, design_.panel_concrete, bars, false),
                         wall_bending(design_),
                         Softening({rigid * shear.initial_stiffness(), strength, 0, strength})};
    const int foot = add_shear_spring(shear);
    Structure& structure = builder_.structure();
    structure.ties.push_back({lower_, foot, Direction::y});
    structure.ties.push_back({lower_, foot, Direction::rotation});
    structure.frames.push_back({{part("wall"), foot, upper_}, laws, false});
    note("bending_rigidity", design_.bending_rigidity(), "N*mm2");
  }

  // The panel's bars are shared between the central line and the hinge under it, so that the three
  // lines together yield at the wall's flexural strength.
  void add_wall_element(const Trilinear& shear) {
    const Trilinear hinge = panel_hinge(design_);
    wall::Bars central_bars = design_.panel_bars;
    central_bars.area *= 1 - design_.clear_length / (2 * design_.spacing);
    const MemberAxial side =
        vertical_line(design_.chord_area(), design_.chord_concrete, design_.chord_bars, true);
    const MemberAxial centre =
        vertical_line(design_.panel_area(), design_.panel_concrete, central_bars, true);
    note("side_spring_stiffness", side.initial_stiffness() / design_.height, "N/mm");
    note("central_spring_stiffness", centre.initial_stiffness() / design_.height, "N/mm");
    add_chords(side, design_.chord_area());
    builder_.add_truss({part("central line"), lower_, upper_}, design_.panel_area(),
                       builder_.add_law(per_area(centre, design_.panel_area())));

    const int foot = add_shear_spring(shear);
    builder_.structure().springs.push_back(
        {{part("panel hinge"), lower_, foot}, builder_.add_law(hinge), 1, 0, true});
    add_panel_bending(foot, side.initial_stiffness() * design_.spacing * design_.spacing / 2);
  }

  // The side lines feel only the storey's mean curvature. So that the wall has its whole rigidity
  // under a moment gradient too, the central member has that rigidity, and a spring at mid-height
  // takes it down to the panel's own in uniform bending. Its foot is free to lift.
  void add_panel_bending(int foot, double sides_rigidity) {
    Structure& structure = builder_.structure();
    const double rigidity = design_.panel_rigidity() + sides_rigidity;
    const double axial_rigidity = design_.panel_concrete.modulus * design_.panel_area();
    const double middle = builder_.node(lower_).y + design_.height / 2;
    const int below = builder_.add_node(axis_, middle);
    const int above = builder_.add_node(axis_, middle);
    const int wall = part("wall");
    structure.beams.push_back({{wall, foot, below}, axial_rigidity, rigidity, 0, false});
    structure.beams.push_back({{wall, above, upper_}, axial_rigidity, rigidity, 0, false});
    structure.ties.push_back({below, above, Direction::x});
    structure.ties.push_back({below, above, Direction::y});
    const double flexibility = design_.height * (1 / design_.panel_rigidity() - 1 / rigidity);
    structure.springs.push_back(
        {{wall, below, above}, builder_.add_law(Elastic({1 / flexibility})), 1, 0, true});
  }

  // The diagonals give the storey's shear skeleton, and the chords its bending rigidity.
  void add_x_brace(const Trilinear& shear) {
    const double spacing = design_.spacing;
    const double diagonal = std::hypot(spacing, design_.height);
    const double modulus = design_.panel_concrete.modulus;
    const double area =
        shear.initial_stiffness() * std::pow(diagonal, 3) / (2 * modulus * spacing * spacing);
    const double per_stiffness = modulus / shear.initial_stiffness();
    const double per_shear = diagonal / (2 * spacing * area);
    const Trilinear::Parameters& p = shear.parameters();
    const int law = builder_.add_law(
        Trilinear({modulus, p.cracking_force * per_shear, p.cracked_stiffness * per_stiffness,
                   p.yield_force * per_shear, p.yielded_stiffness * per_stiffness}));
    for (const double side : {-1, 1}) {
      builder_.add_truss({part("braces"), corner(lower_, side), corner(upper_, -side)}, area, law);
    }

    const double chord_area =
        2 * design_.bending_rigidity() / (design_.chord_concrete.modulus * spacing * spacing);
    add_chords(vertical_line(chord_area, design_.chord_concrete,
                             combined(design_.chord_bars, 1, design_.panel_bars, 0.5), true),
               chord_area);
    note("brace_area", area, "mm2");
    note("chord_area", chord_area, "mm2");

    add_difference(shear_, upper_, lower_);
    for (const int floor : {lower_, upper_}) {
      shear_.push_back({{floor, Direction::rotation}, design_.height / 2});
      flexure_.push_back({{floor, Direction::rotation}, -design_.height / 2});
    }
  }

  void add_chords(const MemberAxial& law, double area) {
    const int index = builder_.add_law(per_area(law, area));
    builder_.add_truss({part("left chord"), corner(lower_, -1), corner(upper_, -1)}, area, index);
    builder_.add_truss({part("right chord"), corner(lower_, 1), corner(upper_, 1)}, area, index);
  }

  /// Returns the node on top of it.
  int add_shear_spring(const Trilinear& shear) {
    const int foot = builder_.add_node(axis_, builder_.node(lower_).y);
    builder_.structure().springs.push_back(
        {{part("shear spring"), lower_, foot}, builder_.add_law(shear), 1, 0});
    add_difference(shear_, foot, lower_);
    add_difference(flexure_, upper_, foot);
    return foot;
  }

  static void add_difference(Terms& terms, int node, int less) {
    terms.push_back({{node, Direction::x}, 1});
    terms.push_back({{less, Direction::x}, -1});
  }

  const wall::Wall& wall_;
  Builder builder_;
  double axis_;
  int upper_;
  int lower_ = 0;
  int storey_ = 0;
  DesignStorey design_{};
  std::vector<Floor> floors_;
  Terms shear_;
  Terms flexure_;
};

}  // namespace

bool is_designer_model(wall::Method method) {
  return method == wall::Method::line_member || method == wall::Method::x_brace ||
         method == wall::Method::wall_element;
}

Mesh make_designer_model(const wall::Wall& wall) {
  Stack stack(wall);
  for (int storey = 0; storey < storey_count(wall); ++storey) stack.add_storey(storey);
  return stack.finish();
}

}  // namespace bracewall::mesh
