"""A low wall of fixed braces racks as it bends, so its mode rests on which steel yields."""
import pytest

BARS = "[{position: 300 mm, bars: 2-D16, fy: 345 MPa}]"


@pytest.fixture
def wall(root):
    return root / "examples/walls/cast_in_place.yaml"


def yielded(run):
    return {event["part"] for event in run["events"] if event["kind"] == "yield"}


def test_any_vertical_steel_yields_in_flexure(bracewall, wall):
    run = bracewall.trace(wall, "loading.height=12 m", "loading.drift=0.5 %",
                          f"through_bars={BARS}")
    assert "through bars" in yielded(run)
    assert run["failure_mode"] == "flexure"


def test_a_wall_that_cannot_yield_in_flexure_fails_in_shear(bracewall, wall):
    run = bracewall.trace(wall, "columns.bars=24-D32")
    assert not yielded(run) & {"left column", "right column"}
    assert run["failure_mode"] == "shear"
