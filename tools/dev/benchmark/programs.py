"""Runs one lattice wall in bracewall and in OpenSees, each as a whole process on one thread."""
import argparse
import csv
import json
import os
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Sequence

from lattice import AXIAL_STEPS

ROOT = Path(__file__).resolve().parents[3]
ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
GAVE_UP = 3  # the exit status


@dataclass(frozen=True)
class Run:
    seconds: float  # user and system CPU time
    megabytes: float  # peak resident memory
    finished: bool
    iterations: int
    loads: list[float]  # N, at each step of the push


def add_bracewall_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--bracewall", type=Path, metavar="PROGRAM",
                        default=os.environ.get("BRACEWALL", ROOT / "build" / "bracewall"),
                        help="default: $BRACEWALL, or else build/bracewall")


def add_program_options(parser: argparse.ArgumentParser) -> None:
    add_bracewall_option(parser)
    parser.add_argument("--opensees", type=Path, metavar="PROGRAM",
                        help="the OpenSees Tcl interpreter, to run back to back with bracewall")


def measure(command: Sequence[object]) -> tuple[float, float, int, str]:
    """CPU seconds, peak megabytes, exit status and output.

    Linux counts this script's own memory in a child's peak, so it imports nothing large.
    """
    with subprocess.Popen(list(map(str, command)), stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, env={**os.environ, **ONE_THREAD}) as process:
        assert process.stdout
        output = process.stdout.read().decode(errors="replace")
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, GAVE_UP):
        raise RuntimeError(f"{command[0]} ended with status {process.returncode}:\n"
                           + output[-2000:])
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, process.returncode, output


def column(table: Path, name: str) -> list[float]:
    with table.open(encoding="utf-8-sig", newline="") as file:
        return [float(row[name]) for row in csv.DictReader(file)]


def run_bracewall(program: Path, model: Path) -> Run:
    result = model.with_suffix(".h5")
    for earlier in (result, result.with_suffix(".csv")):
        earlier.unlink(missing_ok=True)
    seconds, megabytes, _, output = measure([program, "run", model, "-o", result, "--json"])
    summary, _ = json.JSONDecoder().raw_decode(output, output.index("{"))
    kilonewtons = column(Path(summary["curve_file"]), "load [kN]")[1 + AXIAL_STEPS:]
    return Run(seconds, megabytes, summary["status"] == "reached_target", summary["iterations"],
               [1000 * load for load in kilonewtons])


def run_opensees(program: Path, bracewall: Path, model: Path, system: str) -> Run:
    """Nodes keep their order, which is the fastest for a lattice. The export is not timed."""
    script = model.with_suffix(".tcl")
    measure([bracewall, "export", model, "--to", "opensees", "-o", script])
    driver = model.with_suffix(".driver.tcl")
    driver.write_text(f"set linear_system {system}\nset numbering Plain\n"
                      f"source [file rootname [file rootname [info script]]].tcl\n")
    seconds, megabytes, status, output = measure([program, driver])
    iterations = re.search(r"after (\d+) iterations", output)
    if not iterations:
        raise RuntimeError(f"{program} did not run the script to its end:\n{output[-2000:]}")
    return Run(seconds, megabytes, status == 0, int(iterations[1]),
               column(model.with_suffix(".opensees.csv"), "load_factor")[AXIAL_STEPS:])
