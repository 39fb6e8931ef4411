"""The manual's links lead somewhere, and its commands, scripts and model files run."""
import itertools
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
INDEX = ROOT / "docs/README.md"
# .ci/packages follows the first, which builds and installs, and test_tutorial.py the second.
FOLLOWED_ELSEWHERE = [ROOT / "docs/guide/install.md", ROOT / "docs/tutorial.md"]
FOLDERS = [".ci", "docs", "elements", "examples", "materials", "models", "solver", "tests", "tools"]
FENCED = re.compile(r"^ *```(\w*)\n(.*?)^ *```", re.DOTALL | re.MULTILINE)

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
# The models whose results a page may use without running them first.
EARLIER_RESULTS = {"wall": "wall.yaml", "wh1": "examples/specimens/wh1.yaml"}


def blocks(page):
    """The language and the text of each fenced block."""
    return [(language, textwrap.dedent(text))
            for language, text in FENCED.findall(page.read_text())]


def script(page, *languages):
    return "".join(text for language, text in blocks(page) if language in languages)


def prose(page):
    return FENCED.sub("", page.read_text())


def each_of(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: str(page.relative_to(ROOT)))


def pages_with(*languages):
    return each_of([page for page in PAGES if page not in FOLLOWED_ELSEWHERE
                    and any(language in languages for language, _ in blocks(page))])


def whole_files(page):
    """The page's complete YAML files, each with its top key."""
    return [(re.findall(r"^(\w+):", text, re.MULTILINE)[1], text)
            for language, text in blocks(page) if language == "yaml" and text.startswith("format:")]


def anchors(page):
    """As GitHub makes them: from the text of each heading, with -1, -2 on its repeats."""
    found = set()
    for heading in re.findall(r"^#{1,6} +(.*?) *$", prose(page), re.MULTILINE):
        text = re.sub(r"\[([^]]*)\]\([^)]*\)", r"\1", heading)
        name = re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-")
        names = itertools.chain([name], (f"{name}-{count}" for count in itertools.count(1)))
        found.add(next(free for free in names if free not in found))
    return found


def links(page):
    """The file and the anchor of each link and picture, in Markdown or HTML, but for the web's."""
    text = re.sub(r"`[^`]*`", "", prose(page))
    targets = re.findall(r"\]\(([^)]*)\)", text) + re.findall(r'\b(?:src|href)="([^"]*)"', text)
    parts = [target.partition("#") for target in targets if not re.match("https?:", target)]
    return [((page.parent / path).resolve() if path else page, anchor) for path, _, anchor in parts]


def leads_somewhere(target, anchor):
    return target.exists() and (not anchor or anchor in anchors(target))


def missing_paths(text, folders, beside=ROOT):
    """The paths into these folders of the repository that the text names, and that are not there.

    A * may stand for any name, and a name in capitals, such as NAME, is the reader's to choose.
    A path may also start from the folder `beside`, as those in a CMakeLists.txt do.
    """
    start = "|".join(map(re.escape, folders))
    named = re.findall(rf"(?<![\w/.-])((?:{start})/[\w./*-]*[\w*])(?:#([\w-]+))?", text)
    return [f"{path}#{anchor}".rstrip("#") for path, anchor in named
            if not any(leads_somewhere(target, anchor) for base in (ROOT, beside)
                       for target in base.glob(re.sub(r"\b(?!README)[A-Z]{4,}\b", "*", path)))]


@pytest.fixture
def reader(bracewall, tmp_path, page):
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
    for name, model in EARLIER_RESULTS.items():
        first_use = re.search(rf"(-o )?\b{name}\.(h5|csv)", script(page, "sh", "python"))
        if first_use and not first_use[1]:
            bracewall("run", model)

    build = Path(bracewall.path).parent
    path = os.pathsep.join([str(build), os.path.dirname(sys.executable), os.environ["PATH"]])
    environment = os.environ | {"PATH": path, "PYTHONPATH": str(build / "python"),
                                "PYTHONDONTWRITEBYTECODE": "1", "MPLBACKEND": "Agg"}

    def run(*command):
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True,
                              text=True)
        assert done.returncode == 0, f"{command[-1]}\n{done.stdout}{done.stderr}"
    return run


def test_anchors_and_links_are_found_as_github_finds_them(tmp_path):
    page = tmp_path.resolve() / "page.md"
    page.write_text("# A `wall:` file\n```sh\n# a comment\n```\n## Limits\n### [Limits](a.md#b)\n"
                    '<img src="c.svg"> [web](https://example.org) `[code](d.md)` [here](#limits)\n')
    assert anchors(page) == {"a-wall-file", "limits", "limits-1"}
    assert links(page) == [(page.with_name("a.md"), "b"), (page, "limits"),
                           (page.with_name("c.svg"), "")]


@each_of(PAGES)
def test_links_lead_somewhere(page):
    assert [link for link in links(page) if not leads_somewhere(*link)] == []


def test_the_index_lists_every_page():
    assert set(PAGES) - {INDEX} - {target for target, _ in links(INDEX)} == set()


def test_every_picture_is_used():
    used = {target for page in PAGES for target, _ in links(page)}
    assert set(ROOT.glob("docs/images/*")) - used == set()


@each_of(PAGES)
def test_paths_in_the_text_exist(page):
    assert missing_paths(" ".join(re.findall(r"`([^`]*)`", prose(page))), FOLDERS) == []


def test_pages_and_tools_that_the_source_names_exist():
    sources = [*ROOT.glob("*"), *(path for name in FOLDERS for path in (ROOT / name).rglob("*"))]
    kinds = ("", ".cpp", ".h", ".py", ".sh", ".js", ".css", ".yaml", ".txt", ".toml", ".cmake")
    missing = {str(path.relative_to(ROOT)):
               missing_paths(path.read_text(errors="replace"), ["docs", "tools"], path.parent)
               for path in sources if path.is_file() and path.suffix in kinds
               and not path.is_relative_to(ROOT / "tests/released")}
    assert {source: paths for source, paths in missing.items() if paths} == {}


@each_of(PAGES)
def test_no_command_escapes_in_a_block_without_a_language(page):
    assert {language for language, _ in blocks(page)} <= {"sh", "python", "yaml", "cmake", "text"}


@pages_with("sh", "python")
def test_commands_and_scripts_run(reader, tmp_path, page):
    for kind, text in whole_files(page):
        if kind in ("study", "sweep"):
            (tmp_path / f"{kind}.yaml").write_text(text)
    commands = script(page, "sh")
    for slow, quick in SHORTER:
        commands = re.sub(slow, quick, commands)
    reader("bash", "-euo", "pipefail", "-c", STAND_INS + commands)
    reader(sys.executable, "-c", script(page, "python"))


@pages_with("yaml")
def test_model_files_run(bracewall, tmp_path, page):
    for kind, text in whole_files(page):
        if kind in ("wall", "structure", "strength"):
            (tmp_path / "model.yaml").write_text(text)
            bracewall("strength" if kind == "strength" else "run", "model.yaml")
