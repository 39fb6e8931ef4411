#!/usr/bin/python3
"""Draws each law for the theory pages, from what the program computes in the rigs of rigs.py.

    /usr/bin/python3 tools/dev/figures/laws.py [--images FOLDER]

The parameters are those that `check` lists for examples/walls/precast_panel.yaml, and for the
tendon of rocking.yaml. What it does not list has the default that docs/theory gives.
"""
import math
import sys
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt

from rigs import Curve, Entry, Rigs

sys.path.append(str(Path(__file__).resolve().parents[1] / "validation"))
from common import COLOURS, ROOT, Program, figure_parser, settings  # noqa: E402

WALLS = ROOT / "examples" / "walls"
PERCENT, KILO = 100, 1e-3
STRAIN, SHORTENING = "Strain, %", "Compressive strain, %"
STRESS, COMPRESSION = "Stress, MPa", "Compressive stress, MPa"


class Listing:
    """What `check` derives from a wall."""

    def __init__(self, program: Program, model: str, *changes: str) -> None:
        self.found = program.json("check", WALLS / model, *settings(*changes))

    def derived(self, part: str) -> Entry:
        return {one["name"]: one["value"] for one in self.found["derived"] if one["part"] == part}

    def member(self, kind: str, length: float = 0) -> Entry:
        """The properties of the member of this kind whose length is nearest."""
        members = [{name: value["value"] for name, value in one["properties"].items()}
                   for one in self.found["members"] if one["kind"] == kind]
        members.sort(key=lambda member: abs(float(member["length"]) - length))
        return members[0]


class Plot:
    """Axes that take values in the program's units, and show them times a scale."""

    def __init__(self, axes: Any, title: str, x: tuple[str, float], y: tuple[str, float]) -> None:
        self.axes, self.x_scale, self.y_scale = axes, x[1], y[1]
        axes.set(title=title, xlabel=x[0], ylabel=y[0])
        axes.grid(color="0.92")
        axes.axhline(0, color="0.6", linewidth=0.7)
        axes.axvline(0, color="0.6", linewidth=0.7)
        axes.margins(y=0.13)

    def line(self, curve: Curve, label: str | None = None, style: str = "-") -> None:
        self.axes.plot(self.x_scale * curve.deformation, self.y_scale * curve.force, style,
                       label=label, linewidth=1.4)
        if label:
            self.axes.legend(fontsize="small")

    def mark(self, text: str, x: float, y: float, offset: tuple[int, int] = (5, 4)) -> None:
        """A break point. It is placed by the parameters, so it shows a curve that misses it."""
        place = (self.x_scale * x, self.y_scale * y)
        self.axes.plot(*place, "o", color="black", markersize=3.5)
        self.axes.annotate(text, place, offset, textcoords="offset points",
                           ha="left" if offset[0] >= 0 else "right")


def row_of(count: int) -> Any:
    return plt.subplots(1, count, figsize=(1.4 + 3 * count, 3.2), layout="constrained")


def truss_law(kind: str, member: Entry) -> Entry:
    return {"type": kind} | {key: member[key] for key in member.keys() - {"area", "length"}}


def fixed_braces(program: Program) -> Any:
    wall, rigs = Listing(program, "precast_panel.yaml", "method=braces"), Rigs(program)
    figure, axes = row_of(1)
    plot = Plot(axes, "Concrete brace", (SHORTENING, -PERCENT), (COMPRESSION, -1))
    for length, path in ((200, [-0.022]), (450, [-0.004, 0.001, -0.022])):
        brace = wall.member("concrete truss", length)
        plot.line(rigs.spring(truss_law("concrete", brace), path), f"{brace['length']:.0f} mm long")
    plot.mark(r"$\varepsilon_0,\ f_b$", -brace["peak_strain"], -brace["strength"])
    plot.mark(r"$\varepsilon_u,\ f_r$", -brace["ultimate_strain"], -brace["residual_strength"],
              (-3, -12))
    return figure


def cell_concrete(program: Program) -> Entry:
    wall = Listing(program, "precast_panel.yaml", "columns.model=trilinear")
    panel, column = wall.derived("panel"), wall.member("frame")
    strength, tension = panel["strut_strength"], panel["tensile_strength"]
    # The column has the panel's concrete.
    modulus = strength * column["axial_concrete_stiffness"] / column["axial_concrete_strength"]
    return {"strength": strength, "modulus": modulus, "peak_strain": panel["peak_strain"],
            "residual_strength": 0.2 * strength, "crushing_energy": panel["crushing_energy"],
            "tensile_strength": tension, "spent_strain": tension / modulus + 0.002,
            "softening": 1100 * 0.002 / panel["peak_strain"], "softening_onset": 0.0023,
            "least_kept": 0.1}


