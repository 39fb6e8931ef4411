#!/usr/bin/python3
"""Print the model file of a lattice wall, the benchmark's problem.

    lattice.py nx=32 ny=32 drift=0.003 > wall.yaml
"""
import math
import sys
from dataclasses import dataclass, fields
from itertools import islice
from pathlib import Path
from typing import Any, Iterable, Iterator, Mapping

Point = tuple[int, int]
AXIAL_STEPS = 5


@dataclass(frozen=True)
class Lattice:
    """A fixed-base wall of crossed concrete struts and a steel grid, under a stiff beam (N, mm).

    It takes its axial load first, and is then pushed at the middle of its top. The fields bear
    the names of the columns of walls.csv.
    """

    nx: int = 8  # cells along and up the wall
    ny: int = 8
    W: float = 2000  # width, height and thickness
    H: float = 2000
    t: float = 100
    rho_h: float = 0.012  # web steel ratios
    rho_v: float = 0.012
    Ac_edge: float = 62500  # concrete, steel and elastic second moment of each edge column
    As_edge: float = 5000
    I_edge: float = 1e8
    fc: float = 30  # concrete: strength, its strain, residual over strength, its strain
    e0: float = 0.002
    ru: float = 0.2
    eu: float = 0.02
    fy: float = 350  # steel: yield stress, modulus and hardening
    Es: float = 200000
    b: float = 0.01
    axial: float = 0.1  # over fc t W
    drift: float = 0.015
    steps: int = 200

    @classmethod
    def from_text(cls, values: Mapping[str, str]) -> "Lattice":
        """Takes the parameters that are among the values."""
        given: dict[str, Any] = {field.name: field.type(values[field.name])
                                 for field in fields(cls) if field.name in values}
        wall = cls(**given)
        if min(wall.nx, wall.ny) < 1:
            raise ValueError("nx and ny must be at least 1")
        return wall

    def write(self, path: Path) -> None:
        with path.open("w") as file:
            file.writelines(line + "\n" for line in self.lines())

    def node(self, i: int, j: int) -> int:
        return j * (self.nx + 1) + i + 1

    def lines(self) -> Iterator[str]:
        yield from ("format: 1", "structure:", f"  name: lattice {self.nx} x {self.ny}", "  nodes:")
        for j in range(self.ny + 1):
            for i in range(self.nx + 1):
                x, y = i * self.W / self.nx, j * self.H / self.ny
                yield f"    {self.node(i, j)}: [{x:.15g}, {y:.15g}]"
        yield "  laws:"
        yield (f"    concrete: {{type: concrete, strength: {self.fc}, peak_strain: {self.e0}, "
               f"residual_strength: {self.ru * self.fc}, ultimate_strain: {self.eu}}}")
        yield (f"    steel: {{type: bilinear, stiffness: {self.Es}, strength: {self.fy}, "
               f"hardening: {self.b}}}")
        yield "  elements:"
        yield from self._elements()
        yield from self._loading()

    def _group(self, name: str, keys: Mapping[str, object], starts: Iterable[Point],
               reach: Point) -> Iterator[str]:
        """A member from each start to the node that is `reach` further on."""
        pairs = (f"[{self.node(i, j)},{self.node(i + reach[0], j + reach[1])}]" for i, j in starts)
        line = ",".join(islice(pairs, 6))
        if not line or keys["area"] == 0:
            return
        yield f"    {name}:"
        yield from (f"      {key}: {value}" for key, value in keys.items())
        yield "      nodes: ["
        while line:
            following = ",".join(islice(pairs, 6))
            yield "        " + line + ("," if following else "]")
            line = following

    def _elements(self) -> Iterator[str]:
        def grid(columns: Iterable[int], rows: Iterable[int]) -> Iterator[Point]:
            return ((i, j) for j in rows for i in columns)

        def truss(law: str, area: float) -> dict[str, object]:
            return {"type": "truss", "law": law, "area": area}

        nx, ny, storeys, edges = self.nx, self.ny, range(self.ny), (0, self.nx)
        dx, dy = self.W / nx, self.H / ny
        strut = truss("concrete", self.t * dx * dy / math.hypot(dx, dy))
        web_bar = self.rho_v * self.t * dx
        beam = {"type": "beam", "modulus": 30000}
        yield from self._group("rising struts", strut, grid(range(nx), storeys), (1, 1))
        yield from self._group("falling struts", strut, grid(range(1, nx + 1), storeys), (-1, 1))
        yield from self._group("horizontal bars", truss("steel", self.rho_h * self.t * dy),
                               grid(range(nx), range(1, ny)), (1, 0))
        yield from self._group("vertical bars", truss("steel", web_bar),
                               grid(range(1, nx), storeys), (0, 1))
        yield from self._group("edge bars", truss("steel", web_bar / 2 + self.As_edge),
                               grid(edges, storeys), (0, 1))
        yield from self._group("edge concrete", truss("concrete", self.Ac_edge),
                               grid(edges, storeys), (0, 1))
        yield from self._group("top beam", {**beam, "area": 1e6, "second_moment": 1e11,
                                            "shear_modulus": 12500, "shear_area": 1e6},
                               grid(range(nx), [ny]), (1, 0))
        if self.I_edge > 0:
            yield from self._group("edge beams", {**beam, "area": 1, "second_moment": self.I_edge},
                                   grid(edges, storeys), (0, 1))

    def _loading(self) -> Iterator[str]:
        base = [self.node(i, 0) for i in range(self.nx + 1)]
        top = [self.node(i, self.ny) for i in range(self.nx + 1)]
        pushed = top[self.nx // 2]
        half_share = -self.axial * self.fc * self.t * self.W / self.nx / 2
        yield f"""\
  supports:
    - {{nodes: {base}, directions: [x, y, rotation]}}
  stages:
    - control: load
      loads:  # each cell's share goes half to each of its corners
        - {{nodes: {top[:-1]}, fy: {half_share}}}
        - {{nodes: {top[1:]}, fy: {half_share}}}
      path: [{{to: 1, steps: {AXIAL_STEPS}}}]
    - control: displacement
      node: {pushed}
      direction: x
      loads: [{{nodes: {pushed}, fx: 1}}]
      path: [{{to: {self.drift * self.H}, steps: {self.steps}}}]
  monitors:
    top_ux: {{node: {pushed}, displacement: x}}
    top_uy: {{node: {pushed}, displacement: y}}
    top_rz: {{node: {pushed}, displacement: rotation}}
  solver: {{unbalance_limit: 1}}"""


def main() -> int:
    names = [field.name for field in fields(Lattice)]
    given = dict(argument.partition("=")[::2] for argument in sys.argv[1:])
    try:
        if given.keys() - set(names):
            raise ValueError(f"expected NAME=VALUE, with names among: {' '.join(names)}")
        wall = Lattice.from_text(given)
    except ValueError as error:
        print(f"lattice.py: {error}", file=sys.stderr)
        return 2
    sys.stdout.writelines(line + "\n" for line in wall.lines())
    return 0


if __name__ == "__main__":
    sys.exit(main())
