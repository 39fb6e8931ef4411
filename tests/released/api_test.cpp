// A program written against <bracewall/bracewall.h> of release 1.0. It names every member, and must
// keep compiling as it is.

#include <gtest/gtest.h>

#include <cmath>
#include <stdexcept>
#include <system_error>

#include "tests/support/files.h"
#include "tools/api/bracewall.h"

namespace bracewall::testing {
namespace {

std::filesystem::path stored(const std::string& name) {
  return source_file("tests/released/format_1/" + name);
}

TEST(ReleasedApi, ReadsAResult) {
  const api::Result result = api::read_result(stored("wall.h5"));
  EXPECT_EQ(result.name, "Format 1 壁");
  EXPECT_EQ(result.status, "reached_target");
  EXPECT_FALSE(result.explanation.empty());
  EXPECT_FALSE(result.failure_mode.empty());
  EXPECT_TRUE(result.warnings.empty());

  const api::Curve& curve = result.curve;
  EXPECT_DOUBLE_EQ(curve.drift.back(), -0.0025);
  EXPECT_EQ(result.peak_load, std::abs(curve.load.at(result.peak_row)));
  EXPECT_EQ(result.drift_at_peak, curve.drift.at(result.peak_row));
  EXPECT_EQ(result.displacement_at_peak, curve.displacement.at(result.peak_row));

  const api::Gauge& gauge = result.gauges.at("foot");
  EXPECT_EQ(gauge.slip.size(), curve.load.size());
  EXPECT_EQ(gauge.opening.size(), curve.load.size());
  EXPECT_EQ(result.monitors.at("sliding").size(), curve.load.size());

  const api::Event& event = result.events.at(0);
  EXPECT_FALSE(event.kind.empty() || event.part.empty());
  EXPECT_EQ(event.drift, curve.drift.at(event.row));
  EXPECT_EQ(event.load, curve.load.at(event.row));
}

TEST(ReleasedApi, RunsAFileOrItsText) {
  const ScratchFolder folder;
  api::Options options;
  options.overrides = {"wall.loading.drift=0.1 %"};
  options.output = folder.path() / "wall.h5";
  const api::Result result = api::run(stored("wall.yaml"), options);
  EXPECT_DOUBLE_EQ(result.curve.drift.back(), 0.001);
  EXPECT_EQ(api::read_result(options.output).curve.load, result.curve.load);
  EXPECT_EQ(api::run_text(file_contents(stored("wall.yaml")), "wall", options).curve.load,
            result.curve.load);
}

TEST(ReleasedApi, StopsWhenAsked) {
  api::Options options;
  options.wants_to_stop = [] { return true; };
  EXPECT_EQ(api::run(stored("wall.yaml"), options).status, "incomplete");
}

TEST(ReleasedApi, ThrowsStandardExceptions) {
  EXPECT_THROW(api::run_text("format: 1\nwal: {}", "typo"), std::invalid_argument);
  EXPECT_THROW(api::read_result(stored("wall.yaml")), std::invalid_argument);
  EXPECT_THROW(api::run(stored("missing.yaml")), std::system_error);
}

}  // namespace
}  // namespace bracewall::testing
