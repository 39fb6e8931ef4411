# Shared by ./run, ./test and .ci/run: installs missing Debian packages and builds.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
export CCACHE_BASEDIR=$root  # so that a copy elsewhere, such as pip makes, finds the same objects

build_packages=(g++ cmake ninja-build ccache pkg-config libeigen3-dev libsuitesparse-dev
  libhdf5-dev libyaml-cpp-dev libcli11-dev libfmt-dev nlohmann-json3-dev
  libcminpack-dev libzip-dev libexpat1-dev zlib1g-dev)
test_packages=(libgtest-dev python3-pytest python3-h5py python3-numpy python3-scipy python3-yaml
  python3-vtk9 python3-meshio python3-openpyxl python3-selenium chromium chromium-driver tcl
  python3-dev pybind11-dev python3-matplotlib python3-jsonschema groff-base)
packaging_packages=(dpkg-dev file git python3-dev pybind11-dev python3-venv python3-pip
  python3-setuptools python3-wheel python3-setuptools-whl python3-wheel-whl python3-numpy
  python3-matplotlib)
lint_packages=(git clang-format clang-tidy flake8 mypy python3-typeshed)

install_missing() {
  if ! command -v dpkg-query >/dev/null; then
    echo "Not a Debian or Ubuntu system, so nothing is installed. The build needs: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing with apt-get: ${missing[*]}" >&2
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "That needs root and sudo is missing. As root, run: apt-get install ${missing[*]}" >&2
      exit 1
    fi
    echo "That needs root, so it runs under sudo." >&2
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# build TARGET [CMAKE OPTION]...: everything goes to standard error, which keeps --json clean.
build() {
  local target=$1
  shift
  if (($#)) || [[ ! -f $root/build/build.ninja ]]; then
    cmake -S "$root" -B "$root/build" -G Ninja --log-level=WARNING "$@" >&2
  fi
  cmake --build "$root/build" --target "$target" | sed -u '/^ninja: no work to do/d' >&2
}
