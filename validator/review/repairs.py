"""The least change that answers one failing finding on a dimension."""

import math

from validator.result import Finding
from validator.review.draft import Draft, next_larger

_DISTANCES = ("end_distance", "edge_distance", "loaded_edge_distance", "spacing", "row_spacing", "bolt_diameter")
_DRILL_STEPS_PER_INCH = 64


def repaired(draft: Draft, finding: Finding, floors: dict[str, float]) -> Draft | None:
    """`floors` keeps the least values found so far, so that one repair does not undo another."""
    key, required, provided = finding.key or "", finding.required, finding.provided
    role, _, name = key.partition(".")
    if key == "fastener.washers":
        return draft.changed({key: True})
    if required is None or provided is None:
        return None
    if finding.rule == "group.outer-rows":
        return _narrowed(draft, finding.member or "main", required / provided)
    if key == "layout.count" and not draft.get("layout.per_row") and not draft.get("layout.rows"):
        return draft.changed({key: int(required)})
    if key == "layout.on_center" and provided > required:
        return draft.changed({key: required})
    if name == "width":
        return _fitted(draft, role, required - provided, floors)
    if name == "thickness":
        return draft.enlarged(role, thicker=True)
    if key == "fastener.length":
        return _reaching(draft, required - provided)
    if key == "fastener.hole":
        into_range = math.ceil if provided < required else math.floor
        return draft.changed({key: into_range(required * _DRILL_STEPS_PER_INCH) / _DRILL_STEPS_PER_INCH})
    if name == "bolt_diameter" or (name in _DISTANCES and provided < required):
        floors[key] = draft.rounded_up(required)
        return draft.changed({key: floors[key]})
    return draft.changed({"gap": 0}) if key == "gap" else None


def _narrowed(draft: Draft, role: str, scale: float) -> Draft | None:
    if draft.get(f"{role}.angle") == 0 and draft.get("side.material") == "steel":
        return draft.changed({"layout.separate_plates": True})
    key = "layout.spacing" if draft.get(f"{role}.angle", 0) > 45 else "layout.row_spacing"
    return draft.changed({key: draft.rounded_down(draft.get(key) * scale)}) if draft.get(key) else None


def _fitted(draft: Draft, role: str, excess: float, floors: dict[str, float]) -> Draft | None:
    """Takes the excess out of an edge distance that can spare it, or else widens the member."""
    edges = [key for key in (f"{role}.loaded_edge_distance", f"{role}.edge_distance") if draft.get(key)]
    for key in edges:
        shorter = draft.rounded_down(draft.get(key) - (excess if len(edges) == 2 else excess / 2))
        if shorter >= floors.get(key, draft.stock["step"]):
            return draft.changed({key: shorter})
    wider = draft.enlarged(role, thicker=False)
    return wider and wider.changed({key: draft.get(key) for key in edges})


def _reaching(draft: Draft, shortfall: float) -> Draft | None:
    """A longer fastener; but one that already reaches the far face needs a thicker member."""
    size, nails = draft.get("fastener.size"), draft.rulebook.table("nails")
    length = draft.get("fastener.length") or nails.get(size, {}).get("L")
    if not length:
        return None
    if shortfall < 0:
        return draft.changed({"fastener.length": length - 1})
    double = draft.get("shear") == "double"
    if length >= draft.section("main")[0] + draft.section("side")[0] * (2 if double else 1) + shortfall:
        return draft.enlarged("side" if double else "main", thicker=True)
    if size in nails and not draft.get("fastener.length"):
        longer = [name for name, nail in nails.items() if name.split()[1] == size.split()[1] and nail["L"] > length]
        return draft.changed({"fastener.size": longer[0]}) if longer else None
    stock = next_larger(draft.stock["lengths"], length + shortfall - 1e-6)
    return draft.changed({"fastener.length": stock}) if stock else None
