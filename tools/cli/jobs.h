#pragma once

#include <chrono>
#include <string>

#include "tools/cli/command.h"

// What the commands that run many analyses share.
namespace bracewall::cli {

Option jobs_option();

/// The value of --jobs, or else the number of cores.
int jobs(const Arguments& arguments);

/// One line on standard error that is written over, and erased at the end. Silent off a terminal.
class StatusLine {
public:
  StatusLine();
  StatusLine(const StatusLine&) = delete;
  StatusLine& operator=(const StatusLine&) = delete;
  ~StatusLine();

  void show(const std::string& text);
  [[nodiscard]] double seconds() const;  ///< since it was made

private:
  bool on_terminal_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double last_shown_ = -1;
};

}  // namespace bracewall::cli
