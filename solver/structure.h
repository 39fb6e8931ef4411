#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "materials/bar.h"
#include "materials/bilinear.h"
#include "materials/concrete.h"
#include "materials/contact.h"
#include "materials/elastic.h"
#include "materials/friction.h"
#include "materials/joint_shear.h"
#include "materials/member_axial.h"
#include "materials/softening.h"
#include "materials/takeda.h"
#include "materials/tendon.h"
#include "materials/trilinear.h"

// A plane structure as plain data. x points right, y up, and rotation is anticlockwise; units are
// N, mm and rad. Nodes, laws and parts are referred to by their index.

namespace bracewall {

enum class Direction { x, y, rotation };

struct Node {
  double x;
  double y;
  std::string name;  ///< for messages; may be empty
};

struct Freedom {
  int node;
  Direction direction;
};

/// A load on a freedom, or a freedom's weight in a sum of displacements.
struct Term {
  Freedom freedom;
  double value;
};
using Terms = std::vector<Term>;

using Law = std::variant<Elastic, Bilinear, Trilinear, Softening, Concrete, Contact, Tendon,
                         MemberAxial, Bar, Takeda>;
using TangentLaw = std::variant<Friction, JointShear>;

/// What every two-node member has. Events are reported once for each part.
struct Ends {
  int part;
  int a;
  int b;
};

struct Truss {
  Ends ends;
  double area;
  int law;  ///< stress against strain
};

/// Its deformation is the movement of b less that of a along (x, y), a unit vector.
struct Spring {
  Ends ends;
  int law;  ///< force against deformation
  double x;
  double y;
  bool rotational = false;  ///< then the deformation is the rotation of b less that of a
};

/// Elastic, with shear deformation unless `shear_rigidity` is 0.
struct Beam {
  Ends ends;
  double axial_rigidity;    ///< EA
  double bending_rigidity;  ///< EI
  double shear_rigidity;    ///< G·As
  bool p_delta;
};

struct FrameLaws {
  MemberAxial axial;  ///< force against strain
  /// End moment against chord rotation in double curvature.
  std::variant<Trilinear, Takeda> bending;
  Softening shear;                 ///< force against the shear displacement between the ends
  double shortening_per_slip = 0;  ///< once it has failed in shear
};

struct FibreLaws;

/// A tri-linear member, or a segment of a member of fibres. Segments of one part that follow one
/// another in a straight line are one such member.
struct Frame {
  Ends ends;
  std::variant<FrameLaws, std::shared_ptr<const FibreLaws>> laws;
  bool p_delta;
};

/// A normal and a tangent spring. The normal is a unit vector from face a to face b. Slip is b's
/// movement along the normal turned clockwise: to the right when b rests on a.
struct Joint {
  Ends ends;
  double normal_x;
  double normal_y;
  Contact normal;
  TangentLaw tangent;
};

struct ReinforcedConcrete;

/// A rectangle with its sides along x and y, whose concrete braces follow the principal strains.
struct Cell {
  int part;
  std::array<int, 4> corners;  ///< anticlockwise from the lower left
  double thickness;
  std::shared_ptr<const ReinforcedConcrete> laws;
  double averaging_length;  ///< how far around it the strains count that weaken its struts
  /// The same for the strains that spend its concrete's tension; 0: only its own do.
  double cracking_length = 0;
};

/// A freedom of `follower` equals the same freedom of `leader`.
struct Tie {
  int leader;
  int follower;
  Direction direction;
};

/// `follower` moves with `leader` as one rigid body.
struct Attachment {
  int leader;
  int follower;
};

/// The x and y displacements of `follower` are (1 − share) times those of node a, plus share times
/// those of node b. Its rotation is unused, and it has no other constraint. a and b may be held,
/// tied or attached, but not interpolated.
struct Interpolation {
  int follower;
  int a;
  int b;
  double share;
};

/// A gravity load that leans on a storey as it sways: P-delta. It pushes along `sway`, a sum of
/// displacements, with the load times that sway over the height.
struct LeaningLoad {
  Terms sway;
  double load;  ///< compression positive
  double height;
};

enum class Control {
  load,          ///< the targets are load factors
  displacement,  ///< the targets are values of `measure` since the start of the stage
  automatic,     ///< as `displacement`, but in load increments for as long as those can be carried
};

struct Leg {
  double target;
  int steps;
};

/// Loads that grow from zero with one factor, and stay at their last value in later stages.
struct Stage {
  std::string name;  ///< for messages: "the axial load"
  Terms loads;
  Control control;
  std::vector<Leg> path;
  /// The displacement that is controlled. That of the last stage is the curve's displacement, so a
  /// last stage under load control has one too.
  Terms measure;
  double load_per_factor = 1;  ///< the curve's load at a factor of 1
  /// Its loads are the jacks on the tendons. When it ends the tendons are anchored and take over.
  bool stresses_tendons = false;
};

enum class MemberKind { truss, spring, beam, frame, joint, cell };

struct Reaction {
  Freedom freedom;
};

struct MemberQuantity {
  MemberKind kind;
  int member;    ///< index in the list of that kind
  int quantity;  ///< index in quantities(kind), see members.h
};

/// A share of the curve's load, such as a storey shear.
struct LoadShare {
  double share;
};

struct Monitor {
  std::string name;
  std::string unit;
  std::variant<Terms, Reaction, MemberQuantity, LoadShare> source;
};

struct Gauge {
  std::string name;
  Terms slip;
  Terms opening;
};

enum class Rows {
  listed,  ///< the unloaded state, then the steps that the stages list
  /// The start of the last stage, then each of its converged steps, cut ones included. As in a
  /// test, gauges and monitors of displacement read zero in the first row.
  traced,
};

struct Settings {
  /// The norm of the unbalanced forces over the largest norm of loads and reactions so far.
  double tolerance = 1e-10;
  /// Replaces `tolerance` by a plain limit on the norm of unbalanced forces (N) and moments (N·mm).
  std::optional<double> unbalance_limit;
  /// The run ends as strength_lost once the envelope falls below this share of its peak; 0: never.
  double stop_below = 0;
  /// A node that has to move further than this (mm) to find equilibrium has collapsed. By default
  /// it is far beyond both the structure's size and its elastic displacements.
  std::optional<double> collapse_movement;
  /// Crushing is an event once it has spread this far (mm) in a part. The very corner of a toe
  /// crushes the sooner, the smaller its cell is.
  double least_crushed_length = 0;
  Rows rows = Rows::listed;
};

struct Structure {
  std::vector<Node> nodes;
  std::vector<std::string> parts;  ///< "base joint", "left column"
  std::vector<Law> laws;

  std::vector<Truss> trusses;
  std::vector<Spring> springs;
  std::vector<Beam> beams;
  std::vector<Frame> frames;
  std::vector<Joint> joints;
  std::vector<Cell> cells;

  /// A rotation that no member resists is left out by itself, so truss nodes need no support for
  /// it.
  std::vector<Freedom> supports;
  std::vector<Tie> ties;
  std::vector<Attachment> attachments;
  std::vector<Interpolation> interpolations;

  std::vector<LeaningLoad> leaning_loads;

  std::vector<Stage> stages;
  std::vector<Monitor> monitors;
  std::vector<Gauge> gauges;
  double drift_height = 1;  ///< drift is the curve's displacement over this
  Settings settings;
};

}  // namespace bracewall
