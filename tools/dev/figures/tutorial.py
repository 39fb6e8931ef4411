#!/usr/bin/python3
"""Makes the pictures of docs/tutorial.md and of the README, by following their commands.

    /usr/bin/python3 tools/dev/figures/tutorial.py [--images FOLDER] [--records]

The reports are photographed in Chromium, which ./test installs.
"""
import contextlib
import io
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import h5py
import matplotlib.pyplot as plt
import numpy as np
from matplotlib.collections import PolyCollection
from PIL import Image
from selenium import webdriver
from selenium.webdriver.chrome.service import Service

from drafting import Sheet

sys.path.append(str(Path(__file__).resolve().parents[1] / "validation"))
from common import BLUE, ORANGE, ROOT, Program, figure_parser  # noqa: E402
from synthetic_record import write_record  # noqa: E402

FILES = ROOT / "examples" / "tutorial"
TRUTH = ["joints.base.friction=0.7", "joints.base.dowel=1.0", "mesh.divisions=48"]
TONNE = 9.80665  # kN


def write_records(program: Program) -> None:
    """The synthetic test, and the same readings as a logger without names or units writes them."""
    write_record(program, FILES / "wall.yaml", FILES / "test.csv", TRUTH, seed=1)
    displacement, load, slip = np.loadtxt(FILES / "test.csv", delimiter=",", skiprows=2).T
    np.savetxt(FILES / "logger.txt", np.column_stack([load / TONNE, slip, displacement]),
               fmt="%9.4f", header="      CH1       CH2       CH3", comments="")


def wall_drawing() -> str:
    """The wall of wall.yaml, at 6 mm to a pixel."""
    sheet = Sheet(900, 510, "The tutorial's wall in elevation and in plan")
    left, right, top, base = 130, 730, 100, 300
    web_bars = range(left + 62, right - 50, 25)
    edge_bars = (left + 8, left + 42, right - 42, right - 8)
    joint_bars = range(left + 50, right, 100)

    sheet.box("ground", left - 20, top - 30, right + 20, top)
    sheet.text(430, top - 10, "rigid loading beam", "")
    sheet.box("ground", left - 20, base, right + 20, base + 50)
    sheet.box("panel", left, top, right, base)
    for x in web_bars:
        sheet.line("mesh", (x, top), (x, base - 6))
    for y in range(top + 12, base, 25):
        sheet.line("mesh", (left + 4, y), (right - 4, y))
    for x in edge_bars:
        sheet.line("steel", (x, top), (x, base - 8))
    for x in edge_bars[::2]:
        for hoop in range(12):
            level = top + 6 + hoop * 100 / 6
            sheet.line("hoop", (x - 3, level), (x + 37, level))
    sheet.line("joint", (left, base), (right, base))
    for x in joint_bars:
        sheet.line("dowel", (x, base - 107), (x, base + 44))
    sheet.dot("void", 430, base, 5)
    sheet.arrow((430, 28), (430, top - 30))
    sheet.text(440, 42, "axial load, 800 kN", "load", "start")
    sheet.arrow((40, top), (left - 20, top))
    sheet.text(100, top - 10, "lateral load", "load", "end")
    sheet.up(top, base, 80, left - 24, "1200", "")
    sheet.across(left, right, 380, base + 54, "3600", "")
    for target, row, lines in (((edge_bars[3], 135), 125, ("each end: 4-D16,", "hoops D10@100")),
                               ((655, 175), 180, ("web, each way:", "2-D10@150")),
                               ((joint_bars[-1], 235), 235, ("joint bars:", "6-D16 at 600")),
                               ((right - 20, base), 285, ("mortar bed,", "50 MPa"))):
        sheet.leader(target, (762, row - 4))
        sheet.notes(767, row, *lines, anchor="start")
    sheet.leader((430, base), (430, base + 16))
    sheet.text(430, base + 30, "slip gauge", "")

    sheet.box("panel", left, 430, right, 455)
    for x in edge_bars[::2]:
        sheet.box("hoop", x - 4, 434, x + 38, 451)
    for y in (437, 448):
        for x in web_bars:
            sheet.dot("steel", x, y, 1.3)
        for x in edge_bars:
            sheet.dot("steel", x, y, 2.2)
    for x in joint_bars:
        sheet.dot("head", x, 442.5, 2.4)
    sheet.up(430, 455, 112, left - 3, "150", "")
    sheet.across(left, left + 50, 418, 427, "300", "")
    sheet.notes(767, 446, "plan", anchor="start")
    sheet.notes(430, 490, "Dimensions in mm. Concrete: fc = 36 MPa. All bars: fy = 345 MPa.")
    return sheet.svg()


