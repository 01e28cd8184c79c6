"""Rows of a fastening schedule, which name a nail either as 8d common or as 3 x 0.131."""

import math
from collections.abc import Mapping


def dimensions(name: str, nails: Mapping[str, Mapping[str, float]]) -> tuple[float, float]:
    """Diameter and length."""
    if name in nails:
        return nails[name]["D"], nails[name]["L"]
    length, diameter = map(float, name.split(" x "))
    return diameter, length


def listed_nail(
    row: Mapping[str, float], nails: Mapping[str, Mapping[str, float]], diameter: float, length: float
) -> str:
    """The row's name for a nail of this size, or nothing."""
    for name in row:
        listed_diameter, listed_length = dimensions(name, nails)
        if math.isclose(diameter, listed_diameter, abs_tol=0.001) and math.isclose(length, listed_length, abs_tol=0.02):
            return name
    return ""
