// Each method's stress field, rebuilt from its sheet by other means, on seeded random walls.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "models/strength/calculation.h"
#include "models/strength/methods/multistorey_wall.h"
#include "models/strength/methods/openings.h"
#include "models/strength/methods/plastic_flexure.h"
#include "models/strength/methods/prestressed_wall.h"
#include "models/strength/methods/section_analysis.h"
#include "models/strength/methods/slit_wall.h"
#include "models/strength/methods/wall_flexure.h"
#include "models/strength/methods/wing_walled_column.h"
#include "tests/models/strength/random.h"

namespace bracewall::strength {
namespace {

PrestressedWall random_prestressed_wall(Random& random) {
  PrestressedWall wall{.panel_length = random(900, 2000),
                       .panel_height = random(700, 2000),
                       .shear_span = random(800, 2200),
                       .panel_thickness = random(35, 60),
                       .panel_concrete_strength = random(24, 69),
                       .column_width = random(150, 260),
                       .column_depth = random(150, 260),
                       .column_concrete_strength = random(40, 70),
                       .tendon_ratio = random(0.005, 0.0163),
                       .tendon_yield_stress = 1100,
                       .tendon_spacing = random(80, 140),
                       .prestress = 110e3,
                       .column_axial_load = random.sometimes(0, 200e3),
                       .side_joint_bars = random.sometimes(0, 600),
                       .base_joint_bars = random.sometimes(0, 150)};
  wall.plate_strength = random.sometimes(0, 200e3);
  wall.panel_tendons = {{random.sometimes(0, 90e3), random(150, 900)}};
  return wall;
}

TEST(Equilibrium, PrestressedStressField) {
  Random random(1);
  std::set<double> cases;
  int capped = 0;
  int reduced = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    const PrestressedWall wall = random_prestressed_wall(random);
    Sheet sheet;
    try {
      sheet = calculate(wall);
    } catch (const Inadmissible&) {
      continue;
    }
    cases.insert(sheet.number("Case"));
    EXPECT_LE(sheet.number("Qcal"), sheet.number("Q(k=1)"));
    // Keep only the last pass.
    if (sheet.steps.size() == 5) {
      sheet.steps.erase(sheet.steps.begin() + 2);
      EXPECT_LE(sheet.number("Qc"), sheet.number("spQc"));
      ++reduced;
    }
    const bool crushes = sheet.number("ξraw") > 1;
    capped += crushes ? 1 : 0;
    const double tension = sheet.number(crushes ? "Teq" : "T");
    EXPECT_LE(tension, sheet.number("T"));

    // The upward forces on the base, each with its distance from the tension column.
    const double span = wall.panel_length + wall.column_depth;
    const double face = span - wall.column_depth / 2;
    const double landed = sheet.number("ξ") * wall.panel_length;
    Resultant base;
    base.add(-tension - wall.column_axial_load, 0);
    base.add(sheet.number("Nc") - wall.column_axial_load, span);
    base.add(sheet.number("Sav") * landed, face - landed / 2);
    base.add(sheet.number("ΔQwv"), face);
    base.add(-wall.base_joint_bars * wall.panel_length, span / 2);
    base.add(-wall.panel_tendons[0].yield_force, span - wall.panel_tendons[0].distance);
    EXPECT_NEAR(base.force, 0, 1e-6);
    EXPECT_NEAR(base.edge_moment + sheet.number("Mc1"),
                (sheet.number("Qw") + sheet.number("Qcb1")) * wall.shear_span, 1e-3);
    // The strut is uniaxial: its Mohr's circle passes through the origin.
    EXPECT_NEAR(square(sheet.number("Tah")) / (sheet.number("Sah") * sheet.number("Sav")), 1,
                1e-12);
  }
  EXPECT_EQ(cases.size(), 4U);
  EXPECT_GT(capped, 10);
  EXPECT_GT(reduced, 10);
}

/// The upper-bound theorem: the plastic moment is the least work of a unit rotation about any axis.
template <class Work>
double least_work(double length, const Work& work) {
  double low = 0;
  double high = length;
  for (int i = 0; i < 90; ++i) {
    const double third = (high - low) / 3;
    if (work(low + third) < work(high - third)) {
      high -= third;
    } else {
      low += third;
    }
  }
  return work(low);
}

TEST(Equilibrium, SlitCoreMeetsTheUpperBound) {
  Random random(2);
  for (int trial = 0; trial < 200; ++trial) {
    SlitWall wall{.thickness = 140,
                  .core_length = random(300, 900),
                  .shear_span = 1600,
                  .concrete_strength = random(20, 60)};
    const double block = wall.concrete_strength * wall.thickness;
    wall.axial_load = random(0, 0.8) * block * wall.core_length;
    for (int i = 0; i < 6; ++i) {
      wall.core_bars.push_back(
          {50 * std::floor(random(0, wall.core_length) / 50), random(1e4, 2e5)});
    }
    wall.arch_depth = wall.truss_depth = wall.core_length;
    wall.horizontal_bar_spacing = 80;
    wall.horizontal_yield_stress = 350;
    const double expected = least_work(wall.core_length, [&](double axis) {
      double work = block * square(axis) / 2 + wall.axial_load * (wall.core_length / 2 - axis);
      for (const auto& [depth, force] : wall.core_bars) work += force * std::abs(depth - axis);
      return work;
    });
    EXPECT_NEAR(calculate(wall).number("Mcore") / expected, 1, 1e-9);
  }
}

TEST(Equilibrium, PlasticFlexureMeetsTheUpperBound) {
  Random random(3);
  for (int trial = 0; trial < 100; ++trial) {
    const PlasticFlexure::Rectangle end{random(100, 400), random(100, 900), random(0, 3000), 400,
                                        50};
    const PlasticFlexure::Rectangle web{random(500, 3000), 120, random(100, 3000), 300};
    const double length = 2 * end.depth + web.depth;
    const PlasticFlexure::Tendon tendon{random(0, length), 5e5, random(0, 5e5)};
    const PlasticFlexure section{.rectangles = {end, web, end},
                                 .tendons = {tendon},
                                 .concrete_strength = 30,
                                 .axial_load = random(0, 1e6),
                                 .shear_span = 3000};
    const double expected = least_work(length, [&](double axis) {
      const double stretch = tendon.depth - axis;
      double work = section.axial_load * (length / 2 - axis) +
                    stretch * (stretch > 0 ? tendon.yield_force : tendon.prestress);
      double near = -axis;
      for (const PlasticFlexure::Rectangle& part : section.rectangles) {
        const double far = near + part.depth;
        work += part.bar_area * part.yield_stress / part.depth *
                (far * std::abs(far) - near * std::abs(near)) / 2;
        work += 0.85 * part.concrete_strength.value_or(30) * part.width *
                (square(std::min(near, 0.0)) - square(std::min(far, 0.0))) / 2;
        near = far;
      }
      return work;
    });
    EXPECT_NEAR(calculate(section).number("Mp") / expected, 1, 1e-9);
  }
}

TEST(Equilibrium, SectionAnalysisAgreesWithThinFibres) {
  Random random(4);
  for (int trial = 0; trial < 25; ++trial) {
    const double flange = random(150, 900);
    SectionAnalysis section{.rectangles = {{200, flange}, {1800, 150}},
                            .bars = {{100, random(0, 2000), 400}, {1900, random(200, 9000), 500}},
                            .concrete_strength = random(20, 60),
                            .axial_load = random(-5e4, 2.5e6),
                            .ultimate_strain = random(0.003, 0.008)};
    const Sheet sheet = calculate(section);
    const double axis = sheet.number("xn");
    const auto strain = [&](double depth) { return sheet.number("φ") * (axis - depth); };
    Resultant sum;
    for (int fibre = 0; fibre < 2000; ++fibre) {
      const double depth = fibre + 0.5;
      const double u = std::max(strain(depth), 0.0) / 0.002;
      sum.add(6.75 * section.concrete_strength * (std::exp(-0.812 * u) - std::exp(-1.218 * u)) *
                  (depth < 200 ? flange : 150),
              depth);
    }
    const double concrete = sum.force;
    for (const auto& [depth, area, yield] : section.bars) {
      sum.add(area * std::clamp(205000 * strain(depth), -yield, yield), depth);
    }
    const double centroid = (200 * flange * 100 + 1800 * 150 * 1100) / (200 * flange + 1800 * 150);
    EXPECT_NEAR(sum.force, section.axial_load, 2e-3 * concrete);
    EXPECT_NEAR(sum.moment_about(centroid) / sheet.number("Mu"), 1, 2e-3);
    for (const auto& row : sheet.tables[0].rows) EXPECT_LE(row[3], sheet.number("Mu"));
  }
}

TEST(Equilibrium, WingWalledColumn) {
  Random random(5);
  int on_a_layer = 0;
  for (int trial = 0; trial < 200; ++trial) {
    WingWalledColumn column{.column_width = 600,
                            .column_depth = 600,
                            .wing_thickness = 150,
                            .compression_wing = random.sometimes(100, 900),
                            .tension_wing = random.sometimes(100, 900),
                            .concrete_strength = random(20, 70),
                            .axial_load = random(0, 3e6)};
    const double face = column.compression_wing;
    column.bars = {{face + 60, 5e5}, {face + 300, 3e5}, {face + 540, 5e5}};
    column.shear_span = 1400;
    column.column_tension_bar_area = 1500;
    column.hoop_spacing = 100;
    const Sheet sheet = calculate(column);
    const double concrete = 0.85 * column.concrete_strength * sheet.number("Acc");
    EXPECT_NEAR(concrete - sheet.number("T"), column.axial_load, 1e-3);
    // Moments about the column's axis, with the deepest layers taking the tension first.
    double moment = concrete * (face + 300 - sheet.number("Lcc"));
    double left = sheet.number("T");
    for (auto layer = column.bars.rbegin(); layer != column.bars.rend(); ++layer) {
      moment += std::min(left, layer->yield_force) * (layer->depth - face - 300);
      left -= std::min(left, layer->yield_force);
      on_a_layer += layer->depth == sheet.number("xn") ? 1 : 0;
    }
    EXPECT_NEAR(moment / sheet.number("Mu"), 1, 1e-9);
  }
  EXPECT_GT(on_a_layer, 5);
}

TEST(Equilibrium, MultistoreyTrussAndArchUseUpTheConcrete) {
  Random random(6);
  for (int trial = 0; trial < 200; ++trial) {
    const MultistoreyWall wall{.column_spacing = random(1600, 4000),
                               .thickness = random(60, 100),
                               .column_depth = 300,
                               .column_width = 300,
                               .shear_span = random(1500, 7000),
                               .storey_height = random(900, 1300),
                               .concrete_strength = random(20, 60),
                               .horizontal_yield_force = random(0, 9e5),
                               .dowel_strength = random(0, 4e5),
                               .friction = random(0, 0.8),
                               .hoop_steel_stress = 3,
                               .column_bar_spacing = 240,
                               .column_bar_area = 3000,
                               .column_bar_yield_stress = 390,
                               .vertical_yield_force = 2e5,
                               .axial_load = 6e5};
    const Sheet sheet = calculate(wall);
    // The arch is a band of width D/(2·cosθ) that runs from corner to corner.
    const double angle = std::atan(sheet.number("tanθ1"));
    const double length = wall.column_spacing + wall.column_depth;
    EXPECT_NEAR(std::tan(2 * angle), length / wall.shear_span, 1e-9);
    const double arch =
        sheet.number("Va") / std::sin(angle) / (wall.thickness * length / (2 * std::cos(angle)));
    const double truss = 2 * sheet.number("Vt") / (wall.thickness * wall.column_spacing);
    EXPECT_NEAR(arch + truss, sheet.number("f"), 1e-9);
    EXPECT_NEAR(sheet.number("VHj") * (1 - wall.friction), wall.dowel_strength, 1e-6);
    EXPECT_EQ(sheet.limits.front().strength, sheet.number("V"));
  }
}

TEST(Equilibrium, EstimatedStrutBalancesTheMoment) {
  Random random(7);
  for (int trial = 0; trial < 200; ++trial) {
    const double span = random(1000, 20000);
    const WallFlexure wall{.column_spacing = 6000,
                           .column_bar_area = random(500, 9000),
                           .column_bar_yield_stress = 380,
                           .panel_bar_area = 3834,
                           .panel_bar_yield_stress = 330,
                           .axial_load = random(0, 5e6),
                           .shear_span = span,
                           .concrete_strength = 27,
                           .column_width = 600,
                           .column_depth = 600,
                           .swelling_moment = random(0, 5e8),
                           .estimate_strut = true,
                           .thickness = 180,
                           .horizontal_steel_stress = random(0, 4)};
    const Sheet sheet = calculate(wall);
    const double load = sheet.number("Q");
    const double strut = std::max(load - sheet.number("Qt"), 0.0);
    const double offset = (600 + strut / (0.63 * 27 * 180 * 0.5)) / 2;
    EXPECT_NEAR((sheet.number("Mu") + 2 * wall.swelling_moment - strut * offset) / (load * span), 1,
                1e-9);
    EXPECT_EQ(sheet.limits.front().mode, sheet.number("c") > 5400 ? "shear" : "flexure");
  }
}

TEST(Geometry, StrutAreaAgreesWithSampledPoints) {
  Random random(8);
  for (int trial = 0; trial < 10; ++trial) {
    Openings storey{
        .column_spacing = 6000, .column_depth = 600, .storey_height = 3200, .clear_height = 2600};
    for (int i = 0; i < 3; ++i) {
      storey.openings.push_back(
          {random(200, 900), random(200, 900), random(0, 4500), random(0, 1700)});
    }
    constexpr int samples = 20000;
    int unbroken = 0;
    for (int sample = 0; sample < samples; ++sample) {
      // Pushed left, a strut through this point keeps x − y constant.
      const double x = random(0, 5400);
      const double line = x - random(0, 2600);
      unbroken += std::ranges::none_of(storey.openings, [&](const Openings::Opening& opening) {
        const double corner = opening.x.value_or(0) - opening.y.value_or(0);
        return line > corner - opening.height && line < corner + opening.length;
      });
    }
    EXPECT_NEAR(square(calculate(storey).number("ru(left)")), 1.0 * unbroken / samples, 0.012);
  }
}

}  // namespace
}  // namespace bracewall::strength
