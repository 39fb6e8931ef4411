"""The manual's links lead somewhere, and its commands, scripts and model files run."""
import os
import re
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
# These build and install, so .ci/packages runs them.
INSTALLATION = ROOT / "docs/guide/install.md"

# Other people's programs. test_opensees.py and check_slurm.sh cover the real ones.
STAND_INS = r"""
OpenSees() { tclsh <<<"exit [expr {![info complete [read [open $1]]]}]"; }
sbatch() {
  for task in $(seq "${2#--array=1-}"); do SLURM_ARRAY_TASK_ID=$task bash "${@:3}"; done
}
"""
# The benchmarks take minutes and need OpenSees, and the validation needs the measured data.
SHORTER = [(r"timing\.py( \d+)+", "timing.py 8"),
           (r" --opensees PATH/TO/OpenSees", ""),
           (r"rebuild\.py FOLDER", "rebuild.py --help")]


def blocks(page):
    """The language and the text of each fenced block."""
    found = re.findall(r"^ *```(\w*)\n(.*?)^ *```", page.read_text(), re.DOTALL | re.MULTILINE)
    return [(language, textwrap.dedent(text)) for language, text in found]


def pages_with(*languages):
    chosen = [page for page in PAGES
              if page != INSTALLATION and any(block[0] in languages for block in blocks(page))]
    return pytest.mark.parametrize("page", chosen, ids=lambda page: page.stem)


def whole_files(page):
    """The page's complete YAML files, each with its top key."""
    return [(re.findall(r"^(\w+):", text, re.MULTILINE)[1], text)
            for language, text in blocks(page) if language == "yaml" and text.startswith("format:")]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.fixture
def reader(bracewall, tmp_path):
    """Runs a command in a folder that has the checkout's files, and a reader's own."""
    for name in ("examples", "tools", "tests"):
        (tmp_path / name).symlink_to(ROOT / name)
    (tmp_path / "run").symlink_to(bracewall.path)
    shutil.copy(ROOT / "examples/sweeps/slurm-job.sh", tmp_path)
    shutil.copy(ROOT / "examples/calibration/light.yaml", tmp_path / "wall.yaml")
    shutil.copy(ROOT / "examples/calibration/light.csv", tmp_path / "test.csv")
    displacement, load, slip = np.loadtxt(tmp_path / "test.csv", delimiter=",", skiprows=2).T
    np.savetxt(tmp_path / "logger.txt", np.column_stack([load / 9.80665, slip, displacement]),
               fmt="%10.4f", header="CH1 CH2 CH3", comments="")
    bracewall("run", "wall.yaml")
    bracewall("run", "examples/specimens/wh1.yaml")

    build = Path(bracewall.path).parent
    path = os.pathsep.join([str(build), os.path.dirname(sys.executable), os.environ["PATH"]])
    environment = os.environ | {"PATH": path, "PYTHONPATH": str(build / "python"),
                                "PYTHONDONTWRITEBYTECODE": "1", "MPLBACKEND": "Agg"}

    def run(*command):
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True,
                              text=True)
        assert done.returncode == 0, f"{command[-1]}\n{done.stdout}{done.stderr}"
    return run


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    text = re.sub(r"```.*?```", "", page.read_text(), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / path if path else page
        assert target.exists() and (not anchor or anchor in anchors(target)), f"{path}#{anchor}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_no_command_escapes_in_a_block_without_a_language(page):
    assert {language for language, _ in blocks(page)} <= {"sh", "python", "yaml", "cmake", "text"}


@pages_with("sh", "python")
def test_commands_and_scripts_run(reader, tmp_path, page):
    for kind, text in whole_files(page):
        if kind in ("study", "sweep"):
            (tmp_path / f"{kind}.yaml").write_text(text)
    commands = "".join(text for language, text in blocks(page) if language == "sh")
    for slow, quick in SHORTER:
        commands = re.sub(slow, quick, commands)
    reader("bash", "-euo", "pipefail", "-c", STAND_INS + commands)
    reader(sys.executable, "-c",
           "".join(text for language, text in blocks(page) if language == "python"))


@pages_with("yaml")
def test_model_files_run(bracewall, tmp_path, page):
    for kind, text in whole_files(page):
        if kind in ("wall", "structure", "strength"):
            (tmp_path / "model.yaml").write_text(text)
            bracewall("strength" if kind == "strength" else "run", "model.yaml")
