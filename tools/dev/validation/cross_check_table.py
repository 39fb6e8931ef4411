#!/usr/bin/python3
"""Runs walls and prints their cross-checks as the Markdown table of docs/evidence/cross-check.md.

    /usr/bin/python3 tools/dev/validation/cross_check_table.py [MODEL.yaml...]

Without arguments it takes the eight specimens. Each row is read from the result file alone.
"""
import tempfile
from pathlib import Path
from typing import Any

from common import ROOT, Program, markdown_table, script_parser

SPECIMENS = [ROOT / "examples" / "specimens" / f"{name}.yaml"
             for name in ("wh1", "wh2", "wh3", "c30", "c45", "c60", "no4", "no5")]
TITLES = {"plastic_flexure": "Plastic flexural strength",
          "section_analysis": "Flexure by section analysis",
          "wall_flexure": "Flexure with boundary columns",
          "hirosawa_mean": "Hirosawa's shear strength (mean)",
          "aci318": "ACI 318 shear strength",
          "base_joint_sliding": "Sliding of the base joint",
          "top_joint_sliding": "Sliding of the top joint",
          "prestressed_wall": "Prestressed wall formula",
          "multistorey_wall": "Multi-storey wall formula",
          "slit_wall": "Slit wall formula",
          "wing_walled_column": "Wing-walled column formula"}


def cross_check(program: Program, model: Path) -> Any:
    with tempfile.TemporaryDirectory() as scratch:
        result = Path(scratch) / "result.h5"
        program("run", model, "-o", result)
        return program.json("strength", result)


def formula_cell(check: Any, name: str) -> str:
    """The strength and the ratio: bold if the formula governs, marked if beyond the band."""
    for formula in check["formulas"]:
        if formula["name"] == name:
            text = f"{formula['strength'] / 1e3:.1f} ({formula['ratio']:.2f})"
            star = " †" if abs(formula["ratio"] - 1) > check["band"] else ""
            return (f"**{text}**" if name == check["governing"] else text) + star
    return "–"


def table(checks: list[Any]) -> str:
    names = dict.fromkeys(formula["name"] for check in checks for formula in check["formulas"])
    head = ["Wall", "Mode", *(TITLES[name] for name in names), "Flagged"]
    return markdown_table(head, [
        [check["name"], check["computed_mode"] or "–",
         *(formula_cell(check, name) for name in names), "yes" if check["flagged"] else "no"]
        for check in checks])


def main() -> None:
    parser = script_parser(__doc__)
    parser.add_argument("models", type=Path, nargs="*", default=SPECIMENS)
    options = parser.parse_args()
    print(table([cross_check(options.bracewall, model) for model in options.models]))


if __name__ == "__main__":
    main()
