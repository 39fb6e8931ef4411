#!/usr/bin/python3
"""Push each lattice wall of a table through failure. See docs/evidence/performance.md.

The table has a column for any parameter of lattice.py, and may have `case`. Without --opensees,
peaks are compared with its columns `fallback_status` and `fallback_peak_load`, if it has them.
"""
import argparse
import csv
import sys
import tempfile
from pathlib import Path

from lattice import Lattice
from programs import Run, add_program_options, run_bracewall, run_opensees

SAME_PEAK = 0.02


def listed_peak(row: dict[str, str]) -> float | None:
    return float(row["fallback_peak_load"]) if row.get("fallback_status") == "ok" else None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("walls", type=Path, metavar="WALLS.csv")
    add_program_options(parser)
    options = parser.parse_args()
    with options.walls.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    if not rows or "nx" not in rows[0]:
        parser.error(f"{options.walls} has no rows under a heading with nx, ny and so on")

    ours: list[Run] = []
    theirs: list[Run] = []
    agreements: list[bool] = []
    print("case,finished,cpu_s,iterations,peak_N,opensees_peak_N,peak_ratio")
    table = csv.writer(sys.stdout, lineterminator="\n")
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder) / "wall.yaml"
        for number, row in enumerate(rows, 1):
            Lattice.from_text(row).write(model)
            own = run_bracewall(options.bracewall, model)
            ours.append(own)
            other_peak = listed_peak(row)
            if options.opensees:
                # BandSPD cannot follow a softening wall.
                other = run_opensees(options.opensees, options.bracewall, model, "BandGeneral")
                theirs.append(other)
                other_peak = max(other.loads) if other.finished else None
            peak = max(own.loads, default=0)
            comparison = ["", ""]
            if own.finished and other_peak:
                agreements.append(abs(peak / other_peak - 1) <= SAME_PEAK)
                comparison = [f"{other_peak:.0f}", f"{peak / other_peak:.4f}"]
            table.writerow([row.get("case", number), int(own.finished), f"{own.seconds:.3f}",
                            own.iterations, f"{peak:.0f}", *comparison])

    for name, runs in (("bracewall", ours), ("OpenSees", theirs)):
        if runs:
            print(f"{name} finished {sum(run.finished for run in runs)} of {len(runs)} in "
                  f"{sum(run.seconds for run in runs):.2f} CPU s", file=sys.stderr)
    print(f"Peaks within 2 %: {sum(agreements)} of {len(agreements)}", file=sys.stderr)
    both = [(own, other) for own, other in zip(ours, theirs) if own.finished and other.finished]
    if both:
        ratio = sum(other.seconds for _, other in both) / sum(own.seconds for own, _ in both)
        print(f"On the walls that both finish, {ratio:.1f} times faster", file=sys.stderr)
    return 0 if all(run.finished for run in ours) else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except (OSError, RuntimeError, ValueError) as error:
        sys.exit(f"robustness.py: {error}")
