#!/bin/sh
# Times suggestions for seeded houses of 60 elements, warm, beside a plain check of each.
# Usage: benchmarks/suggest.sh
set -eu
cd "$(dirname "$0")/.."

mvn -B -ntp -q -Dquick test-compile dependency:build-classpath -Dmdep.outputFile=target/classpath.txt
classpath="target/classes:target/test-classes:$(cat target/classpath.txt)"

java -XX:+UseParallelGC -cp "$classpath" org.bracecheck.benchmark.SuggestBenchmark
