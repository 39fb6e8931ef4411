"""The picture of a record and the overlay of results, read back from their SVG."""
import re
import shutil
import xml.etree.ElementTree as ElementTree

import numpy as np
import pytest

SVG = "{http://www.w3.org/2000/svg}"


def charts(page):
    return [ElementTree.fromstring(svg) for svg in re.findall(r"<svg.*?</svg>", page, re.DOTALL)]


def drawn(chart, name):
    """The points of the line with this name in the legend, in the units of the axes."""
    key = next(group for group in chart.iter(SVG + "g") if group.findtext(SVG + "text") == name)
    pen = {k: v for k, v in key.find(SVG + "path").attrib.items() if k != "d"}
    paths = [path.get("d") for path in chart.findall(SVG + "path")
             if pen.items() <= path.attrib.items()]
    spots = np.array(re.findall(r"[ML]([-\d.]+) ([-\d.]+)", "".join(paths)), dtype=float)
    ticks = chart.find(f"{SVG}g/{SVG}g").findall(SVG + "text")
    found = []
    for axis, (place, anchor, shift) in enumerate([("x", None, 0), ("y", "end", 4)]):
        own = [(float(tick.get(place)) - shift, float(tick.text.replace("−", "-")))
               for tick in ticks if tick.get("text-anchor") == anchor]
        found.append(np.polyval(np.polyfit(*zip(*own), 1), spots[:, axis]))
    return np.transpose(found)


def test_a_record_is_drawn_with_what_was_made_of_it(bracewall, root, tmp_path):
    name = "<b>&test.csv"
    shutil.copy(root / "examples/records/paused.csv", tmp_path / name)
    for _ in range(2):  # the second replaces the first
        bracewall("inspect", name, "-o", "record.html")
    page = (tmp_path / "record.html").read_text()
    assert "<b>" not in page and "stands still in 7 places" in page
    loops = charts(page)[0]
    tips = [3, -3, 6, -6, 10, -10]
    assert drawn(loops, "Reversals")[:, 0] == pytest.approx(tips, abs=0.05)
    assert set(np.round(drawn(loops, "Holds")[:, 0])) == {0, *tips}
    assert drawn(loops, "Dropped rows")[:, 1] == pytest.approx([-380], abs=2)
    peak = 500 * (1 - 0.25 * 0.6**2)  # of the springs that drew the record
    assert drawn(loops, "Envelope")[:, 1].max() == pytest.approx(peak, rel=0.02)


def test_a_picture_needs_its_questions_answered_and_replaces_no_other_file(bracewall, tmp_path):
    (tmp_path / "a.csv").write_text("displacement,load\n0,0\n1,5\n")
    refused = bracewall("inspect", "a.csv", "-o", "a.html", status=2)
    assert "--load-unit" in refused.stderr and "read as" in refused.stdout
    assert not (tmp_path / "a.html").exists()
    (tmp_path / "mine.html").write_text("notes")
    units = "--load-unit", "kN", "--displacement-unit", "mm"
    for output in "mine.html", "a.csv", "a.png":
        bracewall("inspect", "a.csv", *units, "-o", output, status=2)
    assert (tmp_path / "mine.html").read_text() == "notes"


def test_results_are_drawn_together(bracewall, root, tmp_path):
    block = root / "examples/structures/sliding_block.yaml"
    for name, friction in ("rough", 0.8), ("<i>smooth", 0.3):
        bracewall("run", block, "-o", f"{name}.h5", "--set",
                  f"elements.seats.tangent_law.friction={friction}")
    bracewall("report", "rough.h5", "<i>smooth.h5", "-o", "both.html")
    page = (tmp_path / "both.html").read_text()
    assert "<i>" not in page
    loads = charts(page)[0]
    assert drawn(loads, "rough.h5")[:, 1].max() == pytest.approx(80, abs=0.5)
    assert drawn(loads, "<i>smooth.h5")[:, 1].max() == pytest.approx(30, abs=0.5)
    assert "at most 7" in bracewall("report", *["rough.h5"] * 8, status=2).stderr


@pytest.mark.parametrize("name", ["wall.pdf", "wall.PNG", "wall.docx", "wall.svg"])
def test_a_report_is_not_written_under_the_name_of_another_format(bracewall, root, tmp_path, name):
    bracewall("run", root / "examples/structures/sliding_block.yaml", "-o", "wall.h5")
    assert "ends in .html" in bracewall("report", "wall.h5", "-o", name, status=2).stderr
    assert not (tmp_path / name).exists()
