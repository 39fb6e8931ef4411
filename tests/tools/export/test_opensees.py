"""The OpenSees export, with no need of OpenSees.

every_law.tcl is the export of every_law.yaml, and every_law.opensees.csv is what OpenSees 3.8.0
wrote when it ran that script. When the export changes, make both again and compare them.
"""
import csv
import shutil
import subprocess
from pathlib import Path

import h5py
import numpy as np
import pytest
import yaml

HERE = Path(__file__).parent

# Tcl that stands in for OpenSees. It counts the distance covered, and fails steps above a size.
STAND_IN = """
foreach name {wipe model node fix equalDOF geomTransf uniaxialMaterial element constraints
              numberer system timeSeries load test algorithm analysis loadConst reactions} {
  proc $name args {}
}
foreach name {nodeDisp nodeReaction eleResponse testIter} {proc $name args {return 1}}
proc pattern args {uplevel [lindex $args end]}
proc integrator args {set ::increment [lindex $args end]}
proc analyze steps {
  if {abs($::increment) > $::largest} {return -3}
  set ::covered [expr {$::covered + $::increment}]
  return 0
}
proc getLoadFactor stage {return $::covered}
set covered 0
source model.tcl
"""


def table(path):
    with open(path, encoding="utf-8", newline="") as file:
        heading, *rows = csv.reader(file)
    return heading, np.array(rows, float)


def export(bracewall, model, status=0):
    return bracewall("export", model, "--to", "opensees", "-o", "model.tcl", status=status)


def run_stand_in(bracewall, largest_step):
    (bracewall.folder / "stand_in.tcl").write_text(f"set largest {largest_step}\n{STAND_IN}")
    return subprocess.run(["tclsh", "stand_in.tcl"], cwd=bracewall.folder, capture_output=True,
                          text=True, timeout=60)


def test_the_script_is_the_one_that_opensees_ran(bracewall):
    export(bracewall, HERE / "every_law.yaml")
    assert (bracewall.folder / "model.tcl").read_text() == (HERE / "every_law.tcl").read_text()


def test_we_get_what_opensees_got_from_that_script(bracewall):
    bracewall("run", HERE / "every_law.yaml", "-o", "result.h5")
    heading, theirs = table(HERE / "every_law.opensees.csv")
    with h5py.File(bracewall.folder / "result.h5") as result:
        ours = {f"{name} [{values.attrs['units']}]": values[1:]
                for name, values in result["monitors"].items()}
        ours.update({f"seat {name} [mm]": values[1:]
                     for name, values in result["gauges/seat"].items()})
        ours["load_factor"] = result["steps/load_factor"][1:]
        assert {"yield", "crushing", "slip", "opening"} <= set(result["events/kind"].asstr())
    assert set(ours) == set(heading[2:])
    for name, values in ours.items():
        expected = theirs[:, heading.index(name)]
        assert np.abs(values - expected).max() < 1e-8 * np.abs(expected).max(), name


def test_a_result_exports_its_model_with_the_overrides(bracewall, root):
    bracewall("run", root / "examples/structures/three_bars.yaml", "-o", "result.h5",
              "--set", "laws.steel.strength=123")
    export(bracewall, "result.h5")
    assert "Steel01 1 123 200000 0\n" in (bracewall.folder / "model.tcl").read_text()


@pytest.mark.parametrize("largest_step", [1, 0.01])
def test_each_row_is_one_listed_step_however_it_is_cut(bracewall, root, largest_step):
    export(bracewall, root / "examples/structures/three_bars.yaml")
    assert run_stand_in(bracewall, largest_step).returncode == 0
    _, rows = table(bracewall.folder / "model.opensees.csv")
    assert rows[:, 2] == pytest.approx(np.linspace(-0.1, -10, 100))


def test_the_script_says_when_it_gives_up(bracewall, root):
    export(bracewall, root / "examples/structures/three_bars.yaml")
    done = run_stand_in(bracewall, 0.001)
    assert done.returncode == 3 and "Gave up in step 1 of stage 1" in done.stdout


def test_names_stay_text(bracewall, root):
    names = ["[exit 7] $x", '"; exit 7; "', "} exit 7 {", "=1+1", "壁, é\\"]
    model = yaml.safe_load((root / "examples/structures/three_bars.yaml").read_text())
    structure = model["structure"]
    structure["name"] = "a\nexit 7\\"
    structure["stages"][0]["name"] = "b\rexit 7 \x1a {"
    structure["elements"]["c\nexit 7"] = structure["elements"].pop("side bars")
    structure["monitors"] = {name: {"node": "hook", "displacement": "y"} for name in names}
    (bracewall.folder / "m.yaml").write_text(yaml.safe_dump(model, sort_keys=False))
    export(bracewall, "m.yaml")
    assert run_stand_in(bracewall, 1).returncode == 0
    heading, rows = table(bracewall.folder / "model.opensees.csv")
    assert heading[3:] == [name.replace("=", "'=") + " [mm]" for name in names]
    assert len(rows) == 100


@pytest.mark.parametrize("model, parts", [
    ("structures/prestressed_frame.yaml", ["column: ", "tendon: "]),
    ("structures/sliding_block.yaml", ["seats: "]), ("specimens/no4.yaml", ["joint: "])])
def test_what_opensees_lacks_is_refused_by_name(bracewall, root, model, parts):
    shutil.copy(HERE / "every_law.tcl", bracewall.folder / "model.tcl")
    message = export(bracewall, root / "examples" / model, status=2).stderr
    assert all(part in message for part in parts)
    assert (bracewall.folder / "model.tcl").read_text() == (HERE / "every_law.tcl").read_text()


def test_a_rigid_body_exports_only_on_the_supports_that_it_needs(bracewall, root):
    footing = root / "tests/solver/faults/rigid-footing-on-two-supports.yaml"
    export(bracewall, footing)
    # The moment at the foot, over the 2 m between the supports, is part of each reaction.
    assert "0.0005 * [nodeReaction 3 3]" in (bracewall.folder / "model.tcl").read_text()
    (bracewall.folder / "pins.yaml").write_text(
        footing.read_text().replace("r, directions: y", "r, directions: [x, y]"))
    assert "more supports or ties than it needs" in export(bracewall, "pins.yaml", 2).stderr
