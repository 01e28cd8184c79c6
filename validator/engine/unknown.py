"""The value of a fact that is not known. It spreads through arithmetic and remembers why."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NoReturn


@dataclass(frozen=True, slots=True)
class Unknown:
    missing: tuple[str, ...] = ()  # inputs to give; alternatives are joined by " or "
    causes: tuple[str, ...] = ()  # other reasons, in words

    def __bool__(self) -> NoReturn:
        raise TypeError("an unknown is neither true nor false")

    def _spread(self, other: object = None) -> "Unknown":
        return all_needed((self, other)) if type(other) is Unknown and other is not self else self

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = __neg__ = _spread


def all_needed(values: Iterable[object]) -> Unknown:
    """Why a result is unknown that needs every one of `values`."""
    missing: dict[str, None] = {}
    causes: dict[str, None] = {}
    for value in values:
        if type(value) is Unknown:
            missing.update(dict.fromkeys(value.missing))
            causes.update(dict.fromkeys(value.causes))
    return Unknown(tuple(missing), tuple(causes))


def any_needed(given: Unknown, fallback: Unknown) -> Unknown:
    """Why a result is unknown that could have come from an input or, failing that, from `fallback`."""
    if len(given.missing) != 1 or not fallback.missing:
        return all_needed((given, fallback))
    ways = (dict.fromkeys([*key.split(" or "), *given.missing[0].split(" or ")]) for key in fallback.missing)
    return Unknown(tuple(" or ".join(way) for way in ways), given.causes + fallback.causes)
