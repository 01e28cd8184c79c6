"""A nail as a beam on an elastic foundation (Wood Handbook Eq. 8-4 and Table 8-6)."""

from math import cos, cosh, pi, sin, sinh

_AS_GOOD_AS_ENDLESS = 20  # λ times length; beyond it nothing changes, and sinh would overflow


def slip_per_pound(bearing_constant: float, modulus: float, diameter: float, first: float, second: float) -> float:
    """`first` and `second` are the nail's lengths in the two members."""
    foundation = bearing_constant * diameter
    decay: float = 2 * (bearing_constant / (pi * modulus * diameter**3)) ** 0.25

    def factors(length: float) -> tuple[float, float, float]:
        x = min(decay * length, _AS_GOOD_AS_ENDLESS)
        scale = decay / foundation / (sinh(x) ** 2 - sin(x) ** 2)
        return (
            scale * (sinh(x) * cosh(x) - sin(x) * cos(x)),
            scale * decay * (sinh(x) ** 2 + sin(x) ** 2),
            scale * decay**2 * (sinh(x) * cosh(x) + sin(x) * cos(x)),
        )

    (l_1, j_1, k_1), (l_2, j_2, k_2) = factors(first), factors(second)
    return 2 * (l_1 + l_2) - (j_1 - j_2) ** 2 / (k_1 + k_2)
