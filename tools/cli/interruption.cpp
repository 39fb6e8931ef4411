#include "tools/cli/interruption.h"

#include <atomic>
#include <csignal>
#include <cstdio>
#include <ctime>

namespace bracewall::cli {
namespace {

std::atomic<int> caught_signal = 0;
std::atomic<std::time_t> caught_at = 0;

void end_by(int signal) {
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

// `timeout` and some schedulers send one signal twice, to the process and to its group.
void on_signal(int signal) {
  const std::time_t now = std::time(nullptr);
  if (caught_signal.exchange(signal) == 0) {
    caught_at = now;
  } else if (now > caught_at + 1) {
    end_by(signal);
  }
}

}  // namespace

void catch_interruptions() {
  std::signal(SIGINT, on_signal);
  std::signal(SIGTERM, on_signal);
  if (std::signal(SIGHUP, on_signal) == SIG_IGN) std::signal(SIGHUP, SIG_IGN);  // under nohup
}

bool is_interrupted() {
  return caught_signal != 0;
}

void end_if_interrupted() {
  if (!is_interrupted()) return;
  std::fflush(nullptr);
  end_by(caught_signal);
}

}  // namespace bracewall::cli
