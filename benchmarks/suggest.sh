#!/usr/bin/env bash
# Times suggestions for seeded houses of 60 elements, warm, beside a plain check of each.
# Then times whole runs of `check`, on failing buildings and on passing ones that need no suggestion.
# Usage: benchmarks/suggest.sh
set -eu
cd "$(dirname "$0")/.."

mvn -B -ntp -q -Dquick test-compile dependency:build-classpath -Dmdep.outputFile=target/classpath.txt
classpath="target/classes:target/test-classes:$(cat target/classpath.txt)"
work=target/suggest-benchmark
mkdir -p "$work"

java -XX:+UseParallelGC -cp "$classpath" org.bracecheck.benchmark.SuggestBenchmark

java -cp "$classpath" org.bracecheck.benchmark.SuggestBenchmark "$work/seeded.xlsx"
./bracecheck suggest "$work/seeded.xlsx" --write "$work/seeded-fixed.xlsx" >/dev/null
for input in examples/{single-storey,faulty,csa-failing}.xlsx "$work"/seeded{-fixed,}.xlsx; do
  TIMEFORMAT="$input %R s"
  for _ in 1 2; do
    time ./bracecheck check "$input" --format html --out "$work" >/dev/null 2>&1 || true
  done
done
