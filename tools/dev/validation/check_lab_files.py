#!/usr/bin/python3
"""Checks `bracewall inspect` on real laboratory files against Python's csv module.

    /usr/bin/python3 tools/dev/validation/check_lab_files.py FOLDER

FOLDER holds lab-files/ and curves/. Each file's form is stated here, so that this reader
detects nothing and shares no decision with the program.
"""
import csv
import math
import re
import sys
from pathlib import Path
from typing import NamedTuple

from common import Program, script_parser


class Form(NamedTuple):
    encoding: str
    delimiter: str
    header_rows: int


LAB_FILES = {
    "SPC1.csv": Form("UTF-8", ",", 2),
    "NScycle_NS_FD.txt": Form("UTF-8", "\t", 0),
    "RS3_cyclic_data.csv": Form("UTF-8", ",", 1),
    "interface_multiline_header_gbk.csv": Form("GBK", "\t", 1),
}
CURVE = Form("UTF-8", "\t", 0)


def numbers_among(cells: list[str]) -> list[float]:
    numbers = []
    for cell in cells:
        try:
            numbers.append(float(cell))
        except ValueError:
            continue
    return [number for number in numbers if math.isfinite(number)]


def expected_column(header: list[str], cells: list[str]) -> dict[str, object]:
    name = " ".join(header[0].split()) if header else ""
    unit = header[1].strip() if len(header) > 1 else ""
    if match := re.fullmatch(r"(.*) \[(.*)\]", name):
        name, unit = match.groups()
    numbers = numbers_among(cells)
    return {"name": name.replace("，", ","), "unit": unit, "min": min(numbers, default=None),
            "max": max(numbers, default=None), "numbers": len(numbers),
            "skipped": len(cells) - len(numbers)}


def differences(program: Program, path: Path, form: Form) -> list[str]:
    with path.open(encoding=form.encoding, newline="") as stream:
        rows = [row for row in csv.reader(stream, delimiter=form.delimiter) if any(row)]
    columns = [expected_column(list(cells[:form.header_rows]), list(cells[form.header_rows:]))
               for cells in zip(*rows, strict=True)]
    found = program.json("inspect", path)
    pairs = [("encoding", form.encoding, found["encoding"]),
             ("rows", len(rows) - form.header_rows, found["rows"]),
             ("columns", len(columns), len(found["columns"]))]
    for number, (column, read) in enumerate(zip(columns, found["columns"]), 1):
        pairs += [(f"column {number} {key}", value, read[key]) for key, value in column.items()]
    return [f"{what}: {read!r}, not {value!r}" for what, value, read in pairs if value != read]


def main() -> int:
    parser = script_parser(__doc__)
    parser.add_argument("folder", type=Path)
    options = parser.parse_args()
    folder = options.folder
    files = [(folder / "lab-files" / name, form) for name, form in LAB_FILES.items()]
    files += [(path, CURVE) for path in sorted((folder / "curves").glob("*.txt"))]
    agreeing = 0
    for path, form in files:
        problems = differences(options.bracewall, path, form)
        agreeing += not problems
        print(f"{path.name}: {'; '.join(problems) or 'agrees'}")
    print(f"{agreeing} of {len(files)} files agree")
    return 0 if agreeing == len(files) else 1


if __name__ == "__main__":
    sys.exit(main())
