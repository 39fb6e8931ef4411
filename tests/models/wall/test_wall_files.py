"""How a `wall:` file is read, and what `check` derives from it."""
import re

import pytest
import yaml

PLAIN = """\
format: 1
wall:
  panel:
    length: 2000
    height: 1000
    thickness: 100
    crack_angle: 45 deg
    concrete: {fc: 30, Ec: 25000}
    horizontal_steel: {ratio: 0.5 %, fy: 400}
    vertical_steel: {ratio: 0.5 %, fy: 400}
  joints:
    base: {area: 1000, fy: 400, mortar: 25}
  loading:
    axial_load: 200000
    drift: 0.005
"""
COLUMNS = "columns={width: 300, depth: 300, bars: 8-D16, fy: 400}"
FLOOR_BEAMS = "floor_beams={width: 200, depth: 200, bars: 4-D13, fy: 400}"


@pytest.fixture
def plain(tmp_path):
    (tmp_path / "wall.yaml").write_text(PLAIN)
    return "wall.yaml"


def checked(bracewall, model, *changes):
    settings = [word for change in changes for word in ("--set", change)]
    return bracewall.json("check", model, *settings)


def derived(bracewall, model, part, *changes):
    values = checked(bracewall, model, *changes)["derived"]
    return {value["name"]: value["value"] for value in values if value["part"] == part}


@pytest.mark.parametrize("keys", [False, True])
@pytest.mark.parametrize("bars", [False, True])
def test_a_joint_s_springs_follow_its_keys_and_bars(bracewall, keys, bars):
    model = yaml.safe_load(PLAIN)
    model["wall"]["joints"]["base"] = {
        "mortar": 25, **({"area": 1000, "fy": 400} if bars else {}),
        **({"keys": {"count": 5, "length": 100, "width": 80}} if keys else {})}
    joint = derived(bracewall, bracewall.write(model), "base joint")
    first = 0.09 * 40_000 * 25 if keys else 0.01 * 200_000 * 25
    assert joint["strength_at_first_slip"] == pytest.approx(first)
    assert joint["strength_at_dowel_slip"] == pytest.approx(first + bars * (128_000 + 216_000))
    assert joint["dowel_slip"] == (2.0 if keys else 2.5)
    assert joint["bearing_strength"] == pytest.approx(2 * 25 * 200_000)


def test_a_joint_has_the_concrete_of_its_own_storey(bracewall, plain):
    changes = ["storeys=[{}, {concrete: {fc: 20}}]", "joints.base.mortar=null",
               "floor_beams={width: 200, depth: 200, bars: 4-D13, fy: 400, concrete: {fc: 24}}"]
    assert [derived(bracewall, plain, f"storey {storey} base joint", *changes)["concrete_strength"]
            for storey in (1, 2)] == [30, 20]


def test_braces_follow_the_concrete_of_their_own_storey(bracewall, plain):
    changes = ["storeys=[{concrete: {fc: 60}}, {concrete: {fc: 24}}]", FLOOR_BEAMS,
               "floor_beams.concrete.fc=30", "panel.concrete=null", "panel.crack_angle=null"]
    members = checked(bracewall, plain, *changes)["members"]
    for storey, expected in [(1, 0.75 * 0.5 ** (1 / 3) * 60), (2, 0.75 * 24)]:
        group = next(group for group in members if group["part"] == f"storey {storey} panel")
        assert group["properties"]["strength"]["value"] == pytest.approx(expected)


# The floors are at 1100 and 2200 mm. A guided cantilever has P·h·(1 − h/2H) at its base.
@pytest.mark.parametrize("pattern, height", [("top", 1100), ("[1, 0]", 825), ("uniform", 962.5)])
def test_a_fixed_top_takes_its_share_of_each_floor_s_moment(bracewall, plain, pattern, height):
    loading = derived(bracewall, plain, "loading", "storeys=2", FLOOR_BEAMS, "loading.top=fixed",
                      f"loading.pattern={pattern}")
    assert loading["height_of_zero_moment"] == pytest.approx(height)


