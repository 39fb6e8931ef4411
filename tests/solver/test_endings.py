"""Structures that fall, buckle or resist nothing end with a status that says so."""
import csv
import json
import subprocess
import sys
from pathlib import Path
from random import Random

import pytest
import yaml

FAULTS = Path(__file__).parent / "faults"
BUCKLING_LOAD = 3 * 2e13 / 4000**2  # of the column, as one member: 3 EI / L^2


def fault(name):
    return {"structure": yaml.safe_load((FAULTS / f"{name}.yaml").read_text())["structure"]}


def loaded(node, steps=4, **forces):
    return {"loads": [{"nodes": node, **forces}], "control": "load",
            "path": [{"to": 1, "steps": steps}]}


def pushed(node, to, steps=4, direction="x", control="displacement"):
    return {"loads": [{"nodes": node, f"f{direction}": 1000}], "control": control, "node": node,
            "direction": direction, "path": [{"to": to, "steps": steps}]}


@pytest.mark.parametrize("name", ["joint-pulled-open-crash", "joint-wrong-way-crash"])
def test_a_joint_that_its_load_opens_is_a_mechanism(bracewall, name):
    run = bracewall.trace(FAULTS / f"{name}.yaml", status=3)
    assert run["status"] == "mechanism" and "in y moves without limit" in run["explanation"]


def test_a_batch_goes_on_past_a_mechanism(bracewall):
    bracewall("batch", FAULTS / "crash-in-batch-sweep.yaml", "-o", "table.csv")
    with open(bracewall.folder / "table.csv") as table:
        rows = [(row["status"], row["predicted_peak_N"]) for row in csv.DictReader(table)]
    assert rows == [("reached_target", "50000"), ("mechanism", ""), ("reached_target", "20000")]


@pytest.mark.parametrize("seed", range(40))
def test_a_block_on_one_joint_stays_only_within_the_cone_of_friction(bracewall, seed):
    draw = Random(seed)
    model = fault("joint-pulled-open-crash")
    seat = model["structure"]["elements"]["seat"]
    friction, pressure = draw.uniform(0.1, 1.2), draw.choice([1, 1, -1]) * 10**draw.uniform(2, 7)
    shear = draw.choice([0, 0.5, -0.9, 1.1, -3]) * friction * pressure
    seat["normal_law"]["stiffness"] = 10**draw.uniform(3, 8)
    seat["tangent_law"] |= {"stiffness": 10**draw.uniform(3, 7), "friction": friction}
    stages = [loaded("b", draw.randint(1, 9), fx=shear, fy=-pressure)]
    if seed % 2:
        stages = [loaded("b", fy=-pressure), pushed("b", 3 * friction * abs(pressure)
                                                    / seat["tangent_law"]["stiffness"])]
    model["structure"] |= {"stages": stages, "monitors": {"grip": {"node": "g", "reaction": "x"}}}
    stays = pressure > 0 and (seed % 2 or abs(shear) < friction * pressure)
    run = bracewall.trace(model, status=0 if stays else 3)
    assert run["status"] == ("reached_target" if stays else "mechanism")
    if stays:
        expected = friction * pressure if seed % 2 else shear
        assert run["monitors/grip"][-1] == pytest.approx(-expected, abs=1e-8 * pressure)


def test_a_column_past_its_buckling_load_is_a_mechanism(bracewall):
    run = bracewall.trace(FAULTS / "column-past-buckling.yaml", status=3)
    assert run["status"] == "mechanism"
    assert "a factor of 0.75; it buckles, and node top at (0, 4000) in x" in run["explanation"]


def column(stages, kind="beam"):
    model = fault("column-past-buckling")
    model["structure"]["stages"] = stages
    if kind == "frame":
        model["structure"]["elements"]["column"] = {
            "type": "frame", "nodes": ["foot", "top"], "p_delta": True,
            "axial_law": {"concrete_stiffness": 2.5e9, "concrete_strength": 1e8,
                          "bar_stiffness": 1e8, "bar_strength": 1e6},
            "bending_law": {"stiffness": 6 * 2e13 / 4000, "cracking_strength": 1e9,
                            "cracked_stiffness": 1e10, "yield_strength": 2e9},
            "shear_law": {"stiffness": 1e8, "strength": 1e7, "falling_stiffness": 0,
                          "residual_strength": 0}}
    return model


@pytest.mark.parametrize("kind", ["beam", "frame"])
@pytest.mark.parametrize("push", [pushed("top", 40), pushed("top", 40, control="automatic"),
                                  loaded("top", fx=100)], ids=lambda push: push["control"])
def test_a_column_stands_just_below_its_buckling_load_and_not_above(bracewall, kind, push):
    below, above = (column([loaded("top", fy=-share * BUCKLING_LOAD), push], kind)
                    for share in (0.98, 1.02))
    run = bracewall.trace(below)
    assert run["curve/load"][-1] / run["curve/displacement"][-1] == pytest.approx(
        0.02 * BUCKLING_LOAD / 4000, rel=1e-3)
    assert bracewall.trace(above, status=3)["status"] == "mechanism"


