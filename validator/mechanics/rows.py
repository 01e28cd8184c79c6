"""Groups of fasteners in rows that may be unequal. `counts` has the number of fasteners in each row."""

from collections.abc import Sequence
from itertools import pairwise

_MOST_ROWS = 100_000


def equal_rows(rows: float, per_row: float) -> tuple[float, ...]:
    if not 1 <= rows <= _MOST_ROWS:
        raise ValueError("the number of rows is out of range")
    return (per_row,) * int(rows)


def count_of(counts: Sequence[float]) -> float:
    return float(len(counts))


def largest_of(counts: Sequence[float]) -> float:
    return max(counts)


def total_of(counts: Sequence[float]) -> float:
    return sum(counts)


def longest_reach(counts: Sequence[float], spacing: float, stagger: float) -> float:
    """From the first fastener to the last, along the rows, with every second row shifted by `stagger`."""
    return max((count - 1) * spacing + (stagger if row % 2 else 0.0) for row, count in enumerate(counts))


def weakest_blocks(counts: Sequence[float], per_fastener: float, per_gap: float) -> float:
    """The least tear-out capacity over every way of splitting the rows into blocks.

    `per_fastener` is the row tear-out capacity of one fastener, on its two shear lines. The wood between two rows
    fails either in tension, at `per_gap`, or along the two shear lines that border it.
    """
    outer_lines = (counts[0] + counts[-1]) * per_fastener / 2
    return outer_lines + sum(min(per_gap, (a + b) * per_fastener / 2) for a, b in pairwise(counts))
