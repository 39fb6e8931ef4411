"""The columns and beams round the panels, and the loads on them."""
import math

import pytest

from small_walls import STRONG, derived, wall

MEMBER = {"width": 300, "depth": 300, "bars": "8-D19", "fy": 400,
          "hoops": {"ratio": "0.4 %", "fy": 300}}


def framed(**parts):
    return wall({"height": 1500}, **{"joints": {}, "columns": MEMBER, **parts})


def test_a_load_along_a_weak_beam_reaches_every_bay(bracewall):
    beam = {**MEMBER, "bars": "4-D10"}
    one, three = (bracewall.trace(framed(beam=beam, bays=bays, loading={"drift": 0.01}))
                  for bays in (1, 3))
    assert three["peak_load"] > 2.5 * one["peak_load"]


@pytest.mark.parametrize("point, shares", [("ends", [0.5, 0.5]), ("left_end", [1])])
def test_a_load_can_enter_at_the_ends_of_the_beam(bracewall, point, shares):
    run = bracewall.trace(framed(beam=MEMBER, loading={"point": point, "load": 1e4}))
    forces = run["fields/applied_force"][-1][:, 0]
    assert forces[forces != 0] / 1e4 == pytest.approx(shares)
    places = run["mesh/coordinates"][run["mesh/loaded_nodes"][forces != 0], 0]
    assert places.tolist() == [-150, 2150][:len(shares)]


def test_the_columns_of_an_open_storey_stand_alone(bracewall):
    model = framed(storeys=2, floor_beams=MEMBER,
                   openings=[{"x": 0, "y": 0, "length": 2000, "height": 1500, "storeys": 1}])
    assert derived(bracewall, model, "storey 1 left column", "axial_force") == pytest.approx(1e5)
    # Arakawa with M/Q = 750 mm, d = 270 mm and three D19 in tension.
    stress = (0.068 * (100 * 859.5 / (300 * 270)) ** 0.23 * 48 / (750 / 270 + 0.12)
              + 0.85 * 1.2 ** 0.5 + 0.1 * 1e5 / 9e4)
    assert derived(bracewall, model, "storey 1 left column", "shear_strength") == pytest.approx(
        stress * 300 * 270 * 7 / 8, rel=1e-3)
    # The storey above shares by area: 90,000 of 380,000 mm².
    assert derived(bracewall, model, "storey 2 left column", "axial_force") == pytest.approx(
        2e5 * 9 / 38)


def test_a_coupling_beam_has_the_shear_span_of_its_opening(bracewall):
    def strengths(**beam):
        model = wall({"length": 6000}, joints={}, beam={**MEMBER, **beam}, mesh={"divisions": 24},
                     openings=[{"x": 2500, "y": 0, "length": 1000, "height": 1000}])
        members = bracewall.json("check", bracewall.write(model))["members"]
        return {round(member["properties"]["shear_strength"]["value"])
                for member in members if member["part"] == "beam"}
    assert strengths() == strengths(shear_span=500) | strengths(shear_span=1000)


def test_the_frame_s_concrete_is_not_guessed_among_the_storeys(bracewall):
    model = framed(storeys=[{"concrete": {"fc": 60}}, {}], floor_beams=MEMBER)
    assert "wall.columns.concrete: the storeys' concretes differ" in bracewall.refusal(model)


def test_p_delta_says_what_it_leaves_out_and_refuses_prestress(bracewall):
    model = framed(columns={**MEMBER, "p_delta": True})
    assert "P-delta acts on the columns'" in bracewall("check", bracewall.write(model)).stderr
    tendon = "{area: 200, fy: 1100, force: 100 kN, bonded: true, %s}"
    for change in ("columns.tendons=" + tendon % "spacing: 0",
                   "tendons=[%s]" % tendon % "position: 1000"):
        assert "cannot be combined with tendons" in bracewall.refusal(model, change)


