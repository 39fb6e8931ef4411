"""What `run` prints and saves, read with h5py alone."""
import csv
import os
import pty
import shutil
import subprocess

import h5py
import numpy as np
import pytest


@pytest.fixture(autouse=True)
def examples(root, tmp_path):
    for name in ("three_bars", "sliding_block", "portal"):
        shutil.copy(root / "examples/structures" / f"{name}.yaml", tmp_path)


def datasets(file):
    found = []
    file.visititems(lambda _, item: found.append(item) if isinstance(item, h5py.Dataset) else None)
    return found


def test_the_summary_gives_the_hand_solution(bracewall):
    # The middle bar yields at 350/200000 x 2000 = 3.5 mm, and the side bars at 3.5/0.64 mm.
    done = bracewall("run", "three_bars.yaml")
    assert "455.0 kN" in done.stdout.splitlines()[0]
    assert done.stdout.index("yield: middle bar") < done.stdout.index("yield: side bars")
    assert "Drift %" in done.stdout and done.stderr == ""
    summary = bracewall.json("run", "three_bars.yaml")
    assert summary["status"] == "reached_target" and summary["steps"] == 100
    assert summary["peak_load"] == pytest.approx(455e3)
    assert summary["final_drift"] == pytest.approx(-10 / 2000)
    assert summary["degrees_of_freedom"] == 2 and summary["worst_residual"] < 1e-9
    assert [event["drift"] * -2000 for event in summary["events"]] == pytest.approx(
        [3.5, 3.5 / 0.64], abs=0.1001)


def test_the_file_describes_itself(bracewall, tmp_path):
    change = "laws.steel.strength=300 MPa"
    bracewall("run", "three_bars.yaml", "-o", "三本 の棒.h5", "--set", change)
    with h5py.File(tmp_path / "三本 の棒.h5") as file:
        assert (file.attrs["format_version"], file.attrs["status"]) == (1, "reached_target")
        assert file.attrs["complete"] == 1
        assert file["model/text"].asstr()[()] == (tmp_path / "three_bars.yaml").read_text()
        assert list(file["model/overrides"].asstr()) == [change]
        assert all(item.attrs["units"] for item in datasets(file))
        assert abs(file["curve/load"][file.attrs["peak_row"]]) == pytest.approx(390e3)
        assert file["fields/trusses/force"][-1] == pytest.approx([150e3] * 3)
        assert list(file["fields/trusses/condition"][-1]) == [8, 8, 8]
        assert list(file["events/kind"].asstr()) == ["yield", "yield"]


def test_the_manual_names_every_dataset_and_attribute(bracewall, tmp_path, root):
    manual = (root / "docs/reference/result-file.md").read_text()
    models = [*tmp_path.glob("*.yaml"), *root.glob("examples/specimens/no4.yaml")]
    for model in models:
        bracewall("run", model, "-o", "a.h5")
        with h5py.File(tmp_path / "a.h5") as file:
            names = [item.name for item in datasets(file) if item.parent.name != "/monitors"]
            for name in [*file.attrs, *(name.split("/")[-1] for name in names)]:
                assert f"{name}`" in manual


def test_stored_forces_balance_at_every_node(bracewall, tmp_path):
    bracewall("run", "three_bars.yaml")
    with h5py.File(tmp_path / "three_bars.h5") as file:
        mesh, fields = file["mesh"], file["fields"]
        total = np.zeros(fields["displacement"].shape)
        total[:, mesh["supported_nodes"][:]] += fields["reaction_force"]
        total[:, mesh["loaded_nodes"][:]] += fields["applied_force"]
        for (a, b), force in zip(mesh["trusses/nodes"], fields["trusses/force"][:].T):
            along = mesh["coordinates"][b] - mesh["coordinates"][a]
            pull = np.outer(force, along / np.hypot(*along))
            total[:, a] += pull
            total[:, b] -= pull
        assert np.abs(fields["applied_force"]).max() > 4e5 and np.abs(total).max() < 1e-3


def test_the_csv_holds_the_curve_and_the_gauges(bracewall, tmp_path):
    bracewall("run", "sliding_block.yaml")
    with open(tmp_path / "sliding_block.csv") as text:
        header, *rows = csv.reader(text)
    assert header == ["displacement [mm]", "load [kN]", "drift [%]", "left slip [mm]",
                      "left opening [mm]"]
    table = np.array(rows, dtype=float)
    assert table[:, 1].max() == pytest.approx(0.6 * 100)
    with h5py.File(tmp_path / "sliding_block.h5") as file:
        assert table[:, 0] == pytest.approx(file["curve/displacement"][:])
        assert table[:, 3] == pytest.approx(file["gauges/left/slip"][:])


def test_a_thousand_gauges_are_all_recorded_in_order(bracewall, tmp_path):
    names = [f"計測 {number}" for number in range(1000, 0, -1)]
    with open(tmp_path / "sliding_block.yaml", "a") as model:
        for name in names:
            model.write(f"    {name}: {{nodes: [left seat, left corner], normal: y}}\n")
    bracewall("run", "sliding_block.yaml")
    with h5py.File(tmp_path / "sliding_block.h5") as file:
        assert list(file["gauges"]) == ["left", *names]
        slip = file["gauges/left/slip"][:]
        assert slip.max() > 1
        assert all(np.array_equal(file["gauges"][name]["slip"], slip) for name in names)


