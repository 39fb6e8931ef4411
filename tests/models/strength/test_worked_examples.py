"""Every file of examples/strength against values worked out apart from this program.

A table's row is a symbol, its unit, and one value for each example. A value must agree to the last
figure that is written, and to five figures at the least.
"""
from decimal import Decimal

import pytest

UNITS = {"kN": ("N", 1e3), "kN·m": ("N*mm", 1e6), "-": ("", 1)}

PRESTRESSED = """
    k          -     1.0000   1.0000    1.0000    1.0000    1.0000    0.80000   1.0000
    κ          -     1.3500   0.68750   0.75000   0.80000   0.50000   0.50000   0.62500
    θ          deg   48.750   42.188    43.750    45.000    37.500    37.500    40.625
    Ny         kN    440.00   528.00    352.00    343.75    427.68    427.68    1100.0
    α          -     0.56818  0.56818   0.34091   0.34909   0.70146   0.70146   0.30000
    Sah        N/mm  383.44   518.81    1183.5    756.00    495.66    495.66    453.65
    Sav        N/mm  498.56   426.19    1084.5    756.00    291.84    291.84    333.85
    Tah        N/mm  437.23   470.22    1132.9    756.00    380.33    380.33    389.17
    St         N/mm  383.44   458.81    1183.5    756.00    495.66    495.66    453.65
    spTwv      N/mm  268.41   405.17    828.43    529.20    346.96    346.96    317.55
    Mc1        kN·m  44.000   52.800    35.200    42.969    38.491    38.491    137.50
    y          mm    479.06   479.75    243.90    337.16    394.10    394.10    750
    Qcb1       kN    183.69   220.12    288.64    254.89    195.34    195.34    366.67
    ΔQwv       kN    80.876   31.210    74.266    76.467    13.152    13.152    53.710
    B          -     -1.4155  -0.92448  -0.99737  -0.98333  -0.81021  -0.81021  -0.97843
    x          -     1.3735   1.4873    0.27853   0.34200   1.4362    1.0780    6.0782
    ξraw       -     0.42219  0.60586   0.13103   0.16076   0.63638   0.50676   1.6740
    Qw         kN    184.59   455.82    178.13    182.30    435.67    346.93    467.00
    Nc         kN    238.63   179.65    107.21    84.983    80.228    62.785    218.23
    Xn         mm    55.257   53.452    34.122    24.757    39.367    37.031    74.046
    Mu         kN·m  48.419   50.245    34.822    44.046    32.296    31.286    118.89
    Qcb        kN    192.70   214.72    287.09    258.06    178.93    176.11    328.43
    spQc       kN    738.18   461.79    276.33    258.86    351.98    341.51    1154.9
    spQwh      kN    339.84   329.91    179.37    127.61    234.01    186.35    371.44
    ΔQwh       kN    0        125.92    0         54.690    201.66    160.58    95.566
    Qc         kN    192.70   340.64    287.09    312.75    380.59    336.69    424.00
    Case       -     1        2         3         4         4         2         2
    Q          kN    377.29   670.55    454.46    386.47    585.99    523.04    795.43
    Teq        kN    440.00   528.00    352.00    343.75    427.68    342.14    582.56
    imbalance  %     -1.6057  0.49917   2.6315    13.329    6.6759    2.3646    2.2071
"""
MULTISTOREY = """
    ν       -    0.54398  0.54704  0.57763  0.51645
    f       MPa  16.646   16.411   13.863   18.592
    p       MPa  2.5228   5.5556   7.4405   1.7333
    β       -    0.30311  0.67704  1.0000   0.18646
    tanθ1   -    0.32047  0.33135  0.67108  0.37262
    Vt      kN   397.79   6000.0   1868.1   325.00
    Va      kN   321.19   1059.0   0        570.65
    Vu      kN   718.98   7059.0   1868.1   895.65
    Vmu     kN   572.92   4473.3   5058.7   1295.7
    VHj     kN   294.10   1666.7   1000.0   1000.0
    α       -    0.40905  0.23610  0.53531  1.0000
    cos²θ2  -    0.92800  0.94118  0.98469  0.96154
    Vd      kN   400.93   3185.7   213.14   0
    Tu      kN   130.95   2291.7   232.34   0
    tanθc   -    0.31097  0.39416  0.52681  0.35078
    Vcu     kN   327.18   1823.5   719.86   606.93
    V       kN   425.05   3490.1   1213.1   895.65
    be      mm   108.00   270.00   105.00   112.50
    j       mm   2008.1   5556.2   3521.9   2275.0
    pte     %    0.48414  0.52493  0.94647  0.95726
    m       -    1.4000   1.3433   1        1.1556
    σ0      MPa  2.1727   2.5853   1.7637   1.9394
    Vsu1    kN   593.75   5061.5   1481.3   847.11
    Vsu2    kN   773.43   6293.9   1738.8   1100.8
"""
FRAME = """
    Mc        kN·m      95.055      254.75      604.75      64.754
    My        kN·m      443.89      662.91      838.42      186.36
    η0        -         0           0.15432     0.51440     0
    αy        -         0.25940     0.20034     0.19589     0.15909
    K0        N*mm/rad  3.0489e11   5.9815e11   8.6400e11   5.9815e11
    θc        -         0.00031177  0.00042590  0.00069995  0.00010826
    θy        -         0.0056126   0.0055320   0.0049539   0.0019584
    m         -         3           2.4074      1.6667      2.4074
    σ0        MPa       0           4.1667      10.800      0
    Qsc       kN        169.52      315.08      519.56      245.50
    Qsu,min   kN        355.77      605.62      887.26      487.50
    Qsu,mean  kN        401.70      669.51      977.63      551.38
    Qmu       kN        164.40      509.93      931.58      143.35
"""
SLIT_FLEXURE = """
    xn     mm    105.00  134.98
    Cc     kN    485.10  823.91
    Mcore  kN·m  105.92  156.12
    Madd   kN·m  158.96  119.66
    Mp     kN·m  264.88  275.78
    Qf     kN    165.55  172.36
"""
SLIT_SHEAR = """
    ν     -    0.53500  0.42800  0.21400
    f     MPa  17.655   14.124   7.0620
    p     MPa  4.4248   4.4248   4.4248
    pe    MPa  4.4248   4.4248   3.5310
    β     -    0.50125  0.62657  1.0000
    tanθ  -    0.18416  0.18416  0.18416
    Qt    kN   223.01   223.01   177.96
    Qa    kN   69.242   41.476   0
    Qs1   kN   292.25   264.49   177.96
    λ     -    0.79167  0.79167  0.79167
    μ     -    1.8000   1.8000   1.8000
    Qs21  kN   401.42   401.42   401.42
    Qs22  kN   309.15   262.19   168.26
    Qs23  kN   352.22   281.77   140.89
    Qs2   kN   309.15   262.19   140.89
"""
OPENINGS = """
    r0                      -  0.30619  0.50000  0.28504
    notification_stiffness  -  0.61727  0.37500  0.64370
    notification_strength   -  0.62500  0.37500  0.18750
    notification_in_scope   -  yes      no       no
    λ                       -  0.61364  0.68182  0.54545
    aij_length_factor       -  0.75000  0.60000  0.90000
    aij_area_factor         -  0.67887  0.47560  0.70104
    aij_height_factor       -  0.76989  0.57386  0.55682
    aij_strength            -  0.67887  0.47560  0.55682
    aij_in_scope            -  yes      no       no
    full_height             -  no       no       yes
"""
SECTION = """
    xn  mm    1009.1     569.28     390.12     351.16
    φ   1/mm  4.9547e-7  1.7566e-6  5.1267e-6  8.5431e-6
    Cc  kN    4136.3     4541.5     4548.5     4564.3
    M   kN·m  17275      18480      18722      18744
"""
SINGLE = {
    "debonded-length": "Lu mm 652.00",
    "wall-flexure": "Mu kN·m 18055",
    "wall-flexure-corrected": "Mu kN·m 18055; Mc kN·m 1200; sMu kN·m 17455",
    "wall-flexure-strut": "Qt kN 972.00; Qa kN 1776.5; c mm 1160.4; lx mm 880.21; Mc kN·m 1563.7;"
                          "Q kN 2748.5; sMu kN·m 16491",
    "opening-window": "ΣAe(right) mm2 7.6250e6; ru(right) - 0.73695; ΣAe(left) mm2 8.1450e6;"
                      "ru(left) - 0.76166",
    # By 800 fibres, the moment peaks at εc = 0.0027 and falls to 18744 kN·m by 0.003.
    "section-analysis": "Mu kN·m 18747",
    "wing-walled-column": "β1 - 0.85000; xn mm 734.20; Acc mm2 1.0444e5; Lcc mm 343.15;"
                          "T kN 930.61; Mu kN·m 1414.2; ptwe % 0.15439; ptce % 0.60351;"
                          "pcwe - 0.0056444; mw - 0.81871; mc - 2.4561; Qsuw kN 553.54;"
                          "Qsuc kN 418.84; Qsu kN 1092.4",
    # By hand: Qc = 1.65·√2·180·6000/1.2, βu = 0.46/25 + 0.14, Nby = 3000·6800/12000.
    "wall-stiffness": "Ip mm4 2.3620e12; I mm4 8.8636e12; Ks N/mm 2.8125e6; K(line) N/mm 2.4576e6;"
                      "Ab mm2 5.1177e5; chord_area mm2 4.9242e5; side_spring N/mm 2.7000e6;"
                      "central_spring N/mm 7.2900e6; K(element) N/mm 2.4568e6; Qc kN 2100.1;"
                      "βu - 0.1584; Nby kN 1700",
    # By hand: the end's concrete gives 3060 kN, and the web 3.825 + 2·0.3 kN for each mm beyond it,
    # so 3060 − 720 + 4.425·433.898 = 4260. Mp = 3060·1.35 + 960·2.7 + 4.425·433.898·0.983051.
    "plastic-flexure": "xn mm 733.90; Mp kN·m 8610.5; Q kN 1913.4",
    # By hand: K = 0.421053^0.23·48 and S = 0.85·√1.5 + 0.71, over be·j = 200·2493.75.
    "hirosawa": "be mm 200; d mm 2850; pte % 0.42105; m - 1.5; σ0 MPa 7.1; Vsu1 kN 1515.25;"
                "Vsu2 kN 1921.6",
    # By hand: (0.21·√30 + 2)·450000 and 0.83·√30·450000.
    "aci318": "αc - 0.21; Vn kN 1417.6; Vmax kN 2045.7",
    # By hand, in kgf: Q1 = 0.01·2187.5·350, and 13.902 cm2 of bars give 1.28·√(350·3600) + 1944.
    "joint-wh1": "Q1 kN 75.082; Q2 kN 535.99; δ2 mm 2.5; Qn kN 486.53",
}