@pytest.mark.parametrize("squash", [loaded("top", 100, fy=-2 * BUCKLING_LOAD),
                                    pushed("top", -12, 100, "y")], ids=lambda one: one["control"])
def test_the_curve_of_an_axial_load_ends_at_the_buckling_load(bracewall, squash):
    run = bracewall.trace(column([squash]))
    assert run["status"] == "strength_lost" and "it buckles" in run["explanation"]
    assert 0.975 * BUCKLING_LOAD < run["peak_load"] < 1.0001 * BUCKLING_LOAD


def test_a_divided_column_buckles_at_eulers_load(bracewall):
    model = column([loaded("top", 200, fy=-4e6)])
    names = ["foot", *(f"n{at}" for at in range(1, 20)), "top"]
    model["structure"]["nodes"] = {name: [0, 200 * at] for at, name in enumerate(names)}
    model["structure"]["elements"]["column"]["nodes"] = [[*pair] for pair in zip(names, names[1:])]
    assert bracewall.trace(model)["peak_load"] == pytest.approx(3084e3, rel=0.01)


def propped(laws, weight):
    """A pinned column whose top is held sideways by springs, towards +x and -x in turn."""
    model = column([loaded("top", fy=-weight), loaded("top", fx=100)])
    structure = model["structure"]
    structure["nodes"]["wall"] = [0, 4000]
    structure["supports"] = [{"nodes": ["foot", "wall"], "directions": ["x", "y"]}]
    structure["laws"] = {f"law{at}": law for at, law in enumerate(laws)}
    for at, name in enumerate(structure["laws"]):
        structure["elements"][name] = {"type": "spring", "nodes": ["wall", "top"], "law": name,
                                       "direction": "-x" if at % 2 else "x"}
    return model


def test_a_column_between_props_that_take_no_tension_stands(bracewall):
    prop = {"type": "contact", "stiffness": 1000}
    run = bracewall.trace(propped([prop, dict(prop)], 3e6))
    assert run["curve/displacement"][-1] == pytest.approx(100 / (1000 - 3e6 / 4000))


def test_a_column_with_such_a_prop_on_one_side_falls_to_the_other(bracewall):
    model = propped([{"type": "contact", "stiffness": 1000}], 3e6)
    assert bracewall.trace(model, status=3)["status"] == "mechanism"


def test_a_branch_that_p_delta_takes_below_zero_is_followed(bracewall):
    model = propped([{"type": "bilinear", "stiffness": 1000, "strength": 1000}], 1e6)
    model["structure"]["stages"][1] = pushed("top", 10, 1)
    run = bracewall.trace(model)
    assert run["status"] == "reached_target"
    assert run["curve/load"][-1] == pytest.approx(1000 - 1e6 * 10 / 4000)


@pytest.mark.parametrize("change", ["name=weightless", "stages.0.control=automatic",
                                    "solver.unbalance_limit=1"])
def test_a_block_without_weight_offers_no_resistance(bracewall, root, change):
    run = bracewall.trace(root / "examples/structures/sliding_block.yaml", "stages.0=null", change,
                          status=3)
    assert run["status"] == "mechanism" and "no resistance" in run["explanation"]


def spring(law, stages):
    return {"structure": {
        "nodes": {"a": [0, 0], "b": [0, 0]}, "laws": {"law": law}, "stages": stages,
        "elements": {"spring": {"type": "spring", "nodes": ["a", "b"], "direction": "x",
                                "law": "law"}},
        "supports": [{"nodes": "a", "directions": "x"}, {"nodes": ["a", "b"], "directions": "y"}]}}


def test_a_contact_that_is_only_pulled_offers_no_resistance(bracewall):
    model = spring({"type": "contact", "stiffness": 100}, [pushed("b", 5)])
    assert bracewall.trace(model, status=3)["status"] == "mechanism"


@pytest.mark.parametrize("stages, last_load", [([pushed("b", 50, 1)], 0),
                                               ([pushed("b", 2), pushed("b", 3)], -30)])
def test_a_spring_that_has_passed_its_peak_is_no_mechanism(bracewall, stages, last_load):
    law = {"type": "softening", "stiffness": 100, "strength": 100, "falling_stiffness": 10,
           "residual_strength": 0}
    run = bracewall.trace(spring(law, stages))
    assert run["status"] == "reached_target"
    assert run["curve/load"][-1] == pytest.approx(last_load, abs=1e-6)


def test_random_structures_end_with_a_status_and_in_balance(bracewall, root):
    script = root / "tools/dev/validation/check_endings.py"
    done = subprocess.run([sys.executable, "-B", script, "300",
                           "--program", Path(bracewall.path).parent / "bin/analyse_models"],
                          capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    statuses = json.loads(done.stdout)["statuses"]
    assert sum(statuses.values()) == 300 and statuses.get("not_converged", 0) <= 3
    assert statuses["reached_target"] > 150 and statuses["mechanism"] > 20
