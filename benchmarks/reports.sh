#!/bin/sh
# Times a warm rendering of each report of a house of 60 elements, beside its JSON.
# Usage: benchmarks/reports.sh
set -eu
cd "$(dirname "$0")/.."

mvn -B -ntp -q -Dquick test-compile dependency:build-classpath -Dmdep.outputFile=target/classpath.txt
classpath="target/classes:target/test-classes:$(cat target/classpath.txt)"

java -XX:+UseParallelGC -cp "$classpath" org.bracecheck.benchmark.ReportBenchmark
