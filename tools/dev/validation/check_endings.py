"""Analyses seeded random models, and counts how they end.

It fails if one crashes, throws after it was accepted, or has a row that is out of balance.
tests/fuzz/random_models.sh runs it under the sanitizers.
"""
import argparse
import json
import subprocess
import sys
from collections import Counter, defaultdict
from pathlib import Path
from typing import Iterator

from random_structures import Part, random_structure
from random_walls import random_wall

ROOT = Path(__file__).resolve().parents[3]


def small_wall(seed: int) -> Part:
    """Each kind of wall and both kinds of braces in turn, on a coarse mesh and in coarse steps."""
    model = random_wall(seed, seed % 3 > 0, "rotating-braces" if seed % 2 else "braces")
    model["wall"]["mesh"] = {"divisions": 3}
    model["wall"]["loading"]["step"] = 2e-3
    return model


def endings(program: Path, models: list[Part]) -> Iterator[list[str]]:
    """The status and the reason for each model. After a crash it goes on with the next one."""
    while models:
        done = subprocess.run([program], input="".join(json.dumps(one) + "\n" for one in models),
                              capture_output=True, text=True)
        answers = [line.split("\t", 1) for line in done.stdout.splitlines()]
        if done.returncode != 0:  # a leak is reported only after the last answer
            answers[len(models) - 1:] = []
            answers.append(["fault", f"exit status {done.returncode}\n{done.stderr}"])
        yield from answers
        models = models[len(answers):]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("count", type=int)
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--walls", action="store_true", help="small walls in place of structures")
    parser.add_argument("--show", action="store_true", help="print the models, and run nothing")
    parser.add_argument("--program", type=Path, default=ROOT / "build/bin/analyse_models")
    options = parser.parse_args()

    seeds = range(options.first, options.first + options.count)
    models = [(small_wall if options.walls else random_structure)(seed) for seed in seeds]
    if options.show:
        print(*map(json.dumps, models), sep="\n")
        return 0
    counts: Counter[str] = Counter()
    reasons: dict[str, dict[int, str]] = defaultdict(dict)
    for seed, (status, reason) in zip(seeds, endings(options.program, models)):
        counts[status] += 1
        reasons[status][seed] = reason
    print(json.dumps({"statuses": counts, "not_converged": list(reasons["not_converged"]),
                      "faults": reasons["fault"]}))
    return 1 if reasons["fault"] else 0


if __name__ == "__main__":
    sys.exit(main())
