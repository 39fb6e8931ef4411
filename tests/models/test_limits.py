"""Input past a stated limit is refused, with that limit."""
import subprocess

import pytest

WALL = """\
format: 1
wall:
  panel: {length: 2 m, height: 1 m, thickness: 100, concrete: {fc: 30}}
  """
STRUCTURE = """\
format: 1
structure:
  nodes: {a: [0, 0], b: [1, 0]}
  elements: {e: {type: beam, nodes: [a, b], modulus: 1, area: 1, second_moment: 1}}
  supports: [{nodes: a, directions: [x, y, rotation]}]
  stages:
"""
STAGE = "  - {control: load, loads: {nodes: b, fx: 1}, path: {to: 1, steps: 500001}}\n"
OPENING = "{x: 100, y: 100, length: 500, height: 500"
ALIASES = "a0: &a0 [1]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(40))

# The command, the file as pieces with their repeats, and a part of the message.
PAST_LIMITS = {
    "nesting": ("check", [("[", 5_000_000)], "limit of 64"),
    "aliases": ("check", [(ALIASES, 1)], "limit of 10000000"),
    "brackets": ("check", [("- [", 1), ("1,", 2_000_000)], "limit of 200000"),
    "nesting and blank lines": ("check", [("- " * 70 + "a", 1), ("\n", 11_000_000)], "limit of 64"),
    "blank lines": ("check", [(WALL, 1), ("\n", 11_000_000), ("  bays: 1", 1)], "limit of 10 MB"),
    "long value": ("check", [("- [", 1), ("a: ", 1_000_000)], "limit of 1 MB"),
    "wide spaces": ("check", [("\u3000", 1_000_000), ("- " * 70, 1)], "limit of 64"),
    "storeys": ("check", [(WALL + "storeys: 101", 1)], "1 to 100"),
    "openings": ("check", [(WALL + "openings: [", 1), (OPENING + "},", 101), ("]", 1)], "most 100"),
    "openings by repeating": (
        "check", [(WALL + f"openings: [{OPENING}, bays: [", 1), ("1,", 101), ("]}]", 1)], "twice"),
    "many cycles": ("check", [(WALL + "loading: {cycles: {repeats: 100, drifts: [", 1),
                              ("0.01,", 100_000), ("]}}", 1)], "1000000 steps"),
    # 400,000 legs of 2.1 steps each take three.
    "short legs": ("check", [(WALL + "loading: {step: 2e-4, cycles: {repeats: 100, drifts: [", 1),
                             ("2.1e-4,", 2000), ("]}}", 1)], "1200001 steps"),
    "stages": ("check", [(STRUCTURE, 1), (STAGE, 2)], "1000000 steps in all"),
    "lines": ("inspect", [("1,2\n", 20_000_001)], "limit of 20000000 lines"),
    "lines ended by CR": ("inspect", [("1\r", 20_000_001)], "limit of 20000000 lines"),
    "columns": ("inspect", [("1,", 16_384), ("1\n", 1)], "limit of 16384"),
    "columns further down": ("inspect", [("1;2\n", 9999), ("1;", 20_000)], ":10000: the row has"),
}


@pytest.mark.parametrize("limit", PAST_LIMITS)
def test_input_past_a_limit_is_refused(bracewall, tmp_path, limit):
    command, pieces, words = PAST_LIMITS[limit]
    path = tmp_path / "input"
    path.write_text("".join(text * repeats for text, repeats in pieces))
    assert words in bracewall(command, path, status=2).stderr
    path.unlink()


@pytest.mark.parametrize("command, limit", [("check", "50 MB"), ("inspect", "100 MB")])
def test_an_endless_pipe_is_refused(bracewall, command, limit):
    with subprocess.Popen(["yes", "1,2"], stdout=subprocess.PIPE) as source:
        done = subprocess.run([bracewall.path, command, "/dev/stdin"], stdin=source.stdout,
                              capture_output=True, text=True)
    assert done.returncode == 2 and f"limit of {limit}" in done.stderr


def test_a_table_may_have_as_many_columns_as_the_limit(bracewall, tmp_path):
    (tmp_path / "wide.csv").write_text(("1,  " * 16_383 + "1\n") * 3)
    assert len(bracewall.json("inspect", "wide.csv")["columns"]) == 16_384
