"""Sweeps of an elastic-plastic bar, whose peak load is its area times its strength."""
import contextlib
import csv
import fcntl
import os
import pty
import resource
import signal
import subprocess
import time

import pytest

BAR = """format: 1
structure:
  nodes: {foot: [0, 0], tip: [1000, 0]}
  laws:
    steel: {type: bilinear, stiffness: 200000, strength: 300, hardening: 1e-9}
  elements:
    bar: {type: truss, nodes: [foot, tip], area: 100, law: steel}
  supports:
    - {nodes: [foot], directions: [x, y]}
    - {nodes: [tip], directions: [y]}
  stages:
    - loads: [{nodes: [tip], fx: 1}]
      control: displacement
      node: tip
      direction: x
      path: [{to: 10, steps: 10}]
"""
AREA = "structure.elements.bar.area"
STRENGTH = "structure.laws.steel.strength"
GRID = """  parameters:
    elements.bar.area: [100, 2 cm2]
    laws.steel.strength: {min: 200, max: 0.4 GPa, count: 3}
"""
HYPERCUBE = """  method: latin-hypercube
  cases: 20
  seed: 7
  parameters:
    elements.bar.area: {min: 100, max: 300}
    laws.steel.strength: {min: 200, max: 400}
"""


def write_sweep(folder, body):
    (folder / "bar.yaml").write_text(BAR)
    (folder / "sweep.yaml").write_text("format: 1\nsweep:\n  model: bar.yaml\n" + body)


def rows(table):
    with open(table, newline="") as file:
        return list(csv.DictReader(file))


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def peaks(table):
    return [float(row["predicted_peak_N"]) for row in rows(table)]


def wait_for_rows(process, table, count):
    while not (table.exists() and table.read_text().count("\n") > count):
        assert process.poll() is None
        time.sleep(0.01)


def test_a_value_that_seems_to_be_in_ksi_is_pointed_out_in_its_row(bracewall, root, tmp_path):
    (tmp_path / "ksi.yaml").write_text(
        f"format: 1\nsweep:\n  model: {root / 'examples/sweeps/wall.yaml'}\n"
        "  parameters:\n    panel.concrete.fc: [6, 41]\n")
    bracewall("batch", "ksi.yaml", "-o", "table.csv")
    assert ["6 ksi" in row["reason"] for row in rows(tmp_path / "table.csv")] == [True, False]


def swept_peaks(bracewall, tmp_path, *parameters):
    write_sweep(tmp_path, "  parameters:\n" + "".join(f"    {line}\n" for line in parameters))
    bracewall("batch", "sweep.yaml", "-o", "table.csv")
    return peaks(tmp_path / "table.csv")


SECOND_BAR = "{type: truss, nodes: [foot, tip], area: 50, law: steel}"


@pytest.mark.parametrize("nothing", ["null", "~", "Null"])
def test_null_removes_a_key_that_the_model_has(bracewall, tmp_path, nothing):
    law = "laws.steel: [{type: bilinear, stiffness: 200000, strength: 300, hardening: 0.5}]"
    found = swept_peaks(bracewall, tmp_path, law, f"laws.steel.hardening: [{nothing}, 0.1]")
    assert found == pytest.approx([30e3, 30e3 + 0.1 * (200e3 - 30e3)])
    assert rows(tmp_path / "table.csv")[0]["structure.laws.steel.hardening"] == "null"


def test_null_leaves_out_a_map_whatever_is_swept_inside_it(bracewall, tmp_path):
    found = swept_peaks(bracewall, tmp_path, f"elements.second: [null, {SECOND_BAR}]",
                        "elements.second.area: [10, 20]")
    assert found == pytest.approx([30e3, 30e3, 33e3, 36e3])


def test_null_leaves_out_what_the_model_lacks(bracewall, tmp_path):
    found = swept_peaks(bracewall, tmp_path, f"elements.second: [null, {SECOND_BAR}]")
    assert found == pytest.approx([30e3, 45e3])


