#pragma once

#include <cstdint>
#include <filesystem>
#include <mutex>
#include <stdexcept>
#include <string>
#include <vector>

// The little of HDF5's C API that result files need, behind RAII.

namespace bracewall::hdf5 {

/// Its message names the object at fault.
class Error : public std::runtime_error {
  using std::runtime_error::runtime_error;
};

class Handle {
public:
  using Id = std::int64_t;

  /// Throws Error(`failure`) if the call that gave the identifier failed.
  Handle(Id id, const std::string& failure);
  Handle(Handle&& other) noexcept : id_(other.id_) { other.id_ = -1; }
  Handle& operator=(Handle&&) = delete;
  ~Handle();

  operator Id() const { return id_; }

private:
  Id id_;
};

using Shape = std::vector<std::size_t>;  ///< empty for a single value

template <class Value>
struct Array {
  Shape shape;
  std::vector<Value> values;
  std::string unit;
};

/// A value is a double, int, long, std::uint16_t or std::string, which is stored as UTF-8.
class Group {
public:
  Group(Handle handle, std::string path) : handle_(std::move(handle)), path_(std::move(path)) {}

  [[nodiscard]] Group add_group(const std::string& name) const;
  template <class Value>
  void add(const std::string& name, const std::vector<Value>& values, const std::string& unit,
           const Shape& shape) const;
  template <class Value>
  void add(const std::string& name, const std::vector<Value>& values,
           const std::string& unit) const {
    add(name, values, unit, {values.size()});
  }
  template <class Value>
  void add_attribute(const std::string& name, const Value& value) const;

  [[nodiscard]] Group group(const std::string& name) const;
  /// The names of its groups and datasets, in the order in which they were added.
  [[nodiscard]] std::vector<std::string> names() const;
  [[nodiscard]] bool holds_group(const std::string& name) const;
  [[nodiscard]] bool has_attribute(const std::string& name) const;
  template <class Value>
  [[nodiscard]] Value attribute(const std::string& name) const;
  /// Numbers that are not finite are an error.
  template <class Value>
  [[nodiscard]] Array<Value> read(const std::string& name) const;
  /// So is any other shape than this.
  template <class Value>
  [[nodiscard]] Array<Value> read(const std::string& name, const Shape& shape) const {
    Array<Value> array = read<Value>(name);
    if (array.shape != shape) throw Error(path(name) + " has the wrong size");
    return array;
  }

  [[nodiscard]] std::string path(const std::string& name) const { return path_ + "/" + name; }

private:
  Handle handle_;
  std::string path_;
};

/// The library is not thread-safe in every build. Hold this for as long as any Group lives.
[[nodiscard]] std::unique_lock<std::mutex> lock_library();

/// Takes no lock on the file, so it also opens one that a viewer holds.
Group open_file(const std::filesystem::path& file);

/// A new file that lives in `bytes`, which are whole once all its groups are gone. The library
/// never meets the disk, because it does not recover from a write that fails.
Group create_file_in(std::string& bytes);

}  // namespace bracewall::hdf5