# Table 5 of Tanaka et al., in kN: Qf, then Qs1 and Qs2 at small drift and at large drift.
TANAKA = [
    ("dw-295u-0.3", 125, [287, 297, 168, 133]),
    ("dw-490u-0.3", 165, [287, 297, 168, 133]),
    ("dw-295bu-0.25", 140, [323, 356, 212, 168]),
    ("dw-490bu-0.25", 172, [323, 356, 212, 168]),
    ("hn-i-295-0.25", 169, [304, 324, 188, 149]),
    ("hn-i-490-0.25", 233, [304, 324, 188, 149]),
    ("s-685-0.10", 166, [292, 309, 178, 141]),
    ("s-685-0.25", 181, [292, 309, 178, 141]),
    ("a-685-0.10", 208, [291, 296, 165, 130]),
    ("n-685-0.10", 143, [291, 296, 165, 130]),
]


@pytest.fixture
def sheet(bracewall, root):
    return lambda name: bracewall.json("strength", root / "examples" / "strength" / f"{name}.yaml")


def steps(sheet, *titles):
    """The steps whose titles start with any of these."""
    return [step for step in sheet["steps"] if step["title"].startswith(titles)]


def value(chosen_steps, label):
    return next(found for step in chosen_steps for found in step["values"]
                if label in (found["symbol"], found["name"]))


