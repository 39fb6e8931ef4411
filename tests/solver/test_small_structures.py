"""Faults that users report of other solvers, on structures small enough to solve by hand."""
import math

import numpy as np
import pytest

XY = ["x", "y"]
CONCRETE = {"type": "concrete", "strength": 30, "peak_strain": 0.002, "residual_strength": 6,
            "ultimate_strain": 0.006}
FALLING = {"type": "softening", "stiffness": 100, "strength": 100, "falling_stiffness": 10,
           "residual_strength": 40}


def push(node, path, load=1, direction="x"):
    return {"loads": [{"nodes": node, f"f{direction}": load}], "control": "displacement",
            "node": node, "direction": direction,
            "path": [{"to": to, "steps": steps} for to, steps in path]}


def springs(laws, stage):
    """Springs in series along x, from node 0."""
    return {"structure": {
        "nodes": {f"n{at}": [0, 0] for at in range(len(laws) + 1)},
        "laws": {f"law{at}": dict(law) for at, law in enumerate(laws)},
        "elements": {f"spring{at}": {"type": "spring", "direction": "x", "law": f"law{at}",
                                     "nodes": [f"n{at}", f"n{at + 1}"]} for at in range(len(laws))},
        "supports": [{"nodes": ["n0"], "directions": ["x"]},
                     {"nodes": [f"n{at}" for at in range(len(laws) + 1)], "directions": ["y"]}],
        "stages": [stage]}}


def cell(stage):
    """A square of stiff bars with two compression-only diagonals of 100 mm2."""
    return {"structure": {
        "nodes": {"a": [0, 0], "b": [1000, 0], "c": [1000, 1000], "d": [0, 1000]},
        "laws": {"concrete": CONCRETE, "steel": {"type": "elastic", "stiffness": 2e5}},
        "elements": {"sides": {"type": "truss", "law": "steel", "area": 1e6,
                               "nodes": [["b", "c"], ["c", "d"], ["d", "a"]]},
                     "diagonals": {"type": "truss", "law": "concrete", "area": 100,
                                   "nodes": [["a", "c"], ["b", "d"]]}},
        "supports": [{"nodes": ["a", "b"], "directions": XY}],
        "stages": [stage]}}


@pytest.mark.parametrize("steps", [1, 4, 9, 90])
def test_report_1_a_falling_spring_passes_every_corner(bracewall, steps):
    run = bracewall.trace(springs([FALLING], push("n1", [(9, steps), (-9, 2 * steps)])))
    pushed = run["curve/displacement"][:steps + 1]
    backbone = np.interp(pushed, [0, 1, 7, 9], [0, 100, 40, 40])
    assert run["curve/load"][:steps + 1] == pytest.approx(backbone)
    assert run["status"] == "reached_target" and run["curve/load"][-1] == pytest.approx(-40)


def test_a_snap_back_is_passed_and_recorded(bracewall):
    # The soft spring gives back 12 mm as the load falls by 60 N, and the other takes up only 6.
    run = bracewall.trace(springs([FALLING, {"type": "elastic", "stiffness": 5}],
                                  push("n2", [(30, 60)])))
    moved = run["curve/displacement"]
    assert run["curve/load"] == pytest.approx(np.where(moved <= 21, moved / 0.21, 40))
    assert "snap_back" in [event["kind"] for event in run["events"]]


def test_a_load_that_cannot_be_carried_is_a_structural_failure(bracewall):
    stage = {"loads": [{"nodes": "n1", "fx": 150}], "control": "load",
             "path": [{"to": 1, "steps": 15}]}
    run = bracewall.trace(springs([FALLING], stage))
    assert run["status"] == "strength_lost" and run["explanation"].startswith("Structural")
    assert run["peak_load"] == pytest.approx(100)


def test_reports_2_and_17_the_reference_load_does_not_matter(bracewall):
    small, large = (bracewall.trace(cell(push("d", [(15, 30)], load))) for load in (1, 1e6))
    assert small["curve/load"] == pytest.approx(large["curve/load"], rel=1e-8)
    assert large["peak_load"] == pytest.approx(3000 / math.sqrt(2), rel=1e-6)


def test_report_7_one_way_members_cycle_through_zero(bracewall):
    run = bracewall.trace(cell(push("d", [(4, 8), (-4, 16), (0, 8), (4, 8)])))
    peak = 3000 / math.sqrt(2)
    assert run["curve/load"][[8, 16, 24, 32, 40]] == pytest.approx([peak, 0, -peak, 0, peak],
                                                                   abs=1e-4 * peak)
    assert run["fields/trusses/force"][:, 3:].max() == 0


def test_report_5_an_unstable_model_names_a_node_and_a_direction(bracewall):
    loose, unbraced, orphan = (cell(push("d", [(1, 1)])) for _ in range(3))
    del loose["structure"]["supports"]
    del unbraced["structure"]["elements"]["diagonals"]
    orphan["structure"]["nodes"]["stray"] = [5, 5]
    for model, nodes in ((loose, "abcd"), (unbraced, "cd"), (orphan, ["stray"])):
        message = bracewall.refusal(model)
        assert any(f"node {node} " in message for node in nodes), message
        assert " in x" in message or " in y" in message, message


def block(degrees, swapped):
    """A node on a friction seat that is turned by an angle: pressed, then dragged along it."""
    c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    faces = ["block", "seat"] if swapped else ["seat", "block"]
    normal = f"{degrees + (-90 if swapped else 90)} deg"

    def stage(along, across):
        return {"loads": [{"nodes": "block", "fx": along * c - across * s,
                           "fy": along * s + across * c}],
                "control": "load", "path": [{"to": 1, "steps": 4}]}

    return {"structure": {
        "nodes": {"seat": [0, 0], "block": [0, 0]},
        "laws": {"soft": {"type": "elastic", "stiffness": 10}},
        "elements": {"bed": {"type": "joint", "nodes": faces, "normal": normal,
                             "normal_law": {"stiffness": 1000},
                             "tangent_law": {"type": "friction", "stiffness": 500,
                                             "friction": 0.5}},
                     "tether": {"type": "spring", "nodes": ["seat", "block"], "law": "soft",
                                "direction": f"{degrees} deg"}},
        "supports": [{"nodes": ["seat"], "directions": XY}],
        "stages": [stage(0, -100), stage(80, 0)],
        "gauges": {"bed": {"nodes": faces, "normal": normal}}}}


@pytest.mark.parametrize("degrees", [0, 30, 90])
@pytest.mark.parametrize("swapped", [False, True])
def test_report_13_a_joint_works_either_way_round_and_at_any_angle(bracewall, degrees, swapped):
    run = bracewall.trace(block(degrees, swapped))
    assert run["gauges/bed/opening"][-1] == pytest.approx(-100 / 1000)
    assert run["gauges/bed/slip"][-1] == pytest.approx((80 - 0.5 * 100) / 10)


def test_report_6_a_joint_without_a_shear_law_is_named(bracewall):
    model = block(0, False)
    del model["structure"]["elements"]["bed"]["tangent_law"]
    assert "elements.bed.tangent_law" in bracewall.refusal(model)
