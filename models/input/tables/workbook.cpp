#include "models/input/tables/workbook.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <map>

#include "models/input/files.h"
#include "models/input/tables/workbook_codes.h"
#include "models/input/tables/workbook_formulas.h"
#include "models/input/tables/workbook_parts.h"
#include "models/input/text/quantity.h"
#include "models/input/text/text.h"

// The parts and elements are those of SpreadsheetML, ECMA-376.
namespace bracewall {
namespace {

constexpr std::string_view old_format_mark = "\xD0\xCF\x11\xE0";
constexpr std::size_t longest_cell = 32'000;

/// 0 unless the text is a whole number.
std::size_t whole_number(std::string_view text) {
  std::size_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size() ? number : 0;
}

bool is_part_of_number(char letter) {
  return (letter >= '0' && letter <= '9') || letter == '.' || letter == '-';
}

void append_within_cell(std::string& cell, std::string_view piece) {
  if (cell.size() + piece.size() <= longest_cell) cell += piece;
}

/// The text of <t> and <v> elements, without the readings in kana (<rPh>) of Japanese Excel.
struct TextCollector : XmlReader {
  std::string value;
  bool collects = false;
  bool is_phonetic = false;

  void start(std::string_view name, XmlAttributes /*attributes*/) override {
    is_phonetic = is_phonetic || name == "rPh";
    collects = !is_phonetic && (name == "t" || name == "v");
  }
  void end(std::string_view name) override {
    is_phonetic = is_phonetic && name != "rPh";
    collects = false;
  }
  void text(std::string_view piece) override {
    if (collects) append_within_cell(value, piece);
  }
};

struct SharedStrings : TextCollector {
  std::string all;
  std::vector<std::size_t> starts = {0};

  void end(std::string_view name) override {
    TextCollector::end(name);
    if (name != "si") return;
    all += without_cell_escapes(value);
    starts.push_back(all.size());
    value.clear();
  }
};

struct Styles : XmlReader {
  /// By the number of a format; "0%" and "0.00%" are built in.
  std::map<std::size_t, bool> format_is_percent = {{9, true}, {10, true}};
  std::vector<bool> is_percent;  ///< by the number of a cell's style
  std::string list;              ///< other lists hold formats and styles that no cell refers to

  void start(std::string_view name, XmlAttributes attributes) override {
    if (name == "numFmts" || name == "cellXfs") list = name;
    const std::size_t format = whole_number(attributes["numFmtId"]);
    if (name == "numFmt" && list == "numFmts")
      format_is_percent[format] = is_percent_format(attributes["formatCode"]);
    if (name == "xf" && list == "cellXfs") is_percent.push_back(format_is_percent[format]);
  }
  void end(std::string_view name) override {
    if (name == list) list.clear();
  }
};

class SheetReader : public TextCollector {
public:
  SheetReader(const XmlArchive& archive, const SharedStrings& strings, const Styles& styles,
              bool awaits_calculation, std::size_t size_limit, std::size_t enough_rows)
      : archive_(archive),
        strings_(strings),
        styles_(styles),
        awaits_calculation_(awaits_calculation),
        size_limit_(size_limit),
        enough_rows_(enough_rows) {}

  std::string table;
  std::size_t rows_of_numbers = 0;
  FormulaLedger formulas;

  [[nodiscard]] bool has_enough() const override { return rows_of_numbers >= enough_rows_; }

  void start(std::string_view name, XmlAttributes attributes) override {
    if (name == "c") {
      start_cell(attributes);
    } else if (name == "row") {
      const std::size_t stated = whole_number(attributes["r"]);
      if (std::max(stated, row_ + 1) > DataTable::row_limit || (stated != 0 && stated <= row_)) {
        archive_.refuse_as_damaged("its rows are out of order");
      }
      row_ = stated == 0 ? row_ + 1 : stated;
      column_ = 0;
      numbers_in_row_ = 0;
    } else if (name == "f") {
      has_formula_ = true;
    } else {
      TextCollector::start(name, attributes);
    }
  }

  void end(std::string_view name) override {
    TextCollector::end(name);
    if (name != "c") return;
    if (has_formula_) {
      write_formula();
    } else if (!value.empty()) {
      move_to_cell();
      write_value();
    }
  }

private:
  void start_cell(XmlAttributes attributes) {
    std::size_t stated = 0;
    for (const char letter : attributes["r"].substr(0, 4)) {
      if (letter >= 'A' && letter <= 'Z') stated = 26 * stated + (letter - 'A' + 1);
    }
    if (row_ == 0 || (stated != 0 && stated <= column_) ||
        std::max(stated, column_ + 1) > column_limit) {
      archive_.refuse_as_damaged("its cells are out of order");
    }
    column_ = stated == 0 ? column_ + 1 : stated;
    type_ = attributes["t"];
    has_formula_ = false;
    style_ = whole_number(attributes["s"]);
    value.clear();
  }

  /// A script writes a formula without its value, or with 0 or an empty text in its place.
  void write_formula() {
    move_to_cell();
    const std::size_t start = table.size();
    if (value.empty() && type_ != "str") {
      table += uncalculated_mark;
      count_number();
      return;
    }
    const bool may_be_placeholder = value.empty() || (type_ != "s" && parse_number(value) == 0.0);
    if (!value.empty()) write_value();
    if (!awaits_calculation_) return;
    if (may_be_placeholder) {
      formulas.add_doubtful(static_cast<int>(row_), column_ - 1, {start, table.size()});
    } else {
      formulas.add_calculated(column_ - 1);
    }
  }

