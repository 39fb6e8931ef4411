"""`run --verify`, against separate runs and against curves that are known by hand."""
import html
import json
import os
import re
import signal
import subprocess
import threading
import time

import h5py
import numpy as np
import pytest

STEEL = {"ratio": "1 %", "fy": 400}
# It slides on its joint as a block, so its strength is that of the joint on any mesh.
SLIDER = {"format": 2, "wall": {
    "panel": {"length": 3000, "height": 600, "thickness": 200, "concrete": {"fc": 40},
              "horizontal_steel": STEEL, "vertical_steel": STEEL},
    "joints": {"base": {"friction": 0.5, "adhesion": 0.001}},
    "loading": {"axial_load": "600 kN", "drift": "1 %", "step": "0.05 %"},
    "mesh": {"divisions": 4}}}
# A few cells cannot show how the toe of this wall crushes.
ROCKER = {"format": 2, "wall": {
    "method": "published",
    "panel": {"length": 2000, "height": 2000, "thickness": 100, "concrete": {"fc": 25},
              "horizontal_steel": STEEL, "vertical_steel": STEEL},
    "joints": {"base": {"bars": "8-D19", "fy": 400}},
    "loading": {"axial_stress": "4 MPa", "drift": "2 %", "step": "0.05 %"},
    "mesh": {"divisions": 2}}}


def verified(bracewall, model, *changes, status=0):
    return bracewall.json("run", bracewall.write(model), "-o", "v.h5", "--verify",
                          *(f"--set={change}" for change in changes), status=status)


def bar(falling_stiffness, target, steps):
    """One bar of 100 mm2 and 1000 mm, which peaks at 2 mm with 40 kN. Its drift is its strain."""
    law = {"type": "softening", "stiffness": 200000, "strength": 400,
           "falling_stiffness": falling_stiffness, "residual_strength": 80}
    return {"structure": {
        "nodes": {"a": [0, 0], "b": [0, 1000]}, "laws": {"law": law},
        "elements": {"bar": {"type": "truss", "nodes": ["a", "b"], "area": 100, "law": "law"}},
        "supports": [{"nodes": "a", "directions": "y"}, {"nodes": ["a", "b"], "directions": "x"}],
        "stages": [{"loads": [{"nodes": "b", "fy": 1}], "control": "displacement", "node": "b",
                    "direction": "y", "path": [{"to": target, "steps": steps}]}]}}


def test_a_sliding_block_is_converged(bracewall):
    found = verified(bracewall, SLIDER)
    check = found["verification"]
    assert check["converged"] and found["warnings"] == []
    assert check["peak_load"]["values"] == pytest.approx([0.5 * 600e3 + 0.001 * 600e3 * 40] * 4,
                                                         rel=0.01)
    assert check["slip_drift"] == 0.005 and check["drift_capacity"] is None
    assert check["slip"]["base"]["values"] == pytest.approx([0.005 * 600] * 4, rel=0.03)
    text = bracewall("run", "model.yaml", "--verify")
    assert "The result is converged." in text.stdout and text.stderr == ""
    assert bracewall.json("run", "model.yaml")["verification"] is None


def test_a_coarse_wall_is_warned_of_with_the_figures_of_separate_runs(bracewall):
    found = verified(bracewall, ROCKER)
    check = found["verification"]
    own, odd, even, halved = check["runs"]
    assert (own["divisions"], odd["divisions"] % 2, even["divisions"] % 2) == (2, 1, 0)
    assert own["degrees_of_freedom"] < odd["degrees_of_freedom"] < even["degrees_of_freedom"]
    assert (halved["divisions"], halved["step_factor"]) == (2, 0.5)

    runs = [bracewall.trace(ROCKER, f"mesh.divisions={run['divisions']}",
                            f"loading.step={0.0005 * run['step_factor']}") for run in check["runs"]]
    peaks = np.array([run["peak_load"] for run in runs])
    slips = [np.interp(check["slip_drift"], run["curve/drift"], run["gauges/base/slip"])
             for run in runs]
    assert check["peak_load"]["values"] == pytest.approx(peaks, rel=1e-3)
    assert check["slip"]["base"]["values"] == pytest.approx(slips, rel=1e-2)
    assert check["drift_at_peak"]["values"][0] == pytest.approx(found["drift_at_peak"])
    change = max(peaks / peaks[0] - 1, key=abs)
    assert abs(change) > 0.03 and check["peak_load"]["change"] == pytest.approx(change, abs=1e-3)
    assert not check["converged"] and not check["peak_load"]["converged"]
    assert "not converged: the peak load moves by" in found["warnings"][-1]
    assert f"warning: {found['warnings'][-1]}" in bracewall("run", "model.yaml", "--verify").stderr


@pytest.mark.parametrize("changes, drift", [
    (["loading.drift=-1 %"], -0.005), (["loading.drift=0.3 %"], 0.003),
    (["loading.drift=[0.002, -0.002, 0.006, -0.001]"], 0.005)])
def test_slip_is_read_on_first_reaching_its_drift(bracewall, changes, drift):
    check = verified(bracewall, SLIDER, *changes)["verification"]
    assert check["converged"] and check["slip_drift"] == pytest.approx(drift)
    assert check["slip"]["base"]["values"] == pytest.approx([drift * 600] * 4, rel=0.04)


def test_a_history_is_followed_on_every_mesh(bracewall, tmp_path):
    path = np.concatenate([np.linspace(0, 1.2, 13), np.linspace(1.1, -0.9, 21)])
    np.savetxt(tmp_path / "test.csv", np.column_stack([path, 100 * path]), delimiter=",",
               comments="", header="displacement [mm],load [kN]")
    bracewall("run", bracewall.write(SLIDER), "--history", "test.csv", "--verify")
    with h5py.File(tmp_path / "model.h5") as file:
        ends = [(600 * max(run["drift"]), 600 * run["drift"][-1])
                for run in file["verification/curves"].values()]
    assert ends == [pytest.approx((1.2, -0.9))] * 4


