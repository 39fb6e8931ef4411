#include "tools/cli/status_line.h"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdio>

namespace bracewall::cli {

StatusLine::StatusLine() : on_terminal_(isatty(STDERR_FILENO) != 0) {}

StatusLine::~StatusLine() {
  if (last_shown_ > 0) std::fputs("\r\033[K", stderr);
}

bool StatusLine::is_due() const {
  constexpr double pause = 0.1;  // s
  return on_terminal_ && seconds() >= last_shown_ + pause;
}

void StatusLine::show(const std::string& text) {
  if (!is_due()) return;
  last_shown_ = seconds();
  fmt::print(stderr, "\r{}\033[K", text);
}

double StatusLine::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

}  // namespace bracewall::cli
