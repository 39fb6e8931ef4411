"""The two ways to fill a panel: patch test, mesh size, and the rules of each."""
import itertools
import math

import numpy as np
import pytest

ROTATING = "method=rotating-braces"
CONCRETE = {"strength": 30, "modulus": 25000, "peak_strain": 0.002, "residual_strength": 6,
            "crushing_energy": 40, "tensile_strength": 3, "spent_strain": 0.002, "softening": 0}


def wall(loading=None, **panel):
    """A key of the panel that is set to None is left out."""
    panel = {"length": 1200, "height": 1500, "thickness": 100, "concrete": {"fc": 30},
             "horizontal_steel": {"ratio": 0.004, "fy": 400},
             "vertical_steel": {"ratio": 0.004, "fy": 400},
             "edges": {"depth": 150, "width": 150, "ratio": 0.05, "fy": 400}, **panel}
    return {"wall": {"panel": {key: value for key, value in panel.items() if value is not None},
                     "loading": {"axial_load": 3e5, "step": "0.05 %", **(loading or {})},
                     "solver": {"tolerance": 1e-5}}}


def checked(bracewall, model, *changes):
    found = bracewall.json("check", bracewall.write(model),
                           *(word for change in changes for word in ("--set", change)))
    return found | {entry["name"]: entry["value"] for entry in found["derived"]}


def cells(corners, **concrete):
    return {"type": "cell", "thickness": 100, "averaging_length": 150, "nodes": corners,
            "concrete": {**CONCRETE, **concrete}}


@pytest.mark.parametrize("stress", [(1, 0, 0), (0, -1, 0), (0, 0, 1), (0.7, -1.3, 0.4)])
def test_uneven_elastic_cells_pass_the_patch_test(bracewall, stress):
    along_x, along_y, shear = 1e-4 * np.array(stress)
    xs, ys = [0, 70, 290, 400], [0, 130, 180, 450]
    nodes = {f"n{i}{j}": [xs[i], ys[j]] for i in range(4) for j in range(4)}
    corners = [[f"n{i}{j}", f"n{i + 1}{j}", f"n{i + 1}{j + 1}", f"n{i}{j + 1}"]
               for i in range(3) for j in range(3)]
    loads = []
    for (side, sign), step, end in itertools.product([(0, -1), (3, 1)], range(3), range(2)):
        tall, wide = (50 * sign * (lines[step + 1] - lines[step]) for lines in (ys, xs))
        for node, fx, fy in ((f"n{side}{step + end}", along_x * tall, shear * tall),
                             (f"n{step + end}{side}", shear * wide, along_y * wide)):
            loads.append({"nodes": node, "fx": float(fx), "fy": float(fy)})
    run = bracewall.trace({"structure": {
        "nodes": nodes, "elements": {"patch": cells(corners)},
        "supports": [{"nodes": "n00", "directions": ["x", "y"]},
                     {"nodes": "n30", "directions": "y"}],
        "stages": [{"loads": loads, "control": "load", "node": "n33", "direction": "x",
                    "path": [{"to": 1, "steps": 1}]}]}})
    x, y = run["mesh/coordinates"].T
    exact = np.column_stack([along_x * x + 2 * shear * y, along_y * y]) / 25000
    assert np.abs(run["fields/displacement"][-1] - exact).max() < 1e-5 * np.abs(exact).max()


def work_to_crush(bracewall, structure, top):
    structure["stages"] = [{"loads": [{"nodes": top, "fy": 1}], "control": "displacement",
                            "node": top, "direction": "y", "path": [{"to": -4, "steps": 200}]}]
    run = bracewall.trace({"structure": structure})
    load = np.abs(run["curve/load"])
    assert load[-1] == pytest.approx(0.2 * load.max(), rel=0.01)
    return np.abs(np.diff(run["curve/displacement"])) @ (load[1:] + load[:-1]) / 2


