"""Runs walls and prints their cross-checks as the Markdown table of docs/cross-check.md.

    /usr/bin/python3 tools/validation/cross_check_table.py [MODEL.yaml...]

Without arguments it takes the eight specimens. Each row is read from the result file alone.
"""
import argparse
import json
import subprocess
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
SPECIMENS = [ROOT / "examples" / "specimens" / f"{name}.yaml"
             for name in ("wh1", "wh2", "wh3", "c30", "c45", "c60", "no4", "no5")]


def cross_check(program: Path, model: Path) -> Any:
    with tempfile.TemporaryDirectory() as scratch:
        result = Path(scratch) / "result.h5"
        subprocess.run([program, "run", model, "-o", result], stdout=subprocess.DEVNULL, check=True)
        return json.loads(subprocess.check_output([program, "strength", result, "--json"]))


def formula_cell(check: Any, name: str) -> str:
    """The strength and the ratio: bold if the formula governs, marked if beyond the band."""
    for formula in check["formulas"]:
        if formula["name"] == name:
            text = f"{formula['strength'] / 1e3:.1f} ({formula['ratio']:.2f})"
            star = " †" if abs(formula["ratio"] - 1) > check["band"] else ""
            return (f"**{text}**" if name == check["governing"] else text) + star
    return "–"


def table(checks: list[Any]) -> list[list[str]]:
    names = dict.fromkeys(formula["name"] for check in checks for formula in check["formulas"])
    head = ["Wall", "Computed, kN", "Mode", *(f"`{name}`" for name in names), "Flagged"]
    return [head, ["---"] * len(head)] + [
        [check["name"], f"{check['computed_peak'] / 1e3:.1f}", check["computed_mode"] or "–",
         *(formula_cell(check, name) for name in names), "yes" if check["flagged"] else "no"]
        for check in checks]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("models", type=Path, nargs="*", default=SPECIMENS)
    parser.add_argument("--program", type=Path, default=ROOT / "build" / "bracewall")
    options = parser.parse_args()
    for row in table([cross_check(options.program, model) for model in options.models]):
        print("|", " | ".join(row), "|")


if __name__ == "__main__":
    main()
