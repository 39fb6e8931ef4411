#!/usr/bin/python3
"""Makes the pictures and tables of the pages on specimens, kinds of wall and formulas.

    /usr/bin/python3 tools/dev/validation/wall_figures.py [--images FOLDER]
"""
import re
import statistics
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import h5py
import matplotlib.pyplot as plt
import numpy as np

from common import COLOURS, ROOT, Program, figure_parser, markdown_row, settings

WALLS = ROOT / "examples" / "walls"
SPECIMENS = ROOT / "examples" / "specimens"
SERIES = [("wh1", "wh2", "wh3"), ("c30", "c45", "c60"), ("no4", "no5")]
TONNE = 9.80665  # kN


@dataclass(frozen=True)
class Run:
    drift: Any  # %
    load: Any  # kN
    slips: dict[str, Any]  # mm
    summary: Any
    check: Any

    @property
    def peak(self) -> float:
        return float(self.load.max())


def run(program: Program, model: Path, *changes: str) -> Run:
    with tempfile.TemporaryDirectory() as scratch:
        result = Path(scratch) / "result.h5"
        summary = program.json("run", model, "-o", result, *settings(*changes))
        check = program.json("strength", result)
        with h5py.File(result) as file:
            return Run(100 * file["curve/drift"][:], file["curve/load"][:] / 1000,
                       {name: gauge["slip"][:] for name, gauge in file["gauges"].items()},
                       summary, check)


def finish(axes: Any, x_label: str, y_label: str) -> None:
    axes.set(xlabel=x_label, ylabel=y_label)
    axes.grid(color="0.9")
    axes.legend(fontsize="small")


def print_row(*cells: object) -> None:
    print(markdown_row(cells))


def specimens(program: Program) -> Any:
    figure, rows = plt.subplots(2, 3, figsize=(10, 5.4), layout="constrained")
    for method, style in (("published", "-"), ("rotating-braces", "--")):
        print(f"\n{method}")
        for names, curve, slips in zip(SERIES, *rows):
            for name, colour in zip(names, COLOURS):
                model = SPECIMENS / f"{name}.yaml"
                wall = run(program, model, f"method={method}")
                fine = run(program, model, f"method={method}", "mesh.divisions=48")
                label = wall.summary["name"] if method == "published" else None
                curve.plot(wall.drift, wall.load, style, color=colour, label=label)
                slips.plot(wall.drift, wall.slips["base_middle"], style, color=colour, label=label)
                held = wall.drift[wall.load >= 0.8 * wall.peak].max()
                print_row(wall.summary["name"], f"{wall.peak:.1f}", f"{wall.peak / TONNE:.1f}",
                          f"{100 * wall.summary['drift_at_peak']:.2f}",
                          "over 2" if held == wall.drift[-1] else f"{held:.2f}",
                          f"{np.interp(0.5, wall.drift, wall.slips['base_middle']):.2f}",
                          f"{100 * (fine.peak / wall.peak - 1):+.1f}")
            finish(curve, "Drift, %", "Load, kN")
            finish(slips, "Drift, %", "Base slip, mm")
    return figure


def print_slit_walls(program: Program) -> None:
    models = sorted(SPECIMENS.glob("slit/*.yaml"))
    measured = [float(re.findall(r"Measured peak: (\d+) kN", model.read_text())[0])
                for model in models]
    variants: list[list[str]] = [[], ["method=braces"], ["method=published"]]
    peaks = [[run(program, model, *changes).peak for model in models] for changes in variants]
    for at, model in enumerate(models):
        print_row(model.stem, *[f"{column[at]:.0f}" for column in [measured] + peaks])
    ratios = [[test / peak for test, peak in zip(measured, column)] for column in peaks]
    print_row("measured over computed: mean", "", *[f"{statistics.mean(r):.2f}" for r in ratios])
    print_row("CoV", "", *[f"{statistics.stdev(r) / statistics.mean(r):.3f}" for r in ratios])


def print_worked_examples(program: Program) -> None:
    for kind, prefix in (("prestressed", "p"), ("multistorey", "m")):
        for model in sorted(WALLS.glob(f"worked/{prefix}*.yaml")):
            sheet = program.json("strength", ROOT / f"examples/strength/{kind}-{model.name}")
            formula = sheet["strength"] / 1000
            walls = [run(program, model), run(program, model, "method=rotating-braces")]
            print_row(walls[0].summary["name"], f"{formula:.0f}",
                      *(f"{wall.peak / formula:.2f}" for wall in walls))


def methods(program: Program) -> Any:
    figure, axes = plt.subplots(figsize=(5.5, 3.5), layout="constrained")
    for method, style in (("braces", "-"), ("rotating-braces", "-"), ("line-member", "--"),
                          ("x-brace", ":"), ("wall-element", "-.")):
        wall = run(program, WALLS / "cast_in_place.yaml", f"method={method}")
        axes.plot(wall.drift, wall.load, style, label=method)
    finish(axes, "Drift, %", "Load, kN")
    return figure


def openings(program: Program) -> Any:
    """Openings of the panel's proportions in cast_in_place.yaml, pushed to the right."""
    length, height = 5400, 3200
    factors = {"notification_strength": "Notification 594", "aij_strength": "AIJ 2010",
               "ono_strength_right": "Ono and Tokuhiro"}

    def trace(method: str, *changes: str) -> Run:
        return run(program, WALLS / "cast_in_place.yaml", f"method={method}", *changes)

    def plot(axes: Any, places: list[float], windows: list[tuple[float, float]]) -> None:
        for method in ("braces", "rotating-braces"):
            runs = [trace(method, f"openings=[{{x: {left * length}, y: {(1 - size) * height / 2}, "
                          f"length: {size * length}, height: {size * height}}}]")
                    for left, size in windows]
            solid = trace(method).peak
            axes.plot(places, [one.peak / solid for one in runs], "o-", label=method)
        values = [{value["name"]: value["value"] for part in one.check["parts"]
                   if part["method"] == "openings" for step in part["steps"]
                   for value in step["values"]} for one in runs]
        for name, label in factors.items():
            axes.plot(places, [found[name] for found in values], "--", label=label)

    figure, (by_size, by_place) = plt.subplots(1, 2, figsize=(9, 3.5), sharey=True,
                                               layout="constrained")
    sizes = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]
    plot(by_size, sizes, [((1 - size) / 2, size) for size in sizes])
    finish(by_size, "A central opening's sides, over the panel's", "Peak, over the solid wall's")
    lefts = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6]
    plot(by_place, [left + 0.2 for left in lefts], [(left, 0.4) for left in lefts])
    by_place.set(xlabel="Centre of an opening of 0.4, over the panel's length", ylim=(0, 1.05))
    by_place.grid(color="0.9")
    return figure


def main() -> None:
    options = figure_parser(__doc__).parse_args()
    plt.switch_backend("agg")
    plt.rc("axes", prop_cycle=plt.cycler(color=COLOURS))
    for draw in (specimens, methods, openings):
        name = draw.__name__.replace("_", "-")
        draw(options.bracewall).savefig(options.images / f"{name}.png", dpi=90)
    for print_table in (print_slit_walls, print_worked_examples):
        print()
        print_table(options.bracewall)


if __name__ == "__main__":
    main()