  void count_number() {
    if (++numbers_in_row_ == 2) ++rows_of_numbers;
  }

  void move_to_cell() {
    if (row_ > written_row_) written_column_ = 1;
    if (column_ < written_column_) archive_.refuse_as_damaged("its cells are out of order");
    table.append(row_ - written_row_, '\n').append(column_ - written_column_, '\t');
    written_row_ = row_;
    written_column_ = column_;
    if (table.size() > size_limit_) archive_.refuse_as_damaged("its cells repeat beyond all use");
  }

  void write_value() {
    const bool is_plain = type_.empty() || type_ == "n";
    if (type_ == "s") {
      const std::size_t index = whole_number(value);
      if (index >= strings_.starts.size() - 1) archive_.refuse_as_damaged("a text is missing");
      value.assign(strings_.all, strings_.starts[index],
                   strings_.starts[index + 1] - strings_.starts[index]);
    } else if (!is_plain) {
      value = without_cell_escapes(std::move(value));
    }
    if (type_ == "b") value = value == "1" ? "TRUE" : "FALSE";
    const bool is_percent =
        is_plain && style_ < styles_.is_percent.size() && styles_.is_percent[style_];
    // Most cells are plain numbers, which are passed on unread.
    const bool is_number =
        (is_plain && !is_percent && std::ranges::all_of(value, is_part_of_number)) ||
        parse_number(value);
    if (is_number) count_number();
    if (!is_number) {
      write_text();
    } else if (is_percent) {
      table += fmt::format("{:.15g}%", 100 * parse_number(value).value_or(0));
    } else {
      table += value;
    }
  }

  void write_text() {
    table += '"';
    for (const char letter : value) {
      table.append(letter == '"' ? 2 : 1, letter == '\n' || letter == '\r' ? ' ' : letter);
    }
    table += '"';
  }

  const XmlArchive& archive_;
  const SharedStrings& strings_;
  const Styles& styles_;
  bool awaits_calculation_;
  std::size_t size_limit_;
  std::size_t enough_rows_;
  std::size_t row_ = 0;
  std::size_t column_ = 0;
  std::size_t written_row_ = 1;
  std::size_t written_column_ = 1;
  std::size_t numbers_in_row_ = 0;
  std::size_t style_ = 0;
  std::string type_;
  bool has_formula_ = false;
};

std::string names_of(const std::vector<SheetEntry>& sheets) {
  std::string names;
  for (std::size_t i = 0; i < sheets.size() && i < 20; ++i) {
    names += (i > 0 ? ", " : "") + in_quotes(sheets[i].name);
  }
  return names;
}

const SheetEntry& find_sheet(const std::vector<SheetEntry>& sheets, const std::string& wanted,
                             const std::string& file) {
  for (const SheetEntry& sheet : sheets) {
    if (lower_case(plain_spelling(sheet.name)) == lower_case(plain_spelling(wanted))) return sheet;
  }
  const std::size_t number = whole_number(wanted);
  if (number >= 1 && number <= sheets.size()) return sheets[number - 1];
  throw InputError({file, 0, "sheet"}, wanted, "one of " + names_of(sheets));
}

}  // namespace

bool is_workbook(std::string_view bytes) {
  return bytes.starts_with("PK\x03\x04") || bytes.starts_with(old_format_mark);
}

Worksheet read_sheet(std::string_view bytes, const std::string& file, const TableOptions& options) {
  if (bytes.starts_with(old_format_mark)) {
    throw InputError({file},
                     "this is an xls or a password-protected workbook; save it as xlsx or CSV");
  }
  XmlArchive archive(bytes, file);
  const WorkbookParts contents = find_workbook_parts(archive);
  SharedStrings strings;
  archive.read(contents.shared_strings, strings);
  Styles styles;
  archive.read(contents.styles, styles);

  // One long shared text, used in every cell, would multiply beyond what the archive unpacks to.
  const std::size_t size_limit = std::min(DataTable::size_limit, 50 * bytes.size() + 10 * megabyte);
  const auto read = [&](const SheetEntry& sheet, std::size_t enough_rows) {
    SheetReader reader(archive, strings, styles, contents.awaits_calculation, size_limit,
                       enough_rows);
    if (!archive.read(sheet.part, reader)) archive.refuse_as_damaged("a sheet is missing");
    Worksheet found{sheet.name, std::move(reader.table)};
    reader.formulas.settle(found);
    return std::pair(std::move(found), reader.rows_of_numbers);
  };
  std::vector<SheetEntry> tables;
  if (!options.sheet.empty()) tables = {find_sheet(contents.sheets, options.sheet, file)};
  // Sheets with three rows of numbers are preferred to those with one, and those to mere text.
  for (const std::size_t fewest_rows : {3, 1, 0}) {
    if (!tables.empty()) break;
    for (const SheetEntry& sheet : contents.sheets) {
      if (sheet.hidden) continue;
      const auto [start, rows] = read(sheet, 3);
      if (rows >= (options.is_list ? std::min<std::size_t>(fewest_rows, 1) : fewest_rows) &&
          !start.text.empty())
        tables.push_back(sheet);
    }
  }
  if (tables.empty()) throw InputError({file}, "the workbook is empty");
  if (tables.size() > 1) {
    throw InputError({file}, fmt::format("several sheets hold tables: {}; choose one with {}",
                                         names_of(tables), options.spelt("sheet", "NAME")));
  }
  return read(tables[0], DataTable::row_limit).first;
}

}  // namespace bracewall
