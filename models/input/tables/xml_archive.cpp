#include "models/input/tables/xml_archive.h"

#include <expat.h>
#include <fmt/core.h>
#include <zip.h>

#include <algorithm>
#include <exception>
#include <vector>

#include "models/input/files.h"
#include "models/input/input_error.h"

namespace bracewall {
namespace {

constexpr std::size_t unpacked_limit = 2000 * megabyte;
constexpr int nesting_limit = 64;
constexpr std::size_t longest_tag = megabyte;

std::string_view local_name(const char* name) {
  // Names are a letter or two long, and come by the million: one pass beats strchr and strlen.
  const char* end = name;
  for (; *end != '\0'; ++end) {
    if (*end == ':') name = end + 1;
  }
  return {name, end};
}

/// Passes expat's events on. An exception must not unwind through C, so it waits here.
struct Relay {
  XML_Parser parser;
  XmlReader& reader;
  const XmlArchive& archive;
  std::exception_ptr failure;
  int depth = 0;
  std::size_t bytes_since_event = 0;

  template <class Action>
  static void call(void* self, const Action& action) {
    Relay& relay = *static_cast<Relay*>(self);
    if (relay.failure) return;
    relay.bytes_since_event = 0;
    try {
      action(relay);
    } catch (...) {
      relay.failure = std::current_exception();
      XML_StopParser(relay.parser, XML_FALSE);
    }
  }

  void listen() {
    XML_SetUserData(parser, this);
    XML_SetStartElementHandler(parser, [](void* self, const char* name, const char** pairs) {
      call(self, [&](Relay& relay) {
        if (++relay.depth > nesting_limit)
          relay.archive.refuse_as_damaged("its XML nests too deeply");
        relay.reader.start(local_name(name), XmlAttributes(pairs));
      });
    });
    XML_SetEndElementHandler(parser, [](void* self, const char* name) {
      call(self, [&](Relay& relay) {
        --relay.depth;
        relay.reader.end(local_name(name));
      });
    });
    XML_SetCharacterDataHandler(parser, [](void* self, const char* text, int size) {
      call(self, [&](Relay& relay) { relay.reader.text({text, static_cast<std::size_t>(size)}); });
    });
    XML_SetStartDoctypeDeclHandler(
        parser, [](void* self, const char*, const char*, const char*, int) {
          call(self, [](Relay& relay) {
            relay.archive.refuse_as_damaged("its XML declares a document type");
          });
        });
  }
};

}  // namespace

std::string_view XmlAttributes::operator[](std::string_view name) const {
  for (const char** pair = pairs_; *pair != nullptr; pair += 2) {
    if (local_name(pair[0]) == name) return pair[1];
  }
  return {};
}

XmlArchive::XmlArchive(std::string_view bytes, std::string file)
    : file_(std::move(file)),
      allowance_(std::min(unpacked_limit, expansion_limit * bytes.size() + 10 * megabyte)),
      archive_(nullptr, zip_discard) {
  zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
  if (source != nullptr) archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
  if (!archive_) {
    zip_source_free(source);
    refuse_as_damaged("the archive is incomplete");
  }
}

bool XmlArchive::has(const std::string& part) const {
  return zip_name_locate(archive_.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

bool XmlArchive::read(const std::string& part, XmlReader& reader) {
  zip_stat_t stated;
  if (zip_stat(archive_.get(), part.c_str(), ZIP_FL_NOCASE, &stated) != 0) return false;
  const auto check_size = [&](std::size_t size) {
    if (size <= allowance_) return;
    throw InputError(
        {file_}, fmt::format("the workbook unpacks to more than the limit of {} times its size or "
                             "{} MB; save the sheet as CSV",
                             expansion_limit, unpacked_limit / megabyte));
  };
  check_size(stated.size);
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> entry(
      zip_fopen_index(archive_.get(), stated.index, 0), zip_fclose);
  const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(XML_ParserCreate(nullptr),
                                                                       XML_ParserFree);
  if (!entry || !parser) refuse_as_damaged(part + " cannot be unpacked");
  Relay relay{parser.get(), reader, *this};
  relay.listen();
  std::vector<char> buffer(65'536);
  for (zip_int64_t size = 1; size > 0 && !reader.has_enough();) {
    size = zip_fread(entry.get(), buffer.data(), buffer.size());
    if (size < 0) refuse_as_damaged(part + " cannot be unpacked");
    check_size(size);  // the stated size may be false
    allowance_ -= size;
    relay.bytes_since_event += size;
    const XML_Status status =
        XML_Parse(parser.get(), buffer.data(), static_cast<int>(size), size == 0);
    if (relay.failure) std::rethrow_exception(relay.failure);
    if (status != XML_STATUS_OK || relay.bytes_since_event > longest_tag) {
      refuse_as_damaged(part + " is not valid XML");
    }
  }
  return true;
}

void XmlArchive::refuse_as_damaged(const std::string& reason) const {
  throw InputError(
      {file_}, "this is not a sound xlsx workbook (" + reason + "); save it again as xlsx or CSV");
}

}  // namespace bracewall
