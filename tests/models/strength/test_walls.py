"""`strength` on wall files and on results."""
import json
import shutil

import pytest


def steel(ratio, fy):
    return {"ratio": ratio, "fy": fy}


def panel(length, height, thickness, fc, **more):
    return {"length": length, "height": height, "thickness": thickness, "concrete": {"fc": fc},
            **more}


def section(width, depth, fc, area, fy, hoops=0.004, **more):
    return {"width": width, "depth": depth, "concrete": {"fc": fc}, "area": area, "fy": fy,
            "hoops": steel(hoops, 300), **more}


# The wall of examples/strength/plastic-flexure.yaml and hirosawa.yaml.
BARBELL = {"panel": panel(3000, 4500, 150, 30, horizontal_steel=steel(0.005, 400),
                          vertical_steel=steel(0.005, 400),
                          edges={"depth": 300, "width": 400, "area": 2400, "fy": 400}),
           "loading": {"axial_load": 4260e3}}
# Its plastic moment is 0.5·As·fy·L·(1 − c/L), with As·fy = 400 kN and c = 400/(2.55 + 0.4) mm.
PLAIN = panel(2000, 1000, 100, 30, horizontal_steel=steel(0.005, 400),
              vertical_steel=steel(0.005, 400))
PLAIN_MOMENT = 400e6 * (1 - 400 / 2.95 / 2000)


@pytest.fixture
def strength(bracewall, tmp_path):
    def evaluate(wall):
        (tmp_path / "wall.yaml").write_text(json.dumps({"format": 1, "wall": wall}))
        found = bracewall.json("strength", "wall.yaml")
        found["formulas"] = {formula["name"]: formula for formula in found["formulas"]}
        found["inapplicable"] = {item["name"]: item["reason"] for item in found["inapplicable"]}
        return found
    return evaluate


def load(found, name):
    return found["formulas"][name]["strength"]


def numbers(sheet):
    values = sheet["inputs"] + [value for step in sheet["steps"] for value in step["values"]]
    return {value["name"]: value["value"] for value in values}


def test_ordinary_wall(strength):
    found = strength(BARBELL)
    assert load(found, "plastic_flexure") == pytest.approx(1913.4e3, rel=5e-5)
    assert load(found, "hirosawa_mean") == pytest.approx(1921.6e3, rel=5e-5)
    assert load(found, "aci318") == pytest.approx((0.25 * 30 ** 0.5 + 2) * 450000)
    assert load(found, "wall_flexure") == pytest.approx((960e3 + 360e3 + 2130e3) * 2700 / 4500)
    assert load(found, "section_analysis") == pytest.approx(1913.4e3, rel=0.03)
    assert (found["governing"], found["runner_up"]["name"]) == ("plastic_flexure", "hirosawa_mean")
    assert found["inapplicable"]["slit_wall"] == "the base has no slits"


def test_only_the_joints_bars_cross_a_joint(strength):
    joint = {"area": 500, "fy": 400}
    weak = strength({"panel": PLAIN, "joints": {"base": joint}})
    assert load(weak, "plastic_flexure") == pytest.approx(200e3 * (1 - 200 / 2.75 / 2000))
    assert load(weak, "base_joint_sliding") == pytest.approx(
        60e3 + 500 * (1.28 * 12000 ** 0.5 + 216))
    strong = strength({"panel": PLAIN, "joints": {"base": {**joint, "area": 5000}}})
    assert load(strong, "plastic_flexure") == pytest.approx(PLAIN_MOMENT / 1000)


def test_a_fixed_top_needs_two_hinges(strength):
    found = strength({"panel": PLAIN, "loading": {"top": "fixed"}})
    assert load(found, "plastic_flexure") == pytest.approx(2 * PLAIN_MOMENT / 1000)


def test_a_weak_upper_storey_governs(strength):
    upper = {"thickness": 25}
    found = strength({"panel": PLAIN, "storeys": [{}, upper], "loading": {"pattern": "uniform"},
                      "floor_beams": section(200, 200, 30, 800, 400)})
    # Half the base shear acts 1000 mm above the upper panel's base, which is a quarter as strong.
    assert load(found, "plastic_flexure") == pytest.approx(PLAIN_MOMENT / 4 / 500)
    assert load(found, "aci318") == pytest.approx(2 * (0.25 * 30 ** 0.5 + 2) * 2000 * 25)


