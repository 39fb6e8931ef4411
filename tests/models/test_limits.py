"""Input past a stated limit is refused before it takes much memory."""
import os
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
    "blank lines": ("check", [("- " * 70 + "a\n" * 9, 1), ("\n", 50_000_000)], "limit of 64"),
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
    "columns": ("inspect", [("1,", 16_384), ("1\n", 1)], "limit of 16384"),
}


@pytest.mark.parametrize("limit", PAST_LIMITS)
def test_input_past_a_limit_is_refused_in_little_memory(bracewall, tmp_path, limit):
    command, pieces, words = PAST_LIMITS[limit]
    path = tmp_path / "input"
    with path.open("w") as file:
        for text, repeats in pieces:
            for done in range(0, repeats, 100_000):
                file.write(text * min(100_000, repeats - done))
    with subprocess.Popen([bracewall.path, command, path], stdout=subprocess.DEVNULL,
                          stderr=subprocess.PIPE, text=True) as run:
        message = run.stderr.read()
        _, status, usage = os.wait4(run.pid, 0)
    path.unlink()
    assert os.waitstatus_to_exitcode(status) == 2 and words in message, message
    if "ASAN_OPTIONS" not in os.environ:  # the sanitizer holds on to freed memory
        assert usage.ru_maxrss < 200_000
