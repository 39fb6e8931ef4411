"""Values as engineers type them: each is read as it was meant, refused, or draws a warning."""
import json
import math
import subprocess

import jsonschema
import numpy as np
import pytest
import yaml

WALL = """\
format: 2
wall:
  panel:
    length: 3000 mm
    height: 2600 mm
    thickness: 200 mm
    concrete: {fc: 30}
    horizontal_steel: {bars: 2-D10@200, fy: 345}
    vertical_steel: {bars: 2-D10@200, fy: 345}
  joints:
    base: {bars: 2Ø16/150, fy: 345}
  loading: {axial_stress: 1 MPa}
  mesh: {divisions: 4}
"""
COLUMNS = "columns={width: 300, depth: 300, bars: 8-D16, fy: 400}"


@pytest.fixture
def wall(tmp_path):
    (tmp_path / "wall.yaml").write_text(WALL)
    return "wall.yaml"


def settings(changes):
    return [word for change in changes for word in ("--set", change)]


def checked(bracewall, wall, *changes):
    return bracewall.json("check", wall, *settings(changes))


def base_joint(bracewall, wall, *changes):
    return {value["name"]: value["value"] for value in checked(bracewall, wall, *changes)["derived"]
            if value["part"] == "base joint"}


def tendon(bars, fy):
    return f"tendons=[{{position: 1500, bars: {bars}, fy: {fy}, force: 10 kN, bonded: false}}]"


def test_a_slash_gives_a_joint_its_spaced_bars(bracewall, wall):
    assert base_joint(bracewall, wall)["bar_area"] == pytest.approx(2 * math.pi * 8**2 * 3000 / 150)


@pytest.mark.parametrize("bars, is_doubted", [
    ("D10@20", True), ("Ø6@25", True), ("Ø12@30", True), ("D10@20mm", False), ("D6@30", False)])
def test_a_bare_spacing_that_suits_centimetres_draws_a_warning(bracewall, wall, bars, is_doubted):
    warnings = checked(bracewall, wall, f"panel.vertical_steel.bars={bars}")["warnings"]
    assert any("cm or" in warning for warning in warnings) == is_doubted


@pytest.mark.parametrize("space", [r"\_", r"\N", r"\L", r"\P", r"\t", r"\xA0", r"\u202F", r"\ "])
def test_an_escaped_space_may_stand_before_a_unit(bracewall, tmp_path, wall, space):
    value = f'"35{space}MPa"'
    assert base_joint(bracewall, wall, f"panel.concrete.fc={value}")["concrete_strength"] == 35
    (tmp_path / wall).write_text(WALL.replace("fc: 30", f"fc: {value}"))
    assert base_joint(bracewall, wall)["concrete_strength"] == 35


@pytest.mark.parametrize("repeats, counts", [("[3, 3, 2]", [3, 3, 2]), ("[1, 2, 1]", [1, 2, 1]),
                                             ("2", [2, 2, 2])])
def test_each_drift_may_have_its_own_number_of_cycles(bracewall, wall, repeats, counts):
    cycles = f"loading.cycles={{drifts: [0.01 %, 0.02 %, 0.03 %], repeats: {repeats}}}"
    drift = bracewall.trace(wall, cycles)["curve/drift"]
    tips = drift[1:-1][(drift[1:-1] > drift[:-2]) & (drift[1:-1] > drift[2:])]
    assert tips == pytest.approx(np.repeat([1e-4, 2e-4, 3e-4], counts))


@pytest.mark.parametrize("repeats, words", [
    ("[3, 2]", "repeats: found a list of 2 for 3 drifts"), ("[3]", "list of 1 for 3"),
    ("[]", "list of 0 for 3"), ("[1, 1, 1, 1]", "list of 4 for 3"), ("[3, 0, 2]", "repeats.1"),
    ("[3, null, 2]", "repeats.1")])
def test_repeats_that_do_not_match_the_drifts_are_refused(bracewall, wall, repeats, words):
    cycles = f"loading.cycles={{drifts: [0.1 %, 0.2 %, 0.3 %], repeats: {repeats}}}"
    assert words in bracewall.refusal(wall, cycles)


@pytest.mark.parametrize("bars", ["3-0.6in", "0.5in", "2x1/2in", "4-15.2mm", "12.7 mm", "3-φ15.7"])
def test_the_size_and_strength_of_a_strand_need_the_word(bracewall, wall, bars):
    message = bracewall.refusal(wall, tendon(bars, "243 ksi"))
    assert "tendons.0.bars" in message and '"strand" or "bar"' in message
    areas = {}
    for word in ("strand", "bar"):
        found = checked(bracewall, wall, tendon(f"{bars} {word}", "243 ksi"))
        assert found["warnings"] == []
        areas[word] = sum(group["properties"]["area"]["value"] for group in found["members"]
                          if "tendon" in group["part"])
    assert areas["strand"] / areas["bar"] == pytest.approx(7 / 9, abs=0.015)  # seven wires


@pytest.mark.parametrize("bars, fy, is_doubted", [
    ("0.5in", 900, True), ("3-15mm", 1600, True), ("26mm", 1080, False), ("D13", 785, False),
    ("7mm wire", 1500, False)])
def test_a_tendon_that_may_be_strand_draws_a_warning(bracewall, wall, bars, fy, is_doubted):
    warnings = checked(bracewall, wall, tendon(bars, fy))["warnings"]
    assert any("taken as solid bar" in warning for warning in warnings) == is_doubted


