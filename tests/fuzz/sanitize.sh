#!/usr/bin/env bash
# Runs the tests under the address and undefined-behaviour sanitizers. Arguments go to ctest.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/sanitized_build.sh"
cmake --build "$folder"

# No command exits with this status, so a finding never passes for an expected failure.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1
run() { ctest --test-dir "$folder" --output-on-failure -j "${CTEST_PARALLEL_LEVEL:-$(nproc)}" "$@"; }
status=0
run "$@" -LE python_module || status=$?
# Python itself must load the run-time library before the module, and does not free all it holds.
ASAN_OPTIONS+=:detect_leaks=0 LD_PRELOAD="$runtime $(clang++ -print-file-name=libstdc++.so)" \
  run "$@" -L python_module || status=$?
exit "$status"