@pytest.mark.parametrize("method", ["braces", "rotating-braces"])
def test_a_light_floor_beam_does_not_cut_a_cast_wall_in_two(bracewall, method):
    edges = {"depth": 200, "area": 2400, "fy": 400}
    beam = {"width": 100, "depth": 200, "bars": "4-D10", "fy": 400}
    whole, layered = (
        bracewall.trace(wall({"height": height, "edges": edges}, joints={}, method=method, **parts))
        for height, parts in ((2200, {}), (1000, {"storeys": 2, "floor_beams": beam})))
    assert layered["peak_load"] == pytest.approx(whole["peak_load"], rel=0.07)
    assert layered["failure_mode"] == whole["failure_mode"]


@pytest.mark.parametrize("joints, pieces, bare", [({}, 1, 0), ({"sides": {}}, 1, 2),
                                                  ({"between": {}}, 2, 2)])
def test_a_floor_beam_is_a_bare_dowel_beside_a_vertical_joint(bracewall, joints, pieces, bare):
    model = wall({"pieces": pieces}, storeys=2, columns=MEMBER, floor_beams=MEMBER, joints=joints)
    members = bracewall.json("check", bracewall.write(model))["members"]
    crushing = (0.7 - 30 / 200) * 30 / 2 * 300 * 300
    assert bare == sum(member["count"] for member in members if member["kind"] == "frame"
                       and member["part"] == "storey 1 beam"
                       and member["properties"]["shear_strength"]["value"] < 0.99 * crushing)


def test_pieces_with_strong_joints_are_a_cast_wall_across_a_light_floor_beam(bracewall):
    beam = {"width": 100, "depth": 200, "bars": "4-D10", "fy": 400}
    strong = {"area": 20000, "fy": 400, "keys": {"area": 9e4}, "strength_factor": 10}
    cast, jointed = (bracewall.trace(wall({"pieces": pieces}, storeys=2, columns=MEMBER,
                                          floor_beams=beam, joints=joints))
                     for pieces, joints in ((1, {}), (4, {"sides": strong, "between": strong})))
    assert jointed["peak_load"] == pytest.approx(cast["peak_load"], rel=0.1)


def test_a_floor_beam_of_weak_concrete_crushes_in_shear(bracewall):
    beam = {"width": 100, "depth": 200, "bars": "4-D6", "fy": 300, "concrete": {"fc": 10}}
    run = bracewall.trace(wall({**STRONG, "length": 6000}, joints={}, storeys=2, floor_beams=beam,
                               mesh={"divisions": 6}))
    assert run["peak_load"] == pytest.approx((0.7 - 10 / 200) * 10 / 2 * 100 * 6000, rel=0.15)


@pytest.mark.parametrize("change", ["panel.crack_angle=55deg", "joints.base.friction=1.1"])
def test_braces_that_would_lock_a_joint_in_a_frame_are_warned_of(bracewall, change):
    model = bracewall.write(framed(joints={"base": {"bars": "1-D10", "fy": 400}}))
    assert "wedge" not in bracewall("check", model).stderr
    assert "wedge themselves" in bracewall("check", model, "--set", change).stderr


def test_a_column_takes_its_own_floor_s_load_and_a_share_of_those_above(bracewall):
    model = framed(storeys=3, floor_beams=MEMBER, loading={"axial_load": 2e5, "floor_load": 1e5})
    assert derived(bracewall, model, "storey 1 left column", "axial_force") == pytest.approx(
        1e5 / 2 + 3e5 * 9 / 38)


@pytest.mark.parametrize("parts, slope", [({"bays": 2}, 1), ({"loading": {"top": "fixed"}}, 9 / 8)])
def test_braces_lie_flatter_where_the_whole_wall_is_squat(bracewall, parts, slope):
    def angle(**more):
        model = wall({"height": 2000, "horizontal_steel": {"ratio": "0.2 %", "fy": 400}},
                     joints={}, columns=MEMBER, **more)
        return math.tan(derived(bracewall, model, "mesh", "crack_angle"))
    assert (angle(), angle(**parts)) == pytest.approx((2, slope))
