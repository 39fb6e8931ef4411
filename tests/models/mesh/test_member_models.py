"""Columns and beams of fibres, and tri-linear ones with Takeda's rules."""
import math

import numpy as np
import pytest

from small_walls import derived, wall

# Rows of 4, 2, 2 and 4 bars, at 240 and 80 mm on each side of the axis.
SECTION = {"width": 600, "depth": 600, "cover": 60, "concrete": {"fc": 30, "Ec": 25000},
           "area": 12 * 507, "diameter": 25.4, "tension_area": 4 * 507, "fy": 390}
HOOPS = {"bars": "4-D13@100", "fy": 345}
MEMBER = {"width": 300, "depth": 300, "bars": "8-D19", "fy": 400,
          "hoops": {"ratio": "0.4 %", "fy": 300}}


def cantilever(section, length, segments, compression, targets, steps=100, anchored=True):
    stages = [{"loads": {"nodes": segments, "fy": -compression}, "control": "load",
               "path": {"to": 1, "steps": 2}}] if compression else []
    stages.append({"loads": {"nodes": segments, "fx": 1000}, "control": "displacement",
                   "node": segments, "direction": "x",
                   "path": [{"to": target * length, "steps": steps} for target in targets]})
    return {"structure": {
        "nodes": {node: [0, length * node / segments] for node in range(segments + 1)},
        "elements": {"column": {"type": "fibres", **({"anchored": 0} if anchored else {}),
                                "nodes": [[node, node + 1] for node in range(segments)],
                                "section": {**SECTION, "shear_span": length, **section}}},
        "supports": [{"nodes": 0, "directions": ["x", "y", "rotation"]}], "stages": stages}}


def events(run):
    return {event["kind"]: event for event in run["events"]}


def capacity(run):
    load, drift = run["curve/load"], run["curve/drift"]
    return drift[np.flatnonzero(load > 0.8 * load.max())[-1]]


# By hand, with a block of 0.85·fc over 0.85 of the compressed depth, at a strain of 0.003. The
# fibres reach fc itself, which counts the more, the more is compressed.
@pytest.mark.parametrize("compression, moment, excess",
                         [(-1000e3, 356e6, 0.03), (0, 595e6, 0.03), (1000e3, 801e6, 0.04),
                          (3000e3, 1040e6, 0.08)])
def test_the_moment_follows_the_axial_force(bracewall, compression, moment, excess):
    model = cantilever({"hardening": 0}, 300, 1, compression, [], anchored=False)
    model["structure"]["stages"][-1] = {
        "loads": {"nodes": 1, "moment": 1e6}, "control": "displacement", "node": 1,
        "direction": "rotation", "path": {"to": "0.03 rad", "steps": 300}}
    run = bracewall.trace(model)
    shortening = run["curve/drift"] - run["fields/displacement"][:, 1, 1] / 300
    at = np.argmax(shortening > 0.003)
    assert at > 0 and 0.99 < run["curve/load"][at] * 300 / moment < 1 + excess


def test_an_uncracked_cantilever_bends_shears_and_pulls_on_its_footing(bracewall):
    length, rigidity = 3000, 25000 * 600 ** 4 / 12 + 205000 * 507 * (8 * 240 ** 2 + 4 * 80 ** 2)
    held = length ** 3 / (3 * rigidity) + length / (25000 / 2.4 * 600 ** 2 / 1.2)
    slip = 0.022 * 390 * 25.4 * length ** 2 / rigidity
    for anchored, flexibility in ((False, held), (True, held + slip)):
        run = bracewall.trace(cantilever({}, length, 20, 0, [1e-6], 1, anchored=anchored))
        assert run["curve/load"][-1] == pytest.approx(1e-6 * length / flexibility, rel=0.015)


@pytest.mark.parametrize("hoops, compression, length, failure", [
    (HOOPS, 5e6, 2400, "crushing"), ({"bars": "D10@400", "fy": 345}, 1e6, 1500, "shear_failure")])
def test_the_drift_capacity_does_not_follow_the_segments(bracewall, hoops, compression, length,
                                                         failure):
    runs = [bracewall.trace(cantilever({"hoops": hoops}, length, math.ceil(length / segment),
                                       compression, [0.08], 800)) for segment in (300, 100, 15)]
    assert all(failure in events(run) and capacity(run) < 0.07 for run in runs)
    for run in runs[:-1]:
        assert run["peak_load"] == pytest.approx(runs[-1]["peak_load"], rel=0.03)
        assert capacity(run) == pytest.approx(capacity(runs[-1]), rel=0.12)


def test_hoops_raise_the_drift_capacity(bracewall):
    bare, hooped = (bracewall.trace(cantilever(section, 3600, 12, 4e6, [0.08], 400))
                    for section in ({}, {"hoops": HOOPS}))
    assert capacity(hooped) > 2 * capacity(bare)


