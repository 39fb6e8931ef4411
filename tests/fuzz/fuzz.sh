#!/usr/bin/env bash
# Builds the fuzz targets with clang's libFuzzer under the address and undefined-behaviour
# sanitizers, and runs each in turn. Inputs that fail are saved in build-fuzz/.
# Usage: tests/fuzz/fuzz.sh [SECONDS [TARGET...]]
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../../tools/setup.sh"
install_missing "${build_packages[@]}" clang libclang-rt-dev
seconds=${1:-600}
targets=("${@:2}")
((${#targets[@]})) || targets=(quantity yaml table workbook)

folder=$root/build-fuzz
flags="-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS -fsanitize=fuzzer-no-link,address,undefined"
cmake -S "$root" -B "$folder" -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=None \
  -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_CXX_FLAGS="$flags -fno-sanitize-recover=all" \
  -DBRACEWALL_TESTS=ON -DBRACEWALL_FUZZ=ON -DBRACEWALL_WARNINGS_AS_ERRORS=OFF
for target in "${targets[@]}"; do
  cmake --build "$folder" --target "fuzz_$target"
  mkdir -p "$folder/corpus/$target"
  seeds=$root/tests/fuzz/seeds/$target
  [[ $target != yaml ]] || seeds=$root/examples
  "$folder/bin/fuzz_$target" -max_total_time="$seconds" -max_len=4096 -timeout=5 -verbosity=0 \
    -print_final_stats=1 -artifact_prefix="$folder/" "$folder/corpus/$target" "$seeds"
done
