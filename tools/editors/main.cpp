#include <cstdio>
#include <exception>

#include "models/input/files.h"
#include "models/wall/keys/wall.h"
#include "tools/editors/key_documents.h"

int main(int count, char** words) {
  using namespace bracewall;
  if (count != 3) {
    std::fputs("usage: describe_keys REFERENCE_PAGE SCHEMA\n", stderr);
    return 2;
  }
  try {
    const std::string page = read_file(words[1], megabyte);
    const std::string schema = read_file(words[2], megabyte);
    write_file_atomically(words[1], with_key_tables(page, wall::keys::wall));
    write_file_atomically(words[2], with_key_definitions(schema, wall::keys::wall));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
