"""Refits the six constants of the rotating braces without each test series in turn."""
import numpy as np
from scipy.optimize import least_squares

from .columns import Values, ratios, series
from .runs import QUICK, Runs

# Each constant's least and greatest value in a refit. Its default is their geometric mean.
RANGES = {"softening": (1650, 6600), "softening_onset": (0.00168, 0.002625), "dowel": (0.1, 0.4),
          "crushing": (25, 100), "averaging_thicknesses": (5, 20), "flange_overhang": (0.25, 1)}


def left_out_ratios(runs: Runs, at_defaults: Values) -> tuple[Values, Values]:
    """Each wall's ratio when its series is left out of the fit, and when all walls are in it.

    A wall's logarithmic ratio is taken as a sum of one parabola for each constant, through runs at
    both ends of that constant's range.
    """
    def logarithms(*changes: str) -> Values:
        found = runs.batch("rotating-braces", *QUICK, "mesh.divisions=8", *changes)
        return np.log(ratios(runs.walls, found["rows"]))

    middle = logarithms()
    low, high = (np.column_stack([logarithms(f"rotating_braces.{name}={ends[end]}") - middle
                                  for name, ends in RANGES.items()]) for end in (0, 1))

    def errors(places: Values) -> Values:
        moved: Values = (high - low) @ places / 2 + (high + low) @ places**2 / 2
        return np.log(at_defaults) + moved

    def fitted_without(name: str) -> Values:
        fit = least_squares(lambda places: errors(places)[names != name], np.zeros(len(RANGES)),
                            bounds=(-1, 1))
        return np.exp(errors(fit.x))

    names = np.array([series(wall) for wall in runs.walls])
    left_out = np.empty(len(names))
    for name in set(names):
        left_out[names == name] = fitted_without(name)[names == name]
    return left_out, fitted_without("")
