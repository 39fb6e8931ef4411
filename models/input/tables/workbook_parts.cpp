#include "models/input/tables/workbook_parts.h"

#include <algorithm>
#include <filesystem>
#include <map>

#include "models/input/tables/workbook_codes.h"

namespace bracewall {
namespace {

/// The parts that one part refers to. Those of the archive as a whole have the source "".
class Relationships : public XmlReader {
public:
  Relationships(XmlArchive& archive, const std::filesystem::path& source)
      : archive_(archive), folder_(source.parent_path()) {
    archive.read(folder_ / "_rels" / (source.filename().string() + ".rels"), *this);
  }

  void start(std::string_view name, XmlAttributes attributes) override {
    if (name != "Relationship" || attributes["TargetMode"] == "External") return;
    std::string target(attributes["Target"]);
    std::ranges::replace(target, '\\', '/');
    std::string part = (folder_ / target).lexically_normal().relative_path();
    // A target is a URI, and writers differ in whether the archive's names keep its escapes.
    if (!archive_.has(part)) part = without_uri_escapes(part);
    // The strict and the transitional standard differ in all but the last word of a type.
    const std::string_view type = attributes["Type"];
    by_type_.emplace(type.substr(type.rfind('/') + 1), part);
    by_id_.emplace(attributes["Id"], part);
  }

  /// `usual` is the name that Excel gives the part, which careless writers rely on.
  [[nodiscard]] std::string of_type(const std::string& type, const std::string& usual) const {
    const auto found = by_type_.find(type);
    return found != by_type_.end() ? found->second : (folder_ / usual).string();
  }

  [[nodiscard]] std::string with_id(std::string_view id) const {
    const auto found = by_id_.find(std::string(id));
    return found != by_id_.end() ? found->second : "";
  }

private:
  const XmlArchive& archive_;
  std::filesystem::path folder_;
  std::map<std::string, std::string> by_type_;
  std::map<std::string, std::string> by_id_;
};

class WorkbookReader : public XmlReader {
public:
  WorkbookReader(const Relationships& relationships, WorkbookParts& parts)
      : relationships_(relationships), parts_(parts) {}

  void start(std::string_view name, XmlAttributes attributes) override {
    if (name == "sheet") {
      const std::string_view state = attributes["state"];
      const std::string title = without_cell_escapes(std::string(attributes["name"]));
      parts_.sheets.push_back({title.empty() ? std::to_string(parts_.sheets.size() + 1) : title,
                               relationships_.with_id(attributes["id"]),
                               !state.empty() && state != "visible"});
    } else if (name == "calcPr") {
      const std::string_view flag = attributes["fullCalcOnLoad"];
      parts_.awaits_calculation = flag == "1" || flag == "true";
    }
  }

private:
  const Relationships& relationships_;
  WorkbookParts& parts_;
};

}  // namespace

WorkbookParts find_workbook_parts(XmlArchive& archive) {
  const std::string workbook =
      Relationships(archive, "").of_type("officeDocument", "xl/workbook.xml");
  const Relationships relationships(archive, workbook);
  WorkbookParts parts{.shared_strings = relationships.of_type("sharedStrings", "sharedStrings.xml"),
                      .styles = relationships.of_type("styles", "styles.xml")};
  WorkbookReader reader(relationships, parts);
  archive.read(workbook, reader);
  if (parts.sheets.empty()) archive.refuse_as_damaged("the archive lists no sheets");
  return parts;
}

}  // namespace bracewall
