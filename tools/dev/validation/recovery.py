#!/usr/bin/python3
"""Checks that calibration finds values that are known, and that its 95 % intervals hold them.

For each seed it draws true values, writes the curves of the study's models with 2 % of noise, and
fits the study to those in place of its own data. The study's tests must be plain {model, data}.
With --vary, each specimen has a first parameter of its own, and the truth is the population's mean.
"""
import argparse
import random
import sys
import tempfile
from pathlib import Path
from typing import Any

import yaml

from common import ROOT, Program, script_parser
from synthetic_record import write_record


def draw(bounds: dict[str, Any], generator: random.Random) -> float:
    """From the middle 70 % of bounds that are in N, mm and MPa."""
    low, high = (float(str(bounds[end]).split()[0]) for end in ("min", "max"))
    return low + (high - low) * generator.uniform(0.15, 0.85)


def recover(options: argparse.Namespace, seed: int) -> list[dict[str, Any]]:
    """The fitted parameters, each with its `truth`."""
    program: Program = options.bracewall
    generator = random.Random(seed)
    document = yaml.safe_load(options.study.read_text())
    study = document["study"]
    truth = {path: draw(bounds, generator) for path, bounds in study["parameters"].items()}
    tests = study["tests"]
    study["tests"] = [dict(tests[i % len(tests)]) for i in range(options.specimens or len(tests))]
    with tempfile.TemporaryDirectory() as folder:
        for number, test in enumerate(study["tests"]):
            model = options.study.resolve().parent / test["model"]
            test.update(model=str(model), data=f"{number}.csv")
            own = dict(truth)
            if options.vary:
                own[next(iter(own))] *= generator.gauss(1, options.vary)
            write_record(program, model, Path(folder, test["data"]),
                         [f"{path}={value}" for path, value in own.items()],
                         generator.getrandbits(32), of_peak=options.of_peak)
        Path(folder, "study.yaml").write_text(yaml.safe_dump(document, sort_keys=False))
        found = program.json("calibrate", f"{folder}/study.yaml", "-o", f"{folder}/out")
    return [fit | {"truth": truth[fit["path"]]} for fit in found["parameters"]]


def main() -> None:
    parser = script_parser(__doc__)
    parser.add_argument("study", type=Path, nargs="?",
                        default=ROOT / "examples/calibration/study.yaml")
    parser.add_argument("--sets", type=int, default=20)
    parser.add_argument("--first-seed", type=int, default=1)
    parser.add_argument("--of-peak", action="store_true",
                        help="noise of 2 %% of each record's peak, not of each value")
    parser.add_argument("--specimens", type=int, help="take the study's tests in turn, this often")
    parser.add_argument("--vary", type=float, default=0, metavar="SHARE",
                        help="the first parameter's coefficient of variation between specimens")
    options = parser.parse_args()

    recovered = held = determined = count = 0
    for seed in range(options.first_seed, options.first_seed + options.sets):
        fits = recover(options, seed)
        errors = [fit["value"] / fit["truth"] - 1 for fit in fits]
        holds = [fit["low"] <= fit["truth"] <= fit["high"] for fit in fits]
        claimed = [error for error, fit in zip(errors, fits) if fit["determined"]]
        recovered += all(abs(error) <= 0.05 for error in claimed)
        held += sum(holds)
        determined += len(claimed)
        count += len(fits)
        print(f"{seed:3}", *(f"{error:+7.2%} ±{(fit['high'] - fit['low']) / 2 / fit['value']:6.2%}"
                             f"{' ' if fit['determined'] else '?'}{' ' if holding else '!'}"
                             for fit, error, holding in zip(fits, errors, holds)), flush=True)
    print("Each error is followed by its interval; ? is undetermined, and ! misses the truth.")
    print(f"{recovered} of {options.sets} sets have every determined value within 5 %.")
    print(f"{determined} of {count} values are determined.")
    print(f"{held} of {count} intervals hold the truth ({held / count:.0%}).")
    # A few specimens that vary cannot give their population's mean within 5 %.
    is_close = options.vary > 0 or (determined > 0 and recovered >= 0.9 * options.sets)
    sys.exit(0 if is_close and held >= 0.88 * count else 1)


if __name__ == "__main__":
    main()
