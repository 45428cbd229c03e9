"""Piecewise heat capacities and transport polynomials, fitted to a function of temperature."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import SupportsFloat

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Curve = Callable[[Array], Array]

# All fluids draw their joints from one list, so that a mixture has few pieces too.
JOINTS = (
    30,
    40,
    50,
    70,
    100,
    150,
    200,
    350,
    500,
    700,
    1000,
    1200,
    1700,
    2200,
    3200,
    4200,
)


@dataclass(frozen=True)
class Piece:
    """cp/R = terms[0]/T^2 + terms[1] + terms[2] T + ..."""

    low: float
    high: float
    terms: tuple[float, ...]

    def __call__(self, t: Array) -> Array:
        return np.asarray(self.terms[0] / t**2 + np.polyval(self.terms[:0:-1], t))

    def error(self, cp: Curve) -> float:
        t = np.geomspace(self.low, self.high, 60)
        return float(np.max(np.abs(self(t) / cp(t) - 1)))


def rounded(values: Iterable[SupportsFloat]) -> tuple[float, ...]:
    return tuple(float(f"{float(value):.10g}") for value in values)


def fit_piece(cp: Curve, low: float, high: float, powers: int, pins: Sequence[bool]) -> Piece:
    """Least squares in relative error. A pinned end meets the curve, which closes the joint."""
    t = np.geomspace(low, high, 40)
    exponents = np.array([-2, *range(powers)])
    weights = np.ones_like(t)
    weights[[0, -1]] = np.where(pins, 1e6, 2)
    basis = (t[:, None] / high) ** exponents * (weights / cp(t))[:, None]
    terms = np.linalg.lstsq(basis, weights, rcond=None)[0]
    return Piece(low, high, rounded(terms / float(high) ** exponents))


def fit_pieces(
    cp: Curve,
    low: float,
    high: float,
    tolerance: float,
    powers: int = 5,
    pin_top: bool = False,
) -> list[Piece]:
    """The fewest pieces within the tolerance. A joint between 200 and 700 K counts double."""
    values = cp(np.geomspace(low, high, 20))
    if np.ptp(values) < 1e-9:
        return [Piece(low, high, (0, *rounded(values[:1])))]
    knots = [low, *(t for t in JOINTS if 1.05 * low < t < high / 1.05), high]
    best: list[tuple[float, list[Piece]]] = [(0, [])]
    for end in knots[1:]:
        options = []
        for start, (cost, pieces) in zip(knots, best, strict=False):
            piece = fit_piece(cp, start, end, powers, (start > low, end < high or pin_top))
            error = piece.error(cp)
            price = (2 if 200 < start < 700 else 1) + error * (1 if error < tolerance else 1e6)
            options.append((cost + price, [*pieces, piece]))
        best.append(min(options, key=lambda option: option[0]))
    return best[-1][1]


def weighted_sum(gases: Sequence[tuple[float, list[Piece]]]) -> list[Piece]:
    """The heat capacity of a mixture, over the range that its gases share."""
    low = max(pieces[0].low for _, pieces in gases)
    high = min(pieces[-1].high for _, pieces in gases)
    joints = {p.high for _, pieces in gases for p in pieces if low < p.high < high}
    result = []
    for start, end in pairwise([low, *sorted(joints), high]):
        total = np.zeros(6)
        for fraction, pieces in gases:
            terms = next(p.terms for p in pieces if p.high >= end)
            total[: len(terms)] += fraction * np.array(terms)
        result.append(Piece(start, end, rounded(np.trim_zeros(total, "b"))))
    return result


@dataclass(frozen=True)
class Polynomial:
    low: float
    high: float
    coefficients: tuple[float, ...]
    error: float


def fit_polynomial(curve: Curve, low: float, high: float) -> Polynomial | None:
    """The lowest degree, up to 6, within 0.5 %. The cold end is given up until one is found."""
    while low < high / 1.3:
        t = np.geomspace(low, high, 50)
        values = curve(t)
        for degree in range(2, 7) if np.all(values > 0) else ():
            fitted = rounded(np.polynomial.polynomial.polyfit(t, values, degree, w=1 / values))
            error = float(np.max(np.abs(np.polyval(fitted[::-1], t) / values - 1)))
            if error < 0.005:
                return Polynomial(low, high, fitted, error)
        low = round(1.2 * low + 1)
    return None
