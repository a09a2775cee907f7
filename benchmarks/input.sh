#!/bin/sh
# Times the reader on buildings of 40 to 6000 elements, beside libraries that only parse the bytes.
set -eu
cd "$(dirname "$0")/.."

mvn -B -ntp -q -Dquick test-compile dependency:build-classpath -Dmdep.outputFile=target/classpath.txt
java -XX:+UseParallelGC -cp "target/classes:target/test-classes:$(cat target/classpath.txt)" \
  org.bracecheck.benchmark.InputBenchmark
