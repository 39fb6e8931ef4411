"""Pushes the walls that have a measured record, and drives them through that record."""
import csv
from pathlib import Path

import numpy as np

from common import Row, read_rows, settings

from .runs import Runs, read_curve

COLUMNS = ("--displacement", "1", "--displacement-unit", "mm", "--load", "2", "--load-unit", "kN")


def work_done(displacement: list[float], load: list[float]) -> float:
    return float(np.diff(displacement) @ (np.array(load[1:]) + load[:-1]) / 2)


def compare_record(runs: Runs, entry: Row, scratch: Path) -> Row:
    def envelope_error(result: Path) -> float:
        return float(runs.program.json("compare", result, record, *COLUMNS)["envelope_error"])

    record = runs.data / "curves" / entry["file"]
    pushed, driven = scratch / f"{entry['wall_id']}.h5", scratch / "driven.h5"
    points = np.array(record.read_text().replace(",", " ").split(), dtype=float).reshape(-1, 2)
    measured = points[:, 0].tolist(), (1000 * points[:, 1]).tolist()
    found = {"name": record.stem.replace("_", " "), "measured": measured,
             "pushed": read_curve(pushed), "error": envelope_error(pushed)}
    if entry["kind"] == "cyclic":
        runs.program("run", pushed.with_suffix(".yaml"), "--history", record, "-o", driven,
                     *COLUMNS, *settings("loading.stop_below=0", "loading.step=0.05%"))
        found["driven"] = read_curve(driven)
        found["driven_error"] = envelope_error(driven)
        found["energy_ratio"] = work_done(*found["driven"]) / work_done(*measured)
    return found


def compare_records(runs: Runs, method: str) -> list[Row]:
    index = read_rows(runs.data / "curves" / "index.csv")

    def work(scratch: Path) -> list[Row]:
        wanted = {entry["wall_id"] for entry in index}
        with (scratch / "walls.csv").open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, runs.walls[0])
            writer.writeheader()
            writer.writerows(wall for wall in runs.walls if wall["id"] in wanted)
        runs.program("batch", scratch / "walls.csv", "-o", scratch / "table.csv", "--keep", scratch,
                     *settings(f"method={method}"))
        return [compare_record(runs, entry, scratch) for entry in index]

    found: list[Row] = runs.remembered(f"{method} records", work)
    return found
