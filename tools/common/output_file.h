#pragma once

#include <filesystem>
#include <string>
#include <string_view>

// An output replaces only an earlier output of its kind, which is known by content, never by name.
namespace bracewall {

enum class Output {
  result,
  report,
  record_page,
  series_table,
  paraview_list,
  paraview_state,
  opensees_script,
  batch_table,
  accuracy_plot,
  kept_model,
  calibrated_model,
  calibration_report,
  calibration_json,
  trials_table,
};

/// ".h5" for a result.
std::string usual_extension(Output kind);

/// The line in the head of a page that tells which kind of output it is.
std::string page_mark(Output kind);

/// Whether this is a regular file that bracewall wrote as this kind of output. A result counts even
/// if it is damaged or incomplete, and a model only if it has not been edited.
bool is_earlier_output(const std::filesystem::path& file, Output kind);

/// Call it before the work. Throws InputError if the file holds anything but an earlier output of
/// this kind, or if its extension promises another format. An empty file, a pipe or a device holds
/// nothing.
void check_output(const std::filesystem::path& file, Output kind);

/// A model's text with a checksum in a last comment, in place of any earlier one. People edit
/// models, and this tells one that is as bracewall wrote it from one that holds their work.
std::string stamped_model(std::string_view text, Output kind);

}  // namespace bracewall
