#pragma once

#include <gtest/gtest.h>

#include <string>

#include "materials/errors.h"

namespace bracewall::testing {

/// The message with which `action` refuses its input.
template <class Action>
std::string refusal(const Action& action) {
  try {
    action();
  } catch (const Refusal& error) {
    return error.what();
  }
  return "(accepted)";
}

}  // namespace bracewall::testing

#define EXPECT_REFUSAL(expression, part)            \
  EXPECT_PRED_FORMAT2(::testing::IsSubstring, part, \
                      ::bracewall::testing::refusal([&] { static_cast<void>(expression); }))
