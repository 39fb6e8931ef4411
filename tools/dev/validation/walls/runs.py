"""Runs bracewall on the table of walls, and keeps what each run found."""
import hashlib
import json
import resource
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import h5py
import numpy as np

from common import Program, Row, read_rows, settings

from .loops import STANDARD_CYCLES, capacity, read_loops

METHODS = ("rotating-braces", "braces")
# For the studies that need many runs.
QUICK = ("loading.step=0.05%", "solver.tolerance=1e-4")


def read_curve(result: Path) -> tuple[list[float], list[float]]:
    """Displacements in mm and loads in N."""
    with h5py.File(result) as file:
        return file["curve/displacement"][:].tolist(), file["curve/load"][:].tolist()


def fallen_displacement(result: Path) -> float | None:
    """Where the load of one push falls to 80 % of its peak, if it does."""
    displacement, load = map(np.array, read_curve(result))
    return capacity(displacement, load) if load[-1] < 0.8 * load.max() else None


def sample(table: Path, every: int, scratch: Path) -> Path:
    """A table of the first of each so many walls."""
    heading, *lines = table.read_bytes().splitlines(keepends=True)
    (scratch / "walls.csv").write_bytes(b"".join([heading, *lines[::every]]))
    return scratch / "walls.csv"


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


class Runs:
    def __init__(self, program: Program, data: Path, cache: Path) -> None:
        self.program, self.data, self.cache = program, data, cache
        self.table = data / "walls" / "walls.csv"
        self.walls = read_rows(self.table)
        self.cyclic_table = data / "walls" / "backbones.csv"
        self.backbones = read_rows(self.cyclic_table)
        inputs = b"".join(path.read_bytes()
                          for path in (program.path, self.table, self.cyclic_table))
        self.inputs = hashlib.sha256(inputs).hexdigest()
        cache.mkdir(parents=True, exist_ok=True)

    def remembered(self, name: str, work: Callable[[Path], Any]) -> Any:
        """What `work` returns in a scratch folder, reused while program and table are the same."""
        path = self.cache / f"{hashlib.sha256((self.inputs + name).encode()).hexdigest()}.json"
        if not path.exists():
            print(name, file=sys.stderr)
            with tempfile.TemporaryDirectory() as scratch:
                path.with_suffix(".part").write_text(json.dumps(work(Path(scratch))))
            path.with_suffix(".part").replace(path)
        return json.loads(path.read_text())

    def batch(self, method: str, *changes: str, with_fall: bool = False, every: int = 1) -> Row:
        """`rows`, in the order of the walls, and the processor `seconds` that they took.

        With `every`, only the first of each so many walls is run, and one may fail to finish.
        """
        def work(scratch: Path) -> Row:
            before = children_seconds()
            self.program("batch", sample(self.table, every, scratch), "-o", scratch / "table.csv",
                         *settings(f"method={method}", *changes),
                         *(["--keep", str(scratch / "kept")] if with_fall else []))
            rows = read_rows(scratch / "table.csv")
            for row in rows:
                if not row["predicted_peak_N"] and every == 1:
                    sys.exit(f"{row['id']} has no peak with {method} {changes}: {row['reason']}")
                if with_fall:
                    row["fallen"] = fallen_displacement(scratch / "kept" / f"{row['id']}.h5")
            return {"rows": rows, "seconds": children_seconds() - before}

        name = " ".join([method, *changes, f"every={every}"] + ["fall"] * with_fall)
        found: Row = self.remembered(name, work)
        return found

    def cycled(self, method: str, *changes: str, every: int = 1) -> list[Row]:
        """What the standard cycles give for the walls whose detailing is known, in their order."""
        def read(wall: Row, result: Path) -> Row:
            with h5py.File(result) as file:
                displacement, load, drift = (file["curve"][name][:]
                                             for name in ("displacement", "load", "drift"))
                if file.attrs["status"] == "not_converged":
                    print(f"{wall['id']} did not converge with {method} {changes}", file=sys.stderr)
            return read_loops(wall, displacement, load) | {
                "height": displacement.max() / drift.max()}

        def work(scratch: Path) -> list[Row]:
            self.program("batch", sample(self.cyclic_table, every, scratch), "--keep", scratch,
                         "-o", scratch / "table.csv",
                         *settings(f"method={method}", *STANDARD_CYCLES, "loading.step=0.1%",
                                   "solver.tolerance=1e-4", *changes))
            return [read(wall, scratch / f"{wall['id']}.h5") for wall in self.backbones[::every]]

        found: list[Row] = self.remembered(
            " ".join([method, "cycled", *changes, f"every={every}"]), work)
        return found
