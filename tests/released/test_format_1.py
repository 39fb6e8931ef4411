"""The files in format_1/ are those of release 1.0, and every later version must open them whole.

Never write them again: a change of format needs a migration, and a new folder beside this one.
"""
import csv
import hashlib
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import bracewall as bw
import h5py
import numpy as np
import pytest
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

STORED = Path(__file__).resolve().parent / "format_1"
DIGEST = "214718fe3c65814ab86f485542b78617c95a5ae466bc5edf9a125da5f10eaa28"
RESULTS = {"wall.h5": ["wall.yaml"],
           "rotating.h5": ["wall.yaml", "method=rotating-braces"],
           "structure.h5": ["structure.yaml"]}


@pytest.fixture(params=RESULTS)
def stored(request):
    with h5py.File(STORED / request.param) as file:
        assert file.attrs["format_version"] == 1
        yield file


def test_the_files_are_as_released():
    contents = b"".join(path.read_bytes() for path in sorted(STORED.iterdir()))
    assert hashlib.sha256(contents).hexdigest() == DIGEST


def test_a_result_gives_its_series_and_events(stored):
    result = bw.read_result(stored.filename)
    assert (result.name, result.status) == (stored.attrs["name"], stored.attrs["status"])
    for name, series in stored["curve"].items():
        assert np.array_equal(getattr(result.curve, name), series)
    for name, series in stored["monitors"].items():
        assert np.array_equal(result.monitors[name], series)
    for name, gauge in stored["gauges"].items():
        assert np.array_equal(result.gauges[name].slip, gauge["slip"])
        assert np.array_equal(result.gauges[name].opening, gauge["opening"])
    events = stored["events"]
    assert [(event.kind, event.part or "", event.row) for event in result.events] == list(
        zip(events["kind"].asstr(), events["part"].asstr(), events["row"]))


def test_a_result_gives_its_mesh_and_fields(bracewall, tmp_path, stored):
    bracewall("export", stored.filename, "--to", "paraview", "-o", "states.pvd")
    entries = list(ElementTree.parse(tmp_path / "states.pvd").iter("DataSet"))
    assert [int(entry.get("timestep")) for entry in entries] == list(stored["fields/row"])
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(tmp_path / entries[-1].get("file")))
    reader.Update()
    grid = reader.GetOutput()
    moved = vtk_to_numpy(grid.GetPointData().GetArray("displacement"))
    points = vtk_to_numpy(grid.GetPoints().GetData())
    assert np.array_equal(points[:, :2], stored["mesh/coordinates"])
    assert np.array_equal(moved[:, :2], stored["fields/displacement"][-1])

    kind_names = grid.GetFieldData().GetAbstractArray("kind_names")
    kind_of_member = np.array([kind_names.GetValue(int(number)) for number in
                               vtk_to_numpy(grid.GetCellData().GetArray("kind"))])
    for kind, quantities in stored["fields"].items():
        for name in quantities if isinstance(quantities, h5py.Group) else []:
            values = vtk_to_numpy(grid.GetCellData().GetArray(name))
            assert np.array_equal(values[kind_of_member == kind], quantities[name][-1])


def test_a_result_makes_a_report(bracewall, tmp_path, stored):
    bracewall("report", stored.filename, "-o", "report.html")
    assert stored.attrs["name"] in (tmp_path / "report.html").read_text()


def test_a_wall_s_result_is_checked_and_compared(bracewall):
    with h5py.File(STORED / "wall.h5") as file:
        peak = np.abs(file["curve/load"]).max()
    assert bracewall.json("strength", STORED / "wall.h5")["computed_peak"] == peak
    compared = bracewall.json("compare", STORED / "wall.h5", STORED / "wall.csv")
    assert compared["peak_ratio"] == pytest.approx(1)


def test_a_model_means_what_it_meant(bracewall, stored):
    """The band leaves room to correct the mechanics, but not to misread a key or a unit."""
    model, *changes = RESULTS[Path(stored.filename).name]
    run = bracewall.trace(STORED / model, *changes)
    assert run["status"] == stored.attrs["status"]
    assert run["curve/displacement"][-1] == pytest.approx(stored["curve/displacement"][-1])
    assert run["peak_load"] == pytest.approx(np.abs(stored["curve/load"]).max(), rel=0.1)


def test_a_formula_s_file_is_read(bracewall):
    # ACI 318: (0.25·√30 + 0.005·400)·3000·150
    sheet = bracewall.json("strength", STORED / "strength.yaml")
    assert sheet["strength"] == pytest.approx(1516188)


def test_a_study_is_read(bracewall):
    [fitted] = bracewall.json("calibrate", STORED / "study.yaml")["parameters"]
    assert fitted["path"] == "wall.joints.base.friction" and 0.6 <= fitted["value"] <= 1.1


@pytest.mark.parametrize("cases, count", [("sweep.yaml", 4), ("walls.csv", 4)])
def test_a_batch_is_read(bracewall, tmp_path, cases, count):
    bracewall("batch", STORED / cases, "-o", "table.csv")
    with open(tmp_path / "table.csv", encoding="utf-8-sig") as file:
        peaks = [float(row["predicted_peak_N"]) for row in csv.DictReader(file)]
    assert len(peaks) == count and min(peaks) > 0
