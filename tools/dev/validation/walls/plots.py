"""The pictures of the validation page."""
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from common import Row

from .columns import Values, column, inputs, mean_and_scatter

SHAPES = {"rectangular": ("#0072b2", "s"), "barbell": ("#d55e00", "o"), "flanged": ("#009e73", "^")}


def grid(rows: int, columns: int, height: float) -> tuple[Any, list[Any]]:
    figure = Figure(figsize=(12, height), layout="constrained")
    return figure, list(figure.subplots(rows, columns).flat)


def by_shape(axes: Any, walls: list[Row], x: Values, y: Values) -> None:
    for shape, (colour, marker) in SHAPES.items():
        chosen = np.array([wall["shape"] == shape for wall in walls])
        axes.scatter(x[chosen], y[chosen], s=11, c=colour, marker=marker, linewidths=0, alpha=0.75,
                     label=shape)


def peaks(walls: list[Row], ratios: dict[str, Values], path: Path) -> None:
    measured = column(walls, "peak_shear_N") / (column(walls, "wall_length_mm")
                                                * column(walls, "web_thickness_mm"))
    figure, panels = grid(1, len(ratios), 4.3)
    ends = (0, 1.15 * measured.max())
    for axes, (name, values) in zip(panels, ratios.items()):
        by_shape(axes, walls, measured / values, measured)
        axes.plot(ends, ends, "k", linewidth=0.7)
        axes.set(xlim=ends, ylim=ends, aspect=1, title=f"{name}: {mean_and_scatter(values)}",
                 xlabel="Predicted peak / (length × web) (MPa)")
    panels[0].set_ylabel("Measured (MPa)")
    panels[0].legend()
    figure.savefig(path, dpi=90)


def residuals(walls: list[Row], ratios: Values, path: Path) -> None:
    figure, panels = grid(3, 4, 7.5)
    for axes, (name, values) in zip(panels, inputs(walls).items()):
        by_shape(axes, walls, values, ratios)
        axes.axhline(1, color="k", linewidth=0.7)
        axes.set(xlabel=name, ylim=(0.4, 1.8))
    figure.supylabel("Measured over predicted peak")
    panels[0].legend()
    figure.savefig(path, dpi=90)


def curves(records: list[Row], path: Path) -> None:
    styles = {"measured": ("0.45", 0.6), "driven": ("#d55e00", 0.6), "pushed": ("#0072b2", 1.4)}
    figure, panels = grid(len(records) // 4 + 1, 4, 8.5)
    for axes, record in zip(panels, records):
        for name, (colour, width) in styles.items():
            if name in record:
                displacement, load = record[name]
                axes.plot(displacement, np.array(load) / 1000, color=colour, linewidth=width,
                          label=name)
        reach = 1.15 * np.abs(record["measured"][0]).max()
        axes.set(title=record["name"], xlim=(-reach if "driven" in record else 0, reach))
    for axes in panels[len(records):]:
        axes.axis("off")
    panels[-1].legend(*panels[0].get_legend_handles_labels(), loc="center")
    figure.supxlabel("Displacement (mm)")
    figure.supylabel("Load (kN)")
    figure.savefig(path, dpi=90)
