"""The rigid-plastic flexural strength of an `ordinary_wall`, with all concrete at its full fc."""
import numpy as np

from random_walls import Part

BAR_AREAS = {"D13": 126.7, "D16": 198.6, "D19": 286.5}  # JIS G 3112
FIBRES = 2000


def plastic_strength(wall: Part) -> float:
    """The lateral load at the plastic moment of the base: of the joint, if there is one.

    Each line about which the base could turn gives an upper bound, and the least is exact.
    """
    panel, column, edges = wall["panel"], wall.get("columns"), wall["panel"].get("edges")
    half, thickness = panel["length"] / 2, panel["thickness"]
    end = half + (column["depth"] if column else 0)
    x = np.linspace(-end, end, 2 * FIBRES + 1)[1::2]
    in_column = np.abs(x) > half
    area = np.where(in_column, column["width"] if column else 0, thickness) * 2 * end / FIBRES

    joint = wall.get("joints", {}).get("base")
    steel = np.full(FIBRES, panel["vertical_steel"]["ratio"] * panel["vertical_steel"]["fy"])
    if joint:
        count, size = joint["bars"].split("-")
        steel[:] = int(count) * BAR_AREAS[size] * joint["fy"] / (2 * half * thickness)
    if edges and (not joint or edges["cross_joints"]):
        in_edge = np.abs(x) > half - edges["depth"]
        steel[in_edge] = edges["ratio"] * edges["fy"] + (steel[in_edge] if joint else 0)
    if column:
        steel[in_column] = column["ratio"] * column["fy"]

    past_axis = x[np.newaxis, :] - x[:, np.newaxis]
    moments = (np.abs(past_axis) @ (steel * area)
               + np.maximum(past_axis, 0) @ (panel["concrete"]["fc"] * area)
               + wall["loading"]["axial_stress"] * area.sum() * x)
    return float(moments.min() / (panel["height"] + wall.get("beam", {}).get("depth", 0) / 2))