def strut(program: Program) -> Any:
    concrete, rigs = cell_concrete(program), Rigs(program)
    laws, peak = {"concrete": concrete}, concrete["peak_strain"]
    figure, (left, middle, right) = row_of(3)
    plot = Plot(left, "Strut in a cell of 200 mm", (SHORTENING, -PERCENT), (COMPRESSION, -1))
    for across, path in ((0, [-0.004, -0.001, -0.01]), (0.003, [-0.01]), (0.01, [-0.01])):
        # A structure's strut keeps its crushing energy when it is weakened, and a wall's does not.
        kept = (1 + concrete["softening"] * max(across - concrete["softening_onset"], 0))**-0.5
        weakened = concrete | {"crushing_energy": kept * concrete["crushing_energy"]}
        plot.line(rigs.cell({"concrete": weakened}, 200, path, across=across),
                  rf"$\bar\varepsilon_1$ = {PERCENT * across:g} %")
    plot.mark(r"$\varepsilon_0,\ f_c$", -peak, -concrete["strength"])
    left.legend(fontsize="small", loc=(0.55, 0.33))

    plot = Plot(middle, "Weakening by cracks",
                (r"Tensile strain across the strut $\bar\varepsilon_1$, %", PERCENT),
                (r"Share of the stress kept, $\beta$", -1 / concrete["strength"]))
    plot.line(rigs.cell(laws, 200, [0.04], "strut_stress", across=-peak))
    plot.mark(r"$\varepsilon_{on}$", concrete["softening_onset"], -concrete["strength"])

    plot = Plot(right, "Crushing", (SHORTENING, -PERCENT), (COMPRESSION, -1))
    for size in (200, 400):
        plot.line(rigs.cell(laws, size, [-2 * peak, -0.04]), f"cell of {size} mm")
    plot.mark(r"$0.2\,f_c$", -0.04, -concrete["residual_strength"], (-1, 6))
    return figure


def tension(program: Program) -> Any:
    concrete, rigs = cell_concrete(program), Rigs(program)
    figure, (left, right) = row_of(2)
    plot = Plot(left, "Concrete in tension", (STRAIN, PERCENT), (STRESS, 1))
    plot.line(rigs.cell({"concrete": concrete}, 200, [0.0001, 0.001, 0, 0.0025]))
    plot.mark("$f_t$", concrete["tensile_strength"] / concrete["modulus"],
              concrete["tensile_strength"])
    plot.mark(r"$f_t/E_c + 0.002$", concrete["spent_strain"], 0, (-1, -13))

    closing = 0.65 * math.sqrt(concrete["strength"])
    plot = Plot(right, "A crack opens and closes", (STRAIN, PERCENT), (STRESS, 1))
    plot.line(rigs.cell({"concrete": concrete | {"closing_stress": closing}}, 200,
                        [0.0001, 0.004, 0, -0.0001]))
    plot.mark(r"$0.65\sqrt{f_c}$", 0.002, -closing, (0, -16))
    return figure


def frame(program: Program) -> Any:
    """The laws of a whole tri-linear column, which its segments share."""
    wall, rigs = Listing(program, "precast_panel.yaml", "columns.model=trilinear"), Rigs(program)
    column, segment = wall.derived("left column"), wall.member("frame")
    figure, (left, middle, right) = row_of(3)

    cracking = column["cracking_rotation"], column["cracking_moment"]
    yielding = column["yield_rotation"], column["yield_moment"]
    plot = Plot(left, "Bending", ("End rotation, mrad", 1000), ("End moment, kN·m", 1e-6))
    plot.line(rigs.spring({
        "type": "trilinear", "stiffness": cracking[1] / cracking[0],
        "cracking_strength": cracking[1], "yield_strength": yielding[1],
        "cracked_stiffness": (yielding[1] - cracking[1]) / (yielding[0] - cracking[0]),
        "yielded_stiffness": segment["bending_yielded_stiffness"]}, [0.012, -0.012, 0.012]))
    plot.mark("$M_c$", *cracking, (6, -8))
    plot.mark(r"$\theta_y,\ M_y$", *yielding, (0, 7))

    stiffness = segment["shear_stiffness"] * segment["length"] / column["clear_length"]
    strength = column["shear_strength"]
    plot = Plot(middle, "Shear", ("Shear displacement, mm", 1), ("Shear force, kN", KILO))
    plot.line(rigs.spring({"type": "softening", "stiffness": stiffness, "strength": strength,
                           "falling_stiffness": 0.03 * stiffness,
                           "residual_strength": segment["shear_residual_strength"]}, [10, 7, 35]))
    plot.mark("$Q_{su}$", strength / stiffness, strength)
    plot.mark(r"$0.4\,Q_{su}$", 35, segment["shear_residual_strength"], (-1, 6))

    law: Entry = {"type": "reinforced", "bar_hardening": 0.01}
    law |= {key.removeprefix("axial_"): segment[key] for key in segment if key.startswith("axial_")}
    plot = Plot(right, "Axial force", (STRAIN, PERCENT), ("Axial force, kN", KILO))
    plot.line(rigs.spring(law, [0.004]), "pulled")
    plot.line(rigs.spring(law, [-0.004]), "compressed")
    yield_strain = law["bar_strength"] / law["bar_stiffness"]
    cracking_strain = law["cracking_strength"] / law["concrete_stiffness"]
    plot.mark("cracks", cracking_strain,
              law["cracking_strength"] + cracking_strain * law["bar_stiffness"], (-6, 4))
    plot.mark("$a_g f_y$", yield_strain, column["tensile_strength"], (0, 6))
    plot.mark("$b D f_c + a_g f_y$", -yield_strain, -column["compressive_strength"], (8, -9))
    right.legend(fontsize="small", loc="center right")
    return figure


