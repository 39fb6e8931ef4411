"""The CSV and ParaView exports, read by other programs' readers and compared with the HDF5 file."""
import csv
import xml.etree.ElementTree as ElementTree

import h5py
import meshio
import numpy as np
import pytest
import yaml
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

AWKWARD = '=cmd|<a b="c">&壁,]]>'


def read_series(listing):
    """Each grid by its time."""
    grids = {}
    for entry in ElementTree.parse(listing).iter("DataSet"):
        reader = vtkXMLUnstructuredGridReader()
        reader.SetFileName(str(listing.parent / entry.get("file")))
        reader.Update()
        grids[int(entry.get("timestep"))] = reader.GetOutput()
    return grids


def numbers(data, name):
    return vtk_to_numpy(data.GetArray(name))


def texts(grid, name):
    array = grid.GetFieldData().GetAbstractArray(name)
    return [array.GetValue(at) for at in range(array.GetNumberOfValues())]


def run_block(bracewall, root, steps=4):
    model = yaml.safe_load((root / "examples/structures/sliding_block.yaml").read_text())
    structure = model["structure"]
    structure["name"] = AWKWARD
    structure["elements"] = {AWKWARD: structure["elements"]["seats"]}
    structure["monitors"] = {AWKWARD: {"node": "top", "displacement": "x"},
                             "displacement": {"node": "top", "displacement": "y"}}
    structure["stages"][1]["path"] = [{"to": 2, "steps": steps}]
    (bracewall.folder / "block.yaml").write_text(yaml.safe_dump(model))
    bracewall("run", "block.yaml")


def check_members(result, state, grid):
    cells = grid.GetCellData()
    kinds = texts(grid, "kind_names")
    assert set(kinds) == {name for name, item in result["mesh"].items() if hasattr(item, "keys")}
    for number, kind in enumerate(kinds):
        chosen = np.flatnonzero(numbers(cells, "kind") == number)
        assert np.array_equal(numbers(cells, "part")[chosen], result["mesh"][kind]["part"])
        for name, values in result["fields"][kind].items():
            assert np.array_equal(numbers(cells, name)[chosen], values[state]), name
        last = grid.GetCell(chosen[-1])
        assert [last.GetPointId(at) for at in range(last.GetNumberOfPoints())] == list(
            result["mesh"][kind]["nodes"][-1])
        assert np.isnan(numbers(cells, "slip")[chosen]).all() == (kind != "joints")


@pytest.mark.parametrize("method", ["braces", "rotating-braces"])
def test_vtk_finds_what_the_result_holds(bracewall, root, method):
    bracewall("run", root / "examples/specimens/no4.yaml", "--set", f"method={method}",
              "--set", "mesh.divisions=4", "--set", "loading.step=0.1 %")
    bracewall("export", "no4.h5", "--to", "paraview", "-o", "no4.pvd")
    grids = read_series(bracewall.folder / "no4.pvd")
    with h5py.File(bracewall.folder / "no4.h5") as result:
        fields = result["fields"]
        assert list(grids) == list(fields["row"])
        assert np.abs(fields["joints/slip"][-1]).max() > 0.01
        displacements, loads = fields["displacement"][:], result["curve/load"][:]
        for state, (row, grid) in enumerate(grids.items()):
            assert np.array_equal(numbers(grid.GetPointData(), "displacement"),
                                  np.pad(displacements[state], [(0, 0), (0, 1)]))
            assert numbers(grid.GetFieldData(), "curve_load") == [loads[row]]
        points = grid.GetPointData()
        assert np.array_equal(vtk_to_numpy(grid.GetPoints().GetData())[:, :2],
                              result["mesh/coordinates"])
        assert np.array_equal(numbers(points, "rotation"), fields["rotation"][-1])
        assert np.array_equal(numbers(points, "reaction_force")[result["mesh/supported_nodes"], :2],
                              fields["reaction_force"][-1])
        assert numbers(points, "applied_force")[:, 0].sum() == pytest.approx(loads[-1])
        assert texts(grid, "part_names") == list(result["mesh/parts"].asstr())
        check_members(result, -1, grid)


@pytest.mark.parametrize("output, listing", [("<壁> & 'a'.pvd",) * 2, ("out/", "out/block.pvd")])
def test_names_stay_text_in_paraview(bracewall, root, output, listing):
    run_block(bracewall, root)
    bracewall("export", "block.h5", "--to", "paraview", "-o", output)
    grid = read_series(bracewall.folder / listing)[5]
    assert texts(grid, "name") == texts(grid, "part_names") == [AWKWARD]
    assert numbers(grid.GetCellData(), "shear_force").sum() == pytest.approx(0.6 * 100e3)


