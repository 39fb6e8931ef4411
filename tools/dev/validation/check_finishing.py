#!/usr/bin/python3
"""Run seeded random walls, and count those that the solver gives up on.

See docs/evidence/finishing.md."""
import argparse
import json
import os
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import yaml

from common import Program, script_parser, settings
from random_walls import random_wall

SAME_PEAK = 0.01
GAVE_UP = 3  # the exit status


@dataclass(frozen=True)
class Outcome:
    name: str
    status: str
    iterations: int = 0
    peak_change: float | None = None  # when the step is halved


def run(program: Program, model: Path, *changes: str) -> tuple[str, float, int]:
    """The status, or the message of a refusal; the peak; and the iterations."""
    result = model.with_suffix(".h5")
    done = subprocess.run([program.path, "run", model, "-o", result, "--json", *settings(*changes)],
                          capture_output=True, text=True)
    for written in (result, result.with_suffix(".csv")):
        written.unlink(missing_ok=True)
    if done.returncode not in (0, GAVE_UP):
        return f"exit {done.returncode}: {done.stderr.strip()}", 0, 0
    summary = json.loads(done.stdout)
    return summary["status"], summary["peak_load"], summary["iterations"]


def try_wall(options: argparse.Namespace, folder: Path, seed: int) -> Outcome:
    text = random_wall(seed, options.every_kind, options.method) | {"format": options.format}
    model = folder / f"{seed}.yaml"
    model.write_text(yaml.safe_dump(text, default_flow_style=None, sort_keys=False))
    name = text["wall"]["name"]
    status, peak, iterations = run(options.bracewall, model)
    if not options.halve_step or status not in ("reached_target", "strength_lost"):
        return Outcome(name, status, iterations)
    half = f"loading.step={text['wall']['loading']['step'] / 2}"
    finer_status, finer_peak, _ = run(options.bracewall, model, half)
    return Outcome(name, finer_status if finer_status == "not_converged" else status, iterations,
                   abs(finer_peak / peak - 1))


def main() -> int:
    parser = script_parser(__doc__)
    parser.add_argument("count", type=int)
    parser.add_argument("--first-seed", type=int, default=1)
    parser.add_argument("--every-kind", action="store_true",
                        help="the other kinds of wall, instead of one storey with joints")
    parser.add_argument("--method", default="braces", choices=["braces", "rotating-braces"])
    parser.add_argument("--format", type=int, default=1, help="2 has members of fibres")
    parser.add_argument("--halve-step", action="store_true", help="run again at half the step")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="save each model as SEED.yaml")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(options.jobs) as pool:
        folder = options.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        seeds = range(options.first_seed, options.first_seed + options.count)
        outcomes = list(pool.map(lambda seed: try_wall(options, folder, seed), seeds))

    finished = ("reached_target", "strength_lost", "mechanism")
    changes = {one.name: one.peak_change for one in outcomes if one.peak_change is not None}
    iterations = sorted(outcomes, key=lambda one: -one.iterations)
    unfinished = {one.name: one.status for one in outcomes if one.status not in finished}
    json.dump({"statuses": Counter(one.status for one in outcomes if one.status in finished),
               "unfinished": unfinished,
               "mechanisms": [one.name for one in outcomes if one.status == "mechanism"],
               "peaks_compared": len(changes),
               "peaks_moved": {name: round(change, 4) for name, change in changes.items()
                               if change >= SAME_PEAK},
               "median_iterations": iterations[len(outcomes) // 2].iterations,
               "most_iterations": {one.name: one.iterations for one in iterations[:5]}},
              sys.stdout, indent=2)
    print()
    return 1 if unfinished else 0


if __name__ == "__main__":
    sys.exit(main())
