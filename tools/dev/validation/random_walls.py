"""Seeded random `wall:` models, as the mappings of their files. Numbers are in N, mm and MPa."""
from random import Random
from typing import Any, Callable

Part = dict[str, Any]


def steel(draw: Random, least: float, most: float) -> Part:
    return {"ratio": f"{draw.uniform(least, most):.2f} %", "fy": draw.randint(295, 490)}


def panel(draw: Random, length: int, height: int) -> Part:
    made = {"length": length, "height": height,
            "thickness": max(round(min(length, height) / draw.uniform(10, 25)), 30),
            "concrete": {"fc": draw.randint(21, 60)},
            "horizontal_steel": steel(draw, 0.2, 1.2), "vertical_steel": steel(draw, 0.2, 1.2)}
    if draw.random() < 0.5:
        made["crack_angle"] = f"{draw.randint(30, 60)} deg"
    return made


def member(draw: Random, thickness: int) -> Part:
    width = round(thickness * draw.uniform(2, 4))
    return {"width": width, "depth": round(width * draw.uniform(0.8, 1.4)), **steel(draw, 0.8, 4),
            "hoops": steel(draw, 0.2, 1.2), "p_delta": draw.random() < 0.2}


def joint(draw: Random, area: float) -> Part:
    """Any of the four cases of keys and bars."""
    made: Part = {"mortar": draw.randint(20, 70)}
    if draw.random() < 0.75:
        made |= {**steel(draw, 0.1, 1.5), "diameter": draw.choice([6, 10, 16, 22])}
        if draw.random() < 0.25:
            made["groups"] = draw.randint(1, 5)
        if draw.random() < 0.2:
            made |= {"dowel_when_open": 0, "open_width": draw.choice([0.5, 2])}
    if draw.random() < 0.5:
        made["keys"] = {"area": round(area * draw.uniform(0.1, 0.5))}
    if draw.random() < 0.3:
        made["friction"] = round(draw.uniform(0.4, 1.2), 2)
    return made


def plain(draw: Random, least_aspect: float = 0.4, most_aspect: float = 2) -> Part:
    length = draw.randint(800, 6000)
    return {"panel": panel(draw, length, round(length * draw.uniform(least_aspect, most_aspect))),
            "mesh": {"divisions": draw.randint(4, 10)},
            "loading": {"axial_stress": round(draw.uniform(0.2, 4), 2)}}


def add_columns(draw: Random, wall: Part) -> Part:
    wall["columns"] = member(draw, wall["panel"]["thickness"])
    if draw.random() < 0.5:
        wall["beam"] = member(draw, wall["panel"]["thickness"])
    return wall


def add_joints(draw: Random, wall: Part) -> Part:
    drawn = wall["panel"]
    level, upright = (drawn[side] * drawn["thickness"] for side in ("length", "height"))
    wall["joints"] = {"base": joint(draw, level)}
    if draw.random() < 0.3:
        wall["joints"]["top"] = joint(draw, level)
    if "columns" in wall and draw.random() < 0.7:
        wall["joints"]["sides"] = joint(draw, upright)
    if draw.random() < 0.15:
        drawn["pieces"] = 2
        wall["joints"]["between"] = joint(draw, upright)
    return wall


def precast(draw: Random) -> Part:
    wall = plain(draw)
    if draw.random() < 0.6:
        add_columns(draw, wall)
    elif draw.random() < 0.5:
        wall["panel"]["edges"] = {"depth": round(wall["panel"]["length"] * draw.uniform(0.08, 0.2)),
                                  **steel(draw, 1, 4), "cross_joints": draw.random() < 0.5}
    if draw.random() < 0.25:
        wall["loading"]["top"] = "fixed"
    elif draw.random() < 0.3:
        wall["loading"]["height"] = round(wall["panel"]["height"] * draw.uniform(0.7, 2))
    return add_joints(draw, wall)


