"""Text and reports name things in words. Keys are for JSON, and for what the user types."""
import html
import re

import pytest
import yaml

KEY = re.compile(r"\b[a-z]{2,}(?:_[a-z0-9]+)+\b|\baci318\b")
# Between them, these walls meet every formula and every part that has a sheet.
WALLS = ["precast_panel", "prestressed", "multistorey", "slit", "wing_walls", "openings", "coupled"]


def keys_in(text, names=()):
    """Also finds a key whose underscores were merely turned into spaces, if it names a source."""
    found = set(KEY.findall(text)) | set(re.findall(r"\b(?:hirosawa|aij|ono) \w+", text))
    return found - set(names)


@pytest.mark.parametrize("name", WALLS)
def test_a_wall_s_strength_is_told_without_keys(bracewall, root, name):
    file = root / f"examples/walls/{name}.yaml"
    text = bracewall("strength", file).stdout
    assert "Lateral strength of the wall" in text and keys_in(text) == set()
    found = bracewall.json("strength", file)
    assert "hirosawa_mean" in [entry["name"] for entry in found["formulas"] + found["inapplicable"]]


def test_a_run_its_cross_check_and_its_report_name_the_formulas(bracewall, root, tmp_path):
    (tmp_path / "wall.yaml").write_text((root / "examples/calibration/light.yaml").read_text())
    texts = [bracewall("run", "wall.yaml").stdout, bracewall("strength", "wall.h5").stdout]
    bracewall("report", "wall.h5", "-o", "report.html")
    # The listing is the user's own file.
    page = re.sub(r"(?s)<(script|style|pre)\b.*?</\1>", "", (tmp_path / "report.html").read_text())
    texts.append(html.unescape(re.sub(r"<[^>]*>", " ", page)))
    for text in texts:
        assert "Hirosawa's shear strength (mean)" in text and keys_in(text) == set()


def test_a_formula_s_own_file_shows_only_the_keys_that_it_takes(bracewall, root):
    for file in sorted((root / "examples/strength").glob("*.yaml")):
        sheet = bracewall.json("strength", file)
        typed = {entry["name"] for entry in sheet["inputs"]} | set(sheet["input_tables"])
        typed |= {column["name"] for table in sheet["input_tables"].values() for column in table}
        typed |= set(yaml.safe_load(file.read_text())["strength"]) | {"strut_area"}
        assert keys_in(bracewall("strength", file).stdout, typed) == set(), file


def test_a_batch_counts_its_cases_in_words(bracewall, root, tmp_path):
    (tmp_path / "sweep.yaml").write_text(yaml.safe_dump({"format": 1, "sweep": {
        "model": str(root / "examples/calibration/light.yaml"),
        "parameters": {"wall.panel.thickness": [150, -1], "wall.loading.drift": ["0.1 %"]}}}))
    text = bracewall("batch", "sweep.yaml", "-o", "table.csv").stdout
    assert "1 reached the target" in text and "1 refused" in text
    assert ",reached_target," in (tmp_path / "table.csv").read_text()
