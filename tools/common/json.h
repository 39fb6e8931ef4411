#pragma once

#include <nlohmann/json.hpp>

#include <string>

// What every command's --json shares.
namespace bracewall {

using Json = nlohmann::ordered_json;

inline Json text_or_null(const std::string& text) {
  return text.empty() ? Json() : Json(text);
}

/// As it is printed. Bytes that are not UTF-8, as in some file names, become U+FFFD.
inline std::string json_text(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace bracewall
