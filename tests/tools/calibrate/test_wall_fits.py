"""Fits of joints inside walls, to records whose true values are known."""
import shutil
import subprocess
import sys

import numpy as np
import pytest
import yaml

BASE = "wall.joints.base."
TRUTH = {"friction": 0.65, "dowel": 0.95, "dowel_slip": 3.2}


@pytest.fixture(autouse=True)
def example(root, tmp_path):
    shutil.copytree(root / "examples/calibration", tmp_path, dirs_exist_ok=True)


def calibrate(bracewall, **changes):
    file = bracewall.folder / "study.yaml"
    document = yaml.safe_load(file.read_text())
    document["study"].update(changes)
    file.write_text(yaml.safe_dump(document, sort_keys=False))
    result = bracewall.json("calibrate", "study.yaml", "-o", "out")
    return {fit["path"].removeprefix(BASE): fit for fit in result["parameters"]}


def run_script(bracewall, root, name, *arguments):
    done = subprocess.run([sys.executable, "-B", root / "tools/dev/validation" / name,
                           *map(str, arguments), "--bracewall", bracewall.path],
                          cwd=bracewall.folder, text=True, capture_output=True)
    assert done.returncode == 0, done.stdout + done.stderr


def joint_shear(slips, normal, friction, dowel, dowel_slip):
    """The base joint of the example walls, by Hoshi and Mochizuki's formulas."""
    face = 0.01 * 2400 * 150 * 40 + friction * normal
    bars = 6 * 126.7 * (dowel * np.sqrt(40 * 400) + 0.54 * 400)
    return np.interp(slips, [0, 0.05, dowel_slip], [0, face, face + bars])


def test_the_example_finds_its_values_and_its_models_follow_the_records(bracewall):
    fits = calibrate(bracewall)
    for name, value in TRUTH.items():
        assert fits[name]["determined"]
        assert fits[name]["value"] == pytest.approx(value, rel=0.05)
    for wall in "light", "heavy":
        bracewall("run", f"out/{wall}.yaml", "-o", "wall.h5")
        assert bracewall.json("compare", "wall.h5", f"{wall}.csv")["envelope_error"] < 0.025


def test_records_that_end_before_any_slip_leave_strength_undetermined(bracewall, tmp_path):
    for record in tmp_path.glob("*.csv"):
        title, header, *rows = record.read_text().splitlines()
        early = [row for row in rows if float(row.split(",")[2]) < 0.04]
        record.write_text("\n".join([title, header, *early]))
    for name, fit in calibrate(bracewall).items():
        assert not fit["determined"]
        assert fit["low"] <= TRUTH[name] <= fit["high"]


def test_push_off_tests_fit_the_joint_of_a_wall(bracewall, tmp_path):
    slips = np.linspace(0.02, 5, 250)
    tests = []
    for normal in 0, 500:
        loads = joint_shear(slips, 1000 * normal, **TRUTH)
        np.savetxt(tmp_path / f"{normal}.csv", np.column_stack([slips, loads]), delimiter=",",
                   comments="", header="slip [mm],load [N]")
        tests.append({"model": "light.yaml", "data": f"{normal}.csv",
                      "push_off": {"joint": "base", "normal_force": f"{normal} kN"}})
    fits = calibrate(bracewall, tests=tests)
    for name, value in TRUTH.items():
        assert fits[name]["determined"]
        assert fits[name]["value"] == pytest.approx(value, rel=0.002)


def test_a_logger_file_is_fitted_through_the_names_of_its_channels(bracewall, tmp_path):
    displacement, load, slip = np.loadtxt(tmp_path / "heavy.csv", delimiter=",", skiprows=2).T
    np.savetxt(tmp_path / "logger.txt", -np.column_stack([load / 9.80665, slip, displacement]),
               delimiter="\t", comments="", header="CH1\tCH2\tCH3")
    test = {"model": "heavy.yaml", "data": "logger.txt", "load": "CH1", "load_unit": "tf",
            "displacement": "CH3", "displacement_unit": "mm", "gauges": {"base.slip": "CH2"},
            "gauge_unit": "mm"}
    clean = calibrate(bracewall, tests=[{"model": "heavy.yaml", "data": "heavy.csv"}])
    for name, fit in calibrate(bracewall, tests=[test]).items():
        assert fit["value"] == pytest.approx(clean[name]["value"], rel=1e-3)


