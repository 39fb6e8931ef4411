"""The line member, the x-brace and the wall element."""
import pytest

from small_walls import derived, wall


# The wall of the examples: lw = 6000, h = 3200, t = 180, columns of 600 mm and E = 24000 MPa.
@pytest.mark.parametrize("name, stiffness", [("line_member", 2.4576e6), ("wall_element", 2.4568e6)])
def test_the_designers_models_have_their_elastic_stiffness(bracewall, root, name, stiffness):
    run = bracewall.trace(root / f"examples/walls/{name}.yaml", "loading.drift=1e-5")
    assert run["curve/load"][-1] / run["curve/displacement"][-1] == pytest.approx(stiffness,
                                                                                  rel=1e-4)


def test_the_x_brace_has_the_areas_of_the_same_stiffness(bracewall, root):
    values = bracewall.json("check", root / "examples/walls/x_brace.yaml")["derived"]
    areas = [value["value"] for value in values if value["name"].endswith("_area")]
    assert areas == pytest.approx([5.1177e5, 4.9242e5], rel=1e-4)


@pytest.mark.parametrize("name", ["line_member", "wall_element"])
def test_a_tall_designers_model_yields_at_the_flexural_strength(bracewall, root, name):
    # Mu = (ac·σy + aw·σwy/2 + N/2)·lw, with 8-D22 in a column and 2-D10@200 over 5400 mm.
    moment = (3096.8 * 380 + 3851.8 * 330 / 2 + 2.4e6 / 2) * 6000
    run = bracewall.trace(root / f"examples/walls/{name}.yaml", "loading.height=20 m",
                          "loading.drift=0.6 %", "columns.hardening=0",
                          "panel.vertical_steel.hardening=0")
    yielded = [event["load"] for event in run["events"] if event["kind"] == "yield"]
    assert yielded[-1] == pytest.approx(moment / 20_000, rel=0.02)


def test_an_upper_storey_of_a_designers_model_has_its_own_shear_span(bracewall):
    beam = {"width": 200, "depth": 200, "bars": "4-D13", "fy": 400}
    # Whatever the floor below carries, M/Q of the upper storey is its height.
    top, uniform = (derived(bracewall, wall(
        {"height": 4000}, method="line-member", joints={}, storeys=2, columns=beam,
        floor_beams=beam, loading={"pattern": pattern}), "storey 2 wall", "shear_strength")
        for pattern in ("top", "uniform"))
    assert uniform == pytest.approx(top)


@pytest.mark.parametrize("key, value", [("p_delta", "true"), ("slip_angle", "45 deg")])
def test_a_designers_model_refuses_what_only_a_frame_member_can_do(bracewall, root, key, value):
    refusal = bracewall.refusal(root / "examples/walls/x_brace.yaml", f"columns.{key}={value}")
    assert f"cannot model {key}" in refusal


@pytest.mark.parametrize("name, changes", [
    ("x_brace", ["panel.height=10 m"]), ("x_brace", ["loading.height=30 m"]),
    ("wall_element", ["loading.top=fixed", "panel.height=20 m"]),
    ("wall_element", ["loading.height=20 m", "loading.axial_load=0"])])
def test_a_designers_model_warns_when_it_misses_flexural_yield(bracewall, root, name, changes):
    model = root / f"examples/walls/{name}.yaml"
    assert not bracewall.trace(model)["warnings"]
    assert "past flexural yield" in bracewall.trace(model, *changes)["warnings"][0]


@pytest.mark.parametrize("hardening", [0, 0.01])
def test_a_line_member_hardens_as_its_bars_stretch_over_the_storey(bracewall, root, hardening):
    run = bracewall.trace(root / "examples/walls/line_member.yaml", "loading.height=20 m",
                          f"columns.hardening={hardening}", "panel.vertical_steel.hardening=0",
                          "loading.drift=2 %")
    # The chord's strain is about the turn of the wall times lw/h.
    chord_stress = 380 + hardening * 205000 * 0.02 * 6000 / 3200
    moment = (3096.8 * chord_stress + 3851.8 * 330 / 2 + 2.4e6 / 2) * 6000
    assert run["peak_load"] == pytest.approx(moment / 20_000, rel=0.02)


def test_a_storey_upside_down_has_the_same_shear_strength(bracewall):
    columns = {"width": 200, "depth": 200, "bars": "4-D13", "fy": 400}
    low, high = (derived(bracewall, wall({"height": 7000}, method="line-member", joints={},
                                         columns=columns, loading={"height": height, "load": 1e5}),
                         "wall", "shear_strength") for height in (2500, 4500))
    assert low == pytest.approx(high)
