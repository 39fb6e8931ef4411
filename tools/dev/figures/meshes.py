#!/usr/bin/python3
"""Draws the members and the cells of example walls for the theory pages, from their result files.

    /usr/bin/python3 tools/dev/figures/meshes.py [--images FOLDER]
"""
import sys
import tempfile
from pathlib import Path
from typing import Any

import h5py
import matplotlib.pyplot as plt
from matplotlib.collections import LineCollection, PolyCollection

sys.path.append(str(Path(__file__).resolve().parents[1] / "validation"))
from common import BLUE, GREEN, ORANGE, ROOT, Program, figure_parser, settings  # noqa: E402


def read_mesh(program: Program, model: str, *changes: str) -> dict[str, Any]:
    """The datasets under /mesh. Each list of nodes becomes their coordinates, in m."""
    with tempfile.TemporaryDirectory() as scratch:
        result = Path(scratch) / "wall.h5"
        program("run", ROOT / "examples" / "walls" / model, "-o", result,
                *settings("loading.drift=0.01%", *changes))
        with h5py.File(result) as file:
            names: list[str] = []
            file["mesh"].visit(names.append)
            found = {name: file["mesh"][name][:] for name in names
                     if isinstance(file["mesh"][name], h5py.Dataset)}
    return {name: found["coordinates"][values] / 1000
            if name.endswith(("nodes", "attachments")) else values
            for name, values in found.items()}


def finish(axes: Any, title: str) -> None:
    axes.autoscale()
    axes.set(aspect=1, title=title, xlabel="x, m", ylabel="y, m")


def members(program: Program) -> Any:
    mesh = read_mesh(program, "precast_panel.yaml", "method=published", "mesh.divisions=12")
    figure, axes = plt.subplots(figsize=(8.5, 3.9), layout="constrained")
    is_concrete = mesh["trusses/concrete"] == 1
    for ends, label, colour, width in (
            (mesh["trusses/nodes"][is_concrete], "concrete braces", BLUE, 1.2),
            (mesh["trusses/nodes"][~is_concrete], "bars", ORANGE, 0.9),
            (mesh["frames/nodes"], "columns", "black", 2.5),
            (mesh["attachments"], "rigid arms", "0.6", 0.9)):
        axes.add_collection(LineCollection(ends, colors=colour, linewidths=width, label=label))
    axes.plot(*mesh["joints/nodes"][:, 0].T, "o", color=GREEN, markersize=5, label="joint springs")
    finish(axes, "precast_panel.yaml with fixed braces and 12 divisions")
    axes.legend(fontsize="small", loc="center left", bbox_to_anchor=(1, 0.5))
    return figure


def cells(program: Program) -> Any:
    figure, both = plt.subplots(1, 2, figsize=(10, 3), layout="constrained")
    for axes, model in zip(both, ("precast_panel.yaml", "openings.yaml")):
        axes.add_collection(PolyCollection(read_mesh(program, model)["cells/nodes"],
                                           facecolors="0.95", edgecolors="0.4", linewidths=0.5))
        finish(axes, model)
    return figure


def main() -> None:
    options = figure_parser(__doc__).parse_args()
    plt.switch_backend("agg")
    plt.rc("axes", titlesize="medium")
    for picture in (members, cells):
        picture(options.bracewall).savefig(options.images / f"mesh-{picture.__name__}.png", dpi=90)


if __name__ == "__main__":
    main()
