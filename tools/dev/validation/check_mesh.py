#!/usr/bin/python3
"""Checks that seeded jointed walls have one answer. See docs/evidence/mesh.md.

converge   the default mesh against 40 divisions, and the iterations with 8 and 24
grow       the change of the peak as the wall grows by 1 % at a time
bound      the peak without hardening over the rigid-plastic strength in flexure
"""
import argparse
import json
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import h5py
import numpy as np
import yaml

from common import Row, script_parser, settings
from plastic_bound import plastic_strength
from random_walls import Part, ordinary_wall, unusual_wall

FINE = 40
SLIP_DRIFT = 0.005
GROWTHS = 8


@dataclass(frozen=True)
class Outcome:
    peak: float
    slip: float
    iterations: int
    seconds: float


def run(options: argparse.Namespace, model: Part, *changes: str) -> Outcome:
    with tempfile.TemporaryDirectory() as scratch:
        file, result = Path(scratch, "wall.yaml"), Path(scratch, "wall.h5")
        file.write_text(yaml.safe_dump(model))
        with subprocess.Popen([options.bracewall.path, "run", file, "-o", result, "--json",
                               *settings(*options.set, *changes)],
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
            printed = process.stdout.read() if process.stdout else b""
            _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            print(f"{model['wall']['name']} did not finish with {changes}", file=sys.stderr)
            return Outcome(np.nan, np.nan, 1, np.nan)
        with h5py.File(result) as stored:
            slips = stored.get("gauges/base/slip")
            drifts = stored["curve/drift"]
            slip = 0.0 if slips is None else float(np.interp(SLIP_DRIFT, drifts, slips))
    summary = json.loads(printed)
    return Outcome(summary["peak_load"], slip, summary["iterations"],
                   usage.ru_utime + usage.ru_stime)


def converge(options: argparse.Namespace, model: Part) -> Row:
    default = run(options, model)
    coarse, fine = (run(options, model, f"mesh.divisions={count}") for count in (8, FINE))
    return {"peak change": (abs(default.peak / fine.peak - 1), 0.03),
            "slip change over its limit":
                (abs(default.slip - fine.slip) / max(0.1 * abs(fine.slip), 0.05), 1),
            "iterations, 24 over 8": (default.iterations / coarse.iterations, 3),
            "processor seconds": (default.seconds, 1)}


def grow(options: argparse.Namespace, model: Part) -> Row:
    def largest_jump(*changes: str) -> float:
        heights = model["wall"]["panel"]["height"] * 1.01 ** np.arange(GROWTHS + 1)
        peaks = np.array([run(options, model, f"panel.height={height}", *changes).peak
                          for height in heights])
        return float(np.abs(peaks[1:] / peaks[:-1] - 1).max())

    return {"jump": (largest_jump(), 0.03),
            "jump with braces at 45 deg": (largest_jump("panel.crack_angle=45deg"), 0.05)}


def without_hardening(part: Part) -> Part:
    plain = {key: without_hardening(value) if isinstance(value, dict) and key != "hoops" else value
             for key, value in part.items()}
    return plain | {"hardening": 0} if "fy" in part else plain


def bound(options: argparse.Namespace, model: Part) -> Row:
    jointed = without_hardening(model["wall"])
    cast = {key: value for key, value in jointed.items() if key != "joints"}
    cast["panel"] = {**cast["panel"], "pieces": 1}
    return {f"{kind}, format {version}":
            (run(options, {"format": version, "wall": wall}).peak / plastic_strength(wall), 1.03)
            for kind, wall in (("jointed", jointed), ("cast", cast)) for version in (1, 2)}


def main() -> None:
    checks = {check.__name__: check for check in (converge, grow, bound)}
    parser = script_parser(__doc__)
    parser.add_argument("check", choices=checks)
    parser.add_argument("count", type=int)
    parser.add_argument("--first-seed", type=int, default=201,
                        help="the grading of the cells was chosen on lower seeds")
    parser.add_argument("--unusual", action="store_true", help="walls from far wider ranges")
    parser.add_argument("--set", action="append", default=[], metavar="KEY=VALUE")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    options = parser.parse_args()
    if options.unusual and options.check == "bound":
        parser.error("the plastic strength is worked out for the ordinary walls only")

    make = unusual_wall if options.unusual else ordinary_wall
    seeds = range(options.first_seed, options.first_seed + options.count)
    with ThreadPoolExecutor(options.jobs) as pool:
        rows = list(pool.map(lambda seed: checks[options.check](options, make(seed)), seeds))
    for name, (_, limit) in rows[0].items():
        values = [row[name][0] for row in rows]
        over = {seed: round(value, 3) for seed, value in zip(seeds, values) if not value <= limit}
        print(f"{name}: {len(rows) - len(over)} of {len(rows)} within {limit}; median "
              f"{np.nanmedian(values):.3f}, largest {np.nanmax(values):.3f}; seeds over: {over}")


if __name__ == "__main__":
    main()
