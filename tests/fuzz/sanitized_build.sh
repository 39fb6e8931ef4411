# Sourced by fuzz.sh and sanitize.sh: configures build-sanitized/, which they share, with clang's
# address and undefined-behaviour sanitizers and the standard library's own assertions.
source "$(dirname "${BASH_SOURCE[0]}")/../../tools/setup.sh"
install_missing "${build_packages[@]}" "${test_packages[@]}" clang libclang-rt-dev

folder=$root/build-sanitized
# The run-time library is the shared one, so that Python can load it for the module.
runtime=$(clang++ -print-file-name="libclang_rt.asan-$(uname -m).so")
flags="-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS -fsanitize=address,undefined"
flags+=" -fno-sanitize-recover=all -shared-libsan"
cmake -S "$root" -B "$folder" -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=None \
  -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_CXX_FLAGS="$flags" \
  -DCMAKE_BUILD_RPATH="$(dirname "$runtime")" \
  -DBRACEWALL_TESTS=ON -DBRACEWALL_FUZZ=ON -DBRACEWALL_WARNINGS_AS_ERRORS=OFF
