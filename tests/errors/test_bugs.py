"""A bug is reported as one, and never as refused input. planted_bugs.cpp makes the bugs."""
import csv
import os
import shutil
import subprocess
import sys
from pathlib import Path

import h5py
import pytest

from conftest import PROGRAM

BUILD = Path(PROGRAM).parent
KINDS = ["rule", "library"]
SWEEP = """format: 1
sweep:
  model: light.yaml
  parameters: {panel.thickness: [150, 160, -1, 170], loading.drift: [0.1 %]}
"""
STUDY = """format: 1
study:
  tests: [{model: light.yaml, data: light.csv}]
  parameters: {wall.joints.base.friction: {min: 0.6, max: 0.7}}
"""
BATCH = ["batch", "sweep.yaml", "-o", "table.csv", "--jobs", 1]


@pytest.fixture
def faulty(bracewall, root, tmp_path, monkeypatch):
    """Runs the program with a bug, which it must report."""
    for name in ("light.yaml", "light.csv"):
        shutil.copy(root / "examples/calibration" / name, tmp_path)
    (tmp_path / "sweep.yaml").write_text(SWEEP)
    (tmp_path / "study.yaml").write_text(STUDY)
    bracewall.path = BUILD / "planted_bugs/bracewall"

    def run(bug, *arguments):
        with monkeypatch.context() as patch:
            patch.setenv("PLANTED_BUG", bug)
            done = bracewall(*arguments, status=1)
        assert "internal error" in done.stderr and "please report" in done.stderr
        return done

    return run


def rows(folder):
    with open(folder / "table.csv", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("place, command", [("mesher", "check"), ("mesher", "run"),
                                            ("solver", "run")])
def test_a_command_does_not_blame_the_file(faulty, place, command, kind):
    assert "light.yaml" not in faulty(f"{place} {kind}", command, "light.yaml").stderr


# The mesher's first call is the batch's check of the keys.
@pytest.mark.parametrize("bug", ["solver rule 2", "solver library 2", "mesher rule 3",
                                 "mesher library 3"])
def test_a_batch_gives_a_bug_its_own_status_and_goes_on(faulty, bracewall, tmp_path, bug):
    done = faulty(bug, *BATCH)
    assert "1 met an internal error" in done.stdout and "case-2: internal error" in done.stderr
    before = rows(tmp_path)
    assert [row["status"] for row in before] == ["reached_target", "internal_error", "refused",
                                                 "reached_target"]
    assert before[1]["predicted_peak_N"] == "" and "please report" in before[1]["reason"]

    assert "3 already finished" in bracewall(*BATCH).stdout
    after = rows(tmp_path)
    assert after.pop(1)["status"] == "reached_target" and after == [before[0], *before[2:]]


def test_a_bug_in_every_case_refuses_none_of_the_sound_ones(faulty, tmp_path):
    faulty("mesher library", *BATCH)
    assert [row["status"] for row in rows(tmp_path)] == ["internal_error", "internal_error",
                                                         "refused", "internal_error"]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("place", ["mesher", "solver"])
def test_a_bug_in_verifying_is_no_failed_run_and_the_result_is_kept(faulty, tmp_path, place, kind):
    faulty(f"{place} {kind} 2", "run", "light.yaml", "--verify", "--set", "loading.drift=0.1%")
    with h5py.File(tmp_path / "light.h5") as file:
        assert file.attrs["status"] == "reached_target"


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("place", ["mesher", "solver"])
def test_a_bug_in_a_fit_is_no_failed_trial(faulty, tmp_path, place, kind):
    faulty(f"{place} {kind} 8", "calibrate", "study.yaml", "-o", "out", "--jobs", 1)
    assert list((tmp_path / "out").iterdir()) == []  # it was made, so the study had been read


@pytest.mark.parametrize("kind", KINDS)
def test_python_raises_a_runtime_error(root, tmp_path, kind):
    package = tmp_path / "bracewall"
    shutil.copytree(root / "tools/python/bracewall", package)
    shutil.copy(BUILD / "planted_bugs/_core.so", package)
    done = subprocess.run(
        [sys.executable, "-c", "import bracewall, sys; bracewall.run(sys.argv[1])",
         root / "examples/calibration/light.yaml"],
        cwd=tmp_path, env={**os.environ, "PLANTED_BUG": f"solver {kind}"},
        capture_output=True, text=True)
    assert done.stderr.splitlines()[-1].startswith("RuntimeError: internal error")


def test_only_a_refusal_stands_for_refused_input(root):
    """Code that throws or catches the standard type would confuse the two again."""
    files = [file for folder in ("materials", "elements", "solver", "models", "tools")
             for pattern in ("*.h", "*.cpp") for file in (root / folder).rglob(pattern)]
    users = {str(file.relative_to(root)) for file in files
             for line in file.read_text().splitlines()
             if "std::invalid_argument" in line.split("//")[0]}
    assert users == {"materials/errors.h"}


@pytest.mark.parametrize("wall, changes, advice", [
    ("cast_in_place", ["columns.fy=50", "panel.concrete.Ec=4000"], "before its concrete cracks"),
    ("wall_element", ["columns.fy=50", "columns.Es=3e5", "panel.concrete.Ec=1e4"],
     "before its concrete cracks"),
    ("precast_panel", ["joints.base.groups=1", "joints.base.adhesion=0", "joints.base.friction=0"],
     "nothing carries shear along a part of the base joint")])
def test_numbers_that_no_law_could_take_together_are_refused(bracewall, root, wall, changes,
                                                             advice):
    assert advice in bracewall.refusal(root / f"examples/walls/{wall}.yaml", *changes)
