"""Fits of one joint. The records come from the joint's law as it is written out here."""
import csv
import resource
import subprocess

import numpy as np
import pytest
import scipy.optimize
import scipy.stats
import yaml

BLOCK = """format: 1
structure:
  nodes: {ground: [0, 0], block: [0, 0]}
  elements:
    seat:
      type: joint
      nodes: [ground, block]
      normal: y
      normal_law: {stiffness: 1e7}
      tangent_law: {type: precast, key_strength: 40 kN, dowel_strength: 100 kN, friction: 0.8,
                    first_slip: 0.1, dowel_slip: 2.5}  # to be fitted
  supports: [{nodes: [ground], directions: [x, y]}]
  stages:
    - {loads: [{nodes: [block], fy: -100 kN}], control: load, path: [{to: 1, steps: 1}]}
    - loads: [{nodes: [block], fx: 1}]
      control: displacement
      node: block
      direction: x
      path: [{to: 5, steps: 100}]
"""
LAW = "structure.elements.seat.tangent_law."
SLIPS = np.linspace(0.05, 5, 100)
BOUNDS = {"key_strength": (1e4, 1.5e5), "dowel_strength": (2e4, 2e5), "friction": (0.3, 1.3),
          "dowel_slip": (1, 4), "first_slip": (0.02, 0.3)}


def shear(slips, normal=1e5, key_strength=4e4, dowel_strength=1e5, friction=0.8, dowel_slip=2.5):
    face = key_strength + friction * normal
    return np.interp(slips, [0, 0.1, dowel_slip], [0, face, face + dowel_strength])


def noisy(values, seed, share=0.02):
    return values * np.random.default_rng(seed).normal(1, share, len(values))


def write_record(file, slips, loads):
    np.savetxt(file, np.column_stack([slips, loads / 1000]), delimiter=",", comments="",
               header="slip [mm],load [kN]")


def write_study(folder, names, tests=({},), model=BLOCK, bounds=BOUNDS):
    (folder / "block.yaml").write_text(model)
    study = {"tests": [{"model": "block.yaml", "data": "test.csv", **test} for test in tests],
             "parameters": {LAW + name: dict(zip(("min", "max"), bounds[name])) for name in names}}
    text = yaml.safe_dump({"format": 1, "study": study}, sort_keys=False)
    (folder / "study.yaml").write_text(text)


def calibrate(bracewall, *options):
    result = bracewall.json("calibrate", "study.yaml", "-o", "out", *options)
    return {fit["path"].removeprefix(LAW): fit for fit in result["parameters"]}, result


def trials(folder):
    with open(folder / "out" / "trials.csv", newline="") as file:
        return list(csv.DictReader(file))


def test_a_start_on_a_bound_finds_the_truth_without_leaving_the_bounds(bracewall, tmp_path):
    truth = {"friction": 1.1, "dowel_strength": 7e4, "dowel_slip": 1.8}
    bounds = {"friction": (0.8, 1.5), "dowel_strength": (2e4, 1e5), "dowel_slip": (1, 2.5)}
    write_record(tmp_path / "test.csv", SLIPS, noisy(shear(SLIPS, **truth), 1, 0.01))
    write_study(tmp_path, truth, bounds=bounds)
    with open(tmp_path / "study.yaml", "a") as study:
        study.write("  starts: 1\n")
    fits, _ = calibrate(bracewall)
    for name, value in truth.items():
        assert fits[name]["start"] in bounds[name]
        assert fits[name]["determined"]
        assert fits[name]["value"] == pytest.approx(value, rel=0.04)
        low, high = bounds[name]
        heading = f"{LAW}{name} [{fits[name]['unit']}]".removesuffix(" []")
        assert all(low <= float(trial[heading]) <= high for trial in trials(tmp_path))


@pytest.mark.parametrize("law", ["precast", "friction"])
def test_readings_from_before_any_slip_leave_strength_undetermined(bracewall, tmp_path, law):
    slips = np.linspace(0.002, 0.06, 30)
    write_record(tmp_path / "test.csv", slips, noisy(shear(slips), 2))
    model = yaml.safe_load(BLOCK)
    if law == "friction":
        model["structure"]["elements"]["seat"]["tangent_law"] = {
            "type": "friction", "stiffness": 1.2e6, "friction": 0.8}
    write_study(tmp_path, ["friction"], model=yaml.safe_dump(model))
    fit = calibrate(bracewall)[0]["friction"]
    assert not fit["determined"]
    assert fit["low"] < 0.8 and fit["high"] == 1.3


