#include "tools/common/output_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <system_error>

#include "materials/errors.h"
#include "models/input/files.h"
#include "models/input/text/text.h"
#include "models/input/yaml/tree.h"
#include "solver/results/result.h"
#include "solver/results/seal.h"
#include "tools/common/fingerprint.h"

namespace bracewall {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view stamp_start = "# Written by bracewall ";

struct Description {
  std::string_view noun;
  std::string_view extension;
  /// For a text: how it starts, and what follows within its head. Together they tell its kind.
  std::string_view start;
  std::string_view mark;
  /// For a page of release 1.0, which has no mark: how its subtitle starts. Never change these.
  std::string_view subtitle_of_1_0;
};

Description description(Output kind) {
  constexpr std::string_view html = "<!DOCTYPE html>";
  constexpr std::string_view xml = "<?xml";
  switch (kind) {
    case Output::result:
      return {"a result", ".h5"};
    case Output::report:
      return {"a report", ".html", html, R"(<meta name="generator" content="bracewall report">)",
              "Nonlinear static analysis"};
    case Output::record_page:
      return {"a picture of a record", ".html", html,
              R"(<meta name="generator" content="bracewall inspect">)", "How the record is read"};
    case Output::series_table:
      return {"a CSV export", ".csv", "displacement [mm],load [kN],drift [%],",
              "stage,load_factor,residual,events\n"};
    case Output::paraview_list:
      return {"a ParaView list", ".pvd", xml,
              "<!-- Written by bracewall. -->\n<VTKFile type=\"Collection\""};
    case Output::paraview_state:
      return {"a ParaView state", ".vtu", xml, "<!-- Written by bracewall, in N"};
    case Output::opensees_script:
      return {"an OpenSees script", ".tcl", "# ", "\n# Written by bracewall, in N"};
    case Output::batch_table:
      return {"a batch's table", ".csv", "id,status,", ",reason,case\n"};
    case Output::accuracy_plot:
      return {"an accuracy plot", ".svg", "<!-- Written by bracewall batch. -->", "<svg"};
    case Output::kept_model:
      return {"an unedited kept model", ".yaml"};
    case Output::calibrated_model:
      return {"an unedited calibrated model", ".yaml"};
    case Output::calibration_report:
      return {"a calibration's report", ".html", html,
              R"(<meta name="generator" content="bracewall calibrate">)",
              "Calibration: the models before and after the fit"};
    case Output::calibration_json:
      return {"a calibration's summary", ".json", "{\n  \"runs\": ", "\n  \"failed_runs\": "};
    case Output::trials_table:
      return {"a table of trials", ".csv", "", ",chi_square,reason\n"};
  }
  return {};
}

std::string first_bytes(const fs::path& file, std::size_t most) {
  std::ifstream stream(file, std::ios::binary);
  if (!stream) {
    throw std::system_error(errno, std::generic_category(), "cannot read " + file.string());
  }
  std::string bytes(std::min<std::size_t>(most, fs::file_size(file)), '\0');
  bytes.resize(stream.read(bytes.data(), std::ssize(bytes)).gcount());
  return bytes;
}

/// Without a byte-order mark or Windows' line ends, which a copy may have gained.
std::string first_text(const fs::path& file, std::size_t most) {
  constexpr std::string_view order_mark = "\uFEFF";
  std::string text = first_bytes(file, most);
  if (text.starts_with(order_mark)) text.erase(0, order_mark.size());
  std::erase(text, '\r');
  return text;
}

bool holds(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// Damage to one end of a result leaves the other: the names of its first groups, or its seal.
bool is_result(const fs::path& file) {
  constexpr std::size_t head_size = 256;  // bytes; what is cut shorter holds no data
  const std::string head = first_bytes(file, head_size);
  constexpr std::array groups{"\5model", "\5curve", "\5steps", "\10monitors"};
  if (std::ranges::all_of(groups, [&](const char* name) { return holds(head, name); })) return true;
  if (has_broken_seal(file)) return true;
  if (!looks_like_result(file)) return false;
  if (head.size() < head_size) return true;
  try {
    read_result(file, ResultParts::series);  // a tool such as h5repack may have laid it out anew
    return true;
  } catch (const Refusal&) {
    return false;
  }
}

bool is_unedited_model(const fs::path& file, Output kind) {
  const std::string text = first_text(file, YamlTree::size_limit);
  return text == stamped_model(text, kind);
}

bool is_named_as_another_format(const fs::path& file, Output kind) {
  const std::string given = lower_case(file.extension().string());
  if (given == ".txt") return kind == Output::result || usual_extension(kind) == ".html";
  constexpr std::array known{".csv",  ".tsv", ".xlsx", ".xls", ".ods", ".yaml", ".yml",
                             ".json", ".h5",  ".html", ".pdf", ".ps",  ".eps",  ".svg",
                             ".png",  ".jpg", ".jpeg", ".gif", ".tif", ".tiff", ".bmp",
                             ".webp", ".doc", ".docx", ".odt", ".rtf", ".ppt",  ".pptx",
                             ".md",   ".tex", ".zip",  ".gz",  ".mat", ".npz",  ".dxf"};
  return given != usual_extension(kind) && std::ranges::find(known, given) != known.end();
}

}  // namespace

std::string usual_extension(Output kind) {
  return std::string(description(kind).extension);
}

std::string page_mark(Output kind) {
  return std::string(description(kind).mark);
}

bool is_earlier_output(const fs::path& file, Output kind) {
  std::error_code missing;
  if (!fs::is_regular_file(file, missing)) return false;
  if (kind == Output::result) return is_result(file);
  if (kind == Output::kept_model || kind == Output::calibrated_model) {
    return is_unedited_model(file, kind);
  }
  const std::string head = first_text(file, 4 * megabyte);  // a table's heading can be long
  const Description known = description(kind);
  const bool is_of_1_0 =
      !known.subtitle_of_1_0.empty() &&
      holds(head, fmt::format("<p class=\"subtitle\">{}", known.subtitle_of_1_0));
  return head.starts_with(known.start) && (holds(head, known.mark) || is_of_1_0);
}

void check_output(const fs::path& file, Output kind) {
  std::error_code missing;
  if (fs::is_regular_file(file, missing) && fs::file_size(file) > 0 &&
      !is_earlier_output(file, kind)) {
    throw InputError({file.string()},
                     fmt::format("writing here would destroy a file that is not {} from "
                                 "bracewall; move it, or choose another name for the output",
                                 description(kind).noun));
  }
  if (is_named_as_another_format(file, kind)) {
    throw InputError({file.string()},
                     fmt::format("{} is not written as {}; choose a name that ends in {}",
                                 description(kind).noun, file.extension().string(),
                                 description(kind).extension));
  }
}

std::string stamped_model(std::string_view text, Output kind) {
  if (text.ends_with('\n')) text.remove_suffix(1);
  std::string model;
  Fingerprint fingerprint;
  for (std::string_view line : split(text, '\n')) {
    if (line.starts_with(stamp_start) && holds(line, ", checksum ")) continue;
    model.append(line) += '\n';
    std::string plain(line);
    std::erase(plain, '\r');
    fingerprint.add(plain);
  }
  return model + fmt::format("{}{}, checksum {}\n", stamp_start,
                             kind == Output::kept_model ? "batch" : "calibrate",
                             fingerprint.text());
}

}  // namespace bracewall
