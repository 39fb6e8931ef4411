#include <cstdio>
#include <exception>

#include "models/input/files.h"
#include "tools/manual/manual.h"

int main(int count, char** words) {
  using namespace bracewall;
  if (count != 3) {
    std::fputs("usage: bracewall_describe MAN_PAGE COMPLETION\n", stderr);
    return 2;
  }
  try {
    write_file_atomically(words[1], cli::man_page(cli::all_commands()));
    write_file_atomically(words[2], cli::bash_completion(cli::all_commands()));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
