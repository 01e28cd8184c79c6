"""Reads a drawing back from its SVG, measuring text with the font itself."""

import re
from functools import cache
from itertools import combinations
from typing import NamedTuple
from xml.etree import ElementTree

import pytest
from PIL import ImageFont

import validator
from validator.report.drawing import draw

SVG = "{http://www.w3.org/2000/svg}"


@cache
def _font(bold):
    return ImageFont.truetype("DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf", 1000)


def _numbers(text):
    return [float(number) for number in re.findall(r"-?[\d.]+(?:e[-+]?\d+)?", text)]


def _lines(path):
    """The points of each subpath; of an arc, only its end."""
    return [[complex(*_numbers(step)[-2:]) for step in re.split("[LA]", line)] for line in path.get("d").split("M")[1:]]


class Lettering(NamedTuple):
    text: str
    left: float
    top: float
    right: float
    bottom: float


class Drawing:
    def __init__(self, svg):
        self.svg = svg
        self.root = ElementTree.fromstring(svg)
        self.width, self.height = _numbers(self.root.get("viewBox"))[2:]
        self.views = self.root.findall(f"{SVG}g")
        self.text = " ".join(text.text for text in self.root.iter(f"{SVG}text")).replace("\xa0", " ")

    def _find(self, attribute, value, view):
        views = [each for each in self.views if view in (None, each.get("data-view"))]
        return [found for each in views for found in each.findall(f".//*[@data-{attribute}='{value}']")]

    def part(self, name, view=None):
        return [line for path in self._find("part", name, view) for line in _lines(path)]

    def fasteners(self, view):
        return [(start + end) / 2 for start, end in self.part("fasteners", view)]

    def scale(self, name):
        """Points to the inch, from the scale bar and its label."""
        (bar,) = self.part(f"{name}-scale")
        length, unit = re.search(rf"{name.capitalize()} ([\d.,]+) (in|mm)", self.text).groups()
        return abs(bar[1] - bar[0]) / float(length.replace(",", "")) * (25.4 if unit == "mm" else 1)

    def labels(self, key, view=None):
        return [" ".join(text.text for text in group.iter(f"{SVG}text")) for group in self._find("key", key, view)]

    def verdicts(self, key, view=None):
        return [group.get("data-verdict") for group in self._find("key", key, view)]

    def measured(self, key, view):
        """The length of each dimension line, in inches by the scale bar."""
        scale = self.scale("section" if view == "section" else "faces")
        groups = self._find("key", key, view)
        lines = [_lines(next(p for p in group if p.get("stroke-width") != "0.3"))[0] for group in groups]
        return [abs(line[-1] - line[0]) / scale for line in lines]

    def letterings(self):
        size = float(self.root.get("font-size")) / 1000
        for view in self.views:
            dx, dy = _numbers(view.get("transform"))
            for text in view.iter(f"{SVG}text"):
                font = _font(text.get("font-weight") == "bold")
                left, top, right, bottom = (size * side for side in font.getbbox(text.text, anchor="ls"))
                if text.get("transform"):
                    x, y, _ = _numbers(text.get("transform"))
                    left, top, right, bottom = top, -right, bottom, -left
                else:
                    x, y = float(text.get("x")), float(text.get("y"))
                yield Lettering(text.text, dx + x + left, dy + y + top, dx + x + right, dy + y + bottom)

    def faults(self):
        """Text on text or on a fastener, and anything off the sheet."""
        boxes = list(self.letterings())
        faults = [
            f"{a.text!r} overlaps {b.text!r}"
            for a, b in combinations(boxes, 2)
            if a.left < b.right and b.left < a.right and a.top < b.bottom and b.top < a.bottom
        ]
        points = [complex(*corner) for box in boxes for corner in ((box.left, box.top), (box.right, box.bottom))]
        for view in self.views:
            shift = complex(*_numbers(view.get("transform")))
            points += [shift + point for path in view.iter(f"{SVG}path") for line in _lines(path) for point in line]
            for dot in (shift + point for point in self.fasteners(view.get("data-view"))):
                covering = (b for b in boxes if b.left < dot.real < b.right and b.top < dot.imag < b.bottom)
                faults += [f"{box.text!r} covers a fastener" for box in covering]
        inside = all(0 <= point.real <= self.width and 0 <= point.imag <= self.height for point in points)
        return faults if inside else [*faults, "something is off the sheet"]


@pytest.fixture(scope="session")
def read():
    return lambda result, units="us": Drawing(draw(result, units))


@pytest.fixture(scope="session")
def checked():
    """Checks a bolted tension splice with some of its parts replaced; a part set to None is left out."""

    def check(units="us", **parts):
        member = {
            "species": "Southern Pine", "grade": "No. 2", "size": "2x12", "angle": 0, "stress": "tension",
            "end_distance": 7, "edge_distance": 3.625, "Ft": 450, "Fv": 175,
        }  # fmt: skip
        connection = {
            "id": "C1",
            "fastener": {"type": "bolt", "diameter": 1},
            "shear": "double",
            "layout": {"rows": 2, "per_row": 3, "spacing": 4.5, "row_spacing": 4},
            "loads": [{"name": "D+L", "lateral": 3000, "duration": "ten_years"}],
            **parts,
        }
        for role in ("main", "side"):
            given = parts.get(role, {})
            if given is not None:
                connection[role] = _given(given if "material" in given else member | given)
        return validator.check({"connections": [_given(connection)]}, units=units, remedies=False).connections[0]

    return check


def _given(mapping):
    return {key: value for key, value in mapping.items() if value is not None}
