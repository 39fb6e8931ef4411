"""The report as a browser shows it."""
import base64
import contextlib
import os
import re
import shutil
import time
import xml.etree.ElementTree as ElementTree

import h5py
import numpy as np
import pytest
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

MARKUP = "<img src=x onerror=alert(1)>&amp;\"'{}壁"


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium") or shutil.which("chromium-browser")
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                 "disable-background-networking", "disable-component-update",
                 "window-size=1200,900", f"user-data-dir={tmp_path_factory.mktemp('profile')}"):
        options.add_argument("--" + flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
    yield driver
    driver.quit()


@pytest.fixture
def show(bracewall, browser, root):
    """Runs a model as wall.h5 and opens its report. The console must stay silent."""
    def run_and_open(model, *changes, test=()):
        bracewall("run", root / "examples" / model, "-o", "wall.h5",
                  *(f"--set={change}" for change in changes))
        bracewall("report", "wall.h5", *test)
        browser.get((bracewall.folder / "wall.html").as_uri())
        return browser
    yield run_and_open
    assert browser.get_log("browser") == []


def texts(page, selector):
    return page.execute_script(
        "return [...document.querySelectorAll(arguments[0])].map(item => item.textContent)",
        selector)


def drawn(page):
    return page.find_element(By.ID, "wall").get_attribute("innerHTML")


def downloaded_figures(folder, count):
    """Waits for whole files: Chromium creates each one empty, and replaces it later."""
    figures = {}
    deadline = time.monotonic() + 600  # only so that a lost download ends the test
    while len(figures) < count and time.monotonic() < deadline:
        time.sleep(0.05)
        for path in folder.glob("*.svg"):
            with contextlib.suppress(ElementTree.ParseError, FileNotFoundError):
                figures[path.name] = ElementTree.parse(path).getroot()
    return figures


def test_the_slider_moves_the_wall_and_the_point_on_the_curve(show, tmp_path):
    page = show("specimens/wh1.yaml", "loading.drift=[1 %, -0.2 %]")
    with h5py.File(tmp_path / "wall.h5") as file:
        load, peak = file["curve/load"][:] / 1000, file.attrs["peak_row"]
    seen = set()
    for key, row in ((Keys.SHIFT, peak), (Keys.HOME, 0), (Keys.END, len(load) - 1)):
        page.find_element(By.ID, "step").send_keys(key)
        step, shown = re.match(r"Step (\d+).* (\S+) kN", texts(page, "#readout")[0]).groups()
        assert (int(step), float(shown)) == (row, pytest.approx(load[row], rel=1e-3))
        seen |= {drawn(page), page.find_element(By.CLASS_NAME, "cursor").get_attribute("d")}
    assert len(seen) == 6


def test_a_wall_s_report_has_every_part_and_needs_no_network(show, bracewall, tmp_path):
    page = show("specimens/no4.yaml")
    assert texts(page, "h2") == ["Gauges", "Along the joints", "Closed-form strengths", "Inputs",
                                 "Calculation sheet"]
    titles = texts(page, "h3")
    with h5py.File(tmp_path / "wall.h5") as file:
        for name in file["gauges"]:
            assert {f"Slip at gauge {name}", f"Opening at gauge {name}"} <= set(titles)
        assert set(file["events/part"].asstr()) - {""} == {
            cell.split(": ")[1] for cell in texts(page, "main > div td") if ": " in cell}
        assert file["model/text"].asstr()[()] in texts(page, "pre")
    assert {"Parts of the drift", "Slip along the base joint"} <= set(titles)
    cells = texts(page, "td")
    first_ratio = cells.index("plastic flexural strength") + 4
    for row, formula in enumerate(bracewall.json("strength", "wall.h5")["formulas"]):
        assert cells[first_ratio + 5 * row] == f"{formula['ratio']:.2f}"
    assert page.execute_script("return performance.getEntriesByType('resource')") == []


def test_the_curve_is_where_its_axes_say(show):
    """The block slides at 0.6 x 100 kN, each way, out to 2 mm over 500 mm."""
    page = show("structures/sliding_block.yaml")
    curve, labels = page.execute_script("""
        const chart = document.querySelector("figure svg");
        const box = chart.querySelector("path[stroke='#0072b2']").getBBox();
        return [[box.x, box.x + box.width, box.y + box.height, box.y],
                [...chart.querySelectorAll("g[font-size='12'] text")].map(label => [
                    label.textContent, label.getAttribute("text-anchor"),
                    +label.getAttribute("x"), label.getAttribute("y") - 4])];""")
    found = []
    for anchor, column, places in ((None, 2, curve[:2]), ("end", 3, curve[2:])):
        ticks = [(label[column], float(label[0].replace("−", "-")))
                 for label in labels if label[1] == anchor]
        found += list(np.polyval(np.polyfit(*zip(*ticks), 1), places))
    assert found == pytest.approx([-0.4, 0.4, -60, 60], rel=0.005)


def test_cycles_show_limits_on_both_sides_and_the_parts_of_the_drift(show, tmp_path):
    page = show("specimens/wh1.yaml", "loading.drift=[0.5 %, -0.4 %, 0]")
    limit = page.find_element(By.CSS_SELECTOR, "figure [stroke-dasharray]").get_attribute("d")
    assert re.fullmatch(r"M\S+ (\S+)h0L\S+ \1M\S+ (\S+)h0L\S+ \2", limit)
    with h5py.File(tmp_path / "wall.h5") as file:
        peak = file.attrs["peak_row"]
        shares = {name: 100 * part[peak] / file["curve/displacement"][peak]
                  for name, part in file["monitors"].items()}
        load, drift = file["curve/load"][:], 100 * file["curve/drift"][:]
    back = slice(drift.argmin(), None)
    assert texts(page, "dd")[2].startswith("0.500 %")
    assert float(texts(page, "dd")[3].split()[0]) == pytest.approx(
        np.interp(0, load[back], drift[back]), abs=6e-4)
    shown = re.findall(r"(\w+) (-?\d+) %", texts(page, "figcaption")[2])
    assert len(shown) == 4
    assert {name: int(share) for name, share in shown} == pytest.approx(shares, abs=0.5)


def test_colours_follow_the_members_states(show):
    """The middle bar yields at 3.5 mm and the others at 5.5 mm; a step is 0.1 mm."""
    page = show("structures/three_bars.yaml")
    for step, yielded in ((30, 0), (45, 1), (60, 3)):
        page.find_element(By.ID, "step").send_keys(Keys.HOME, Keys.RIGHT * step)
        paths = page.find_elements(By.CSS_SELECTOR, "#wall [stroke='#e69f00']")
        assert sum(path.get_attribute("d").count("M") for path in paths) == yielded


def test_cells_are_drawn_with_struts_that_lean_against_the_push(show, tmp_path):
    page = show("specimens/wh1.yaml", "method=rotating-braces", "loading.drift=0.1 %")
    struts = np.array(re.findall(r"M(\S+) (\S+)L(\S+) ([^M]+)", "".join(
        path.get_attribute("d")
        for path in page.find_elements(By.CSS_SELECTOR, "#wall [stroke='#0072b2']"))), dtype=float)
    with h5py.File(tmp_path / "wall.h5") as file:
        crushed = file["fields/cells/condition"][-1] & 16 != 0
        assert len(struts) == np.count_nonzero(~crushed)
    # Pushed to the right, struts run down to the right; y points down in the picture.
    across, down = (struts[:, 2:] - struts[:, :2]).T
    assert np.mean(across * down > 0) > 0.8


def test_storeys_and_parallel_joints_get_their_own_lines(show):
    page = show("walls/multistorey.yaml", "panel.pieces=3", "loading.drift=0.02 %")
    assert texts(page, "svg text").count("Storey 3") == 2 and "Monitors" not in texts(page, "h2")
    seams = [title for title in texts(page, "summary") if "storey 1 bay 1 joints between" in title]
    assert [title[-6:] for title in seams] == ["line 1", "line 2"]


def test_a_test_is_drawn_beside_the_analysis(show, bracewall, root, tmp_path):
    bracewall("run", root / "examples/specimens/no4.yaml")
    header, *rows = (tmp_path / "no4.csv").read_text().splitlines()
    table = np.loadtxt(rows, delimiter=",")
    table[:, 1] *= 1.25
    np.savetxt(tmp_path / "<b>lab.csv", table, delimiter=",", header=header, comments="")
    page = show("specimens/no4.yaml", test=["--test", "<b>lab.csv"])
    assert texts(page, "dd")[-1].startswith("1.25")
    assert texts(page, "svg text").count("Test") == 1 + header.count(" slip") * 2
    assert any("<b>lab.csv" in text for text in texts(page, "p"))


def test_names_stay_text_on_the_page_and_in_saved_figures(show, root, tmp_path):
    name = "'" + MARKUP.replace("'", "''") + "'"
    model = (root / "examples/structures/sliding_block.yaml").read_text()
    for old in ("seats:", "left contact:", "left:"):
        model = model.replace(f"    {old}", f"    {name}:")
    model = model.replace("element: seats", f"element: {name}")
    (tmp_path / "odd.yaml").write_text(model + "# </pre></script><script>alert(1)</script>\n")
    page = show(tmp_path / "odd.yaml", f"name={name}")
    assert page.title == texts(page, "h1")[0] == MARKUP
    assert f"Slip at gauge {MARKUP}" in texts(page, "h3") and f"slip: {MARKUP}" in texts(page, "td")
    assert texts(page, "img") == [] and len(texts(page, "script")) == 2

    page.execute_cdp_cmd("Browser.setDownloadBehavior",
                         {"behavior": "allow", "downloadPath": str(tmp_path)})
    buttons = page.find_elements(By.CLASS_NAME, "save")
    for button in buttons:
        page.execute_script("arguments[0].click()", button)
    saved = downloaded_figures(tmp_path, len(buttons))
    assert len(saved) == len(buttons) == 7
    assert f"slip: {MARKUP}" in saved["load-and-drift.svg"].itertext()
    assert len(saved["deformed-shape.svg"].find(".//*[@id='wall']")) > 1


def test_it_fits_a_phone_and_prints_the_calculation_sheet(show):
    page = show("specimens/wh1.yaml")

    def pages():
        return base64.b64decode(page.print_page()).count(b"/Type /Page\n")
    folded = pages()
    page.execute_script("for (const part of document.querySelectorAll('details')) part.open = true")
    assert pages() == folded > 2

    page.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                         {"width": 360, "height": 740, "deviceScaleFactor": 1, "mobile": True})
    width = page.execute_script("return document.documentElement.scrollWidth")
    page.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})
    assert width == 360


