#include "tools/batch/table_file.h"

#include <fmt/core.h>
#include <sys/file.h>

#include <charconv>
#include <numeric>
#include <system_error>

#include "models/input/files.h"
#include "models/input/input_error.h"
#include "models/input/text/text.h"
#include "tools/batch/batch.h"

namespace bracewall {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view stamp_column = ",case";
constexpr std::size_t table_limit = 2000 * megabyte;

struct Stamp {
  std::size_t number = 0;
  std::size_t size = 0;
  std::string_view fingerprint;
};

/// Takes a number and the character that ends it from the start of `text`; 0 if they are not there.
std::size_t take_count(std::string_view& text, char ending) {
  std::size_t count = 0;
  text.remove_prefix(std::from_chars(text.begin(), text.end(), count).ptr - text.begin());
  if (!text.starts_with(ending)) return 0;
  text.remove_prefix(1);
  return count;
}

std::optional<Stamp> parse_stamp(std::string_view text) {
  const Stamp stamp{take_count(text, '/'), take_count(text, ':'), text};
  const bool sound =
      stamp.number >= 1 && stamp.number <= stamp.size && stamp.size <= Batch::size_limit;
  return sound ? std::optional(stamp) : std::nullopt;
}

[[noreturn]] void fail_to_write(const fs::path& file) {
  throw std::system_error(errno, std::generic_category(), "cannot write " + file.string());
}

[[noreturn]] void refuse_missing_cases(const Table& table) {
  std::vector<std::size_t> missing;
  for (std::size_t index = 0; index < table.size; ++index) {
    if (!table.rows.contains(index)) missing.push_back(index + 1);
  }
  constexpr std::size_t shown = 8;
  std::string numbers;
  std::size_t stride = 0;
  for (std::size_t i = 0; i < missing.size(); ++i) {
    if (i < shown) numbers += fmt::format("{}{}", i == 0 ? "" : ", ", missing[i]);
    stride = std::gcd(stride, missing[i] - missing[0]);
  }
  const bool is_one_shard = stride > 1 && missing[0] <= stride &&
                            missing.size() == (table.size - missing[0]) / stride + 1;
  throw InputError(
      {}, fmt::format("{} of the {} cases are missing ({}{}): {}", missing.size(), table.size,
                      numbers, missing.size() > shown ? ", ..." : "",
                      is_one_shard ? fmt::format("shard {}/{} is not among the files, or is empty",
                                                 missing[0], stride)
                                   : "a shard is not among the files, or has not finished"));
}

/// Leaves out a last line that was cut short. Throws InputError for text that `batch` did not
/// write.
Table parse_batch_table(std::string text, const fs::path& file) {
  std::erase(text, '\r');
  const std::vector<std::string_view> lines = split(text, '\n');
  if (lines.empty() || !lines[0].starts_with("id,status,") || !lines[0].ends_with(stamp_column)) {
    throw InputError({file.string(), 1}, "this is not a table as bracewall batch writes it");
  }
  Table table{std::string(lines[0].substr(0, lines[0].size() - stamp_column.size()))};
  for (std::size_t i = 1; i + 1 < lines.size(); ++i) {
    const Place place{file.string(), static_cast<int>(i + 1), "case"};
    const std::size_t comma = lines[i].rfind(',');
    const std::string_view cell = lines[i].substr(comma + 1);
    const std::optional<Stamp> stamp = parse_stamp(cell);
    if (!stamp || comma == std::string_view::npos || lines[i].find('\0') != std::string::npos) {
      throw InputError(place, std::string(cell), "a whole row, ending as bracewall batch wrote it");
    }
    if (table.rows.empty()) {
      table.fingerprint = stamp->fingerprint;
      table.size = stamp->size;
    }
    if (stamp->fingerprint != table.fingerprint || stamp->size != table.size) {
      throw InputError(place, "this row belongs to another batch than the rows above it");
    }
    table.rows[stamp->number - 1] = lines[i].substr(0, comma);
  }
  return table;
}

fs::path free_name_for_old(const fs::path& table) {
  fs::path name = table.string() + ".old";
  for (int number = 2; fs::exists(fs::symlink_status(name)); ++number) {
    name = fmt::format("{}.old-{}", table.string(), number);
  }
  return name;
}

}  // namespace

std::string Table::line(std::size_t index) const {
  return fmt::format("{},{}/{}:{}\n", rows.at(index), index + 1, size, fingerprint);
}

std::string Table::text() const {
  std::string text = fmt::format("{}{}\n", header, stamp_column);
  for (const auto& row : rows) text += line(row.first);
  return text;
}

GrowingTable::GrowingTable(fs::path file, Table empty)
    : path_(std::move(file)), table_(std::move(empty)) {
  // A pipe or a device gets the finished table and nothing before it.
  if (fs::exists(path_) && !fs::is_regular_file(path_) && !fs::is_directory(path_)) return;
  if (fs::is_symlink(path_) && fs::exists(path_)) path_ = fs::canonical(path_);
  const auto open_and_lock = [&] {
    std::FILE* opened = std::fopen(path_.c_str(), "ab");
    if (opened == nullptr) fail_to_write(path_);
    file_.reset(opened);
    // Any other error means a file system without locks, as on some clusters.
    if (flock(fileno(opened), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
      throw std::runtime_error("another batch is writing " + path_.string() +
                               "; give each shard a table of its own");
    }
  };
  open_and_lock();
  if (fs::file_size(path_) > 0) take_over();
  write_file_atomically(path_, table_.text());
  open_and_lock();
}

void GrowingTable::take_over() {
  const std::string text = read_file(path_, table_limit);
  std::optional<Table> old;
  try {
    old = parse_batch_table(text, path_);
  } catch (const InputError&) {
    old.reset();
  }
  if (old && old->rows.empty()) return;
  if (old && old->header == table_.header && old->fingerprint == table_.fingerprint) {
    table_.rows = std::move(old->rows);
    return;
  }
  set_aside_ = free_name_for_old(path_);
  write_file_atomically(*set_aside_, text);
}

void GrowingTable::add(std::size_t index, std::string row) {
  table_.rows[index] = std::move(row);
  if (!file_) return;
  if (std::fputs(table_.line(index).c_str(), file_.get()) < 0 || std::fflush(file_.get()) != 0) {
    // Another thread's row would run on from a part of this one, and the two would pass for one.
    const auto closed_after_the_error = std::move(file_);
    fail_to_write(path_);
  }
}

std::string GrowingTable::finish() {
  std::string text = table_.text();
  write_file_atomically(path_, text);
  return text;
}

Table merge_tables(const std::vector<fs::path>& shards) {
  Table merged;
  fs::path first;
  for (const fs::path& file : shards) {
    const Table shard = parse_batch_table(read_file(file, table_limit), file);
    if (shard.rows.empty()) continue;
    if (merged.rows.empty()) {
      merged = {shard.header, shard.fingerprint, shard.size};
      first = file;
    }
    if (shard.fingerprint != merged.fingerprint || shard.size != merged.size ||
        shard.header != merged.header) {
      throw InputError({file.string()}, "this shard belongs to another batch than " +
                                            first.string() +
                                            ": its cases, its model or the program differ");
    }
    for (const auto& [index, row] : shard.rows) {
      if (merged.rows.emplace(index, row).first->second == row) continue;
      throw InputError({file.string()},
                       fmt::format("case {} has other results in an earlier file", index + 1));
    }
  }
  if (merged.rows.empty()) throw InputError({}, "no shard has a finished case");
  if (merged.rows.size() < merged.size) refuse_missing_cases(merged);
  return merged;
}

}  // namespace bracewall