def test_walls_that_differ_give_their_mean_and_not_one_of_them(bracewall, root):
    frictions = 0.55, 0.6, 0.85
    for seed, friction in enumerate(frictions):
        run_script(bracewall, root, "synthetic_record.py", "heavy.yaml", f"{seed}.csv",
                   "--seed", seed, f"--set={BASE}friction={friction}")
    tests = [{"model": "heavy.yaml", "data": f"{seed}.csv"} for seed in range(3)]
    fit = calibrate(bracewall, tests=tests,
                    parameters={BASE + "friction": {"min": 0.3, "max": 1.4}}, starts=1)["friction"]
    assert fit["value"] == pytest.approx(np.mean(frictions), abs=0.025)
    of_specimens = fit["high"] - fit["value"] - fit["mesh_error"]
    assert of_specimens == pytest.approx(0.399, rel=0.2)  # by Student's t
    assert not fit["determined"]


def test_walls_that_chance_to_agree_do_not_hide_that_others_differ(bracewall, root):
    """The heavy walls govern the friction, and only the light ones show how it varies."""
    tests = []
    for seed, (wall, friction) in enumerate([("light", 0.95), ("heavy", 0.78), ("light", 1.04),
                                             ("heavy", 0.78)]):
        run_script(bracewall, root, "synthetic_record.py", f"{wall}.yaml", f"{seed}.csv",
                   "--seed", seed, f"--set={BASE}friction={friction}")
        tests.append({"model": f"{wall}.yaml", "data": f"{seed}.csv"})
    fit = calibrate(bracewall, tests=tests, starts=1)["friction"]
    assert not fit["determined"] and fit["low"] < 0.89 < fit["high"]


def test_a_joint_that_hardly_slides_does_not_determine_its_dowels(bracewall, root):
    """The wall rocks and crushes. Its joint shows only the dowels' strength over their slip."""
    model = str(root / "examples/specimens/wh3.yaml")
    run_script(bracewall, root, "synthetic_record.py", model, "rocking.csv", "--seed", 3,
               f"--set={BASE}friction=0.72", f"--set={BASE}dowel=1.25", "--set=mesh.divisions=6")
    test = {"model": model, "data": "rocking.csv", "set": {"mesh.divisions": 6}}
    fits = calibrate(bracewall, tests=[test], starts=1)
    but_for_the_mesh = None, "the mesh is too coarse for it"
    assert fits["friction"]["reason"] in but_for_the_mesh
    assert fits["friction"]["value"] == pytest.approx(0.72, rel=0.02)
    for name in "dowel", "dowel_slip":
        assert fits[name]["reason"] not in but_for_the_mesh


@pytest.mark.parametrize("key, low, high, is_untried", [
    (BASE + "adhesion", 0.005, 0.02, True), (BASE + "fy", 300, 500, True),
    ("wall.panel.concrete.fc", 30, 50, False)])
def test_a_joint_that_sticks_leaves_untried_what_acts_only_on_it(bracewall, key, low, high,
                                                                 is_untried):
    """The concrete's strength sets the joint's too, but the panel's stiffness tells of it."""
    changes = {"loading.drift": "0.01 %", "loading.step": "0.0005 %", "mesh.divisions": 6}
    run = bracewall.trace("light.yaml", *(f"{path}={value}" for path, value in changes.items()))
    assert abs(run["gauges/base/slip"]).max() < 0.05  # the first slip
    fits = calibrate(bracewall, parameters={key: {"min": low, "max": high}}, starts=1,
                     tests=[{"model": "light.yaml", "data": "traced.csv", "set": changes}])
    [fit] = fits.values()
    assert ("its strength is not tried" in (fit["reason"] or "")) == is_untried
