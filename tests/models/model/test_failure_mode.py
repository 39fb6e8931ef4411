"""A low wall of fixed braces racks as it bends, so its mode rests on which steel yields."""
import pytest

BARS = "[{position: 300 mm, bars: 2-D16, fy: 345 MPa}]"


@pytest.fixture
def wall(root):
    return root / "examples/walls/cast_in_place.yaml"


def yielded(run):
    return {event["part"] for event in run["events"] if event["kind"] == "yield"}


def test_any_vertical_steel_yields_in_flexure(bracewall, wall):
    run = bracewall.trace(wall, "method=braces", "columns=null", "loading.axial_load=0",
                          "loading.height=12 m", "loading.drift=0.2 %", f"through_bars={BARS}")
    assert "through bars" in yielded(run)
    assert run["failure_mode"] == "flexure"


def test_a_wall_that_cannot_yield_in_flexure_fails_in_shear(bracewall, wall):
    run = bracewall.trace(wall, "method=braces", "columns.bars=24-D32", "columns.model=trilinear")
    assert not yielded(run) & {"left column", "right column"}
    assert run["failure_mode"] == "shear"


def test_a_column_that_the_struts_bend_does_not_make_it_flexure(bracewall, wall):
    run = bracewall.trace(wall, "method=braces", "columns.bars=24-D32")
    assert "left column" in yielded(run) and run["failure_mode"] == "shear"


@pytest.mark.parametrize("method", ["braces", "rotating-braces"])
def test_coupled_walls_whose_beams_yield_fail_in_flexure(bracewall, root, method):
    run = bracewall.trace(root / "examples/walls/coupled.yaml", f"method={method}",
                          "mesh.divisions=8", "loading.step=0.05 %")
    assert {f"storey {storey} beam" for storey in (1, 2, 3, 4)} <= yielded(run)
    assert run["failure_mode"] == "flexure"
    assert run["monitors/flexure"][-1] > 3 * run["monitors/shear"][-1] > 0
