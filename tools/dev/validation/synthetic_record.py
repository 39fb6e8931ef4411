#!/usr/bin/python3
"""Writes a model's own curve, with noise, as a laboratory would: data whose truth is known.

The records of examples/calibration come from:

    synthetic_record.py examples/calibration/light.yaml examples/calibration/light.csv --seed 1 \\
        --set joints.base.friction=0.65 --set joints.base.dowel=0.95 \\
        --set joints.base.dowel_slip=3.2 --set mesh.divisions=32

and the same for heavy, with --seed 2.
"""
import random
import tempfile
from pathlib import Path

import h5py

from common import Program, script_parser, settings

NOISE = 0.02


def computed_columns(program: Program, model: Path, overrides: list[str]) -> dict[str, list[float]]:
    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder) / "result.h5"
        program("run", model, "-o", result, *settings(*overrides))
        with h5py.File(result) as file:
            columns = {"displacement [mm]": list(file["curve/displacement"]),
                       "load [kN]": list(file["curve/load"][:] / 1000)}
            for name, gauge in file["gauges"].items():
                columns[f"{name} slip [mm]"] = list(gauge["slip"])
    return columns


def write_record(program: Program, model: Path, record: Path, overrides: list[str], seed: int,
                 of_peak: bool = False) -> None:
    """Load and slip get Gaussian noise: a share of each value, or of their peak."""
    generator = random.Random(seed)
    columns = computed_columns(program, model, overrides)
    for values in list(columns.values())[1:]:
        peak = max(abs(value) for value in values)
        values[1:] = [generator.gauss(value, NOISE * (peak if of_peak else abs(value)))
                      for value in values[1:]]
    lines = [f"# Synthetic data: the curve of {model.name} with {100 * NOISE:g} % of noise",
             ",".join(columns)]
    lines += [",".join(f"{value:.5g}" for value in row) for row in zip(*columns.values())]
    record.write_text("\n".join(lines) + "\n")


def main() -> None:
    parser = script_parser(__doc__)
    parser.add_argument("model", type=Path)
    parser.add_argument("record", type=Path)
    parser.add_argument("--set", action="append", default=[], metavar="key.path=value")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    write_record(options.bracewall, options.model, options.record, options.set, options.seed)


if __name__ == "__main__":
    main()
