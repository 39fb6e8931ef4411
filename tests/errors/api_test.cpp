#include <gtest/gtest.h>

#include <cstdlib>
#include <stdexcept>

#include "tests/support/files.h"
#include "tools/api/bracewall.h"

namespace bracewall::testing {
namespace {

class PlantedBug : public ::testing::TestWithParam<const char*> {
  void SetUp() override { setenv("PLANTED_BUG", GetParam(), 1); }
  void TearDown() override { unsetenv("PLANTED_BUG"); }
};

TEST_P(PlantedBug, IsALogicErrorAndNoInvalidArgument) {
  try {
    api::run(source_file("examples/calibration/light.yaml"));
    ADD_FAILURE() << "the bug went unnoticed";
  } catch (const std::invalid_argument& error) {
    ADD_FAILURE() << "it passed for refused input: " << error.what();
  } catch (const std::logic_error& error) {
    EXPECT_PRED_FORMAT2(::testing::IsSubstring, "internal error", error.what());
  }
}

INSTANTIATE_TEST_SUITE_P(Api, PlantedBug,
                         ::testing::Values("mesher rule", "mesher library", "solver rule",
                                           "solver library"));

}  // namespace
}  // namespace bracewall::testing
