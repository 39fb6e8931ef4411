"""Walls whose response is known by hand."""
import numpy as np
import pytest

from small_walls import STRONG, derived, wall


def test_a_squat_panel_slides_at_the_strength_of_its_joint(bracewall):
    # With no moment at the base, the whole joint stays closed.
    model = wall({**STRONG, "length": 4000},
                 joints={"base": {"area": 400, "fy": 400, "mortar": 25}},
                 loading={"axial_load": 1e6, "height": 100, "drift": 0.01})
    run = bracewall.trace(model)
    by_hand = 0.01 * 4e5 * 25 + 1.28 * 400 * 100 + 0.54 * 400 * 400 + 0.84 * 1e6
    assert run["peak_load"] == pytest.approx(by_hand, rel=1e-3)
    assert run["failure_mode"] == "sliding"
    assert run["monitors/sliding"][-1] > 0.97 * 10 and run["gauges/base/slip"][-1] > 0.97 * 10


def test_reports_7_and_8_a_block_rocks_on_its_last_contact(bracewall):
    run = bracewall.trace(wall({**STRONG, "height": 4000}, joints={"base": {"bearing": 10}}))
    assert run["peak_load"] == pytest.approx(2e5 * 1000 / 4000, rel=1e-6)
    pressure, opening = run["fields/joints/contact_force"], run["fields/joints/opening"]
    assert np.count_nonzero(pressure[-1]) == 1 and not pressure[opening > 0].any()
    assert run["monitors/rocking"][-1] > 0.97 * 40


def test_a_rigid_block_rocks_on_an_unbonded_tendon(bracewall):
    tendon = {"position": 1000, "area": 100, "fy": 1600, "Es": 2e5, "force": 5e4, "bonded": False,
              "length": 5000}
    run = bracewall.trace(wall({**STRONG, "height": 4000, "thickness": 500}, tendons=[tendon],
                               joints={"base": {"bearing": 10}},
                               loading={"axial_load": 2e4, "drift": [0.02, 0.002]}))
    # About the toe the tendon stretches by 1000 mm times the drift, elastically there and back.
    rocking = run["curve/drift"] >= 0.002
    by_hand = (2e4 + 5e4 + 2e5 * 100 * 1000 * run["curve/drift"] / 5000) * 1000 / 4000
    assert run["curve/load"][rocking] == pytest.approx(by_hand[rocking], rel=0.01)


def test_report_4_every_target_is_hit_and_a_pull_mirrors_a_push(bracewall):
    targets = np.array([0, 1, -1, 0, 0, 2.37])
    pushed, pulled = (bracewall.trace(wall(loading={
        "axial_load": 2e5, "displacements": (sign * targets).tolist(), "step": 0.00017}))
        for sign in (1, -1))
    reached = iter(pushed["curve/displacement"])
    assert all(any(abs(moved - target) < 1e-12 for moved in reached)
               for target in (0, 1, -1, 0, 2.37))
    assert pulled["curve/load"] == pytest.approx(-pushed["curve/load"], abs=1)


def test_a_group_of_bars_between_two_pieces_holds_both_alike(bracewall):
    bars = {"area": 600, "fy": 400}
    model = wall({"pieces": 2}, joints={"base": {**bars, "groups": 1}, "between": bars})
    pushed, pulled = (bracewall.trace(model, f"loading.drift={drift}") for drift in (0.003, -0.003))
    assert pulled["curve/load"][-1] == pytest.approx(-pushed["curve/load"][-1], rel=1e-5)


@pytest.mark.parametrize("debonded, dowels", [(900, 100), (1500, 0)])
def test_a_through_bar_is_a_dowel_only_where_it_is_bonded(bracewall, debonded, dowels):
    model = wall(joints={"top": {}}, through_bars=[
        {"position": 1000, "area": 100, "fy": 300, "debonded_length": debonded}])
    assert derived(bracewall, model, "top joint", "strength_at_dowel_slip") == pytest.approx(
        0.01 * 2e5 * 30 + dowels * (1.28 * 9000 ** 0.5 + 0.54 * 300))


@pytest.mark.parametrize("divisions", [8, 16])
def test_grouped_bars_yield_and_do_not_pull_out_of_the_panel(bracewall, divisions):
    light = {"ratio": "0.4 %", "fy": 400}
    model = wall({"height": 2000, "vertical_steel": light}, mesh={"divisions": divisions},
                 joints={"base": {"bars": "2-D16", "fy": 400, "hardening": 0, "groups": 2}},
                 loading={"axial_load": 0, "drift": 0.01})
    # A bar of 79.4 kN at 1500 mm from the toe and another at 500 mm, less half the stress block.
    by_hand = 79.4e3 * (2000 - 2 * 33) / 2000
    assert bracewall.trace(model)["peak_load"] == pytest.approx(by_hand, rel=0.05)


