"""An unsymmetrical wall against its own curve: every command must take it the same way round."""
import h5py
import numpy as np
import pytest

WALL = """format: 1
wall:
  panel:
    length: 1500 mm
    height: 2000 mm
    thickness: 150 mm
    concrete: {fc: 36 MPa}
    horizontal_steel: {bars: 2-D10@100, fy: 345 MPa}
    vertical_steel: {bars: 2-D10@200, fy: 345 MPa}
  joints:
    base: {bars: 4-D13, fy: 345 MPa}
  through_bars: [{position: 100 mm, bars: 4-D19, fy: 345 MPa}]
  loading: {axial_stress: 1 MPa, drift: -1 %}
  mesh: {divisions: 4}
"""
PULL_FIRST = "[-0.25 %, 0.25 %, -0.5 %, 0.5 %, 0]"


@pytest.mark.parametrize("tested, own, file_sign, options", [
    ("-1 %", "-1 %", 1, []),
    ("-1 %", "-1 %", -1, []),
    ("1 %", "1 %", -1, []),
    (PULL_FIRST, "[0, -1 %]", 1, []),
    (PULL_FIRST, "1 %", 1, ["--push", "positive"]),
    (PULL_FIRST, "-1 %", 1, ["--push", "positive"]),
    (PULL_FIRST, "1 %", -1, ["--push", "negative"]),
    ("-1 %", "1 %", 1, ["--push", "positive"])])
def test_a_wall_follows_and_matches_its_own_curve(bracewall, tmp_path, tested, own, file_sign,
                                                  options):
    (tmp_path / "wall.yaml").write_text(WALL)
    truth = bracewall.json("run", "wall.yaml", "--set", f"loading.drift={tested}", "-o", "true.h5")
    with h5py.File(tmp_path / "true.h5") as file:
        curve = np.c_[file["curve/displacement"][:], file["curve/load"][:]]
    np.savetxt(tmp_path / "lab.csv", file_sign * curve, delimiter=",", comments="",
               header="displacement [mm],load [N]")

    run = bracewall.json("run", "wall.yaml", "--set", f"loading.drift={own}",
                         "--history", "lab.csv", *options)
    assert run["drift_at_peak"] * truth["drift_at_peak"] > 0
    for result in ["wall.h5", "true.h5"]:
        found = bracewall.json("compare", result, "lab.csv", *options)
        assert found["peak_ratio"] == pytest.approx(1, abs=0.005)
        assert found["envelope_error"] < 0.005
        assert not any(side["mirrored"] for side in found["sides"].values())
    bracewall("report", "true.h5", "--test", "lab.csv", *options)
    assert " 0.0 %" in (tmp_path / "true.html").read_text()
