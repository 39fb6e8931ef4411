"""The elements and laws that no OpenSees problem has, from a structure file to a hand solution."""
import h5py
import numpy as np
import pytest
import yaml

CELL = {"type": "cell", "thickness": 100, "averaging_length": 100, "nodes": [[1, 2, 3, 4]],
        "concrete": {"strength": 30, "modulus": "25 GPa", "peak_strain": "0.2 %",
                     "residual_strength": 6, "crushing_energy": "40 N/mm", "tensile_strength": 1,
                     "spent_strain": "0.2 %", "softening": 170},
        "vertical_bars": {"ratio": "1 %", "stiffness": "200 GPa", "strength": 300,
                          "hardening": "2 %", "tensile_strength": 300}}


@pytest.fixture
def column(root):
    text = (root / "examples/structures/prestressed_frame.yaml").read_text()
    return yaml.safe_load(text)["structure"]


def run(bracewall, structure, status=0):
    (bracewall.folder / "m.yaml").write_text(yaml.safe_dump({"format": 1, "structure": structure}))
    done = bracewall("run", "m.yaml", status=status)
    if status:
        return done.stderr
    with h5py.File(bracewall.folder / "m.h5") as result:
        return {name: values[:] for group in ("curve", "monitors")
                for name, values in result.get(group, {}).items()}


def push(node, direction, *targets, steps=1):
    return {"loads": [{"nodes": node, "f" + direction: 1}], "control": "displacement", "node": node,
            "direction": direction, "path": [{"to": to, "steps": steps} for to in targets]}


def panel(cell, stretch):
    """One cell, 200 mm wide and 100 mm high, whose top moves up or down as a whole."""
    return {"nodes": {1: [0, 0], 2: [200, 0], 3: [200, 100], 4: [0, 100]}, "elements": {"c": cell},
            "supports": [{"nodes": [1, 2], "directions": "y"},
                         {"nodes": [1, 2, 3, 4], "directions": "x"}],
            "ties": [{"nodes": [3, 4], "directions": "y"}],
            "stages": [push(3, "y", stretch, steps=20)],
            "monitors": {"bars": {"element": "c", "quantity": "vertical_bar_stress"}}}


def test_a_frame_member_follows_its_tri_linear_skeleton(bracewall, column):
    found = run(bracewall, column)
    shear = np.array([50e3, 120e3])  # at cracking and at yield: 2 M / L
    rotation = np.cumsum([50e6 / 160e9, 70e6 / 14e9])
    sway = 2000 * rotation + shear / 700e3
    assert found["load"] == pytest.approx(np.interp(found["displacement"], [0, *sway], [0, *shear]))
    assert abs(found["foot moment"][-1]) == pytest.approx(120e6)


def test_a_frame_member_fails_in_shear(bracewall, column):
    column["elements"]["column"]["shear_law"].update(strength="45 kN", residual_strength="20 kN")
    found = run(bracewall, column)
    bending = 2000 * 1000 / 160e9  # mm/N, uncracked
    sway = [0, 45e3 * (bending + 1 / 700e3), 20e3 * bending + 45e3 / 700e3 + 25e3 / 10e3]
    assert found["load"] == pytest.approx(np.interp(found["displacement"], sway, [0, 45e3, 20e3]))


def test_a_tendon_holds_its_prestress_and_then_stretches(bracewall, column):
    column["elements"]["tendon"]["nodes"].reverse()
    column["stages"][1] = push("top", "y", 0.1)
    found = run(bracewall, column)
    assert found["axial force"][:3] == pytest.approx([0, -200e3, -400e3])
    assert found["shortening"][2] == pytest.approx(-400e3 * 2000 / 4400e6)
    assert found["load"][3] == pytest.approx(0.1 * (4400e6 + 195e3 * 400) / 2000)


