#!/bin/sh
# Times the 5 m steel-stud partition, beside one dense factorisation of its stiffness.
set -eu
cd "$(dirname "$0")/.."

mvn -B -ntp -q -Dquick test-compile dependency:build-classpath -Dmdep.outputFile=target/classpath.txt
java -cp "target/classes:target/test-classes:$(cat target/classpath.txt)" org.openjdk.jmh.Main PartitionBenchmark
