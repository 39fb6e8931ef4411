#include "models/input/tables/blocks.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <span>
#include <tuple>

#include "models/input/tables/block_scan.h"
#include "models/input/tables/column_units.h"
#include "models/input/tables/layout.h"
#include "models/input/text/text.h"

namespace bracewall {
namespace {

using Values = std::vector<double>;

constexpr double least_swing = 0.1;  // of a column's largest value

/// The numbers of a block, without the titles below them.
struct BlockValues {
  std::vector<Values> columns;
  std::size_t rows = 0;
  int last_line = 0;
  std::size_t end = 0;  ///< the offset past the last row
};

BlockValues values_of(const TableBlock& block, const DataTable& table) {
  BlockValues values{.last_line = block.body_line, .end = block.body};
  std::string_view rest = std::string_view(table.text).substr(block.body, block.end - block.body);
  ParsedRow row;
  for (int line = block.body_line; !rest.empty();) {
    row.take(rest, line, table);
    const std::size_t numbers = row.count(TableCell::Kind::number);
    if (numbers == 0 || (numbers == 1 && row.count(TableCell::Kind::text) > 0) ||
        (row.has_label() && !row.is_summary()))
      continue;
    values.columns.resize(std::max(values.columns.size(), row.values.size()));
    for (std::size_t i = 0; i < row.values.size(); ++i) {
      if (row.values[i].kind == TableCell::Kind::number)
        values.columns[i].push_back(row.values[i].value);
    }
    ++values.rows;
    values.last_line = line - 1;
    values.end = rest.data() - table.text.data();
  }
  return values;
}

double largest_size(const Values& values) {
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value));
  return largest;
}

/// Whether a column turns back at every row, and by more than the flicker of a steady reading.
bool zigzags(const Values& column) {
  if (column.size() < 3) return false;
  double travel = 0;
  for (std::size_t i = 1; i < column.size(); ++i) {
    if (i > 1 && (column[i] - column[i - 1]) * (column[i - 1] - column[i - 2]) >= 0) return false;
    travel += std::abs(column[i] - column[i - 1]);
  }
  return travel > least_swing * largest_size(column) * static_cast<double>(column.size() - 1);
}

/// Whether a column goes far up and down in steps, as the load of a test does.
bool wanders(const Values& column) {
  if (std::ranges::is_sorted(column) || std::ranges::is_sorted(column, std::greater()))
    return false;
  const auto [least, most] = std::ranges::minmax(column);
  return most - least > least_swing * largest_size(column) && !zigzags(column);
}

/// A maximum and a minimum, or peaks and valleys.
bool lists_extremes(const BlockValues& values) {
  const auto zigzagging = std::ranges::count_if(values.columns, zigzags);
  return values.rows <= 2 ||
         (zigzagging > 0 && zigzagging >= std::ranges::count_if(values.columns, wanders));
}

/// As a test does, in its load and its displacement.
bool starts_from_rest(const BlockValues& values) {
  constexpr double at_rest = 0.05;  // of the largest value
  return std::ranges::count_if(values.columns, [](const Values& column) {
           return !column.empty() && std::abs(column[0]) < at_rest * largest_size(column);
         }) >= 2;
}

class SideBlockFinder {
public:
  SideBlockFinder(const DataTable& table, std::span<const TableBlock> blocks) : table_(table) {
    // Real files have a few headers, and a limit keeps any other file from taking quadratic time.
    constexpr std::size_t most_headers = 100;
    std::vector<std::pair<const TableBlock*, std::size_t>> totals;
    for (const TableBlock& block : blocks) {
      const auto known = std::ranges::find_if(
          totals, [&](const auto& total) { return total.first->header.repeats(block.header); });
      if (known != totals.end()) {
        known->second += block.rows;
      } else if (totals.size() < most_headers) {
        totals.emplace_back(&block, block.rows);
      }
    }
    std::tie(first_, record_rows_) =
        *std::ranges::max_element(totals, {}, [](const auto& total) { return total.second; });
    for (const TableBlock& block : blocks) {
      if (has_record_header(block) && block.rows > 2) pages_.push_back(&block);
    }
    const std::vector<std::string>& units = first_->header.units;
    const auto clock = std::ranges::find_if(units, is_unit_of_time);
    if (clock != units.end()) clock_ = clock - units.begin();
  }

  [[nodiscard]] bool has_record_header(const TableBlock& block) const {
    return &block == first_ || block.header.repeats(first_->header);
  }

  /// The block's numbers, if it only accompanies the record.
  [[nodiscard]] std::optional<BlockValues> side_values(const TableBlock& block) const {
    const bool is_page = has_record_header(block);
    if (is_page && (!clock_ || !lists_extremes(values_of(start_of(block), table_))))
      return std::nullopt;
    // Above the record, numbers may be a logger's settings in the middle of the record's header.
    const bool is_above = &block < first_;
    if (is_above &&
        (block.is_detached || block.header.units.empty() || first_->header.names.empty()))
      return std::nullopt;
    BlockValues values = values_of(block, table_);
    if (values.rows == 0) return std::nullopt;
    const bool is_side = is_page ? lists_extremes(values) && is_out_of_time(block, values)
                                 : lists_extremes(values) || is_table_of_results(block, values) ||
                                       clock_runs_across(block);
    return is_side ? std::optional(std::move(values)) : std::nullopt;
  }

private:
  /// The first lines of a block, which are enough to tell most pages of the record.
  [[nodiscard]] TableBlock start_of(const TableBlock& block) const {
    constexpr int lines = 12;
    TableBlock start{.body = block.body, .end = block.body};
    for (int line = 0; line < lines && start.end < block.end; ++line)
      start.end = std::min(table_.text.find('\n', start.end), block.end - 1) + 1;
    return start;
  }