def multistorey(draw: Random) -> Part:
    wall = add_joints(draw, add_columns(draw, plain(draw, 0.3, 0.8)))
    wall |= {"storeys": draw.randint(2, 4), "bays": draw.randint(1, 2),
             "floor_beams": member(draw, wall["panel"]["thickness"]),
             "mesh": {"divisions": draw.randint(3, 6)}}
    wall["loading"]["pattern"] = draw.choice(["top", "uniform", "triangular"])
    return wall


def tendons(draw: Random, area: float) -> Part:
    return {"area": round(area), "fy": 1100, "force": round(area * 1100 * draw.uniform(0.2, 0.7)),
            "bonded": draw.random() < 0.5}


def prestressed(draw: Random) -> Part:
    wall = add_joints(draw, add_columns(draw, plain(draw, 0.4, 1.4)))
    column, drawn = wall["columns"], wall["panel"]
    column["tendons"] = {
        **tendons(draw, column["width"] * column["depth"] * draw.uniform(0.003, 0.012)),
        "spacing": round(0.6 * column["depth"])}
    if draw.random() < 0.6:
        wall["tendons"] = [{**tendons(draw, 0.001 * drawn["length"] * drawn["thickness"]),
                            "position": [drawn["length"] // 4, 3 * drawn["length"] // 4]}]
    column["p_delta"] = False  # it is refused with tendons
    wall["joints"]["column_feet"] = {"mortar": 50, "socket_depth": draw.choice([0, 30])}
    return wall


def sliding_feet(draw: Random) -> Part:
    wall = add_joints(draw, add_columns(draw, plain(draw, 0.4, 1.2)))
    wall["joints"]["column_feet"] = {"mortar": 40, **steel(draw, 0.5, 3), "diameter": 19}
    wall["columns"]["slip_angle"] = f"{draw.randint(30, 60)} deg"
    return wall


def slit(draw: Random) -> Part:
    wall = plain(draw, 1, 2.5)
    length, height, thickness = (wall["panel"][key] for key in ("length", "height", "thickness"))
    wall["slits"] = {"length": round(length * draw.uniform(0.15, 0.3)), "height": height // 16}
    area = round(length * thickness * draw.uniform(0.001, 0.003))
    wall["through_bars"] = [
        {"position": [length // 8, length - length // 8], "area": area, "fy": 700,
         "debonded_length": round(height * draw.uniform(0.3, 0.8))},
        {"position": [length // 20, length - length // 20], "area": area // 2, "fy": 350}]
    wall["loading"]["axial_stress"] /= 2
    return wall


def pierced(draw: Random) -> Part:
    """A window, a door, or an opening of full height between coupled walls."""
    wall = multistorey(draw) if draw.random() < 0.3 else add_columns(draw, plain(draw, 0.4, 1))
    drawn = wall["panel"]
    length = round(drawn["length"] * draw.uniform(0.1, 0.5))
    height = round(drawn["height"] * min(draw.uniform(0.2, 1.2), 1))
    wall["openings"] = [{"x": draw.randint(0, drawn["length"] - length), "length": length,
                         "y": draw.choice([0, draw.randint(0, drawn["height"] - height)]),
                         "height": height, "trim": {"bars": "2-D13", "fy": 345}}]
    return wall


def winged(draw: Random) -> Part:
    wall = plain(draw, 1.5, 3)
    length = wall["panel"].pop("length")
    left = draw.choice([0, length // 2, length // 3, length])
    wall["wing_walls"] = {"left": left, "right": length - left}
    wall["columns"] = member(draw, wall["panel"]["thickness"])
    wall["loading"]["top"] = draw.choice(["free", "fixed"])
    return wall


def designers(draw: Random) -> Part:
    wall = add_columns(draw, plain(draw, 0.4, 1))
    wall |= {"method": draw.choice(["line-member", "x-brace", "wall-element"]),
             "storeys": draw.randint(2, 6), "floor_beams": member(draw, wall["panel"]["thickness"])}
    for frame in wall.keys() & {"columns", "beam", "floor_beams"}:
        wall[frame]["p_delta"] = False  # these methods refuse it
    return wall


KINDS: list[Callable[[Random], Part]] = [multistorey, prestressed, sliding_feet, slit, pierced,
                                         winged, designers]


def random_wall(seed: int, every_kind: bool, method: str = "braces") -> Part:
    """A one-storey wall with joints, or each of the other kinds in turn. A fifth are cyclic."""
    draw = Random(seed)
    make = KINDS[seed % len(KINDS)] if every_kind else precast
    wall: Part = {"name": f"{make.__name__} {seed}", "method": method, **make(draw)}
    if seed % 5 == 0:
        wall["loading"] |= {"cycles": {"drifts": ["0.25 %", "0.5 %", "1 %"]}, "step": 2.5e-4}
    else:
        wall["loading"] |= {"drift": draw.choice(["2 %", "2 %", "-2 %"]), "step": 1e-4}
    return {"format": 1, "wall": wall}


def ordinary_joint(draw: Random, area: float, fy: int, share_keyed: float) -> Part:
    diameter = draw.choice([13, 16, 19])
    count = max(2, round(draw.uniform(0.001, 0.008) * area / (0.785 * diameter ** 2)))
    made: Part = {"bars": f"{count}-D{diameter}", "fy": fy}
    if draw.random() < share_keyed:
        made["keys"] = {"area": round(area * draw.uniform(0.15, 0.4))}
    return made


def ordinary_wall(seed: int) -> Part:
    """One storey of a building, on a base joint, with every default. Odd seeds have columns."""
    draw = Random(seed)
    length = draw.randrange(1500, 6001, 50)
    height = min(max(round(length * draw.uniform(0.4, 1.5)), 1200), 4000)
    thickness = draw.choice([120, 150, 180, 200, 250])
    fy = draw.choice([295, 345, 400, 500])
    web = {"ratio": round(draw.uniform(0.0025, 0.008), 4), "fy": fy}
    drawn: Part = {"length": length, "height": height, "thickness": thickness,
                   "concrete": {"fc": draw.randint(24, 50)},
                   "horizontal_steel": web, "vertical_steel": dict(web)}
    wall: Part = {"name": f"ordinary {seed}", "panel": drawn,
                  "loading": {"axial_stress": round(draw.uniform(0.3, 3), 2)}}
    level, upright = length * thickness, height * thickness
    joints = wall["joints"] = {"base": ordinary_joint(draw, level, fy, 0.25)}
    if seed % 2:
        depth = draw.randrange(400, 751, 50)
        wall["columns"] = {"width": depth, "depth": depth,
                           "ratio": round(draw.uniform(0.01, 0.025), 4), "fy": 390,
                           "hoops": {"ratio": round(draw.uniform(0.003, 0.01), 4), "fy": 345}}
        if draw.random() < 0.75:
            joints["sides"] = ordinary_joint(draw, upright, fy, 0.8)
        if draw.random() < 0.3:
            wall["beam"] = {"width": max(2 * thickness, 350), "depth": draw.randrange(500, 801, 50),
                            "ratio": 0.02, "fy": 390, "hoops": {"ratio": 0.006, "fy": 345}}
    elif draw.random() < 0.4:
        drawn["edges"] = {"depth": round(length * draw.uniform(0.08, 0.15)),
                          "ratio": round(draw.uniform(0.01, 0.03), 4), "fy": fy,
                          "cross_joints": draw.random() < 0.5}
    if draw.random() < 0.15:
        joints["top"] = ordinary_joint(draw, level, fy, 0.25)
    if draw.random() < 0.12:
        drawn["pieces"] = 2
        joints["between"] = ordinary_joint(draw, upright, fy, 0.8)
    return {"format": 2, "wall": wall}


def unusual_wall(seed: int) -> Part:
    """From the far wider ranges of `precast`, with the default method and mesh."""
    wall = precast(Random(seed))
    del wall["mesh"]
    wall["panel"].pop("crack_angle", None)
    return {"format": 2, "wall": {"name": f"unusual {seed}", **wall}}
