"""The tutorial's commands print what it quotes, and its files and record are what it says."""
import json
import os
import re
import shutil
import subprocess

import numpy as np
import pytest
import yaml

from conftest import PROGRAM, ROOT
from test_docs import blocks

PAGE = ROOT / "docs/tutorial.md"
FILES = ROOT / "examples/tutorial"
END_OF_BLOCK = "=end of block="
WALL, FOR_COLUMNS, STUDY, LOGGER_ENTRY = (text for language, text in blocks(PAGE)
                                          if language == "yaml")


def words(text):
    return re.findall(r"[-+]?\d+(?:\.\d+)?|[^\W\d]+|\S", text)


def agree(quoted, printed):
    """A number may differ by 0.2 %, and one with decimals also by 1 in its last place."""
    if not (quoted[-1].isdigit() and printed[-1].isdigit()):
        return quoted == printed
    decimals = quoted.partition(".")[2]
    last_place = 10.0 ** -len(decimals) if decimals else 0
    return float(printed) == pytest.approx(float(quoted), rel=0.002, abs=1.01 * last_place)


def is_excerpt(quotation, output):
    """Its passages, between the lines of `...`, stand in the output in their order."""
    rest = words(output)
    for passage in map(words, re.split(r"^\.\.\.$", quotation, flags=re.MULTILINE)):
        starts = [start for start in range(len(rest) - len(passage) + 1)
                  if all(map(agree, passage, rest[start:]))]
        if not starts:
            return False
        rest = rest[starts[0] + len(passage):]
    return True


def last_table():
    """The default, true and fitted value of each coefficient, and the ends of its interval."""
    rows = re.findall(r"^\| `(\w+)` \|(.*)", PAGE.read_text(), re.MULTILINE)
    return {name: [float(cell) for cell in re.findall(r"[\d.]+", cells)] for name, cells in rows}


@pytest.fixture(scope="module")
def followed(tmp_path_factory):
    """The reader's folder after all the commands, and what each block of them printed."""
    checkout = tmp_path_factory.mktemp("checkout")
    shutil.copytree(FILES, checkout / "examples/tutorial")
    (checkout / "build").mkdir()
    for name in ("run", "build/bracewall"):
        (checkout / name).symlink_to(PROGRAM)
    commands = "".join(f"{text}echo {END_OF_BLOCK}\n"
                       for language, text in blocks(PAGE) if language == "sh")
    done = subprocess.run(["bash", "-euc", commands], cwd=checkout, text=True,
                          env=os.environ | {"PATH": os.defpath},
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    assert done.returncode == 0, done.stdout
    return checkout / "my-wall", done.stdout.split(END_OF_BLOCK)


def test_an_excerpt_allows_round_off_and_nothing_else():
    output = "peak 1317 kN\nby sliding\nslip 0.430 mm"
    assert is_excerpt("peak  1318 kN\n...\nslip 0.431 mm", output)
    for wrong in ("peak 1327 kN", "slip 0.433", "by shear", "kN slip", "slip\n...\npeak"):
        assert not is_excerpt(wrong, output)


def test_the_commands_print_what_is_quoted(followed):
    outputs = iter(followed[1])
    for language, text in blocks(PAGE):
        if language == "sh":
            output = next(outputs)
        elif language == "text":
            assert is_excerpt(text, output), f"{text}\nis not in\n{output}"


def test_the_files_that_it_names_are_there(followed):
    names = set(re.findall(r"`((?:fitted/)?\w+\.(?:h5|csv|html|yaml|txt))`", PAGE.read_text()))
    assert {name for name in names if (followed[0] / name).exists()} == names != set()


def test_the_files_that_it_shows_are_the_examples():
    assert [WALL, STUDY] == [(FILES / name).read_text().split("\n", 1)[1]
                             for name in ("wall.yaml", "study.yaml")]


def test_the_lines_for_columns_give_a_framed_wall_as_it_describes(bracewall):
    model, added = yaml.safe_load(WALL), yaml.safe_load(FOR_COLUMNS)
    del model["wall"]["panel"]["edges"]
    for key, value in added.items():
        model["wall"][key] = model["wall"].get(key, {}) | value
    wall = bracewall.trace(bracewall.write(model))
    assert wall["gauges/base/slip"][-1] > 0 > wall["gauges/left/slip"][-1]


def test_a_column_of_slip_that_is_not_named_gets_a_note(bracewall, followed):
    options = ["--load", "CH1", "--load-unit", "tf", "--displacement", "CH3",
               "--displacement-unit", "mm"]

    def notes(*more):
        found = bracewall.json("compare", followed[0] / "wall.h5", FILES / "logger.txt",
                               *options, *more)
        return [note for note in found["notes"] if "no slip is compared" in note]

    assert ['"CH2"' in note and "--gauge" in note for note in notes()] == [True]
    assert notes("--gauge", "base.slip=CH2", "--gauge-unit", "mm") == []


def test_the_entry_for_the_logger_s_file_reads_the_same_test(bracewall, tmp_path):
    shutil.copytree(FILES, tmp_path, dirs_exist_ok=True)
    [entry] = yaml.safe_load(LOGGER_ENTRY)
    study = {"tests": [entry | {"set": {"mesh.divisions": 4}}], "starts": 1,
             "parameters": {"wall.joints.base.friction": {"min": 0.4, "max": 1.4}}}
    [test] = bracewall.json("calibrate", bracewall.write({"study": study}))["tests"]
    _, load, slip = np.loadtxt(FILES / "test.csv", delimiter=",", skiprows=2).T
    assert {channel["name"]: channel["peak"] for channel in test["channels"]} == pytest.approx(
        {"load": 1000 * load.max(), "base slip": slip.max()}, rel=0.05)


def test_the_record_is_the_true_wall_with_two_percent_of_noise(bracewall):
    truth = [f"joints.base.{name}={row[1]}" for name, row in last_table().items()]
    wall = bracewall.trace(FILES / "wall.yaml", "mesh.divisions=48", *truth)
    displacement, load, slip = np.loadtxt(FILES / "test.csv", delimiter=",", skiprows=3).T
    for readings, curve in ((1000 * load, "curve/load"), (slip, "gauges/base/slip")):
        noise = readings / np.interp(displacement, wall["curve/displacement"], wall[curve]) - 1
        # Three standard errors of the mean and of the deviation of 116 readings.
        assert noise.mean() == pytest.approx(0, abs=0.006)
        assert noise.std() == pytest.approx(0.02, abs=0.004)


def test_the_last_table_has_the_fit_and_its_intervals_hold_the_truth(followed):
    fit = json.loads((followed[0] / "fitted/calibration.json").read_text())["parameters"]
    for found, (default, true, *fitted) in zip(fit, last_table().values(), strict=True):
        assert [found[key] for key in ("start", "value", "low", "high")] == pytest.approx(
            [default, *fitted], abs=0.006)
        assert found["low"] < true < found["high"]