def check(chosen_steps, table, column=0):
    for row in table.replace(";", "\n").strip().splitlines():
        label, unit, *cells = row.split()
        found, written = value(chosen_steps, label), cells[column]
        if written in ("yes", "no"):
            assert found["value"] is (written == "yes"), label
            continue
        base, factor = UNITS.get(unit, (unit, 1))
        assert found["unit"] == base or (found["unit"], unit) == ("rad", "-"), label
        exact = Decimal(written)
        last_figure = min(exact.as_tuple().exponent, exact.adjusted() - 4)
        assert found["value"] / factor == pytest.approx(
            float(exact), abs=0.5001 * 10.0 ** last_figure), label


@pytest.mark.parametrize("column, name, share", [
    (0, "p1", 1), (1, "p2", 1), (2, "p3", 1), (3, "p4", 1), (4, "p5", 1), (5, "p5", 0.8),
    (6, "p6", 1)])
def test_prestressed_values(sheet, column, name, share):
    found = sheet(f"prestressed-{name}")
    check(steps(found, "Strut", "Tendons", f"Stress field at k = {share}"), PRESTRESSED, column)


@pytest.mark.parametrize("name, strength, case, mode, warning", [
    ("p1", 377.29, "1", "flexure", None),
    ("p2", 670.55, "2", "flexure", None),
    ("p3", 454.46, "3", "column_sliding", "sliding limit not met in equilibrium"),
    ("p4", 386.47, "4", "sliding", "sliding limit not met in equilibrium"),
    ("p5", 523.04, "4→2", "sliding", None),
    ("p6", 795.43, "2", "panel_crushing", "the panel crushes")])