@pytest.mark.parametrize("change, advice", [
    (lambda s: s["stages"].pop(0), "control: prestress"),
    (lambda s: s["stages"].pop(), "must follow"),
    (lambda s: s["stages"].insert(0, dict(s["stages"][0])), "an earlier stage"),
    (lambda s: s["elements"].pop("tendon"), "no element has a tendon"),
    (lambda s: s["laws"]["strand"].update(prestress=1700), "laws.strand: a tendon needs"),
    (lambda s: s["elements"]["column"].pop("shear_law"), "column.shear_law"),
    (lambda s: s["elements"]["column"].update(bending_law="hinge"), "column.bending_law"),
    (lambda s: s["elements"]["column"]["shear_law"].update(type="elastic"), "softening"),
    (lambda s: s["elements"]["column"]["axial_law"].update(cracks=False), "cracking_strength"),
    (lambda s: s["elements"]["column"].update(nodes=[]), "column.nodes")])
def test_mistakes_in_frames_and_tendons_are_named(bracewall, column, change, advice):
    change(column)
    message = run(bracewall, column, status=2)
    assert "m.yaml:" in message and advice in message


@pytest.mark.parametrize("law, path, forces", [
    ({"type": "softening", "stiffness": 100, "strength": 100, "falling_stiffness": 20,
      "residual_strength": 50}, [1, 2, 5, 4.75], [100, 80, 50, 25]),
    ({"type": "contact", "stiffness": 100, "strength": 150}, [1, -1, -3, -2], [0, -100, -150, -50]),
    ({"type": "reinforced", "concrete_stiffness": 90, "concrete_strength": 180, "bar_stiffness": 10,
      "bar_strength": 30}, [-1, 2, 5], [-100, 20, 30])])
def test_laws_in_a_spring(bracewall, law, path, forces):
    found = run(bracewall, {
        "nodes": {"a": [0, 0], "b": [0, 0]}, "laws": {"l": law}, "stages": [push("b", "x", *path)],
        "elements": {"s": {"type": "spring", "law": "l", "direction": "x", "nodes": ["a", "b"]}},
        "supports": [{"nodes": "a", "directions": ["x", "y"]}, {"nodes": "b", "directions": "y"}]})
    assert found["load"][1:] == pytest.approx(forces)


def cantilever(stage):
    """2 m high, with E·I = 1e13 N·mm²."""
    return {"structure": {
        "nodes": {"foot": [0, 0], "top": [0, 2000]}, "stages": [stage],
        "elements": {"post": {"type": "beam", "nodes": ["foot", "top"], "modulus": 1e4,
                              "area": 1e5, "second_moment": 1e9}},
        "supports": [{"nodes": "foot", "directions": ["x", "y", "rotation"]}]}}


def test_end_forces_have_the_stated_signs(bracewall, column):
    beam = bracewall.trace(cantilever(push("top", "x", 8)))  # 3·E·I·δ/L³ = 30 kN
    assert beam["fields/beams/moment_a"][-1] == pytest.approx(30e3 * 2000)
    assert beam["fields/beams/shear_force"][-1] == pytest.approx(30e3)
    frame = bracewall.trace({"structure": column})
    assert frame["fields/frames/moment_a"][-1] == pytest.approx(120e6)
    assert frame["fields/frames/shear_force"][-1] == pytest.approx(120e3)


@pytest.mark.parametrize("control, to", [("load", 50), ("displacement", "0.01 rad")])
def test_the_curve_of_a_rotation_is_in_newtons_and_millimetres(bracewall, control, to):
    found = bracewall.trace(cantilever({
        "loads": {"nodes": "top", "moment": "1 kN*m"}, "control": control, "node": "top",
        "direction": "rotation", "path": {"to": to, "steps": 1}}))
    moment = 1e13 * 0.01 / 2000
    assert found["steps/load_factor"][-1] == pytest.approx(moment / 1e6)
    assert found["curve/drift"][-1] == pytest.approx(0.01)
    assert found["curve/displacement"][-1] == pytest.approx(0.01 * 2000)
    assert found["curve/load"][-1] == pytest.approx(moment / 2000)


def test_stop_below_is_refused_under_load_control(bracewall):
    model = cantilever({"loads": {"nodes": "top", "fx": 1}, "control": "load",
                        "path": {"to": 1, "steps": 1}})
    assert "solver.stop_below" in bracewall.refusal(model, "solver.stop_below=0.8")


