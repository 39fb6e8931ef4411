"""The manual's links lead somewhere, and its bracewall commands run."""
import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def commands(page):
    blocks = re.findall(r"^ *```\n(.*?)^ *```", re.sub(r"```\w+\n.*?```", "", page.read_text(),
                                                       flags=re.DOTALL), re.DOTALL | re.MULTILINE)
    lines = "".join(blocks).replace("\\\n", " ").splitlines()
    return [shlex.split(line, comments=True)[1:] for line in lines
            if re.match(r" *(bracewall|\./run) [a-z]+ ", line)]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    text = re.sub(r"```.*?```", "", page.read_text(), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / path if path else page
        assert target.exists() and (not anchor or anchor in anchors(target)), f"{path}#{anchor}"


# Commands on a reader's own files are left to the tests of those commands.
OWN_FILES = {"test.csv", "logger.txt", "wall.yaml", "study.yaml", "shards/*.csv", "WALLS.csv"}


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)],
                         ids=lambda page: page.stem)
def test_commands_run(bracewall, tmp_path, page):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    bracewall("run", "examples/specimens/wh1.yaml")
    for words in commands(page):
        if OWN_FILES.isdisjoint(words):
            bracewall(*(word.removeprefix("/usr/share/bracewall/") for word in words))
