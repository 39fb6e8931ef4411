"""Every example wall, and the published results of the specimens."""
import re
from pathlib import Path

import numpy as np
import pytest

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
WALLS = sorted([*EXAMPLES.glob("walls/**/*.yaml"), *EXAMPLES.glob("specimens/**/*.yaml")])
TONNE = 9806.65


def specimen(bracewall, name, *changes):
    return bracewall.trace(EXAMPLES / "specimens" / f"{name}.yaml", *changes)


def resultant(run, forces, moments, nodes):
    x, y = run["mesh/coordinates"][run[f"mesh/{nodes}"]].T
    fx, fy = np.moveaxis(run[f"fields/{forces}"], 2, 0)
    lever = np.ptp(run["mesh/coordinates"])
    return np.stack([fx, fy, (fy * x - fx * y + run[f"fields/{moments}"]) / lever]).sum(axis=2)


@pytest.mark.parametrize("model", WALLS, ids=lambda path: path.stem)
def test_reports_2_and_9_a_wall_finishes_in_balance(bracewall, model):
    run = bracewall.trace(model, "mesh.divisions=12")
    assert run["status"] in ("reached_target", "strength_lost")
    loads = resultant(run, "applied_force", "applied_moment", "loaded_nodes")
    reactions = resultant(run, "reaction_force", "reaction_moment", "supported_nodes")
    assert np.abs(loads + reactions).max() < 1e-6 * np.abs(loads).max()
    assert loads[0] == pytest.approx(run["curve/load"][run["fields/row"]])
    parts = sum(run[f"monitors/{part}"] for part in ("sliding", "rocking", "shear", "flexure"))
    assert parts == pytest.approx(run["curve/displacement"], rel=1e-3, abs=1e-6)


@pytest.mark.parametrize("name", ["wh1", "wh2", "wh3", "c30", "c45", "c60", "no4", "no5"])
def test_report_11_halving_the_step_keeps_the_peak(bracewall, name):
    assert specimen(bracewall, name, "loading.step=0.005 %")["peak_load"] == pytest.approx(
        specimen(bracewall, name)["peak_load"], rel=0.01)


def test_more_joint_bars_give_more_strength_and_less_slip(bracewall):
    runs = [specimen(bracewall, name) for name in ("wh1", "wh2", "wh3")]
    peaks = [run["peak_load"] / TONNE for run in runs]
    assert peaks == pytest.approx([82.1, 93.0, 100.3], rel=0.1) and peaks == sorted(peaks)
    slips = [np.interp(0.005, run["curve/drift"], run["gauges/base_middle/slip"]) for run in runs]
    assert slips[0] > slips[1] > slips[2] > 0


def test_forced_cracks_rank_as_in_the_tests(bracewall):
    c45, c60, c30 = (specimen(bracewall, name)["peak_load"] for name in ("c45", "c60", "c30"))
    assert c45 > c60 > c30


def test_the_slit_walls_reach_their_measured_peaks(bracewall):
    ratios = [1000 * float(re.search(r"Measured peak: (\d+) kN", model.read_text())[1])
              / bracewall.trace(model)["peak_load"]
              for model in EXAMPLES.glob("specimens/slit/*.yaml")]
    assert len(ratios) == 10 and 0.9 < np.mean(ratios) < 1.1
    assert np.std(ratios, ddof=1) / np.mean(ratios) < 0.08


def trilinear(model):
    sections = re.findall(r"^  (columns|beam|floor_beams):", model.read_text(), re.MULTILINE)
    return [f"{section}.model=trilinear" for section in sections]


@pytest.mark.parametrize("name, formula", [("p1", 377.29), ("p2", 670.55), ("p3", 454.46),
                                           ("p4", 386.47), ("p5", 523.04), ("p6", 795.43),
                                           ("m1", 425.05), ("m2", 3490.1), ("m4", 895.65)])
def test_a_worked_example_is_near_its_formula(bracewall, name, formula):
    model = EXAMPLES / "walls/worked" / f"{name}.yaml"
    run = bracewall.trace(model, *trilinear(model))
    assert run["peak_load"] == pytest.approx(1000 * formula, rel=0.25)
    # Fibres are held to what a test would give: the formula times its authors' mean ratio.
    expected = 1000 * formula * {"p": 0.99, "m": 1.27}[name[0]]
    assert expected / bracewall.trace(model)["peak_load"] == pytest.approx(1, abs=0.25)


def test_m3_is_near_its_formula_but_for_the_shear_of_its_tension_column(bracewall):
    model = EXAMPLES / "walls/worked/m3.yaml"
    run = bracewall.trace(model, *trilinear(model))
    state = list(run["fields/row"]).index(run["peak_row"])
    part = list(run["mesh/parts"]).index(b"storey 1 left column")
    foot = list(run["mesh/frames/part"]).index(part)
    assert run["fields/frames/axial_force"][state, foot] > 0
    others = run["peak_load"] - abs(run["fields/frames/shear_force"][state, foot])
    assert others == pytest.approx(1213.1e3, rel=0.25)


def test_the_manual_s_models_are_real(bracewall, root, tmp_path):
    def first_model(page):
        return re.search(r"```yaml\n(.*?)```", (root / page).read_text(), re.DOTALL)[1]

    assert first_model("docs/tutorial.md") in (EXAMPLES / "tutorial/wall.yaml").read_text()
    (tmp_path / "wall.yaml").write_text(first_model("docs/reference/wall-file.md"))
    assert bracewall.trace("wall.yaml")["status"] == "reached_target"