def test_a_contact_in_a_truss_opens_at_a_width_and_not_at_a_strain(bracewall):
    found = bracewall.trace({"structure": {
        "nodes": {"a": [0, 0], "b": [1000, 0]},
        "laws": {"gap": {"type": "contact", "stiffness": 100},
                 "steel": {"type": "elastic", "stiffness": 100}},
        "elements": {law: {"type": "truss", "law": law, "area": 1, "nodes": ["a", "b"]}
                     for law in ("gap", "steel")},
        "supports": [{"nodes": "a", "directions": ["x", "y"]}, {"nodes": "b", "directions": "y"}],
        "stages": [push("b", "x", 0.04, 0.06)]}})
    assert [(event["kind"], event["row"]) for event in found["events"]] == [("opening", 2)]


def test_check_lists_laws_by_the_keys_that_gave_them(bracewall, column):
    listed = bracewall.json("check", bracewall.write({"structure": column}))["members"]
    frame, tendon = ({name: entry["value"] for name, entry in group["properties"].items()}
                     for group in listed)
    assert [group["kind"] for group in listed] == ["frame", "tendon truss"]
    for law in ("axial", "bending", "shear"):
        assert {f"{law}_{key}" for key in column["elements"]["column"][f"{law}_law"]} <= set(frame)
    assert frame["bending_yield_deformation"] == pytest.approx(50e6 / 160e9 + 70e6 / 14e9)
    assert tendon["prestress"] == 1000


def test_a_precast_joint_passes_through_its_break_points(bracewall):
    joint = {"type": "joint", "nodes": ["a", "b"], "normal": "x", "normal_law": {"stiffness": 1e6},
             "tangent_law": {"type": "precast", "key_strength": "10 kN", "dowel_strength": "5 kN",
                             "friction": 0.8, "first_slip": 0.1, "dowel_slip": 1.1}}
    press = {"loads": {"nodes": "b", "fx": "-20 kN"}, "control": "load",
             "path": {"to": 1, "steps": 1}}
    found = run(bracewall, {
        "nodes": {"a": [0, 0], "b": [0, 0]}, "elements": {"j": joint},
        "supports": [{"nodes": "a", "directions": ["x", "y"]}],
        "stages": [press, push("b", "y", 0.1, 0.6, 1.1, 3)]})
    assert found["load"][2:] == pytest.approx([26e3, 28.5e3, 31e3, 31e3])


@pytest.mark.parametrize("stretch, bars, stress", [(-0.2, -300, -30 - 3), (0.5, 300, 3)])
def test_a_cell_reaches_the_strength_of_its_concrete_and_bars(bracewall, stretch, bars, stress):
    found = run(bracewall, panel(CELL, stretch))
    assert (found["bars"][-1], found["load"][-1]) == pytest.approx((bars, stress * 100 * 200))


@pytest.mark.parametrize("closing, stress", [({}, 0), ({"closing_stress": "2 MPa"}, -2)])
def test_a_wide_crack_bears_before_it_has_closed(bracewall, closing, stress):
    elastic_bars = {**CELL["vertical_bars"], "strength": 1000, "tensile_strength": 1000}
    model = panel({**CELL, "concrete": {**CELL["concrete"], **closing},
                   "vertical_bars": elastic_bars}, 0.4)
    model["stages"] = [push(3, "y", 0.4, 0.2)]
    bars = 0.01 * 200e3 * np.array([0.004, 0.002])  # MPa over the cell
    assert run(bracewall, model)["load"][1:] == pytest.approx((bars + [0, stress]) * 100 * 200)


def test_dowels_need_vertical_bars(bracewall):
    cell = {**CELL, "dowels": {"stiffness": 100, "strength": 1}}
    del cell["vertical_bars"]
    assert "c.dowels: this stress acts in vertical_bars" in run(bracewall, panel(cell, 1), status=2)


@pytest.mark.parametrize("change, advice", [
    ({"nodes": [1, 4, 3, 2]}, "anticlockwise"), ({"nodes": [1, 2, 3]}, "four nodes"),
    ({"concrete": {**CELL["concrete"], "peak_strain": 0.001}}, "c.concrete: a strut needs"),
    ({"vertical_bars": {**CELL["vertical_bars"], "ratio": 0.5}}, "vertical_bars.ratio")])
def test_mistakes_in_cells_are_named(bracewall, change, advice):
    assert advice in run(bracewall, panel({**CELL, **change}, 1), status=2)
