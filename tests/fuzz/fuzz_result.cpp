#include <fmt/core.h>
#include <hdf5.h>
#include <unistd.h>

#include <array>
#include <fstream>
#include <functional>
#include <numeric>

#include "solver/results/hdf5.h"
#include "tests/fuzz/fuzzing.h"
#include "tools/export/series_table.h"
#include "tools/export/vtk_grid.h"
#include "tools/report/report.h"
#include "tools/run/run.h"
#include "tools/run/strength_output.h"

// Random bytes would only test the HDF5 library's checksums. So the input is a list of things that
// befall a real result: edits by another program, or damage to its bytes.

namespace {

using namespace bracewall;
using namespace bracewall::testing;

constexpr const char* model = R"(format: 1
wall:
  panel: {length: 2 m, height: 1 m, thickness: 100, concrete: {fc: 30}, horizontal_steel: &web {ratio: 0.5 %, fy: 345}, vertical_steel: *web}
  storeys: 2
  columns: &frame {width: 200, depth: 200, bars: 4-D13, fy: 345, hoops: {bars: D6@50, fy: 345}}
  floor_beams: *frame
  joints: {base: {bars: 4-D10, fy: 345}}
  loading: {axial_load: 100 kN, drift: [0.1 %, -0.1 %], step: 0.1 %}
  mesh: {divisions: 1}
)";

struct Edit {
  std::uint8_t object;
  std::uint8_t action;
  std::uint8_t position;
  std::uint8_t value;
};

template <class Values>
auto pick(const Values& values, std::size_t choice) {
  return values[choice % std::size(values)];
}

double any_number(std::size_t choice) {
  constexpr double numbers[] = {0, 1, 2, 3, -1, 255, 1e-320, 1e-9, 3e9, -3e9, 1e99, 1e308, -1e308};
  return pick(numbers, choice);
}

std::string any_text(std::size_t choice) {
  constexpr const char* texts[] = {
      "",      "\xFF\xE3", "</script>",      "{}",        "trusses", "joints",
      "cells", "yield",    "storey_9_drift", "incomplete"};
  return pick(texts, choice);
}

void list_objects(const hdf5::Group& group, std::vector<std::string>& paths) {
  for (const std::string& name : group.names()) {
    paths.push_back(group.path(name));
    if (group.holds_group(name)) list_objects(group.group(name), paths);
  }
}

/// Changes one value, all values, the unit or the shape.
template <class Value>
void rewrite(hid_t file, const hdf5::Group& root, const std::string& path, const Edit& edit,
             const Value& value) {
  auto [shape, values, unit] = root.read<Value>(path);
  const int action = edit.action % 4;
  if (action == 0 && !values.empty()) values[edit.position % values.size()] = value;
  if (action == 1) values.assign(values.size(), value);
  if (action == 2) unit = any_text(edit.value);
  if (action == 3) {
    shape.resize(edit.position % 4, 1);
    if (!shape.empty()) shape[edit.position / 4 % shape.size()] = edit.value % 8;
    values.resize(std::accumulate(shape.begin(), shape.end(), 1UL, std::multiplies()));
  }
  H5Ldelete(file, path.c_str(), H5P_DEFAULT);
  root.add(path, values, unit, shape);
}

void change_attribute(hid_t file, const hdf5::Group& root, const Edit& edit) {
  constexpr const char* names[] = {"format",     "format_version", "name",
                                   "status",     "failure_mode",   "explanation",
                                   "iterations", "worst_residual"};
  const char* name = pick(names, edit.object);
  H5Adelete(file, name);
  if (edit.position % 3 == 0) root.add_attribute(name, any_number(edit.value));
  if (edit.position % 3 == 1) root.add_attribute(name, any_text(edit.value));
}

void edit_file(const std::string& name, const std::vector<Edit>& edits) {
  const auto lock = hdf5::lock_library();
  const hdf5::Handle file(H5Fopen(name.c_str(), H5F_ACC_RDWR, H5P_DEFAULT), "cannot open");
  const hdf5::Group root({H5Gopen2(file, "/", H5P_DEFAULT), "no root"}, "");
  std::vector<std::string> paths;
  list_objects(root, paths);
  for (const Edit& edit : edits) {
    const std::string path = pick(paths, edit.object);
    const std::string sibling = path.substr(0, path.rfind('/') + 1) + any_text(edit.value);
    const int action = edit.action % 16;
    try {
      if (action < 8) rewrite(file, root, path, edit, any_number(edit.value));
      if (action >= 8 && action < 12) rewrite(file, root, path, edit, any_text(edit.value));
      if (action == 12) change_attribute(file, root, edit);
    } catch (const hdf5::Error&) {
      continue;  // it is gone, or holds another type
    }
    if (action == 13) H5Ldelete(file, path.c_str(), H5P_DEFAULT);
    if (action == 14) H5Lmove(file, path.c_str(), file, sibling.c_str(), H5P_DEFAULT, H5P_DEFAULT);
    if (action == 15) {
      H5Lcreate_soft(pick(paths, edit.position).c_str(), file, sibling.c_str(), H5P_DEFAULT,
                     H5P_DEFAULT);
    }
  }
}

/// One mishap: the file is cut short, a stretch is overwritten, or a copy ends in zeros.
void damage(std::string& bytes, const Edit& edit) {
  const std::size_t start = (edit.object * 256UL + edit.position) * bytes.size() / 65'536;
  const std::size_t rest = bytes.size() - start;
  const std::size_t length = std::min<std::size_t>(rest, 1 + edit.action / 4);
  if (edit.action % 4 == 0) bytes.resize(start);
  if (edit.action % 4 == 1) bytes.replace(start, rest, rest, '\0');
  if (edit.action % 4 > 1) bytes.replace(start, length, length, static_cast<char>(edit.value));
}

std::string result_by(const std::string& method) {
  return encode_result(run_model(parse_model(model, "f", {"method=" + method}), {}).result);
}

void use(const std::string& file) {
  const Result result = read_result(file);
  report::result_report(result, nullptr);
  series_table(result.trace);
  vtk_grid(result, result.states.back(), VtkDialect::paraview);
  strength_output(file, {}, OutputForm::json);
}

}  // namespace

/// The HDF5 library loses a block of its own pool now and then. A handle that we left open would
/// stay in its tables, and so would not show as a leak anyway.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" const char* __lsan_default_suppressions() {
  return "leak:H5FL__malloc";
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::array results{result_by("braces"), result_by("rotating-braces")};
  std::vector<Edit> edits;
  for (std::size_t at = 1; at + 4 <= size; at += 4) {
    edits.push_back({data[at], data[at + 1], data[at + 2], data[at + 3]});
  }
  if (edits.empty()) return 0;
  const bool damaged = data[0] % 8 >= 6;
  std::string bytes = pick(results, data[0]);
  if (damaged) damage(bytes, edits.back());
  const std::string file =
      std::filesystem::temp_directory_path() / fmt::format("fuzz-result-{}.h5", getpid());
  std::ofstream(file, std::ios::binary) << bytes;
  if (!damaged) edit_file(file, edits);
  allow_refusal([&] { use(file); });
  std::filesystem::remove(file);
  return 0;
}
