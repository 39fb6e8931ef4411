#pragma once

#include <string>
#include <vector>

namespace bracewall::report {

/// The span of some values and zero. Values that are not finite are passed over.
struct Extent {
  double low = 0;
  double high = 0;

  void include(const std::vector<double>& values);
};

/// A linear scale with round ticks, from values to places in a picture.
class Axis {
public:
  struct Tick {
    double place;
    std::string label;
  };

  Axis(Extent extent, double start, double end);

  [[nodiscard]] double place(double value) const;
  [[nodiscard]] std::vector<Tick> ticks() const;

private:
  double step_;
  double low_;
  double high_;
  double start_;
  double end_;
};

}  // namespace bracewall::report
