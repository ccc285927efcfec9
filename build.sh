#!/usr/bin/env bash
# Runs Eliminant from this checkout, which JBang compiles whenever it has changed.
#
#   ./build.sh                       builds site/ into build/site/
#   ./build.sh ARGS                  is `eliminant ARGS`
#   ./build.sh test [MAVEN ARGS]     runs the tests
#   ./build.sh bench [WHICH]         runs the benchmarks: engine, routes, systems, site, page, browser or all
set -euo pipefail
unset CDPATH

readonly JBANG_VERSION=0.132.1
readonly SCRIPT=src/main/jbang/Eliminant.java

fail() {
  printf 'build.sh: error: %s\n' "$1" >&2
  [[ $# -lt 2 ]] || printf '  hint: %s\n' "$2" >&2
  exit 1
}

# Runs a step in the checkout, and shows its output only if it fails.
quietly() {
  local log
  log=$(cd "$root" && "$@" 2>&1 </dev/null) && return
  printf '%s\n' "$log" >&2
  return 1
}

find_root() {
  local self=$0
  while [[ -L $self ]]; do
    self=$(cd "$(dirname "$self")" && target=$(readlink "$(basename "$self")") &&
      cd "$(dirname "$target")" && printf '%s/%s' "$PWD" "$(basename "$target")")
  done
  cd "$(dirname "$self")" && pwd -P
}

require_jdk() {
  local version
  version=$("${java%java}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p') || true
  [[ ${version:-0} -ge 17 ]] ||
    fail "$java is not part of a JDK 17 or later" 'install one, or set JAVA_HOME'
}

maven() {
  command -v mvn >/dev/null || fail 'Maven is not installed' 'install it, and put mvn on PATH'
  mvn --batch-mode --no-transfer-progress "$@"
}

run_jbang() {
  if [[ -n $jbang ]]; then
    "$jbang" "$@"
  else
    "$java" -XX:TieredStopAtLevel=1 -jar "$pinned_jbang" "$@"
  fi
}

fetch_jbang() {
  echo "Fetching JBang $JBANG_VERSION" >&2
  quietly maven --quiet dependency:copy "-DoutputDirectory=$scratch" \
    "-Dartifact=dev.jbang:jbang-cli:$JBANG_VERSION:jar:all" || fail 'cannot fetch JBang'
  mv -f "$scratch/${pinned_jbang##*/}" "$pinned_jbang"
}

# Whatever a later run relies on is made in $scratch and then renamed, so none finds it half made.
start_scratch() {
  [[ -z $scratch ]] || return 0
  mkdir -p "$tool"
  scratch=$(mktemp -d "$launcher/scratch.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
}

is_compiled() {
  local jar jars
  [[ -f $tool/Eliminant.jar && -f $tool/libraries ]] || return 1
  IFS=: read -r -a jars <"$tool/libraries"
  for jar in "${jars[@]}"; do
    [[ -f $jar ]] || return 1
  done
}

# JBang takes half a second to find that it has nothing to do, so its answer is kept in $tool.
compile() {
  require_jdk
  start_scratch
  [[ -n $jbang || -f $pinned_jbang ]] || fetch_jbang
  echo 'Compiling Eliminant with JBang' >&2
  export JBANG_NO_VERSION_CHECK=true
  quietly run_jbang build --build-dir "$scratch" "$SCRIPT" || fail 'cannot compile Eliminant'
  (cd "$root" && run_jbang --quiet info classpath --deps-only "$SCRIPT") >"$scratch/libraries"
  mv -f "$scratch/Eliminant.jar" "$scratch/libraries" "$tool"
  find "$launcher" -mindepth 1 -maxdepth 1 -type d \
    \( -name 'tool.*' ! -name "${tool##*/}" -o -name 'scratch.*' -mtime +0 \) -exec rm -rf {} +
}

# Archives the classes that a small build and its worker load, first without and then with its
# cache, which the JVM can then map instead of reading.
# Where that fails, an empty file says not to try again.
archive_classes() {
  start_scratch
  echo 'Archiving its classes, for quick starts' >&2
  local run=("$java" "${options[@]}" -Deliminant.modules= -cp "$classpath")
  local build=(Eliminant build site -o out)
  (
    cd "$scratch" && "${run[@]}" Eliminant init site &&
      ELIMINANT_JAVA_OPTIONS=-XX:DumpLoadedClassList=list.0 \
        "${run[@]}" -XX:DumpLoadedClassList=list.1 "${build[@]}" &&
      "${run[@]}" -XX:DumpLoadedClassList=list.2 "${build[@]}" &&
      sed 's/ id: .*//' list.[012] | awk '!seen[$0]++' >list &&
      "${run[@]}" -Xshare:dump -XX:SharedClassListFile=list -XX:SharedArchiveFile=classes.jsa
  ) >/dev/null 2>&1 </dev/null || { rm -f "$scratch/classes.jsa" && : >"$scratch/classes.jsa"; }
  mv -f "$scratch/classes.jsa" "$archive"
}

eliminant() {
  local stamp
  jbang=$(command -v jbang || true)
  stamp=$(cd "$root" && {
    echo "$root $jbang"
    find build.sh src/main -type f -exec cksum {} +
  } | LC_ALL=C sort | cksum)
  launcher=$root/build/launcher
  pinned_jbang=$launcher/jbang-cli-$JBANG_VERSION-all.jar
  tool=$launcher/tool.${stamp// /.}
  scratch=
  is_compiled || compile
  classpath=$tool/Eliminant.jar:$(<"$tool/libraries")
  read -r -a options <<<"$(sed -n 's|^//RUNTIME_OPTIONS ||p' "$root/$SCRIPT" | tr '\n' ' ')"
  # The engine for browsers outlasts $tool, which any change to src/main replaces.
  options+=("-Deliminant.modules=$root/build/modules")

  # An archive suits one build of one JDK.
  stamp=$("$java" -Xinternalversion 2>/dev/null | cksum)
  archive=$tool/classes.${stamp// /.}.jsa
  case $1 in
    build | check | pdf | release | serve) [[ -f $archive ]] || archive_classes ;;
  esac
  # Mapped at the address that it was made for, the archive needs no patching.
  [[ ! -s $archive ]] || options+=("-XX:SharedArchiveFile=$archive" '-Xlog:cds*=off'
    -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 "-Deliminant.archive=$archive")
  [[ -z $scratch ]] || rm -rf "$scratch"
  exec "$java" "${options[@]}" -cp "$classpath" Eliminant "$@"
}

bench() {
  local which=${1:-all} classes=build/maven/test-classes:build/maven/classes
  case $which in
    engine | routes | systems | site | page | browser | both | all) [[ $# -eq 0 ]] || shift ;;
    *)
      echo 'usage: build.sh bench [engine|routes|systems|site|page|browser] [ARGS]' >&2
      exit 2
      ;;
  esac
  require_jdk
  cd "$root"
  quietly maven --quiet test-compile dependency:build-classpath \
    -Dmdep.outputFile=build/maven/libraries || fail 'cannot compile the benchmarks'
  classes+=:$(<build/maven/libraries)
  [[ ! $which =~ engine|both|all ]] || "$java" -Xmx1g -XX:+UseSerialGC -cp "$classes" \
    eliminant.bench.EngineBench "$@"
  [[ $which != routes ]] || "$java" -cp "$classes" eliminant.bench.RoutesBench "$@"
  [[ ! $which =~ systems|all ]] || "$java" -Xmx1g -cp "$classes" eliminant.bench.SystemsBench "$@"
  [[ ! $which =~ site|both|all ]] || "$java" -cp "$classes" eliminant.bench.SiteBench "$@"
  [[ ! $which =~ page|all ]] || "$java" -cp "$classes" eliminant.bench.PageBench "$@"
  [[ ! $which =~ browser|all ]] || "$java" -cp "$classes" eliminant.bench.BrowserBench
}

# In any other locale, Java cannot name a file that has an accent.
[[ $(locale charmap 2>/dev/null) == UTF-8 ]] || export LC_ALL=C.UTF-8
root=$(find_root)
java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  fail "cannot find ${JAVA_HOME:+$JAVA_HOME/bin/}java" 'install a JDK 17 or later, or set JAVA_HOME'

if [[ $# -eq 0 ]]; then
  cd "$root"
  set -- build
fi
case $1 in
  test)
    require_jdk
    cd "$root"
    maven test "${@:2}"
    ;;
  bench) bench "${@:2}" ;;
  *) eliminant "$@" ;;
esac
