"""Published formulas for the drift at which a rectangular wall has lost a fifth of its strength.

docs/evidence/failure.md says which of them are checked and which are recalled. Each takes the
measured peak where it needs a shear, and mean values throughout.
"""
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from common import Row

STEEL_MODULUS = 200000


@dataclass(frozen=True)
class Wall:
    """In N, mm and MPa."""
    length: float
    thickness: float
    shear_span: float
    fc: float
    axial_load: float
    shear_ratio: float  # the peak's stress over √fc
    web_ratio: float
    web_fy: float
    horizontal_stress: float  # the horizontal bars' ratio times their yield stress
    edge_depth: float
    edge_area: float
    edge_fy: float
    edge_diameter: float
    hoop_stress: float
    hoop_spacing: float
    fails_in_shear: bool


def wall_of(row: Row) -> Wall:
    def of(name: str) -> float:
        return float(row[name] or 0)

    length, thickness, fc = of("wall_length_mm"), of("web_thickness_mm"), of("fc_MPa")
    depth = of("boundary_depth_mm")
    return Wall(length, thickness, of("load_height_mm"), fc, of("axial_load_N"),
                of("peak_shear_N") / (length * thickness * fc**0.5), of("web_vertical_ratio"),
                of("web_vertical_fy_MPa"), of("web_horizontal_ratio") * of("web_horizontal_fy_MPa"),
                depth, of("boundary_long_ratio") * depth * of("boundary_width_mm"),
                of("boundary_long_fy_MPa"), of("boundary_long_diameter_mm"),
                of("boundary_hoop_ratio") * of("boundary_hoop_fy_MPa"),
                of("boundary_hoop_spacing_mm"), row["failure_mode"] == "shear")


def neutral_axis(wall: Wall) -> float:
    """Its depth at a strain of 0.003, with the stress block of ACI 318."""
    places = (np.arange(200) + 0.5) / 200 * wall.length
    in_edge = np.minimum(places, wall.length - places) < wall.edge_depth
    areas = np.where(in_edge, 2 * wall.edge_area / in_edge.sum(),
                     wall.web_ratio * wall.thickness * wall.length / 200)
    fy = np.where(in_edge, wall.edge_fy, wall.web_fy)
    block = np.clip(0.85 - 0.05 * (wall.fc - 28) / 7, 0.65, 0.85)

    def unbalance(depth: float) -> float:
        bars = areas @ np.clip(STEEL_MODULUS * 0.003 * (1 - places / depth), -fy, fy)
        return float(0.85 * wall.fc * block * depth * wall.thickness + bars - wall.axial_load)

    return float(brentq(unbalance, 1e-3, 2 * wall.length))


def slenderness(wall: Wall) -> float:
    return wall.length * neutral_axis(wall) / wall.thickness**2


def abdullah_wallace(wall: Wall) -> float:
    """For a hoop with crossties."""
    return (3.85 - slenderness(wall) / 45 - wall.shear_ratio / 0.83) / 100


def aci_318(wall: Wall) -> float:
    return max(4 - slenderness(wall) / 50 - wall.shear_ratio / 0.66, 1.5) / 100


def eurocode_8(wall: Wall) -> float:
    """Walls without hoops count as lacking seismic detailing. Held bars are taken to stand a
    core's width apart."""
    area = wall.length * wall.thickness
    compression = max(wall.edge_area * wall.edge_fy / (area * wall.fc), 0.01)
    web = wall.web_ratio * wall.web_fy * (1 - 2 * wall.edge_depth / wall.length) / wall.fc
    width, depth = 0.75 * wall.thickness, wall.edge_depth - 0.25 * wall.thickness
    effective = (max(1 - wall.hoop_spacing / (2 * width), 0)
                 * max(1 - wall.hoop_spacing / (2 * depth), 0)
                 * max(1 - (width + depth) / (3 * depth), 0))
    return float(0.58 * 0.016 * 0.3**(wall.axial_load / (area * wall.fc))
                 * (wall.fc * compression / (compression + web))**0.225
                 * min(9, wall.shear_span / wall.length)**0.35
                 * 25**(effective * wall.hoop_stress / wall.fc) / (1 if wall.hoop_stress else 1.2))


def asce_41(wall: Wall) -> float:
    """The 2017 edition. In flexure, a yield curvature of 2·εy over the length is assumed, and hoops
    within eight bar diameters confine."""
    axial = wall.axial_load / (wall.length * wall.thickness * wall.fc)
    if wall.fails_in_shear:
        return 0.01 if axial <= 0.05 else 0.0075
    confined = wall.hoop_stress > 0 and wall.hoop_spacing <= 8 * wall.edge_diameter
    table = [[0.015, 0.010], [0.009, 0.005]] if confined else [[0.008, 0.006], [0.003, 0.002]]
    by_shear = [np.interp(wall.shear_ratio, [0.33, 0.5], row) for row in table]
    return wall.edge_fy / STEEL_MODULUS + float(np.interp(axial, [0.1, 0.25], by_shear))


FORMULAS = {"Abdullah and Wallace (2019)": abdullah_wallace, "ACI 318-19": aci_318,
            "EN 1998-3, mean": eurocode_8, "ASCE 41-17": asce_41}
