"""Files as HBM catman, MTS controllers and spreadsheets write them. All numbers are invented."""
import pytest

# Two cycles, whose peaks are 140 and -132 kN.
D = [0, 1, 2, 4, 2, 0, -2, -4, -2, 0, 3, 6, 8, 4, 0, -4, -8, -4, 0]
P = [0, 50, 90, 120, 30, -30, -85, -115, -25, 30, 100, 135, 140, 20, -50, -105, -132, -15, 45]
T = list(range(len(D)))
AXIAL = [400 + i % 3 for i in T]
SLIP = [d / 10 for d in D]


def lines(*rows, sep="\t", end=""):
    return "".join(sep.join(map(str, row)) + end + "\n" for row in rows)


@pytest.fixture
def inspect(bracewall):
    def run(content, *options):
        data = content if isinstance(content, bytes) else content.encode()
        (bracewall.folder / "test.dat").write_bytes(data)
        return bracewall.json("inspect", "test.dat", *options)
    return run


def used(found):
    return {column["read_as"]: column for column in found["columns"] if column["read_as"]}


def assert_is_the_record(found):
    assert found["questions"] == []
    assert found["rows"] == len(D)
    load, displacement = used(found)["load"], used(found)["displacement"]
    assert (load["unit"], load["min"], load["max"]) == ("kN", -132, 140)
    assert (displacement["unit"], displacement["min"], displacement["max"]) == ("mm", -8, 8)


ENGLISH = ["Time  1 - default sample rate", "Lateral load", "Axial load", "Top displacement",
           "Base slip"]
GERMAN = ["Zeit  1 - Standardmessrate", "Prüfkraft", "Normalkraft", "Kopfverschiebung",
          "Base Schlupf"]
SETTINGS = [
    ["04.03.21 09:15"] * 5, [""] * 5, ["T0 =04.03.21 09:00:00"] * 5, ["dt =20 ms"] * 5,
    [f"CH {i}" for i in range(5)], [f"Serial No. 9E50{i}" for i in range(5)],
    ["Timer", "Load cell U10M", "Load cell C6A", "Displacement WA100", "Strain bridge"],
    ["s", "mV/V", "mV/V", "V", "mV/V"], [0, 2.013, 1.998, 10, 80],
    ["Zero = 0 s", "Zero = 1.5 kN", "Zero = 0.5 kN", "Zero = 3 mm", "Zero = 2 mm"],
    ["x1=0 y1=0;x2=1 y2=1"] * 5, ["0 Tare"] * 5, ["Gage factor = 0"] * 5, ["Sensor: None"] * 5,
    ["Not available"] * 5]


@pytest.mark.parametrize("settings", [0, 1, 3, 4, 7, 8, 9, 10, 15, 60])
@pytest.mark.parametrize("names, tag, sep, decimal, end", [
    (ENGLISH, " CH={}", "\t", ".", ""), (ENGLISH, "", ";", ".", ";"),
    (GERMAN, " CH={}", "\t", ",", "\t"), (GERMAN, " CH={}", ";", ",", "")])
def test_catman_channels_get_the_names_above_their_units(inspect, settings, names, tag, sep,
                                                         decimal, end):
    names = [name + tag.format(i) for i, name in enumerate(names, 1)]
    units = ["s", "kN", "kN", "mm", "mm"]
    text = (f"HBM_CATMAN_DATAFILE_40\n\n04.03.2021\n09:15\nCHANNELS: 5\nSEPARATOR: {ord(sep)}\n"
            "MAXLINES: 19\n\n" + lines(names, units, *(SETTINGS * 4)[:settings], sep=sep) + "\n"
            + lines(*zip(T, P, AXIAL, D, SLIP), sep=sep, end=end).replace(".", decimal))
    found = inspect(text.replace("\n", "\r\n").encode("cp1252"))
    assert_is_the_record(found)
    assert [(c["name"], c["unit"]) for c in found["columns"]] == list(zip(names, units))
    assert used(found)["Base.slip"]["max"] == 0.8


def test_a_catman_channel_is_chosen_without_its_number(inspect):
    text = lines(["F1 CH=1", "F2 CH=2", "Weg CH=3"], ["kN", "kN", "mm"], *zip(AXIAL, P, D))
    assert_is_the_record(inspect(text, "--load", "F2"))


@pytest.mark.parametrize("setting", [["Serial No. 17", "Serial No. 18"], ["CH 1", "CH 2"],
                                     ["Sensor: U10M", "Sensor: WA"]])
def test_one_row_of_settings_gives_no_names(inspect, setting):
    found = inspect(lines(["load", "disp"], ["kN", "mm"], setting, [], *zip(P, D)))
    assert [column["name"] for column in found["columns"]] == ["load", "disp"]


def test_names_below_the_units_are_still_the_names(inspect):
    found = inspect(lines(["LC1", "WA2"], ["kN", "mm"], ["load", "disp"], *zip(P, D)))
    assert [column["name"] for column in found["columns"]] == ["load", "disp"]


