"""The names, shapes and units of result format 1, which users' scripts rely on."""
import h5py
import numpy as np
import pytest

END_FORCES = {"axial_force": "N", "shear_force": "N", "moment_a": "N*mm", "moment_b": "N*mm"}
COMMON = {
    "model": {"file": "text", "text": "text", "overrides": "text", "warnings": "text"},
    "curve": {"load": "N", "displacement": "mm", "drift": "1"},
    "steps": {"stage": "1", "load_factor": "1", "residual": "1"},
    "events": {"kind": "text", "part": "text", "row": "index", "x": "mm", "y": "mm"},
    "mesh": {"coordinates": "mm", "node_names": "text", "parts": "text",
             "supported_nodes": "index", "loaded_nodes": "index", "attachments": "index"},
    "fields": {"row": "index", "displacement": "mm", "rotation": "rad", "reaction_force": "N",
               "reaction_moment": "N*mm", "applied_force": "N", "applied_moment": "N*mm"}}
PROPERTIES = {"trusses": {"area": "mm2", "concrete": "1"},
              "springs": {"axis_x": "1", "axis_y": "1", "rotational": "1"},
              "joints": {"normal_x": "1", "normal_y": "1"}}
QUANTITIES = {
    "trusses": {"force": "N", "strain": "1"},
    "springs": {"force": "N or N*mm", "deformation": "mm or rad"},
    "beams": END_FORCES, "frames": END_FORCES,
    "joints": {"contact_force": "N", "shear_force": "N", "opening": "mm", "slip": "mm"},
    "cells": {"strut_stress": "MPa", "strut_angle": "rad", "strut_strain": "1", "crack_strain": "1",
              "horizontal_bar_stress": "MPa", "vertical_bar_stress": "MPa"}}
ATTRIBUTES = {"format", "format_version", "program_version", "name", "status", "explanation",
              "complete", "failure_mode", "peak_row", "iterations", "degrees_of_freedom",
              "worst_residual"}


def units(group):
    return {name: item.attrs["units"] for name, item in group.items()
            if isinstance(item, h5py.Dataset)}


@pytest.mark.parametrize("model, changes, kinds", [
    ("structures/portal.yaml", [], ["trusses", "springs", "beams"]),
    ("specimens/no4.yaml", ["method=rotating-braces", "mesh.divisions=4", "loading.drift=0.1 %"],
     ["frames", "joints", "cells"])])
def test_every_dataset_has_its_name_and_unit(bracewall, root, model, changes, kinds):
    bracewall.trace(root / "examples" / model, *changes)
    with h5py.File(bracewall.folder / "traced.h5") as result:
        assert set(result.attrs) == ATTRIBUTES
        assert set(result) == {*COMMON, "monitors", "gauges"}
        assert {name: units(result[name]) for name in COMMON} == COMMON
        for gauge in result["gauges"].values():
            assert units(gauge) == {"slip": "mm", "opening": "mm"}
        for kind in kinds:
            members, fields = result["mesh"][kind], result["fields"][kind]
            assert units(members) == {"nodes": "index", "part": "index", **PROPERTIES.get(kind, {})}
            assert units(fields) == {"condition": "flags", **QUANTITIES[kind]}
            shape = (len(result["fields/row"]), len(members["part"]))
            assert {field.shape for field in fields.values()} == {shape}


def test_the_manual_names_all_of_it(root):
    page = (root / "docs/reference/result-file.md").read_text()
    for group, datasets in COMMON.items():
        for name in datasets:
            assert f"`/{group}/{name}`" in page
    for name in ATTRIBUTES.union(*PROPERTIES.values(), *QUANTITIES.values()):
        assert f"`{name}`" in page


def test_what_a_later_version_may_add_does_no_harm(bracewall, root):
    bracewall("run", root / "examples/structures/portal.yaml")
    with h5py.File(bracewall.folder / "portal.h5", "r+") as result:
        result.attrs["later"] = "text"
        for group in (*COMMON, "later"):
            result[f"{group}/later"] = ["of", "any", "form"]
        for group in ("mesh", "fields"):
            result.copy(f"{group}/beams", f"{group}/cables")
        result.copy("mesh/trusses/area", "mesh/trusses/later")
        result.copy("fields/trusses/force", "fields/trusses/later_force")
        result["fields/trusses/condition"][...] |= np.uint8(64)
        result["events/kind"][0] = "later"
    bracewall("report", "portal.h5", "-o", "portal.html")
    bracewall("export", "portal.h5", "--to", "csv", "-o", "series.csv")
    bracewall("export", "portal.h5", "--to", "paraview", "-o", "portal.pvd")
    assert "later: hinges" in (bracewall.folder / "series.csv").read_text()
    assert 'Name="later_force"' in (bracewall.folder / "portal_states/row_000000.vtu").read_text()
