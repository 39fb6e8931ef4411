#!/usr/bin/python3
"""Compares the predictions of columns.py with the tests, for docs/evidence/columns.md.

FOLDER holds `columns.csv` with its measured columns, and `curves/` with a record for each `id`.
The statistics are printed, and the picture is drawn into the folder of --images. With --study
the columns are run again with other segments and steps.
"""
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from columns import DRIFTS, Options, Prediction, predict
from common import COLOURS, ORANGE, Row, figure_parser, markdown_table, read_rows

MODES = ["flexure", "flexure_shear", "shear"]
HEADINGS = ["Peaks", "Mean", "CoV", "Capacities", "Median", "Scatter", "Overrated twofold",
            "Displacement at 75 % of the peak"]
Pair = tuple[Row, Prediction]


def drift(test: Row, displacement: float | str) -> float:
    return 100 * float(displacement) / float(test["shear_span_mm"])


def predicted_drift(test: Row, found: Prediction) -> float:
    """A column that never fails counts as failing at the last cycle."""
    return DRIFTS[-1] if found.capacity is None else drift(test, found.capacity)


def secant_displacement(curve: Any) -> float:
    """Where the load first reaches three quarters of its peak."""
    moved, load = np.abs(np.array(curve)).T
    level = 0.75 * load.max()
    at = int(np.argmax(load >= level))
    return float(np.interp(level, load[at - 1:at + 1], moved[at - 1:at + 1]))


def record(folder: Path, test: Row) -> Any:
    return np.loadtxt(folder / "curves" / f"{test['id']}.csv", delimiter=",", skiprows=1) * [1, 1e3]


def ratios(pairs: list[Pair]) -> tuple[Any, Any]:
    """Measured over predicted: the peaks, and the capacities that were measured."""
    return (np.array([float(test["peak_shear_N"]) / found.peak for test, found in pairs]),
            np.array([drift(test, test["capacity_disp_mm"]) / predicted_drift(test, found)
                      for test, found in pairs if test["capacity_disp_mm"]]))


def statistics(name: str, pairs: list[Pair], folder: Path) -> list[object]:
    peaks, capacities = ratios(pairs)
    secants = [secant_displacement(record(folder, test)) / secant_displacement(found.curve)
               for test, found in pairs]
    return [name, len(peaks), f"{peaks.mean():.3f}", f"{peaks.std(ddof=1) / peaks.mean():.3f}",
            len(capacities), f"{np.median(capacities):.2f}",
            f"{np.log(capacities).std(ddof=1):.3f}", int(np.sum(capacities < 0.5)),
            f"{np.median(secants):.2f}"]


def print_study(run: Callable[[Options], list[Pair]], usual: list[Pair]) -> None:
    def changes(options: Options) -> list[str]:
        both = list(zip(run(options), usual))
        peaks = [abs(new[1].peak / old[1].peak - 1) for new, old in both]
        capacities = [abs(predicted_drift(*new) / predicted_drift(*old) - 1) for new, old in both]
        return [f"{100 * np.quantile(values, share):.1f} %"
                for values in (peaks, capacities) for share in (0.5, 0.9)]

    others = {"segments of half the depth": Options(per_depth=2),
              "segments of 1/16 of the depth": Options(per_depth=16),
              "half the step": Options(step=0.025)}
    print("\n" + markdown_table(
        ["Change", "Peak: median", "9 in 10", "Capacity: median", "9 in 10"],
        [[name, *changes(options)] for name, options in others.items()]))


def print_tables(pairs: list[Pair], folder: Path) -> None:
    by_mode = {mode: [pair for pair in pairs if pair[0]["failure_mode"] == mode] for mode in MODES}
    print(markdown_table(
        ["Failure in the test", *HEADINGS],
        [statistics(name, group, folder) for name, group in {"all": pairs, **by_mode}.items()]))
    print("\n" + markdown_table(
        ["Failure in the test", *(f"predicted {mode}" for mode in MODES)],
        [[mode, *(sum(found.mode == other for _, found in group) for other in MODES)]
         for mode, group in by_mode.items()]))
    lasted = [drift(test, test["last_disp_mm"]) / predicted_drift(test, found)
              for test, found in pairs if not test["capacity_disp_mm"]]
    print(f"\nOf {len(lasted)} tests that ended before they had lost 20 %, "
          f"{sum(ratio > 1.25 for ratio in lasted)} went 1.25 times as far as predicted.")


