"""Refits the eight constants of the rotating braces without each test series in turn."""
import numpy as np
from scipy.optimize import least_squares

from common import Row

from .columns import Values, ratios, series
from .loops import loop_ratios
from .runs import QUICK, Runs

# Each constant's default, and the factor within which a refit keeps it.
CONSTANTS = {"softening": (1100, 1.5), "softening_onset": (0.0023, 1.25), "misfit": (0.7, 1.5),
             "averaging_thicknesses": (10, 1.5), "flange_overhang": (0.5, 1.5), "dowel": (0.1, 2),
             "closing": (0.65, 1.5), "strain_penetration": (0.08, 1.5)}
# The usual scatter of each logarithmic ratio, which weighs it in the fit.
SCATTERS = {"peak": 0.16, "capacity_disp_mm": 0.3, "yield_disp_mm": 0.5, "loop_damping": 0.5}
Ratios = dict[str, Values]


def all_ratios(runs: Runs, pushed: list[Row], cycled: list[Row]) -> Ratios:
    found = {"peak": ratios(runs.walls, pushed)}
    return found | {name: loop_ratios(runs.backbones, cycled, name)
                    for name in SCATTERS if name not in found}


def left_out_ratios(runs: Runs, at_defaults: Ratios) -> tuple[Ratios, Ratios]:
    """Each wall's ratios when its series is left out of the fit, and when all walls are in it.

    The logarithm of a ratio is taken as linear in those of the constants, with the slopes of runs
    on a coarse mesh.
    """
    def logarithms(found: Ratios) -> Values:
        joined: Values = np.log(np.concatenate([found[name] for name in SCATTERS]))
        return joined

    def coarse(*changes: str) -> Values:
        changes += ("mesh.divisions=8",)
        return logarithms(all_ratios(runs, runs.batch("rotating-braces", *QUICK, *changes)["rows"],
                                     runs.cycled("rotating-braces", *changes)))

    middle, start = coarse(), logarithms(at_defaults)
    slopes = np.nan_to_num(np.column_stack(
        [coarse(f"rotating_braces.{name}={default * factor:g}") - middle
         for name, (default, factor) in CONSTANTS.items()]))
    sizes = [len(at_defaults[name]) for name in SCATTERS]
    scatters = np.repeat(list(SCATTERS.values()), sizes)
    names = np.array([series(wall) for wall in runs.walls + 3 * runs.backbones])

    def fitted_without(name: str) -> Values:
        used = (names != name) & np.isfinite(start)
        fit = least_squares(lambda places: ((start + slopes @ places) / scatters)[used],
                            np.zeros(len(CONSTANTS)), bounds=(-1, 1))
        fitted: Values = np.exp(start + slopes @ fit.x)
        return fitted

    def by_name(values: Values) -> Ratios:
        return dict(zip(SCATTERS, np.split(values, np.cumsum(sizes)[:-1])))

    left_out = np.empty(len(names))
    for name in set(names):
        left_out[names == name] = fitted_without(name)[names == name]
    return by_name(left_out), by_name(fitted_without(""))