def test_an_incomplete_result_says_so(bracewall, root, tmp_path):
    bracewall("run", root / "examples/structures/portal.yaml", "--set",
              "solver.unbalance_limit=1e-25 N", status=3)
    assert "incomplete" in bracewall("report", "portal.h5").stderr
    page = (tmp_path / "portal.html").read_text()
    assert "This analysis is incomplete" in page and "Peak load" not in page
    assert not re.search(r"\b(nan|inf)\b", page)


def edited(change):
    def edit(path):
        with h5py.File(path, "r+") as file:
            change(file)
    return edit


@pytest.mark.parametrize("spoil, message", [
    (lambda path: path.write_bytes(b""), "is empty"),
    (lambda path: path.write_text("format: 1"), "not an HDF5 file"),
    (lambda path: path.write_bytes(path.read_bytes()[:20000]), "truncated or damaged"),
    (lambda path: h5py.File(path, "w").close(), "not a result"),
    (edited(lambda file: file.attrs.create("format_version", 2)), "newer bracewall"),
    (edited(lambda file: file.pop("curve/drift")), "/curve/drift"),
    (edited(lambda file: file["mesh/trusses/nodes"].write_direct(np.full((3, 2), 9))), "of range"),
    (edited(lambda file: file["curve/load"].write_direct(np.full(101, np.nan))), "not a number")])
def test_a_bad_result_is_refused_clearly(bracewall, root, tmp_path, spoil, message):
    bracewall("run", root / "examples/structures/three_bars.yaml", "-o", "a.h5")
    spoil(tmp_path / "a.h5")
    said = bracewall("report", "a.h5", status=2).stderr
    assert message in said and "a.h5" in said and said.count("\n") == 1
    assert not (tmp_path / "a.html").exists()


def test_a_user_s_notes_in_the_result_do_no_harm_and_inputs_are_kept(bracewall, root, tmp_path):
    bracewall("run", root / "examples/structures/three_bars.yaml", "-o", "a.h5")
    edited(lambda file: file.create_dataset("notes", data="checked"))(tmp_path / "a.h5")
    bracewall("report", "a.h5")
    (tmp_path / "result.html").symlink_to("a.h5")
    (tmp_path / "test.html").hardlink_to(tmp_path / "a.csv")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    for options in (["-o", "a.h5"], ["-o", "result.html"], ["--test", "a.csv", "-o", "test.html"],
                    ["--load-unit", "kN"]):
        bracewall("report", "a.h5", *options, status=2)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