def test_a_step_that_passes_over_the_peak_is_not_converged(bracewall):
    """The bar loses 2 kN a millimetre, so steps of 4 mm see only 36 kN."""
    check = verified(bracewall, bar(20000, 12, 3))["verification"]
    assert [run["divisions"] for run in check["runs"]] == [None, None]
    assert check["peak_load"]["values"] == pytest.approx([36e3, 40e3])
    assert check["drift_capacity"]["values"] == pytest.approx([0.0076, 0.006])
    assert not check["converged"] and "smaller steps" in check["verdict"]

    check = verified(bracewall, bar(20000, 12, 60))["verification"]
    assert check["converged"] and "no mesh that can be refined" in check["verdict"]
    assert check["drift_near_peak"]["values"] == pytest.approx([0.0019] * 2)


def test_the_place_of_the_peak_on_a_flat_top_may_move(bracewall):
    """The bar loses 0.1 % a millimetre, so the first step beyond 2 mm is its peak."""
    check = verified(bracewall, bar(400, 9.6, 10))["verification"]
    assert check["drift_at_peak"]["values"] == pytest.approx([0.00288, 0.0024])
    assert check["drift_at_peak"]["converged"] and "flat" in check["verdict"]


def test_under_load_control_the_drift_is_what_is_judged(bracewall):
    loading = ["loading.drift=null", "loading.step=null", "loading.load=300 kN"]
    check = verified(bracewall, ROCKER, *loading)["verification"]
    assert check["peak_load"]["values"] == pytest.approx([300e3] * 4)
    drifts = [bracewall.trace(ROCKER, *loading, f"mesh.divisions={run['divisions']}")["final_drift"]
              for run in check["runs"]]
    assert check["drift_at_peak"]["values"] == pytest.approx(drifts, rel=0.01)
    assert check["slip_drift"] == pytest.approx(min(drifts), rel=0.01)
    assert check["drift_at_peak"]["converged"] == all(
        abs(drift / drifts[0] - 1) <= 0.15 for drift in drifts)


def test_a_designers_model_has_only_its_step_refined(bracewall, root):
    check = verified(bracewall, root / "examples/walls/line_member.yaml")["verification"]
    assert [run["name"] for run in check["runs"]] == ["this run", "half the step"]
    assert "no mesh that can be refined" in check["verdict"]


def test_a_mesh_past_the_limit_is_said_so_and_loses_nothing(bracewall):
    found = verified(bracewall, SLIDER, "mesh.divisions=300", "panel.length=30 m",
                     "panel.height=100", "loading.drift=0.05 %", "method=published")
    check = found["verification"]
    assert found["status"] == "reached_target" and found["peak_load"] > 0
    assert ["400" in (run["failure"] or "") for run in check["runs"]] == [False, True, True, False]
    assert not check["converged"] and not check["peak_load"]["converged"]
    assert "not verified" in found["warnings"][-1]


def test_a_run_that_fails_is_not_verified(bracewall):
    found = verified(bracewall, SLIDER, "loading.axial_load=-600 kN", status=3)
    assert not found["verification"]["converged"] and len(found["verification"]["runs"]) == 1
    bracewall("report", "v.h5")


def test_ctrl_c_during_the_finer_runs_keeps_the_result(bracewall, tmp_path):
    run = subprocess.Popen([bracewall.path, "run", bracewall.write(SLIDER), "--verify", "--json",
                            "--set=mesh.divisions=24", "--set=loading.step=0.002 %"],
                           cwd=tmp_path, text=True, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    while not (tmp_path / "model.csv").exists():
        assert run.poll() is None
        time.sleep(0.002)
    run.send_signal(signal.SIGINT)
    found = json.loads(run.communicate()[0])
    assert run.returncode == -signal.SIGINT and found["status"] == "reached_target"
    assert "interrupted" in found["verification"]["verdict"]
    with h5py.File(tmp_path / "model.h5") as file:
        assert (file.attrs["complete"], file["verification/converged"][()]) == (1, 0)


def test_a_pipe_gets_one_file_with_the_verification(bracewall, tmp_path):
    os.mkfifo(tmp_path / "pipe")
    reader = threading.Thread(
        target=lambda: (tmp_path / "got.h5").write_bytes((tmp_path / "pipe").read_bytes()))
    reader.start()
    bracewall("run", bracewall.write(SLIDER), "--verify", "-o", "pipe")
    reader.join()
    with h5py.File(tmp_path / "got.h5") as file:
        assert file["verification/converged"][()] == 1


def test_the_report_shows_it_with_names_as_text(bracewall, tmp_path):
    check = verified(bracewall, ROCKER, "gauges={'<b>&': {joint: base}}")["verification"]
    bracewall("report", "v.h5")
    page = (tmp_path / "v.html").read_text()
    assert "<b>&" not in page and "slip of <b>& at" in html.unescape(page)
    assert check["verdict"] in html.unescape(page)
    for peak in check["peak_load"]["values"]:
        assert f">{peak / 1000:.4g}" in page


def test_the_manual_names_every_dataset_and_key(bracewall, root, tmp_path):
    check = verified(bracewall, SLIDER)["verification"]
    page = (root / "docs/reference/json.md").read_text()
    with h5py.File(tmp_path / "v.h5") as file:
        group = file["verification"]
        names = {*group, *group["runs"], *group["figures"], *group["curves/0"]}
    for name in names.union(check, check["runs"][0], check["peak_load"]):
        assert re.search(f"[`/]{name}[`/]", page), name
