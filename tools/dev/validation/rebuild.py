#!/usr/bin/python3
"""Rebuilds docs/evidence/validation.md and its pictures from walls/page.md and the measured walls.

    /usr/bin/python3 tools/dev/validation/rebuild.py FOLDER

FOLDER holds walls/walls.csv, and curves/ with index.csv and the records that it lists.
"""
import textwrap
from pathlib import Path
from string import Template

import numpy as np

from common import ROOT, script_parser
from walls import plots, tables
from walls.columns import column, mean_and_scatter, ratios, series
from walls.cross_validation import left_out_ratios
from walls.records import compare_records
from walls.runs import METHODS, Runs

TEMPLATE = ROOT / "tools" / "dev" / "validation" / "walls" / "page.md"


def rebuild(runs: Runs) -> None:
    walls = runs.walls
    batches = [runs.batch(method) for method in METHODS]
    predictions = [batch["rows"] for batch in batches]
    found = {name: ratios(walls, rows) for name, rows in zip(tables.HEADINGS, predictions)}
    found["Formulas"] = column(walls, "peak_shear_N") / np.minimum(
        column(predictions[0], "plastic_flexure_N"), column(predictions[0], "hirosawa_mean_N"))
    rotating, fixed, _ = found.values()
    published = ratios(walls, runs.batch("braces", "panel.crack_angle=45deg")["rows"])
    left_out, refitted = left_out_ratios(runs, rotating)
    records = [compare_records(runs, method) for method in METHODS]

    authors = {name for name in map(series, walls) if not name.endswith(" mm")}
    page = Template(TEMPLATE.read_text(encoding="utf-8")).substitute(
        count=len(walls), series=len({series(wall) for wall in walls}),
        rotating_seconds=f"{batches[0]['seconds']:.0f}",
        fixed_seconds=f"{batches[1]['seconds']:.0f}",
        rotating_range=f"{rotating.min():.2f} to {rotating.max():.2f}",
        fixed_range=f"{fixed.min():.2f} to {fixed.max():.2f}",
        groups=tables.groups(walls, found | {"Fixed braces at 45°": published}),
        left_out=mean_and_scatter(left_out), refitted=mean_and_scatter(refitted),
        worst=tables.worst(walls, found), modes=tables.modes_and_displacements(walls, predictions),
        records=tables.record_errors(records), mesh=tables.mesh_doubling(runs),
        authors=textwrap.fill(", ".join(sorted(authors)) + ".", 120))
    images = ROOT / "docs" / "images"
    plots.peaks(walls, dict(zip((*METHODS, "formulas"), found.values())),
                images / "validation-peaks.png")
    plots.residuals(walls, rotating, images / "validation-residuals.png")
    plots.curves(records[0], images / "validation-curves.png")
    (ROOT / "docs" / "evidence" / "validation.md").write_text(page, encoding="utf-8")


def main() -> None:
    parser = script_parser(__doc__)
    parser.add_argument("folder", type=Path)
    options = parser.parse_args()
    for needed in (options.bracewall.path, options.folder / "walls" / "walls.csv",
                   options.folder / "curves" / "index.csv"):
        if not needed.is_file():
            parser.error(f"{needed} is not there")
    rebuild(Runs(options.bracewall, options.folder, ROOT / "build" / "validation"))
    print("Wrote docs/evidence/validation.md and its pictures.")


if __name__ == "__main__":
    main()
