#pragma once

#include "tools/batch/batch.h"

namespace bracewall {

struct CaseRow {
  std::string outcome;  ///< the status in words: "reached the target", "refused"
  std::string text;     ///< one line of CSV, without its end
  std::string bug;      ///< the case's id and the message, if it met an internal error
};

struct KeptFiles {
  std::filesystem::path model;
  std::filesystem::path result;
};

std::string table_header(const std::vector<std::string>& columns);

/// Returns whether the changed model can be read, which shows that all its keys are known. Throws
/// UnknownKey. Any other fault may be one case's alone, and is left to become its row.
bool check_keys(const YamlTree& model, const std::vector<Override>& changes);

/// Throws only for a file or system error.
CaseRow run_case(const Case& item, std::size_t columns,
                 const std::optional<std::filesystem::path>& keep);

/// Of a row's text.
bool shows_internal_error(std::string_view row);

/// ID.yaml and ID.h5. A character that cannot stand in a file name is written as in a URL.
KeptFiles kept_files(const std::filesystem::path& folder, const std::string& id);

/// Whether the folder holds all that run_case would keep of this very case.
bool is_kept(const Case& item, const std::filesystem::path& folder);

}  // namespace bracewall