def test_null_leaves_the_other_items_of_a_list_their_numbers(bracewall, tmp_path):
    path = "stages.0.path: [[{to: 0.9, steps: 1}, {to: 0.6, steps: 1}, {to: 0.3, steps: 1}]]"
    found = swept_peaks(bracewall, tmp_path, path, "stages.0.path.0: [null]",
                        "stages.0.path.1: [null, {to: 0.5, steps: 1}]")
    assert found == pytest.approx([20e3 * 0.3, 20e3 * 0.5])


@pytest.mark.parametrize("values", ["[null, 1]", "[null]"])
def test_null_does_not_hide_a_misspelt_key(bracewall, tmp_path, values):
    write_sweep(tmp_path, f"  parameters:\n    laws.steel.hardning: {values}\n")
    assert "unknown key" in bracewall("batch", "sweep.yaml", "-o", "t.csv", status=2).stderr


def test_a_grid_runs_every_combination_in_order(bracewall, tmp_path):
    write_sweep(tmp_path, GRID)
    bracewall("batch", "sweep.yaml", "-o", "table.csv")
    table = rows(tmp_path / "table.csv")
    assert [row["id"] for row in table] == [f"case-{number}" for number in range(1, 7)]
    assert [row[AREA] for row in table] == ["100"] * 3 + ["2 cm2"] * 3
    assert [row[STRENGTH + " [MPa]"] for row in table] == ["200", "300", "400"] * 2
    assert peaks(tmp_path / "table.csv") == pytest.approx([2e4, 3e4, 4e4, 4e4, 6e4, 8e4])


def test_a_hypercube_has_one_case_in_each_slice_and_follows_its_seed(bracewall, tmp_path):
    write_sweep(tmp_path, HYPERCUBE)
    bracewall("batch", "sweep.yaml", "-o", "one.csv", "--jobs", 1)
    bracewall("batch", "sweep.yaml", "-o", "five.csv", "--jobs", 5)
    assert (tmp_path / "one.csv").read_bytes() == (tmp_path / "five.csv").read_bytes()
    areas = [float(row[AREA + " [mm2]"]) for row in rows(tmp_path / "one.csv")]
    strengths = [float(row[STRENGTH + " [MPa]"]) for row in rows(tmp_path / "one.csv")]
    area_slices = [int((area - 100) / 10) for area in areas]
    strength_slices = [int((strength - 200) / 10) for strength in strengths]
    assert sorted(area_slices) == sorted(strength_slices) == list(range(20))
    assert area_slices != strength_slices
    assert peaks(tmp_path / "one.csv") == pytest.approx([a * s for a, s in zip(areas, strengths)])

    write_sweep(tmp_path, HYPERCUBE.replace("seed: 7", "seed: 8"))
    bracewall("batch", "sweep.yaml", "-o", "other.csv")
    assert peaks(tmp_path / "other.csv") != peaks(tmp_path / "one.csv")


def test_a_bad_case_is_a_row_with_its_reason(bracewall, tmp_path):
    write_sweep(tmp_path, "  parameters:\n    elements.bar.area: [-5, '=1+1', 100]\n")
    bracewall("batch", "sweep.yaml", "-o", "table.csv", "--set", "laws.steel.strength=250")
    negative, formula, good = rows(tmp_path / "table.csv")
    assert (negative["status"], negative["predicted_peak_N"]) == ("refused", "")
    assert "sweep.yaml:5" in negative["reason"] and "-5" in negative["reason"]
    assert not formula[AREA].startswith("=")
    assert float(good["predicted_peak_N"]) == pytest.approx(25000)


def test_a_negative_value_with_a_unit_is_marked_as_text(bracewall, tmp_path):
    write_sweep(tmp_path, "  parameters:\n    elements.bar.area: [-5 mm2, -5, 100 mm2]\n")
    bracewall("batch", "sweep.yaml", "-o", "table.csv")
    assert [row[AREA] for row in rows(tmp_path / "table.csv")] == ["'-5 mm2", "-5", "100 mm2"]


