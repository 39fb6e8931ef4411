"""Inadmissible inputs, warnings, and the branches that the worked examples do not reach."""
import re

import pytest


@pytest.fixture
def changed(root, tmp_path):
    """Writes an example with some keys replaced, added or (None) removed."""
    def write(example, **changes):
        text = (root / "examples" / "strength" / f"{example}.yaml").read_text()
        for key, new in changes.items():
            line = "" if new is None else f"  {key}: {new}\n"
            text, found = re.subn(rf"^  {key}:.*\n(    - .*\n)*", lambda _: line, text, flags=re.M)
            text += "" if found else line
        (tmp_path / "case.yaml").write_text(text)
        return "case.yaml"
    return write


def numbers(sheet):
    return {value["name"]: value["value"] for step in sheet["steps"] for value in step["values"]}


@pytest.mark.parametrize("example, changes, message", [
    ("prestressed-p1", {"duct_diameter": 60}, "duct_diameter: 60 mm must be less than the panel's"),
    ("prestressed-p1", {"prestress": "500 kN"}, "prestress: 500 kN is more than the tendons'"),
    ("prestressed-p1", {"tendon_ratio": 1.0}, 'did you mean "1 %"'),
    ("prestressed-p1", {"panel_concrete_strength": 350}, 'did you mean "350 kgf/cm2"'),
    ("prestressed-p1", {"key_concrete_strength": None},
     "key_concrete_strength: shear keys need the strength"),
    ("prestressed-p1", {"panel_tendons": "[{yield_force: 1, distance: 1300}]"},
     "panel_tendons.0.distance: 1300 mm is more than the column spacing"),
    ("prestressed-p3", {"shear_span": 3000}, "no strut can form"),
    ("prestressed-p6", {"column_concrete_strength": 10}, "the compression column crushes"),
    ("prestressed-p1", {"prestres": 1}, 'unknown key (did you mean "prestress"?)'),
    ("prestressed-p1", {"method": "prestressed-wall"}, 'did you mean "prestressed_wall"'),
    ("prestressed-p1", {"shear_span": None}, "shear_span: this key is missing"),
    ("prestressed-p1", {"shear_span": ".nan"}, "shear_span: found"),
    ("slit-s-685-0.10", {"axial_load": "3000 kN"}, "axial_load: an axial load of 3000 kN crushes"),
    ("slit-s-685-0.10", {"axial_load": "-600 kN"}, "the bars yield under a tension of 495.58 kN"),
    ("slit-s-685-0.10", {"concrete_strength": 140}, "sB must be below 140 MPa"),
    ("slit-s-685-0.10", {"horizontal_bar_spacing": 700}, "no truss can form"),
    ("slit-s-685-0.10", {"core_length": 380}, "core_bars.9.depth: 385 mm is more than the length"),
    ("slit-s-685-0.10", {"drifts": "[]"}, "drifts: found 0 items"),
    ("multistorey-m1", {"friction": 1}, "friction: μ must be below 1"),
    ("multistorey-m1", {"axial_load": "-2000 kN"}, "no flexural strength"),
    ("frame-f2", {"axial_load": "12000 kN"}, "from Nmin = -1764.7 kN to Nmax = 11485 kN"),
    ("frame-f2", {"effective_depth": 650}, "650 mm is more than the depth D"),
    ("frame-f2", {"tension_bar_area": "D22@100"}, "with no spacing"),
    ("section-analysis", {"axial_load": "60000 kN"}, "no neutral axis inside the section"),
    ("wing-walled-column", {"wing_thickness": 600}, "must be less than the column's width B"),
    ("wing-walled-column", {"axial_load": "20000 kN"}, "crushes the section"),
    ("wall-flexure-strut", {"thickness": None}, "thickness: this key is missing"),
    ("wall-flexure", {"thickness": 180}, "no effect without estimate_strut"),
    ("wall-flexure-corrected", {"strut_offset": None}, "strut_offset: this key is missing"),
    ("opening-large", {"openings": "[{length: 5500, height: 100}]"}, "the clear length"),
    ("opening-large", {"openings": "[{length: 5, height: 5}, {length: 5, height: 5}]"},
     "openings.0.x: this key is missing"),
    ("joint-wh1", {"axial_load": "-500 kN"}, "pulls the joint apart"),
])
def test_refusal_names_the_cause_and_the_line(bracewall, changed, example, changes, message):
    done = bracewall("strength", changed(example, **changes), status=2)
    assert message in done.stderr
    assert re.match(r"bracewall: case\.yaml:\d+: strength", done.stderr)
    assert done.stdout == ""


