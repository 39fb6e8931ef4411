#include "models/input/tables/block_scan.h"

#include <algorithm>
#include <deque>

#include "models/input/tables/column_units.h"
#include "models/input/tables/layout.h"
#include "models/input/text/text.h"

namespace bracewall {
namespace {

using Texts = std::vector<std::string>;

/// A quick test that settles nearly every line of a record at its first cell.
bool has_plain_number(std::string_view line, char delimiter) {
  bool has_digits = false;
  bool is_plain = true;
  for (const char letter : line) {
    if (letter == delimiter || (delimiter == ' ' && letter == '\t')) {
      if (has_digits && is_plain) return true;
      has_digits = false;
      is_plain = true;
    } else if (letter >= '0' && letter <= '9') {
      has_digits = true;
    } else if (letter != '.' && letter != '-' && is_plain) {
      const bool is_exponent = has_digits && (letter == 'e' || letter == 'E');
      is_plain = is_exponent || letter == ',' || letter == '+' || letter == ' ' || letter == '"';
    }
  }
  return has_digits && is_plain;
}

std::size_t filled_width(const std::vector<std::string_view>& cells) {
  std::size_t width = cells.size();
  while (width > 0 && cells[width - 1].empty()) --width;
  return width;
}

Texts texts_of(const ParsedRow& row) {
  Texts texts(filled_width(row.cells));
  for (std::size_t i = 0; i < texts.size(); ++i) texts[i] = plain_spelling(row.cells[i]);
  return texts;
}

bool may_be_names(const ParsedRow& row) {
  return row.count(TableCell::Kind::text) >= 2 && !row.has_label() && !is_row_of_units(row.cells);
}

/// The units of "time [s], load [kN]", if the row states two at least.
Texts units_in_headings(const ParsedRow& row) {
  if (!may_be_names(row) || row.numeric_width() > 0 || is_row_of_settings(row.cells)) return {};
  Texts units;
  for (const std::string& heading : texts_of(row)) units.push_back(split_heading(heading).unit);
  return units.size() - std::ranges::count(units, "") >= 2 ? units : Texts{};
}

class BlockScanner {
public:
  explicit BlockScanner(const DataTable& table) : table_(table) {}

  std::vector<TableBlock> scan() {
    std::string_view rest = table_.text;
    ParsedRow row;
    for (int line = 1; !rest.empty();) {
      const std::string_view text = rest.substr(0, rest.find('\n'));
      const bool may_span_lines = text.find('"') != text.npos;
      if (!has_plain_number(text, table_.format.delimiter)) {
        row.take(rest, line, table_);
        if (row.numeric_width() > 0 && !is_row_of_units(row.cells)) {
          add_numbers(row.text, row.line);
        } else if (!row.is_blank()) {
          add_text(row);
        }
      } else {
        const std::string_view from = rest;
        const int first_line = line;
        if (may_span_lines && std::ranges::count(text, '"') % 2 != 0) {
          line += take_row(rest, table_.format, cells_);
        } else {
          rest.remove_prefix(std::min(text.size() + 1, rest.size()));
          ++line;
        }
        add_numbers(from.substr(0, from.size() - rest.size()), first_line);
      }
    }
    return std::move(blocks_);
  }

private:
  [[nodiscard]] std::size_t offset(std::string_view text) const {
    return text.data() - table_.text.data();
  }

  void add_text(const ParsedRow& row) {
    // Gauges are often named by their serial numbers, so the names may have passed for a reading.
    if (texts_.empty() && run_ > 0 && is_row_of_units(row.cells)) reclaim_names();
    run_ = 0;

    if (texts_.size() == deepest_header) texts_.pop_front();
    texts_.push_back(row);
  }

  void reclaim_names() {
    const auto parsed = [&](std::string_view text) {
      ParsedRow row;
      int line = last_line_;
      row.take(text, line, table_);
      return row;
    };
    const ParsedRow last = parsed(last_);
    if (!may_be_names(last) || (run_ > 1 && last.has_same_texts(parsed(last_but_one_)) &&
                                !parsed(last_but_one_).has_label()))
      return;
    texts_.push_back(last);
    --blocks_.back().rows;
    blocks_.back().end = offset(last_);
  }

