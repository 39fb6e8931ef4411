#pragma once

#include <numbers>
#include <optional>
#include <string>
#include <vector>

// A wall as it is drawn, in N, mm, MPa and rad. x runs from the panel's left edge and y from its
// base. The folder keys/ has the meanings and the defaults of the file's keys.

namespace bracewall::wall {

inline constexpr double degree = std::numbers::pi / 180;

struct Concrete {
  double strength = 0;  ///< fc
  double modulus = 0;   ///< Ec
};

/// The initial values also serve where there are no bars, so that strains stay finite.
struct Steel {
  double yield_stress = 0;
  double modulus = 205000;
  double hardening = 0.01;  ///< the slope after yield over the modulus
  double tensile_strength = 0;
  double elongation = 0;  ///< the strain at which it starts to neck and break
};

/// A counted set of bars. No bars: an area of 0.
struct Bars {
  double area = 0;      ///< of them all
  double diameter = 0;  ///< 0 if only the area is known
  Steel steel;
  double lap = 0;  ///< the length of a splice at the foot of each storey; 0: none
};

/// Evenly spaced bars. No bars: a ratio of 0.
struct SpacedBars {
  double ratio = 0;     ///< steel area over concrete area, all layers together
  double diameter = 0;  ///< 0 if only the ratio is known
  Steel steel;
  double spacing = 0;  ///< 0 if only the ratio is known
  int legs = 2;        ///< in one set of hoops
  double lap = 0;      ///< of vertical bars, as for Bars
};

/// A zone at each end of the panel, within its length: edge bars, a boundary element or a flange.
struct Edges {
  double depth = 0;  ///< along the wall
  double width = 0;  ///< across the wall
  Bars bars;         ///< vertical, in one zone; they replace the panel's vertical bars there
  SpacedBars hoops;
  int crossties = 0;          ///< in one set of hoops: the legs across the wall between its ends
  double cover = 0;           ///< from the face to the centre of the hoops
  bool cross_joints = false;  ///< whether `bars` run on through the base and top joints
};

/// The law of the fixed braces.
struct BraceRules {
  double strength_factor = 0;  ///< peak stress over fc
  double residual = 0;         ///< residual stress over peak stress
  double crushing_energy = 0;  ///< N/mm
  bool vertical_concrete = false;
};

struct Panel {
  double length = 0;  ///< clear, between the columns
  double height = 0;  ///< clear, from the footing to the beam
  double thickness = 0;
  Concrete concrete;
  SpacedBars horizontal_bars;
  SpacedBars vertical_bars;
  std::optional<Edges> edges;
  std::optional<double> crack_angle;  ///< from the horizontal
  int pieces = 1;                     ///< side by side, of equal length, with joints between them
  BraceRules braces;                  ///< their defaults follow this panel's concrete
};

enum class Role { beam, column };

/// The last two are the tri-linear member, with Masing's rule or with Takeda's rules.
enum class MemberModel { fibres, trilinear, takeda };

/// A rectangular beam or column.
struct Section {
  double width = 0;  ///< b, across the wall
  double depth = 0;  ///< D, in the wall's plane
  double cover = 0;  ///< D − d: from the face to the centre of the outer bars
  Concrete concrete;
  Bars main_bars;           ///< ag: all of them
  double tension_area = 0;  ///< at: those on one face
  SpacedBars hoops;         ///< pw: one set's area over width times spacing
  MemberModel model = MemberModel::trilinear;
  double crushing = 0;  ///< of fibres: the crushing energy in N/mm, over √fc
  bool p_delta = false;
  bool cracks_in_tension = false;
  double shear_softening = 0;         ///< the falling slope over the initial one
  double shear_residual = 0;          ///< over the shear strength
  std::optional<double> shear_span;   ///< a, unless it follows from the length
  std::optional<double> axial_force;  ///< N of the break points; its share of the load unless given
  std::optional<double> slip_angle;   ///< of the plane of a shear failure, from the cross-section
};

/// The coefficients of a joint's springs.
struct JointCoefficients {
  double key = 0;       ///< Q1 = key·Ac·fc where there are keys
  double adhesion = 0;  ///< Q1 = adhesion·A·fc where there are none
  double dowel = 0;     ///< times as·√(fc·σy)
  double clamping = 0;  ///< times as·σy: the friction that bar tension brings
  double friction = 0;  ///< times the pressure
  double first_slip = 0;
  double bearing = 0;  ///< the normal spring's strength over fc·A
  double closing = 0;  ///< where it reaches that strength
  double dowel_slip = 0;
  double strength_factor = 0;  ///< on the whole tangent force
  double open_width = 0;
  double key_when_open = 0;
  double dowel_when_open = 0;
  double bar_gauge_length = 0;  ///< the length over which the joint bars stretch
};

struct Joint {
  Bars bars;                   ///< across the joint
  int bar_groups = 0;          ///< evenly spaced groups; 0: spread along the joint
  double key_area = 0;         ///< Ac: the shear area of all keys
  Bars dowels;                 ///< too short to carry tension: they resist sliding only
  double plate_strength = 0;   ///< the sliding strength of all welded plates
  double socket_depth = 0;     ///< of a column's foot, in mortar
  double mortar_strength = 0;  ///< 0 if not given
  double strength = 0;         ///< fc: the weakest of the concretes and the mortar that meet here
  JointCoefficients coefficients;
};

/// An absent joint is monolithic. Each is given for one bay of one storey, and repeats in the
/// others.
struct Joints {
  std::optional<Joint> base;
  std::optional<Joint> top;
  std::optional<Joint> sides;        ///< each of the two, between the panel and a column
  std::optional<Joint> between;      ///< each of those between the pieces of a panel
  std::optional<Joint> column_feet;  ///< each of those between a column and the footing
};

enum class JointPlace { base, top, left, right, between, left_foot, right_foot };

struct Gauge {
  std::string name;
  JointPlace joint = JointPlace::base;
  double position = 0;  ///< from the joint's left or lower end
  int storey = 0;       ///< from 0
  int bay = 0;
  int seam = 0;                 ///< which of the joints between pieces, from the left
  bool placed_by_user = false;  ///< false: one of the default gauges, at the middle of each joint
};

/// A window or a door, placed from the lower left corner of its panel.
struct Opening {
  double x = 0;
  double y = 0;
  double length = 0;
  double height = 0;
  std::vector<int> storeys;  ///< from 0
  std::vector<int> bays;
  Bars trim_bars;  ///< along each side
};

/// A notch at each end of the base.
struct Slits {
  double length = 0;
  double height = 0;
};

/// Vertical bars at one place, from the footing to the top: through joints, slits and openings.
struct ThroughBars {
  double position = 0;  ///< x
  Bars bars;
  double debonded_length = 0;  ///< at the base, where they stretch freely; 0 if they are bonded
};

/// Vertical post-tensioned steel at one place, from the footing to the top.
struct Tendons {
  double position = 0;  ///< x; in a column, from its axis
  Bars bars;
  double force = 0;  ///< after losses
  bool bonded = false;
  std::optional<double> length;  ///< unbonded, between the anchors; else the wall's height
};

/// The panel stands on either side of a single column. Its length is the sum of the two.
struct Wings {
  double left = 0;
  double right = 0;
};

enum class Control { automatic, displacement, load };

/// Where the lateral load enters a beam that can deform.
enum class LoadPoint { spread, ends, left_end };

struct Loading {
  double axial_load = 0;           ///< on the whole wall, compression positive
  double floor_load = 0;           ///< gravity load added at each floor below the top
  bool p_delta = false;            ///< whether these two act on the swayed wall
  std::vector<double> pattern{1};  ///< each floor's share of the lateral load, from the lowest
  double height = 0;               ///< M/V at the base: the height of zero moment
  double displacement_height = 0;  ///< where displacement is measured; drift is over this height
  bool top_rotates = true;         ///< false: double curvature
  LoadPoint point = LoadPoint::spread;
  Control control = Control::automatic;
  std::vector<double> targets;  ///< turning points in order: drifts, or loads under load control
  double step = 0;              ///< the largest increment, in the unit of the targets
  double stop_below = 0;        ///< the share of the peak at which the strength counts as lost
};

enum class Method { braces, rotating_braces, line_member, x_brace, wall_element };

/// The constants of the rotating braces. docs/theory/panel.md gives the origin of each.
struct RotatingBraceRules {
  double softening = 0;                 ///< k: a strut's stress is over √(1 + k·(ε1 − onset))
  double softening_onset = 0;           ///< a strain
  double dowel = 0;                     ///< the shear stress that bars carry, over √(fc·fy)
  std::optional<double> crushing;       ///< the crushing energy in N/mm, over √fc
  double misfit = 0;                    ///< the share by which cracks add to a strut's strains
  double closing = 0;                   ///< the stress on a crack that is closing, over √fc
  double averaging_thicknesses = 0;     ///< the reach of the mean of ε1, over the web's thickness
  double flange_overhang = 0;           ///< the concrete that counts on each side, over the depth
  double tension = 0;                   ///< the tensile strength over √fc
  std::optional<double> tensile_ratio;  ///< in place of each bar's own tensile strength, over fy
  double strain_penetration = 0;        ///< a bar's stretching length in a footing, over fy·db
};

struct Wall {
  std::string name;
  Method method = Method::braces;
  Panel panel;                      ///< of each bay of the lowest storey
  std::vector<Panel> upper_panels;  ///< of the storeys above it
  int bays = 1;
  std::optional<Wings> wings;
  std::optional<Section> columns;      ///< one on each side, outside the panel's length
  std::optional<Section> beam;         ///< on top of the panel; absent: a rigid loading beam
  std::optional<Section> floor_beams;  ///< between the storeys
  Joints joints;
  std::vector<Opening> openings;
  std::optional<Slits> slits;
  std::vector<ThroughBars> through_bars;
  std::vector<Tendons> tendons;         ///< in the panels
  std::vector<Tendons> column_tendons;  ///< in each column
  Loading loading;
  std::vector<Gauge> gauges;
  RotatingBraceRules rotating_braces;
  int divisions = 0;  ///< cells along a plain panel; the default depends on the wall
  double tolerance = 0;
};

/// The horizontal section of the panel with its edge zones, without the columns.
double panel_area(const Panel& panel);

/// The length over which bonded bars stretch where they cross a joint: ten diameters on each side,
/// or 250 mm if the diameter is not known.
double stretched_length(const Bars& bars);

/// From the face to the centre of the hoops, where it is not given.
double usual_cover(double thickness);

/// How many increments lead from one target to the next. It may be too many for an int.
double steps_between(const Loading& loading, double from, double to);

int storey_count(const Wall& wall);
const Panel& storey_panel(const Wall& wall, int storey);
int column_count(const Wall& wall);

/// The height of the base of a storey's panel.
double panel_base(const Wall& wall, int storey);
/// The height of the axis of the beam over a storey, or of the underside of a rigid loading beam.
double floor_level(const Wall& wall, int storey);
/// The height of the top of the highest panel.
double panels_height(const Wall& wall);
/// The x of the right edge of the last panel.
double panels_end(const Wall& wall);

/// The whole horizontal section at the base, columns included, without regard to openings.
double section_area(const Wall& wall);

/// The area of solid panels that would be as stiff vertically as a storey's panels with their
/// openings. It is 0 if an opening runs from column to column in every bay.
double bearing_panel_area(const Wall& wall, int storey);

/// The x of the left edge of a bay's panel.
double bay_left(const Wall& wall, int bay);
/// Between the axes of the beams above and below.
double storey_height(const Wall& wall, int storey);

/// The gravity load that a storey carries.
double gravity_load(const Wall& wall, int storey);
/// The storey's shear over the base shear.
double shear_share(const Wall& wall, int storey);
/// The overturning moment at a height over the base shear; negative above a point of contraflexure.
double moment_lever(const Wall& wall, double height);

double yield_force(const Bars& bars);
/// The ratio times the yield stress.
double steel_stress(const SpacedBars& bars);
/// Whether the bars grip the concrete on both sides of a level joint at this height.
bool is_bonded_at(const ThroughBars& bars, double height);

}  // namespace bracewall::wall
