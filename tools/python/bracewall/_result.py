"""What an analysis found. Values are in N and mm, and each series has one for every row."""
import json
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ._series import Curve, Gauge, Series, as_series

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True)
class Event:
    """The first of its kind in its part, and the first row that shows it."""

    kind: str
    part: str | None
    row: int
    drift: float
    load: float


@dataclass(frozen=True, eq=False)
class Result:
    """The peak is a strength only if the status is reached_target or strength_lost."""

    name: str
    status: str
    explanation: str
    failure_mode: str | None
    peak_load: float
    peak_row: int
    drift_at_peak: float
    displacement_at_peak: float
    curve: Curve = field(repr=False)
    gauges: dict[str, Gauge] = field(repr=False)
    monitors: dict[str, Series] = field(repr=False)
    events: list[Event] = field(repr=False)
    warnings: list[str]
    verification: dict[str, Any] | None = field(repr=False)  # as `run --verify --json` has it

    def plot(self, axes: "Axes | None" = None, **style: Any) -> "Axes":
        """Draws load against drift. `style` goes to matplotlib's plot."""
        from ._plots import plot_curve
        return plot_curve(self.curve, self.name, axes, style)


def result_from(found: dict[str, Any]) -> Result:
    typed: dict[str, Any] = {
        "failure_mode": found["failure_mode"] or None,
        "verification": json.loads(found["verification"]),
        "curve": Curve(*map(as_series, found["curve"])),
        "gauges": {name: Gauge(*map(as_series, pair)) for name, pair in found["gauges"].items()},
        "monitors": {name: as_series(values) for name, values in found["monitors"].items()},
        "events": [Event(kind, part or None, *place) for kind, part, *place in found["events"]]}
    return Result(**(found | typed))