def test_report_12_a_stack_of_cells_crushes_with_the_same_energy(bracewall):
    def stack(count):
        levels = [[f"l{row}", f"r{row}"] for row in range(count + 1)]
        nodes = {name: [x, 400 * row / count] for row, level in enumerate(levels)
                 for name, x in zip(level, (0, 100))}
        return {"nodes": nodes,
                "elements": {f"c{row}": cells(levels[row] + levels[row + 1][::-1],
                                              strength=30.03 if row else 30)
                             for row in range(count)},
                "supports": [{"nodes": levels[0], "directions": "y"},
                             {"nodes": list(nodes), "directions": "x"}],
                "ties": [{"nodes": level, "directions": "y"} for level in levels[1:]]}

    work = [work_to_crush(bracewall, stack(count), f"l{count}") for count in (1, 2, 4, 8)]
    assert max(work) < 1.01 * min(work)


def test_report_12_a_chain_of_braces_crushes_with_the_same_energy(bracewall):
    def chain(count):
        # The law of the longest brace, as its cell's size is made to be 400 mm over the count.
        def longest(side):
            panel = wall(length=side, height=side, edges=None, crack_angle="45 deg")
            return max((member["properties"] for member in checked(bracewall, panel)["members"]
                        if member["kind"] == "concrete truss"),
                       key=lambda brace: brace["length"]["value"])

        brace = longest(1000 * 400 / count / longest(1000)["length"]["value"])
        law = {key: brace[key]["value"]
               for key in ("strength", "peak_strain", "residual_strength", "ultimate_strain")}
        return {"nodes": {row: [0, 400 * row / count] for row in range(count + 1)},
                "laws": {"concrete": {"type": "concrete", **law}},
                "elements": {f"b{row}": {"type": "truss", "law": "concrete",
                                         "area": 1001 if row else 1000, "nodes": [row, row + 1]}
                             for row in range(count)},
                "supports": [{"nodes": 0, "directions": "y"},
                             {"nodes": list(range(count + 1)), "directions": "x"}]}

    work = [work_to_crush(bracewall, chain(count), count) for count in (1, 2, 4, 8)]
    assert max(work) < 1.01 * min(work)


def test_report_12_more_springs_leave_a_joint_as_stiff_and_as_strong(bracewall):
    model = wall(edges=None)
    model["wall"]["joints"] = {"base": {"area": 800, "fy": 400}}

    def totals(divisions):
        pairs = [member for member in checked(bracewall, model, f"mesh.divisions={divisions}")[
            "members"] if member["kind"] == "precast joint"]
        return {name: sum(pair["count"] * pair["properties"][name]["value"] for pair in pairs)
                for name, entry in pairs[0]["properties"].items() if entry["unit"] in ("N", "N/mm")}

    assert len(totals(8)) >= 4 and totals(16) == pytest.approx(totals(8), rel=1e-5)


def test_doubling_the_rotating_braces_keeps_the_peak_and_the_fall(bracewall):
    coarse, fine = (bracewall.trace(wall(), ROTATING, f"mesh.divisions={n}") for n in (8, 16))
    assert fine["peak_load"] == pytest.approx(coarse["peak_load"], rel=0.05)
    falls = [run["curve/drift"][run["curve/load"] > 0.8 * run["peak_load"]].max()
             for run in (coarse, fine)]
    assert falls[0] < 0.02 and falls[1] == pytest.approx(falls[0], rel=0.15)


def test_an_uncracked_pier_of_rotating_braces_is_as_stiff_as_a_deep_beam(bracewall):
    model = wall({"axial_load": 0, "drift": 1e-6, "step": 1e-6, "top": "fixed"}, height=3600,
                 concrete={"fc": 30, "Ec": 25000}, edges=None, horizontal_steel=None,
                 vertical_steel=None)
    flexibility = 3600**3 / (25000 * 100 * 1200**3) + 1.2 * 3600 / (12500 * 100 * 1200)
    assert bracewall.trace(model, ROTATING)["peak_load"] == pytest.approx(3600e-6 / flexibility,
                                                                          rel=0.02)


def test_cycles_of_rotating_braces_pinch_and_degrade(bracewall):
    model = wall({"cycles": {"drifts": "1 %", "repeats": 3}, "stop_below": 0})
    run = bracewall.trace(model, ROTATING, "mesh.divisions=4")
    drift, load = run["curve/drift"], run["curve/load"]
    tips = np.flatnonzero(np.isclose(drift, 0.01))
    assert load[tips[2]] < load[tips[1]] < 0.95 * load[tips[0]]
    loop = slice(tips[1], tips[2] + 1)
    assert 0 < np.abs(load[loop][np.abs(drift[loop]) < 1e-3]).max() < 0.35 * load[tips[2]]
    assert np.diff(drift[loop]) @ load[loop][1:] > 0


