#!/usr/bin/python3
"""Checks the peak and the total energy of `bracewall compare` against NumPy on real records.

    /usr/bin/python3 tools/dev/validation/check_column_records.py FOLDER

FOLDER holds records headed `displacement [mm],load [kN]`. NumPy takes the largest reading, and the
trapezoidal rule over all rows. The exit status is 1 if any figure differs by more than 2 %.
"""
import sys
import tempfile
from pathlib import Path

import numpy as np
from common import ROOT, script_parser

TOLERANCE = 0.02


def main() -> int:
    parser = script_parser(__doc__)
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()
    files = sorted(arguments.folder.glob("*.csv"))
    if not files:
        parser.error(f"{arguments.folder} holds no CSV files")
    errors: dict[str, list[float]] = {"peak": [], "total energy": []}
    with tempfile.TemporaryDirectory() as scratch:
        result = Path(scratch) / "any.h5"
        arguments.bracewall("run", ROOT / "examples/structures/sliding_block.yaml", "-o", result)
        for file in files:
            displacement, load = np.loadtxt(file, delimiter=",", skiprows=1).T * [[1], [1000]]
            work = np.sum((load[1:] + load[:-1]) / 2 * np.diff(displacement))
            found = arguments.bracewall.json("compare", result, file)
            errors["peak"].append(found["measured_peak"] / np.abs(load).max() - 1)
            errors["total energy"].append(found["total_energy"]["measured"] / work - 1)
    agree = True
    for name, shares in errors.items():
        sizes = np.abs(shares)
        print(f"{name}: {np.sum(sizes <= TOLERANCE)} of {len(files)} within {TOLERANCE:.0%}; "
              f"median {np.median(sizes):.2%}, worst {sizes.max():.2%}")
        for file, share in zip(files, shares):
            if abs(share) > TOLERANCE:
                agree = False
                print(f"  {file.name}: {share:+.1%}")
    return 0 if agree else 1


if __name__ == "__main__":
    sys.exit(main())