def joint(program: Program) -> Any:
    """The whole base joint as one pair of springs."""
    base, rigs = Listing(program, "precast_panel.yaml").derived("base joint"), Rigs(program)
    closing, bearing, first = 0.05, base["bearing_strength"], base["first_slip"]
    normal = {"stiffness": bearing / closing, "strength": bearing}
    shear = {"type": "precast", "key_strength": base["strength_at_first_slip"],
             "dowel_strength": base["strength_at_dowel_slip"] - base["strength_at_first_slip"],
             **{key: base[key] for key in ("friction", "first_slip", "dowel_slip")}}
    slip, force = ("Slip, mm", 1), ("Shear force, kN", KILO)
    figure, ((contact, friction), (pushed, cycled)) = plt.subplots(
        2, 2, figsize=(8, 6), layout="constrained")

    plot = Plot(contact, "Contact", ("Closing, mm", -1), ("Compression $N$, kN", -KILO))
    plot.line(rigs.spring({"type": "contact", **normal}, [-0.1, 0.03, -0.16]))
    plot.mark(r"$2\,f_c A$", -closing, -bearing, (0, 6))

    pressure = 1e6
    sliding = base["friction"] * pressure
    plot = Plot(friction, "Friction alone, $N$ = 1000 kN", slip, force)
    plot.line(rigs.joint(normal, {"type": "friction", "stiffness": sliding / first,
                                  "friction": base["friction"]}, pressure, [0.4, -0.4, 0.4]))
    plot.mark(r"$\mu N$", first, sliding, (0, 6))

    plot = Plot(pushed, "Precast joint, pushed", slip, force)
    for each in (2 * pressure, pressure, 0):
        plot.line(rigs.joint(normal, shear, each, [5]), f"$N$ = {KILO * each:.0f} kN")
    plot.mark(r"$\delta_1,\ Q_1$", first, base["strength_at_first_slip"], (6, -11))
    plot.mark(r"$\delta_2,\ Q_1 + Q_d$", base["dowel_slip"], base["strength_at_dowel_slip"], (0, 6))
    pushed.legend(fontsize="small", loc="lower right")

    plot = Plot(cycled, "Precast joint, cycled, $N$ = 1000 kN", slip, force)
    plot.line(rigs.joint(normal, shear, pressure, [2, -2, 6, -6, 6]))
    return figure


def tendon(program: Program) -> Any:
    law = truss_law("tendon", Listing(program, "rocking.yaml").member("tendon truss"))
    figure, axes = row_of(1)
    plot = Plot(axes, "Tendon", ("Strain since anchoring, %", PERCENT), (STRESS, 1))
    plot.line(Rigs(program).tendon(law, [0.01, 0]))
    plot.mark("prestress", 0, law["prestress"], (6, -6))
    plot.mark("$f_y$", (law["strength"] - law["prestress"]) / law["stiffness"], law["strength"],
              (0, 6))
    plot.mark("slack", 0.002, 0, (0, 6))
    return figure


def main() -> None:
    options = figure_parser(__doc__).parse_args()
    plt.switch_backend("agg")
    plt.rc("axes", prop_cycle=plt.cycler(color=COLOURS), titlesize="medium")
    for draw in (fixed_braces, strut, tension, frame, joint, tendon):
        name = draw.__name__.replace("_", "-")
        draw(options.bracewall).savefig(options.images / f"law-{name}.png", dpi=90)


if __name__ == "__main__":
    main()
