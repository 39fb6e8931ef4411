#!/usr/bin/python3
"""Rebuilds docs/evidence/validation.md and failure.md from their templates in walls/.

    /usr/bin/python3 tools/dev/validation/rebuild.py FOLDER

FOLDER holds walls/walls.csv, walls/backbones.csv, and curves/ with index.csv and its records.
"""
import textwrap
from pathlib import Path
from string import Template

import numpy as np

from common import ROOT, script_parser
from walls import failure, plots, tables
from walls.columns import column, mean_and_scatter, ratios, series
from walls.cross_validation import all_ratios, left_out_ratios
from walls.records import compare_records
from walls.runs import METHODS, Runs

TEMPLATES = ROOT / "tools" / "dev" / "validation" / "walls"


def rebuild(runs: Runs) -> None:
    walls = runs.walls
    batches = [runs.batch(method) for method in METHODS]
    predictions = [batch["rows"] for batch in batches]
    found = {name: ratios(walls, rows) for name, rows in zip(tables.HEADINGS, predictions)}
    found["Formulas"] = column(walls, "peak_shear_N") / np.minimum(
        column(predictions[0], "plastic_flexure_N"), column(predictions[0], "hirosawa_mean_N"))
    rotating, fixed, _ = found.values()
    published = ratios(walls, runs.batch("braces", "panel.crack_angle=45deg")["rows"])
    records = [compare_records(runs, method) for method in METHODS]
    cycled = [runs.cycled(method) for method in METHODS]
    by_method = [all_ratios(runs, *both) for both in zip(predictions, cycled)]
    left_out, refitted = left_out_ratios(runs, by_method[0])

    authors = {name for name in map(series, walls) if not name.endswith(" mm")}
    values = dict(
        count=len(walls), series=len({series(wall) for wall in walls}),
        rotating_seconds=f"{batches[0]['seconds']:.0f}",
        fixed_seconds=f"{batches[1]['seconds']:.0f}",
        rotating_range=f"{rotating.min():.2f} to {rotating.max():.2f}",
        fixed_range=f"{fixed.min():.2f} to {fixed.max():.2f}",
        groups=tables.groups(walls, found | {"Fixed braces at 45°": published}),
        left_out=mean_and_scatter(left_out["peak"]), refitted=mean_and_scatter(refitted["peak"]),
        worst=tables.worst(walls, found), modes=tables.modes_and_displacements(walls, predictions),
        records=tables.record_errors(records), mesh=tables.mesh_doubling(runs),
        authors=textwrap.fill(", ".join(sorted(authors)) + ".", 120),
        cycled_count=len(runs.backbones),
        figures=failure.figures(dict(zip(tables.HEADINGS, by_method)) | {
            "Rotating braces, refitted to all walls": refitted,
            "Rotating braces, each series left out of the fit": left_out}),
        outlasting=failure.outlasting(runs.backbones, cycled[0]),
        formulas=failure.beside_formulas(runs.backbones, cycled[0]),
        cycled_mesh=failure.mesh_doubling(runs, cycled[0]))
    images = ROOT / "docs" / "images"
    plots.peaks(walls, dict(zip((*METHODS, "formulas"), found.values())),
                images / "validation-peaks.png")
    plots.residuals(walls, rotating, images / "validation-residuals.png")
    plots.curves(records[0], images / "validation-curves.png")
    failure.draw(runs.backbones, cycled[0], images / "validation-failure.png")
    for name in ("validation.md", "failure.md"):
        page = Template((TEMPLATES / name).read_text(encoding="utf-8")).substitute(values)
        (ROOT / "docs" / "evidence" / name).write_text(page, encoding="utf-8")


def main() -> None:
    parser = script_parser(__doc__)
    parser.add_argument("folder", type=Path)
    options = parser.parse_args()
    for needed in (options.bracewall.path, options.folder / "walls" / "walls.csv",
                   options.folder / "walls" / "backbones.csv",
                   options.folder / "curves" / "index.csv"):
        if not needed.is_file():
            parser.error(f"{needed} is not there")
    rebuild(Runs(options.bracewall, options.folder, ROOT / "build" / "validation"))
    print("Wrote docs/evidence/validation.md, failure.md and their pictures.")


if __name__ == "__main__":
    main()
