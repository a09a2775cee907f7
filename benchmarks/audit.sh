#!/usr/bin/env bash
# Measures `bracecheck audit` on distinct generated buildings, as whole processes in a 512 MB heap,
# beside only parsing the same files and beside LibreOffice converting them.
#
#   benchmarks/audit.sh [inputs] [jsonl] [xlsx] [xlsx-floor] [libreoffice]     (default: all)
#
# The inputs take 3 GB and some minutes to write. They are kept in WORK (default target/audit).
set -euo pipefail
cd "$(dirname "$0")/.."
export LC_ALL=C
work=${WORK:-target/audit}
classes=target/test-classes:target/bracecheck.jar
parser=(java -Xmx512m -XX:+UseParallelGC -cp "$classes" org.bracecheck.benchmark.ParsingFloor)

# Prints the seconds that a command takes. An audit that finds a failing building exits with 1.
seconds() {
  local TIMEFORMAT=%R status=0
  { time "$@" >"$work/log" 2>&1 || status=$?; } 2>&1
  ((status <= 1)) || { cat "$work/log" >&2 && exit 2; }
}

report() {
  awk -v what="$1" -v count="$2" -v seconds="$3" \
    'BEGIN { printf "%-34s %7d in %6.2f s %8.0f a second\n", what, count, seconds, count / seconds }'
}

difference() {
  awk -v a="$1" -v b="$2" 'BEGIN { print a - b }'
}

# Prints the seconds that an audit takes, having made sure that it checked every building.
audit() {
  local count=$1
  shift
  rm -rf "$work/out"
  JAVA_OPTS=-Xmx512m seconds ./bracecheck audit "$@" --out "$work/out"
  [[ $(grep -vc '"verdict":"unreadable"' "$work/out/results.jsonl") == "$count" ]] ||
    { cat "$work/log" >&2 && exit 2; }
}

compare() {
  report "$1" 10000 "$2"
  report "$1" 100000 "$3"
  report "$1, once started" 90000 "$(difference "$3" "$2")"
}

step_inputs() {
  ./bracecheck --version
  mvn --batch-mode --quiet -Dquick test-compile
  [[ -f $work/complete ]] && return
  for count in 10000 100000; do
    java -cp "$classes" org.bracecheck.benchmark.Portfolios jsonl $count "$work/$count.jsonl"
  done
  java -cp "$classes" org.bracecheck.benchmark.Portfolios xlsx 100000 "$work/books"
  touch "$work/complete"
}

step_jsonl() {
  local few many
  few=$(audit 10000 "$work/10000.jsonl")
  many=$(audit 100000 "$work/100000.jsonl")
  compare "JSON Lines" "$few" "$many"
  report "JSON Lines, parsing alone" 100000 "$(seconds "${parser[@]}" "$work/100000.jsonl")"
}

step_xlsx() {
  local few many
  few=$(audit 10000 "$work"/books/00?)
  many=$(audit 100000 "$work/books")
  compare Workbooks "$few" "$many"
}

step_xlsx-floor() {
  report "Workbooks, parsing alone" 100000 "$(seconds "${parser[@]}" "$work/books")"
}

convert() {
  local books=("$work"/books/000/*.xlsx)
  seconds soffice "-env:UserInstallation=file://$(cd "$work" && pwd)/profile" --headless \
    --convert-to csv --outdir "$work/converted" "${books[@]:0:$1}"
}

step_libreoffice() {
  local few many
  convert 1 >/dev/null # The first start makes a profile.
  few=$(convert 20)
  many=$(convert 220)
  report "LibreOffice to CSV, once started" 200 "$(difference "$many" "$few")"
}

mkdir -p "$work"
(($#)) || set -- inputs jsonl xlsx xlsx-floor libreoffice
for step; do "step_$step"; done
