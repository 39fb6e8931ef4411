"""Toes crush, bars buckle and break, splices fail, and gravity leans on the wall."""
import math
from pathlib import Path

import numpy as np
import pytest

from small_walls import MESH, STRONG, derived, wall

CASES = Path(__file__).parent / "failure"
METHODS = ["method=braces", "method=rotating-braces"]
COARSE = "mesh.divisions=12"


def capacity(run):
    """The drift at which the load falls below 80 % of its peak for good."""
    load = run["curve/load"]
    last = np.flatnonzero(load >= 0.8 * load.max())[-1]
    assert last + 1 < len(load), "it never loses its strength"
    return run["curve/drift"][last]


def parts_with(run, kind):
    return [part.decode() for found, part in zip(run["events/kind"], run["events/part"])
            if found.decode() == kind]


@pytest.mark.parametrize("method", METHODS)
def test_a_bare_toe_crushes_and_hoops_delay_it(bracewall, method):
    changes = method, COARSE, "loading.stop_below=0.7"
    bare = bracewall.trace(CASES / "bare_toe.yaml", *changes)
    assert 0.005 < capacity(bare) < 0.015
    assert parts_with(bare, "crushing") == ["panel"]
    hooped = bracewall.trace(
        CASES / "bare_toe.yaml", *changes,
        "panel.edges={depth: 680, ratio: 1.75 %, fy: 414, cross_joints: false, "
        "hoops: {bars: D10@75, fy: 414}}")
    assert capacity(hooped) > 4 / 3 * capacity(bare)
    assert parts_with(hooped, "spalling") == ["edge zones"]


def test_a_weak_bed_does_not_shield_the_toe(bracewall):
    run = bracewall.trace(CASES / "bare_toe.yaml", COARSE, "joints.base.bearing=0.8")
    assert capacity(run) < 0.015


@pytest.mark.parametrize("method", METHODS)
def test_under_a_high_axial_load_a_jointed_wall_fails_as_the_cast_one_does(bracewall, method):
    jointed, cast = (
        bracewall.trace(CASES / "high_axial_load.yaml", method, COARSE, "loading.drift=2 %", *more)
        for more in ([], ["joints=null", "panel.edges.cross_joints=null"]))
    assert jointed["peak_load"] == pytest.approx(cast["peak_load"], rel=0.1)
    assert capacity(jointed) == pytest.approx(capacity(cast), rel=0.3)
    assert capacity(jointed) < 0.015
    assert "base joint" not in parts_with(jointed, "crushing")


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("given, strength", [([], 1.35 * 345), (["joints.base.fu=400"], 400)])
def test_joint_bars_stop_at_their_tensile_strength_and_break(bracewall, method, given, strength):
    run = bracewall.trace(CASES / "endless_hardening.yaml", method, COARSE, *given)
    assert "base joint bars" in parts_with(run, "fracture")
    assert capacity(run) < 0.02
    # The four D13 are spread along the joint, and turn about its toe.
    assert 0.9 < run["peak_load"] / (4 * 126.7 * strength * 1500 / 2600) <= 1


def rocker(**steel):
    """A rigid block that turns about its toe, held down by steel 1000 mm from it."""
    return wall(STRONG | {"height": 4000}, method="rotating-braces", mesh={"divisions": 8},
                joints={"base": {"friction": 5}}, loading={"drift": 0.08, "step": 0.0005}, **steel)


def test_a_tendon_breaks_at_its_elongation(bracewall):
    run = bracewall.trace(rocker(tendons=[
        {"position": 1000, "area": 100, "fy": 1600, "fu": 1860, "elongation": "4 %",
         "force": 1e5, "bonded": False, "length": 1000}]))
    assert run["peak_load"] == pytest.approx(100 * 1860 * 1000 / 4000, rel=0.03)
    row = run["events/row"][list(run["events/kind"]).index(b"fracture")]
    assert run["curve/drift"][row] == pytest.approx(0.04 - 1000 / 205000, rel=0.05)


def slender(**edges):
    return wall({"height": 6000, "thickness": 200, "vertical_steel": {"ratio": 0.001, "fy": 400},
                 "edges": {"depth": 300, "bars": "6-D16", "fy": 500, **edges}},
                joints={}, method="rotating-braces", mesh={"divisions": 10},
                loading={"drift": 0.02})


def test_a_short_lap_splice_fails_before_its_bars_yield(bracewall):
    # Model Code 2010, with 25 mm of cover and no links.
    stress = 54 * (30 / 25)**0.25 * (25 / 15.9)**0.2 * (300 / 15.9)**0.55 * (25 / 15.9)**0.25
    assert derived(bracewall, slender(lap=300), "edge zones",
                   "splice_strength") == pytest.approx(stress)
    short, long, whole = (bracewall.trace(slender(**lap))
                          for lap in ({"lap": 300}, {"lap": 1500}, {}))
    assert parts_with(short, "splice_failure") == ["edge zones"]
    assert short["peak_load"] == pytest.approx((1192 * stress * 1800 + 280 * 400 * 950) / 6000,
                                               rel=0.1)
    assert capacity(short) < 0.015
    assert long["peak_load"] == whole["peak_load"]


def test_hoops_confine_by_their_spacing_and_layout(bracewall):
    def pressure(**edges):
        return derived(bracewall, slender(**edges), "edge zones", "confining_pressure")

    # The core is 150 by 250 mm. Each D10 pulls with 71.33·400 N.
    effective = (1 - 100 / 300) * (1 - 100 / 500) * (1 - (250**2 + 2 * 150**2) / (6 * 150 * 250))
    hoops = {"bars": "D10@100", "fy": 400}
    held = pressure(hoops=hoops, crossties=1)
    assert held == pytest.approx(effective * 71.33 * 4 * math.sqrt(2 * 3 / (150 * 250)))
    assert pressure(hoops=hoops, crossties=0) < held / 2
    assert pressure(hoops={"ratio": 2 * 71.33 / 2e4, "spacing": 50, "fy": 400},
                    crossties=1) > 1.3 * held


