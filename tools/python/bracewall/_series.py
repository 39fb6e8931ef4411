"""The series that results and calibrations hold, and that plots draw. Values are in N and mm."""
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

Series = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Curve:
    load: Series
    displacement: Series
    drift: Series


@dataclass(frozen=True, eq=False)
class Gauge:
    slip: Series
    opening: Series


@dataclass(frozen=True, eq=False)
class Channel:
    """The readings of one quantity in one test, and the model's values before and after the fit."""

    test: str
    name: str
    unit: str
    displacement: Series = field(repr=False)
    measured: Series = field(repr=False)
    before: Series = field(repr=False)  # empty if the model as it was could not be analysed
    after: Series = field(repr=False)


def as_series(values: list[float]) -> Series:
    return np.array(values, dtype=np.float64)
