#!/usr/bin/python3
"""Predicts the peak, drift capacity and failure mode of each column in a table of tests.

    tools/dev/validation/columns.py TABLE.csv -o OUT.csv

Each row is a cantilever of length `shear_span_mm` under a constant axial load, without P-delta. It
is a member of fibres, as a wall's column is, and follows the standard cycles. No measured column is
read. The capacity is blank if the column keeps 80 % of its peak to the end. A row that cannot be
run gets blanks and a message, and the exit status is then 1.
"""
import csv
import json
import math
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from common import Program, Row, script_parser

DRIFTS = [0.1, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10]  # %, two cycles at each
KEPT = 0.8  # of the peak, at the drift capacity
HEADINGS = ["id", "predicted_peak_N", "predicted_capacity_disp_mm", "predicted_mode"]
Curve = list[tuple[float, float]]  # displacement and load


class Unusable(Exception):
    """A row that gives no prediction."""


@dataclass
class Prediction:
    peak: float
    capacity: float | None
    mode: str
    curve: Curve


@dataclass(frozen=True)
class Options:
    per_depth: float = 4  # the number of segments in one depth
    step: float = 0.05  # a drift in %


def optional(row: Row, name: str) -> float | None:
    """A blank cell is unknown, and so is a size or strength of 0."""
    text = (row.get(name) or "").strip()
    try:
        value = float(text or "nan")
    except ValueError:
        raise Unusable(f"{name} is {text!r}, which is not a number") from None
    return value if math.isfinite(value) and value != 0 else None


def needed(row: Row, name: str) -> float:
    value = optional(row, name)
    if value is None:
        raise Unusable(f"{name} is blank")
    return value


def known(**keys: object) -> Row:
    return {key: value for key, value in keys.items() if value is not None}


def section_of(row: Row) -> Row:
    """What is unknown is left to the program's defaults."""
    count, diameter = optional(row, "bar_count"), optional(row, "bar_diameter_mm")
    area = optional(row, "bar_area_mm2") or (
        needed(row, "bar_count") * math.pi * needed(row, "bar_diameter_mm") ** 2 / 4)
    if count and not diameter:
        diameter = math.sqrt(4 * area / count / math.pi)
    face = optional(row, "tension_bar_area_mm2")
    if count and not face:
        face = area * (0.25 + 1 / count if count % 4 == 0 else 0.5)
    fy, fu = needed(row, "bar_fy_MPa"), optional(row, "bar_fu_MPa")
    ratio = optional(row, "hoop_ratio")
    hoops = known(ratio=ratio, fy=optional(row, "hoop_fy_MPa") or fy,
                  spacing=optional(row, "hoop_spacing_mm"),
                  diameter=optional(row, "hoop_diameter_mm"))
    return known(width=needed(row, "width_mm"), depth=needed(row, "depth_mm"),
                 cover=optional(row, "cover_mm"), concrete={"fc": needed(row, "fc_MPa")},
                 area=area, diameter=diameter, tension_area=face and min(face, area / 2), fy=fy,
                 fu=fu if fu and fu > fy else None, hoops=hoops if ratio else None,
                 shear_span=needed(row, "shear_span_mm"))


def model_of(row: Row, options: Options) -> Row:
    section = section_of(row)
    length = needed(row, "shear_span_mm")
    segments = max(math.ceil(options.per_depth * length / needed(row, "depth_mm")), 1)
    path, reached = [], 0.0
    for drift in DRIFTS:
        for target in (drift, -drift) * 2:
            # Past 2 % the steps grow with the cycles.
            steps = math.ceil(abs(target - reached) / (options.step * max(drift / 2, 1)))
            path.append({"to": target / 100 * length, "steps": steps})
            reached = target
    stages: list[Row] = [{"loads": {"nodes": segments, "fx": 1000}, "control": "displacement",
                          "node": segments, "direction": "x", "path": path}]
    if axial_load := optional(row, "axial_load_N"):
        stages.insert(0, {"loads": {"nodes": segments, "fy": -axial_load}, "control": "load",
                          "path": {"to": 1, "steps": 2}})
    return {"format": 2, "structure": {
        "nodes": {str(node): [0, length * node / segments] for node in range(segments + 1)},
        "elements": {"column": {"type": "fibres", "section": section, "anchored": 0,
                                "nodes": [[node, node + 1] for node in range(segments)]}},
        "supports": [{"nodes": 0, "directions": ["x", "y", "rotation"]}],
        "stages": stages,
        "solver": {"stop_below": 0.5, "tolerance": 1e-6}}}


