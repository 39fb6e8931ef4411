#!/usr/bin/python3
"""Checks that calibration's intervals hold the error of the mesh.

It writes a wall's curve on a fine mesh, with a known friction in its base joint and 2 % of noise.
Then it fits that friction on coarser meshes. The exit status is 1 if an interval misses the truth,
or if the fit on the model's own mesh is more than 5 % off.
"""
import sys
import tempfile
from pathlib import Path
from typing import Any

import yaml

from common import ROOT, Program, markdown_row, script_parser
from synthetic_record import write_record

FRICTION = "wall.joints.base.friction"


def fitted(program: Program, model: Path, record: Path, changes: list[str]) -> dict[str, Any]:
    test = {"model": str(model.resolve()), "data": record.name,
            "set": {path: yaml.safe_load(value)
                    for path, value in (change.split("=", 1) for change in changes)}}
    study = {"tests": [test], "parameters": {FRICTION: {"min": 0.4, "max": 1.4}}, "starts": 1}
    file = record.with_name("study.yaml")
    file.write_text(yaml.safe_dump({"format": 2, "study": study}, sort_keys=False))
    found = program.json("calibrate", file, "-o", file.with_name("out"))
    fit: dict[str, Any] = found["parameters"][0]
    return fit


def main() -> None:
    parser = script_parser(__doc__)
    parser.add_argument("model", type=Path, nargs="?",
                        default=ROOT / "examples/walls/precast_panel.yaml")
    parser.add_argument("--friction", type=float, default=0.72)
    parser.add_argument("--fine", type=int, default=36, metavar="DIVISIONS", help="of the record")
    parser.add_argument("--fit", nargs="+", default=["own", "4", "7"], metavar="DIVISIONS",
                        help="of each fit; 'own' is the model's own mesh")
    parser.add_argument("--set", action="append", default=[], metavar="key.path=value",
                        help="for the record and the fits; the format is 2 unless it is set")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    changes, truth = ["format=2", *options.set], options.friction

    headings = ["Divisions", "Friction", "Error", "Interval", "Error of the mesh", "Determined",
                "Holds the truth"]
    print(markdown_row(headings), markdown_row(["---"] * len(headings)), sep="\n")
    passed = True
    with tempfile.TemporaryDirectory() as folder:
        record = Path(folder, "record.csv")
        write_record(options.bracewall, options.model, record,
                     [*changes, f"{FRICTION}={truth}", f"mesh.divisions={options.fine}"],
                     options.seed)
        for divisions in options.fit:
            mesh = [] if divisions == "own" else [f"mesh.divisions={divisions}"]
            fit = fitted(options.bracewall, options.model, record, changes + mesh)
            error, holds = fit["value"] / truth - 1, fit["low"] <= truth <= fit["high"]
            passed &= holds and (bool(mesh) or abs(error) <= 0.05)
            print(markdown_row([
                divisions, f"{fit['value']:.3f}", f"{100 * error:+.1f} %",
                f"{fit['low']:.3f} to {fit['high']:.3f}",
                "not checked" if fit["mesh_error"] is None else f"±{fit['mesh_error']:.3f}",
                "yes" if fit["determined"] else "no", "yes" if holds else "no"]), flush=True)
    sys.exit(0 if passed else 1)


if __name__ == "__main__":
    main()
