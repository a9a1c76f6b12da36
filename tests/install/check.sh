#!/usr/bin/env bash
# Runs the main job outside the checkout: check.sh package BUILD, or check.sh clone.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset AKSHARA_STORE

skip() {
  echo "SKIPPED: $1"
  exit 77
}

check_main_job() {
  echo कमला | "$1" generate -o hindi.pls
  "$1" validate hindi.pls
  grep ˈkəm.laː hindi.pls
}

if [[ $1 == clone ]]; then
  [[ -e $root/.git ]] || skip "this is no git checkout"
  git clone --quiet "file://$root" clone
  # Unoptimised, since only the files are in question.
  cmake -S clone -B clone/build -DCMAKE_BUILD_TYPE=None -DAKSHARA_TESTS=OFF >/dev/null
  clone/dev build 2>build.log || { tail -n 30 build.log && false; }
  check_main_job clone/build/akshara
  exit
fi

command -v dpkg-shlibdeps >/dev/null || skip "dpkg-dev is not installed"
cpack --config "$2/CPackConfig.cmake" -B .
dpkg-deb --field akshara_*.deb Depends | grep libcpp-httplib
dpkg-deb --extract akshara_*.deb .
check_main_job usr/bin/akshara
test -s usr/share/man/man1/akshara.1 -a -s usr/share/bash-completion/completions/akshara

cmake -S "$root/tests/install/outside" -B outside -DCMAKE_PREFIX_PATH="$work/usr" >/dev/null
cmake --build outside
outside/outside | grep ˈkəm.laː

libraries=$(dirname "$(find "$work/usr" -name libakshara.so)")
read -ra flags < <(PKG_CONFIG_PATH=$libraries/pkgconfig pkg-config --cflags --libs akshara)
printf '#include <akshara/akshara.h>\nint main(void) { return akshara_validate("hindi.pls", 0); }\n' |
  cc -x c -std=c99 -Wall -Werror - "${flags[@]}" -o validate
LD_LIBRARY_PATH=$libraries ./validate
