#!/bin/sh
# Times the two racking solvers, then compares their answers over seeded walls.
# Usage: benchmarks/racking.sh [WALLS]
set -eu
cd "$(dirname "$0")/.."

mvn -B -ntp -q -Dquick test-compile dependency:build-classpath -Dmdep.outputFile=target/classpath.txt
classpath="target/classes:target/test-classes:$(cat target/classpath.txt)"

java -cp "$classpath" org.openjdk.jmh.Main RackingBenchmark
java -cp "$classpath" org.bracecheck.benchmark.RackingAgreement "${1:-100}"
