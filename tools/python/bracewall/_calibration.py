"""What a calibration found, in N, mm, MPa and rad."""
import json
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ._series import Channel, as_series

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class Parameter:
    """A fitted value and its 95 % interval. `reason` says why it is not determined, or is None."""

    value: float
    low: float
    high: float
    unit: str
    start: float
    determined: bool
    reason: str | None
    mesh_error: float | None  # what the mesh adds to each side of the interval, if it was checked


@dataclass(frozen=True, eq=False, repr=False)
class Calibration:
    parameters: dict[str, Parameter]
    correlations: NDArray[np.float64]
    channels: list[Channel]
    runs: int
    failed_runs: int
    notes: list[str]
    _summary: str

    def __repr__(self) -> str:
        return self._summary.rstrip()

    def plot(self) -> "Figure":
        """Draws each channel's readings with the model before and after, a row for each test."""
        from ._plots import plot_channels
        return plot_channels(self.channels)


def calibration_from(json_text: str, summary: str, channels: list[Any]) -> Calibration:
    found = json.loads(json_text)
    return Calibration(
        {entry["path"]: Parameter(*(entry[key.name] for key in fields(Parameter)))
         for entry in found["parameters"]},
        np.array(found["correlations"], dtype=float),
        [Channel(test, name, unit, *map(as_series, series))
         for test, name, unit, *series in channels],
        found["runs"], found["failed_runs"], found["notes"], summary)
