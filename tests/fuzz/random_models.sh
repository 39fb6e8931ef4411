#!/usr/bin/env bash
# Analyses seeded random structures and small walls under the address and undefined-behaviour
# sanitizers, and counts how they end. It builds only the solver and the readers of models.
# Usage: tests/fuzz/random_models.sh [STRUCTURES [WALLS]]
# By default it analyses 10,000 structures and 150 walls, and checks the balance of every row.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/sanitized_build.sh"
cmake --build "$folder" --target analyse_models

export UBSAN_OPTIONS=print_stacktrace=1
check() {
  /usr/bin/python3 -B "$root/tools/dev/validation/check_endings.py" \
    --program "$folder/bin/analyse_models" "$@"
}
status=0
check "${1:-10000}" || status=$?
check "${2:-150}" --walls || status=$?
exit "$status"
