"""Workbooks written part by part, as ECMA-376 allows and as programs other than Excel do."""
import zipfile
from xml.sax.saxutils import quoteattr

import pytest

D = [0, 1.5, 3, 6, 9]
P = [0, 100.25, 180.5, 220.75, 200]
TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
STRICT_TYPES = "http://purl.oclc.org/ooxml/officeDocument/relationships"
USUAL = {"officeDocument": ("xl/workbook.xml",) * 2,
         "worksheet": ("xl/worksheets/sheet1.xml", "worksheets/sheet1.xml"),
         "sharedStrings": ("xl/sharedStrings.xml", "sharedStrings.xml"),
         "styles": ("xl/styles.xml", "styles.xml")}


def number(value):
    return f"<c><v>{value}</v></c>"


def formula(value=None):
    return "<c><f>A1*2</f>" + ("" if value is None else f"<v>{value}</v>") + "</c>"


def inline(text):
    return f'<c t="inlineStr"><is><t>{text}</t></is></c>'


@pytest.fixture
def inspect(bracewall):
    """`parts` gives each part's name in the archive, and the target by which it is referred to."""
    def run(*options, names=("displacement [mm]", "load [kN]"), heading=None, columns=None,
            code="0.00", recalculate=True, parts=USUAL, types=TYPES, below=(), status=0):
        def relationships(*kinds):
            return "<Relationships>" + "".join(
                f'<Relationship Id="{kind}" Type="{types}/{kind}" Target="{parts[kind][1]}"/>'
                for kind in kinds) + "</Relationships>"

        header = [heading(name) if heading else f'<c t="s"><v>{i}</v></c>'
                  for i, name in enumerate(names)]
        columns = columns or [map(number, D), [f'<c s="1"><v>{p}</v></c>' for p in P]]
        rows = "".join(f"<row>{''.join(row)}</row>" for row in [header, *zip(*columns), *below])
        folder, slash, book = parts["officeDocument"][0].rpartition("/")
        contents = {
            "officeDocument": f'<workbook xmlns:r="{types}"><sheets><sheet name="A" '
                              f'r:id="worksheet"/></sheets><calcPr fullCalcOnLoad='
                              f'"{int(recalculate)}"/></workbook>',
            "worksheet": f"<worksheet><sheetData>{rows}</sheetData></worksheet>",
            "sharedStrings": "<sst>" + "".join(f"<si><t>{n}</t></si>" for n in names) + "</sst>",
            "styles": f'<styleSheet><numFmts><numFmt numFmtId="164" formatCode={quoteattr(code)}/>'
                      '</numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs>'
                      "</styleSheet>"}
        with zipfile.ZipFile(bracewall.folder / "a.xlsx", "w") as archive:
            archive.writestr("_rels/.rels", relationships("officeDocument"))
            archive.writestr(f"{folder}{slash}_rels/{book}.rels",
                             relationships("styles", "worksheet", "sharedStrings"))
            for kind, text in contents.items():
                archive.writestr(parts[kind][0], text)
        if status:
            return bracewall("inspect", "a.xlsx", *options, status=status).stderr
        return bracewall.json("inspect", "a.xlsx", *options)
    return run


def load(found):
    assert found["questions"] == []
    (column,) = (column for column in found["columns"] if column["read_as"] == "load")
    return column["name"], column["unit"], column["max"]


@pytest.mark.parametrize("heading", [
    None, inline, lambda text: f'<c t="str"><f>B9</f><v>{text}</v></c>'])
@pytest.mark.parametrize("written, name", [
    ("load_x000D_\n[kN]", "load"), ("load_x000d__x000A_[kN]", "load"),
    ("load_x0009_[_x006B_N]", "load"), ("_x8377__x91CD_ [kN]", "荷重"),
    ("load _xD835__xDC39_ [kN]", "load \U0001D439"), ("load_x005F_xABCD_ [kN]", "load_xABCD_"),
    ("load_xyz_ [kN]", "load_xyz_"), ("load_x0000__xD800_[kN]", "load")])
def test_escapes_in_texts_are_decoded(inspect, heading, written, name):
    found = inspect(names=("displacement [mm]", written), heading=heading)
    assert load(found) == (name, "kN", 220.75)


