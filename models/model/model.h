#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "models/input/yaml/field.h"
#include "models/mesh/mesh.h"
#include "models/wall/wall.h"
#include "solver/structure.h"
#include "solver/trace.h"

namespace bracewall {

/// A model file that can be analysed, read and meshed.
struct Model {
  std::string name;
  std::string text;                    ///< the file as UTF-8
  std::vector<std::string> overrides;  ///< "key.path=value", applied to the text in order
  std::optional<wall::Wall> wall;      ///< absent for a `structure:` file
  Structure structure;
  std::vector<mesh::Derived> derived;
  std::vector<std::string> warnings;
  std::vector<std::string> notes;  ///< worth knowing, but no reason to doubt the result
};

/// Reads a `wall:` or `structure:` file. Throws InputError.
Model load_model(const std::filesystem::path& file, const std::vector<std::string>& overrides = {});

/// The same from text, such as that stored in a result. `file_name` is for messages.
Model parse_model(std::string text, const std::string& file_name,
                  const std::vector<std::string>& overrides = {});

/// The same from a parsed file with its overrides in place; `text` and `overrides` stay empty. Each
/// number that can be set, defaults included, is appended to `numbers`.
Model read_model(const YamlTree& tree, std::vector<NumericKey>* numbers = nullptr);

/// What limits a wall: "flexure", "shear" or "sliding". Empty for a `structure:`.
std::string failure_mode(const Model& model, const Trace& trace);

}  // namespace bracewall
