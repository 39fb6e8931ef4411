#include "models/input/tables/dialect.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>

#include "models/input/text/text.h"

namespace bracewall {
namespace {

bool is_number(std::string_view cell) {
  return read_cell(cell, '.').kind == TableCell::Kind::number ||
         read_cell(cell, ',').kind == TableCell::Kind::number;
}

/// Whether a cell shows that something else separates the cells of its row.
bool betrays(std::string_view cell, char delimiter) {
  if (delimiter == ' ') {
    return (cell.starts_with(',') || cell.ends_with(',')) && (cell == "," || has_digit(cell));
  }
  const std::size_t space = cell.find(' ');
  return space != cell.npos && (delimiter == ',' || !is_number(cell)) &&
         cell.find_first_not_of("0123456789+-.,eE ") == cell.npos &&
         is_number(cell.substr(0, space)) && is_number(cell.substr(cell.rfind(' ') + 1));
}

/// What a row of several cells holds at the least, the best evidence of a delimiter first.
enum RowKind { two_numbers, one_number, any_cells };

/// How well a delimiter splits the sample.
struct Fit {
  char delimiter;
  std::array<int, 3> rows{};  ///< by RowKind
  int numbers = 0;
  bool pads = false;  ///< it is repeated, to line the columns up
};

Fit fit_of(std::string_view sample, char delimiter) {
  Fit fit{delimiter};
  if (sample.find(delimiter) == sample.npos && delimiter != ' ') return fit;
  std::set<std::size_t> widths;
  std::set<std::size_t> filled_widths;
  for (std::vector<std::string_view> cells; !sample.empty();) {
    const std::string_view line = sample.substr(0, sample.find('\n'));
    take_row(sample, {delimiter}, cells);
    if (cells.size() < 2) continue;
    ++fit.rows[any_cells];
    if (std::ranges::any_of(cells, [&](auto cell) { return betrays(cell, delimiter); })) continue;
    const auto numbers = static_cast<int>(std::ranges::count_if(cells, is_number));
    // Spaces also find numbers inside the cells of a logger's settings: "Gain = 2;Gain = 5".
    if (delimiter == ' ' && 2 * numbers <= std::ssize(cells) &&
        line.find_first_of("\t;") != line.npos)
      continue;
    fit.numbers += numbers;
    fit.rows[one_number] += numbers >= 1;
    if (numbers < 2) continue;
    ++fit.rows[two_numbers];
    while (cells.back().empty()) cells.pop_back();
    widths.insert(cells.size());
    filled_widths.insert(cells.size() - std::ranges::count(cells, ""));
  }
  fit.pads = widths.size() > 1 && filled_widths.size() == 1;
  return fit;
}

/// The rarer a sign is inside a cell, the sooner it is taken as the delimiter.
std::vector<Fit> fits_by_preference(std::string_view sample) {
  std::vector<Fit> fits;
  for (const char delimiter : {'\t', ';', '|', ',', ' '}) fits.push_back(fit_of(sample, delimiter));
  // In "1,5 2,5" the commas are decimal marks.
  Fit& commas = fits[3];
  Fit& spaces = fits[4];
  if (spaces.rows[two_numbers] > 0 && spaces.numbers >= commas.numbers) std::swap(commas, spaces);
  return fits;
}

int most_rows(const std::vector<Fit>& fits, RowKind kind) {
  int most = 0;
  for (const Fit& fit : fits) most = std::max(most, fit.rows[kind]);
  return most;
}

struct DecimalVotes {
  int point = 0;
  int comma = 0;
  std::string doubtful;  ///< the first cell that reads both ways
  int doubtful_line = 0;
};

void vote(std::string_view cell, char delimiter, int line, DecimalVotes& votes) {
  const TableCell with_point = read_cell(cell, '.');
  const TableCell with_comma = read_cell(cell, ',');
  if (with_point.kind != with_comma.kind) {
    ++(with_point.kind == TableCell::Kind::number ? votes.point : votes.comma);
  } else if (with_point.value != with_comma.value && votes.doubtful.empty() &&
             (delimiter == ';' || plain_spelling(cell).find(',') != std::string::npos)) {
    votes.doubtful = cell;
    votes.doubtful_line = line;
  }
}

}  // namespace

std::string_view sample_of(std::string_view text) {
  constexpr int most_lines = 3000;
  constexpr std::size_t most_bytes = 1'000'000;
  std::size_t end = 0;
  for (int line = 0; line < most_lines && end < std::min(text.size(), most_bytes);) {
    const std::size_t start = std::min(text.find_first_not_of('\n', end), text.size());
    end = std::min(text.find('\n', start), text.size());
    ++line;
  }
  return text.substr(0, end);
}

bool respell_separators(std::string& text) {
  bool changed = false;
  for (const auto& [wide, plain] :
       {std::pair{"，", ",  "}, {"、", ",  "}, {"；", ";  "}, {"\u3000", "   "}}) {
    for (std::size_t at = 0; (at = text.find(wide, at)) != text.npos; changed = true) {
      text.replace(at, 3, plain);
    }
  }
  return changed;
}

char find_delimiter(std::string& text) {
  const std::string first_line =
      lower_case(text.substr(0, std::min<std::size_t>(text.find('\n'), 9)));
  const std::size_t declared = first_line.starts_with("\"sep=") ? 5 : 4;
  if (first_line.find("sep=") <= 1 && first_line.find_first_of("\t;|, ") == declared) {
    text.erase(0, text.find('\n'));
    return first_line[declared];
  }
  std::vector<Fit> fits = fits_by_preference(sample_of(text));
  if (most_rows(fits, two_numbers) == 0 && most_rows(fits, one_number) <= 1 &&
      respell_separators(text)) {
    fits = fits_by_preference(sample_of(text));
  }
  for (const RowKind kind : {two_numbers, one_number, any_cells}) {
    const int most = most_rows(fits, kind);
    // A title can hold two numbers above a table that has only one in each row.
    if (most == 0 || (kind == two_numbers && 4 * most < most_rows(fits, one_number) && most < 3))
      continue;
    for (const Fit& fit : fits) {
      if (2 * fit.rows[kind] > most) return fit.delimiter == '\t' && fit.pads ? ' ' : fit.delimiter;
    }
  }
  return ',';
}

char find_decimal_mark(const DataTable& table, const TableOptions& options) {
  if (options.decimal == "point") return '.';
  if (options.decimal == "comma") return ',';
  if (!options.decimal.empty()) {
    throw InputError({table.file, 0, "decimal"}, options.decimal, "point or comma");
  }
  std::string_view text = table.text;
  const char delimiter = table.format.delimiter;
  const bool may_hold_commas =
      text.find("，") != text.npos || text.find(delimiter == ',' ? '"' : ',') != text.npos;
  if (!may_hold_commas && delimiter != ';') return '.';
  constexpr int enough = 200;
  DecimalVotes votes;
  std::vector<std::string_view> cells;
  for (int line = 1; !text.empty() && std::max(votes.point, votes.comma) < enough;) {
    const int lines = take_row(text, table.format, cells);
    for (const std::string_view cell : cells) {
      if (cell.find_first_of(".,\xEF") != cell.npos) vote(cell, delimiter, line, votes);
    }
    line += lines;
  }
  if (votes.point + votes.comma == 0 && !votes.doubtful.empty()) {
    throw InputError(
        {table.file, votes.doubtful_line},
        fmt::format("the mark in {} may be a decimal mark or may separate thousands; give {} or {}",
                    in_quotes(votes.doubtful), options.spelt("decimal", "comma"),
                    options.spelt("decimal", "point")));
  }
  return votes.comma > votes.point ? ',' : '.';
}

}  // namespace bracewall
