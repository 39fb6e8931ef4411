"""The tables of the validation page, as Markdown."""
from collections.abc import Iterable, Sequence

import numpy as np

from common import Row, markdown_table as table

from .columns import Values, column, inputs, mean_and_scatter
from .runs import METHODS, QUICK, Runs

HEADINGS = ["Rotating braces", "Fixed braces"]  # of METHODS


def by_method(names: Sequence[str], figures: Iterable[Sequence[str]]) -> str:
    return table(["", *HEADINGS], zip(names, *figures))


def groups(walls: list[Row], found: dict[str, Values]) -> str:
    given = inputs(walls)
    chosen = {"**all**": np.full(len(walls), True)}
    kinds = (("shape", "", " ", ("rectangular", "barbell", "flanged")),
             ("failure_mode", "failed in ", " and ", ("flexure", "flexure_shear", "shear")),
             ("loading_setup_inferred", "", " ", ("double_curvature",)))
    for key, label, joiner, values in kinds:
        cells = np.array([wall[key] for wall in walls])
        chosen |= {label + value.replace("_", joiner): cells == value for value in values}
    chosen |= {"no horizontal bars": given["horizontal ρ·fy (MPa)"] == 0,
               "edges over 4 webs wide": given["edge width / web"] > 4,
               "height under 0.4 of length": given["height / length"] < 0.4,
               "height over length": given["height / length"] > 1}
    return table(["Walls", "Count", *found],
                 ([name, mask.sum(), *(mean_and_scatter(each[mask]) for each in found.values())]
                  for name, mask in chosen.items()))


def modes_and_displacements(walls: list[Row], predictions: list[list[Row]]) -> str:
    known = [at for at, wall in enumerate(walls) if wall["failure_mode"] in ("flexure", "shear")]
    measured = column(walls, "peak_disp_mm")

    def figures(rows: list[Row]) -> list[str]:
        right = sum((rows[at]["predicted_mode"] == "flexure")
                    == (walls[at]["failure_mode"] == "flexure") for at in known)
        ratio = (measured / column(rows, "predicted_disp_at_peak_mm"))[measured > 0]
        bends = np.array([row["predicted_mode"] == "flexure" for row in rows])[measured > 0]
        return [f"{right} ({100 * right / len(known):.1f} %)", f"{np.median(ratio):.2f}",
                "{:.2f} to {:.2f}".format(*np.percentile(ratio, [16, 84])),
                f"{np.std(np.log(ratio), ddof=1):.2f}",
                f"{np.median(ratio[bends]):.2f}", f"{np.median(ratio[~bends]):.2f}"]

    return by_method(
        [f"Right mode, of the {len(known)} that failed in flexure or shear",
         f"Median displacement ratio of {(measured > 0).sum()} walls",
         "Its 16th to 84th percentile", "Standard deviation of its logarithm",
         "Its median where flexure is predicted", "Its median where shear is predicted"],
        map(figures, predictions))


def worst(walls: list[Row], found: dict[str, Values]) -> str:
    errors = np.abs(np.log([found[heading] for heading in HEADINGS]))
    chosen = {*np.argsort(-errors[0])[:8], *np.flatnonzero(errors[1] > np.log(2))}
    return table(["Wall", "Test", *found],
                 ([walls[at]["id"], f"{walls[at]['author']} {walls[at]['specimen']}".strip(),
                   *(f"{values[at]:.2f}" for values in found.values())]
                  for at in sorted(chosen, key=lambda at: -float(errors[0][at]))))


def record_errors(records: list[list[Row]]) -> str:
    def cells(pushed: float, driven: float | None, energy: float | None, sign: str) -> list[str]:
        return [f"{100 * pushed:.1f}", "" if driven is None else f"{100 * driven:.1f}",
                "" if energy is None else f"{100 * energy:{sign}.0f}"]

    rows = [[record["name"]] for record in records[0]] + [["**median magnitude**"]]
    for found in records:
        errors = [(record["error"], record.get("driven_error"),
                   record["energy_ratio"] - 1 if "driven" in record else None) for record in found]
        for row, error in zip(rows, errors):
            row += cells(*error, "+")
        pushed, driven, energy = (float(np.median([abs(one) for one in kind if one is not None]))
                                  for kind in zip(*errors))
        rows[-1] += cells(pushed, driven, energy, "")
    return table(["Error, %", *(name for heading in HEADINGS
                                for name in (f"{heading}: pushed", "driven", "energy"))], rows)


def mesh_doubling(runs: Runs) -> str:
    def figures(method: str) -> list[str]:
        coarse, fine = (
            runs.batch(method, *QUICK, f"mesh.divisions={count}", with_fall=True,
                       every=16)["rows"]
            for count in (20, 40))
        count = len(fine)
        coarse, fine = map(list, zip(*(pair for pair in zip(coarse, fine)
                                       if all(row["predicted_peak_N"] for row in pair))))
        peak = np.abs(column(fine, "predicted_peak_N") / column(coarse, "predicted_peak_N") - 1)
        fall = [abs(after["fallen"] / before["fallen"] - 1) for before, after in zip(coarse, fine)
                if before["fallen"] and after["fallen"]]
        return [f"{len(fine)} of {count}", f"{100 * np.median(peak):.1f} %",
                f"{100 * np.mean(peak <= 0.03):.0f} %",
                f"{100 * np.median(fall):.1f} % ({len(fall)} walls)"]

    return by_method(["Walls that finish on both meshes", "Median change of the peak",
                      "Walls whose peak changes by at most 3 %",
                      "Median change of the drift at 80 % of the peak, where both fall so far"],
                     map(figures, METHODS))
