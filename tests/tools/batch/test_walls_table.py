"""`batch` on a table of walls."""
import csv
import re
import statistics
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest
import yaml

QUICK = ("--set", "mesh.divisions=4", "--set", "loading.step=0.1%")


@pytest.fixture
def walls(root):
    with (root / "examples/walls-table/walls.csv").open(newline="") as file:
        return list(csv.DictReader(file))


def batch(bracewall, walls, *options, status=0):
    with (bracewall.folder / "walls.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, walls[0])
        writer.writeheader()
        writer.writerows(walls)
    done = bracewall("batch", "walls.csv", "-o", "out.csv", *QUICK, *options, status=status)
    if status:
        return done.stderr
    with (bracewall.folder / "out.csv").open(newline="") as file:
        return list(csv.DictReader(file)), done.stdout


def without(walls, prefix):
    return [{name: cell for name, cell in wall.items() if not name.startswith(prefix)}
            for wall in walls]


def peaks(rows):
    return [float(row["predicted_peak_N"]) for row in rows]


@pytest.mark.parametrize("method", ["braces", "rotating-braces"])
def test_a_slender_wall_bends_and_a_squat_one_shears(bracewall, walls, method):
    (slender, squat, *_), _ = batch(bracewall, walls, "--set", f"method={method}")
    assert (slender["predicted_mode"], squat["predicted_mode"]) == ("flexure", "shear")
    assert 1 < float(slender["predicted_peak_N"]) / float(slender["plastic_flexure_N"]) < 1.35
    assert (float(squat["hirosawa_mean_N"]) < float(squat["predicted_peak_N"])
            < float(squat["plastic_flexure_N"]))


def test_measurements_give_statistics_and_change_no_prediction(bracewall, walls):
    blind, printed = batch(bracewall, walls)
    assert "Measured" not in printed and not list(bracewall.folder.glob("*.svg"))
    ratios = [0.8, 1.1, 2.5]
    for wall, peak, ratio in zip(walls, peaks(blind), ratios):
        wall.update(peak_shear_N=ratio * peak, failure_mode="flexure", shape="<b>&")
    rows, printed = batch(bracewall, walls)
    assert peaks(rows) == peaks(blind)
    count, mean, scatter = map(float, re.search(r"peak load(.*)", printed)[1].split()[:3])
    assert (count, mean) == (3, pytest.approx(statistics.mean(ratios), abs=1e-3))
    assert scatter == pytest.approx(statistics.stdev(ratios) / mean, abs=1e-3)
    right = sum(row["predicted_mode"] == "flexure" for row in rows[:3])
    assert f"right for {right} of the 3" in printed and "flanged (2.50)" in printed
    assert "no measured or no predicted peak: 1 wall" in printed
    assert "<b>&" in "".join(ElementTree.parse(bracewall.folder / "out-accuracy.svg").getroot()
                             .itertext())


def test_the_load_height_sets_the_arrangement(bracewall, walls):
    batch(bracewall, walls, "--keep", "kept")
    squat, pier = (yaml.safe_load((bracewall.folder / "kept" / name).read_text())["wall"]
                   for name in ("squat.yaml", "pier.yaml"))
    assert squat["loading"]["height"] == squat["loading"]["displacement_height"] == 1350
    assert pier["loading"]["top"] == "fixed"


def test_boundary_elements_may_be_zero_blank_or_absent(bracewall, walls):
    absent, _ = batch(bracewall, without(walls, "boundary_"))
    for cell in ("0", "", "-", "NA"):
        emptied = [{name: cell if name.startswith("boundary_") else value
                    for name, value in wall.items()} for wall in walls]
        assert peaks(batch(bracewall, emptied)[0]) == peaks(absent)


@pytest.mark.parametrize("name, cell, advice", [
    ("fc_MPa", "", "fc_MPa: the cell is blank"), ("axial_load_N", "", "the cell is blank"),
    ("boundary_depth_mm", "", "the cell is blank"), ("fc_MPa", "strong", "a number"),
    ("web_thickness_mm", "-80", "at least 0"), ("web_vertical_ratio", "0.4", "vertical_steel"),
    ("boundary_hoop_ratio", "0.3", "hoops.ratio"), ("id", "Total", "summary"),
    ("id", "Average", "summary")])
def test_a_bad_cell_refuses_only_its_own_row(bracewall, walls, name, cell, advice):
    walls[1][name] = cell
    rows, _ = batch(bracewall, walls)
    assert [row["status"] == "refused" for row in rows] == [False, True, False, False]
    assert advice in rows[1]["reason"] and rows[1]["predicted_peak_N"] == ""


def test_a_corrected_cell_gets_its_new_reason(bracewall, walls):
    wall = walls[0] | {"fc_MPa": "strong", "axial_load_N": "heavy"}
    (row,), _ = batch(bracewall, [wall])
    assert "fc_MPa" in row["reason"]
    (row,), _ = batch(bracewall, [wall | {"fc_MPa": "30"}])
    assert "axial_load_N" in row["reason"]


@pytest.mark.parametrize("name, unit", [("axial_load_N", "kN"), ("peak_shear_N", "kN"),
                                        ("boundary_hoop_ratio", "%")])
def test_a_unit_against_the_column_s_name_is_refused(bracewall, walls, name, unit):
    relabelled = [wall | {f"{name} [{unit}]": "0.05"} for wall in without(walls, name)]
    assert "the unit in the column's name" in batch(bracewall, relabelled, status=2)


@pytest.mark.parametrize("name", ["axial_load_N", "boundary_depth_mm"])
def test_a_missing_column_is_named(bracewall, walls, name):
    assert f"needs the column {name}" in batch(bracewall, without(walls, name), status=2)


def renamed(walls, old, new):
    return [{name.replace(old, new): cell for name, cell in wall.items()} for wall in walls]


@pytest.mark.parametrize("name", ["boundary_width_mm", "boundary_hoop_ratio"])
def test_an_error_in_an_optional_cell_is_not_a_blank(bracewall, walls, name):
    marks = ["#REF!", "###", "?", "#DIV/0!", "#N/A", "inf", "error", "***"]
    rows, _ = batch(bracewall, [walls[0] | {"id": f"w{i}", name: mark}
                                for i, mark in enumerate(marks)])
    for row, mark in zip(rows, marks, strict=True):
        assert row["status"] == "refused" and f'{name}: found "{mark}"' in row["reason"]


def test_a_formula_saved_without_its_value_is_not_a_blank(bracewall, walls):
    book = openpyxl.Workbook()
    book.active.append(list(walls[0]))
    book.active.append(list((walls[0] | {"boundary_width_mm": "=2*100"}).values()))
    book.save(bracewall.folder / "walls.xlsx")
    bracewall("batch", "walls.xlsx", "-o", "out.csv", *QUICK)
    assert "#FORMULA?" in (bracewall.folder / "out.csv").read_text()


@pytest.mark.parametrize("old, new, message", [
    ("boundary_", "Boundary ", '"Boundary depth_mm" looks like boundary_depth_mm'),
    ("boundary_", "boundry_", "looks like boundary_depth_mm"),
    ("hoop_ratio", "hoops_ratio", "looks like boundary_hoop_ratio;"),
    ("hoop_fy_MPa", "hoop_fy", "looks like boundary_hoop_fy_MPa"),
    ("boundary_hoop_ratio", "rho_s", "needs the column boundary_hoop_ratio"),
    ("shape", "FC_MPa", 'column 2 "FC_MPa" and column 7 "fc_MPa" both give fc_MPa'),
    ("shape", "axial load N", "both give axial_load_N")])
def test_a_misspelt_or_repeated_heading_is_refused(bracewall, walls, old, new, message):
    assert message in batch(bracewall, renamed(walls, old, new), status=2)


@pytest.mark.parametrize("old, new, note", [
    ("boundary_", "flange_", "no boundary elements"), ("boundary_hoop", "stirrup", "no hoops"),
    ("shape", "peak_shear_kN", 'did you mean "peak_shear_N"')])
def test_a_column_that_seems_meant_to_be_read_is_noted(bracewall, walls, old, new, note):
    batch(bracewall, renamed(walls[:1], old, new))
    assert note in bracewall("batch", "walls.csv", "-o", "out.csv", *QUICK).stderr


def test_other_columns_change_nothing(bracewall, walls):
    plain, _ = batch(bracewall, walls[:1])
    extras = ["fc2_MPa", "boundary_long_count", "boundary_hoop_legs", "shear_span_ratio",
              "last_disp_mm", "yield_shear_N", "peak_drift_ratio", "load_height_source"]
    rows, _ = batch(bracewall, [walls[0] | dict.fromkeys(extras, "1") | {"flags": "#REF!"}])
    assert peaks(rows) == peaks(plain)
    assert "Note" not in bracewall("batch", "walls.csv", "-o", "out.csv", *QUICK).stderr


def test_a_repeated_id_is_refused(bracewall, walls):
    assert "no other row has" in batch(bracewall, walls + walls[:1], status=2)


def kept_models(bracewall, walls):
    batch(bracewall, walls, "--keep", "kept")
    return [(bracewall.folder / "kept" / f"{wall['id']}.yaml").read_text() for wall in walls]


def test_a_cell_may_state_its_unit(bracewall, walls):
    cells = {"wall_length_mm": ("1100", "1100 mm", "1.1 m", "110cm"),
             "web_thickness_mm": ("127", "127mm", "5 in", "１２７ｍｍ"),
             "fc_MPa": ("29.41995", "29.41995 MPa", "300 kgf/cm2", "29.41995 N/mm²"),
             "axial_load_N": ("196133", "196133 N", "196.133 kN", "20 tf"),
             "web_vertical_ratio": ("0.004", "0.4 %", "0.4%", "1/250")}
    models = kept_models(bracewall, [
        walls[0] | {"id": f"wall_{i}"} | {name: forms[i] for name, forms in cells.items()}
        for i in range(4)])
    assert yaml.safe_load(models[0])["wall"]["panel"]["length"] == 1100
    assert len({re.sub(r"wall_\d|#.*", "", model) for model in models}) == 1


@pytest.mark.parametrize("name, cell, allowed", [
    ("wall_length_mm", "1500 kN", "a length"), ("wall_length_mm", "1/200", "a length"),
    ("fc_MPa", "30 mm", "a stress"), ("axial_load_N", "10 %", "a force"),
    ("axial_load_N", "20 ton", "a force"), ("web_vertical_ratio", "4 mm", "a fraction")])
def test_a_unit_of_something_else_refuses_its_row(bracewall, walls, name, cell, allowed):
    (row,), _ = batch(bracewall, [walls[0] | {name: cell}])
    assert f'walls.csv:2: {name}: found "{cell}"' in row["reason"] and allowed in row["reason"]


def test_a_measurement_may_state_its_unit_and_is_noted_if_unreadable(bracewall, walls):
    rows, printed = batch(bracewall, [walls[0] | {"peak_shear_N": "150 kN"},
                                      walls[1] | {"peak_shear_N": "150 mm"}])
    count, mean = map(float, re.search(r"peak load(.*)", printed)[1].split()[:2])
    assert (count, mean) == (1, pytest.approx(150e3 / peaks(rows)[0], abs=1e-3))
    assert 'line 3 has "150 mm"' in bracewall("batch", "walls.csv", "-o", "out.csv", *QUICK).stderr


def test_the_encoding_of_a_table_may_be_given(bracewall, walls, root):
    wall = walls[0] | {"id": "Стена"}
    text = ",".join(wall) + "\n" + ",".join(wall.values()) + "\n"
    (bracewall.folder / "walls.csv").write_bytes(text.encode("cp1251"))
    assert "give --encoding" in bracewall("batch", "walls.csv", "-o", "guess.csv", *QUICK).stderr
    done = bracewall("batch", "walls.csv", "-o", "out.csv", "--encoding", "cp1251", *QUICK)
    assert "Note" not in done.stderr and "Стена" in (bracewall.folder / "out.csv").read_text()
    assert "for a table of walls" in bracewall("batch", root / "examples/sweeps/grid.yaml", "-o",
                                               "grid.csv", "--encoding", "cp1251", status=2).stderr


def test_a_formula_saved_as_zero_refuses_its_row_by_its_cell(bracewall, walls):
    book = openpyxl.Workbook()  # it asks for a full calculation on loading
    book.create_sheet("Other").append([1, 2])
    book.active.append(["axial_load_N", "remark", *without(walls, "axial_load_N")[0]])
    for wall, load in zip(without(walls, "axial_load_N"), ["=2*1000", 2000]):
        book.active.append([load, "=1+1", *wall.values()])
    book.save(bracewall.folder / "blank.xlsx")
    with (zipfile.ZipFile(bracewall.folder / "blank.xlsx") as source,
          zipfile.ZipFile(bracewall.folder / "walls.xlsx", "w") as zeroed):
        for name in source.namelist():
            zeroed.writestr(name, re.sub(rb"<v ?/>|<v></v>", b"<v>0</v>", source.read(name)))
    bracewall("batch", "walls.xlsx", "-o", "out.csv", "--sheet", "1", *QUICK)
    with (bracewall.folder / "out.csv").open(newline="") as file:
        first, second = csv.DictReader(file)
    assert "cell A2 holds an uncalculated formula" in first["reason"]
    assert second["status"] != "refused"


def test_the_detailing_columns_reach_the_model(bracewall, tmp_path, walls):
    hooped = walls[0] | {"boundary_depth_mm": 200, "boundary_width_mm": 200,
                         "boundary_long_ratio": 0.02, "boundary_long_fy_MPa": 400,
                         "boundary_hoop_ratio": 0.01, "boundary_hoop_fy_MPa": 400}
    details = {"web_vertical_fu_MPa": 700, "web_vertical_diameter_mm": 9,
               "web_horizontal_spacing_mm": 170, "boundary_long_fu_MPa": 610,
               "boundary_long_diameter_mm": 17, "boundary_hoop_diameter_mm": 7,
               "boundary_hoop_spacing_mm": 55}
    batch(bracewall, [hooped | details])
    bracewall("batch", "walls.csv", "-o", "kept.csv", "--keep", "kept", *QUICK)
    [model] = (tmp_path / "kept").glob("*.yaml")
    panel = yaml.safe_load(model.read_text())["wall"]["panel"]
    web, edges = panel["vertical_steel"], panel["edges"]
    assert [web["fu"], web["diameter"], panel["horizontal_steel"]["spacing"], edges["fu"],
            edges["diameter"], edges["hoops"]["diameter"],
            edges["hoops"]["spacing"]] == list(details.values())