@pytest.mark.parametrize("example, changes, warning", [
    ("prestressed-p2", {"panel_height": 600}, "side ratio κ"),
    ("prestressed-p2", {"shear_span": 800}, "shear span ratio"),
    ("prestressed-p2", {"column_width": 300}, "column width b is 300 mm"),
    ("prestressed-p2", {"tendon_ratio": "2 %"}, "the tests cover 0.49 to 1.63 %"),
    ("prestressed-p2", {"column_axial_load": "50 kN"}, "every test had 0 kN"),
    ("prestressed-p2", {"prestress": "100 kN"}, "prestress Np"),
    ("prestressed-p2", {"duct_diameter": 20}, "effective thickness te is 30 mm"),
    ("prestressed-p2", {"panel_concrete_strength": 20}, "panel concrete strength sB3"),
    ("prestressed-p5", {"column_ducts_grouted": "false"}, "the source stops at 0.7"),
    ("slit-s-685-0.10", {"drifts": 0.03}, "drift Ru is 0.03"),
    ("slit-s-685-0.10", {"axial_load": "700 kN"}, "axial load ratio"),
    ("slit-s-685-0.10", {"drifts": 0.005, "slit_bars": "[{yield_force: 2e5, arm: 600, "
                         "debonded_length: 652, yield_strain: 0.003681}]"}, "at a drift of 0.008"),
    ("frame-f2", {"clear_length": 8000}, "is 6.6667, outside the formula's range; 5 is used"),
    ("wall-flexure", {"axial_load": "6000 kN"}, "spreads beyond the column"),
    ("wall-flexure-strut", {"shear_span": 300, "axial_load": "15000 kN"}, "shear governs"),
])
def test_warning(bracewall, changed, example, changes, warning):
    warnings = bracewall.json("strength", changed(example, **changes))["warnings"]
    assert sum(warning in text for text in warnings) == 1, warnings


@pytest.mark.parametrize("example, changes, name, expected", [
    ("prestressed-p2", {"column_ducts_grouted": "no"}, "unreduced_strength", 670.55e3),
    ("prestressed-p1", {"column_ducts_grouted": "no"}, "column_sliding_strength", 650.18e3),
    ("prestressed-p1", {"panel_ducts_grouted": "yes"}, "panel_sliding_strength", 402.84e3),
    ("prestressed-p2", {"side_joint_bars": 600}, "first_column_shear", 2 * 52.8e6 / 1100),
    ("prestressed-p1", {"panel_height": 2000}, "strut_angle", 60),
    # An empty core carries nothing, and the slit bars bend the wall alone.
    ("slit-s-685-0.10", {"core_bars": None, "axial_load": 0}, "plastic_moment", 158.96e6),
    ("hirosawa", {"boundary_width": 150, "boundary_depth": 600}, "effective_depth", 2700),
    ("opening-large", {"openings": "[{length: 2.4 m, height: 128 cm}]"},
     "notification_in_scope", True),
    ("multistorey-m1", {"column_arch_length": 157.5}, "column_arch_slope", 0.5),
    ("frame-f1", {"concrete_modulus": None, "concrete_strength": 60}, "concrete_modulus", 33500),
    ("frame-f1", {"tension_bar_area": "4-D25"}, "yield_moment", 0.9 * 4 * 506.7 * 380 * 640),
    # Mc ≥ My, so θy = My/K0.
    ("frame-f1", {"tension_bar_area": 200}, "yield_rotation", 0.9 * 200 * 380 * 640 / 3.0489e11),
    ("wing-walled-column", {"horizontal_bars_continuous": "no"}, "hoop_ratio", 194 / 45000),
    ("wing-walled-column", {"concrete_strength": 42}, "block_depth_factor", 0.75),
    ("opening-window", {"height_factor": 1}, "aij_height_factor", 0.625),
    ("opening-window", {"strut_area": "3.51 m2"}, "ono_strength", 0.5),
    ("opening-window", {"openings": "[{length: 900, height: 500, x: 0, y: 0}, "
                        "{length: 900, height: 500, x: 600, y: 900}]"},
     "opening_ratio", 0.27951),
    ("joint-wh1", {"key_area": 1e5, "concrete_strength": 30, "bars": None, "axial_load": 1e5},
     "sliding_strength", 270e3 + 84e3),
    ("aci318", {"horizontal_ratio": "2 %", "concrete_strength": 25}, "shear_strength", 1867.5e3),
    ("aci318", {"axial_load": -0.5 * 3.45 * 450000}, "concrete_coefficient", 0.085),
])
def test_branch_against_a_hand_value(bracewall, changed, example, changes, name, expected):
    found = numbers(bracewall.json("strength", changed(example, **changes)))
    assert found[name] == pytest.approx(expected, rel=5e-5)


def test_the_manual_names_every_key(bracewall, changed, root):
    manual = (root / "docs/reference/strength-methods.md").read_text()
    examples = {re.search(r"method: (\w+)", path.read_text())[1]: path.stem
                for path in (root / "examples" / "strength").glob("*.yaml")}
    assert len(examples) == 14
    for method, example in examples.items():
        [section] = [text for text in manual.split("\n## ") if f"\n`method: {method}`\n" in text]
        message = bracewall("strength", changed(example, zzz=1), status=2).stderr
        keys = set(re.findall(r"\w+", message.split("method, name, note")[1])) - {"or", "and"}
        assert len(keys) >= 3 and not {key for key in keys if f"`{key}`" not in section}, method


def test_text_sheet(bracewall, changed):
    text = bracewall("strength", changed("multistorey-m1", friction=None, name='"M\\e[2J"')).stdout
    for line in [r"friction +μ +0\.7 +default",
                 r"slip load +VHj +294\.1 +kN += Do/\(1 − μ\)",
                 r"column shear +Vcu +327\.18 +kN += .*\[ours\]",
                 r"governing mode: beam yield +VHj \+ Tu +425\.05 +kN",
                 r"runner-up: flexure +Vmu +572\.92 +kN"]:
        assert re.search(f"^  {line}$", text, re.M), line
    assert "\x1b" not in text
