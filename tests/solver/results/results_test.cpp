#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <thread>

#include "solver/results/collector.h"
#include "tests/support/files.h"
#include "tools/run/run.h"

namespace bracewall {
namespace {

using testing::ScratchFolder;

Model example(const std::string& name, const std::vector<std::string>& overrides = {}) {
  return load_model(testing::source_file("examples/structures/" + name + ".yaml"), overrides);
}

std::string encoded_example(const std::string& name) {
  return encode_result(run_model(example(name), {}).result);
}

TEST(ResultFile, ReadingAndWritingAgainGivesTheSameBytes) {
  const ScratchFolder folder;
  for (const char* name : {"portal", "sliding_block", "three_bars"}) {
    const std::string bytes = encoded_example(name);
    EXPECT_TRUE(encode_result(read_result(folder.write("a.h5", bytes))) == bytes) << name;
  }
}

TEST(ResultFile, EveryTruncationIsRefused) {
  const ScratchFolder folder;
  const std::string bytes = encoded_example("three_bars");
  constexpr std::size_t padding_and_seal = 4096 + 24;
  for (std::size_t size = 0; size < bytes.size() - padding_and_seal; size += 1 + size / 8) {
    EXPECT_THROW(read_result(folder.write("cut.h5", bytes.substr(0, size))), Refusal) << size;
  }
}

TEST(ResultFile, AnySpoiltByteIsRefused) {
  const ScratchFolder folder;
  const std::string bytes = encoded_example("sliding_block");
  std::mt19937 random(1);
  for (int trial = 0; trial < 200; ++trial) {
    std::string spoilt = bytes;
    const std::size_t place = random() % bytes.rfind("bracewall crc32");
    spoilt[place] ^= static_cast<char>(1 + random() % 255);
    EXPECT_THROW(read_result(folder.write("spoilt.h5", spoilt)), Refusal) << place;
  }
}

TEST(ResultFile, ThreadsWriteAndReadSideBySide) {
  const ScratchFolder folder;
  const Model model = example("portal");
  const std::string expected = encode_result(run_model(model, {}).result);
  std::vector<std::jthread> threads;
  for (const char* name : {"a.h5", "b.h5", "c.h5", "d.h5"}) {
    threads.emplace_back([&, file = folder.path() / name] {
      for (int repeat = 0; repeat < 5; ++repeat) {
        run_model(model, {.output = file});
        EXPECT_TRUE(encode_result(read_result(file)) == expected);
      }
    });
  }
}

void expect_thinned_copy(const Result& thinned, const Result& whole, std::size_t most) {
  const std::vector<MeshState>& states = thinned.states;
  EXPECT_LE(states.size(), most);
  EXPECT_GE(states.size(), std::min(most / 2, whole.states.size()));
  EXPECT_EQ(thinned.trace.load, whole.trace.load);
  EXPECT_EQ(std::ranges::adjacent_find(states, std::greater_equal(), &MeshState::row),
            states.end());
  for (const std::size_t row : {0UL, whole.trace.peak_row(), whole.trace.load.size() - 1}) {
    EXPECT_EQ(std::ranges::count(states, static_cast<int>(row), &MeshState::row), 1) << row;
  }
  for (const MeshState& state : states) {
    EXPECT_EQ(state.displacements, whole.states[state.row].displacements);
    EXPECT_EQ(state.members[0].values, whole.states[state.row].members[0].values);
  }
}

TEST(ResultCollector, ThinsToItsBudgetAndKeepsThePeakAndTheEnds) {
  std::mt19937 random(2);
  for (int trial = 0; trial < 30; ++trial) {
    const Model model =
        example("portal", {"stages.1.path.0.steps=" + std::to_string(5 + random() % 300)});
    const std::size_t most = 3 + random() % 40;
    ResultCollector whole(model.structure, {});
    ResultCollector thinned(model.structure, {}, {.states = most, .least_states = 0});
    analyse(model.structure, &whole);
    analyse(model.structure, &thinned);
    ASSERT_EQ(whole.result().states.size(), whole.result().trace.load.size());
    expect_thinned_copy(thinned.result(), whole.result(), most);
  }
}

TEST(ResultCollector, TheFileGrowsNoMoreThanTheBudgetAndTheSeries) {
  constexpr std::size_t budget = 50'000;
  constexpr std::size_t steps = 5000;
  constexpr std::size_t bytes_per_row = 8 * 8 + 4;  // five series, three monitors and the stage
  const auto size = [](std::size_t count) {
    const Model model = example("portal", {"stages.1.path.0.steps=" + std::to_string(count)});
    ResultCollector collector(model.structure, {}, {.bytes = budget});
    analyse(model.structure, &collector);
    return encode_result(collector.result()).size();
  };
  EXPECT_LE(size(steps), size(1) + budget + steps * bytes_per_row);
}

}  // namespace
}  // namespace bracewall
