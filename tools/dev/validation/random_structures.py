"""Seeded random `structure:` models, as the mappings of their files. Numbers are in N, mm and MPa.

They use every element, law, constraint and control, and many are unsound on purpose: joints face
the wrong way, supports are missing or redundant, and loads are beyond what can be carried.
"""
import math
from random import Random
from typing import Any

Part = dict[str, Any]

DIRECTIONS = ["x", "y", "rotation"]
LAWS = ["elastic", "bilinear", "trilinear", "softening", "concrete", "contact", "reinforced",
        "tendon"]


def spread(draw: Random, least: float, most: float) -> float:
    """Evenly spread over the logarithm."""
    return float(f"{math.exp(draw.uniform(math.log(least), math.log(most))):.4g}")


def law(draw: Random, kind: str, stiffness: float, strength: float) -> Part:
    hardening = draw.choice([0, 0.001, 0.05])
    residual = strength * draw.choice([0, 0.2, 0.9])
    peak = 2 * strength / stiffness
    both = {"stiffness": stiffness, "strength": strength}
    keys: dict[str, Part] = {
        "elastic": {"stiffness": stiffness},
        "bilinear": {**both, "hardening": hardening},
        "trilinear": {"stiffness": stiffness, "cracking_strength": strength / 3,
                      "cracked_stiffness": stiffness / 4, "yield_strength": strength,
                      "yielded_stiffness": stiffness * draw.choice([0, 0.01, -0.01])},
        "softening": {**both, "falling_stiffness": stiffness * spread(draw, 0.01, 10),
                      "residual_strength": residual},
        "concrete": {"strength": strength, "peak_strain": peak, "residual_strength": residual,
                     "ultimate_strain": peak * draw.uniform(1.1, 5)},
        "contact": draw.choice([both, {"stiffness": stiffness}]),
        "reinforced": {"concrete_stiffness": stiffness, "concrete_strength": strength,
                       "cracking_strength": strength * draw.choice([0, 0.05]),
                       "bar_stiffness": stiffness / 8, "bar_strength": strength / 4,
                       "bar_hardening": hardening},
        "tendon": {**both, "hardening": hardening, "prestress": strength * draw.uniform(0, 0.8)}}
    return {"type": kind, **keys[kind]}


def joint(draw: Random, normal: str) -> Part:
    bearing = {"stiffness": spread(draw, 1e4, 1e7)}
    if draw.random() < 0.3:
        bearing["strength"] = spread(draw, 2e4, 1e6)
    sliding: Part = {"type": "friction", "stiffness": spread(draw, 1e3, 1e6),
                     "friction": draw.choice([0, 0.3, 0.6, 0.6, 1, 1.5])}
    if draw.random() < 0.35:
        sliding = {"type": "precast", "key_strength": draw.choice([0, 5e4]),
                   "dowel_strength": draw.choice([0, 2e4]), "friction": draw.uniform(0.2, 1.2),
                   "first_slip": 0.05, "dowel_slip": draw.choice([0.5, 2]),
                   "key_when_open": draw.choice([0, 1]), "dowel_when_open": draw.choice([0, 1])}
    return {"type": "joint", "normal": normal, "normal_law": bearing, "tangent_law": sliding}


def line_member(draw: Random, length: float) -> Part:
    depth = spread(draw, 80, 600)
    area, second_moment, modulus = depth**2, depth**4 / 12, 25000
    if draw.random() < 0.6:
        shear = {"shear_modulus": 10000, "shear_area": area} if draw.random() < 0.3 else {}
        return {"type": "beam", "modulus": modulus, "area": area, "second_moment": second_moment,
                "p_delta": draw.random() < 0.5, **shear}
    return {"type": "frame", "axial_law": law(draw, "reinforced", modulus * area, 30 * area),
            "bending_law": law(draw, "trilinear", 6 * modulus * second_moment / length,
                               3 * depth**3),
            "shear_law": law(draw, "softening", 10000 * area / length, area * draw.uniform(0.5, 3)),
            "shortening_per_slip": draw.choice([0, 0, 0.5]), "p_delta": draw.random() < 0.5}


