#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "models/mesh/grading.h"
#include "models/wall/wall.h"

// Where the panels, columns and grid lines of a wall lie. The vertical lines run through all
// storeys.

namespace bracewall::mesh {

struct Rectangle {
  double left;
  double bottom;
  double right;
  double top;
};

/// An opening or a slit.
struct Void {
  Rectangle outline;
  wall::Bars trim_bars;
};

/// A vertical strip of panels: a bay, one piece of a bay, or a wing wall.
struct Strip {
  int bay;
  double bay_left;  ///< x of the left edge of its bay
  std::vector<double> lines;
  std::optional<int> left_column;
  std::optional<int> right_column;
};

struct Storey {
  std::vector<double> lines;  ///< from the panel's base to its top
  std::vector<Void> voids;
};

struct Layout {
  std::vector<Strip> strips;    ///< from the left
  std::vector<double> columns;  ///< x of their axes
  std::vector<Storey> storeys;
};

Layout lay_out(const wall::Wall& wall);

/// With its edges.
bool is_in_a_void(const Storey& storey, double x, double y);
/// Whether openings leave no panel on either side of a column at the height y.
bool is_column_free(const Layout& layout, int column, int storey, double y);
/// The same, above and below the beam over a storey.
bool is_beam_free(const Layout& layout, int storey, double x);

/// `name` in a wall of one storey; otherwise "storey 2 name".
std::string in_storey(const wall::Wall& wall, int storey, const std::string& name);

struct Share {
  std::size_t index;
  double weight;
};

/// The lever rule: shares of the two nearest of the ascending places, whose centre is `place`. A
/// place beyond either end goes to that end.
std::array<Share, 2> lever_rule(std::span<const double> places, double place);

}  // namespace bracewall::mesh
