"""What the scripts of this folder share: running bracewall, and reading and printing tables."""
import argparse
import csv
import json
import os
import subprocess
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[3]
Row = dict[str, Any]
COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00"]  # Okabe and Ito
BLUE, ORANGE, GREEN = COLOURS[:3]


class Program:
    """Runs bracewall, and ends the script with its message if it fails."""

    def __init__(self, path: str) -> None:
        self.path = Path(path).resolve()

    def __call__(self, *arguments: str | Path) -> str:
        done = subprocess.run([self.path, *arguments], capture_output=True, text=True)
        if done.returncode != 0:
            sys.exit(f"bracewall {' '.join(map(str, arguments))} failed:\n{done.stderr}")
        return done.stdout

    def json(self, *arguments: str | Path) -> Any:
        return json.loads(self(*arguments, "--json"))


def script_parser(description: str) -> argparse.ArgumentParser:
    """With the option --bracewall, which gives a Program."""
    parser = argparse.ArgumentParser(description=description,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--bracewall", type=Program, metavar="PROGRAM",
                        default=os.environ.get("BRACEWALL", str(ROOT / "build" / "bracewall")),
                        help="default: $BRACEWALL, or else build/bracewall")
    return parser


def figure_parser(description: str) -> argparse.ArgumentParser:
    """Also with --images, the folder that a script draws into."""
    parser = script_parser(description)
    parser.add_argument("--images", type=Path, default=ROOT / "docs" / "images", metavar="FOLDER")
    return parser


def settings(*changes: str) -> list[str]:
    return [word for change in changes for word in ("--set", change)]


def read_rows(path: Path) -> list[Row]:
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def markdown_row(cells: Iterable[object]) -> str:
    return f"| {' | '.join(map(str, cells))} |"


def markdown_table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    return "\n".join(map(markdown_row, [headings, ["---"] * len(headings), *rows]))