@pytest.mark.parametrize("model", ["block", "braces", "rotating-braces"])
def test_meshio_finds_all_that_vtk_finds(bracewall, root, model):
    if model == "block":
        run_block(bracewall, root)
    else:
        bracewall("run", root / "examples/specimens/no4.yaml", "-o", f"{model}.h5", "--set",
                  f"method={model}", "--set", "mesh.divisions=4", "--set", "loading.step=0.1 %")
    for reader in ("paraview", "meshio"):
        bracewall("export", f"{model}.h5", "--to", reader, "-o", f"{reader}.pvd")
    also_by_vtk = read_series(bracewall.folder / "meshio.pvd")
    for row, grid in read_series(bracewall.folder / "paraview.pvd").items():
        mesh = meshio.read(bracewall.folder / f"meshio_states/row_{row:06}.vtu")
        assert np.array_equal(mesh.points, vtk_to_numpy(grid.GetPoints().GetData()))
        assert np.array_equal(np.concatenate([block.data.ravel() for block in mesh.cells]),
                              vtk_to_numpy(grid.GetCells().GetConnectivityArray()))
        cell_data = {name: np.concatenate(blocks) for name, blocks in mesh.cell_data.items()}
        for found, data in [(mesh.point_data, grid.GetPointData()), (cell_data, grid.GetCellData()),
                            (mesh.field_data, grid.GetFieldData())]:
            assert len(found) == data.GetNumberOfArrays()
            for name, values in found.items():
                if data.GetArray(name) is None:
                    assert values.tobytes().decode().split("\0")[:-1] == texts(grid, name)
                else:
                    assert np.array_equal(values, numbers(data, name), equal_nan=True), name
        for name, values in mesh.field_data.items():
            assert np.array_equal(values, numbers(also_by_vtk[row].GetFieldData(), name))


def test_a_new_export_replaces_its_own_files_and_no_others(bracewall, root):
    export = ("export", "block.h5", "--to", "paraview", "-o", "b.pvd")
    states = bracewall.folder / "b_states"
    run_block(bracewall, root, steps=4)
    bracewall(*export)
    (states / "row_000005.vtu").rename(states / "row_000005 copy.vtu")
    (states / "row_000009.vtu").write_text("mine")
    run_block(bracewall, root, steps=1)
    bracewall(*export)
    before = {file.name: file.read_bytes() for file in states.iterdir()}
    assert sorted(name[9:-4] for name in before) == ["0", "1", "2", "5 copy", "9"]

    run_block(bracewall, root, steps=9)
    assert "row_000009.vtu" in bracewall(*export, status=2).stderr
    assert {file.name: file.read_bytes() for file in states.iterdir()} == before
    assert list(read_series(bracewall.folder / "b.pvd")) == [0, 1, 2]


def test_the_table_has_every_series_and_no_formula(bracewall, root):
    run_block(bracewall, root)
    bracewall("export", "block.h5", "--to", "csv", "-o", "all.csv")
    with open(bracewall.folder / "all.csv", encoding="utf-8-sig", newline="") as file:
        heading, *rows = csv.reader(file)
    found = dict(zip(heading, zip(*rows)))
    sources = {"displacement [mm]": ("curve/displacement", 1), "load [kN]": ("curve/load", 1e-3),
               "drift [%]": ("curve/drift", 100), "left slip [mm]": ("gauges/left/slip", 1),
               "left opening [mm]": ("gauges/left/opening", 1), "stage": ("steps/stage", 1),
               f"'{AWKWARD} [mm]": (f"monitors/{AWKWARD}", 1), "residual": ("steps/residual", 1),
               "monitor displacement [mm]": ("monitors/displacement", 1),
               "load_factor": ("steps/load_factor", 1)}
    assert sorted(heading) == sorted([*sources, "events"])
    with h5py.File(bracewall.folder / "block.h5") as result:
        for name, (path, scale) in sources.items():
            np.testing.assert_allclose(np.array(found[name], float), scale * result[path][:], 1e-14)
        assert found["events"][result["events/row"][0]] == f"slip: {AWKWARD}"


@pytest.mark.parametrize("source, to, output, status, advice", [
    ("block.yaml", "csv", "x.csv", 2, "bracewall run"), ("block.csv", "paraview", "x", 2, "result"),
    ("block.h5", "xlsx", "x", 2, "csv, paraview, meshio or opensees"),
    ("block.h5", "csv", "block.h5", 2, "destroy"), ("block.h5", "paraview", "x.vtu", 2, "NAME.pvd"),
    ("block.yaml", "opensees", "block.h5", 2, "destroy"),
    ("absent.h5", "csv", "x.csv", 1, "absent.h5"),
    ("block.h5", "paraview", "no/x.pvd", 1, "no/x.pvd")])
def test_a_refusal_changes_nothing(bracewall, root, source, to, output, status, advice):
    run_block(bracewall, root)
    before = {file: file.read_bytes() for file in bracewall.folder.iterdir()}
    assert advice in bracewall("export", source, "--to", to, "-o", output, status=status).stderr
    assert {file: file.read_bytes() for file in bracewall.folder.iterdir()} == before