# EN 1998-3 (A.12) with no hoops and a shear span of twice the depth.
@pytest.mark.parametrize("compression", [0, 1e6])
def test_a_shear_failure_follows_the_axial_force_and_costs_strength(bracewall, compression):
    strength = (0.16 * 1.69 * 0.68 * 30 ** 0.5 * 600 * 540
                + (0.75 - 0.85 * compression / (360e3 * 30)) / 4 * compression)
    run = bracewall.trace(cantilever({"shear_residual": 0.3}, 1200, 4, compression, [0.03], 300))
    assert run["peak_load"] == pytest.approx(strength, rel=0.005)
    assert "shear_failure" in events(run) and "yield" not in events(run)
    assert run["curve/load"][-1] == pytest.approx(0.3 * strength, rel=0.005)


def test_a_column_that_has_yielded_fails_in_shear_below_its_first_strength(bracewall):
    hoops = {"ratio": "0.1 %", "fy": 400}
    first = 0.16 * 1.69 * 0.52 * 30 ** 0.5 * 600 * 540 + 0.4 * 600 * 480
    found = events(bracewall.trace(cantilever({"hoops": hoops}, 1800, 6, 0, [0.05], 500)))
    assert found["yield"]["drift"] < found["shear_failure"]["drift"]
    assert 0.75 * first < found["shear_failure"]["load"] < 0.98 * first


def test_cycles_cost_strength_that_a_push_keeps(bracewall):
    pushed, cycled = (bracewall.trace(cantilever({"hoops": HOOPS}, 2400, 8, 1e6, targets, 60))
                      for targets in ([0.05], [0.05, -0.05] * 10 + [0.05]))
    assert cycled["curve/load"][-1] < 0.8 * pushed["curve/load"][-1]


def test_p_delta_takes_the_axial_force_times_the_drift(bracewall):
    plain, swayed = (bracewall.trace(cantilever({"hoops": HOOPS, "p_delta": p_delta}, 2400, 8, 2e6,
                                                [0.02])) for p_delta in (False, True))
    assert plain["curve/load"][-1] - swayed["curve/load"][-1] == pytest.approx(2e6 * 0.02, rel=0.1)


@pytest.mark.parametrize("element, message", [
    ({"nodes": [[0, 1], [2, 1]]}, "one straight member in order"),
    ({"anchored": 1}, "first and last nodes"),
    ({"section": {**SECTION, "model": "takeda"}}, "does not take this key"),
    ({"section": {**SECTION, "concrete": None}}, "concrete")])
def test_an_element_of_fibres_refuses_what_it_cannot_use(bracewall, element, message):
    model = cantilever({}, 1200, 2, 0, [0.01])
    model["structure"]["elements"]["column"] |= element
    assert message in bracewall.refusal(model)


@pytest.mark.parametrize("keys", [{"axial_force": 0}, {"slip_angle": "45 deg"},
                                  {"cracks_in_tension": False}, {"tension_bars": "5-D19"},
                                  {"crushing": 20, "model": "takeda"}])
def test_a_key_of_another_model_is_refused(bracewall, keys):
    message = bracewall.refusal(wall(columns={**MEMBER, "model": "fibres", **keys}))
    assert f"wall.columns.{next(iter(keys))}" in message and "model: " in message


def portal(model, **loading):
    """Two columns under a rigid beam. A sliver of the panel is left to join their tops."""
    return wall({"height": 1500}, joints={}, columns={**MEMBER, "model": model}, loading=loading,
                openings=[{"x": 0, "y": 0, "length": 2000, "height": 1480}])


def test_overturning_moves_shear_to_the_squeezed_column(bracewall):
    def shares(model):
        run = bracewall.trace(portal(model, axial_load=4e5, height=4000, drift=0.015))
        shears = np.abs(run["fields/frames/shear_force"][-1])
        return shears[-1] / shears[0]
    assert shares("trilinear") == pytest.approx(1, abs=0.15)
    assert shares("fibres") > 1.5


def test_takeda_s_loops_are_those_of_the_whole_member(bracewall):
    model = portal("takeda", axial_load=2e5, top="fixed", cycles={"drifts": ["3 %"]}, step=2e-4)
    model["wall"]["columns"] |= {"bars": "4-D16", "hoops": {"ratio": "1 %", "fy": 400}}
    moment, rotation, cracking, cracked = (
        derived(bracewall, model, "left column", name)
        for name in ("yield_moment", "yield_rotation", "cracking_moment", "cracking_rotation"))
    given_back = moment * (rotation + cracked) / (moment + cracking) * (0.03 / rotation) ** 0.4
    for divisions in (4, 16):
        run = bracewall.trace(model, f"mesh.divisions={divisions}")
        turn = np.argmax(run["curve/drift"] > 0.03 - 1e-9)
        unloaded = run["curve/drift"][turn + np.argmax(run["curve/load"][turn:] < 0)]
        assert 0.03 - unloaded == pytest.approx(given_back, rel=0.2)


def test_a_panel_s_corner_does_not_shear_a_stout_column_at_once(bracewall, root):
    run = bracewall.trace(root / "examples/walls/precast_panel.yaml")
    failure = next(event for event in run["events"] if event["kind"] == "shear_failure")
    shears = np.abs(run["fields/frames/shear_force"]).max(axis=1)
    assert failure["load"] > 0.8 * run["peak_load"]
    # Struts crush at (0.7 − fc/200)·fc/2.
    assert shears.max() == pytest.approx(0.55 * 30 / 2 * 600 * 600, rel=0.02)
    assert shears[-1] < 0.6 * shears.max()