def test_values_and_intervals_agree_with_scipy(bracewall, tmp_path):
    loads = shear(SLIPS, friction=0.6, dowel_strength=1.3e5)
    loads += np.random.default_rng(3).normal(0, 4000, len(loads))
    write_record(tmp_path / "test.csv", SLIPS, loads)
    write_study(tmp_path, ["friction", "dowel_strength"])
    fits, result = calibrate(bracewall)

    values, covariance = scipy.optimize.curve_fit(
        lambda slips, mu, dowels: shear(slips, friction=mu, dowel_strength=dowels), SLIPS, loads,
        p0=[0.8, 1e5])
    deviations = np.sqrt(np.diag(covariance))
    for fit, value, deviation in zip(fits.values(), values, deviations):
        assert fit["value"] == pytest.approx(value, abs=0.2 * deviation)
        half_width = scipy.stats.t.ppf(0.975, len(loads) - 2) * deviation
        assert (fit["high"] - fit["low"]) / 2 == pytest.approx(half_width, rel=0.1)
    assert result["correlations"][0][1] == pytest.approx(covariance[0, 1] / deviations.prod(),
                                                         abs=0.02)
    assert np.diag(result["correlations"]).tolist() == [1, 1]


def test_key_and_friction_are_told_apart_only_by_a_second_pressure(bracewall, tmp_path):
    truth = {"key_strength": 7e4, "friction": 0.6}
    write_record(tmp_path / "test.csv", SLIPS, shear(SLIPS, **truth))
    write_study(tmp_path, truth)
    fits, result = calibrate(bracewall)
    assert result["correlations"][0][1] < -0.99
    for name, value in truth.items():
        assert not fits[name]["determined"] and "trades off" in fits[name]["reason"]
        assert fits[name]["low"] <= value <= fits[name]["high"]

    write_record(tmp_path / "pressed.csv", SLIPS, shear(SLIPS, normal=4e5, **truth))
    write_study(tmp_path, truth, [{}, {"data": "pressed.csv", "set": {"stages.0.path.0.to": 4}}])
    fits, _ = calibrate(bracewall)
    for name, value in truth.items():
        assert fits[name]["determined"] and fits[name]["value"] == pytest.approx(value, rel=1e-3)
    assert (tmp_path / "out" / "pressed.yaml").exists()


def test_a_truth_beyond_a_bound_is_not_called_determined(bracewall, tmp_path):
    write_record(tmp_path / "test.csv", SLIPS, noisy(shear(SLIPS, friction=1.4), 4))
    write_study(tmp_path, ["friction"])
    fit = calibrate(bracewall)[0]["friction"]
    assert fit["value"] == pytest.approx(1.3, abs=1e-3)
    assert not fit["determined"] and "bound" in fit["reason"]


def test_logging_a_misfit_more_often_does_not_narrow_its_interval(bracewall, tmp_path):
    widths = []
    for count in 200, 20_000:
        slips = np.linspace(0.02, 5, count)
        write_record(tmp_path / "test.csv", slips, shear(slips) * (1 + 0.05 * np.sin(2 * slips)))
        write_study(tmp_path, ["friction"])
        fit = calibrate(bracewall)[0]["friction"]
        widths.append(fit["high"] - fit["low"])
    assert widths[1] == pytest.approx(widths[0], rel=0.25)


def fit_specimens(bracewall, folder, specimens):
    """Each specimen is its friction, its count of readings and its share of noise."""
    for seed, (friction, count, share) in enumerate(specimens):
        slips = np.linspace(0, 5, count)
        write_record(folder / f"{seed}.csv", slips,
                     noisy(shear(slips, friction=friction), seed, share))
    write_study(folder, ["friction"], [{"data": f"{seed}.csv"} for seed in range(len(specimens))])
    return calibrate(bracewall)