def test_whole_maps_can_be_swept(bracewall, tmp_path):
    write_sweep(tmp_path, "  parameters:\n    laws.steel:\n"
                "      - {type: elastic, stiffness: 1000}\n"
                "      - {type: elastic, stiffness: 2 GPa}\n")
    bracewall("batch", "sweep.yaml", "-o", "table.csv")
    assert peaks(tmp_path / "table.csv") == pytest.approx([1000, 2000])


@pytest.mark.parametrize("body, options, message", [
    ("  parameters:\n    elements.bar.aera: [1, 2]\n", [], 'did you mean "area"'),
    ("  parameters:\n    elements.bar.aera: {min: 1, max: 2, count: 2}\n", [], "unknown key"),
    ("  parameters:\n    elements.bar.area: {min: 2, max: 1, count: 2}\n", [], "more than min"),
    ("  parameters:\n    elements.bar.area: {min: 1 kN, max: 2, count: 2}\n", [], "an area"),
    ("  parameters:\n    elements.bar.area: []\n", [], "one or more values"),
    ("  parameters:\n    stages.0.path.0.steps: {min: 1, max: 9, count: 2}\n", [], "whole number"),
    (GRID + "  seed: 3\n", [], "no effect"),
    (GRID + "    structure.elements.bar.area: [1]\n", [], "swept twice"),
    (GRID + "    laws.steel: [{type: elastic, stiffness: 1}]\n", [], "list this key first"),
    ("  parameters:\n    laws.steel.strength: [-1, 300]\n", ["--set", "elements.bar.aera=1"],
     "unknown key"),
    (GRID.replace("count: 3", "count: 900000"), [], "over 1000000 cases"),
    (GRID, ["--set", "elements.bar.area=5"], "--set cannot"),
    (GRID, ["--set", "drift_hieght=5"], "unknown key"),
    (GRID, ["--shard", "3/2"], "I/N"),
    (GRID, ["--shard", "0/0"], "I/N"),
    (GRID, ["--jobs", "0"], "whole number"),
])
def test_a_faulty_sweep_is_refused_before_it_starts(bracewall, tmp_path, body, options, message):
    write_sweep(tmp_path, body)
    assert message in bracewall("batch", "sweep.yaml", "-o", "t.csv", *options, status=2).stderr
    assert not (tmp_path / "t.csv").exists()


def test_the_peak_is_a_size_whichever_way_the_push_goes(bracewall, tmp_path):
    write_sweep(tmp_path, "  parameters:\n    stages.0.path.0.to: [1, -1]\n")
    bracewall("batch", "sweep.yaml", "-o", "table.csv")
    assert peaks(tmp_path / "table.csv") == pytest.approx([2e4, 2e4])
    assert [row["predicted_disp_at_peak_mm"] for row in rows(tmp_path / "table.csv")] == ["1", "-1"]


@pytest.mark.parametrize("link", [os.symlink, os.link])
def test_inputs_are_never_written_over(bracewall, tmp_path, link):
    write_sweep(tmp_path, GRID)
    link(tmp_path / "bar.yaml", tmp_path / "bar.csv")
    link(tmp_path / "sweep.yaml", tmp_path / "case-2.yaml")
    before = contents(tmp_path)
    for options in (["-o", "bar.yaml"], ["-o", "bar.csv"], ["-o", "table.csv", "--keep", "."]):
        bracewall("batch", "sweep.yaml", *options, status=2)
    assert contents(tmp_path) == before


