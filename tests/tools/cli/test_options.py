"""Options that several commands share."""
import shutil

import pytest

WALL = "examples/calibration/light.yaml"


def test_strength_takes_set_as_an_edit_of_the_file(bracewall, root, tmp_path):
    text = (root / WALL).read_text()
    (tmp_path / "thin.yaml").write_text(text.replace("thickness: 150 mm", "thickness: 120 mm"))
    changed = bracewall.json("strength", root / WALL, "--set", "panel.thickness=12 cm")
    assert changed == bracewall.json("strength", "thin.yaml")
    assert changed != bracewall.json("strength", root / WALL)


def test_a_result_takes_no_set(bracewall, root):
    bracewall("run", root / WALL)
    refusal = bracewall("strength", "light.h5", "--set", "panel.thickness=120", status=2)
    assert "light.h5: a result cannot be changed" in refusal.stderr


@pytest.mark.parametrize("command, output", [
    ("export light.h5 --to csv", "model.yaml"), ("export light.h5 --to csv", "renamed.dat"),
    ("export model.yaml --to opensees", "light.csv"), ("merge light.csv", "model.yaml"),
    ("merge light.csv", "light.h5")])
def test_a_slip_of_the_hand_destroys_no_file_of_another_kind(bracewall, root, tmp_path, command,
                                                             output):
    bracewall("run", root / WALL)
    shutil.copy(root / "examples/structures/three_bars.yaml", tmp_path / "model.yaml")
    shutil.copy(tmp_path / "light.h5", tmp_path / "renamed.dat")
    before = (tmp_path / output).read_bytes()
    assert "would destroy" in bracewall(*command.split(), "-o", output, status=2).stderr
    assert (tmp_path / output).read_bytes() == before