@pytest.mark.parametrize("code", [
    "0.00_%", r"0.00\%", '0.00"%"', '0.00" % of it"', "0.00*%", "[$%-409]0.00", r'0.0\""%"',
    "0.00_%;[Red]-0.00_%", "0.00;-0.00;0;@%", "General_%"])
def test_a_percent_sign_that_is_only_shown_scales_nothing(inspect, code):
    assert load(inspect(code=code)) == ("load", "kN", 220.75)


@pytest.mark.parametrize("code", [
    "0%", "0.0 %", "0.00%_)", r"0.0\\%", '"x"0%', "[Red]0.0%;[Blue]-0.0%", r'\"0%', "0.0__%",
    '0%;-0%;"-"', '[=0]"-";0.0%'])
def test_a_true_percentage_keeps_its_sign(inspect, code):
    column = inspect(names=("displacement [mm]", "drift"), code=code)["columns"][1]
    assert (column["unit"], column["max"]) == ("%", 22075)


@pytest.mark.parametrize("types", [TYPES, STRICT_TYPES])
@pytest.mark.parametrize("book, others", [
    (("xl/workbook2.xml",) * 2, ("xl/{}2.xml", "{}2.xml")),
    (("xl/book.xml", "/xl/book.xml"), ("data/{}.xml", "/data/{}.xml")),
    (("a/b/book.xml", "./a/b/book.xml"), ("a/c/{}.xml", "../c/{}.xml")),
    (("book.xml",) * 2, ("my {}.xml", "my%20{}.xml")),
    (("book.xml",) * 2, ("my%20{}.xml", "my%20{}.xml"))])
def test_parts_are_found_through_their_relationships(inspect, book, others, types):
    parts = {kind: [name.format(kind) for name in others] for kind in USUAL}
    found = inspect(names=("load [kN]", "drift"), code="0%", types=types,
                    parts=parts | {"officeDocument": book})
    assert [(c["name"], c["unit"]) for c in found["columns"]] == [("load", "kN"), ("drift", "%")]


@pytest.mark.parametrize("options", [(), ("--load", "load")])
@pytest.mark.parametrize("cells, cell", [
    ([formula(0)] * 5, "B2"), ([formula()] * 5, "B2"), ([formula("")] * 5, "B2"),
    ([formula("0.0")] * 5, "B2"), ([*map(number, P[:3]), formula(0), number(200)], "B5"),
    ([*map(formula, P[:4]), formula()], "B6")])
def test_an_uncalculated_formula_is_refused_by_its_cell(inspect, cells, cell, options):
    found = inspect(*options, names=("displacement [mm]", "load [kN]", "jack [kN]"),
                    columns=[map(number, D), cells, map(number, P)])
    assert f"cell {cell} holds an uncalculated formula" in found["questions"][0]
    assert "recalculate" in found["questions"][0]


def test_unnamed_helper_columns_need_no_cells_in_the_header(inspect):
    columns = [map(number, values) for values in (D, P, D, D, D, D)]
    assert load(inspect(columns=columns)) == ("load", "kN", 220.75)


def test_a_sheet_of_nothing_but_uncalculated_formulas_is_refused(inspect):
    assert "cell A2 holds an uncalculated" in inspect(columns=[[formula(0)] * 5] * 2, status=2)


@pytest.mark.parametrize("recalculate", [True, False])
def test_formulas_saved_with_their_values_are_read(inspect, recalculate):
    found = inspect(columns=[map(number, D), map(formula, P)], recalculate=recalculate)
    assert load(found) == ("load", "kN", 220.75) and found["columns"][1]["numbers"] == 5
    assert any("cell B2" in note for note in found["notes"]) == recalculate


def test_a_zero_is_a_value_in_a_workbook_that_asks_for_no_calculation(inspect):
    cells = [formula(0), *map(number, P[1:])]
    assert load(inspect(columns=[map(number, D), cells], recalculate=False))[2] == 220.75


def test_uncalculated_formulas_that_are_not_read_do_no_harm(inspect):
    found = inspect(names=("displacement [mm]", "load [kN]", "energy"),
                    columns=[map(number, D), map(number, P), [formula(0)] * 5],
                    below=[[inline("Max"), formula(0)], ["<c/>", formula(0)]])
    assert load(found) == ("load", "kN", 220.75)
