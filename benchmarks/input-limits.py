#!/usr/bin/env python3
"""Writes a file past each of the reader's limits, and times its refusal under a 256 MB heap.

Usage: benchmarks/input-limits.py [COMMAND...]   (the default command is ./bracecheck)
"""

import os
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MB = 1 << 20


def workbook(path, part, before, extra):
    """The example house, with more XML put into one of its parts."""
    with zipfile.ZipFile(ROOT / "examples/single-storey.xlsx") as source:
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target:
            for name in source.namelist():
                text = source.read(name).decode()
                target.writestr(name, text.replace(before, extra + before) if part in name else text)


def walls(extra):
    return lambda path: workbook(path, "sheet4", "</sheetData>", extra())


CELL = "<c><v>1</v></c>"
FILES = {
    "large.xlsx": lambda path: path.write_bytes(b"PK\3\4" + bytes(33 * MB)),
    "expanded.xlsx": walls(lambda: " " * 300 * MB),
    "rows.xlsx": walls(lambda: f"<row>{CELL * 6}</row>" * 60_000),
    "cells.xlsx": walls(lambda: f"<row>{CELL * 100}</row>" * 30_000),
    "long-cell.xlsx": walls(lambda: f'<row><c t="str"><v>{"x" * 60 * MB}</v></c></row>'),
    "strings.xlsx": lambda path: workbook(
        path, "sharedStrings", "</sst>", "<si><t>abcdefghijklmnop</t></si>" * 1_900_000
    ),
    "rows.json": lambda path: path.write_text('{"walls":[' + '{"line":"A"},' * 500_000 + "{}]}"),
    "nested.json": lambda path: path.write_text('{"walls":' + "[" * MB),
    "rows.yaml": lambda path: path.write_text("walls:\n" + "- line: A\n" * 100_000),
    "nested.yaml": lambda path: path.write_text("walls: " + "[" * MB),
}

command = sys.argv[1:] or [str(ROOT / "bracecheck")]
environment = os.environ | {"JAVA_OPTS": "-Xmx256m"}
subprocess.run([*command, "--version"], env=environment, capture_output=True, check=True)
with tempfile.TemporaryDirectory() as folder:
    for name, write in FILES.items():
        file = Path(folder, name)
        write(file)
        start = time.monotonic()
        run = subprocess.run(
            [*command, "check", file, "--out", folder], env=environment, capture_output=True, text=True
        )
        seconds = time.monotonic() - start
        print(f"{name:16}{seconds:5.2f} s  exit {run.returncode}  {run.stderr.strip()[:90]}")
