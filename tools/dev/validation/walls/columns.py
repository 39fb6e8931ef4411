"""Columns of the table of walls, the inputs derived from them, and the statistics of ratios."""
import re

import numpy as np
from numpy.typing import NDArray

from common import Row

Values = NDArray[np.float64]


def column(rows: list[Row], name: str) -> Values:
    """A blank is 0."""
    return np.array([float(row[name] or 0) for row in rows])


def ratios(walls: list[Row], predictions: list[Row]) -> Values:
    """Measured over predicted peak."""
    return column(walls, "peak_shear_N") / column(predictions, "predicted_peak_N")


def scatter(values: Values) -> float:
    return float(np.std(values, ddof=1) / np.mean(values))


def mean_and_scatter(values: Values) -> str:
    return f"{np.mean(values):.2f} / {scatter(values):.3f}"


def series(wall: Row) -> str:
    """By first author. Compiled and unnamed tests are told apart by their length instead."""
    author = re.split(r"[\s,(_]", wall["author"])[0]
    return f"{wall['wall_length_mm']} mm" if author in ("", "Hirosawa") else author


def inputs(walls: list[Row]) -> dict[str, Values]:
    def of(name: str) -> Values:
        return column(walls, name)

    length, web, strength = of("wall_length_mm"), of("web_thickness_mm"), of("fc_MPa")
    depth, width = of("boundary_depth_mm"), of("boundary_width_mm")
    area = web * (length - 2 * depth) + 2 * depth * width
    return {
        "M / (V·L)": of("load_height_mm") / length,
        "height / length": of("wall_height_mm") / length,
        "length (mm)": length,
        "web thickness (mm)": web,
        "fc (MPa)": strength,
        "vertical ρ·fy (MPa)": of("web_vertical_ratio") * of("web_vertical_fy_MPa"),
        "horizontal ρ·fy (MPa)": of("web_horizontal_ratio") * of("web_horizontal_fy_MPa"),
        "edge ρ·fy (MPa)": of("boundary_long_ratio") * of("boundary_long_fy_MPa"),
        "hoop ρ·fy (MPa)": of("boundary_hoop_ratio_times_fy_MPa"),
        "edge width / web": width / web,
        "edge depth / length": depth / length,
        "N / (A·fc)": of("axial_load_N") / (area * strength),
    }