@pytest.mark.parametrize("bars, area", [
    ("D10@100", 2 * 71.33), ("1-D10@100", 71.33), ("1xD10@100", 71.33), ("3-D10@100", 3 * 71.33),
    ("D10@100+D13@100", 2 * 71.33 + 2 * 126.7), ("D10@100+1-D13@100", 2 * 71.33 + 126.7)])
def test_a_hoop_has_two_legs_unless_they_are_counted(bracewall, plain, bars, area):
    drawn, as_ratio = (
        derived(bracewall, plain, "left column", COLUMNS, f"columns.hoops={{{hoops}, fy: 300}}")
        for hoops in (f"bars: {bars}", f"ratio: {area / (300 * 100)}"))
    assert drawn["shear_strength"] == pytest.approx(as_ratio["shear_strength"])


def test_a_door_removes_its_share_of_a_joint(bracewall, plain):
    door = "openings=[{x: 500, y: 0, length: 500, height: 500}]"
    assert derived(bracewall, plain, "base joint", door)["bar_area"] == pytest.approx(750)


def test_bonded_through_bars_resist_sliding_where_they_cross_the_joint(bracewall, plain):
    bars = ("through_bars=[{position: [100, 700, 1300], area: 500, fy: 400}, "
            "{position: 1000, area: 500, fy: 400, debonded_length: 500}]")
    slits = "slits={length: 250, height: 250}"
    added = (derived(bracewall, plain, "base joint", slits, bars)["strength_at_dowel_slip"]
             - derived(bracewall, plain, "base joint", slits)["strength_at_dowel_slip"])
    assert added == pytest.approx(128_000 + 216_000)


def test_braces_take_the_panel_s_whole_section(bracewall, plain):
    members = bracewall.json("check", plain)["members"]

    def volume(part):
        return sum(group["count"] * group["properties"]["area"]["value"]
                   * group["properties"]["length"]["value"]
                   for group in members if group["part"] == part)

    # Each of the two families of braces is the whole panel.
    assert volume("panel") == pytest.approx(2 * 2000 * 1000 * 100, rel=1e-4)
    assert volume("vertical bars") == pytest.approx(0.005 * 2000 * 1000 * 100, rel=1e-4)
    lines = bracewall("check", plain).stdout.splitlines()
    assert len(lines) < 80 and any(re.search(r"truss: area [\d.]+ to \d+ mm2", x) for x in lines)


# The worked examples F1 to F4: Mc and My in kN·m, αy, θy, and the mean shear strength in kN.
@pytest.mark.parametrize("length, force, expected", [
    (5400, None, (95.055, 443.89, 0.25940, 0.0056126, 401.70)),
    (2600, 1.5e6, (254.75, 662.91, 0.20034, 0.0055320, 669.51)),
    (1800, 5e6, (604.75, 838.42, 0.19589, 0.0049539, 977.63)),
    (2600, -4e5, (64.754, 186.36, 0.15909, 0.0019584, 551.38))])
def test_frame_members_have_the_break_points_of_their_sections(bracewall, length, force, expected):
    section = {"cover": 60, "fy": 380, "concrete": {"fc": 27, "Ec": 24000},
               "shear_span": length / 2}
    model = yaml.safe_load(PLAIN)
    if force is None:
        model["wall"]["panel"]["length"] = length
        model["wall"]["beam"] = {**section, "width": 400, "depth": 700, "area": 4056,
                                 "hoops": {"ratio": "0.35 %", "fy": 295}}
    else:
        model["wall"]["panel"]["height"] = length
        model["wall"]["columns"] = {**section, "width": 600, "depth": 600, "area": 4644,
                                    "tension_area": 1548, "axial_force": force,
                                    "hoops": {"ratio": "0.4 %", "fy": 295}}
    found = derived(bracewall, bracewall.write(model), "beam" if force is None else "left column")
    assert (found["cracking_moment"] / 1e6, found["yield_moment"] / 1e6,
            found["secant_ratio"], found["yield_rotation"],
            found["shear_strength"] / 1e3) == pytest.approx(expected, rel=1e-4)