def test_a_weak_storey_sways_between_two_hinges_under_a_fixed_top(strength):
    found = strength({"panel": PLAIN, "storeys": [{}, {"thickness": 10}, {}],
                      "floor_beams": section(200, 200, 30, 800, 400), "loading": {"top": "fixed"}})
    assert load(found, "plastic_flexure") == pytest.approx(2 * PLAIN_MOMENT / 10 / 1000)


def test_every_flexural_formula_sees_a_weak_joint_under_a_fixed_top(strength):
    found = strength({"panel": PLAIN, "columns": section(200, 200, 30, 1000, 400),
                      "joints": {"top": {}}, "loading": {"top": "fixed"}})
    # Each hinge has the 400 kN of a column's bars, and the base half of the panel's 400 kN too.
    assert load(found, "wall_flexure") == pytest.approx((600e3 + 400e3) * 2200 / 1000)


def test_an_edge_zone_replaces_the_panels_bars_even_if_it_has_none(strength):
    found = strength({"panel": {**PLAIN, "edges": {"depth": 500}}})
    # The web's 200 kN yield at the centre, against a block 200/2.55 mm deep.
    assert load(found, "plastic_flexure") == pytest.approx(200 * (1000 - 100 / 2.55))


def bar_sliding(area, fc=30, fy=400):
    return area * (1.28 * (fc * fy) ** 0.5 + 0.54 * fy)


def test_a_joint_has_the_concrete_of_its_own_storey(strength):
    found = strength({"panel": PLAIN, "storeys": [{}, {"concrete": {"fc": 15}}],
                      "floor_beams": section(200, 200, 30, 800, 400),
                      "joints": {"base": {"area": 500, "fy": 400}}})
    assert load(found, "base_joint_sliding") == pytest.approx(30e3 + bar_sliding(500, fc=15))


def test_doors_remove_their_share_of_a_joint(strength):
    # Together they take the first 500 mm: a quarter of the joint, an edge zone and a through bar.
    doors = [{"x": x, "y": 0, "length": 300, "height": 500} for x in (0, 200)]
    edges = {"depth": 200, "area": 300, "fy": 400, "cross_joints": True}
    found = strength({
        "panel": {**PLAIN, "edges": edges}, "openings": doors,
        "through_bars": [{"position": [250, 1000], "area": 100, "fy": 400}],
        "joints": {"base": {"area": 800, "fy": 400, "keys": {"area": 4e4}, "plates": 8e4}}})
    assert load(found, "base_joint_sliding") == pytest.approx(
        0.09 * 3e4 * 30 + bar_sliding(600 + 300 + 100) + 6e4)


def test_bars_that_are_debonded_at_the_base_are_dowels_at_the_top(strength):
    found = strength({
        "panel": PLAIN, "joints": {"base": {}, "top": {}},
        "through_bars": [{"position": 1000, "area": 100, "fy": 400, "debonded_length": 300}]})
    assert load(found, "base_joint_sliding") == pytest.approx(60e3)
    assert load(found, "top_joint_sliding") == pytest.approx(60e3 + bar_sliding(100))


@pytest.mark.parametrize("groups, depths", [({}, range(50, 1000, 100)),
                                            ({"groups": 2}, [250, 750])])
def test_slits_remove_their_share_of_a_joints_bars(strength, groups, depths):
    found = strength({"panel": PLAIN, "slits": {"length": 500, "height": 100},
                      "joints": {"base": {"area": 1000, "fy": 400, **groups}}})
    depth, force = found["formulas"]["slit_wall"]["sheet"]["input_tables"]["core_bars"]
    assert depth["values"] == pytest.approx(list(depths))
    assert sum(force["values"]) == pytest.approx(200e3)


WING = {key: value for key, value in PLAIN.items() if key != "length"}


