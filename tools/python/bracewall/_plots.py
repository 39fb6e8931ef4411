"""Plots. Only this module needs matplotlib, and it is imported at the first plot."""
import os
from typing import Any

import matplotlib.pyplot as plt
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ._series import Channel, Curve


def literal(text: str) -> str:
    """Keeps a name from being read as mathematics."""
    return text.replace("$", r"\$")


def plot_curve(curve: Curve, name: str, axes: Axes | None, style: dict[str, Any]) -> Axes:
    if axes is None:
        axes = plt.subplots(layout="constrained")[1]
    axes.plot(100 * curve.drift, curve.load / 1000, **{"label": literal(name), **style})
    axes.set(xlabel="Drift (%)", ylabel="Load (kN)")
    axes.grid(True, alpha=0.3)
    axes.legend()
    return axes


def plot_channel(channel: Channel, title: str, axes: Axes) -> None:
    scale, unit = (1e-3, "kN") if channel.unit == "N" else (1, channel.unit)
    axes.plot(channel.displacement, scale * channel.measured, ".", color="0.45", markersize=3,
              label="measured")
    if channel.before.size:
        axes.plot(channel.displacement, scale * channel.before, "--", color="C1", label="before")
    axes.plot(channel.displacement, scale * channel.after, color="C0", label="calibrated")
    axes.set(title=literal(title), xlabel="Displacement (mm)",
             ylabel=f"{literal(channel.name)} ({unit})")
    axes.grid(True, alpha=0.3)


def plot_channels(channels: list[Channel]) -> Figure:
    rows: dict[str, list[Channel]] = {}
    for channel in channels:
        rows.setdefault(channel.test, []).append(channel)
    columns = max(map(len, rows.values()))
    figure = plt.figure(figsize=(4.2 * columns, 3.2 * len(rows)), layout="constrained")
    grid = figure.add_gridspec(len(rows), columns)
    shared_folder = os.path.commonprefix(list(rows)).rpartition("/")[0] + "/"
    for row, (test, of_one_test) in enumerate(rows.items()):
        for column, channel in enumerate(of_one_test):
            axes = figure.add_subplot(grid[row, column])
            plot_channel(channel, test.removeprefix(shared_folder), axes)
    figure.axes[0].legend()
    return figure
