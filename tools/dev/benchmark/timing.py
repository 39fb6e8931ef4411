#!/usr/bin/python3
"""Time the lattice wall, pushed to 0.3 % drift, at several sizes.

See docs/evidence/performance.md."""
import argparse
import sys
import tempfile
from pathlib import Path

from lattice import Lattice
from programs import Run, add_program_options, run_bracewall, run_opensees

SAME_CURVE = 1e-3  # of the peak


def cells_of(run: Run) -> str:
    return f" {run.seconds:.3f} | {run.megabytes:.0f} | {run.iterations} |"


def time_size(cells: int, options: argparse.Namespace, model: Path) -> bool:
    """Prints a row, and tells whether the runs finished on the same curve."""
    Lattice(nx=cells, ny=cells, drift=0.003, steps=options.steps).write(model)
    ours: list[Run] = []
    theirs: list[Run] = []
    for _ in range(options.repeats):
        ours.append(run_bracewall(options.bracewall, model))
        if options.opensees:
            theirs.append(run_opensees(options.opensees, options.bracewall, model, options.system))
    own = min(ours, key=lambda run: run.seconds)
    row = f"| {cells} x {cells} | {own.loads[-1] / 1000:.1f} |{cells_of(own)}"
    sound = all(run.finished for run in ours + theirs)
    if theirs:
        other = min(theirs, key=lambda run: run.seconds)
        difference = max(abs(a - b) for a, b in zip(own.loads, other.loads)) / max(other.loads)
        row += f"{cells_of(other)} {other.seconds / own.seconds:.1f} | {difference:.0e} |"
        sound = sound and difference <= SAME_CURVE
    print(row + ("" if sound else " unfinished, or the curves differ"), flush=True)
    return sound


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cells", type=int, nargs="*", default=[8, 32, 48],
                        help="cells along each side (default: 8 32 48)")
    add_program_options(parser)
    parser.add_argument("--system", default="BandSPD",
                        choices=["BandSPD", "BandGeneral", "ProfileSPD", "UmfPack"],
                        help="OpenSees's linear solver (default: BandSPD)")
    parser.add_argument("--steps", type=int, default=200, help="of the push (default: 200)")
    parser.add_argument("--repeats", type=int, default=3, help="the best counts (default: 3)")
    options = parser.parse_args()
    if min(options.repeats, options.steps, *options.cells) < 1:
        parser.error("cells, steps and repeats must be at least 1")

    columns = ["Cells", "Last load, kN", "CPU s", "MB", "Iterations"]
    if options.opensees:
        columns += ["OpenSees CPU s", "MB", "Iterations", "Times faster", "Curves differ by"]
    print("| " + " | ".join(columns) + " |\n" + "| --- " * len(columns) + "|")
    with tempfile.TemporaryDirectory() as folder:
        sound = [time_size(cells, options, Path(folder) / "wall.yaml") for cells in options.cells]
    return 0 if all(sound) else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except (OSError, RuntimeError) as error:
        sys.exit(f"timing.py: {error}")
