#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/members.h"
#include "solver/results/verification.h"
#include "solver/trace.h"

// A result file as plain data; docs/reference/result-file.md gives its layout. These functions can
// be called from several threads.

namespace bracewall {

inline constexpr std::string_view result_format = "bracewall result";
inline constexpr int result_format_version = 1;

/// What was analysed: enough to build the model again.
struct ModelSource {
  std::string name;
  std::string file;  ///< without its folder
  std::string text;
  std::vector<std::string> overrides;
  std::vector<std::string> warnings;
};

/// The members of one kind.
struct MeshGroup {
  struct Quantity {
    std::string name;
    std::string unit;
  };

  std::string kind;  ///< as plural_name gives it
  MemberLayout layout;
  std::vector<Series> properties;    ///< one value for each member
  std::vector<Quantity> quantities;  ///< what MemberStates::values holds for each member

  [[nodiscard]] std::size_t size() const { return layout.parts.size(); }
};

struct ResultMesh {
  std::vector<Node> nodes;
  std::vector<std::string> parts;
  std::vector<MeshGroup> groups;  ///< only the kinds that have members
  std::vector<int> supported_nodes;
  std::vector<int> loaded_nodes;
  std::vector<int> attachments;  ///< a leader, then the node that moves rigidly with it, and so on
};

/// The fields over the mesh at one row of the series.
struct MeshState {
  int row = 0;
  std::vector<double> displacements;  ///< x, y and rotation of each node in turn
  std::vector<double> reactions;      ///< x, y and moment at each supported node
  std::vector<double> loads;          ///< the same at each loaded node
  std::vector<MemberStates> members;  ///< one for each group
};

struct Result {
  ModelSource source;
  Trace trace;
  std::string failure_mode;  ///< "flexure", "shear" or "sliding"; empty if it is not known
  ResultMesh mesh;
  std::vector<MeshState> states;  ///< by row; the first, the peak and the last are among them
  std::optional<Verification> verification;
};

/// Whether the analysis came to an end of the structure's own, and was not cut short.
constexpr bool is_complete(Status status) {
  return status != Status::incomplete && status != Status::not_converged;
}

/// The bytes of a whole HDF5 file. The same result gives the same bytes.
std::string encode_result(const Result& result);

enum class ResultParts { series, all };  ///< `series` leaves the mesh and its states empty

/// Throws std::system_error if the file cannot be read, and Refusal if it is not a result, is
/// damaged, or has a newer format. Every index in what it returns is within range.
Result read_result(const std::filesystem::path& file, ResultParts parts = ResultParts::all);

/// Whether the file starts as an HDF5 file does: it tells a result from a model.
bool looks_like_result(const std::filesystem::path& file);

}  // namespace bracewall
