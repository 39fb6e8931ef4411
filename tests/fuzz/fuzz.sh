#!/usr/bin/env bash
# Runs each fuzz target in turn with clang's libFuzzer, under the address and undefined-behaviour
# sanitizers. Inputs that fail are saved in build-sanitized/.
# Usage: tests/fuzz/fuzz.sh [SECONDS [TARGET...]]
# Each target runs for ten minutes by default:
#   model     wall, structure and strength files, through all but the analysis
#   result    a damaged or edited result, through the reader, the report and the exports
#   quantity  numbers with units, and bars       yaml      YAML and --set
#   table     text tables                        workbook  xlsx files
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/sanitized_build.sh"
seconds=${1:-600}
targets=("${@:2}")
((${#targets[@]})) || targets=(model result quantity yaml table workbook)

# The examples without their comments, and every short word that the readers of models quote.
prepare_models() {
  local file
  for file in "$root"/examples/{walls,structures,strength}/*.yaml "$root"/tests/tools/*/*.yaml; do
    sed -E 's/(^| +)# .*//; /^$/d' "$file" >"$1/${file##*/}"
  done
  grep -rhoE '"[A-Za-z][A-Za-z0-9_-]{0,30}"' "$root"/models/{wall,structure,strength} |
    sort -u >"$folder/keys.dict"
}

for target in "${targets[@]}"; do
  cmake --build "$folder" --target "fuzz_$target"
  corpus=$folder/corpus/$target
  mkdir -p "$corpus"
  case $target in
    model | yaml) prepare_models "$corpus"; options=(-max_len=4096 -dict="$folder/keys.dict") ;;
    result) printf %5s >"$corpus/one_edit"; options=(-max_len=17 -len_control=0) ;;
    *) options=(-max_len=4096 "$root/tests/fuzz/seeds/$target") ;;
  esac
  "$folder/bin/fuzz_$target" -max_total_time="$seconds" -timeout=10 -verbosity=0 \
    -print_final_stats=1 -artifact_prefix="$folder/$target-" "$corpus" "${options[@]}"
done