def test_a_short_sleeve_does_not_strengthen_a_bar(bracewall):
    bonded, sleeved = (bracewall.trace(wall({"height": 4000}, joints={"base": {}}, through_bars=[
        {"position": 250, "bars": "1-D19", "fy": 400, **sleeve}]))["peak_load"]
        for sleeve in ({}, {"debonded_length": 50}))
    assert sleeved == pytest.approx(bonded, rel=0.02)


def test_a_door_has_no_trim_bars_along_its_sill(bracewall):
    door = {"x": 750, "y": 0, "length": 500, "height": 500, "trim": {"bars": "2-D13", "fy": 400}}
    run = bracewall.trace(wall(openings=[door]), "loading.drift=1e-4")
    trim = run["mesh/trusses/part"] == list(run["mesh/parts"]).index(b"trim bars")
    heights = run["mesh/coordinates"][run["mesh/trusses/nodes"][trim], 1]
    assert set(heights[heights[:, 0] == heights[:, 1], 0]) == {500}


def test_report_16_the_axial_load_is_held_and_a_tiny_one_changes_nothing(bracewall):
    run = bracewall.trace(wall())
    assert run["fields/reaction_force"][:, :, 1].sum(axis=1) == pytest.approx(2e5)
    first, second = (bracewall.trace(wall(loading={"axial_load": load, "drift": 0.0005}))
                     for load in (0, 1))
    assert second["curve/load"][-1] == pytest.approx(first["curve/load"][-1], rel=1e-4)


def test_the_three_controls_follow_one_curve(bracewall):
    automatic = bracewall.trace(wall())
    switch = next(event for event in automatic["events"] if event["kind"] == "control_switch")
    rises = np.diff(automatic["curve/load"][:switch["row"]])
    assert len(rises) > 2 and rises == pytest.approx(rises[0])
    peak = automatic["peak_load"]
    assert bracewall.trace(wall(), "loading.control=displacement")["peak_load"] == pytest.approx(
        peak, rel=0.005)
    loaded = bracewall.trace(wall(loading={"axial_load": 2e5, "load": 2 * peak}))
    assert loaded["status"] == "strength_lost"
    assert loaded["peak_load"] == pytest.approx(peak, rel=0.01)


def test_a_wall_crushed_by_its_axial_load_is_a_mechanism(bracewall):
    run = bracewall.trace(wall(), "loading.axial_load=20 MN", status=3)
    assert run["status"] == "mechanism" and "axial load" in run["explanation"]


def test_storey_shears_follow_the_pattern(bracewall):
    beam = {"width": 200, "depth": 200, "bars": "4-D13", "fy": 400}
    run = bracewall.trace(wall(storeys=3, floor_beams=beam, loading={
        "axial_load": 2e5, "floor_load": 5e4, "pattern": [1, 2, 3], "drift": 0.002}))
    assert run["fields/reaction_force"][:, :, 1].sum(axis=1) == pytest.approx(3e5)
    assert run["monitors/storey_2_shear"] == pytest.approx(run["curve/load"] * 5 / 6)
    moved = sum(run[f"monitors/storey_{storey}_drift"] * height
                for storey, height in ((1, 1100), (2, 1200), (3, 1100)))
    assert moved == pytest.approx(run["curve/displacement"], abs=1e-9)


def test_the_joint_and_the_columns_carry_the_whole_base_shear(bracewall, root):
    run = bracewall.trace(root / "examples/walls/precast_panel.yaml")
    parts = [name.decode() for name in run["mesh/parts"]]
    in_joint = run["mesh/joints/part"] == parts.index("base joint")
    at_base = run["mesh/coordinates"][run["mesh/frames/nodes"][:, 0], 1] == 0
    carried = (run["fields/joints/shear_force"][:, in_joint].sum(axis=1)
               + run["fields/frames/shear_force"][:, at_base].sum(axis=1))
    assert carried == pytest.approx(run["curve/load"][run["fields/row"]], abs=1)


def test_a_slender_wall_deforms_in_flexure(bracewall):
    run = bracewall.trace(wall({"height": 16000, "crack_angle": "45 deg"}, joints={},
                               mesh={"divisions": 4}, loading={"drift": 0.002}))
    assert run["monitors/flexure"][-1] > 0.9 * 32 and not run["monitors/rocking"].any()


