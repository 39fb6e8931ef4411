#pragma once

#include <chrono>
#include <string>

namespace bracewall::cli {

/// One line on standard error that is written over, and erased at the end. Silent off a terminal.
class StatusLine {
public:
  StatusLine();
  StatusLine(const StatusLine&) = delete;
  StatusLine& operator=(const StatusLine&) = delete;
  ~StatusLine();

  /// Whether show() would show anything now, which it does ten times a second at most.
  [[nodiscard]] bool is_due() const;
  void show(const std::string& text);
  [[nodiscard]] double seconds() const;  ///< since it was made

private:
  bool on_terminal_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double last_shown_ = 0;  // s
};

}  // namespace bracewall::cli