TIME, FORCE, STROKE = ("Time", "s"), ("Ch 1 Force", "kN"), ("Ch 1 Displacement", "mm")


def block(columns, rows):
    return [[], ["Data Acquisition", "", "", "Time:", 19.5, "s", "3/4/2021 9:15:00 AM"],
            *zip(*columns), *rows]


def page(start=0, stop=None):
    return block([TIME, FORCE, STROKE], list(zip(T, P, D))[start:stop])


def mts(*blocks, sep="\t"):
    return lines(["MTS793|MPT|ENU|1|2|.|/|:|1|0|0|A"], [], ["Operator Information"],
                 ["Height [mm]:", 2000], ["Operator Information End"],
                 *(row for rows in blocks for row in rows), sep=sep)


# Their values lie outside the record's, so that a row which is taken in shows.
MAX_MIN = block([STROKE, FORCE], [(9, 150), (-9, -150)])
SIDE_BLOCKS = {
    "max/min": MAX_MIN,
    "other order": block([TIME, STROKE, FORCE], [(12, 9, 150), (16, -9, -150)]),
    "wider": block([TIME, FORCE, STROKE, ("1281068", "mm"), ("2157", "mm")],
                   [(12, 150, 9, 1, 1), (16, -150, -9, 0, 0)]),
    "peak/valley": block([("Count", "segments"), STROKE, FORCE],
                         [(i, 9 * (-1) ** i, 150 * (-1) ** i) for i in range(12)]),
    "by cycle": block([("Cycle", "cycles"), ("Max Force", "kN"), ("Min Force", "kN")],
                      [(1, 150, -150), (2, 160, -160), (3, 170, -170)]),
    "units in names": [[], ["stroke [mm]", "force [kN]"], (9, 150), (-9, -150)],
}


@pytest.mark.parametrize("sep", ["\t", ",", ";"])
@pytest.mark.parametrize("place", ["first", "middle", "last", "everywhere"])
@pytest.mark.parametrize("kind", SIDE_BLOCKS)
def test_a_block_of_other_columns_is_left_out_with_a_note(inspect, kind, place, sep):
    side = SIDE_BLOCKS[kind]
    blocks = {"first": [side, page()], "middle": [page(0, 10), side, page(10)],
              "last": [page()] + [side],
              "everywhere": [MAX_MIN, page(0, 6), side, page(6, 12), MAX_MIN, page(12)]}[place]
    found = inspect(mts(*blocks, sep=sep))
    assert_is_the_record(found)
    assert found["notes"][0].startswith("left out")
    assert ("3 blocks" if place == "everywhere" else "1 block ") in found["notes"][0]


def test_the_note_gives_the_lines_that_are_left_out(bracewall, inspect):
    text = mts(page(0, 10), MAX_MIN, page(10))
    assert text.splitlines()[21:25:3] == ["Ch 1 Displacement\tCh 1 Force", "-9\t-150"]
    assert inspect(text)["notes"][0] == (
        "left out 2 rows in 1 block whose columns differ from the record's (lines 22-25)")
    assert "2 cycles" in bracewall("inspect", "test.dat").stdout


def test_the_plain_format_has_spaces_between_its_columns(inspect):
    rows = page(0, 10) + MAX_MIN + page(10)
    assert_is_the_record(inspect("".join("".join(f"{c:<20}" for c in row) + "\n" for row in rows)))


@pytest.mark.parametrize("form", ["{}", '"{}"'])
def test_basic_testware_has_more_titles_above_each_block(inspect, form):
    titles = [["Data Header:", "", "Time:", 12.5, "Sec"], ["Station Name:", "Frame 2.cfg"],
              ["Stored at:", 10, "cycle", "Stored for:", 2, "segments"], ["Points:", 100]]
    rows = [[form.format(cell) if isinstance(cell, str) else cell for cell in row]
            for part in (page(0, 10), MAX_MIN, page(10)) for row in [[], *titles, *part[2:]]]
    assert_is_the_record(inspect(lines(["MTS793|BTW|ENU|1|2|.|/|:|1|0|0|A"], *rows)))


def test_the_record_may_go_on_without_its_header(inspect):
    assert_is_the_record(inspect(mts(page(0, 10), MAX_MIN, page(10)[4:])))


def test_a_slower_log_of_other_channels_is_left_out_if_no_time_is_missing(inspect):
    log = block([TIME, ("Oil", "°C")], [(i, 40 + i) for i in range(9)])
    assert_is_the_record(inspect(mts(page(0, 10), log, page(10))))


def test_extremes_under_the_record_s_own_header_are_told_by_their_times(inspect):
    extremes = block([TIME, FORCE, STROKE], [(3, 150, 9), (7, -150, -9)])
    for blocks in ([extremes, page()], [page(0, 10), extremes, page(10)], [page(), extremes]):
        found = inspect(mts(*blocks))
        assert_is_the_record(found)
        assert "times are out of order" in found["notes"][0]
    assert_is_the_record(inspect(mts(page(0, 8), page(8, 9), page(9, 17), page(17))))


