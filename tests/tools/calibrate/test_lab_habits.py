"""Habits of real tests must not move a fitted parameter. The records' true values are known."""
import sys
from pathlib import Path

import numpy as np
import pytest
import yaml

COMPARE = Path(__file__).parents[1] / "compare"
sys.path.insert(0, str(COMPARE))
from habits import faster, held, idle, noisy, unloaded, write  # noqa: E402

WALL = str(COMPARE / "records/wall.yaml")
BASE = "wall.joints.base."
PUSH_OFF = {"push_off": {"joint": "base", "normal_force": "400 kN"}}


def calibrate(bracewall, data, status=0, **keys):
    study = {"tests": [{"model": WALL, "data": str(data), **keys}], "starts": 1,
             "parameters": {BASE + "friction": {"min": 0.4, "max": 1.4},
                            BASE + "dowel": {"min": 0.4, "max": 2}}}
    (bracewall.folder / "study.yaml").write_text(yaml.safe_dump({"format": 1, "study": study},
                                                                sort_keys=False))
    if status:
        return bracewall("calibrate", "study.yaml", status=status).stderr
    return bracewall.json("calibrate", "study.yaml")


def values(result):
    return [fit["value"] for fit in result["parameters"]]


def push_off(friction, dowel):
    """The wall's base joint under 400 kN, by Hoshi and Mochizuki's formulas."""
    slips = np.r_[0, 0.025, 0.05, np.arange(0.25, 10.1, 0.25)]
    face = 0.01 * 2000 * 140 * 38 + friction * 400e3
    bars = 6 * 126.7 * (dowel * np.sqrt(38 * 390) + 0.54 * 390)
    return np.c_[slips, np.interp(slips, [0, 0.05, 2.5], [0, face, face + bars]) / 1000]


@pytest.mark.parametrize("seed", range(3))
def test_no_habit_moves_the_fit_of_a_joint(bracewall, tmp_path, seed):
    random = np.random.default_rng(seed)
    truth = random.uniform(0.55, 1.1), random.uniform(1, 1.8)
    clean = push_off(*truth)
    pauses = random.choice(np.arange(4, len(clean) - 1), 4, replace=False)

    def fit(record, names="slip [mm],load [kN]", factors=1):
        logged = noisy(record, random, 0.001) * factors
        result = calibrate(bracewall, write(tmp_path / "a.csv", logged, names), **PUSH_OFF)
        assert all(fit["determined"] for fit in result["parameters"])
        return values(result)

    first = fit(clean)
    assert first == pytest.approx(truth, rel=0.02)
    for habit, other in {
            "faster": fit(faster(clean)),
            "held": fit(held(clean, pauses)),
            "held and creeping": fit(held(clean, pauses, creep=0.02)),
            "idle": fit(idle(clean)),
            "unloaded": fit(unloaded(clean, 8000)),
            "all four": fit(unloaded(idle(held(faster(clean), 10 * pauses)), 8000)),
            "in other units": fit(clean, "slip [in],load [tf]", [1 / 25.4, 1 / 9.80665]),
            "mirrored": fit(-clean)}.items():
        assert other == pytest.approx(first, rel=0.03), habit


def test_a_push_off_test_that_is_unloaded_gives_the_truth(bracewall):
    result = calibrate(bracewall, COMPARE / "records/push-off-unloaded.csv", **PUSH_OFF)
    assert values(result) == pytest.approx([0.7, 1], rel=0.02)
    assert any("final unloading is not fitted" in note for note in result["notes"])


@pytest.fixture
def wall_record(bracewall, tmp_path):
    bracewall("run", WALL, "-o", "true.h5", "--set", BASE + "friction=0.7",
              "--set", BASE + "dowel=1", "--set", "loading.step=0.025 %")
    table = np.genfromtxt(tmp_path / "true.csv", delimiter=",", names=True)
    return np.c_[table["displacement_mm"], table["load_kN"], table["base_slip_mm"]]


def test_no_habit_moves_the_fit_of_a_wall(bracewall, tmp_path, wall_record):
    random = np.random.default_rng(0)
    pauses = np.searchsorted(wall_record[:, 0], [2, 4, 8])
    step = {"loading.step": "0.025 %"}
    habits = unloaded(idle(held(faster(wall_record), 10 * pauses)), 2000)
    for record, changes in [(held(wall_record, pauses), {}), (habits, {}),
                            (-wall_record, {"loading.drift": "-1.5 %"})]:
        file = write(tmp_path / "a.csv", noisy(record, random, 0.002))
        result = calibrate(bracewall, file, set=step | changes)
        assert values(result) == pytest.approx([0.7, 1], rel=0.03)


@pytest.mark.parametrize("offsets, answer", [
    ([0, 35], "load"), ([1.5, 0], "displacement"), ([-3, 0], ["displacement", "load"])])
def test_an_offset_is_not_fitted_unasked(bracewall, tmp_path, offsets, answer):
    file = write(tmp_path / "a.csv", push_off(0.7, 1) + offsets, "slip [mm],load [kN]")
    refusal = calibrate(bracewall, file, status=2, **PUSH_OFF)
    assert "study.yaml:" in refusal and "offset; `zero: " in refusal
    result = calibrate(bracewall, file, zero=answer, **PUSH_OFF)
    assert values(result) == pytest.approx([0.7, 1], rel=0.005)


def test_an_offset_is_fitted_if_the_study_says_so(bracewall, tmp_path):
    file = write(tmp_path / "a.csv", push_off(0.7, 1) + [0, 40], "slip [mm],load [kN]")
    result = calibrate(bracewall, file, zero="none", **PUSH_OFF)
    assert values(result)[0] == pytest.approx(0.7 + 40 / 400, rel=0.02)
    assert any("offset" in note for note in result["notes"])
