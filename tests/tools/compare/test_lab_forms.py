"""One record, saved as laboratories save theirs: each form must compare as the clean file does."""
import io
import json
import re
import subprocess
import zipfile

import numpy as np
import openpyxl
import pytest
from conftest import Program

HEIGHT = 500.0
TF, KIP = 9.80665, 4.4482216152605  # kN


def make_record():
    turns = [0, 0.5, -0.5, 1, -1, 2, -1.8, 0]
    d = np.concatenate([np.linspace(a, b, 10, endpoint=False) for a, b in zip(turns, turns[1:])])
    d = np.round(d, 4)
    return d, np.round(66 * np.tanh(2 * d), 4), np.round(0.3 * d * abs(d), 4)


D, P, SLIP = make_record()  # mm, kN, mm
NAMES = "displacement [mm],load [kN],left slip [mm]"


def rows(*columns, sep=",", form="{:.10g}"):
    columns = columns or (D, P, SLIP)
    return "".join(sep.join(c if isinstance(c, str) else form.format(c) for c in row) + "\n"
                   for row in zip(*columns))


CLEAN = NAMES + "\n" + rows()
LINES = CLEAN.splitlines(keepends=True)
JAPANESE = "水平変位（㎜）,水平荷重（kN）,leftすべり量（mm）\n" + rows()
STEPS = range(1, len(D) + 1)
TIMES = [f"2024/05/01 10:{i // 60:02}:{i % 60:02}" for i in STEPS]
FULL_WIDTH = {c: c + 0xFEE0 for c in map(ord, "0123456789.-")}


def european(text):
    return text.replace(",", ";").replace(".", ",")


def inserted(text, line=40):
    return "".join(LINES[:line]) + text + "".join(LINES[line:])