def draw_ratios(peaks: Any, capacities: Any, pairs: list[Pair]) -> None:
    for mode, colour, marker in zip(MODES, COLOURS, "os^"):
        group = [pair for pair in pairs if pair[0]["failure_mode"] == mode]
        style = {"s": 16, "color": colour, "marker": marker, "linewidths": 0, "alpha": 0.8}
        peaks.scatter([float(test["axial_load_N"]) / float(test["fc_MPa"]) / float(test["width_mm"])
                       / float(test["depth_mm"]) for test, _ in group],
                      [float(test["peak_shear_N"]) / found.peak for test, found in group],
                      label=mode.replace("_", ", then "), **style)
        failed = [(test, found) for test, found in group if test["capacity_disp_mm"]]
        capacities.scatter([predicted_drift(*pair) for pair in failed],
                           [drift(test, test["capacity_disp_mm"]) for test, _ in failed], **style)
    peaks.axhline(1, color="k", linewidth=0.7)
    peaks.set(xlabel="Axial load over fc × section", ylabel="Measured over predicted peak")
    peaks.legend()
    ends = np.array([0.3, 12])
    for factor, line in ((1, "k-"), (2, "k:"), (0.5, "k:")):
        capacities.plot(ends, factor * ends, line, linewidth=0.7)
    ticks = [0.5, 1, 2, 5, 10]
    capacities.set(xscale="log", yscale="log", xlim=ends, ylim=ends, xticks=ticks, yticks=ticks,
                   xticklabels=ticks, yticklabels=ticks, xlabel="Predicted drift capacity (%)",
                   ylabel="Measured (%)")


def draw_loops(axes: Any, test: Row, found: Prediction, folder: Path) -> None:
    measured, predicted = record(folder, test), np.array(found.curve)
    beyond = np.abs(predicted[:, 0]) > 1.1 * np.abs(measured[:, 0]).max()
    shown = predicted[:int(np.argmax(beyond))] if beyond.any() else predicted
    for curve, colour, name in ((measured, "0.45", "measured"), (shown, ORANGE, "predicted")):
        axes.plot(drift(test, 1) * curve[:, 0], curve[:, 1] / 1000, color=colour, linewidth=0.6,
                  label=name)
    axes.set(xlabel="Drift (%)", ylabel="Load (kN)")
    axes.set_title(f"{test['author']}, {test['specimen']}"[:44], fontsize=9)


def draw(pairs: list[Pair], folder: Path, path: Path) -> None:
    """The loops are those of the tests at the quartiles of the error in drift capacity."""
    figure = Figure(figsize=(12, 7.5), layout="constrained")
    top, bottom = figure.subfigures(2, 1, height_ratios=[4, 3])
    peaks, capacities = top.subplots(1, 2)
    draw_ratios(peaks, capacities, pairs)
    failed = sorted((pair for pair in pairs if pair[0]["capacity_disp_mm"]),
                    key=lambda pair: drift(pair[0], pair[0]["capacity_disp_mm"])
                    / predicted_drift(*pair))
    panels = bottom.subplots(1, 3)
    for quartile, axes in enumerate(panels, 1):
        draw_loops(axes, *failed[quartile * len(failed) // 4], folder)
    panels[0].legend()
    figure.savefig(path, dpi=90)


def main() -> int:
    parser = figure_parser(__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--study", action="store_true")
    arguments = parser.parse_args()
    tests = read_rows(arguments.folder / "columns.csv")

    def run(options: Options) -> list[Pair]:
        return [(test, predict(arguments.bracewall, test, options)) for test in tests]

    pairs = run(Options())
    print_tables(pairs, arguments.folder)
    draw(pairs, arguments.folder, arguments.images / "columns.png")
    if arguments.study:
        print_study(run, pairs)
    return 0


if __name__ == "__main__":
    sys.exit(main())
