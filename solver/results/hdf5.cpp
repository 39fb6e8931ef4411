#include "solver/results/hdf5.h"

#include <hdf5.h>

#include <algorithm>
#include <cmath>
#include <type_traits>

namespace bracewall::hdf5 {
namespace {

static_assert(std::is_same_v<hid_t, Handle::Id>);

template <class Value>
constexpr bool is_text = std::is_same_v<Value, std::string>;

const std::string library_failure = "the HDF5 library failed";

void check(herr_t status, const std::string& failure = library_failure) {
  if (status < 0) throw Error(failure);
}

Handle properties(hid_t kind) {
  return {H5Pcreate(kind), library_failure};
}

/// Without time stamps, so that files repeat byte for byte.
Handle object_properties(hid_t kind) {
  Handle list = properties(kind);
  check(H5Pset_obj_track_times(list, false));
  if (kind != H5P_DATASET_CREATE) {
    check(H5Pset_link_creation_order(list, H5P_CRT_ORDER_TRACKED | H5P_CRT_ORDER_INDEXED));
  }
  return list;
}

Handle link_properties() {
  Handle list = properties(H5P_LINK_CREATE);
  check(H5Pset_char_encoding(list, H5T_CSET_UTF8));
  return list;
}

/// By default the library clears a megabyte of buffer for each dataset of text, which takes longer
/// than a small analysis.
Handle transfer_properties() {
  constexpr std::size_t buffer_size = 16'384;
  Handle list = properties(H5P_DATASET_XFER);
  check(H5Pset_buffer(list, buffer_size, nullptr, nullptr));
  return list;
}

template <class Value>
Handle type_of() {
  hid_t native = H5T_C_S1;
  if constexpr (std::is_same_v<Value, double>) native = H5T_NATIVE_DOUBLE;
  if constexpr (std::is_same_v<Value, int>) native = H5T_NATIVE_INT;
  if constexpr (std::is_same_v<Value, long>) native = H5T_NATIVE_LONG;
  if constexpr (std::is_same_v<Value, std::uint16_t>) native = H5T_NATIVE_UINT16;
  Handle type(H5Tcopy(native), library_failure);
  if constexpr (is_text<Value>) {
    check(H5Tset_size(type, H5T_VARIABLE));
    check(H5Tset_cset(type, H5T_CSET_UTF8));
  }
  return type;
}

Handle space_of(const Shape& shape) {
  const std::vector<hsize_t> extents(shape.begin(), shape.end());
  return {shape.empty() ? H5Screate(H5S_SCALAR)
                        : H5Screate_simple(static_cast<int>(shape.size()), extents.data(), nullptr),
          library_failure};
}

/// `read` fills a buffer that is laid out as type_of<Value>() says.
template <class Value, class Read>
std::vector<Value> fetch(std::size_t count, const std::string& failure, Read read) {
  std::vector<std::conditional_t<is_text<Value>, char*, Value>> buffer(count);
  if (count > 0) check(read(buffer.data()), failure);
  if constexpr (is_text<Value>) {
    std::vector<std::string> texts;
    for (char* text : buffer) {
      texts.emplace_back(text == nullptr ? "" : text);
      H5free_memory(text);
    }
    return texts;
  } else {
    return buffer;
  }
}

template <class Value>
void write_attribute(hid_t object, const std::string& name, const Value& value) {
  const Handle type = type_of<Value>();
  const Handle attribute(
      H5Acreate2(object, name.c_str(), type, space_of({}), H5P_DEFAULT, H5P_DEFAULT),
      library_failure);
  if constexpr (is_text<Value>) {
    const char* text = value.c_str();
    check(H5Awrite(attribute, type, &text));
  } else {
    check(H5Awrite(attribute, type, &value));
  }
}

template <class Value>
Value read_attribute(hid_t object, const std::string& name, const std::string& path) {
  const std::string failure = "the attribute " + name + " of " + path + " cannot be read";
  const Handle attribute(H5Aopen(object, name.c_str(), H5P_DEFAULT), failure);
  if (H5Sget_simple_extent_npoints(Handle(H5Aget_space(attribute), failure)) != 1) {
    throw Error(failure);
  }
  return fetch<Value>(1, failure,
                      [&](void* into) { return H5Aread(attribute, type_of<Value>(), into); })
      .front();
}

/// A damaged file can claim any size. This leaves room for one that a user has compressed.
bool could_hold(hid_t object, double values) {
  constexpr double values_per_byte = 8;
  hsize_t bytes = 0;
  check(H5Fget_filesize(Handle(H5Iget_file_id(object), library_failure), &bytes));
  return values <= values_per_byte * static_cast<double>(bytes);
}

Group root_of(const Handle& file) {
  return {Handle(H5Gopen2(file, "/", H5P_DEFAULT), "it has no root group"), ""};
}

}  // namespace

Handle::Handle(Id id, const std::string& failure) : id_(id) {
  if (id < 0) throw Error(failure);
}

Handle::~Handle() {
  if (id_ >= 0) H5Idec_ref(id_);
}

Group Group::add_group(const std::string& name) const {
  return {Handle(H5Gcreate2(handle_, name.c_str(), link_properties(),
                            object_properties(H5P_GROUP_CREATE), H5P_DEFAULT),
                 "cannot store " + path(name)),
          path(name)};
}

template <class Value>
void Group::add(const std::string& name, const std::vector<Value>& values, const std::string& unit,
                const Shape& shape) const {
  const std::string failure = "cannot store " + path(name);
  const Handle type = type_of<Value>();
  const Handle space = space_of(shape);
  if (H5Sget_simple_extent_npoints(space) != std::ssize(values)) throw Error(failure);
  const Handle dataset(H5Dcreate2(handle_, name.c_str(), type, space, link_properties(),
                                  object_properties(H5P_DATASET_CREATE), H5P_DEFAULT),
                       failure);
  write_attribute(dataset, "units", unit);
  if (values.empty()) return;
  const void* buffer = values.data();
  std::vector<const char*> texts;
  if constexpr (is_text<Value>) {
    for (const std::string& text : values) texts.push_back(text.c_str());
    buffer = texts.data();
  }
  check(H5Dwrite(dataset, type, H5S_ALL, H5S_ALL, transfer_properties(), buffer), failure);
}

template <class Value>
void Group::add_attribute(const std::string& name, const Value& value) const {
  write_attribute(handle_, name, value);
}

Group Group::group(const std::string& name) const {
  return {Handle(H5Gopen2(handle_, name.c_str(), H5P_DEFAULT), path(name) + " cannot be read"),
          path(name)};
}

std::vector<std::string> Group::names() const {
  std::vector<std::string> found;
  const auto collect = [](hid_t /*group*/, const char* name, const auto* /*link*/, void* list) {
    static_cast<std::vector<std::string>*>(list)->emplace_back(name);
    return herr_t{0};
  };
  // A copy made by another program may have lost the order.
  if (H5Literate(handle_, H5_INDEX_CRT_ORDER, H5_ITER_INC, nullptr, collect, &found) < 0) {
    found.clear();
    check(H5Literate(handle_, H5_INDEX_NAME, H5_ITER_INC, nullptr, collect, &found),
          path("") + " cannot be read");
  }
  return found;
}

bool Group::holds_group(const std::string& name) const {
  const Handle object(H5Oopen(handle_, name.c_str(), H5P_DEFAULT), path(name) + " cannot be read");
  return H5Iget_type(object) == H5I_GROUP;
}

bool Group::has_attribute(const std::string& name) const {
  const htri_t exists = H5Aexists(handle_, name.c_str());
  check(exists, "the attributes of " + path("") + " cannot be read");
  return exists > 0;
}

template <class Value>
Value Group::attribute(const std::string& name) const {
  return read_attribute<Value>(handle_, name, path(""));
}

template <class Value>
Array<Value> Group::read(const std::string& name) const {
  const std::string failure = path(name) + " cannot be read";
  const Handle dataset(H5Dopen2(handle_, name.c_str(), H5P_DEFAULT), failure);
  const Handle space(H5Dget_space(dataset), failure);
  std::vector<hsize_t> extents(H5S_MAX_RANK);
  const int rank = H5Sget_simple_extent_dims(space, extents.data(), nullptr);
  check(rank, failure);

  Array<Value> array{{extents.begin(), extents.begin() + rank}, {}, {}};
  double count = 1;
  for (const std::size_t extent : array.shape) count *= static_cast<double>(extent);
  if (!could_hold(dataset, count)) throw Error(path(name) + " is larger than the file");
  array.unit = read_attribute<std::string>(dataset, "units", path(name));
  array.values = fetch<Value>(static_cast<std::size_t>(count), failure, [&](void* into) {
    return H5Dread(dataset, type_of<Value>(), H5S_ALL, H5S_ALL, transfer_properties(), into);
  });
  if constexpr (std::is_floating_point_v<Value>) {
    if (!std::ranges::all_of(array.values, [](double value) { return std::isfinite(value); })) {
      throw Error(path(name) + " holds a value that is not a number");
    }
  }
  return array;
}

#define BRACEWALL_STORED_TYPE(Value)                                                          \
  template void Group::add(const std::string&, const std::vector<Value>&, const std::string&, \
                           const Shape&) const;                                               \
  template void Group::add_attribute(const std::string&, const Value&) const;                 \
  template Value Group::attribute(const std::string&) const;                                  \
  template Array<Value> Group::read(const std::string&) const;
BRACEWALL_STORED_TYPE(double)
BRACEWALL_STORED_TYPE(int)
BRACEWALL_STORED_TYPE(long)
BRACEWALL_STORED_TYPE(std::uint16_t)
BRACEWALL_STORED_TYPE(std::string)

std::unique_lock<std::mutex> lock_library() {
  static std::mutex library;
  std::unique_lock lock(library);
  // The library's own clean-up at exit complains aloud after it has met a damaged file.
  H5dont_atexit();
  H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
  return lock;
}

Group open_file(const std::filesystem::path& file) {
  const Handle access = properties(H5P_FILE_ACCESS);
  check(H5Pset_file_locking(access, false, true));
  // The library shares an open file among those who use the same driver, and refuses other locking
  // flags than theirs. h5py may hold this one in the same process, with the default driver.
  check(H5Pset_fapl_stdio(access));
  return root_of({H5Fopen(file.c_str(), H5F_ACC_RDONLY, access),
                  "it is cut short, or its first bytes are spoilt"});
}

Group create_file_in(std::string& bytes) {
  H5FD_file_image_callbacks_t memory{};
  memory.udata = &bytes;
  memory.udata_copy = [](void* text) { return text; };
  memory.udata_free = [](void* /*text*/) { return herr_t{0}; };
  memory.image_free = [](void* /*old*/, H5FD_file_image_op_t, void* /*text*/) { return herr_t{0}; };
  memory.image_realloc = [](void* /*old*/, std::size_t size, H5FD_file_image_op_t,
                            void* text) -> void* {
    static_cast<std::string*>(text)->resize(size);
    return static_cast<std::string*>(text)->data();
  };
  const Handle access = properties(H5P_FILE_ACCESS);
  constexpr std::size_t growth = 4096;
  check(H5Pset_fapl_core(access, growth, false));
  check(H5Pset_file_image_callbacks(access, &memory));
  // Every reader since 2008 opens the 1.8 format, and its checksums reveal a damaged structure.
  check(H5Pset_libver_bounds(access, H5F_LIBVER_V18, H5F_LIBVER_V18));
  // The library would load a real file of this name first, so it is one that cannot exist.
  return root_of(
      {H5Fcreate("/dev/null/memory", H5F_ACC_TRUNC, object_properties(H5P_FILE_CREATE), access),
       library_failure});
}

}  // namespace bracewall::hdf5
