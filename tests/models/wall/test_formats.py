"""The defaults that a file's format, or `method: published`, chooses."""
import csv

import pytest
import yaml

STEEL = {"ratio": "0.5 %", "fy": 400}
WALL = {"panel": {"length": 2000, "height": 1500, "thickness": 100, "concrete": {"fc": 30},
                  "horizontal_steel": STEEL, "vertical_steel": STEEL},
        "joints": {"base": {"area": 1000, "fy": 400}},
        "loading": {"axial_load": 200000, "drift": 0.005, "step": 0.001},
        "mesh": {"divisions": 4}}
ANGLE = "panel.crack_angle=40 deg"
VERTICAL = "braces.vertical_concrete=true"
COLUMNS = "columns={width: 300, depth: 300, bars: 8-D19, fy: 400}"
OPEN_JOINT = ["joints.base.key_when_open=0", "joints.base.dowel_when_open=0",
              "joints.base.open_width=0.5 mm", "joints.base.bearing=0.8"]


@pytest.fixture
def checked(bracewall):
    def check(number, *changes):
        model = bracewall.write({"format": number, "wall": WALL})
        return bracewall.json("check", model, *(f"--set={change}" for change in changes))
    return check


@pytest.mark.parametrize("short, spelt_out", [
    ([1], ["method=braces"]),
    ([2], ["method=rotating-braces"]),
    ([1, "format=2"], ["method=rotating-braces"]),
    ([2, ANGLE], ["method=braces", ANGLE, VERTICAL]),
    ([2, "method=braces"], ["method=braces"]),
    ([1, COLUMNS], [COLUMNS, "columns.model=trilinear"]),
    ([2, "method=braces", COLUMNS], [COLUMNS, "columns.model=fibres"]),
    ([2, "method=braces", COLUMNS, "columns.axial_force=0"], [COLUMNS, "columns.axial_force=0"]),
    ([2, "method=published", COLUMNS], ["method=published", COLUMNS, "columns.model=trilinear"]),
    ([1, "method=published"], ["panel.crack_angle=45 deg", *OPEN_JOINT]),
    ([2, "method=published"], ["panel.crack_angle=45 deg", *OPEN_JOINT]),
    ([2, "method=published", ANGLE, "joints.base.dowel_when_open=1", "joints.base.open_width=2"],
     [ANGLE, "joints.base.bearing=0.8"])])
def test_a_default_is_the_same_as_its_keys(checked, short, spelt_out):
    assert checked(*short)["members"] == checked(1, *spelt_out)["members"]


def test_the_published_joint_is_weaker_once_it_opens(bracewall):
    def peak(*changes):
        return bracewall.trace({"wall": WALL}, "panel.height=1000", *changes)["peak_load"]
    assert peak("method=published") == peak("panel.crack_angle=45 deg", *OPEN_JOINT)
    assert peak("method=published") < peak("panel.crack_angle=45 deg")


def test_a_format_1_wall_is_told_what_would_change(bracewall):
    model = bracewall.write({"wall": WALL})
    for command in ("check", "run"):
        found = bracewall.json(command, model)
        [note] = found["notes"]
        assert "format: 2" in note and "rotating braces" in note and found["warnings"] == []
        assert bracewall(command, model).stderr == f"note: {note}\n"


def test_a_bare_format_1_panel_is_told_of_vertical_concrete(checked):
    [note] = checked(1, ANGLE)["notes"]
    assert "format: 2" in note and "vertical concrete" in note


@pytest.mark.parametrize("changes, braces_change", [([], True), ([ANGLE], False)])
def test_a_format_1_frame_is_told_of_fibres(checked, changes, braces_change):
    [note] = checked(1, COLUMNS, *changes)["notes"]
    assert "format: 2" in note and "fibres" in note and "model: trilinear" in note
    assert ("rotating braces" in note) == braces_change


@pytest.mark.parametrize("case", [
    [2], [2, ANGLE], [1, ANGLE, "braces.vertical_concrete=false"], [1, "method=braces"],
    [1, ANGLE, COLUMNS, "columns.model=trilinear"], [1, ANGLE, COLUMNS, "columns.axial_force=0"],
    [1, "method=published"], [1, "method=published", ANGLE], [1, "method=published", COLUMNS]])
def test_there_is_no_note_if_nothing_would_change(checked, case):
    assert checked(*case)["notes"] == []


@pytest.mark.parametrize("of_model, of_sweep", [(1, 2), (2, 1)])
def test_a_model_keeps_its_own_format_in_a_sweep(bracewall, tmp_path, of_model, of_sweep):
    model = bracewall.write({"format": of_model, "wall": WALL})
    sweep = {"model": model.name, "parameters": {"panel.thickness": [100]}}
    (tmp_path / "sweep.yaml").write_text(yaml.safe_dump({"format": of_sweep, "sweep": sweep}))
    bracewall("batch", "sweep.yaml", "-o", "table.csv")
    with open(tmp_path / "table.csv", encoding="utf-8-sig") as file:
        [row] = csv.DictReader(file)
    assert float(row["predicted_peak_N"]) == pytest.approx(bracewall.trace(model)["peak_load"],
                                                           rel=1e-5)


@pytest.mark.parametrize("command, example", [("run", "structures/three_bars.yaml"),
                                              ("strength", "strength/aci318.yaml")])
def test_other_files_mean_the_same_in_both_formats(bracewall, root, command, example):
    first, second = (bracewall.json(command, root / "examples" / example, f"--set=format={number}")
                     for number in (1, 2))
    assert first == second
