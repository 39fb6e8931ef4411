#pragma once

#include <cstdio>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

// A batch's table is also its record of progress. The last cell of each row is a stamp,
// "17/1000:FINGERPRINT": the case's number, the number of cases, and the batch that it belongs to.
namespace bracewall {

struct Table {
  std::string header;  ///< without the stamp's column
  std::string fingerprint;
  std::size_t size = 0;                     ///< the cases of the whole batch
  std::map<std::size_t, std::string> rows;  ///< without their stamps, by index from 0

  [[nodiscard]] std::string line(std::size_t index) const;
  [[nodiscard]] std::string text() const;
};

/// A table on disk that no other process may write meanwhile. It starts with the rows that the file
/// already has of the same batch. A file with anything else in it is first copied to FILE.old,
/// or to FILE.old-2 and so on if that name is taken.
class GrowingTable {
public:
  GrowingTable(std::filesystem::path file, Table empty);

  [[nodiscard]] bool has(std::size_t index) const { return table_.rows.contains(index); }
  [[nodiscard]] const std::string& row(std::size_t index) const { return table_.rows.at(index); }
  [[nodiscard]] const auto& set_aside() const { return set_aside_; }
  /// The row is with the operating system when this returns, so it outlives the process.
  void add(std::size_t index, std::string row);
  /// Puts the rows in order, and returns the table's text.
  std::string finish();

private:
  void take_over();

  std::filesystem::path path_;
  Table table_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{nullptr, std::fclose};
  std::optional<std::filesystem::path> set_aside_;
};

/// The table of a whole batch from those of its shards, in any order. Throws InputError if a case
/// is missing, or if a shard belongs to another batch.
Table merge_tables(const std::vector<std::filesystem::path>& shards);

}  // namespace bracewall