def run_on_a_full_disk(bracewall, *arguments, room):
    """No file can grow beyond `room` bytes."""
    done = subprocess.run(
        [bracewall.path, *arguments], cwd=bracewall.folder, capture_output=True, text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
    assert done.returncode == 1 and "cannot write" in done.stderr


def test_a_full_disk_costs_no_row_and_no_earlier_table(bracewall, tmp_path):
    write_sweep(tmp_path, HYPERCUBE)
    run_on_a_full_disk(bracewall, "batch", "sweep.yaml", "-o", "table.csv", room=1500)
    assert "already finished" in bracewall("batch", "sweep.yaml", "-o", "table.csv").stdout
    bracewall("batch", "sweep.yaml", "-o", "whole.csv")
    before = contents(tmp_path)
    assert before["table.csv"] == before["whole.csv"]
    run_on_a_full_disk(bracewall, "batch", "sweep.yaml", "-o", "table.csv", "--set", "name=other",
                       room=1500)
    run_on_a_full_disk(bracewall, "merge", "whole.csv", "-o", "table.csv", room=1500)
    assert contents(tmp_path) == before


def test_kept_files_are_replaced_only_by_a_finished_case(bracewall, tmp_path):
    write_sweep(tmp_path, GRID)
    command = ["batch", "sweep.yaml", "-o", "table.csv", "--keep", "kept"]
    bracewall(*command)
    before = contents(tmp_path / "kept")
    run_on_a_full_disk(bracewall, *command, "--set", "name=other", room=5000)
    assert contents(tmp_path / "kept") == before


def test_a_kept_result_that_is_not_the_case_s_own_is_made_again(bracewall, tmp_path):
    write_sweep(tmp_path, GRID)
    command = ["batch", "sweep.yaml", "-o", "table.csv", "--keep", "kept"]
    bracewall(*command)
    before = contents(tmp_path / "kept")
    (tmp_path / "kept/case-1.h5").write_bytes(before["case-1.h5"][:1000])
    (tmp_path / "kept/case-2.h5").write_bytes(before["case-3.h5"])
    assert "4 already finished" in bracewall(*command).stdout
    assert contents(tmp_path / "kept") == before


@pytest.mark.parametrize("ending", [signal.SIGKILL, signal.SIGTERM])
def test_a_killed_batch_resumes_without_repeating_a_case(bracewall, tmp_path, ending):
    write_sweep(tmp_path, HYPERCUBE)
    command = ["batch", "sweep.yaml", "--jobs", "1", "-o"]
    table = tmp_path / "table.csv"
    # The third case waits for ever to save its model, in a pipe that nobody reads.
    (tmp_path / "kept").mkdir()
    os.mkfifo(tmp_path / "kept/case-03.yaml")
    with subprocess.Popen([bracewall.path, *command, table, "--keep", "kept"],
                          cwd=tmp_path) as process:
        wait_for_rows(process, table, 2)
        process.send_signal(ending)
    assert (process.returncode, len(rows(table))) == (-ending, 2)
    # A row that is run again would lose this mark. A power cut can also leave half a line.
    table.write_text(table.read_text().replace("reached_target", "marked") + "case-20,reach")

    assert "2 already finished" in bracewall(*command, table).stdout
    assert table.read_text().count("marked") == 2
    bracewall(*command, "whole.csv")
    whole = (tmp_path / "whole.csv").read_text()
    assert table.read_text().replace("marked", "reached_target") == whole


@pytest.mark.parametrize("file, old, new, last_peak", [
    ("sweep.yaml", "2 cm2", "3 cm2", 12e4), ("bar.yaml", "to: 10", "to: 0.5", 2e4)])
def test_a_changed_sweep_starts_again_and_keeps_the_old_table(bracewall, tmp_path, file, old, new,
                                                              last_peak):
    write_sweep(tmp_path, GRID)
    bracewall("batch", "sweep.yaml", "-o", "table.csv")
    before = (tmp_path / "table.csv").read_text()
    (tmp_path / file).write_text((tmp_path / file).read_text().replace(old, new))
    assert "table.csv.old" in bracewall("batch", "sweep.yaml", "-o", "table.csv").stderr
    assert (tmp_path / "table.csv.old").read_text() == before
    assert peaks(tmp_path / "table.csv")[-1] == pytest.approx(last_peak)
    again = bracewall("batch", "sweep.yaml", "-o", "table.csv", "--set", "name=other")
    assert "table.csv.old-2" in again.stderr
    assert (tmp_path / "table.csv.old").read_text() == before


def test_two_batches_cannot_write_one_table(bracewall, tmp_path):
    write_sweep(tmp_path, GRID)
    with open(tmp_path / "table.csv", "w") as held:
        fcntl.flock(held, fcntl.LOCK_EX)
        assert "another batch" in bracewall("batch", "sweep.yaml", "-o", held.name, status=1).stderr


def run_with_a_slow_first_case(bracewall, table, stderr):
    """Progress is shown after 0.1 s. The first case ends when its model is read from a pipe."""
    kept = bracewall.folder / table.removesuffix(".csv")
    kept.mkdir()
    os.mkfifo(kept / "case-1.yaml")
    command = [bracewall.path, "batch", "sweep.yaml", "-o", table, "--keep", kept, "--jobs", "1"]
    with subprocess.Popen(command, cwd=bracewall.folder, stderr=stderr) as process:
        wait_for_rows(process, bracewall.folder / table, 0)
        time.sleep(0.2)
        (kept / "case-1.yaml").read_text()
        return process.communicate()[1]


def test_progress_shows_on_a_terminal_only(bracewall, tmp_path):
    write_sweep(tmp_path, GRID)
    assert run_with_a_slow_first_case(bracewall, "quiet.csv", subprocess.PIPE) == b""
    screen, terminal = pty.openpty()
    run_with_a_slow_first_case(bracewall, "table.csv", terminal)
    os.close(terminal)
    shown = b""
    with open(screen, "rb", buffering=0) as reader, contextlib.suppress(OSError):
        while more := reader.read(1000):  # The end of a terminal's output is an error.
            shown += more
    assert b"1 of 6 cases" in shown


@pytest.mark.parametrize("numbers", [(3, 1, 2), (0, 1, 2)])
def test_shards_merge_to_the_whole_table(bracewall, tmp_path, numbers):
    write_sweep(tmp_path, HYPERCUBE)
    bracewall("batch", "sweep.yaml", "-o", "whole.csv")
    shards = [f"{number}.csv" for number in numbers]
    for number, shard in zip(numbers, shards):
        bracewall("batch", "sweep.yaml", "--shard", f"{number}/3", "-o", shard)
    assert sum(len(rows(tmp_path / shard)) for shard in shards) == 20
    bracewall("merge", *shards, "-o", "merged.csv")
    assert (tmp_path / "merged.csv").read_bytes() == (tmp_path / "whole.csv").read_bytes()


def test_merge_notices_a_missing_unfinished_or_foreign_shard(bracewall, tmp_path):
    write_sweep(tmp_path, HYPERCUBE)
    for number in 1, 2, 3:
        bracewall("batch", "sweep.yaml", "--shard", f"{number}/3", "-o", f"{number}.csv")
    bracewall("batch", "sweep.yaml", "--shard", "2/3", "-o", "foreign.csv", "--set", "name=other")
    (tmp_path / "cut.csv").write_text((tmp_path / "2.csv").read_text()[:-5])
    for middle, message in [("1.csv", "shard 2/3"), ("cut.csv", "has not finished"),
                            ("foreign.csv", "another batch"), ("bar.yaml", "not a table")]:
        done = bracewall("merge", "1.csv", middle, "3.csv", "-o", "merged.csv", status=2)
        assert message in done.stderr
    assert not (tmp_path / "merged.csv").exists()
    bracewall("merge", "1.csv", "2.csv", "3.csv", "-o", "1.csv", status=2)


def test_a_sweep_of_walls_gives_what_run_and_strength_give(bracewall, root, tmp_path):
    bracewall("batch", root / "examples/sweeps/grid.yaml", "-o", "table.csv")
    table = rows(tmp_path / "table.csv")
    assert [row["status"] for row in table] == ["reached_target"] * 15
    run = bracewall.json("run", root / "examples/sweeps/wall.yaml", "-o", "last.h5", "--set",
                         "joints.base.bars=8-D19", "--set", "loading.axial_stress=4 MPa")
    assert peaks(tmp_path / "table.csv")[-1] == pytest.approx(run["peak_load"])
    formulas = bracewall.json("strength", "last.h5")["formulas"]
    cells = {name: float(cell) for name, cell in table[-1].items()
             if cell and name.endswith("_N") and name != "predicted_peak_N"}
    assert "plastic_flexure_N" in cells
    assert cells == pytest.approx({each["name"] + "_N": each["strength"] for each in formulas})
