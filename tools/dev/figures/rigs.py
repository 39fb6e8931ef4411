"""Test rigs: each puts one law in a tiny `structure:` file, and has the program drive it.

A path lists the turning points of the deformation. Units are N, mm and MPa, tension positive.
"""
import json
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import h5py

Entry = dict[str, Any]
STEPS = 400  # in each leg of a path
BOTH = ["x", "y"]


@dataclass(frozen=True)
class Curve:
    deformation: Any
    force: Any


def push(nodes: list[str], direction: str, path: Sequence[float]) -> Entry:
    return {"loads": [{"nodes": nodes, f"f{direction}": 1}], "control": "displacement",
            "node": nodes[0], "direction": direction,
            "path": [{"to": target, "steps": STEPS} for target in path]}


def hold(node: str, direction: str, force: float) -> Entry:
    return {"loads": [{"nodes": node, f"f{direction}": force}], "control": "load",
            "path": [{"to": 1, "steps": 1}]}


class Rigs:
    def __init__(self, program: Callable[..., str]) -> None:
        self.program = program

    def trace(self, structure: Entry, monitor: Entry | None = None) -> Curve:
        """The last stage's displacement, against its load or else against the monitor."""
        if monitor:
            structure = structure | {"monitors": {"force": monitor}}
        with tempfile.TemporaryDirectory() as scratch:
            model, result = Path(scratch) / "rig.yaml", Path(scratch) / "rig.h5"
            model.write_text(json.dumps({"format": 1, "structure": structure}, indent=1))
            self.program("run", model, "-o", result)
            with h5py.File(result) as file:
                if file.attrs["status"] != "reached_target":
                    raise RuntimeError(f"a rig stopped early: {file.attrs['explanation']}")
                stages = file["steps/stage"][:]
                start = (stages < stages[-1]).sum() - 1
                return Curve(file["curve/displacement"][start:],
                             file["monitors/force" if monitor else "curve/load"][start:])

    def spring(self, law: Entry, path: Sequence[float]) -> Curve:
        """Any law of one deformation, in the law's own units."""
        return self.trace(self.between_two_nodes({"tested": law}, [push(["b"], "x", path)]))

    def tendon(self, law: Entry, path: Sequence[float]) -> Curve:
        """It is jacked against an elastic member. The path starts where it is anchored."""
        laws = {"tested": law, "abutment": {"type": "elastic", "stiffness": law["stiffness"]}}
        stages = [{"control": "prestress", "steps": 1}, push(["b"], "x", path)]
        curve = self.trace(self.between_two_nodes(laws, stages),
                           {"element": "tested", "quantity": "force"})
        return Curve(curve.deformation[1:], curve.force[1:])  # in the first row the jack holds it

    @staticmethod
    def between_two_nodes(laws: Entry, stages: list[Entry]) -> Entry:
        return {"nodes": {"a": [0, 0], "b": [1, 0]}, "laws": laws,
                "elements": {name: {"type": "spring", "direction": "x", "law": name,
                                    "nodes": ["a", "b"]} for name in laws},
                "supports": [{"nodes": "a", "directions": BOTH}, {"nodes": "b", "directions": "y"}],
                "stages": stages}

    def joint(self, normal_law: Entry, tangent_law: Entry, pressure: float,
              path: Sequence[float]) -> Curve:
        """It slides under a constant compressive force."""
        support = [] if pressure else [{"nodes": "b", "directions": "y"}]
        return self.trace({
            "nodes": {"a": [0, 0], "b": [0, 1]},
            "elements": {"joint": {"type": "joint", "nodes": ["a", "b"], "normal": "y",
                                   "normal_law": normal_law, "tangent_law": tangent_law}},
            "supports": [{"nodes": "a", "directions": BOTH}, *support],
            "stages": [*([hold("b", "y", -pressure)] if pressure else []), push(["b"], "x", path)]})

    def cell(self, laws: Entry, size: float, path: Sequence[float], quantity: str | None = None,
             across: float = 0) -> Curve:
        """A square cell is strained along y, while a stiff spring holds its strain along x.

        The curve is of that strain against the cell's whole stress, or against a `quantity`.
        """
        grip = 1e6 * laws["concrete"]["modulus"]  # N/mm: a million times the cell's stiffness
        curve = self.trace({
            "nodes": {"a": [0, 0], "b": [size, 0], "c": [size, size], "d": [0, size]},
            "laws": {"grip": {"type": "elastic", "stiffness": grip}},
            "elements": {
                "cell": {"type": "cell", "nodes": ["a", "b", "c", "d"], "thickness": 1,
                         "averaging_length": size, **laws},
                "grip": {"type": "spring", "direction": "x", "law": "grip", "nodes": ["a", "b"]}},
            "supports": [{"nodes": ["a", "d"], "directions": "x"},
                         {"nodes": ["a", "b"], "directions": "y"}],
            "ties": [{"nodes": ["b", "c"], "directions": "x"},
                     {"nodes": ["c", "d"], "directions": "y"}],
            "stages": [*([hold("b", "x", grip * across * size)] if across else []),
                       push(["c"], "y", [strain * size for strain in path])]},
            {"element": "cell", "quantity": quantity} if quantity else None)
        return Curve(curve.deformation / size, curve.force if quantity else curve.force / size)