@pytest.mark.parametrize("specimens", [
    [(friction, 60, 0.005) for friction in (0.6, 0.7, 0.8, 0.9)],
    [(friction, 60, 0.005) for friction in (0.6, 0.7, 0.9)],
    [(0.70, 100, 0.001), (0.74, 100, 0.001)],
    [(0.6, 400, 0.001), (0.7, 20, 0.01), (0.8, 60, 0.01), (0.9, 30, 0.005)],
], ids=["four", "three", "two", "one is logged densely and cleanly"])
def test_specimens_that_differ_give_the_interval_of_their_mean(bracewall, tmp_path, specimens):
    fits, result = fit_specimens(bracewall, tmp_path, specimens)
    fit = fits["friction"]
    own = [friction for friction, _, _ in specimens]
    half_width = scipy.stats.t.ppf(0.975, len(own) - 1) * scipy.stats.sem(own)
    assert fit["value"] == pytest.approx(np.mean(own), abs=0.01)
    assert (fit["high"] - fit["low"]) / 2 == pytest.approx(half_width, rel=0.15)
    assert not fit["determined"] and "disagree" in fit["reason"]
    assert ["disagree" in note for note in result["notes"]] == [True]


def test_specimens_that_agree_keep_a_narrow_interval_and_a_noisy_one_counts_less(
        bracewall, tmp_path):
    alone, result = fit_specimens(bracewall, tmp_path, [(0.7, 100, 0.005)])
    assert ["leaves out the variation" in note for note in result["notes"]] == [True]
    both, result = fit_specimens(bracewall, tmp_path, [(0.7, 100, 0.005), (0.7, 100, 0.03)])
    assert both["friction"]["determined"] and result["notes"] == []
    for end in "low", "high":
        assert both["friction"][end] == pytest.approx(alone["friction"][end], abs=5e-4)


def test_failed_runs_are_rejected_trials(bracewall, tmp_path):
    """A first slip beyond the dowel slip of 2.5 mm is refused by the model."""
    write_record(tmp_path / "test.csv", SLIPS, shear(SLIPS))
    model = BLOCK.replace("first_slip: 0.1", "first_slip: 2.4")
    write_study(tmp_path, ["first_slip"], model=model, bounds={"first_slip": (0.05, 9)})
    fits, result = calibrate(bracewall)
    assert result["failed_runs"] == sum(bool(trial["reason"]) for trial in trials(tmp_path)) > 0
    assert fits["first_slip"]["value"] == pytest.approx(0.1, rel=0.01)

    write_study(tmp_path, ["first_slip"], bounds={"first_slip": (3, 9)})
    assert "no trial" in bracewall("calibrate", "study.yaml", status=3).stderr


def test_a_cyclic_record_is_followed_through_its_reversals(bracewall, tmp_path):
    """Without dowels the joint is elastic and perfectly plastic."""
    turns = [0, 1, -1, 2, -2, 0]
    slips = np.concatenate([np.linspace(a, b, 41)[1:] for a, b in zip(turns, turns[1:])])
    strength, force, loads = 4e4 + 0.55e5, 0, []
    for step in np.diff(slips, prepend=0):
        force = np.clip(force + step * strength / 0.2, -strength, strength)
        loads.append(force)
    write_record(tmp_path / "test.csv", slips, np.array(loads))
    model = BLOCK.replace("dowel_strength: 100 kN", "dowel_strength: 0")
    for follow, names in [("history", ["load"]),
                          ("envelope", ["load (positive side)", "load (negative side)"])]:
        write_study(tmp_path, ["friction", "first_slip"], [{"follow": follow}], model)
        fits, result = calibrate(bracewall)
        assert fits["friction"]["value"] == pytest.approx(0.55, rel=0.005)
        # A push from rest cannot follow the pull side, where the joint arrives already sliding.
        first_slip = fits["first_slip"]
        assert first_slip["determined"] == (follow == "history")
        assert first_slip["low"] <= 0.2 <= first_slip["high"]
        assert [channel["name"] for channel in result["tests"][0]["channels"]] == names


def test_the_outputs_do_not_depend_on_the_jobs_and_keep_users_text(bracewall, tmp_path):
    write_record(tmp_path / "<b>.csv", -SLIPS, -noisy(shear(SLIPS, friction=0.6), 5))
    write_study(tmp_path, ["friction", "dowel_slip"], [{"data": "<b>.csv"}])
    fits, result = calibrate(bracewall, "--jobs", 1)
    assert calibrate(bracewall, "--jobs", 7)[1] == result
    assert "<b>.csv" not in (tmp_path / "out" / "report.html").read_text()
    assert "# to be fitted" in (tmp_path / "out" / "block.yaml").read_text()
    peak = bracewall.json("run", "out/block.yaml")["peak_load"]
    assert peak == pytest.approx(1.4e5 + fits["friction"]["value"] * 1e5, rel=1e-7)