@pytest.mark.parametrize("formula, wall", [
    ("slit_wall", {"panel": PLAIN, "slits": {"length": 500, "height": 100}}),
    ("wing_walled_column", {"panel": WING, "wing_walls": {"right": 600},
                            "columns": section(600, 600, 30, 3000, 380)})])
def test_a_formula_for_one_storey_takes_no_more(strength, formula, wall):
    found = strength({**wall, "storeys": 2, "floor_beams": section(200, 200, 30, 800, 400)})
    assert found["inapplicable"][formula] == "the formula is for one storey"


def test_a_single_wing_under_a_fixed_top_bends_both_ways(strength):
    def sheet(**loading):
        found = strength({"panel": WING, "wing_walls": {"right": 600}, "loading": loading,
                          "columns": section(600, 600, 30, 3000, 380)})
        return numbers(found["formulas"]["wing_walled_column"]["sheet"])

    right, left = (sheet(drift=drift)["ultimate_moment"] for drift in (0.01, -0.01))
    assert right > 1.2 * left
    assert sheet(top="fixed")["mechanism_load"] == pytest.approx((right + left) / 1000)


def test_bonded_through_bars_are_dowels_of_a_multistorey_wall(strength):
    found = strength({
        "panel": PLAIN, "storeys": 2, "columns": section(200, 200, 30, 1000, 400),
        "floor_beams": section(200, 200, 30, 800, 400),
        "joints": {"base": {"area": 300, "fy": 400}},
        "through_bars": [{"position": 1000, "area": 200, "fy": 400}]})
    sheet = numbers(found["formulas"]["multistorey_wall"]["sheet"])
    assert sheet["dowel_strength"] == pytest.approx(bar_sliding(500) * 1.95 / 2.45)


SLIT_WALLS = ["DW-295U-0.3", "DW-490U-0.3", "DW-295BU-0.25", "DW-490BU-0.25", "HN-I-295-0.25",
              "HN-I-490-0.25", "S-685-0.10", "S-685-0.25", "A-685-0.10", "N-685-0.10"]


# The slit walls' D10 bars have their nominal 71.33 mm2, where the strength: files take 71.
# HN-I-490's six D10 layers are spread evenly in its wall file, and so lie further out.
@pytest.mark.parametrize("kind, folder, name, tolerance", [
    *[("prestressed", "walls/worked", f"p{number}", 1e-4) for number in range(1, 7)],
    *[("multistorey", "walls/worked", f"m{number}", 1e-3) for number in range(1, 5)],
    *[("slit", "specimens/slit", name, 0.02 if "I-490" in name else 5e-3) for name in SLIT_WALLS]])
def test_a_drawn_wall_gives_its_worked_example(bracewall, root, kind, folder, name, tolerance):
    drawn = bracewall.json("strength", root / "examples" / folder / f"{name}.yaml")
    given = bracewall.json("strength", root / "examples/strength" / f"{kind}-{name.lower()}.yaml")
    assert (drawn["governing"], drawn["mode"]) == (given["method"], given["mode"])
    assert drawn["strength"] == pytest.approx(given["strength"], rel=tolerance)


def test_prestressed_wall_is_example_p2(strength):
    bars = {"area": 96e3 / 400, "fy": 400}
    found = strength({
        "panel": panel(1600, 1100, 50, 30, horizontal_steel=steel(0.005, 400),
                       vertical_steel=steel(0.005, 400)),
        "columns": section(200, 200, 50, 400, 400, tendons={
            "area": 480, "fy": 1100, "force": 300e3, "bonded": True, "spacing": 120}),
        "joints": {"base": bars, "sides": {**bars, "area": 66e3 / 400},
                   "column_feet": {"mortar": 50}},
        "loading": {"height": 1250}})
    assert load(found, "prestressed_wall") == pytest.approx(670.55e3, rel=1e-5)
    hirosawa = found["formulas"]["hirosawa_mean"]
    assert numbers(hirosawa["sheet"])["axial_load"] == 600e3
    assert hirosawa["strength"] < 670e3 and found["governing"] == "prestressed_wall"