def model_figure(program: Program) -> Any:
    """The cells and joint springs of wall.h5, and the sliding law from what `check` lists."""
    figure, (cells, law) = plt.subplots(1, 2, figsize=(10, 3.1), layout="constrained",
                                        width_ratios=[3, 2])
    with h5py.File("wall.h5") as result:
        places = result["mesh/coordinates"][:]
        cells.add_collection(PolyCollection(places[result["mesh/cells/nodes"][:]], linewidths=0.6,
                                            facecolors="#f3f3f0", edgecolors="0.4"))
        cells.plot(*places[result["mesh/joints/nodes"][:, 0]].T, "o", color=ORANGE, markersize=4)
    cells.set(aspect=1, title="Cells, and the joint's springs", xlabel="x, mm", ylabel="y, mm")

    listed = {entry["name"]: entry["value"] for entry in program.json("check", "wall.yaml")
              ["derived"] if entry["part"] in ("base joint", "loading")}
    slips = [0, listed["first_slip"], listed["dowel_slip"], 5]
    for pressure, colour in ((listed["axial_load"], BLUE), (0, ORANGE)):
        first, last = ((listed[f"strength_at_{point}_slip"] + listed["friction"] * pressure) / 1000
                       for point in ("first", "dowel"))
        law.plot(slips, [0, first, last, last], color=colour)
        law.text(5, last + 40, f"pressed by {pressure / 1000:g} kN", color=colour, ha="right")
    law.set(title="The whole joint in sliding", xlabel="Slip, mm", ylabel="Shear force, kN",
            ylim=(0, 1500))
    law.grid(color="0.9")
    return figure


@contextlib.contextmanager
def chromium() -> Iterator[Any]:
    options: Any = webdriver.ChromeOptions()
    for flag in ("headless", "hide-scrollbars", "disable-background-networking",
                 "window-size=1200,6000", *(["no-sandbox"] if os.geteuid() == 0 else [])):
        options.add_argument(f"--{flag}")
    with webdriver.Chrome(service=Service(shutil.which("chromedriver") or "chromedriver"),
                          options=options) as browser:
        yield browser


def photograph(browser: Any, page: str, *pieces: str) -> Any:
    """Pieces of a page side by side. Each is the box round all that an XPath finds."""
    browser.get(Path(page).resolve().as_uri())
    whole = Image.open(io.BytesIO(browser.get_screenshot_as_png()))
    margin = 6
    cuts = []
    for piece in pieces:
        boxes = [element.rect for element in browser.find_elements("xpath", piece)]
        cuts.append(whole.crop((round(min(box["x"] for box in boxes)) - margin,
                                round(min(box["y"] for box in boxes)) - margin,
                                round(max(box["x"] + box["width"] for box in boxes)) + margin,
                                round(max(box["y"] + box["height"] for box in boxes)) + margin)))
    size = (sum(cut.width for cut in cuts), max(cut.height for cut in cuts))
    picture: Any = Image.new("RGB", size, "white")
    for index, cut in enumerate(cuts):
        picture.paste(cut, (sum(earlier.width for earlier in cuts[:index]), 0))
    return picture.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=1)


def follow_commands(program: Program) -> None:
    program("run", ROOT / "examples/walls/precast_panel.yaml", "-o", "readme.h5", "--verify")
    program("report", "readme.h5")
    program("run", "wall.yaml", "-o", "wall.h5")
    program("report", "wall.h5")
    program("run", "wall.yaml", "-o", "wall.h5", "--verify")
    program("inspect", "test.csv", "-o", "record.html")
    program("report", "wall.h5", "--test", "test.csv", "-o", "comparison.html")
    program("calibrate", "study.yaml", "-o", "fitted")
    program("run", "fitted/wall.yaml", "-o", "calibrated.h5", "--verify")
    program("report", "calibrated.h5", "--test", "test.csv")


def main() -> None:
    parser = figure_parser(__doc__)
    parser.add_argument("--records", action="store_true",
                        help="first write test.csv and logger.txt of examples/tutorial again")
    options = parser.parse_args()
    images = options.images.resolve()
    plt.switch_backend("agg")
    if options.records:
        write_records(options.bracewall)
    (images / "tutorial-wall.svg").write_text(wall_drawing(), encoding="utf-8")

    top = "//h1 | (//figure)[position() <= 2]"
    photographs = {"report": ("readme.html", top),
                   "tutorial-curve": ("wall.html", top),
                   "tutorial-verification": ("comparison.html",
                                             "//section[h2='Verification']//figure"),
                   "tutorial-record": ("record.html", top),
                   "tutorial-comparison": ("comparison.html", "(//figure)[1]",
                                           "(//section[h2='Gauges']//figure)[1]"),
                   "tutorial-calibration": ("fitted/report.html", "(//section)[position() <= 2]"),
                   "tutorial-calibrated": ("calibrated.html", top)}
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        shutil.copytree(FILES, scratch, dirs_exist_ok=True)
        follow_commands(options.bracewall)
        model_figure(options.bracewall).savefig(images / "tutorial-model.png", dpi=90)
        with chromium() as browser:
            for name, (page, *pieces) in photographs.items():
                photograph(browser, page, *pieces).save(images / f"{name}.png", optimize=True)


if __name__ == "__main__":
    main()
