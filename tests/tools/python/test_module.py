"""The Python module against hand values and the command line."""
import ast
import copy
import os
import runpy
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import bracewall as bw
import h5py
import matplotlib
import numpy as np
import pytest
import yaml

matplotlib.use("Agg")

LIGHT = bw.examples / "calibration" / "light.yaml"
STUDY = bw.examples / "calibration" / "study.yaml"
ENDLESS = {"wall.loading.step": 2e-8, "wall.mesh.divisions": 20}


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def light():
    return yaml.safe_load(LIGHT.read_text())


def test_a_run_is_that_of_the_command_line(bracewall):
    result = bw.run(LIGHT, {"wall.panel.thickness": "12 cm"})
    assert os.listdir() == []
    wanted = bracewall.trace(LIGHT, "wall.panel.thickness=120")
    for found in (result, bw.read_result("traced.h5")):
        for name in ("load", "displacement", "drift"):
            assert getattr(found.curve, name).dtype == np.float64
            assert np.array_equal(getattr(found.curve, name), wanted[f"curve/{name}"])
        assert np.array_equal(found.gauges["base"].slip, wanted["gauges/base/slip"])
        assert np.array_equal(found.gauges["base"].opening, wanted["gauges/base/opening"])
        assert np.array_equal(found.monitors["sliding"], wanted["monitors/sliding"])
        for name in ("name", "status", "explanation", "failure_mode", "peak_load", "peak_row",
                     "drift_at_peak", "displacement_at_peak", "warnings"):
            assert getattr(found, name) == wanted[name]
        assert found.curve.drift[found.peak_row] == wanted["drift_at_peak"]
        assert found.events == [bw.Event(**event) for event in wanted["events"]]
    assert result.curve.displacement[-1] == pytest.approx(0.015 * 600)


@pytest.mark.filterwarnings("ignore:.*not converged")
def test_a_verification_is_that_of_the_command_line(bracewall):
    wanted = bracewall.json("run", LIGHT, "--verify", "-o", "verified.h5")["verification"]
    assert len(wanted["runs"]) == 4
    assert bw.run(LIGHT, verify=True).verification == wanted
    assert bw.read_result("verified.h5").verification == wanted
    assert bw.run(LIGHT).verification is None


def test_a_result_that_is_not_converged_warns():
    coarse = {"mesh.divisions": 1, "panel.height": 2400, "loading.axial_stress": "5 MPa"}
    with pytest.warns(RuntimeWarning, match="not converged"):
        assert not bw.run(LIGHT, coarse, verify=True).verification["converged"]


def test_a_dict_with_numpy_values_is_the_same_model(bracewall):
    model = light()
    model["wall"]["name"] = '壁 🧱 "#1": $a_{$'
    model["wall"]["panel"] |= {"length": np.int64(2400), "height": np.float32(600)}
    model["wall"]["loading"]["drift"] = np.array([0.015])
    before = copy.deepcopy(model)
    result = bw.run(model, output="壁 1.h5")
    assert model == before
    assert result.name == model["wall"]["name"]
    assert np.array_equal(result.curve.load, bw.run(LIGHT).curve.load)
    assert bracewall.json("strength", "壁 1.h5")["computed_peak"] == result.peak_load


def test_overrides_take_numbers_lists_dicts_and_none():
    result = bw.run(LIGHT, {"loading.drift": [np.float64(0.001), -1e-05], "gauges": None,
                            "joints": None, "panel.height": 1200, "mesh": {"divisions": 2}})
    assert result.gauges == {}
    assert (result.curve.drift.max(), result.curve.drift[-1]) == pytest.approx((0.001, -1e-5))
    with pytest.raises(bw.InputError, match="wall.panel.thickness"):
        bw.run(LIGHT, {"panel.thickness": float("nan")})
    with pytest.raises(TypeError, match="found a set"):
        bw.run(LIGHT, {"panel.thickness": {1}})


@pytest.mark.parametrize("change", ["panel.thikness=1", "panel.thickness=3 kN", "panel=null"])
def test_refusals_are_those_of_the_command_line(bracewall, change):
    with pytest.raises(bw.InputError) as refusal:
        bw.run(LIGHT, dict([change.split("=")]))
    assert f"bracewall: {refusal.value}\n" == bracewall.refusal(LIGHT, change)
    assert isinstance(refusal.value, ValueError)


def test_a_refused_dict_is_named_by_its_key_alone():
    model = light()
    model["wall"]["panel"]["height"] = -1
    with pytest.raises(bw.InputError, match='^<dict>: wall.panel.height: found "-1"'):
        bw.run(model)


def test_file_errors_are_os_errors(bracewall):
    with pytest.raises(FileNotFoundError) as error:
        bw.run("absent.yaml")
    printed = bracewall("run", "absent.yaml", status=1).stderr
    assert printed == f"bracewall: {error.value.strerror}\n"
    with pytest.raises(FileNotFoundError):
        bw.run(os.fsdecode(b"\x95\xc7.yaml"))
    with pytest.raises(bw.InputError, match="null character"):
        bw.run(f"{LIGHT}\0.txt")
    with pytest.raises(bw.InputError):
        bw.read_result(LIGHT)


@pytest.mark.parametrize("name", ["wall.h5", "measured.csv"])
def test_an_output_replaces_no_input(name):
    for file in ("wall.h5", "measured.csv"):
        Path(file).write_bytes(LIGHT.read_bytes())
    with pytest.raises(bw.InputError):
        bw.run("wall.h5", output=name)
    assert Path(name).read_bytes() == LIGHT.read_bytes()