def test_a_larger_opening_is_weaker(bracewall, root):
    peaks = [bracewall.trace(
        root / "examples/walls/cast_in_place.yaml", "mesh.divisions=10",
        f"openings=[{{x: {2700 - 2700 * size}, y: {1600 - 1600 * size}, length: {5400 * size}, "
        f"height: {3200 * size}}}]")["peak_load"] for size in (0.2, 0.4, 0.6)]
    assert peaks[0] > 1.1 * peaks[1] > 1.2 * peaks[2]


@pytest.mark.parametrize("shift", [1, 20])
def test_edges_that_nearly_line_up_do_not_cut_the_wall_in_two(bracewall, shift):
    level, uneven = (bracewall.trace(wall(openings=[
        {"x": 250, "y": 250, "length": 375, "height": 375},
        {"x": 1250, "y": 250 + raised, "length": 375, "height": 375}])) for raised in (0, shift))
    assert uneven["peak_load"] == pytest.approx(level["peak_load"], rel=0.03)
    assert 250 + shift in uneven["mesh/coordinates"][:, 1]


def test_a_wall_that_nothing_holds_down_is_a_mechanism(bracewall):
    model = wall(joints={"base": {"key_when_open": 1}}, loading={"drift": 0.005})
    assert bracewall.trace(model, status=3)["status"] == "mechanism"


def test_a_column_that_slips_along_its_shear_failure_sheds_its_compression(bracewall, root):
    model = root / "examples/walls/precast_panel.yaml"
    whole, slipping = (bracewall.trace(model, *change)["fields/frames/axial_force"][-1].min()
                       for change in ([], ["columns.slip_angle=60 deg"]))
    assert whole < 2 * slipping


def test_a_wall_cracked_through_by_tension_still_reaches_its_strength(bracewall):
    # It starts slack. The bars yield at 800 kN, and about the toe their lever is 1000 mm.
    model = wall({"height": 4000, "vertical_steel": {"ratio": "1 %", "fy": 400, "hardening": 0}},
                 joints={}, loading={"axial_load": -3e5, "drift": 0.02})
    assert bracewall.trace(model)["peak_load"] == pytest.approx(5e5 * 1000 / 4000, rel=0.15)


def test_a_gauge_on_a_single_wing_counts_from_the_start_of_its_joint(bracewall, root):
    def heel_opening(wings, drift, position):
        return bracewall.trace(
            root / "examples/walls/wing_walls.yaml", f"wing_walls={wings}", "joints.base={}",
            "through_bars=null", f"loading.drift={drift}",
            f"gauges.heel={{joint: base, position: {position}}}")["gauges/heel/opening"][-1]
    for near, far in (("0 %", "100 %"), ("50 %", "50 %")):
        assert heel_opening("{left: 1200}", 0.005, near) == pytest.approx(
            heel_opening("{right: 1200}", -0.005, far), rel=0.01)
        assert heel_opening("{right: 1200}", -0.005, near) == pytest.approx(
            heel_opening("{left: 1200}", 0.005, far), rel=0.01)


def test_a_drift_cannot_control_a_top_that_yields_first(bracewall):
    model = wall({"height": 6000}, joints={}, loading={"height": 1000})
    assert "below 3000 mm" in bracewall.refusal(model)
    assert bracewall.trace(model, "loading.load=5 kN")["curve/displacement"][-1] < 0


def test_a_load_that_is_still_rising_at_collapse_is_not_called_a_strength(bracewall):
    # The bars yield at 800 kN, about 200 kN of load, and then only harden.
    model = wall({"height": 4000, "concrete": {"fc": 150}}, joints={}, loading={"load": 1e6},
                 braces={"residual": 1})
    assert "not a strength" in bracewall.trace(model)["explanation"]


def test_a_brittle_wall_fails_in_shear_under_either_control(bracewall):
    panel = {"length": 6000, "height": 6200, "thickness": 200,
             "horizontal_steel": {"bars": "2-D10@250", "fy": 345},
             "vertical_steel": {"bars": "2-D10@200", "fy": 345},
             "edges": {"depth": 500, "bars": "16-D29", "fy": 345}}
    pushed, loaded = (bracewall.trace(wall(panel, joints={}, loading={"axial_load": 2e6, **path}))
                      for path in ({"drift": 0.015}, {"load": 4.6e6}))
    assert "cannot carry more than" in loaded["explanation"]
    assert loaded["peak_load"] == pytest.approx(pushed["peak_load"], rel=0.01)
    assert (pushed["failure_mode"], loaded["failure_mode"]) == ("shear", "shear")
