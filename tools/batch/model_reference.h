#pragma once

#include <optional>
#include <string>
#include <vector>

#include "models/input/yaml/field.h"

// What sweeps and calibration studies share: a file that names a model, and a number in that model.
namespace bracewall {

/// The file that `name` names, relative to the folder of `referrer`. Refuses one that is absent.
std::filesystem::path named_file(const Field& name, const std::filesystem::path& referrer);

/// A value as YAML on one line, as Override takes it.
std::string override_text(const Field& value);

/// The text that sets a key to this value, which is in N, mm, MPa and rad: "120 mm".
std::string written_value(double value, Dimension dimension);

/// For a key's values in a table: "wall.panel.thickness [mm]".
std::string column_heading(const std::string& path, std::string_view unit);

struct Bounds {
  double min;
  double max;
};

/// A key that takes any number, with the model's own value; NaN if the key is optional and absent.
struct NamedNumber {
  NumericKey key;
  Bounds bounds;
  bool adds_a_part;  ///< setting it gives the model something new, such as a joint
};

/// Looks for the key that `entry`, written `KEY.PATH: {min: A, max: B}`, names. Returns nothing if
/// the model takes no number there, and then says why in `reason`. Refuses bounds that the key does
/// not allow.
std::optional<NamedNumber> find_named_number(const YamlTree& model, const Field& entry,
                                             std::string& reason);

}  // namespace bracewall
