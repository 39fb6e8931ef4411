"""Peak and slip belong to the wall, and not to its mesh."""
import math
import sys
from pathlib import Path

import numpy as np
import pytest

from small_walls import wall

ROOT = Path(__file__).resolve().parents[3]
sys.path.insert(0, str(ROOT / "tools/dev/validation"))
from check_mesh import without_hardening  # noqa: E402
from plastic_bound import plastic_strength  # noqa: E402
from random_walls import ordinary_wall  # noqa: E402

FRAMED = ROOT / "examples/walls/precast_panel.yaml"
METHODS = pytest.mark.parametrize("method", ["method=braces", "method=rotating-braces"])
QUICK = ["loading.drift=0.6 %", "loading.step=0.02 %"]
MEMBER = {"width": 300, "depth": 300, "bars": "8-D19", "fy": 400}


def slip(run, gauge="base"):
    return np.interp(0.005, run["curve/drift"], run[f"gauges/{gauge}/slip"])


def diagonals(run):
    """The two ends of each concrete brace that is neither level nor upright."""
    ends = run["mesh/coordinates"][run["mesh/trusses/nodes"]]
    return ends[(np.abs(ends[:, 1] - ends[:, 0]) > 1e-9).all(axis=1)]


@METHODS
def test_the_peak_has_no_saw_tooth_in_height_or_divisions(bracewall, method):
    def peak(*changes):
        return bracewall.trace(FRAMED, method, *QUICK, *changes)["peak_load"]

    assert peak("panel.height=2365") == pytest.approx(peak("panel.height=2360"), rel=0.005)
    coarse = [peak(f"mesh.divisions={count}") for count in (7, 8, 9)]
    assert max(coarse) < 1.04 * min(coarse)


@pytest.mark.parametrize("degrees", [26.6, 45, 52, 63.4])
def test_every_fixed_brace_has_the_crack_angle(bracewall, degrees):
    model = wall({"height": 1130, "crack_angle": f"{degrees} deg",
                  "edges": {"depth": 230, "area": 500, "fy": 400, "cross_joints": True}},
                 openings=[{"x": 610, "y": 170, "length": 333, "height": 444}])
    ends = diagonals(bracewall.trace(model, "loading.drift=1e-4"))
    across, up = np.abs(ends[:, 1] - ends[:, 0]).T
    assert len(ends) > 100
    assert np.degrees(np.arctan2(up, across)) == pytest.approx(degrees, abs=0.01)


@pytest.mark.parametrize("divisions", [3, 4, 8, 24])
def test_no_line_of_braces_runs_from_corner_to_corner_of_a_square_framed_panel(bracewall,
                                                                               divisions):
    model = wall({"height": 2000}, method="published", columns=MEMBER, beam=MEMBER)
    ends = diagonals(bracewall.trace(model, "loading.drift=1e-4", f"mesh.divisions={divisions}"))
    on_diagonal = ends[(np.abs(ends[..., 0] - ends[..., 1]) < 1).all(axis=1)]
    assert np.abs(on_diagonal[:, 1, 0] - on_diagonal[:, 0, 0]).sum() < 0.8 * 2000


def test_the_chosen_angle_lets_a_framed_panel_slide(bracewall):
    def slips(model):
        return [slip(bracewall.trace(FRAMED, method, "panel.length=3600", model, *QUICK))
                for method in ("method=braces", "method=rotating-braces")]
    fixed, rotating = slips("columns.model=trilinear")
    # A cracked panel of rotating braces is the softer, and leaves less of the drift to the joint.
    assert 1.5 < rotating < fixed < 1.35 * rotating
    assert min(slips("columns.model=fibres")) > 1.5


# The panel punches through a column of fibres at a load that its height does not change.
@METHODS
@pytest.mark.parametrize("model, most", [("trilinear", 1), ("fibres", 1.02)])
def test_a_taller_panel_does_not_wedge_itself_in_its_frame(bracewall, method, model, most):
    low, tall = (bracewall.trace(FRAMED, method, *QUICK, "joints.base.bars=4-D13",
                                 f"columns.model={model}", f"panel.height={height}")["peak_load"]
                 for height in (2400, 3400))
    assert 0.8 * low < tall < most * low


@METHODS
def test_concrete_does_not_count_twice(bracewall, method):
    bars = {"ratio": "0.5 %", "fy": 400, "hardening": 0}
    model = wall({"height": 4000, "thickness": 200, "concrete": {"fc": 30, "Ec": 25000},
                  "horizontal_steel": bars, "vertical_steel": bars}, joints={},
                 loading={"axial_stress": 9, "drift": 0.01})
    # The compressed depth is 2000·(9 + 2)/(30 + 4) = 647 mm, under 34 MPa less 2 MPa throughout.
    depth = 2000 * 11 / 34
    bound = 34 * 200 * depth * (1000 - depth / 2) / 4000
    assert 0.85 * bound < bracewall.trace(model, method)["peak_load"] < bound