REORDERED = block([TIME, STROKE, FORCE], list(zip(T, D, P)))
IN_TONNES = block([TIME, ("Ch 1 Force", "tf"), STROKE], list(zip(T, P, D)))


@pytest.mark.parametrize("text", [
    mts(page(), REORDERED), mts(page(), IN_TONNES[:14]), mts(IN_TONNES[:14], page()),
    mts(page(), REORDERED, page()), mts(page(), MAX_MIN, REORDERED),
    mts(page(0, 6), REORDERED[:4] + REORDERED[10:16], page(12)),
    mts(page(), block([("Valve", "V"), FORCE, STROKE], zip([0, 5] * 10, P, D))),
    lines(["load", "disp", "slip"], ["kN", "mm", "mm"], *zip(P, D, SLIP),
          ["load", "slip", "disp"], ["kN", "mm", "mm"], *zip(P, SLIP, D))], ids=range(8))
def test_another_test_or_a_part_in_another_order_is_refused(inspect, text):
    assert "another table or test seems to start here" in inspect(text)["questions"][0]


def axial(force, displacement=D, names=("Axial Displacement", "Axial Force")):
    return lines(["Time", *names], ["s", "mm", "kN"], *zip(T, displacement, force))


@pytest.mark.parametrize("text", [
    axial(P), axial(P, names=("Axial LVDT", "Axial Load")),
    axial(P, names=("Axialweg", "Axialkraft")),
    lines(["Axial Force", "Axial Command", "Axial Displacement", "Axial Count", "base slip"],
          ["kN", "mm", "mm", "segments", "mm"], *zip(P, D, D, T, SLIP))], ids=range(4))
def test_an_actuator_called_axial_is_taken_with_a_note(inspect, text):
    found = inspect(text)
    assert_is_the_record(found)
    assert ["called axial" in note for note in found["notes"][:2]] == [True, True]


@pytest.mark.parametrize("names", [("Axial Displacement", "Axial Force"),
                                   ("Top displacement", "Axial Force"),
                                   ("Ch 1 Displacement", "Ch 1 Force")])
@pytest.mark.parametrize("force", [
    AXIAL, [-n for n in AXIAL], [0, 200] + AXIAL[2:], [0] + AXIAL[1:-1] + [0],
    [-100] + AXIAL[1:], AXIAL[:-1] + [-999]])
def test_a_held_force_is_never_the_lateral_load(inspect, force, names):
    found = inspect(axial(force, names=names))
    assert "load" not in used(found)
    assert "axial load" in found["questions"][-1]


def test_an_axial_force_beside_other_channels_is_asked_about(inspect):
    found = inspect(axial(P, names=("Top displacement", "Axial Force")))
    assert '"Axial Force" is called axial' in found["questions"][0]
    found = inspect(lines(["Axial Displacement", "Axial Force", "Lateral Force"],
                          ["mm", "kN", "kN"], *zip(SLIP, AXIAL, P)))
    assert used(found).keys() == {"load"} and "called axial" in found["questions"][0]


def test_naming_a_one_way_axial_force_settles_the_displacement_too(inspect):
    text = axial([0, 50, 90, 120, 110], [0, 1, 2, 3, 4])
    assert "does not both push and pull" in inspect(text)["questions"][-1]
    assert inspect(text, "--load", "Axial Force")["questions"] == []


@pytest.mark.parametrize("sep", [",", ";", "\t"])
@pytest.mark.parametrize("left, right", [(0, 1), (0, 2), (0, 3), (3, 0), (2, 2), (1, 9)])
@pytest.mark.parametrize("header", [[["displacement [mm]", "load [kN]"]],
                                    [["displacement", "load"], ["mm", "kN"]]])
def test_unnamed_helper_columns_are_passed_by(inspect, header, left, right, sep):
    rows = [[""] * left + row + [""] * right for row in header]
    rows += [[t] * left + [d, p] + [2 * p] * right for t, d, p in zip(T, D, P)]
    title = ["Wall", "W1", "tested", "in May", "by", "the laboratory"]
    assert_is_the_record(inspect(lines(*rows, sep=sep)))
    assert_is_the_record(inspect(lines(title, [], *rows, sep=sep)))


@pytest.mark.parametrize("text", [
    "disp [mm],load [kN]\n" + lines(*zip(T, D, P), sep=","),
    "disp [mm],load [kN],\n" + lines(*zip(T, D, P), sep=",", end=","),
    *(header + "".join(f"{d / 3:{form}},{p / 7:{form}}\n".replace(".", ",") for d, p in zip(D, P))
      for header in ("disp [mm],load [kN]\n", "disp [mm],load [kN],,\n")
      for form in (".1f", ".3f"))], ids=range(6))
def test_a_short_or_shifted_header_is_asked_about(inspect, text):
    found = inspect(text)
    assert "2 names for" in found["notes"][0] and found["questions"]
