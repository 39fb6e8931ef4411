"""What a wall's curve under the standard cycles says of its yield, damping and drift capacity."""
import numpy as np

from common import Row

from .columns import Values

DRIFTS = (0.1, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 5, 6)  # %
STANDARD_CYCLES = ("loading.drift=null",
                   f"loading.cycles={{drifts: [{', '.join(f'{at}%' for at in DRIFTS)}], "
                   "repeats: 2}")


def envelope(displacement: Values, load: Values) -> tuple[Values, Values]:
    """The rows that go further in the positive direction than any before them."""
    further = np.r_[True, displacement[1:] > np.maximum.accumulate(displacement)[:-1] + 1e-9]
    return displacement[further], load[further]


def capacity(displacement: Values, load: Values) -> float:
    """Where an envelope falls below 80 % of its peak for good, or else its end."""
    level = 0.8 * load.max()
    last = int(np.flatnonzero(load >= level)[-1])
    return float(np.interp(-level, -load[last:last + 2], displacement[last:last + 2]))


def first_reached(displacement: Values, load: Values, share: float) -> float:
    level = share * load.max()
    row = int(np.argmax(load >= level))
    return float(np.interp(level, load[row - 1:row + 1], displacement[row - 1:row + 1]))


def damping(displacement: Values, load: Values, amplitude: float) -> float | None:
    """Of the first whole loop at the nearest amplitude: its area over 2π·load·displacement."""
    steps = np.diff(displacement)
    tips = 1 + np.flatnonzero((steps[:-1] > 0) & (steps[1:] < 0))
    if len(tips) < 2:
        return None
    nearest = int(np.argmin(np.round(np.abs(displacement[tips[:-1]] - amplitude), 6)))
    loop = slice(tips[nearest], tips[nearest + 1] + 1)
    area = np.diff(displacement[loop]) @ (load[loop][1:] + load[loop][:-1]) / 2
    return float(area / (2 * np.pi * np.abs(load[loop]).max() * displacement[loop][0]))


def read_loops(wall: Row, displacement: Values, load: Values) -> Row:
    """Under the names of the measured columns. Each figure is the mean of the two directions."""
    envelopes = [envelope(way * displacement, way * load) for way in (1, -1)]
    share = float(wall["yield_shear_N"]) / float(wall["peak_shear_N"])
    return {"peak_shear_N": np.mean([loads.max() for _, loads in envelopes]),
            "capacity_disp_mm": np.mean([capacity(*one) for one in envelopes]),
            "yield_disp_mm": np.mean([first_reached(*one, share) for one in envelopes]),
            "loop_damping": damping(displacement, load, float(wall["loop_disp_mm"]))}


def loop_ratios(walls: list[Row], predictions: list[Row], name: str) -> Values:
    """Measured over predicted, or NaN where either is missing."""
    return np.array([float(wall[name] or "nan") / float(found[name] or "nan")
                     for wall, found in zip(walls, predictions)])