  /// The record's times on its nearest page above a block, or below it.
  [[nodiscard]] std::span<const double> times_beside(const TableBlock& block, bool above) const {
    const auto next =
        above ? std::ranges::lower_bound(pages_, &block) : std::ranges::upper_bound(pages_, &block);
    if (!clock_ || next == (above ? pages_.begin() : pages_.end())) return {};
    const TableBlock* page = above ? next[-1] : next[0];
    const auto [times, is_new] = times_.try_emplace(page);
    if (is_new) {
      BlockValues values = values_of(*page, table_);
      if (*clock_ < values.columns.size()) times->second = std::move(values.columns[*clock_]);
    }
    return times->second;
  }

  /// Then the block was logged alongside the record, and nothing of the record is missing.
  [[nodiscard]] bool clock_runs_across(const TableBlock& block) const {
    const auto before = times_beside(block, true);
    const auto after = times_beside(block, false);
    if (before.size() < 2 || after.size() < 2) return false;
    const double usual_step = std::max(before.back() - before.end()[-2], after[1] - after[0]);
    const double step = after[0] - before.back();
    return step >= 0 && step <= 2 * usual_step;
  }

  /// Under the record's own header, only their times tell a list of extremes from a short page.
  [[nodiscard]] bool is_out_of_time(const TableBlock& block, const BlockValues& values) const {
    if (!clock_ || *clock_ >= values.columns.size() || values.columns[*clock_].empty())
      return false;
    const auto [earliest, latest] = std::ranges::minmax(values.columns[*clock_]);
    const auto before = times_beside(block, true);
    if (!before.empty()) return earliest < before.back();
    const auto after = times_beside(block, false);
    return !after.empty() && latest > after[0] && earliest >= after[0];
  }

  /// A table of results has at most 20 rows, and at most a fifth as many as the record. It does not
  /// start from rest as a test does, except below the record, where it may be the envelope.
  [[nodiscard]] bool is_table_of_results(const TableBlock& block, const BlockValues& values) const {
    constexpr std::size_t most_rows = 20;
    constexpr std::size_t readings_per_row = 5;  // at the least
    const bool is_below = pages_.empty() || &block > pages_.back();
    return values.rows <= most_rows && readings_per_row * values.rows <= record_rows_ &&
           (is_below || !starts_from_rest(values));
  }

  const DataTable& table_;
  const TableBlock* first_ = nullptr;     ///< of the record
  std::vector<const TableBlock*> pages_;  ///< of the record, without the very short ones
  std::size_t record_rows_ = 0;
  std::optional<std::size_t> clock_;                   ///< the record's column of times
  mutable std::map<const TableBlock*, Values> times_;  ///< of the pages that have been parsed
};

/// Blocks that are left out for one reason.
struct Omissions {
  std::size_t blocks = 0;
  std::size_t rows = 0;
  std::string lines;

  void add(const TableBlock& block, const BlockValues& values) {
    constexpr std::size_t most_shown = 3;
    if (blocks < most_shown) {
      lines += fmt::format("{}{}-{}", blocks > 0 ? ", " : "", block.line, values.last_line);
    } else if (blocks == most_shown) {
      lines += ", ...";
    }
    ++blocks;
    rows += values.rows;
  }

  void note(std::string_view reason, std::vector<std::string>& notes) const {
    if (blocks == 0) return;
    notes.push_back(fmt::format("left out {} in {} {} (lines {})", counted(rows, "row"),
                                counted(blocks, "block"), reason, lines));
  }
};

/// Keeps the line breaks, so that the other lines keep their numbers.
void blank(std::string& text, const std::vector<CellSpan>& spans) {
  if (spans.empty()) return;
  std::size_t kept = spans[0].start;
  auto span = spans.begin();
  for (std::size_t at = kept; at < text.size(); ++at) {
    while (span != spans.end() && at >= span->end) ++span;
    if (span == spans.end() || at < span->start || text[at] == '\n') text[kept++] = text[at];
  }
  text.resize(kept);
}

}  // namespace

BlockSurvey leave_out_side_blocks(DataTable& table) {
  const std::vector<TableBlock> blocks = scan_blocks(table);
  if (blocks.size() < 2) return {};
  const SideBlockFinder finder(table, blocks);
  BlockSurvey survey;
  Omissions other_columns;
  Omissions extremes;
  std::vector<CellSpan> spans;
  const TableBlock* last_kept = nullptr;
  for (const TableBlock& block : blocks) {
    if (const std::optional<BlockValues> values = finder.side_values(block)) {
      (finder.has_record_header(block) ? extremes : other_columns).add(block, *values);
      spans.push_back({block.start, values->end});
      survey.lines_left_out += values->last_line - block.line + 1;
      continue;
    }
    if (last_kept != nullptr && !block.header.repeats(last_kept->header) &&
        !(finder.has_record_header(block) && finder.has_record_header(*last_kept)))
      survey.changes_of_header.push_back(block.line);
    last_kept = &block;
  }
  other_columns.note("whose columns differ from the record's", survey.notes);
  extremes.note("whose times are out of order, as in a list of extremes", survey.notes);
  blank(table.text, spans);
  return survey;
}

}  // namespace bracewall