@pytest.mark.parametrize("old, new, message", [
    ("law.friction", "law.fricton", 'did you mean "friction"'),
    ("max: 1.3", "max: 0.3", "more than min"),
    ("min: 0.3", "min: -1", "at least 0"),
    ("min: 0.3", "min: 3 mm", "a number"),
    ("test.csv", "absent.csv", "there is no file"),
    ("tangent_law.friction", "type", "cannot be fitted"),
    ("data:", "push_off: {joint: base, normal_force: 0}\n    data:", "seat"),
    ("data:", "set: {elements.seat.tangent_law.friction: 1}\n    data:", "cannot also set"),
    ("  parameters:\n", "  parameters:\n    elements.seat.tangent_law.friction: {min: 0, max: 1}\n",
     "named twice"),
])
def test_a_faulty_study_is_refused_with_its_line(bracewall, tmp_path, old, new, message):
    write_record(tmp_path / "test.csv", SLIPS, shear(SLIPS))
    write_study(tmp_path, ["friction"])
    study = tmp_path / "study.yaml"
    study.write_text(study.read_text().replace(old, new))
    error = bracewall("calibrate", "study.yaml", status=2).stderr
    assert message in error and "study.yaml:" in error


def test_an_output_never_replaces_an_input(bracewall, tmp_path):
    write_record(tmp_path / "test.csv", SLIPS, shear(SLIPS, friction=0.5))
    write_study(tmp_path, ["friction"])
    (tmp_path / "linked").mkdir()
    (tmp_path / "linked/trials.csv").symlink_to(tmp_path / "test.csv")
    for folder in ".", "linked":
        assert "destroy" in bracewall("calibrate", "study.yaml", "-o", folder, status=2).stderr
    assert (tmp_path / "block.yaml").read_text() == BLOCK


def test_a_second_calibration_replaces_the_comments_of_the_first(bracewall, tmp_path):
    model, texts = "#   my own note\n" + BLOCK, []
    for friction in 0.5, 0.7:
        write_record(tmp_path / "test.csv", SLIPS, shear(SLIPS, friction=friction))
        write_study(tmp_path, ["friction"], model=model)
        calibrate(bracewall)
        model = (tmp_path / "out/block.yaml").read_text()
        texts.append(model.splitlines())
    assert len(texts[0]) == len(texts[1]) and model.count("# Fitted by") == 1
    assert "friction = 0.7" in texts[1][1] and texts[1][2] == "#   my own note"


def test_a_full_disk_leaves_the_whole_of_an_earlier_fit(bracewall, tmp_path):
    def written():
        return {file.name: file.read_bytes() for file in (tmp_path / "out").iterdir()}

    write_record(tmp_path / "test.csv", SLIPS, shear(SLIPS, friction=0.5))
    write_study(tmp_path, ["friction"])
    calibrate(bracewall)
    before = written()
    write_record(tmp_path / "test.csv", SLIPS, shear(SLIPS, friction=0.9))
    room = len(before["report.html"]) // 2  # enough for the model
    done = subprocess.run(
        [bracewall.path, "calibrate", "study.yaml", "-o", "out"], cwd=tmp_path, capture_output=True,
        text=True, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
    assert done.returncode == 1 and "cannot write out/report.html" in done.stderr
    assert "friction = 0.9" in done.stdout
    assert written() == before


def test_another_law_is_pushed_off_with_its_springs_summed(bracewall, tmp_path):
    """Two springs of 50 kN/mm stick together up to 0.6 of the 200 kN that press on them."""
    model = yaml.safe_load(BLOCK)
    model["structure"]["elements"]["seat"].update(
        nodes=[["ground", "block"]] * 2,
        tangent_law={"type": "friction", "stiffness": 3e4, "friction": 0.8})
    write_record(tmp_path / "test.csv", SLIPS, noisy(np.minimum(1e5 * SLIPS, 0.6 * 2e5), 1, 0.005))
    write_study(tmp_path, ["stiffness", "friction"], model=yaml.safe_dump(model),
                tests=[{"push_off": {"joint": "seat", "normal_force": "200 kN"}}],
                bounds={**BOUNDS, "stiffness": (2e4, 1e5)})
    fits, _ = calibrate(bracewall)
    assert fits["stiffness"]["value"] == pytest.approx(5e4, rel=0.01)
    assert fits["friction"]["value"] == pytest.approx(0.6, rel=0.01)