def capacity_of(curve: Curve, collapsed: bool) -> float | None:
    """The least displacement at which either direction's envelope falls below KEPT for good."""
    found = []
    for side in (1, -1):
        envelope = envelope_of([(side * moved, side * load) for moved, load in curve])
        limit = KEPT * max(load for _, load in envelope)
        last = max(at for at, (_, load) in enumerate(envelope) if load >= limit)
        if last + 1 < len(envelope):
            (near, above), (far, below) = envelope[last:last + 2]
            found.append(near + (far - near) * (above - limit) / (above - below))
    if not found and collapsed:
        return max(abs(moved) for moved, _ in curve)
    return min(found, default=None)


def envelope_of(curve: Curve) -> Curve:
    """The points that go further than all before them."""
    envelope = [(0.0, 0.0)]
    for moved, load in curve:
        if moved > envelope[-1][0] * (1 + 1e-6) + 1e-9:
            envelope.append((moved, load))
    return envelope


def mode_of(events: list[Row], curve: Curve, capacity: float | None) -> str:
    """Shear counts if it fails before the cycles have passed the capacity."""
    first = {event["kind"]: event["row"] for event in reversed(events)}
    if "shear_failure" not in first:
        return "flexure"
    row = first["shear_failure"]
    if capacity and max(abs(moved) for moved, _ in curve[:max(row, 1)]) > 1.001 * capacity:
        return "flexure"
    return "flexure_shear" if first.get("yield", row) < row else "shear"


def predict(bracewall: Program, row: Row, options: Options) -> Prediction:
    with tempfile.TemporaryDirectory() as scratch:
        model, result, table = (Path(scratch) / name for name in ("c.yaml", "c.h5", "c.csv"))
        model.write_text(json.dumps(model_of(row, options)))
        done = subprocess.run([bracewall.path, "run", model, "-o", result, "--json"],
                              capture_output=True, text=True)
        if not table.exists():
            raise Unusable(done.stderr.strip())
        summary = json.loads(done.stdout)
        if summary["status"] not in ("reached_target", "strength_lost"):
            raise Unusable(f"{summary['status']}: {summary['explanation']}")
        with table.open(newline="") as file:
            curve = [(float(point["displacement [mm]"]), 1000 * float(point["load [kN]"]))
                     for point in csv.DictReader(file)]
    capacity = capacity_of(curve, summary["status"] == "strength_lost")
    return Prediction(max(abs(load) for _, load in curve), capacity,
                      mode_of(summary["events"], curve, capacity), curve)


def main() -> int:
    parser = script_parser(__doc__)
    parser.add_argument("table", type=Path)
    parser.add_argument("-o", "--output", type=Path, required=True)
    parser.add_argument("--jobs", type=int, default=1, help="columns that run at once")
    arguments = parser.parse_args()
    with arguments.table.open(newline="", encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))

    def cells(row: Row) -> list[str]:
        try:
            found = predict(arguments.bracewall, row, Options())
        except Unusable as problem:
            print(f"{row['id']}: {problem}", file=sys.stderr)
            return [row["id"], "", "", ""]
        return [row["id"], f"{found.peak:.0f}",
                "" if found.capacity is None else f"{found.capacity:.4g}", found.mode]

    with ThreadPoolExecutor(arguments.jobs) as pool:
        lines = list(pool.map(cells, rows))
    with arguments.output.open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([HEADINGS, *lines])
    return 0 if all(peak for _, peak, *_ in lines) else 1


if __name__ == "__main__":
    sys.exit(main())
