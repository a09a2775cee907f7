#!/bin/sh
# Times one workbook to both reports, whole process, beside LibreOffice converting it to CSV.
# Needs hyperfine and LibreOffice Calc. Usage: benchmarks/startup.sh [WORKBOOK]
set -eu
cd "$(dirname "$0")/.."

workbook=${1:-examples/single-storey.xlsx}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A building that fails exits with 1, so failures are ignored below; an unusable one stops here.
./bracecheck check "$workbook" --out "$work" >/dev/null || [ $? -ne 2 ]

hyperfine --warmup 2 --runs "${RUNS:-10}" --ignore-failure \
  --command-name Bracecheck "./bracecheck check '$workbook' --out '$work'" \
  --command-name LibreOffice \
  "soffice -env:UserInstallation=file://$work/profile --headless --convert-to csv --outdir '$work' '$workbook'"