def test_prestressed_outcome(sheet, name, strength, case, mode, warning):
    found = sheet(f"prestressed-{name}")
    assert found["strength"] == pytest.approx(1e3 * strength, abs=5)
    assert (value(found["steps"], "final_case")["value"], found["mode"]) == (case, mode)
    assert [warning in text for text in found["warnings"]] == ([True] if warning else [])
    if case in ("3", "4"):
        assert found["tables"]["reduction"][0]["values"] == [1, 0.9, 0.8, 0.7, 0.6]
        assert "at k = 0.5 no strut can form" in found["warnings"][0]


@pytest.mark.parametrize("column, mode, runner_up", [
    (0, "beam_yield", "flexure"), (1, "column_shear", "beam_yield"),
    (2, "panel_crushing", "beam_yield"), (3, "monolithic_shear", "flexure")])
def test_multistorey(sheet, column, mode, runner_up):
    found = sheet(f"multistorey-m{column + 1}")
    check(found["steps"], MULTISTOREY, column)
    assert (found["mode"], found["runner_up"]["mode"]) == (mode, runner_up)
    assert found["strength"] == value(found["steps"], "V")["value"]
    assert any("tested range" in text for text in found["warnings"]) == (column in (1, 2))


@pytest.mark.parametrize("column, mode", enumerate(["flexure", "flexure", "shear", "flexure"]))
def test_frame_member(sheet, column, mode):
    found = sheet(f"frame-f{column + 1}")
    check(found["steps"], FRAME, column)
    assert found["mode"] == mode
    assert value(found["steps"], "αy")["basis"] == ("recalled" if column == 2 else "checked")


def test_slit_wall(sheet):
    check(sheet("slit-dw-490bu-0.25")["steps"], SLIT_FLEXURE, 1)
    found = sheet("slit-s-685-0.10")
    check(found["steps"], SLIT_FLEXURE, 0)
    for column, drift in enumerate([0.002, 0.01, 0.02]):
        check(steps(found, "Shear:", f"Shear at a drift of {drift}"), SLIT_SHEAR, column)
    assert found["runner_up"]["strength"] < found["strength"], "shear must not cap Qf"


@pytest.mark.parametrize("name, flexure, shears", TANAKA)
def test_tanaka_table_5(sheet, name, flexure, shears):
    found = sheet(f"slit-{name}")
    assert shears == [
        round(value(steps(found, f"Shear at a drift of {drift}"), form)["value"] / 1e3)
        for drift in (0.002, 0.02) for form in ("Qs1", "Qs2")]
    assert found["strength"] == pytest.approx(1e3 * flexure, rel=0.015)
    assert "fitted bar positions" in found["notes"][0]
    assert not any("tested range" in text for text in found["warnings"])


@pytest.mark.parametrize("column, name", enumerate(["window", "large", "full-height"]))
def test_openings(sheet, column, name):
    found = sheet(f"opening-{name}")
    check(found["steps"], OPENINGS, column)
    assert value(found["steps"], "aij_strength")["basis"] == "recalled"
    assert value(found["steps"], "notification_strength")["basis"] == "checked"


def test_section_analysis(sheet):
    found = sheet("section-analysis")
    curve = {column["symbol"]: column["values"] for column in found["tables"]["moment_curvature"]}
    for column, strain in enumerate([0.0005, 0.001, 0.002, 0.003]):
        state = steps(found, f"At an edge strain of {strain}")
        check(state, SECTION, column)
        row = curve["εc"].index(pytest.approx(strain))
        assert curve["M"][row] == pytest.approx(value(state, "M")["value"])


@pytest.mark.parametrize("name", SINGLE)
def test_single_example(sheet, name):
    check(sheet(name)["steps"], SINGLE[name])


@pytest.mark.parametrize("name, tonnes", [("wh1", 104), ("wh2", 131), ("wh3", 158)])
def test_joint(sheet, name, tonnes):
    assert round(sheet(f"joint-{name}")["strength"] / 9806.65) == tonnes