@pytest.mark.parametrize("height, ratio, degrees", [
    (300, 0.004, 45), (900, 0.004, math.degrees(math.atan(1.5))),
    (3000, 0.004, math.degrees(math.atan(2))), (3000, 0.55 * 30 / 3 / 400, 54.7356),
    (3000, 0.03, 45)])
def test_the_crack_angle_follows_the_shape_and_the_bars(bracewall, height, ratio, degrees):
    found = checked(bracewall, wall(height=height, horizontal_steel={"ratio": ratio, "fy": 400}))
    assert math.degrees(found["crack_angle"]) == pytest.approx(degrees, abs=1e-3)


def test_a_given_crack_angle_brings_the_published_braces(bracewall):
    found = checked(bracewall, wall(height=1200, edges=None, crack_angle="45 deg"))
    braces = [member for member in found["members"] if member["kind"] == "concrete truss"]
    assert sum(brace["count"] for brace in braces) == 2 * found["cells"]
    assert {brace["properties"]["strength"]["value"] for brace in braces} == {0.8 * 30}


@pytest.mark.parametrize("method", ["braces", "rotating-braces"])
def test_axial_load_strengthens_a_slender_panel(bracewall, method):
    light, heavy = (bracewall.trace(wall({"axial_load": load, "drift": 0.01}, height=3600,
                                         edges=None), f"method={method}")["peak_load"]
                    for load in (0, 6e5))
    # The compressed depth grows from 67 to 282 mm, and the moment from 109 to 373 kN·m.
    assert (light, heavy) == pytest.approx((109e6 / 3600, 373e6 / 3600), rel=0.25)


def test_a_low_wall_under_a_large_moment_fails_in_flexure(bracewall, root):
    run = bracewall.trace(root / "examples/walls/cast_in_place.yaml", ROTATING,
                          "loading.height=12 m", "loading.drift=0.5 %")
    assert run["failure_mode"] == "flexure"


@pytest.mark.parametrize("panel, words", [
    ({"horizontal_steel": None}, "no horizontal bars"), ({"height": 400}, "under 0.4 times"),
    ({"edges": {"depth": 100, "width": 600}}, "wide flanges"),
    ({"crack_angle": "45 deg"}, "few horizontal bars")])
def test_fixed_braces_warn_where_they_do_badly(bracewall, panel, words):
    (warning,) = checked(bracewall, wall(**panel))["warnings"]
    assert words in warning
    assert checked(bracewall, wall(**panel), ROTATING)["warnings"] == []
    assert checked(bracewall, wall())["warnings"] == []


# The axial stress is 2.5 MPa, and the horizontal bars hold 1.6 MPa.
@pytest.mark.parametrize("height, degrees, is_warned", [
    (1500, 60, True), (1100, 45, True), (1100, 60, False), (550, 45, False)])
def test_an_axial_load_that_spreads_the_braces_is_warned_of(bracewall, height, degrees, is_warned):
    model = wall(height=height, crack_angle=f"{degrees} deg", edges=None)
    warnings = checked(bracewall, model)["warnings"]
    assert ["vertical_concrete" in warning for warning in warnings] == [True] * is_warned
    assert checked(bracewall, model, ROTATING)["warnings"] == []
    assert checked(bracewall, model, "format=2")["warnings"] == []


@pytest.mark.parametrize("name", ["specimens/wh1", "specimens/c45", "walls/openings", "walls/slit",
                                  "walls/coupled"])
def test_rotating_braces_take_joints_frames_and_voids(bracewall, root, name):
    model = root / "examples" / f"{name}.yaml"
    fixed, rotating = (bracewall.trace(model, "loading.step=0.05 %", "mesh.divisions=12", method)
                       for method in ("method=braces", ROTATING))
    assert rotating["status"] in ("reached_target", "strength_lost")
    assert rotating["peak_load"] == pytest.approx(fixed["peak_load"], rel=0.25)
    assert {key for key in rotating if "gauges" in key} == {key for key in fixed if "gauges" in key}