def test_multistorey_wall_has_the_strengths_of_example_m1(strength):
    found = strength({
        "panel": panel(1980, 1020, 72, 40, horizontal_steel=steel(0.004, 400),
                       vertical_steel=steel(0.005, 400)),
        "storeys": 3, "columns": section(340, 210, 30.6, 1200, 370, hoops=4 / 300, cover=20),
        "floor_beams": section(150, 200, 30.6, (221600 - 1.6 * 72 * 1020) / 400, 400),
        "joints": {"base": {"area": 625, "fy": 400}},
        "loading": {"axial_load": 620e3, "height": 3360}})
    sheet = numbers(found["formulas"]["multistorey_wall"]["sheet"])
    assert sheet["monolithic_shear"] == pytest.approx(718.98e3, rel=1e-5)
    assert sheet["flexural_strength"] == pytest.approx(572.92e3, rel=1e-5)
    assert sheet["column_shear"] == pytest.approx(327.18e3, rel=2e-5)


def test_slit_wall_is_specimen_s_685(strength):
    found = strength({
        "panel": panel(810, 1600, 140, 33, horizontal_steel={"bars": "2-D10@80", "fy": 349}),
        "slits": {"length": 200, "height": 20},
        "through_bars": [
            {"position": [105, 705], "area": 287, "fy": 713, "debonded_length": 650},
            {"position": [40, 770], "area": 142, "fy": 349},
            {"position": list(range(225, 600, 40)), "area": 142, "fy": 349}],
        "loading": {"axial_load": 190e3}})
    assert (found["governing"], found["strength"]) == ("slit_wall", pytest.approx(165.55e3, abs=5))
    sheet = numbers(found["formulas"]["slit_wall"]["sheet"])
    assert (sheet["arch_depth"], sheet["truss_depth"]) == (610, 360)
    assert sheet["shear_as_beam_column"] == pytest.approx(140.89e3, rel=1e-3)


def test_openings_reduce_only_the_shear_strength(strength):
    wall = {"panel": panel(5400, 2600, 180, 27, horizontal_steel=steel(0.004, 330),
                           vertical_steel=steel(0.004, 330)),
            "columns": section(600, 600, 27, 3096, 380), "beam": section(400, 1200, 27, 3000, 380)}
    window = {"x": 600, "y": 900, "length": 1500, "height": 1200}
    solid, found = strength(wall), strength({**wall, "openings": [window]})
    assert load(found, "hirosawa_mean") == pytest.approx(0.625 * load(solid, "hirosawa_mean"))
    assert load(found, "plastic_flexure") == load(solid, "plastic_flexure")
    factors = numbers(next(part for part in found["parts"] if part["method"] == "openings"))
    assert factors["ono_strength_left"] == pytest.approx(0.76166, abs=1e-5)
    coupled = strength({**wall, "openings": [{**window, "y": 0, "height": 2600}]})
    assert coupled["governing"] is None and "coupled" in coupled["inapplicable"]["hirosawa_mean"]


def test_a_wing_wall_is_compressed_on_the_side_it_is_pushed_to(strength):
    wall = {"panel": WING, "wing_walls": {"right": 600},
            "columns": section(600, 600, 30, 3000, 380)}
    for drift, length in [(0.01, 600), (-0.01, 0)]:
        found = strength({**wall, "loading": {"drift": drift}})
        assert found["governing"] == "wing_walled_column"
        sheet = found["formulas"]["wing_walled_column"]["sheet"]
        assert numbers(sheet)["compression_wing"] == length


def test_a_wing_counts_its_edge_bars_and_the_groups_across_its_joint(strength):
    wing = {"height": 2800, "thickness": 150, "concrete": {"fc": 24},
            "vertical_steel": {"bars": "2-D10@200", "fy": 295}}
    found = strength({
        "panel": wing, "wing_walls": {"left": 600, "right": 600},
        "columns": section(600, 600, 24, 3870, 345),
        "through_bars": [{"position": [50, 1750], "area": 254, "fy": 345}],
        "joints": {"base": {"area": 200, "fy": 300, "groups": 2}}})
    sheet = found["formulas"]["wing_walled_column"]["sheet"]
    assert numbers(sheet)["wing_tension_bar_area"] == pytest.approx(254 + 2 * 71.33, rel=1e-3)
    depths, forces = (column["values"] for column in sheet["input_tables"]["bars"])
    assert [depth for depth, force in zip(depths, forces) if force == 30e3] == [450, 1350]


