"""Supports and ties on attached nodes, against statics.

The footing is 2 m wide, and 10 kN acts along x on its column, 3 m up.
"""
from pathlib import Path

import pytest
import yaml

FOOTING = Path(__file__).parent / "faults/rigid-footing-on-two-supports.yaml"
SWAY = 1e4 * 3000**3 / (3 * 2e13)  # of the column on a fixed foot


def footing(supports, **more):
    """Each support is "NODE DIRECTION", and has a monitor of that name."""
    structure = yaml.safe_load(FOOTING.read_text())["structure"]
    held = {name: name.split() for name in supports}
    structure["supports"] = [{"nodes": node, "directions": way} for node, way in held.values()]
    structure["monitors"] = {name: {"node": node, "reaction": way}
                             for name, (node, way) in held.items()}
    structure["nodes"] |= more.pop("nodes", {})
    return {"structure": structure | more}


def check(bracewall, reactions, **more):
    run = bracewall.trace(footing(reactions, **more))
    assert {name: run[f"monitors/{name}"][-1] for name in reactions} == pytest.approx(reactions,
                                                                                      abs=1e-4)
    assert run["curve/displacement"][-1] == pytest.approx(SWAY)


def test_a_footing_on_a_pin_and_a_roller(bracewall):
    run = bracewall.trace(FOOTING)
    assert [run["monitors/left"][-1], run["monitors/right"][-1]] == pytest.approx([-15e3, 15e3])


@pytest.mark.parametrize("reactions", [
    {"r y": 15e3, "r x": -1e4, "l y": -15e3},
    {"l x": -1e4, "l y": 0, "l rotation": 3e7},
    {"foot x": -1e4, "foot y": -3e4, "r y": 3e4}])
def test_any_three_supports_that_hold_it(bracewall, reactions):
    check(bracewall, reactions)


def test_supports_beyond_those_needed_share_as_equal_springs(bracewall):
    # Piles at -1, 0, 1 and 4 m have their centre at 1 m, and a sum of squares of 14 m2 about it.
    piles = {"l y": -2, "foot y": -1, "r y": 0, "far y": 3}
    upright = {at: 3e4 * arm / 14 for at, arm in piles.items()}
    check(bracewall, {"l x": -5e3, "r x": -5e3, **upright}, nodes={"far": [5000, 0]},
          attachments=[{"leader": "foot", "followers": ["l", "r", "far"]}])


def test_a_support_at_the_end_of_a_chain_of_attachments(bracewall):
    check(bracewall, {"l x": -1e4, "l y": -1e4, "far y": 1e4}, nodes={"far": [3000, 700]},
          attachments=[{"leader": "r", "followers": "far"},
                       {"leader": "foot", "followers": ["l", "r"]}])


def test_a_tie_from_an_attached_node_to_a_held_one(bracewall):
    check(bracewall, {"l x": -1e4, "l y": -15e3, "ground x": 0, "ground y": 15e3},
          nodes={"ground": [2000, -50]}, ties=[{"nodes": ["r", "ground"], "directions": "y"}])


def test_a_tie_between_two_supports_carries_nothing(bracewall):
    check(bracewall, {"l x": -1e4, "l y": -15e3, "r y": 15e3},
          ties=[{"nodes": ["l", "r"], "directions": "y"}])


def test_a_tie_within_a_body_keeps_it_level(bracewall):
    check(bracewall, {"l x": -1e4, "l y": 0}, ties=[{"nodes": ["foot", "r"], "directions": "y"}])


def test_two_supports_in_line_leave_it_free_to_turn(bracewall):
    model = footing(["l x", "l y", "r x"])
    assert "is a mechanism" in bracewall.refusal(model)
