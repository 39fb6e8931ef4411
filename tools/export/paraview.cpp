#include "tools/export/paraview.h"

#include <fmt/core.h>

#include <set>

#include "models/input/files.h"
#include "models/input/input_error.h"
#include "tools/common/output_file.h"
#include "tools/report/page.h"

namespace bracewall {
namespace {

namespace fs = std::filesystem;

std::string state_name(const MeshState& state) {
  return fmt::format("row_{:06}.vtu", state.row);
}

bool is_exported_state(const fs::path& file) {
  const std::string name = file.filename().string();
  return name.starts_with("row_") && name.ends_with(".vtu") &&
         name.find_first_not_of("0123456789", 4) == name.size() - 4 &&
         is_earlier_output(file, Output::paraview_state);
}

std::set<fs::path> earlier_states(const fs::path& folder) {
  std::set<fs::path> files;
  if (!fs::is_directory(folder)) return files;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    if (is_exported_state(entry.path())) files.insert(entry.path());
  }
  return files;
}

std::string collection(const std::string& entries) {
  return fmt::format(R"(<?xml version="1.0"?>
<!-- Written by bracewall. -->
<VTKFile type="Collection" version="0.1">
<Collection>
{}</Collection>
</VTKFile>
)",
                     entries);
}

}  // namespace

void write_paraview(const Result& result, const fs::path& list, VtkDialect dialect) {
  const std::string folder_name = list.stem().string() + "_states";
  const std::string link = report::escaped(folder_name);
  if (link.find("\uFFFD") != std::string::npos ||
      folder_name.find_first_of("\t\r\n") != std::string::npos) {
    throw InputError({list.string()}, "ParaView needs a name in UTF-8, with no control character");
  }
  const fs::path folder = list.parent_path() / folder_name;
  check_output(list, Output::paraview_list);
  for (const MeshState& state : result.states) {
    check_output(folder / state_name(state), Output::paraview_state);
  }
  const std::set<fs::path> earlier = earlier_states(folder);

  // The list stays empty until all is written, so that it never shows a mix of two results.
  write_file_atomically(list, collection(""));
  fs::create_directory(folder);
  for (const fs::path& file : earlier) fs::remove(file);
  std::string entries;
  for (const MeshState& state : result.states) {
    write_file_atomically(folder / state_name(state), vtk_grid(result, state, dialect));
    entries += fmt::format("<DataSet timestep=\"{}\" part=\"0\" file=\"{}/{}\"/>\n", state.row,
                           link, state_name(state));
  }
  write_file_atomically(list, collection(entries));
}

}  // namespace bracewall