@pytest.mark.parametrize("key, number, unit", [
    ("panel.concrete.fc", 6, "ksi"), ("panel.concrete.fc", 210, "kgf/cm2"),
    ("panel.concrete.Ec", 4400, "ksi"), ("joints.base.mortar", 8, "ksi"),
    ("panel.vertical_steel.fy", 60, "ksi"), ("joints.base.fy", 2400, "kgf/cm2"),
    ("joints.base.Es", 29000, "ksi"), ("columns.fy", 75, "ksi"), ("tendons.0.fy", 243, "ksi")])
def test_a_bare_stress_that_suits_another_unit_draws_a_warning(bracewall, wall, key, number, unit):
    parts = [COLUMNS, tendon("26mm bar", 1080)]
    usual = checked(bracewall, wall, *parts)["warnings"]
    warning, *others = checked(bracewall, wall, *parts, f"{key}={number}")["warnings"]
    assert key in warning and f'"{number} {unit}"' in warning and others == usual
    for written in (unit, "MPa"):
        assert checked(bracewall, wall, *parts, f"{key}={number} {written}")["warnings"] == usual


def test_a_run_prints_and_keeps_the_warning(bracewall, tmp_path, wall):
    (tmp_path / wall).write_text(WALL.replace("fc: 30", "fc: 6"))
    done = bracewall("run", wall, "--json", "--set", "loading.drift=0.01 %")
    assert "warning: wall.yaml:7: wall.panel.concrete.fc" in done.stderr
    assert "6 ksi" in json.loads(done.stdout)["warnings"][0]


def test_the_closed_forms_of_a_wall_give_the_warning(bracewall, wall):
    found = bracewall.json("strength", wall, "--set", "panel.concrete.fc=6")
    assert "6 ksi" in found["warnings"][0]


@pytest.mark.parametrize("key, number, unit", [
    ("panel.concrete.fc", 4000, "psi"), ("panel.concrete.fc", 300, "kgf/cm2"),
    ("joints.base.fy", 60000, "psi"), ("joints.base.fy", 4200, "kgf/cm2"),
    ("joints.base.fy", 40, "ksi")])
def test_a_bare_stress_out_of_range_is_refused_with_its_unit(bracewall, wall, key, number, unit):
    assert f'"{number} {unit}"' in bracewall.refusal(wall, f"{key}={number}")


def test_every_strength_of_a_formula_draws_the_warning(bracewall, root):
    """The reader's own range tells the material: 250 MPa for concrete, and 2500 for steel."""
    schema = json.loads((root / "tools/editors/bracewall.schema.json").read_text())
    stresses = {variant["if"]["properties"]["method"]["const"]: [
        key for key, inner in variant["then"]["properties"].items()
        if inner.get("$ref", "").endswith("/stress")]
        for variant in schema["definitions"]["strength"]["allOf"]}
    doubted = set()
    for file in sorted((root / "examples/strength").glob("*.yaml")):
        assert "bare" not in bracewall("strength", file).stdout
        method = yaml.safe_load(file.read_text())["strength"]["method"]
        for key in stresses.pop(method, []):
            allowed = bracewall("strength", file, "--set", f"{key}=1e9", status=2).stderr
            for limit, number in [("250 MPa", 10), ("2500 MPa", 150)]:
                if f" {limit}" not in allowed or "-250" in allowed:
                    continue
                done = subprocess.run([bracewall.path, "strength", file, "--json", "--set",
                                       f"{key}={number}"], capture_output=True, text=True)
                if done.returncode == 0:  # some methods have no answer for so weak a material
                    assert f'"{number} ksi"' in json.loads(done.stdout)["warnings"][0], key
                    doubted.add(key)
    assert len(doubted) >= 10, doubted


@pytest.mark.parametrize("area, expected", [("4Ø12", 4 * math.pi * 36), ("2-15.2mm strand", 277.4)])
def test_a_formula_takes_the_same_bars(bracewall, root, area, expected):
    file = root / "examples/strength/hirosawa.yaml"
    drawn, plain = (bracewall.json("strength", file, "--set", f"tension_bar_area={value}")
                    for value in (area, expected))
    assert drawn["strength"] == pytest.approx(plain["strength"])


@pytest.mark.parametrize("key, value", [
    ("tendons", "[{position: 1500, STEEL, force: 1 kN, bonded: false}]"),
    ("columns.tendons", "{spacing: 100, STEEL, force: 1 kN, bonded: false}"),
    ("through_bars", "[{position: 1500, STEEL}]"),
    ("openings", "[{x: 900, y: 900, length: 500, height: 500, trim: {STEEL}}]")])
def test_the_schema_and_the_reader_both_refuse_a_ratio_of_lone_bars(bracewall, root, key, value):
    schema = json.loads((root / "tools/editors/bracewall.schema.json").read_text())
    for steel, is_valid in [("area: 400", True), ("ratio: 1 %", False)]:
        model = yaml.safe_load(WALL)
        model["wall"]["columns"] = yaml.safe_load(COLUMNS.partition("=")[2])
        holder = model["wall"]["columns"] if "." in key else model["wall"]
        holder[key.split(".")[-1]] = yaml.safe_load(value.replace("STEEL", f"{steel}, fy: 900"))
        assert jsonschema.Draft7Validator(schema).is_valid(model) == is_valid
        done = bracewall("check", bracewall.write(model), status=0 if is_valid else 2)
        assert ("give bars or an area" in done.stderr) != is_valid
