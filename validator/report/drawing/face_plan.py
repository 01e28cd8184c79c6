"""The face of one member, in inches, with its grain along the page and the fasteners turned to suit the load."""

import cmath
import math
from dataclasses import dataclass, replace

from validator.report.drawing.marks import Marks
from validator.report.drawing.pattern import Pattern
from validator.report.drawing.plane import Box
from validator.result import Geometry, MemberShape

SOLID_WOOD = ("lumber", "glulam", "scl", "clt")
MISFIT = 1 / 16  # a smaller difference between the distances and the width would not show
ROLE_NAMES = {"main": "Main member", "side": "Side member", "far_side": "Far side member"}


@dataclass(frozen=True)
class Reach:
    """From the outermost fastener to an end or an edge."""

    key: str
    given: float | None
    stated: float  # how long its dimension is drawn
    drawn: float  # where the member stops, which differs if the distances do not add up to the width
    bounded: bool = True  # False: the member runs on past a break line

    @property
    def shortened(self) -> bool:
        return self.given is not None and self.stated < self.given


@dataclass(frozen=True)
class FacePlan:
    member: MemberShape
    pattern: Pattern
    one_of_several_plates: bool
    turn: complex  # the direction of a row
    rows: list[list[complex]]
    repeat: complex | None  # from one group of a ledger to the next
    group: Box  # round the centres of all fasteners
    end_side: int  # -1 left, 1 right
    loaded_side: int  # -1 top, 1 bottom
    end: Reach
    near: Reach  # the nearer edge, or the unloaded one
    far: Reach
    notes: list[str]

    @property
    def points(self) -> list[complex]:
        first = [point for row in self.rows for point in row]
        return first + [point + self.repeat for point in first] if self.repeat else first

    @property
    def height(self) -> float:
        return self.group.height + sum(max(edge.drawn, edge.stated, 0) for edge in (self.near, self.far))


def face_plans(geometry: Geometry, pattern: Pattern, marks: Marks) -> list[FacePlan]:
    """One for each wood member, and for any other whose distances are given or wanted; side, main, far side."""
    members = sorted(geometry.members, key=lambda member: ("side", "main", "far_side").index(member.role))
    wood = [member for member in members if member.material in SOLID_WOOD]
    shown = [
        member
        for member in members
        if member in wood
        or marks.concern(member.role)
        or any((member.end_distance, member.edge_distance, member.loaded_edge_distance))
    ] or members[:1]
    # The group repeats along the first wood member, and along any that runs the same way.
    run = next((member.angle or 0 for member in wood or shown), 0)
    return [_plan(member, geometry, pattern, marks, (member.angle or 0) == run) for member in shown]


def _plan(member: MemberShape, geometry: Geometry, pattern: Pattern, marks: Marks, repeats: bool) -> FacePlan:
    own_plate = geometry.separate_plates and member.role != "main" and not member.angle and len(pattern.rows) > 1
    if own_plate:
        pattern = replace(pattern, rows=[max(pattern.rows, key=len)], counts=(max(pattern.counts),))
    turn = cmath.rect(1, -math.radians(member.angle or 0))
    rows = [[point * turn for point in row] for row in pattern.rows]
    group = Box.around(point for row in rows for point in row)
    # The fasteners bear on the main member one way, and on the side members the other.
    sense = 1 if member.role == "main" else -1
    loaded_side = sense if member.angle else 1
    end_side = sense if member.stress == "compression" else -sense

    repeat = None
    if repeats and (geometry.on_center or "layout.on_center" in marks.missing):
        run = geometry.on_center or group.width + 3 * pattern.usual
        repeat = complex(-end_side * run, _offset_of_repeats(member, geometry, pattern, group.height))
        group = Box.around([*group.corners, *(corner + repeat for corner in group.corners)])

    longest = max(12, 4 * pattern.usual, group.width, group.height)
    key = f"{member.role}.end_distance"
    length = min(member.end_distance or 1.3 * pattern.usual, longest)
    cut = member.cut_angle is not None or (geometry.toe_nail and member.role == "side")
    has_end = bool(member.end_distance or key in marks.missing or cut)
    end = Reach(key, member.end_distance, length, length, has_end)
    near, far, notes = _edges(member, group.height, pattern.usual, longest, marks)
    return FacePlan(member, pattern, own_plate, turn, rows, repeat, group, end_side, loaded_side, end, near, far, notes)


def _offset_of_repeats(member: MemberShape, geometry: Geometry, pattern: Pattern, spread: float) -> float:
    if geometry.stagger or not geometry.staggered:
        return geometry.stagger or 0.0
    if member.width and member.edge_distance and member.loaded_edge_distance:
        return max(0.0, member.width - member.edge_distance - member.loaded_edge_distance - spread)
    return min(pattern.usual, max(0.0, (member.width or math.inf) - spread) / 3)


def _edges(
    member: MemberShape, spread: float, usual: float, longest: float, marks: Marks
) -> tuple[Reach, Reach, list[str]]:
    keys = (f"{member.role}.edge_distance", f"{member.role}.loaded_edge_distance")
    near, far = member.edge_distance, member.loaded_edge_distance
    notes = []
    if member.width is None:
        near_drawn, far_drawn = near or 0.75 * usual, far or usual
    else:
        room = member.width - spread
        near_drawn = near or (room - far if far else room / 2)
        far_drawn = room - near_drawn
        name = ROLE_NAMES[member.role].lower()
        if min(near_drawn, far_drawn) <= 0:
            notes.append(f"The pattern as drawn does not fit the width of the {name}.")
        elif far and abs(far - far_drawn) > MISFIT:
            notes.append(f"The distances across the {name} do not add up to its width (dashed edge).")

    def reach(key: str, given: float | None, drawn: float) -> Reach:
        # Of a wide sheet or wall, only the part near the fasteners is drawn.
        cut_off = given is None and drawn > longest and key not in marks.missing
        bounded = not cut_off and bool(member.width or given or key in marks.missing)
        drawn = 2 * usual if cut_off else min(drawn, longest)
        return Reach(key, given, min(given or drawn, longest), drawn, bounded)

    return reach(keys[0], near, near_drawn), reach(keys[1], far, far_drawn), notes
