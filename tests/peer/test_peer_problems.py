"""The same problems, on the same steps, as OpenSees solved."""
import json
import subprocess
import sys
from pathlib import Path

import h5py
import numpy as np
import pytest

PROBLEMS = sorted((Path(__file__).parent / "problems").glob("*.json"))


def convert(root, problem):
    return subprocess.run([sys.executable, root / "tools/dev/validation/peer_to_yaml.py", problem],
                          capture_output=True)


def solve(bracewall, root, problem):
    converted = convert(root, problem)
    assert converted.returncode == 0, converted.stderr
    (bracewall.folder / "model.yaml").write_bytes(converted.stdout)
    assert bracewall.json("run", "model.yaml", "-o", "result.h5")["status"] == "reached_target"
    with h5py.File(bracewall.folder / "result.h5") as result:
        series = {name: values[:] for name, values in result["monitors"].items()}
        return {"load_factor": result["steps/load_factor"][:], **series}


def test_all_thirteen_are_here():
    assert len(PROBLEMS) == 13


@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda path: path.stem)
def test_matches_opensees(bracewall, root, problem):
    computed = solve(bracewall, root, problem)
    expected = np.genfromtxt(problem.with_suffix(".csv"), delimiter=",", names=True)
    rows = expected["row"].astype(int)
    assert set(computed) == set(expected.dtype.names[1:])
    for name, values in computed.items():
        assert len(values) == rows[-1] + 1
        assert np.abs(values[rows] - expected[name]).max() <= 1e-8 * np.abs(expected[name]).max()


def test_awkward_names_and_repeated_loads_survive(bracewall, root):
    problem = {
        "name": "a: b # c", "nodes": [[10, 0, 0], [7, 0, 0]],
        "materials": {"null": {"type": "elastic", "E": 50}, "unused": {"type": "elastic", "E": 1}},
        "elements": [{"id": 3, "type": "spring", "nodes": [10, 7], "dof": "uy",
                      "material": "null"}],
        "supports": [{"node": 10, "dofs": ["ux", "uy", "rz"]}, {"node": 7, "dofs": ["ux"]}],
        "stages": [{"loads": [{"node": 7, "fy": 100}, {"node": 7, "fy": 100}],
                    "control": {"type": "load", "path": [[1, 1]]}}],
        "monitors": [{"name": "変位 [y]", "type": "displacement", "node": 7, "dof": "uy"}]}
    path = bracewall.folder / "problem.json"
    path.write_text(json.dumps(problem))
    assert solve(bracewall, root, path)["変位 [y]"] == pytest.approx([0, 200 / 50])


def test_a_falling_bilinear_law_a_pause_and_a_stage_with_no_loads(bracewall, root):
    pull = {"type": "displacement", "node": 2, "dof": "ux", "path": [[3, 3], [3, 1], [-1, 2]]}
    problem = {
        "nodes": [[1, 0, 0], [2, 100, 0]], "ties": [],
        "materials": {"m": {"type": "bilinear", "E": 100, "fy": 100, "b": -0.1}},
        "elements": [{"id": 1, "type": "spring", "nodes": [1, 2], "dof": "ux", "material": "m"},
                     {"id": 2, "type": "beam", "nodes": [1, 2], "E": 100, "A": 1, "I": 1, "G": 40}],
        "supports": [{"node": 1, "dofs": ["ux", "uy", "rz"]}],
        "stages": [{"loads": [], "control": {"type": "load", "path": [[1, 1]]}},
                   {"loads": [{"node": 2, "fx": 1}], "control": pull}],
        "monitors": [{"name": "spring", "type": "force", "element": 1}]}
    path = bracewall.folder / "problem.json"
    path.write_text(json.dumps(problem))
    # The force stays between -10 u ± 110.
    assert solve(bracewall, root, path)["spring"] == pytest.approx(
        [0, 0, 100, 90, 80, 80, -120, -100])


@pytest.mark.parametrize("text", ["", "[]", "{}", '{"nodes": [], "elements": [{"type": "shell"}]}'])
def test_a_file_that_is_no_problem_is_refused(root, tmp_path, text):
    (tmp_path / "bad.json").write_text(text)
    converted = convert(root, tmp_path / "bad.json")
    assert (converted.returncode, converted.stdout) == (2, b"")
    assert b"bad.json" in converted.stderr and b"Traceback" not in converted.stderr
