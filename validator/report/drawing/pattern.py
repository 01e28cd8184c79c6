"""Where the fasteners stand, in inches. The real axis runs along the rows and the imaginary one across them."""

import math
from dataclasses import dataclass

from validator.result import Geometry

CONNECTORS = ("split_ring", "shear_plate")
_USUAL_DIAMETERS = {
    "nail": 0.148, "spike": 0.263, "wood_screw": 0.19, "timber_rivet": 0.25, "split_ring": 2.5, "shear_plate": 2.625,
}  # fmt: skip
_MOST_DRAWN = 600


def drawn_diameter(geometry: Geometry) -> float:
    return geometry.diameter or _USUAL_DIAMETERS.get(geometry.fastener, 0.5)


def is_hardware(geometry: Geometry) -> bool:
    """A listed product without a size may be a hanger or a plate, so it is not drawn as a dowel."""
    return geometry.fastener == "proprietary" and not (geometry.diameter or geometry.length)


@dataclass(frozen=True)
class Pattern:
    rows: list[list[complex]]  # of a very large group, a sample that keeps the outermost
    counts: tuple[int, ...]
    usual: float  # a plausible length for a distance that is not given
    pitch: float  # between the closest neighbours
    notes: list[str]

    @property
    def points(self) -> list[complex]:
        return [point for row in self.rows for point in row]


def pattern_of(geometry: Geometry) -> Pattern:
    diameter = drawn_diameter(geometry)
    usual = 1.6 * diameter if geometry.fastener in CONNECTORS else max(4 * diameter, 1.25)
    counts = geometry.row_counts or _plausible_rows(geometry)
    guess = _plausible_spacing(geometry, counts, usual)
    spacing, row_spacing = geometry.spacing or guess, geometry.row_spacing or guess
    shift = 0.0
    if (geometry.staggered or geometry.stagger) and not geometry.on_center:
        shift = geometry.stagger or spacing / 2

    notes = ["A square stands for each piece of hardware."] if is_hardware(geometry) else []
    if geometry.row_counts is None and geometry.count != 1:
        notes.append("The rows are not given, so the arrangement is schematic.")
    most_rows = most_in_row = _MOST_DRAWN
    if sum(counts) > _MOST_DRAWN:
        most_rows = 24
        most_in_row = min(60, _MOST_DRAWN // min(len(counts), most_rows))
        notes.append(f"Only some of the {sum(counts):,} fasteners are drawn.")
    rows = [
        [complex(place * spacing + row % 2 * shift, row * row_spacing) for place in _sample(counts[row], most_in_row)]
        for row in sorted({*_sample(len(counts), most_rows), counts.index(max(counts)), min(1, len(counts) - 1)})
    ]
    pitches = [spacing] * (max(counts) > 1) + [row_spacing] * (len(counts) > 1)
    return Pattern(rows, counts, usual, min(pitches, default=usual), notes)


def _plausible_rows(geometry: Geometry) -> tuple[int, ...]:
    count = geometry.count or 1
    rows = 1 if geometry.spacing and not geometry.row_spacing else math.ceil(math.sqrt(count / 2))
    if geometry.row_spacing:
        rows = max(rows, min(count, 2)) if geometry.spacing else count
    return tuple(count // rows + (row < count % rows) for row in range(rows))


def _plausible_spacing(geometry: Geometry, counts: tuple[int, ...], usual: float) -> float:
    """For a spacing that is not given: one that keeps the group within every member, if any does."""
    guess = usual
    for member in geometry.members:
        angle = math.radians(member.angle or 0)
        # How many of each spacing lie across the member's width.
        steps = (
            ((max(counts) - 1) * math.sin(angle), geometry.spacing),
            ((len(counts) - 1) * math.cos(angle), geometry.row_spacing),
        )
        unknown = sum(count for count, given in steps if given is None)
        if member.width and unknown > 1e-6:
            edges = (member.edge_distance, member.loaded_edge_distance if angle else member.edge_distance)
            room = member.width - sum(count * (given or 0) for count, given in steps) - sum(filter(None, edges))
            guess = min(guess, room / (unknown + 0.7 * edges.count(None)))
    return max(guess, min(usual, 1.2 * drawn_diameter(geometry)))


def _sample(count: int, most: int) -> list[int]:
    return list(range(count)) if count <= most else [round(step * (count - 1) / (most - 1)) for step in range(most)]
