"""Draws engineering sketches as SVG. Lengths are pixels, and y runs down the sheet."""
import math
from collections.abc import Iterator
from contextlib import contextmanager
from html import escape

Point = tuple[float, float]

# The colours are Okabe and Ito's. A label is a `key` of the wall file, or a `note` in words.
STYLE = """
text { font: 13px 'DejaVu Sans', Verdana, sans-serif; fill: #222; stroke: none }
text.key { font-family: 'DejaVu Sans Mono', Menlo, Consolas, monospace }
text.note { font-size: 12px; fill: #555 }
text.title { font-size: 15px; font-weight: bold }
text.joint { fill: #b84a00; font-weight: bold }
text.load { fill: #0072b2 }
path, circle { fill: none; stroke: #222; stroke-width: 1.2 }
path.panel { fill: #f3f3f0 }
path.frame { fill: #d9dcdf }
path.ground { fill: #b4b8bc }
path.void { fill: white }
path.ghost { stroke: #888; stroke-dasharray: 4 3 }
path.thin { stroke: #555; stroke-width: 0.7 }
path.rule { stroke: #ccc }
path.axis { stroke: #555; stroke-width: 0.7; stroke-dasharray: 12 3 2 3 }
path.joint { stroke: #d55e00; stroke-width: 4 }
path.mortar { fill: #f2c4a0; stroke: #d55e00 }
path.load { stroke: #0072b2; stroke-width: 2.2 }
path.mesh { stroke: #9fd3c2; stroke-width: 0.8 }
path.steel { stroke: #007a59; stroke-width: 2.2 }
path.hoop { stroke: #007a59; stroke-width: 1 }
path.dowel { stroke-width: 2.6 }
path.sleeve { stroke: #9fd3c2; stroke-width: 8 }
path.head, circle.head { fill: #222; stroke: none }
path.head.load { fill: #0072b2 }
circle.steel { fill: #007a59; stroke: none }
circle.void { fill: white; stroke: #007a59; stroke-width: 2 }
"""


class Sheet:
    def __init__(self, width: int, height: int, title: str) -> None:
        self.parts = [f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
                      f'viewBox="0 0 {width} {height}">',
                      f"<title>{escape(title)}</title>", f"<style>{STYLE}</style>",
                      f'<rect width="{width}" height="{height}" fill="white"/>']

    def svg(self) -> str:
        return "\n".join([*self.parts, "</svg>\n"])

    @contextmanager
    def view(self, x: float, y: float, title: str) -> Iterator[None]:
        """What is drawn inside has its origin at (x, y)."""
        self.parts.append(f'<g transform="translate({x:g},{y:g})">')
        self.text(16, 26, title, "title", "start")
        yield
        self.parts.append("</g>")

    def text(self, x: float, y: float, words: str, style: str = "key", anchor: str = "middle",
             upright: bool = False) -> None:
        turn = f' transform="rotate(-90 {x:.4g} {y:.4g})"' if upright else ""
        self.parts.append(f'<text x="{x:.4g}" y="{y:.4g}" class="{style}" text-anchor="{anchor}"'
                          f'{turn}>{escape(words)}</text>')

    def notes(self, x: float, y: float, *lines: str, anchor: str = "middle") -> None:
        for row, words in enumerate(lines):
            self.text(x, y + 16 * row, words, "note", anchor)

    def line(self, style: str, *points: Point, closed: bool = False) -> None:
        path = " ".join(f"{x:.5g},{y:.5g}" for x, y in points)
        self.parts.append(f'<path class="{style}" d="M{path}{"z" if closed else ""}"/>')

    def box(self, style: str, left: float, top: float, right: float, bottom: float) -> None:
        self.line(style, (left, top), (right, top), (right, bottom), (left, bottom), closed=True)

    def dot(self, style: str, x: float, y: float, radius: float = 3) -> None:
        self.parts.append(f'<circle class="{style}" cx="{x:.4g}" cy="{y:.4g}" r="{radius:g}"/>')

    def arrow(self, tail: Point, tip: Point, style: str = "load") -> None:
        share = 10 / math.dist(tail, tip)  # of the arrow that its head takes
        dx, dy = share * (tip[0] - tail[0]), share * (tip[1] - tail[1])
        x, y = tip[0] - dx, tip[1] - dy
        self.line(style, tail, (x, y))
        self.line(f"head {style}", tip, (x - 0.4 * dy, y + 0.4 * dx), (x + 0.4 * dy, y - 0.4 * dx),
                  closed=True)

    def leader(self, target: Point, *points: Point) -> None:
        self.dot("head", *target, radius=2)
        self.line("thin", target, *points)

    def across(self, left: float, right: float, y: float, face: float, label: str = "",
               style: str = "key") -> None:
        """A level dimension at the height y, whose witness lines start at the height `face`."""
        for x in (left, right):
            self.line("thin", (x, face), (x, y + math.copysign(4, y - face)))
        self._measure((left, y), (right, y))
        if label:
            self.text((left + right) / 2, y - 6, label, style)

    def up(self, top: float, bottom: float, x: float, face: float, label: str = "",
           style: str = "key") -> None:
        """An upright dimension at x, whose witness lines start at `face`."""
        for y in (top, bottom):
            self.line("thin", (face, y), (x + math.copysign(4, x - face), y))
        self._measure((x, top), (x, bottom))
        if label:
            self.text(x - 6, (top + bottom) / 2, label, style, upright=True)

    def _measure(self, start: Point, end: Point) -> None:
        self.line("thin", start, end)
        for x, y in (start, end):
            self.line("tick", (x - 3, y + 3), (x + 3, y - 3))
