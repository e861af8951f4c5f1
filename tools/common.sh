# shellcheck shell=bash
# Set-up for the scripts in this folder.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Installs those of the given Debian packages that are missing.
need() {
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian. If a step fails, install the equivalents of: $*" >&2
    return
  fi
  local package missing=() sudo=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null |
      grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing ${missing[*]}" >&2
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  if ! "${sudo[@]}" apt-get update -qq >&2 ||
    ! "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -qqy --no-install-recommends "${missing[@]}" >&2; then
    echo "Could not install: ${missing[*]}" >&2
    exit 2
  fi
}

# Sets $llvm to the given major version, or else to that of clang++, and $build
# to its build folder. Installs what the build needs.
select_llvm() {
  llvm=${1:-}
  build=$root/build${llvm:+-$llvm}
  if [ -z "$llvm" ]; then
    command -v clang++ >/dev/null || need clang
    if ! llvm=$(clang++ -dumpversion); then
      echo "Install Clang 14 or later, with its development files." >&2
      exit 2
    fi
    llvm=${llvm%%.*}
  elif [[ ! $llvm =~ ^[0-9]+$ ]]; then
    echo "Expected a major version of LLVM, such as 19, not '$llvm'." >&2
    exit 2
  fi
  need binutils cmake ninja-build "clang-$llvm" "clang-tidy-$llvm" \
    "clang-tools-$llvm" "clangd-$llvm" "libclang-$llvm-dev" \
    "libclang-cpp$llvm-dev" "llvm-$llvm-dev"
}

need_for_tests() {
  need ccache dpkg-dev file g++ git graphviz libgtest-dev "llvm-$llvm-tools" \
    meson parallel python3 googletest libfmt-dev nlohmann-json3-dev \
    chromium man-db patch pre-commit python3-jsonschema python3-yaml
  # No binary package has the schema of SARIF.
  python3 -B "$root/tools/benchmark/debian.py" python-sarif-python-om \
    sarif-2.1.0-rtm.4.json >&2 ||
    echo "The test of SARIF against its schema will be skipped." >&2
}

# Configures $build with the given CMake arguments.
configure() {
  local generator=()
  [ -f "$build/CMakeCache.txt" ] || generator=(-G Ninja)
  cmake -S "$root" -B "$build" "${generator[@]}" --log-level=WARNING \
    -DCONFINE_LLVM_VERSION="$llvm" "$@" >&2
}

compile() {
  cmake --build "$build" --parallel "$(nproc)" "$@" >&2
}
