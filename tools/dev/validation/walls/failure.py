"""The tables and the picture of docs/evidence/failure.md."""
from pathlib import Path

import numpy as np

from common import BLUE, ORANGE, Row, markdown_table as table

from .columns import Values, column
from .drift_formulas import FORMULAS, wall_of
from .loops import loop_ratios
from .plots import grid
from .runs import Runs

FIGURES = {"capacity_disp_mm": "Drift capacity", "yield_disp_mm": "Yield displacement",
           "loop_damping": "Loop damping"}


def median_and_scatter(ratios: Values) -> str:
    known = ratios[np.isfinite(ratios)]
    return f"{np.median(known):.2f} / {np.std(np.log(known), ddof=1):.3f}"


def figures(found: dict[str, dict[str, Values]]) -> str:
    return table(["", *FIGURES.values(), "Capacities overrated twofold"],
                 ([name, *(median_and_scatter(ratios[key]) for key in FIGURES),
                   np.sum(ratios["capacity_disp_mm"] < 0.5)] for name, ratios in found.items()))


def measured_drifts(walls: list[Row], predictions: list[Row]) -> Values:
    """The capacity over the height at which the model reads it; NaN where none was measured."""
    capacity = column(walls, "capacity_disp_mm")
    return np.where(capacity > 0, capacity, np.nan) / column(predictions, "height")


def beside_formulas(walls: list[Row], predictions: list[Row]) -> str:
    slender = ((column(walls, "load_height_mm") >= 1.5 * column(walls, "wall_length_mm"))
               & (column(walls, "boundary_hoop_ratio") > 0))
    measured = measured_drifts(walls, predictions)
    found = {"**bracewall**": loop_ratios(walls, predictions, "capacity_disp_mm")}
    found |= {name: measured / [formula(wall_of(wall)) for wall in walls]
              for name, formula in FORMULAS.items()}
    found["the median drift, for every wall"] = measured / np.nanmedian(measured)
    known = np.isfinite(measured)
    return table(["Drift capacity by", f"All {known.sum()}", "Overrated twofold",
                  f"The {np.sum(known & slender)} slender walls with hoops"],
                 ([name, median_and_scatter(ratios), np.sum(ratios < 0.5),
                   median_and_scatter(ratios[slender])] for name, ratios in found.items()))


def outlasting(walls: list[Row], predictions: list[Row]) -> str:
    stopped = column(walls, "capacity_disp_mm") == 0
    further = column(walls, "last_disp_mm") > 1.25 * column(predictions, "capacity_disp_mm")
    return f"{np.sum(stopped & further)} of those {stopped.sum()}"


def mesh_doubling(runs: Runs, usual: list[Row]) -> str:
    def row(name: str, coarse: list[Row], fine: list[Row]) -> list[object]:
        changes = np.abs(column(fine, "capacity_disp_mm") / column(coarse, "capacity_disp_mm") - 1)
        return [name, len(fine), *(f"{100 * np.quantile(changes, at):.1f} %" for at in (0.5, 0.9))]

    every = 12
    return table(["Change", "Walls", "Median", "9 in 10"], [
        row("10 to 20 divisions", runs.cycled("rotating-braces", "mesh.divisions=10"), usual),
        row("20 to 40 divisions", usual[::every],
            runs.cycled("rotating-braces", "mesh.divisions=40", every=every)),
        row("steps of 0.1 to 0.025 %", usual[::every],
            runs.cycled("rotating-braces", "loading.step=0.025%", every=every))])


def draw(walls: list[Row], predictions: list[Row], path: Path) -> None:
    figure, panels = grid(1, len(FIGURES), 4.3)
    in_shear = np.array([wall["failure_mode"] == "shear" for wall in walls])
    scales = [100 / column(predictions, "height")] * 2 + [np.ones(len(walls))]
    ticks = [(0.5, 1, 2, 4, 6), (0.05, 0.1, 0.2, 0.5, 1, 2), (0.01, 0.02, 0.05, 0.1, 0.2, 0.4)]
    for axes, (key, name), scale, marks in zip(panels, FIGURES.items(), scales, ticks):
        measured, predicted = (scale * column(rows, key) for rows in (walls, predictions))
        for chosen, colour, marker, label in ((~in_shear, BLUE, "o", "yielded in flexure"),
                                              (in_shear, ORANGE, "s", "failed in shear")):
            shown = chosen & (measured > 0) & (predicted > 0)
            axes.scatter(predicted[shown], measured[shown], s=14, c=colour, marker=marker,
                         linewidths=0, label=label)
        ends = np.array([marks[0], marks[-1]])
        for factor, style in ((1, "k-"), (2, "k:"), (0.5, "k:")):
            axes.plot(ends, factor * ends, style, linewidth=0.7)
        unit = "" if key == "loop_damping" else " (% drift)"
        axes.set(xscale="log", yscale="log", xlim=ends, ylim=ends, xticks=marks, yticks=marks,
                 xticklabels=marks, yticklabels=marks, aspect=1, title=name,
                 xlabel=f"Predicted{unit}", ylabel=f"Measured{unit}")
        axes.minorticks_off()
    panels[0].legend(loc="upper left")
    figure.savefig(path, dpi=90)