def test_report_14_other_units_give_the_same_wall(bracewall, plain):
    changes = ["panel.length=2 m", "panel.thickness=10 cm", "panel.concrete.fc=30000 kN/m2",
               "panel.concrete.Ec=25 GPa", "joints.base.area=10 cm2", "loading.drift=1/200",
               f"loading.axial_load={200 / 9.80665!r} tf"]
    first = bracewall.trace(plain)
    strengths = bracewall.json("strength", "traced.h5")["formulas"]
    assert bracewall.trace(plain, *changes)["curve/load"] == pytest.approx(first["curve/load"],
                                                                           rel=1e-6)
    again = bracewall.json("strength", "traced.h5")["formulas"]
    assert strengths and [one["strength"] for one in again] == pytest.approx(
        [one["strength"] for one in strengths])


@pytest.mark.parametrize("old, new, line, words", [
    ("fc: 30,", "fc: 30e6,", 8, ["panel.concrete.fc", "30e6", "MPa"]),
    ("thickness", "thicknes", 6, ["thicknes", "thickness"]),
    ("    height: 1000\n", "    height: 1000\n    height: 900\n", 6, ["height"]),
    ("mortar: 25", "first_slip: 3, dowel_slip: 2", 12, ["dowel_slip", "3 mm"]),
    ("length: 2000", "length: 2000 kN", 4, ["panel.length", "kN"]),
    ("{area: 1000, fy: 400, mortar: 25}", "null", 12, ["joints.base", "{}", "leave it out"]),
    ("drift: 0.005", "drift: 2", 15, ["loading.drift"]),
    ("{area: 1000, fy: 400,", "{area: 1000,", 12, ["joints.base.fy"])])
def test_reports_14_and_15_bad_input_is_refused_by_line(bracewall, tmp_path, old, new, line, words):
    (tmp_path / "wall.yaml").write_text(PLAIN.replace(old, new))
    (tmp_path / "refused.h5").write_text("an earlier result")
    message = bracewall.refusal("wall.yaml")
    assert all(word in message for word in [f"wall.yaml:{line}", *words]), message
    assert (tmp_path / "refused.h5").read_text() == "an earlier result"


@pytest.mark.parametrize("changes, named", [
    (["joints.sides={}"], "columns"),
    (["storeys=2"], "floor_beams"),
    (["bays=2"], "columns"),
    (["panel.pieces=2"], "between"),
    (["panel.pieces=2", "through_bars=[{position: 1000, bars: D19, fy: 400}]"], "one piece"),
    ([COLUMNS, "slits={length: 200, height: 50}"], "slits"),
    ([COLUMNS, "method=wall-element"], "joints"),
    ([COLUMNS, FLOOR_BEAMS, "storeys=[{}, {height: 2 m}]", "joints.sides={bars: D10@200, fy: 400}"],
     "differ in height"),
    ([FLOOR_BEAMS, "storeys=[{}, {thickness: 80}]", "joints.top={ratio: 1 %, fy: 400}"],
     "differ in size"),
    ([COLUMNS, FLOOR_BEAMS, "storeys=2", "joints.column_feet={}",
      "gauges.g={joint: left_foot, storey: 2}"], "column feet"),
    (["gauges.g={joint: top}"], "base"),
    (["gauges.g={joint: base, position: 0.5}"], "50 %"),
    (["openings=[{x: 0, y: 0, length: 2000, height: 1000}]"], "nothing of the panel"),
    (["openings=[{x: 0, y: 400, length: 2000, height: 200}]"], "mechanism"),
    (["mesh.divisions=400", "panel.height=20 m"], "200000 cells"),
    (["loading.step=1e-9"], "1000000")])
def test_what_cannot_be_modelled_is_refused_by_name(bracewall, plain, changes, named):
    assert named in bracewall.refusal(plain, *changes)
