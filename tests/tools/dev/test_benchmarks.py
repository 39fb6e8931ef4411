"""The benchmarks' answers, against those of OpenSees. Their times are not tested."""
import csv
import subprocess
import sys

import pytest


def benchmark(bracewall, root, script, *arguments):
    done = subprocess.run([sys.executable, "-B", root / "tools/dev/benchmark" / script, *arguments,
                           "--bracewall", bracewall.path], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout.splitlines()


def test_the_timing_walls_end_at_the_loads_of_opensees(bracewall, root):
    rows = benchmark(bracewall, root, "timing.py", "8", "32", "--repeats", "1")[2:]
    assert [float(row.split("|")[2]) for row in rows] == pytest.approx([1491.8, 1495.7], abs=0.1)


def test_all_sixty_walls_finish_with_the_peaks_of_opensees(bracewall, root):
    rows = list(csv.DictReader(
        benchmark(bracewall, root, "robustness.py", root / "tools/dev/benchmark/walls.csv")))
    assert [row["finished"] for row in rows] == ["1"] * 60
    ratios = [float(row["peak_ratio"]) for row in rows if row["peak_ratio"]]
    assert ratios == pytest.approx([1] * 54, abs=0.02)