def test_a_panel_without_columns_carries_its_axial_load_on_concrete(bracewall):
    # The axial stress of 3 MPa is more than the bars of both directions could hold: 1.9 MPa.
    drawn = without_hardening(ordinary_wall(7006)["wall"])
    model = {"format": 2, "wall": drawn}
    runs = [bracewall.trace(model, "panel.crack_angle=45deg", f"panel.height={height}")
            for height in (4000, 4121, 4162)]
    peaks = [run["peak_load"] for run in runs]
    assert 0.7 < peaks[0] / plastic_strength(drawn) < 1
    assert peaks[2] == pytest.approx(peaks[1], rel=0.05)


@pytest.mark.parametrize("seed", range(1, 5))
@METHODS
def test_no_seeded_wall_beats_its_plastic_strength(bracewall, method, seed):
    drawn = without_hardening(ordinary_wall(seed)["wall"])
    drawn["panel"]["height"] = 2 * drawn["panel"]["length"]
    peak = bracewall.trace({"wall": drawn}, method, "mesh.divisions=12", "loading.drift=0.6 %",
                           "loading.step=0.05 %")["peak_load"]
    assert peak < 1.03 * plastic_strength(drawn)


@pytest.mark.parametrize("method", ["method=published", "method=rotating-braces"])
def test_a_panel_on_mortar_has_one_answer(bracewall, method):
    default, fine = (bracewall.trace(ROOT / "examples/specimens/wh1.yaml", method, *QUICK, *more)
                     for more in ([], ["mesh.divisions=40"]))
    assert fine["degrees_of_freedom"] > 2 * default["degrees_of_freedom"]
    assert default["peak_load"] == pytest.approx(fine["peak_load"], rel=0.03)
    crushes = [next(event["load"] for event in run["events"] if event["kind"] == "crushing")
               for run in (default, fine)]
    assert crushes[0] == pytest.approx(crushes[1], rel=0.1)
    assert slip(default, "base_middle") == pytest.approx(slip(fine, "base_middle"), rel=0.1)


def test_a_fine_mesh_does_not_crack_cell_by_cell(bracewall):
    bars = {"ratio": 0.004, "fy": 400}
    model = wall({"length": 1900, "height": 1320, "thickness": 180, "concrete": {"fc": 42},
                  "horizontal_steel": bars, "vertical_steel": bars},
                 method="rotating-braces", joints={"base": {"bars": "8-D16", "fy": 400}},
                 loading={"axial_stress": 1.8})
    coarse, fine = (bracewall.trace(model, *QUICK, f"mesh.divisions={count}") for count in (8, 32))
    assert fine["iterations"] < 3 * coarse["iterations"]
    assert "snap_back" not in {event["kind"] for event in fine["events"]}


def test_a_fine_mesh_comes_to_rest_beside_a_crushed_toe(bracewall):
    run = bracewall.trace(ordinary_wall(144), "mesh.divisions=40")
    assert run["status"] == "reached_target"
    assert run["curve/load"][-1] < 0.9 * run["peak_load"]


def test_fixed_braces_give_a_web_without_bars_its_direct_strut(bracewall):
    model = wall({"edges": {"depth": 200, "area": 3000, "fy": 400}}, joints={},
                 loading={"drift": 0.01})
    for bars in ("horizontal_steel", "vertical_steel"):
        del model["wall"]["panel"][bars]
    # At 45° a strut can be 1000 mm wide along the base, or 600 mm within the web alone.
    per_width = 0.75 * 30 * 100 * math.sin(math.pi / 4) ** 2
    assert 600 * per_width < bracewall.trace(model)["peak_load"] < 1.1 * 1000 * per_width


def test_a_gauge_reads_between_the_springs_of_its_joint(bracewall):
    run = bracewall.trace(wall(gauges={"off": {"joint": "base", "position": 777}}), *QUICK)
    places = run["mesh/coordinates"][run["mesh/joints/nodes"][:, 0], 0]
    slips = run["fields/joints/slip"][-1] - run["fields/joints/slip"][0]
    assert 777 not in places
    assert run["gauges/off/slip"][-1] == pytest.approx(np.interp(777, places, slips), rel=1e-4)


def test_a_gauge_between_two_pieces_reads_both_alike(bracewall):
    bars = {"area": 600, "fy": 400}
    model = wall({"pieces": 2}, joints={"base": bars, "between": bars})
    pushed, pulled = (bracewall.trace(model, f"loading.drift={drift}")["gauges/base/slip"][-1]
                      for drift in (0.003, -0.003))
    assert pushed > 0 and pulled == pytest.approx(-pushed, rel=1e-3)
