#include "models/input/tables/size_limits.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <fstream>

#include "models/input/files.h"
#include "models/input/tables/table.h"
#include "models/input/tables/workbook.h"

namespace bracewall {
namespace {

/// A line that fits in a block cannot have too many columns, so only the ends of a block need a
/// closer look.
constexpr std::size_t block_size = column_limit;

/// In runs of a fixed length, which the compiler turns into vector instructions.
std::size_t count_of(char sign, std::string_view text) {
  constexpr std::size_t run = 128;
  std::size_t count = 0;
  for (; text.size() >= run; text.remove_prefix(run)) {
    std::uint8_t in_run = 0;
    for (std::size_t i = 0; i < run; ++i) in_run += text[i] == sign ? 1 : 0;
    count += in_run;
  }
  return count + std::ranges::count(text, sign);
}

/// Counts lines, and the separators in each, in bytes that are not yet decoded.
class TableMeter {
public:
  explicit TableMeter(std::string file) : file_(std::move(file)) {}

  void add(std::string_view block) {
    const std::size_t first_end = std::min(block.find('\n'), block.find('\r'));
    extend_line(block.substr(0, first_end));
    if (first_end == block.npos) return;
    line_feeds_ += count_of('\n', block);
    returns_ += count_of('\r', block);
    if (lines() > DataTable::row_limit) {
      throw InputError({file_}, fmt::format("the file has more than the limit of {} lines",
                                            DataTable::row_limit));
    }
    byte_counts_ = {};
    extend_line(block.substr(block.find_last_of("\r\n") + 1));
  }

private:
  [[nodiscard]] std::size_t lines() const { return std::max(line_feeds_, returns_); }

  void extend_line(std::string_view piece) {
    char before = ' ';
    for (const char byte : piece) {
      if (byte != ' ' || before != ' ') ++byte_counts_[static_cast<unsigned char>(byte)];
      before = byte;
    }
    for (const unsigned char sign : {',', ';', '\t', '|', ' '}) {
      if (byte_counts_[sign] > column_limit)
        refuse_too_many_columns({file_, static_cast<int>(lines()) + 1});
    }
  }

  std::string file_;
  std::size_t line_feeds_ = 0;
  std::size_t returns_ = 0;
  std::array<std::size_t, 256> byte_counts_{};  ///< in the current line; a run of spaces is one
};

}  // namespace

std::string read_table_file(const std::filesystem::path& path) {
  TableMeter meter(path.string());
  std::error_code has_no_size;  // a pipe, which can be read only once
  const std::size_t size = std::filesystem::file_size(path, has_no_size);
  if (!has_no_size && size <= DataTable::size_limit) {
    std::ifstream file(path, std::ios::binary);
    std::string buffer(block_size, '\0');
    for (bool is_first = true; file.read(buffer.data(), block_size).gcount() > 0;
         is_first = false) {
      const std::string_view block(buffer.data(), file.gcount());
      if (is_first && is_workbook(block)) break;
      meter.add(block);
    }
  }
  std::string bytes = read_file(path, DataTable::size_limit);
  if (has_no_size && !is_workbook(bytes)) {
    for (std::size_t start = 0; start < bytes.size(); start += block_size) {
      meter.add(std::string_view(bytes).substr(start, block_size));
    }
  }
  return bytes;
}

void refuse_too_many_columns(Place place) {
  throw InputError(std::move(place),
                   fmt::format("the row has more than the limit of {} columns", column_limit));
}

}  // namespace bracewall
