#!/usr/bin/python3
"""Compares the closed forms for ordinary walls with another implementation, and with tests.

    /usr/bin/python3 tools/dev/validation/check_formulas.py FOLDER

FOLDER holds walls.csv and formula_predictions.csv. Each wall is written as a `wall:` file, so the
inputs that `bracewall strength` derives are checked along with the formulas.
"""
import json
import statistics
import sys
import tempfile
from pathlib import Path
from typing import Any

from common import Program, read_rows, script_parser

# The table's plastic moments were summed over fibres, and its forces are rounded to 1 N. Its
# Hirosawa formula counts ends that are under 1 % wider than the web, which we take as rectangular.
TOLERANCES = {"plastic_flexure": 5e-3, "hirosawa_mean": 1e-3, "aci318": 2e-4}


def as_model(row: dict[str, str]) -> dict[str, Any]:
    def number(column: str) -> float:
        return float(row[column] or 0)

    def steel(name: str) -> dict[str, float]:
        return {"ratio": number(f"{name}_ratio"), "fy": number(f"{name}_fy_MPa")}

    panel: dict[str, Any] = {"length": number("wall_length_mm"), "height": number("wall_height_mm"),
                             "thickness": number("web_thickness_mm"),
                             "concrete": {"fc": number("fc_MPa")}}
    for direction in ("horizontal", "vertical"):
        if number(f"web_{direction}_ratio") > 0:
            panel[f"{direction}_steel"] = steel(f"web_{direction}")
    if number("boundary_depth_mm") > 0:
        panel["edges"] = {"depth": number("boundary_depth_mm"),
                          "width": number("boundary_width_mm"), **steel("boundary_long")}
    loading: dict[str, Any] = {"axial_load": number("axial_load_N")}
    if 2 * number("load_height_mm") == number("wall_height_mm"):
        loading["top"] = "fixed"
    else:
        loading["height"] = number("load_height_mm")
    return {"format": 1, "wall": {"panel": panel, "loading": loading}}


def strengths(program: Program, row: dict[str, str], scratch: Path) -> dict[str, float]:
    model = scratch / f"{row['id']}.yaml"
    model.write_text(json.dumps(as_model(row)))
    sheets = program.json("strength", model)
    return {formula["name"]: formula["strength"] for formula in sheets["formulas"]}


def main() -> int:
    parser = script_parser(__doc__)
    parser.add_argument("folder", type=Path)
    options = parser.parse_args()
    walls = read_rows(options.folder / "walls.csv")
    other = {row["id"]: row for row in read_rows(options.folder / "formula_predictions.csv")}
    with tempfile.TemporaryDirectory() as scratch:
        ours = {row["id"]: strengths(options.bracewall, row, Path(scratch)) for row in walls}

    agree = True
    for name, tolerance in TOLERANCES.items():
        gaps = {wall: abs(ours[wall][name] / float(other[wall][f"{name}_N"]) - 1) for wall in ours}
        beyond = [wall for wall, gap in gaps.items() if gap > tolerance]
        print(f"{name}: largest difference {100 * max(gaps.values()):.3f} % in {len(gaps)} walls",
              *beyond)
        agree = agree and not beyond
    for shear in ("hirosawa_mean", "aci318"):
        ratios = [float(row["peak_shear_N"]) / min(ours[row["id"]]["plastic_flexure"],
                                                   ours[row["id"]][shear]) for row in walls]
        mean = statistics.mean(ratios)
        within = sum(abs(ratio - 1) <= 0.2 for ratio in ratios) / len(ratios)
        print(f"measured over min(plastic_flexure, {shear}): mean {mean:.2f}, "
              f"CoV {statistics.stdev(ratios) / mean:.3f}, {100 * within:.0f} % within ±20 %")
    return 0 if agree else 1


if __name__ == "__main__":
    sys.exit(main())
