"""The scripts that draw the theory's pictures write those that its pages show."""
import re
import subprocess
import sys

import matplotlib.image
import pytest


@pytest.mark.parametrize("script, prefix", [("laws.py", "law-"), ("meshes.py", "mesh-")])
def test_a_script_draws_the_pictures_that_the_theory_shows(bracewall, root, tmp_path, script,
                                                           prefix):
    done = subprocess.run([sys.executable, "-B", root / "tools/dev/figures" / script,
                           "--bracewall", bracewall.path, "--images", tmp_path],
                          capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr

    theory = "".join(page.read_text() for page in root.glob("docs/theory/*.md"))
    shown = set(re.findall(rf"\(\.\./images/({prefix}[^)]+)\)", theory))
    assert shown and {picture.name for picture in tmp_path.iterdir()} == shown
    for name in shown:
        corner = matplotlib.image.imread(tmp_path / name)[0, 0]
        assert corner.tolist() == [1, 1, 1, 1], f"{name} has no white background"
