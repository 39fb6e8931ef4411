"""The script that predicts a table of column tests."""
import csv
import subprocess
import sys

import pytest

TABLE = """\
id,width_mm,depth_mm,shear_span_mm,fc_MPa,axial_load_N,bar_count,bar_diameter_mm,bar_area_mm2,\
tension_bar_area_mm2,bar_fy_MPa,bar_fu_MPa,cover_mm,hoop_ratio,hoop_spacing_mm,hoop_diameter_mm,\
hoop_fy_MPa,peak_shear_N
slender,600,600,3000,30,1000000,12,25.4,6084,2028,390,,60,0.008,100,12.7,345,not read
sparse,600,600,3000,30,1000000,12,25.4,,,390,,,0.008,,,,
short,600,600,1200,30,0,12,25.4,6084,2028,390,550,60,,,,,
unknown,600,600,3000,,0,12,25.4,6084,2028,390,,60,,,,,
"""


def test_it_predicts_each_row_that_it_can(bracewall, root, tmp_path):
    (tmp_path / "tests.csv").write_text(TABLE)
    done = subprocess.run([sys.executable, "-B", root / "tools/dev/validation/columns.py",
                           "tests.csv", "-o", "out.csv", "--bracewall", bracewall.path],
                          cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (1, "unknown: fc_MPa is blank\n")
    with open(tmp_path / "out.csv") as file:
        rows = {row["id"]: row for row in csv.DictReader(file)}
    # The section's moment is 801 kN·m by hand, before hardening and confinement.
    for name in ("slender", "sparse"):
        assert 1 < float(rows[name]["predicted_peak_N"]) * 3000 / 801e6 < 1.15
        assert rows[name]["predicted_mode"] == "flexure"
    # EN 1998-3 (A.12) with neither hoops nor axial load.
    assert float(rows["short"]["predicted_peak_N"]) == pytest.approx(
        0.16 * 1.69 * 0.68 * 30 ** 0.5 * 600 * 540, rel=0.01)
    assert rows["short"]["predicted_mode"] == "shear"
    assert 0.004 < float(rows["short"]["predicted_capacity_disp_mm"]) / 1200 < 0.015
    assert rows["unknown"]["predicted_peak_N"] == ""