  void add_numbers(std::string_view text, int line) {
    if (!texts_.empty() || blocks_.empty()) {
      std::optional<TableBlock> block = block_under_texts();
      if (block || blocks_.empty()) start(std::move(block).value_or(TableBlock{}), text, line);
      texts_.clear();
    }
    if (narrow_width_ > 0) resume_wider_block(text, line);
    ++blocks_.back().rows;
    blocks_.back().end = offset(text) + text.size();
    ++run_;
    last_but_one_ = last_;
    last_ = text;
    last_line_ = line;
  }

  std::size_t width_of(std::string_view text) {
    take_row(text, table_.format, cells_);
    return filled_width(cells_);
  }

  void start(TableBlock block, std::string_view text, int line) {
    block.body = offset(text);
    block.body_line = line;
    if (block.line == 0) {
      block.line = line;
      block.start = block.body;
    }
    const std::size_t width = std::max(width_of(text), block.header.units.size());
    const bool is_narrower =
        !blocks_.empty() && !block.header.repeats(widest_) && width < widest_.units.size();
    narrow_width_ = is_narrower ? width : 0;
    if (block.header.units.size() > widest_.units.size()) widest_ = block.header;
    blocks_.push_back(std::move(block));
  }

  /// A machine may write its record's header only once, and carry on below a list of maxima.
  void resume_wider_block(std::string_view text, int line) {
    if (width_of(text) != widest_.units.size()) return;
    ParsedRow row;
    int next_line = line;
    std::string_view rest = text;
    row.take(rest, next_line, table_);
    if (row.count(TableCell::Kind::number) > narrow_width_) start({widest_}, text, line);
  }

  [[nodiscard]] std::optional<TableBlock> block_under_texts() const {
    const auto block = [&](std::size_t top, std::size_t bottom, Texts names, Texts units) {
      return TableBlock{.header = {std::move(names), std::move(units)},
                        .line = texts_[top].line,
                        .start = offset(texts_[top].text),
                        .is_detached = bottom + 1 < texts_.size()};
    };
    for (std::size_t i = 0; i < texts_.size(); ++i) {
      const ParsedRow& row = texts_[i];
      if (row.cells.size() < 2 || !is_row_of_units(row.cells)) continue;
      if (i > 0 && may_be_names(texts_[i - 1]))
        return block(i - 1, i, texts_of(texts_[i - 1]), texts_of(row));
      if (i + 1 == texts_.size()) return block(i, i, {}, texts_of(row));
      if (i + 2 == texts_.size() && may_be_names(texts_.back()))
        return block(i, i + 1, texts_of(texts_.back()), texts_of(row));
    }
    for (std::size_t i = texts_.size(); i-- > 0;) {
      if (Texts units = units_in_headings(texts_[i]); !units.empty())
        return block(i, i, texts_of(texts_[i]), std::move(units));
    }
    if (texts_.empty() || !may_be_names(texts_.back())) return std::nullopt;
    // Without units, only the names of the block above tell a header from a remark.
    const Texts names = texts_of(texts_.back());
    const Texts& known = blocks_.empty() ? names : blocks_.back().header.names;
    const auto is_known = [&](const std::string& name) {
      return !name.empty() && (known.empty() || std::ranges::count(known, name) > 0);
    };
    const bool is_first = blocks_.empty() || (known.empty() && blocks_.back().rows < 4);
    if (!is_first && (known.empty() || std::ranges::count_if(names, is_known) < 2))
      return std::nullopt;
    return block(texts_.size() - 1, texts_.size() - 1, names, {});
  }

  const DataTable& table_;
  std::vector<TableBlock> blocks_;
  std::deque<ParsedRow> texts_;  ///< since the last row of numbers
  std::size_t run_ = 0;          ///< rows of numbers since the last text
  std::string_view last_;
  std::string_view last_but_one_;
  int last_line_ = 0;
  BlockHeader widest_;
  std::size_t narrow_width_ = 0;  ///< of the current block, if an earlier one is wider
  std::vector<std::string_view> cells_;
};

}  // namespace

bool BlockHeader::repeats(const BlockHeader& other) const {
  const bool both_name = !names.empty() && !other.names.empty();
  const bool both_state_units = !units.empty() && !other.units.empty();
  return (both_name || both_state_units) && (!both_name || names == other.names) &&
         (!both_state_units || units == other.units);
}

std::vector<TableBlock> scan_blocks(const DataTable& table) {
  return BlockScanner(table).scan();
}

}  // namespace bracewall