def test_soft_hoops_let_bars_buckle_over_two_spacings(bracewall):
    # Two legs of 6 mm, 150 mm long, hold four bars of 16 mm: kt/k = 0.60, which is under 0.75.
    def length(diameter):
        model = slender(bars="8-φ16", fy=400, crossties=0,
                        hoops={"bars": f"φ{diameter}@100", "fy": 400})
        return derived(bracewall, model, "edge zones", "buckling_length")

    assert (length(6), length(8)) == (200, 100)


def test_cycles_break_bars_that_one_push_does_not_and_the_report_shows_it(bracewall, tmp_path):
    model = slender(hoops={"bars": "D6@150", "fy": 400})
    model["wall"]["loading"] = {"drift": 0.04, "step": 0.001, "axial_load": 6e5}
    assert not parts_with(bracewall.trace(model), "fracture")
    cycled = bracewall.trace(model, "loading.drift=null", "loading.stop_below=0",
                             "loading.cycles={drifts: 4 %, repeats: 8}")
    for kind in ("spalling", "bar_buckling", "fracture"):
        assert "edge zones" in parts_with(cycled, kind)
    bracewall("report", "traced.h5", "-o", "report.html")
    page = (tmp_path / "report.html").read_text()
    assert "Bars buckled" in page and "Steel broken" in page


def test_a_repeated_cycle_is_not_a_loss_of_strength(bracewall):
    light = {"ratio": 0.003, "fy": 500}
    run = bracewall.trace(wall(
        {"horizontal_steel": light, "vertical_steel": light}, joints={}, method="rotating-braces",
        mesh={"divisions": 8},
        loading={"cycles": {"drifts": [0.001, 0.0025], "repeats": 3}, "stop_below": 0.95}))
    assert run["status"] == "reached_target"


def test_drift_capacity_does_not_follow_the_mesh(bracewall):
    model = slender(elongation="4 %", hoops={"bars": "D10@60", "fy": 400})
    coarse, fine = (bracewall.trace(model, "loading.drift=8 %", "loading.step=0.05 %",
                                    "loading.stop_below=0.7", f"mesh.divisions={count}")
                    for count in (10, 20))
    assert "edge zones" in parts_with(fine, "fracture")
    assert capacity(coarse) == pytest.approx(capacity(fine), rel=0.1)


@pytest.mark.parametrize("method", METHODS)
def test_p_delta_takes_the_gravity_load_times_the_drift_and_not_the_prestress(bracewall, method):
    model = rocker(tendons=[{"position": 1000, "area": 500, "fy": 1600, "force": 4e5,
                             "bonded": False}])
    changes = method, "loading.axial_load=300 kN", "loading.drift=2 %"
    upright, leaning = (bracewall.trace(model, *changes, f"loading.p_delta={flag}")["curve/load"]
                        for flag in ("false", "true"))
    assert upright[-1] - leaning[-1] == pytest.approx(3e5 * 0.02, rel=0.02)


def test_p_delta_takes_nothing_from_a_wall_that_only_slides(bracewall):
    model = wall(STRONG, method="rotating-braces", joints={"base": {"friction": 0.3}},
                 mesh={"divisions": 6}, loading={"axial_load": 8e6, "drift": 0.05})
    upright, leaning = (bracewall.trace(model, f"loading.p_delta={flag}")["curve/load"]
                        for flag in ("false", "true"))
    assert leaning[-1] == pytest.approx(upright[-1], rel=1e-3)


def test_p_delta_sums_the_floors_loads_times_their_sways(bracewall):
    beam = {"width": 200, "depth": 300, "bars": "6-D16", "fy": 400}
    model = wall({"height": 3000}, storeys=2, floor_beams=beam, joints={}, mesh={"divisions": 6},
                 loading={"axial_load": 2e5, "floor_load": 3e5, "drift": 0.004, "p_delta": True})
    run = bracewall.trace(model)
    supports = run["mesh/coordinates"][run["mesh/supported_nodes"]]
    moment = (run["fields/reaction_force"][-1][:, 1] @ (supports[:, 0] - 1000)
              + run["fields/reaction_moment"][-1].sum())
    lower = run["monitors/storey_1_drift"][-1] * 3150
    assert moment == pytest.approx(
        run["curve/load"][-1] * 6300 + 2e5 * run["curve/displacement"][-1] + 3e5 * lower)


def test_a_wall_past_its_buckling_load_is_a_mechanism(bracewall):
    # 3·EI/H² is 0.49 MN.
    model = wall({"length": 400, "height": 9000, "concrete": {"fc": 30, "Ec": 25000}}, joints={},
                 method="rotating-braces", mesh={"divisions": 8},
                 loading={"axial_load": 8e5, "p_delta": True})
    assert bracewall.trace(model, status=3)["status"] == "mechanism"


@pytest.mark.parametrize("change, message", [
    ("panel.vertical_steel.fu=300", "wall.panel.vertical_steel.fu"),
    ("panel.vertical_steel.elongation=8", "wall.panel.vertical_steel.elongation"),
    ("panel.horizontal_steel.lap=400", "lap")])
def test_impossible_steel_is_refused(bracewall, change, message):
    assert message in bracewall.refusal(wall({"vertical_steel": dict(MESH)}), change)