def test_an_output_replaces_only_an_earlier_one():
    with h5py.File("daq.h5", "w") as logger:
        logger["load"] = [1.0]
    Path("trials.csv").write_text("slip,load\n1,2\n")
    with pytest.raises(bw.InputError, match="daq.h5: writing here would destroy"):
        bw.run(LIGHT, output="daq.h5")
    with pytest.raises(bw.InputError, match="trials.csv: writing here would destroy"):
        bw.calibrate(LIGHT.with_name("study.yaml"), output=".")
    Path("tmp.x7Gq").touch()
    for _ in range(2):
        bw.run(LIGHT, output="tmp.x7Gq")


def test_strengths_are_those_of_the_command_line(bracewall):
    bw.run(LIGHT, output="light.h5")
    for file in (LIGHT, bw.examples / "strength" / "hirosawa.yaml", "light.h5"):
        assert bw.strength(file) == bracewall.json("strength", file)
    assert bw.strength(light()) == bw.strength(LIGHT)
    more_bars = bw.strength(LIGHT, {"joints.base.bars": "8-D13"})
    assert more_bars["strength"] > bw.strength(LIGHT)["strength"]
    with pytest.raises(bw.InputError, match="a result cannot be changed"):
        bw.strength("light.h5", {"panel.thickness": 100})


def test_threads_give_the_same_curves():
    def load(bars):
        return bw.run(LIGHT, {"joints.base.bars": f"{bars}-D13"}, output=f"{bars}.h5").curve.load

    with ThreadPoolExecutor(3) as pool:
        for bars, found in zip((4, 5, 6), list(pool.map(load, (4, 5, 6)))):
            assert np.array_equal(found, load(bars))


def interrupt_when_made(path):
    """Another Python thread gets to send the signal only if the GIL is released."""
    def watch():
        while not Path(path).exists():
            threading.Event().wait(0.01)
        os.kill(os.getpid(), signal.SIGINT)

    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=watch, daemon=True).start()


def test_ctrl_c_stops_a_run_and_keeps_the_earlier_result():
    earlier = bw.run(LIGHT, output="wall.h5")
    interrupt_when_made("wall.partial.h5")
    with pytest.raises(KeyboardInterrupt):
        bw.run(LIGHT, ENDLESS, output="wall.h5")
    assert bw.read_result("wall.h5").peak_load == earlier.peak_load
    with pytest.warns(RuntimeWarning, match="the status is incomplete"):
        assert 0 < bw.read_result("wall.partial.h5").curve.drift[-1] < 0.015
    with h5py.File("wall.partial.h5") as file:
        assert file.attrs["complete"] == 0


def test_ctrl_c_stops_a_calibration():
    """The model's own push is short, but each trial follows the record in the same tiny steps."""
    test = {"model": LIGHT, "data": LIGHT.with_suffix(".csv"),
            "set": ENDLESS | {"wall.loading.drift": 1e-6}}
    study = {"tests": [test], "parameters": {"joints.base.friction": {"min": 0.4, "max": 1.4}}}
    interrupt_when_made("fitted")
    with pytest.raises(KeyboardInterrupt):
        bw.calibrate({"format": 1, "study": study}, output="fitted", jobs=2)
    assert os.listdir("fitted") == []
    with pytest.raises(bw.InputError, match="jobs"):
        bw.calibrate(STUDY, jobs=0)


def test_the_example_recovers_the_values_behind_its_data():
    fit = runpy.run_path(str(bw.examples / "python" / "calibrated_plot.py"))["fit"]
    for name, true in {"friction": 0.65, "dowel": 0.95, "dowel_slip": 3.2}.items():
        assert fit.parameters[f"wall.joints.base.{name}"].value == pytest.approx(true, rel=0.05)
    assert {one.reason for one in fit.parameters.values() if one.determined} == {None}
    for channel in fit.channels:
        assert np.std(channel.after - channel.measured) < 0.03 * channel.measured.max()
    assert [channel.unit for channel in fit.channels] == ["N", "mm"] * 2
    assert [axes.get_title() for axes in fit.plot().axes[::2]] == ["light.csv", "heavy.csv"]
    assert "heavy.csv, load: " in repr(fit)
    assert np.diag(fit.correlations) == pytest.approx(1)
    assert Path("calibrated.png").read_bytes().startswith(b"\x89PNG")


def test_a_plot_is_in_kilonewtons_and_per_cent():
    result = bw.run(LIGHT)
    axes = result.plot(result.plot(), label="again")
    assert [line.get_label() for line in axes.lines] == ["light", "again"]
    assert axes.lines[0].get_xdata()[-1] == pytest.approx(1.5)
    assert axes.lines[0].get_ydata().max() == pytest.approx(result.peak_load / 1000)
    bw.run(LIGHT, {"name": "'$a_{$'"}).plot().figure.canvas.draw()  # not valid as mathematics


def test_the_stub_names_what_the_compiled_module_has():
    stub = ast.parse((Path(bw.__file__).parent / "_core.pyi").read_text()).body[1:]
    names = {node.target.id if isinstance(node, ast.AnnAssign) else node.name for node in stub}
    assert names == {name for name in dir(bw._core) if not name.startswith("__")}
    for node in stub:
        if isinstance(node, ast.FunctionDef):
            assert getattr(bw._core, node.name).__doc__.count("arg") == len(node.args.posonlyargs)
