"""Nonlinear analysis of precast and reinforced concrete shear walls, in N and mm.

    import bracewall
    result = bracewall.run(bracewall.examples / "specimens/wh1.yaml")
    print(result.peak_load, result.curve.load)

A model or a study is a file's path, or a dict with the same keys as the file.
"""
import json
import operator
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from . import _calls, _core
from ._calibration import Calibration, Parameter, calibration_from
from ._calls import File, InputError, Source
from ._result import Event, Result, result_from
from ._series import Channel, Curve, Gauge

__all__ = ["run", "read_result", "strength", "calibrate", "examples", "InputError",
           "Result", "Curve", "Gauge", "Event", "Calibration", "Parameter", "Channel"]
__version__: str = _core.version

examples: Path = Path(__file__).parent / "examples"


def run(model: Source, overrides: Mapping[str, Any] | None = None, *,
        output: File | None = None, verify: bool = False) -> Result:
    """Traces the load-drift curve of a `wall:` or `structure:` model.

    `overrides` changes keys as --set does: {"wall.panel.thickness": "150 mm"}. Nothing is written
    unless `output` names an .h5 file. `verify` also runs finer meshes and half the step, and fills
    in the result's `verification`.
    """
    changes, saved_as = _calls.assignments(overrides), _calls.file_name(output)
    with _calls.file_and_text(model) as (file, text):
        found = _calls.interruptibly(
            lambda stop: _core.run(file, text, changes, saved_as, bool(verify), stop))
    return _warned(result_from(found))


def read_result(file: File) -> Result:
    """Reads a result that `run` or the command line saved."""
    return _warned(result_from(_core.read_result(_calls.file_name(file))))


def strength(model: Source, overrides: Mapping[str, Any] | None = None) -> dict[str, Any]:
    """The closed forms of a `wall:` or `strength:` model, as `bracewall strength --json` has them.

    Given the path of a result, it checks the computed peak against them.
    """
    with _calls.file_and_text(model) as (file, text):
        found: dict[str, Any] = json.loads(
            _core.strength(file, text, _calls.assignments(overrides)))
    return found


def calibrate(study: Source, *, output: File | None = None, jobs: int | None = None) -> Calibration:
    """Fits a study's parameters to its tests, with `jobs` analyses at once; by default one a core.

    The calibrated models and the report are written if `output` names a folder.
    """
    count = _core.available_cores() if jobs is None else operator.index(jobs)
    if not 1 <= count <= _core.job_limit:
        raise InputError(f"jobs: found {jobs}; expected a whole number from 1 to {_core.job_limit}")
    folder = _calls.file_name(output)
    with _calls.file_and_text(study) as (file, text):
        found = _calls.interruptibly(lambda stop: _core.calibrate(file, text, folder, count, stop))
    return calibration_from(*found)


def _warned(result: Result) -> Result:
    """Tells the caller what the command line would print on standard error."""
    doubts = list(result.warnings)
    if result.status not in ("reached_target", "strength_lost"):
        doubts.append(f"the status is {result.status}. {result.explanation}")
    for doubt in doubts:
        warnings.warn(f"{result.name}: {doubt}", RuntimeWarning, stacklevel=3)
    return result