def test_a_wall_records_a_thousand_gauges_and_refuses_one_off_its_joints(bracewall, root, tmp_path):
    wall = root / "examples/specimens/wh1.yaml"
    gauges = ", ".join(f"g{at}: {{joint: base, position: {at / 10} %}}" for at in range(1000))
    said = bracewall("run", wall, "--set", "gauges={a: {joint: bsae}}", status=2).stderr
    assert "bsae" in said and not list(tmp_path.glob("*.h5"))
    bracewall("run", wall, "--set", f"gauges={{{gauges}}}", "--set", "loading.drift=0.2 %")
    with h5py.File(tmp_path / "wh1.h5") as file:
        openings = np.array([gauge["opening"][:] for gauge in file["gauges"].values()])
        assert openings.shape == (1000, len(file["curve/load"]))
    assert openings[0, -1] > openings[500, -1] > openings[-1, -1]  # the heel lifts


@pytest.mark.parametrize("change, named", [("monitors.left contact.quantity=slpi", "slpi"),
                                           ("gauges.left.nodes=[left seat, nowhere]", "nowhere")])
def test_an_unknown_gauge_or_quantity_fails_before_solving(bracewall, tmp_path, change, named):
    assert named in bracewall("run", "sliding_block.yaml", "--set", change, status=2).stderr
    assert not list(tmp_path.glob("*.h5"))


def test_progress_shows_on_a_terminal_and_is_wiped(bracewall, tmp_path):
    screen, terminal = pty.openpty()
    run = subprocess.Popen([bracewall.path, "run", "portal.yaml", "--set",
                            "stages.1.path.0.steps=900000"], cwd=tmp_path, stderr=terminal,
                           stdout=subprocess.DEVNULL)
    os.close(terminal)
    shown = os.read(screen, 4096)
    run.terminate()
    assert b"drift" in shown and b"kN" in shown
    while not shown.endswith(b"\r\x1b[K"):
        shown += os.read(screen, 4096)
    run.wait()
    os.close(screen)


def test_a_wall_s_summary_ends_with_the_closed_forms(bracewall, root):
    printed = bracewall("run", root / "examples/specimens/wh1.yaml").stdout
    governing = min(bracewall.json("strength", "wh1.h5")["formulas"],
                    key=lambda formula: formula["strength"])
    row = next(line for line in printed.splitlines() if line.endswith("governs"))
    assert governing["name"] == "hirosawa_mean"
    assert "Hirosawa's shear strength (mean)" in row and f"{governing['ratio']:.2f}" in row


@pytest.mark.parametrize("heading, per_mm", [("displacement [in]", 1 / 25.4), ("drift [%]", None)])
def test_a_measured_history_drives_a_wall(bracewall, root, tmp_path, heading, per_mm):
    wall = root / "examples/specimens/no4.yaml"
    plain = bracewall.json("run", wall)
    per_mm = per_mm or 100 * plain["drift_at_peak"] / plain["displacement_at_peak"]
    turns = [0, 1, -1, 2.37, -2, 0]
    history = np.interp(np.linspace(0, 5, 201), range(6), turns)
    np.savetxt(tmp_path / "no4.csv", np.c_[history * per_mm, 100 * history], delimiter=",",
               header=f"{heading},load [kN]", comments="")
    measured = (tmp_path / "no4.csv").read_text()
    bracewall("run", wall, "--history", "no4.csv")
    with h5py.File(tmp_path / "no4.h5") as file:
        moved = file["curve/displacement"][:]
        assert "wall.loading.displacements" in file["model/overrides"].asstr()[-1]
    reverses = np.diff(np.sign(np.diff(moved))) != 0
    assert [moved[0], *moved[1:-1][reverses], moved[-1]] == pytest.approx(turns, abs=1e-6)
    assert (tmp_path / "no4.csv").read_text() == measured
    assert "wall:" in bracewall("run", "portal.yaml", "--history", "no4.csv", status=2).stderr


@pytest.mark.parametrize("protocol", [
    "drift: [1 %, -1 %]", "cycles: {drifts: [0.5 %], repeats: 2}", "displacements: [9, -9]",
    "load: [100 kN, 0]", "load: 100 kN\n    control: load\n    step: 5 kN", "", "--set"])
def test_a_history_replaces_the_file_s_own_protocol(bracewall, root, tmp_path, protocol):
    text = (root / "examples/specimens/wh1.yaml").read_text()
    options = ["--set", "loading.drift=1 %"] if protocol == "--set" else []
    assert "drift: 2 %" in text
    (tmp_path / "wall.yaml").write_text(text.replace("drift: 2 %", "" if options else protocol))
    (tmp_path / "lab.csv").write_text("disp [mm],load [kN]\n0,0\n0.5,9\n0,0\n-0.75,-9\n0.25,5\n")
    bracewall("run", "wall.yaml", "--history", "lab.csv", *options)
    with h5py.File(tmp_path / "wall.h5") as file:
        moved = file["curve/displacement"][:]
    assert (moved.max(), moved.min(), moved[-1]) == pytest.approx((0.5, -0.75, 0.25))
    assert bracewall("report", "wall.h5").stderr == ""
    assert "Calculation sheet" in (tmp_path / "wall.html").read_text()


@pytest.mark.parametrize("model", ["walls/cyclic.yaml", "calibration/light.yaml"])
def test_compare_finds_the_peak_of_a_plateau_where_run_does(bracewall, root, model):
    run = bracewall.json("run", root / "examples" / model, "-o", "wall.h5",
                         "--set", "method=braces")
    side = "positive" if run["drift_at_peak"] > 0 else "negative"
    compared = bracewall.json("compare", "wall.h5", "wall.csv")["sides"][side]
    for curve in ("computed", "measured"):
        assert compared[curve]["drift_at_peak"] == pytest.approx(abs(run["drift_at_peak"]))