def cell(draw: Random) -> Part:
    made: Part = {"type": "cell", "thickness": spread(draw, 20, 200), "averaging_length": 500,
                  "concrete": {"strength": 30, "modulus": 27000, "peak_strain": 0.002,
                               "residual_strength": draw.choice([0.3, 6]),
                               "crushing_energy": spread(draw, 5, 100), "tensile_strength": 1.5,
                               "spent_strain": 0.002, "softening": draw.choice([0, 400]),
                               "closing_stress": draw.choice([0, 1])}}
    for bars in ("horizontal_bars", "vertical_bars"):
        if draw.random() < 0.8:
            made[bars] = {"ratio": spread(draw, 0.001, 0.03), "stiffness": 2e5, "strength": 400,
                          "tensile_strength": 550, "hardening": draw.choice([0, 0.01])}
    if "vertical_bars" in made and draw.random() < 0.3:
        made["dowels"] = {"stiffness": 2e4, "strength": 100}
    return made


class Builder:
    def __init__(self, draw: Random) -> None:
        self.draw = draw
        self.nodes: dict[str, list[float]] = {}
        self.loaded: list[str] = []
        self.parts: Part = {"laws": {}, "elements": {}, "supports": [], "ties": [],
                            "attachments": []}

    def chance(self, share: float) -> bool:
        return self.draw.random() < share

    def node(self, x: float, y: float) -> str:
        name = f"n{len(self.nodes)}"
        self.nodes[name] = [x, y]
        return name

    def add(self, element: Part, *nodes: str) -> None:
        self.parts["elements"][f"e{len(self.parts['elements'])}"] = {**element, "nodes": [*nodes]}

    def hold(self, node: str, directions: list[str]) -> None:
        self.parts["supports"].append({"nodes": node, "directions": [*directions]})

    def some_directions(self) -> list[str]:
        return self.draw.sample(DIRECTIONS, self.draw.choice([1, 1, 2, 3]))

    def new_law(self, stiffness: float, strength: float) -> str:
        name = f"law{len(self.parts['laws'])}"
        kind = self.draw.choices(LAWS, [4, 4, 2, 2, 2, 2, 2, 0.5])[0]
        self.parts["laws"][name] = law(self.draw, kind, stiffness, strength)
        return name

    def truss(self, a: str, b: str) -> None:
        stress = self.new_law(spread(self.draw, 2e4, 2e5), spread(self.draw, 20, 150))
        self.add({"type": "truss", "area": spread(self.draw, 300, 3e4), "law": stress}, a, b)

    def spring(self, a: str, b: str, direction: str) -> None:
        lever = 1000 if direction == "rotation" else 1
        force = self.new_law(spread(self.draw, 1e3, 1e6) * lever**2,
                             spread(self.draw, 1e4, 1e6) * lever)
        self.add({"type": "spring", "direction": direction, "law": force}, a, b)

    def line(self, a: str, b: str) -> None:
        self.add(line_member(self.draw, math.dist(self.nodes[a], self.nodes[b])), a, b)

    def seat(self, node: str) -> None:
        """A joint to the ground, at times the wrong way round, sloping, or with a bar across."""
        ground = self.node(*self.nodes[node])
        self.hold(ground, DIRECTIONS)
        normal = f"{self.draw.randint(45, 135)} deg" if self.chance(0.15) else "y"
        self.add(joint(self.draw, normal),
                 *([node, ground] if self.chance(0.1) else [ground, node]))
        for direction in DIRECTIONS:
            if self.chance(0.25):
                self.spring(ground, node, direction)

    def foot(self, node: str) -> None:
        kind = self.draw.random()
        if kind < 0.6:
            self.hold(node, DIRECTIONS[:self.draw.choice([2, 3, 3])])
        elif kind < 0.85:
            self.seat(node)
        else:
            ground = self.node(*self.nodes[node])
            self.hold(ground, DIRECTIONS)
            for direction in DIRECTIONS:
                self.spring(ground, node, direction)

    def block(self) -> None:
        """A rigid body on joints or supports, at times with a column on it."""
        width, count = self.draw.randint(300, 3000), self.draw.randint(1, 4)
        top = self.node(width / 2 * (count - 1), self.draw.randint(0, 2000) if count > 1 else 0)
        feet = [self.node(width * at, 0) for at in range(count)]
        self.parts["attachments"].append({"leader": top, "followers": feet})
        self.loaded = [top]
        has_column = self.chance(0.4)
        for foot in feet:
            if has_column and self.chance(0.5):
                self.hold(foot, self.some_directions())
            else:
                self.seat(foot)
        if has_column:
            self.loaded = [self.node(self.nodes[top][0], self.nodes[top][1] + 2500)]
            self.line(top, self.loaded[0])

    def grid(self) -> None:
        """Up to two bays and three storeys of frames, trusses or cells."""
        bays, storeys = self.draw.choice([0, 1, 1, 2]), self.draw.randint(1, 3)
        width, height = self.draw.randint(500, 4000), self.draw.randint(500, 4000)
        rows = [[self.node(width * bay, height * storey) for bay in range(bays + 1)]
                for storey in range(storeys + 1)]
        for node in rows[0]:
            self.foot(node)
        for below, above in zip(rows, rows[1:]):
            kind = self.draw.choice(["frame", "frame", "truss", "cell"]) if bays else "frame"
            for ends in [*zip(below, above), *zip(above, above[1:])]:
                if kind == "truss":
                    self.truss(*ends)
                elif kind == "frame" or self.chance(0.3):
                    self.line(*ends)
            for bay in range(bays):
                if kind == "cell":
                    self.add(cell(self.draw), *below[bay:bay + 2], above[bay + 1], above[bay])
                elif kind == "truss" or self.chance(0.3):
                    self.truss(below[bay], above[bay + 1])
                    self.truss(below[bay + 1], above[bay])
        self.loaded = rows[-1]
        if bays and self.chance(0.25):
            self.parts["attachments"].append({"leader": rows[-1][0], "followers": rows[-1][1:]})

    def meddle(self) -> None:
        """One more constraint or member, between any two nodes."""
        a, b = self.draw.sample(list(self.nodes), 2)
        kind = self.draw.randrange(5)
        if kind == 0:
            self.hold(a, self.some_directions())
        elif kind == 1:
            self.parts["ties"].append({"nodes": [a, b], "directions": self.some_directions()})
        elif kind == 2:
            self.parts["attachments"].append({"leader": a, "followers": b})
        elif kind == 3:
            self.spring(a, b, self.draw.choice([*DIRECTIONS, "30 deg"]))
        else:
            self.add(joint(self.draw, self.draw.choice(["x", "y", "-y", "200 deg"])), a, b)

    def path(self, reach: float) -> list[Part]:
        reach *= self.draw.choice([1, 1, -1])
        histories: list[list[float]] = [[1], [1], [0.5, -1], [1, 0, 1]]
        return [{"to": reach * share, "steps": self.draw.choice([1, 3, 8])}
                for share in self.draw.choice(histories)]

    def push(self) -> Part:
        node = self.draw.choice(self.loaded)
        direction = self.draw.choices(DIRECTIONS, [8, 2, 1])[0]
        key, lever = {"x": ("fx", 1), "y": ("fy", 1), "rotation": ("moment", 1000)}[direction]
        loads = [{"nodes": node, key: 1000 * lever}]
        if self.chance(0.2):
            loads.append({"nodes": self.loaded, "fy": -spread(self.draw, 100, 1e4)})
        control = self.draw.choice(["load", "displacement", "displacement", "automatic"])
        reach = (spread(self.draw, 1, 1000) if control == "load"
                 else spread(self.draw, 0.1, 60) / lever)
        return {"loads": loads, "control": control, "node": node, "direction": direction,
                "path": self.path(reach)}

    def stages(self) -> list[Part]:
        stages: list[Part] = []
        if self.chance(0.8):
            weight = spread(self.draw, 3e3, 1e7 if self.chance(0.2) else 2e5)
            stages.append({"loads": [{"nodes": self.loaded,
                                      "fy": weight if self.chance(0.1) else -weight}],
                           "control": "load",
                           "path": [{"to": 1, "steps": self.draw.randint(1, 4)}]})
        if any(one["type"] == "tendon" for one in self.parts["laws"].values()):
            stages.insert(self.draw.randint(0, len(stages)), {"control": "prestress", "steps": 2})
        return stages + [self.push() for _ in range(self.draw.choice([1, 1, 1, 2]))]


def random_structure(seed: int) -> Part:
    builder = Builder(Random(seed))
    if builder.chance(0.3):
        builder.block()
    else:
        builder.grid()
    while builder.chance(0.3):
        builder.meddle()
    stages = builder.stages()
    structure = {"nodes": builder.nodes, "stages": stages,
                 **{key: part for key, part in builder.parts.items() if part}}
    if builder.chance(0.1):
        structure["solver"] = {"unbalance_limit": 0.01}
    elif stages[-1]["control"] != "load" and builder.chance(0.2):
        structure["solver"] = {"stop_below": 0.8}
    return {"format": 1, "structure": structure}
