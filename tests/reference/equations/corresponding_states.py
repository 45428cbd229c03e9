"""Schreiber-Pitzer and Lee-Kesler from their published Z alone, by quadrature and differences.

The library integrates both in closed form, so that this is an independent route.
"""

import math
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
from scipy.integrate import quad
from scipy.optimize import brentq

TABLES = Path(__file__).parents[3] / "tables" / "correspondingStates"
# Z of the reduced temperature and of rho R Tc/pc.
Compressibility = Callable[[float, float], float]


def table(name: str, key: str) -> list[list[float]]:
    lines = (line.split() for line in (TABLES / f"{name}.dat").read_text().splitlines())
    return [[float(x) for x in words[1:]] for words in lines if words[:1] == [key]]


def schreiber_pitzer(omega: float) -> Compressibility:
    terms = table("SchreiberPitzer", "term")

    def z(tr: float, density: float) -> float:
        x = density * (0.2905 - 0.0787 * omega)
        return 1 + math.fsum(
            (c0 + c1 * omega + c2 * omega**2) * x**d * tr**-t * math.exp(-e * x * x)
            for d, t, e, c0, c1, c2 in terms
        )

    return z


def lee_kesler(fluid: int) -> Compressibility:
    b, c, d, (beta,), (gamma,) = (
        table("LeeKesler", key)[fluid] for key in ("b", "c", "d", "beta", "gamma")
    )

    def z(tr: float, r: float) -> float:
        return (
            1
            + (b[0] - b[1] / tr - b[2] / tr**2 - b[3] / tr**3) * r
            + (c[0] - c[1] / tr + c[2] / tr**3) * r**2
            + (d[0] + d[1] / tr) * r**5
            + c[3] / tr**3 * r**2 * (beta + gamma * r**2) * math.exp(-gamma * r**2)
        )

    return z


def departures(z: Compressibility, tr: float, pr: float, liquid: bool) -> list[float]:
    """Z, (h - h_ideal)/RT and ln(f/p)."""
    grid = np.linspace(13, 0, 1301) if liquid else np.linspace(0, 13, 1301)
    excess = [r * tr * z(tr, r) - pr for r in grid]
    i = next(i for i in range(len(grid)) if excess[i] * excess[i + 1] <= 0)
    density = brentq(lambda r: r * tr * z(tr, r) - pr, grid[i], grid[i + 1], xtol=1e-15)

    def helmholtz(t: float) -> float:
        return float(quad(lambda r: (z(t, r) - 1) / r, 0, density, epsabs=1e-12, epsrel=1e-12)[0])

    step = 1e-3
    near, far = (helmholtz(tr * (1 + k * step)) - helmholtz(tr * (1 - k * step)) for k in (1, 2))
    energy = -(8 * near - far) / (12 * step)
    factor = pr / (density * tr)
    return [factor, energy + factor - 1, helmholtz(tr) + factor - 1 - math.log(factor)]


def rows() -> Iterator[tuple[str | float, ...]]:
    gases = [(0.7, 0.01), (0.9, 0.3), (1.05, 1), (1.1, 2), (1.5, 0.001), (1.5, 2), (2, 10), (4, 15)]
    liquids = [(0.5, 0.1), (0.7, 1), (0.9, 5), (0.99, 1.2)]
    for omega in (0, 0.1, 0.25):
        for tr, pr in gases:
            yield (
                "SchreiberPitzer",
                omega,
                tr,
                pr,
                *departures(schreiber_pitzer(omega), tr, pr, False),
            )
        for tr, pr in gases + liquids:
            simple, heavy = (departures(lee_kesler(i), tr, pr, (tr, pr) in liquids) for i in (0, 1))
            mixed = (a + omega / 0.3978 * (b - a) for a, b in zip(simple, heavy, strict=True))
            yield "LeeKesler", omega, tr, pr, *mixed
