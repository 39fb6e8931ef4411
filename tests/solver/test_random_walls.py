"""A quick sample of the walls of tools/dev/validation/check_finishing.py."""
import json
import subprocess
import sys

import pytest


@pytest.mark.parametrize("options", [["15", "--halve-step"], ["21", "--every-kind"]])
def test_random_walls_finish(bracewall, root, options):
    done = subprocess.run([sys.executable, "-B", root / "tools/dev/validation/check_finishing.py",
                           *options, "--jobs", "1", "--bracewall", bracewall.path],
                          capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    found = json.loads(done.stdout)
    assert sum(found["statuses"].values()) == int(options[0]) and not found["mechanisms"]
    assert not found["peaks_moved"]
