"""An output replaces an earlier output of its kind, and no other file."""
import re
import shutil

import h5py
import pytest

STUDY = """format: 1
study:
  tests: [{model: light.yaml, data: record.csv}]
  parameters: {wall.joints.base.friction: {min: 0.6, max: 0.7}}
"""
SWEEP = """format: 1
sweep:
  model: light.yaml
  parameters: {joints.base.friction: [0.6]}
"""
RECORD = "displacement [mm],load [kN],drift [%],base slip [mm]\n0,0,0,0\n1,200,0.1,0.5\n"
RUN = "run light.yaml -o "
KEEP = "batch sweep.yaml -o table.csv --keep out"
FIT = "calibrate study.yaml -o out"
PARAVIEW = "export light.h5 --to paraview -o out/x.pvd"
WALLS = "batch walls.csv --set mesh.divisions=4 --set loading.step=0.1% -o out/x.csv"
NAMED = [RUN, "report light.h5 -o ", "export light.h5 --to csv -o ",
         "export portal.yaml --to opensees -o ", "batch sweep.yaml -o ", "merge shard.csv -o "]
OUTPUTS = [(command + "out/x.dat", "x.dat") for command in NAMED] + [
    (RUN + "out/x.h5", "x.h5"), ("merge shard.csv -o out/x.csv", "x.csv"),
    (PARAVIEW, "x.pvd"), (PARAVIEW, "x_states/row_000000.vtu"), (WALLS, "x-accuracy.svg"),
    (KEEP, "case-1.yaml"), (KEEP, "case-1.h5"),
    (FIT, "light.yaml"), (FIT, "report.html"), (FIT, "calibration.json"), (FIT, "trials.csv")]


@pytest.fixture(autouse=True)
def project(bracewall, root, tmp_path):
    shutil.copy(root / "examples/calibration/light.yaml", tmp_path)
    shutil.copy(root / "examples/structures/portal.yaml", tmp_path)
    shutil.copy(root / "examples/calibration/light.csv", tmp_path / "record.csv")
    (tmp_path / "study.yaml").write_text(STUDY)
    (tmp_path / "sweep.yaml").write_text(SWEEP)
    heading, wall = (root / "examples/walls-table/walls.csv").read_text().splitlines()[:2]
    (tmp_path / "walls.csv").write_text(f"{heading},peak_shear_N\n{wall},2e5\n")
    (tmp_path / "out/x_states").mkdir(parents=True)
    bracewall("run", "light.yaml")
    bracewall("batch", "sweep.yaml", "-o", "shard.csv")


def assert_refused(bracewall, command, advice="would destroy"):
    def contents():
        return {file: file.read_bytes() for file in bracewall.folder.rglob("*") if file.is_file()}

    before = contents()
    assert advice in bracewall(*command.split(), status=2).stderr
    assert contents() == before


@pytest.mark.parametrize("command, name", OUTPUTS)
def test_only_nothing_or_an_earlier_output_is_replaced(bracewall, tmp_path, command, name):
    file = tmp_path / "out" / name
    for other in (RECORD, (tmp_path / "light.yaml").read_text(), "<!DOCTYPE html>\n<p>Notes"):
        file.write_text(other)
        assert_refused(bracewall, command, f"{name}: writing here would destroy")
    with h5py.File(file, "w") as logger:
        logger["curve/load"] = [1.0, 2.0]
    assert_refused(bracewall, command)

    file.write_text("")
    bracewall(*command.split())
    first = file.read_bytes()
    bracewall(*command.split())
    assert first and file.read_bytes() == first


@pytest.mark.parametrize("first", NAMED)
def test_an_output_of_another_kind_is_kept(bracewall, first):
    bracewall(*first.split(), "x.dat")
    for second in NAMED:
        if second != first and {first, second} != set(NAMED[-2:]):
            assert_refused(bracewall, second + "x.dat")


@pytest.mark.parametrize("damage", [
    lambda old: old[:100], lambda old: old[:1000], lambda old: old[:-1],
    lambda old: bytes(8) + old[8:], lambda old: bytes(4096) + old[4096:],
    lambda old: old[:3000] + bytes(3000) + old[6000:]])
def test_a_damaged_result_is_replaced(bracewall, tmp_path, damage):
    result = tmp_path / "light.h5"
    whole = result.read_bytes()
    result.write_bytes(damage(whole))
    bracewall("run", "light.yaml")
    assert result.read_bytes() == whole


def test_a_collection_of_results_is_not_a_result(bracewall, tmp_path):
    with h5py.File(tmp_path / "light.h5") as result, h5py.File(tmp_path / "all.h5", "w") as many:
        many.create_group("light").attrs.update(result.attrs)
        many["light/curve/load"] = result["curve/load"][:]
    assert_refused(bracewall, RUN + "all.h5")


@pytest.mark.parametrize("command, name", [(KEEP, "case-1.yaml"), (FIT, "light.yaml")])
def test_a_written_model_is_kept_once_it_is_edited(bracewall, tmp_path, command, name):
    bracewall(*command.split())
    model = tmp_path / "out" / name
    model.write_text(model.read_text().replace("150 mm", "160 mm"))
    assert_refused(bracewall, command)


def test_a_history_is_not_replaced_by_the_curve(bracewall, tmp_path):
    history = (tmp_path / "light.csv").read_bytes()
    for _ in range(2):
        run = bracewall.json("run", "light.yaml", "--history", "light.csv",
                             "--set", "joints.base.friction=0.5")
        assert run["curve_file"] == "light.curve.csv"
    assert (tmp_path / "light.csv").read_bytes() == history


def test_an_export_may_replace_the_curve_that_it_includes(bracewall):
    for _ in range(2):
        bracewall("export", "light.h5", "--to", "csv", "-o", "light.csv")


@pytest.mark.parametrize("command", NAMED[2:])
def test_a_name_is_taken_every_time_or_never(bracewall, command):
    for _ in range(2):
        bracewall(*command.split(), "new.txt")
        assert_refused(bracewall, command + "new.xlsx", "choose a name that ends in")


@pytest.mark.parametrize("command, name, subtitle_of_1_0", [
    ("report light.h5 -o out/x.html", "x.html", "Nonlinear static analysis by bracewall"),
    ("inspect record.csv -o out/x.html", "x.html", "How the record is read by bracewall"),
    (FIT, "report.html", "Calibration: the models before and after the fit")])
def test_a_page_is_known_whatever_its_subtitle_and_so_is_one_of_1_0(bracewall, tmp_path, command,
                                                                    name, subtitle_of_1_0):
    bracewall(*command.split())
    file = tmp_path / "out" / name
    page = file.read_text()
    reworded = re.sub(r'(<p class="subtitle">)[^<]*', r"\1Other words", page)
    unmarked = re.sub(r'<meta name="generator".*\n', "", reworded)
    for earlier in (reworded, unmarked.replace("Other words", subtitle_of_1_0)):
        file.write_text(earlier)
        bracewall(*command.split())
        assert file.read_text() == page
    file.write_text(unmarked)
    assert_refused(bracewall, command)
