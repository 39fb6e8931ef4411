"""The intervals of a fit hold the error of the walls' mesh."""
import numpy as np
import pytest
import yaml

FRICTION = "wall.joints.base.friction"
TRUTH = 0.72
STEEL = {"ratio": "0.8 %", "fy": 400}
# It rocks as it slides, so its slip depends on the springs under its toe.
WALL = {"format": 2, "wall": {
    "panel": {"length": 2000, "height": 1000, "thickness": 120, "concrete": {"fc": 35},
              "horizontal_steel": STEEL, "vertical_steel": STEEL},
    "joints": {"base": {"bars": "6-D13", "fy": 400}},
    "loading": {"axial_stress": "2 MPa", "drift": "0.4 %", "step": "0.02 %"}}}


@pytest.fixture
def calibrate(bracewall, tmp_path):
    """Fits the friction to a record without noise, which 48 divisions gave."""
    run = bracewall.trace(WALL, f"{FRICTION}={TRUTH}", "mesh.divisions=48")
    columns = [run[name] for name in ("curve/displacement", "curve/load", "gauges/base/slip")]
    np.savetxt(tmp_path / "record.csv", np.column_stack(columns), delimiter=",", comments="",
               header="displacement [mm],load [N],base slip [mm]")

    def fit(changes, **keys):
        test = {"model": "model.yaml", "data": "record.csv", "set": changes, **keys}
        study = {"tests": [test], "parameters": {FRICTION: {"min": 0.4, "max": 1.4}}, "starts": 1}
        (tmp_path / "study.yaml").write_text(yaml.safe_dump({"format": 2, "study": study}))
        found = bracewall.json("calibrate", "study.yaml", "-o", "out")
        return found["parameters"][0], " ".join(found["notes"])
    return fit


def test_the_truth_of_a_fine_mesh_lies_in_the_interval_of_a_coarse_one(calibrate, tmp_path):
    coarse, notes = calibrate({"mesh.divisions": 2})
    assert coarse["low"] < TRUTH < coarse["high"]
    assert coarse["mesh_error"] > abs(coarse["value"] - TRUTH)
    assert ("raise mesh.divisions" in notes) == (coarse["mesh_error"] > 0.05 * coarse["value"])
    share = coarse["mesh_error"] / coarse["value"]
    assert f"({100 * share:.1f} %)" in (tmp_path / "out/report.html").read_text()

    finer, notes = calibrate({"mesh.divisions": 24})
    assert finer["low"] < TRUTH < finer["high"] and finer["determined"]
    assert finer["value"] == pytest.approx(TRUTH, rel=0.05)
    assert finer["mesh_error"] < coarse["mesh_error"] and "mesh" not in notes


def test_a_push_off_test_has_no_mesh_to_check(calibrate):
    fit, notes = calibrate({"mesh.divisions": 2}, push_off={"joint": "base", "normal_force": 4e5})
    assert fit["mesh_error"] is None and "mesh" not in notes