@pytest.mark.parametrize("name", ["wh1", "wh2", "wh3", "c30", "c45", "c60", "no4", "no5"])
def test_a_specimens_result_is_enough(bracewall, root, tmp_path, name):
    model = shutil.copy(root / "examples" / "specimens" / f"{name}.yaml", tmp_path)
    run = bracewall.json("run", model, "-o", "result.h5")
    sheets = bracewall.json("strength", model)
    (tmp_path / f"{name}.yaml").unlink()
    check = bracewall.json("strength", "result.h5")
    assert check["computed_peak"] == run["peak_load"]
    assert check["computed_mode"] == run["failure_mode"]
    assert [formula["strength"] for formula in check["formulas"]] == [
        formula["strength"] for formula in sheets["formulas"]]
    assert len(check["formulas"]) >= 5
    for formula in check["formulas"]:
        assert formula["ratio"] == pytest.approx(run["peak_load"] / formula["strength"])
    assert check["flagged"] == (abs(check["ratio"] - 1) > 0.2)


def test_a_joint_overridden_to_a_third_is_flagged(bracewall, root):
    model = root / "examples" / "specimens" / "wh1.yaml"
    assert "within the band" in " ".join(bracewall("run", model, "-o", "sound.h5").stdout.split())
    assert "FLAGGED" in bracewall("run", model, "-o", "weak.h5", "--set",
                                  "wall.joints.base.strength_factor=0.333").stdout
    sound, weak = (bracewall.json("strength", name) for name in ("sound.h5", "weak.h5"))
    assert (sound["flagged"], weak["flagged"]) == (False, True)
    assert weak["strength"] == sound["strength"]
    assert (weak["computed_mode"], weak["mode"]) == ("sliding", "shear")
    text = bracewall("strength", "weak.h5").stdout
    assert "FLAGGED" in text and "overrides wall.joints.base.strength_factor with 0.333" in text


def test_a_run_that_stops_early_says_so(bracewall, root):
    model = root / "examples" / "specimens" / "wh1.yaml"
    assert "still rising" in bracewall("run", model, "--set", "loading.drift=-0.02 %").stdout
    check = bracewall.json("strength", "wh1.h5")
    assert check["computed_peak"] > 0 and "still rising" in check["warnings"][0]


def test_a_structure_has_no_closed_forms(bracewall, root):
    model = root / "examples" / "structures" / "portal.yaml"
    assert "holds wall or strength" in bracewall("strength", model, status=2).stderr
    bracewall("run", model)
    assert "need a `wall:` model" in bracewall("strength", "portal.h5", status=2).stderr
    bracewall("strength", "absent.h5", status=1)


def test_a_wall_upside_down_has_the_same_shear_strength(strength):
    tall = {**PLAIN, "height": 7000}
    low, high = (strength({"panel": tall, "loading": {"height": height, "load": 1e5}})
                 for height in (2500, 4500))
    assert load(low, "hirosawa_mean") == pytest.approx(load(high, "hirosawa_mean"))


def test_a_joint_can_weaken_a_slit_wall_but_not_strengthen_it(strength):
    slit = {"panel": {**PLAIN, "height": 4000}, "slits": {"length": 300, "height": 200}}
    whole, weak, strong = (load(strength({**slit, "joints": joints}), "slit_wall") for joints in (
        {}, {"base": {"area": 300, "fy": 400}}, {"base": {"area": 5000, "fy": 400}}))
    assert weak < 0.5 * whole and strong == whole


def test_a_door_removes_its_share_of_a_vertical_joint(strength):
    pieces = {"panel": {**PLAIN, "pieces": 2}, "joints": {"between": {"area": 500, "fy": 400}}}

    def joint(**door):
        parts = strength({**pieces, "openings": [{"y": 0, "length": 400, "height": 800, **door}]})
        return next(part["strength"] for part in parts["parts"] if part["method"] == "joint")
    assert joint(x=800) == pytest.approx(0.2 * joint(x=100))