def workbook(sheets, percent_column=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, table in sheets.items():
        sheet = book.create_sheet(name)
        for row in table:
            sheet.append(row)
        for cell in sheet[percent_column] if percent_column else []:
            cell.number_format = "0.00%"
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


CELLS = [NAMES.split(","), *zip(D, P, SLIP)]

FORMS = {
    "tabs": CLEAN.replace(",", "\t"),
    "doubled tabs": "disp [mm]\tload [kN]\t\tleft slip [mm]\n" + rows(sep="\t"),
    "ragged tabs": CLEAN.replace(",", "\t").replace("5\t", "5\t\t"),
    "comma and space": CLEAN.replace(",", ", "),
    "trailing commas": CLEAN.replace("\n", ",,\n") + ",,,,\n" * 3,
    "all quoted": "".join('"' + line[:-1].replace(",", '","') + '"\n' for line in LINES),
    "markdown": "| disp [mm] | load [kN] | left slip [mm] |\n|---|---|---|\n"
                + "".join("| " + line[:-1].replace(",", " | ") + " |\n" for line in LINES[1:]),
    "single spaces": "# " + CLEAN.replace(",", " "),
    "aligned": "Wall W1, cyclic test\n\n    Top disp  Shear force   left slip\n"
               "          mm           kN          mm\n" + rows(sep="", form="{:12.4f}"),
    "aligned, names by position": "    Top disp Shear force   left slip\n"
                                  "        (mm)        (kN)        (mm)\n"
                                  + rows(sep="", form="{:12.4f}"),
    "aligned with blanks": "   temp    disp(mm)    load(kN)  left_slip(mm)\n" + rows(
        [" " * 7 if i % 7 == 3 else "   21.5" for i in STEPS], D, P, SLIP, sep="", form="{:12.4f}"),
    "fortran": NAMES.replace(",", "  ") + "\n" + rows(sep=" ", form="{:14.6E}").replace("E", "D"),
    "mark and CRLF": b"\xef\xbb\xbf" + CLEAN.replace("\n", "\r\n").encode(),
    "CR only": CLEAN.replace("\n", "\r"),
    "double spaced": CLEAN.replace("\n", "\r\r\n"),
    "UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 unmarked": JAPANESE.encode("utf-16-be"),
    "Shift_JIS": JAPANESE.encode("cp932"),
    "GBK": ("位移/mm,荷载/kN,left滑移/mm\n" + rows()).encode("gbk"),
    "Windows-1252": european("Déplacement [µm],Force [kN],left slip [mm]\n"
                             + rows(1000 * D, P, SLIP)).encode("cp1252"),
    "decimal commas": european(CLEAN),
    "decimal commas, sep line": "sep=;\n" + european(CLEAN),
    "decimal commas, tabs": european(CLEAN).replace(";", "\t"),
    "decimal commas, spaces": european(CLEAN).replace(";", "  "),
    "decimal commas, quoted": NAMES + "\n" + rows(
        sep=";", form='"{:.4f}"').replace(".", ",").replace(";", ","),
    "thousands": NAMES.replace("kN", "N") + "\n" + rows(D, 1000 * P, SLIP, form='"{:,.4f}"'),
    "thousands, German": european(NAMES.replace("kN", "N")) + "\n" + rows(
        D, 1000 * P, SLIP, sep=";", form="{:,.4f}").translate(str.maketrans(",.", ".,")),
    "titles": "Wall W1\nDate:,2024-05-01\nAxial load,100,kN\nSpecimen,W1\n1,2,3\n\n" + CLEAN,
    "units row": "Load,Displacement,left slip\n(kN),(mm),(mm)\n" + rows(P, D, SLIP),
    "units in names": "disp_mm,load_kN,left_slip_mm\n" + rows(),
    "units in words": "Displacement in mm,Force in kN,Slip at left in mm\n" + rows(),
    "units in cells": "displacement,load,left slip [mm]\n"
                      + rows([f"{d} mm" for d in D], [f"{p}kN" for p in P], SLIP),
    "symbols": "t (s),N (kN),Q (kN),δ (mm),left slip (mm)\n" + rows(STEPS, 0 * D + 99, P, D, SLIP),
    "two header rows": "Step,Axial,Lateral,Top,Base,left,\n"
                       ",load,load,displacement,displacement,opening,slip\n,kN,kN,mm,mm,mm,mm\n"
                       + rows(STEPS, 0 * D + 99, P, D, D / 9, abs(D), SLIP),
    "line break in a name": '"displacement\n[mm]","load\n[kN]","left slip\n[mm]"\n' + rows(),
    "full-width digits": NAMES + "\n" + rows().translate(FULL_WIDTH),
    "full-width commas": JAPANESE.translate(FULL_WIDTH).replace(",", "，"),
    "negatives in brackets": re.sub(r"-([0-9.]+)", r"(\1)", CLEAN),
    "negatives with triangles": CLEAN.replace("-", "▲").encode("cp932"),
    "trailing minus": re.sub(r"-([0-9.]+)", r"\1-", CLEAN),
    "column numbers": inserted("(1),(2),(3)\n", 1),
    "dashes for units": inserted("mm,-,-\n", 1),
    "true minus": CLEAN.replace("-", "\u2212"),
    "blank and NaN cells": inserted(",3,\nNaN,NaN,NaN\n0.1,#N/A,0\n\n0.1,+OVER,0\n"),
    "sentinel": inserted("0.1,9999,0\n"),
    "run of fault codes": inserted("0.1,-9999,0\n" * 3 + "0.1,32767,0\n"),
    "fault codes at the ends": inserted("-999.9,0,0\n", 1) + "9.9E+37,0,0\n" * 2,
    "unusual fault codes": inserted("0.1,88888,0\n" * 2),
    "results above": "Results\n,Maximum load,Extension\n,(kN),(mm)\n1,66,2\n\n"
                     "Extension,Load,left slip\n(mm),(kN),(mm)\n" + rows(),
    "angle brackets and braces": "disp <mm>,load {kN},left slip <mm>\n" + rows(),
    "other movements beside a drift": (
        "stroke [mm],residual disp [mm],joint disp [mm],drift [%],load [kN],left slip [mm]\n"
        + rows(1.3 * D, D / 3, D / 4, 100 * D / HEIGHT, P, SLIP)),
    "tendon force": "disp [mm],tendon force [kN],actuator [kN],left slip [mm]\n"
                    + rows(D, abs(P), P, SLIP),
    "notes among the rows": inserted("# paused, 10 min\nsecond day\n"),
    "trailing notes": CLEAN + "\nMax,2,66\n最小値,-1.8,-66\nTested 2024-05-01 by the laboratory\n",
    "summary below times": "time," + NAMES + "\n" + rows(TIMES, D, P, SLIP) + "Max,9,99,9\n",
    "table of results": CLEAN + "\nPmax [kN],K [kN/mm]\n99,130\n",
    "pages": inserted("\nData Acquisition,,Time:,12.5,Sec\n" + LINES[0]),
    "remarks": NAMES + ",remark\n" + rows(D, P, SLIP, [["", '"', "crack 2"][i % 3] for i in STEPS]),
    "named steps": "step," + NAMES + "\n" + rows([f"LS{i}" if i % 3 == 2 else i for i in STEPS],
                                                 D, P, SLIP),
    "remarks first": "event," + NAMES + "\n" + rows(["max" if d == 2 else "" for d in D],
                                                    D, P, SLIP),
    "full-width commas in the header": NAMES.replace(",", "，") + "\n" + rows(),
    "wide spaces in the header": JAPANESE.replace(",", "\u3000", 2).replace(",", " "),
    "bare units among spaces": "disp mm load kN left_slip mm\n" + rows(sep=" "),
    "units above names": "mm,kN,mm\ndisp,load,left slip\n" + rows(),
    "newtons": NAMES.replace("kN", "N") + "\n" + rows(D, 1000 * P, SLIP),
    "tonnes": NAMES.replace("kN", "tf") + "\n" + rows(D, P / TF, SLIP),
    "kips and inches": "Disp (in.),Force (kips),left slip (in)\n"
                       + rows(D / 25.4, P / KIP, SLIP / 25.4),
    "drift ratio": "drift [-],load [kN],left slip [mm]\n" + rows(D / HEIGHT, P, SLIP),
    "drift in rad": "層間変形角(rad),せん断力(kN),left ずれ(mm)\n" + rows(D / HEIGHT, P, SLIP),
    "drift in %": "Drift %,load [kN],left slip [mm]\n" + rows(100 * D / HEIGHT, P, SLIP),
    "drift with % signs": "drift,load [kN],left slip [mm]\n"
                          + rows([f"{100 * d / HEIGHT:.8f}%" for d in D], P, SLIP),
    "drift as fractions": "R,Q [kN],left slip [mm]\n" + rows(
        [f"{np.sign(d):.0f}/{HEIGHT / abs(d):.8f}" if d else "0" for d in D], P, SLIP),
    "drift in 1e-3 rad": "R,Q,left slip\n1e-3 rad,kN,mm\n" + rows(1000 * D / HEIGHT, P, SLIP),
    "drift in ×10⁻³rad": "R(×10⁻³rad),Q(kN),left slip(mm)\n" + rows(1000 * D / HEIGHT, P, SLIP),
    "scale outside brackets": "R ×10-3 (rad),Q(kN),left slip(mm)\n"
                              + rows(1000 * D / HEIGHT, P, SLIP),
    "units after slashes": "Displacement / mm,Load / kN,left slip / mm\n" + rows(),
    "units after commas": '"Displacement, mm","Load, kN","left slip, mm"\n' + rows(),
    "micrometres in a name": "disp / µm,load / 10³ N,left slip µm\n" + rows(1e3 * D, P, 1e3 * SLIP),
    **{f"scale in {name}": f"{name},Q/kN,left slip/mm\n" + rows(1000 * D / HEIGHT, P, SLIP)
       for name in ["Drift/10⁻³ rad", "drift_1e-3_rad", "Rx10-3rad", "R (1/1000) rad", "drift ‰"]},
    "scale in Japanese": "変位1/100mm,荷重kN,leftずれmm\n" + rows(100 * D, P, SLIP),
    **{f"no scale in {name}": CLEAN.replace("displacement [mm]", name)
       for name in ["disp 10 (mm)", "disp_10_mm", "disp x1 mm", "disp at 0.5 m [mm]",
                    "disp (100 mm) [mm]", "W200x100 disp mm"]},
    **{f"{lower} beside {name}": f"{lower} (mm),{name} (mm),load (kN),left slip (mm)\n"
       + rows(0.4 * D, D, P, SLIP)
       for lower, name in [("1st story disp", "Disp at loading point"), ("1層変位", "加力点変位"),
                           ("Mid-height lateral disp", "Disp at load"),
                           ("storey 1 disp", "top disp")]},
    "push negative": NAMES + "\n" + rows(-D, -P, -SLIP),
    "load negative": NAMES + "\n" + rows(D, -P, SLIP),
    "displacement negative": NAMES + "\n" + rows(-D, P, SLIP),
    "logger with settings": (
        '"ID番号","A-100"\n"タイトル","壁W1"\n"測定CH数",3\n"サンプリング周波数(Hz)",10\n'
        '"CH名称","水平荷重","水平変位","left すべり"\n"CH No","CH1","CH2","CH3"\n'
        '"レンジ",5000,5000,2000\n"校正係数",0.1,0.01,0.002\n"オフセット",0,0,0\n"単位","kN","mm","mm"\n'
        + rows([i / 10 for i in STEPS], P, D, SLIP)).encode("cp932"),
    "logger with channels": (
        "ｽﾃｯﾌﾟ,日時,荷重,変位,leftずれ,鉛直荷重\n,,CH-000,CH-001,CH-002,CH-003\n,,kN,mm,mm,kN\n"
        + rows(STEPS, TIMES, *([f"{v:+.4f}".replace("+", "+ ") for v in c] for c in (P, D, SLIP)),
               0 * D + 99)).encode("cp932"),
    "xlsx": workbook({"Notes": [["Wall W1"]], "Data": [["Title"], [], *CELLS], "Empty": []}),
    "xlsx off the corner": workbook({"Data": [[], *([None, None, *row] for row in CELLS)]}),
    "xlsx percentages": workbook(
        {"Data": [["drift (%)", "load (kN)", "left slip (mm)"], *zip(D / HEIGHT, P, SLIP)]}, "A"),
}

PLAIN = ["--displacement", "1", "--load", "2", "--gauge", "left.slip=3"]
UNITS = ["--displacement-unit", "mm", "--load-unit", "kN", "--gauge-unit", "mm"]
WHOLE_NEWTONS = "disp [um];load [N]\n" + "".join(f"{i};{i},000\n" for i in range(1, 9))

# The file, what the message must say, and the options that settle it.
AMBIGUOUS = {
    "no header": (rows(), "--displacement COLUMN", PLAIN + UNITS),
    "no units": ("displacement,load,left slip\n" + rows(), "--load-unit UNIT", UNITS),
    "bare drift": ("drift,load [kN],left slip [mm]\n" + rows(D / HEIGHT, P, SLIP),
                   '"drift" has no unit', ["--displacement-unit", "ratio"]),
    "percent called a ratio": ("drift [-],load [kN],left slip [mm]\n" + rows(D / 5, P, SLIP),
                               "drift of 40 %", ["--displacement-unit", "%"]),
    "tons": (NAMES.replace("kN", "ton") + "\n" + rows(D, P / TF, SLIP), '"ton", which is ambiguous',
             ["--load-unit", "tf"]),
    "unknown unit": ("disp,load,left slip\nmm,Mp,-\n" + rows(), 'the unit "Mp"', UNITS),
    "dash for a length": (CLEAN.replace("t [mm]", "t [-]"), 'the unit "-"', UNITS),
    "two units": (NAMES + "\nmm,tf,mm\n" + rows(), '"kN or tf"', ["--load-unit", "kN"]),
    "side by side": ("W1,,W2,,\ndisp,load,disp,load,left slip\nmm,kN,mm,kN,mm\n"
                     + rows([*D[:30], *[""] * 40], [*P[:30] / 2, *[""] * 40], D, P, SLIP),
                     'any of column 2 "W1 load", column 4 "W2 load"',
                     ["--displacement", "W2 disp", "--load", "w2 load", "--gauge", "left.slip=5"]),
    "numbered copies": (NAMES + ",load.1 [kN]\n" + rows(D, P, SLIP, P / 2), "could be any of",
                        ["--load", "load"]),
    "only an axial load": (NAMES.replace("load", "axial load") + "\n" + rows(), "--load COLUMN",
                           ["--load", "axial load [kN]"]),
    "axial load called load": (NAMES.replace("load", "V") + ",load [kN]\n"
                               + rows(D, P, SLIP, 0 * D + 99), "could be any of", ["--load", "V"]),
    "one jack called load": (NAMES.replace("load", "total load") + ",load [kN]\n"
                             + rows(D, P, SLIP, P / 2), "could be any of", ["--load", "2"]),
    "only a strain": (CLEAN.replace("displacement [mm]", "strain [%]"), "--displacement COLUMN",
                      ["--displacement", "1", "--displacement-unit", "mm"]),
    "hundredths": (NAMES.replace("t [mm]", "t (0.01mm)") + "\n" + rows(100 * D, P, SLIP),
                   "--displacement-unit UNIT", ["--displacement-unit", "1e-2 mm"]),
    **{name: (CLEAN.replace("displacement [mm]", name), "--displacement-unit UNIT",
              ["--displacement-unit", "mm"]) for name in [
        "Displacement x0.1 mm", "Displacement 0.01 mm", "δ ×0.5 (mm)", "disp (x0.1) mm", "変位0.01mm",
        "disp_0.01mm", "disp mm x100", "disp (mm)/10²", "disp/1000 mm", "disp 10mm", "disp E3 mm",
        "disp at 1.5 m", "disp 1.0e-2 mm", "disp-0.01mm"]},
    "a storey beside an unnamed length": (
        "1st story disp [mm],LVDT [mm],load [kN],left slip [mm]\n" + rows(0.4 * D, D, P, SLIP),
        "could be any of", ["--displacement", "LVDT"]),
    "only a force that stays on": (
        "disp [mm],shear stress [MPa],P [kN],left slip [mm]\n" + rows(D, P, 180 + D, SLIP),
        "may be the axial load", ["--load", "2", "--load-unit", "kN"]),
    "any percentage": (NAMES.replace("displacement [mm]", "SG3 (%)") + "\n" + rows(D / 5, P, SLIP),
                       "--displacement COLUMN", ["--displacement", "1"]),
    "stacked": ("W0\n" + "".join(LINES[:51]) + "W1\n" + CLEAN, "--lines 1-52 or --lines 53-",
                ["--lines", "53-"]),
    "stacked in other units": (CLEAN + CLEAN.replace("kN", "tf"), "--lines 1-71",
                               ["--lines", "1-71"]),
    "names for fewer columns": (NAMES + "\n" + rows(STEPS, D, P, SLIP), "3 names for 4 columns",
                                ["--displacement", "2", "--load", "3", "--gauge", "left.slip=4",
                                 *UNITS]),
    "two sheets": (workbook({"W0": CELLS[:9], "W1": CELLS}), '"W0", "W1"; choose one with --sheet',
                   ["--sheet", "W1"]),
}


def figures(report):
    """Every number of a comparison but those of the opening, which few forms hold."""
    report["gauges"] = report["gauges"]["left"]["slip"]
    found = []
    json.loads(json.dumps(report), parse_float=lambda text: found.append(float(text)))
    return found


@pytest.fixture(scope="module")
def compare(tmp_path_factory, root):
    program = Program(tmp_path_factory.mktemp("forms"))
    program("run", root / "examples/structures/sliding_block.yaml", "-o", "block.h5",
            "--set", f"drift_height={HEIGHT}")

    def run(content, *options, status=0):
        data = content if isinstance(content, bytes) else content.encode()
        (program.folder / "試験 1.dat").write_bytes(data)
        done = program("compare", "block.h5", "試験 1.dat", "--json", *options, status=status)
        return done.stderr if status else json.loads(done.stdout)
    return run


@pytest.fixture(scope="module")
def clean(compare):
    report = compare(CLEAN)
    assert report["peak_ratio"] == pytest.approx(P.max() / 60)  # friction 0.6 under 100 kN
    assert report["notes"] == []
    return pytest.approx(figures(report), rel=1e-6, abs=1e-9)


@pytest.mark.parametrize("form", FORMS)
def test_form_gives_the_clean_result(compare, clean, form):
    assert figures(compare(FORMS[form])) == clean


@pytest.mark.parametrize("form", AMBIGUOUS)
def test_ambiguity_is_named_and_its_option_settles_it(compare, clean, form):
    content, message, options = AMBIGUOUS[form]
    assert message in compare(content, status=2)
    assert figures(compare(content, *options)) == clean


@pytest.mark.parametrize("order", [slice(None), slice(None, None, -1), slice(None, 2, -1)])
def test_an_envelope_may_be_listed_from_either_end(compare, order):
    d, p = np.array([[-2, -1, -0.5, 0, 0.25, 1, 1.5], [-30, -50, -40, 0, 30, 60, 55]])[:, order]
    sides = compare("disp [mm],load [kN]\n" + rows(d, p))["sides"]
    assert sides["positive"]["measured"]["envelope"] == {
        "displacement": [0, 0.25, 1, 1.5], "load": [0, 30e3, 60e3, 55e3]}
    if d.min() < 0:
        assert sides["negative"]["measured"]["envelope"]["load"] == [0, 40e3, 50e3, 30e3]


@pytest.mark.parametrize("names, third, note", [
    ("disp [mm],load [kN],LVDT [mm]", D, 'displacement, rather than column 3 "LVDT"'),
    ("disp [mm],load [kN],jack [kN]", P, 'load, rather than column 3 "jack"; --load COLUMN'),
    ("actuator disp [mm],load [kN],drift [%]", SLIP, 'rather than column 3 "drift"'),
    ("CH1 [mm],load [kN],time [s]", D, '"CH1" is read as the displacement by its unit alone'),
    ("disp [mm],CH2 [kN],time [s]", D, '"CH2" is read as the load by its unit alone'),
    ("2F disp [mm],load [kN],time [s]", D, "may be measured below the load")])
def test_a_choice_of_column_is_noted_unless_it_is_given(compare, names, third, note):
    content = names + "\n" + rows(D, P, third)
    assert note in compare(content)["notes"][0]
    given = compare(content, "--displacement", "1", "--load", "2")["notes"]
    # Only the spare length could be a slip.
    assert ["no slip is compared" in text for text in given] == [True] * ("LVDT" in names)


def test_a_drift_worked_out_from_the_displacement_needs_no_note(compare):
    assert compare("disp [mm],load [kN],drift [%]\n" + rows(D, P, D / 5))["notes"] == []


def test_a_choice_of_column_is_shown_by_run_and_report(bracewall, root, tmp_path):
    (tmp_path / "a.csv").write_text("CH1 [mm],load [kN]\n0,0\n0.1,200\n0.2,300\n")
    done = bracewall("run", root / "examples/calibration/light.yaml", "--history", "a.csv")
    assert "by its unit alone" in done.stderr
    bracewall("report", "light.h5", "--test", "a.csv")
    assert "by its unit alone" in (tmp_path / "light.html").read_text()


def test_a_true_reading_of_999_is_kept(compare):
    assert compare("disp [mm],load [kN]\n0,0\n1,700\n2,999\n")["measured_peak"] == 999e3


def test_impossible_records_are_pointed_out(compare):
    assert "negative side is left out" in compare(NAMES + "\n" + rows(D, abs(P), SLIP))["notes"][-1]
    loop = np.array([[0, 1, 2, 1, -1, -2, -1, 0], [0, 50, 50, -50, -50, -50, 50, 50]])
    for order, notes in ((1, 0), (-1, 1)):
        said = compare("disp [mm],load [kN]\n" + rows(*loop[:, ::order]))["notes"]
        assert sum("loops run backwards" in note for note in said) == notes


def test_a_comma_before_three_digits_is_asked_about(compare):
    assert "--decimal comma or --decimal point" in compare(WHOLE_NEWTONS, status=2)
    assert compare(WHOLE_NEWTONS, "--decimal", "point")["measured_peak"] == 8000
    assert compare(WHOLE_NEWTONS, "--decimal", "comma")["measured_peak"] == 8


@pytest.mark.parametrize("content, options, message", [
    (inserted("0.1,1O.5,0\n"), [], ':41: load: found "1O.5"'),
    (inserted("~0.15,10,0\n"), [], ':41: displacement: found "~0.15"'),
    (inserted('0.1,"10,5",0\n'), [], "with a decimal point"),
    (inserted("0.1,1,234.5,0\n"), [], ":41: found 4 cells where the table has 3"),
    (CLEAN.replace(".", ","), [], "3 names for 6 columns"),
    (rows(*np.c_[D, P]), [], "transpose the table"),
    ("", [], "the file is empty"),
    (NAMES, [], "no rows of numbers"),
    (NAMES + "\n0,0,0\n0,1,0\n", [], "the largest displacement is 0"),
    (CLEAN, ["--load", "laod"], 'did you mean "load"'),
    (CLEAN, ["--load", "9"], "from 1 to 3"),
    (CLEAN, ["--load-unit", "mm"], "expected a unit such as N"),
    (CLEAN, ["--gauge", "left=3"], "NAME.slip=COLUMN"),
    (CLEAN, ["--lines", "900-"], "ends before line 900"),
    (CLEAN, ["--sheet", "1"], "not a workbook"),
    (FORMS["xlsx"][:900], [], "not a sound xlsx"),
    (b"\xd0\xcf\x11\xe0" + bytes(500), [], "save it as xlsx or CSV"),
    ("1," * 20000, [], "limit of 16384 columns"),
], ids=lambda value: value if isinstance(value, str) and len(value) < 40 else "")
def test_bad_input_is_refused(compare, content, options, message):
    assert message in compare(content, *options, status=2)


def with_sheet(xml):
    source = zipfile.ZipFile(io.BytesIO(workbook({"Data": CELLS})))
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in source.namelist():
            archive.writestr(name, xml if "worksheets/" in name else source.read(name))
    return stream.getvalue()


@pytest.mark.parametrize("make_xml, message", [
    (lambda: "<a>" + " " * 20_000_000 + "</a>", "unpacks to more than the limit"),
    (lambda: '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "document type"),
    (lambda: "<a>" * 100, "nests too deeply"),
    (lambda: '<row r="4000000000"><c><v>1</v></c></row>', "out of order"),
    (lambda: '<row><c t="s"><v>77</v></c></row>', "a text is missing"),
])
def test_a_harmful_workbook_is_refused(compare, make_xml, message):
    assert message in compare(with_sheet(make_xml()), status=2)


def test_inspect_gives_the_file_as_it_is(bracewall, tmp_path):
    text = "試験体W1\n時刻,荷重,変位\n,tf,cm\n10:00,0,0\n10:01,NaN,0.5\n10:02,12.5,\n10:03,-3,-0.25\n以上\n"
    (tmp_path / "a.csv").write_bytes(text.encode("cp932"))
    found = bracewall.json("inspect", "a.csv")
    assert (found["encoding"], found["rows"]) == ("Shift_JIS", 4)
    assert (found["skipped_cells"], found["skipped_lines"]) == (2, 1)
    assert [(c["name"], c["unit"], c["min"], c["max"], c["read_as"]) for c in found["columns"]] == [
        ("時刻", "", None, None, None), ("荷重", "tf", -3, 12.5, "load"),
        ("変位", "cm", -0.25, 0.5, "displacement")]
    assert "skipped 2 rows with no displacement or no load" in bracewall("inspect", "a.csv").stdout


@pytest.mark.parametrize("encoding", ["utf-16", "cp932"])
def test_a_file_of_megabytes_is_decoded_whole(bracewall, tmp_path, encoding):
    count = 120_000
    text = "変位(mm),荷重(kN),\n" + "".join(f"{i},{2 * i},{'' if i % 997 else '亀裂'}\n"
                                        for i in range(count))
    (tmp_path / "a.csv").write_bytes(text.encode(encoding))
    found = bracewall.json("inspect", "a.csv")
    assert (found["rows"], found["notes"], found["questions"]) == (count, [], [])
    assert (found["columns"][1]["numbers"], found["columns"][1]["max"]) == (count, 2 * count - 2)


def test_inspect_shows_a_file_that_needs_options(bracewall):
    done = subprocess.run([bracewall.path, "inspect", "/dev/stdin", "--json"], input=rows(),
                          capture_output=True, text=True, check=True)
    found = json.loads(done.stdout)
    assert (found["rows"], found["columns"][1]["max"]) == (len(P), P.max())
    assert "--load-unit" in found["questions"][1]


def test_the_printed_comparison_has_every_measure(bracewall, root, tmp_path):
    bracewall("run", root / "examples/structures/sliding_block.yaml", "--set", "drift_height=500")
    (tmp_path / "a.csv").write_text(CLEAN)
    text = bracewall("compare", "sliding_block.h5", "a.csv").stdout
    for words in ["test 65.96 kN, model 60 kN", "Envelope error", "drift at peak", "stiffness",
                  "drift at 80 % of peak", "Negative side", "energy", "Gauge left, slip"]:
        assert words in text


def test_a_result_compared_with_its_own_curve_agrees(bracewall, root):
    bracewall("run", root / "examples/structures/sliding_block.yaml")
    report = bracewall.json("compare", "sliding_block.h5", "sliding_block.csv")
    assert report["peak_ratio"] == pytest.approx(1)
    assert report["envelope_error"] < 1e-6
    assert report["gauges"]["left"]["slip"]["error"] < 1e-6
