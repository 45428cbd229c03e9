"""Writes condensedWater.dat: Chebyshev series for ice Ih and liquid water.

Needs numpy, CoolProp (IAPWS-95) and iapws (IAPWS R10-06 for ice, G7-04 for Henry's constants).
"""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

import numpy as np
from CoolProp.CoolProp import PropsSI
from iapws import IAPWS95
from iapws._iapws import _Henry, _Ice
from numpy.polynomial import chebyshev
from numpy.typing import NDArray

Array = NDArray[np.float64]

GAS_CONSTANT = 461.51805  # J/(kg K), of IAPWS-95
TRIPLE_POINT = 273.16
MOST_OVERPRESSURE = 1e8
AIR = {"N2": 0.7812, "O2": 0.2095, "Ar": 0.0093}


def vapour(rho: float, t: float) -> tuple[float, float, float]:
    """Pressure, Gibbs energy and entropy of IAPWS-95, which CoolProp refuses below freezing."""
    f = IAPWS95()._derivDimensional(rho, t)
    return 1e3 * rho**2 * f["fird"], 1e3 * (f["fir"] + rho * f["fird"]), -1e3 * f["firt"]


def condensed(ice: bool, t: float, p: float) -> tuple[float, float]:
    """Gibbs energy and enthalpy."""
    if ice:
        state = _Ice(t, p / 1e6)
        return 1e3 * state["g"], 1e3 * state["h"]
    g, h = PropsSI(["G", "H"], "T", t, "P|liquid", p, "Water")
    return g, h


@cache
def vapour_pressure(ice: bool, t: float) -> float:
    if not ice:
        return float(PropsSI("P", "T", t, "Q", 0, "Water"))
    rho = 1e-20
    for _ in range(8):
        p, g, _ = vapour(rho, t)
        rho *= np.exp((condensed(ice, t, p)[0] - g) / (GAS_CONSTANT * t))
    return vapour(rho, t)[0]


def log_vapour_pressure_times_t(ice: bool, t: float, _: float) -> float:
    return float(t * np.log(vapour_pressure(ice, t)))


def mean_volume(ice: bool, t: float, overpressure: float) -> float:
    """The mean of v from the vapour pressure upwards, which is exact in the Poynting factor."""
    points, weights = np.polynomial.legendre.leggauss(12)
    pressures = vapour_pressure(ice, t) + overpressure * (points + 1) / 2
    if ice:
        volumes = [_Ice(t, p / 1e6)["v"] for p in pressures]
    else:
        volumes = [1 / PropsSI("D", "T", t, "P|liquid", p, "Water") for p in pressures]
    return float(np.dot(weights, volumes) / 2)


def enthalpy(ice: bool, t: float, overpressure: float) -> float:
    return condensed(ice, t, vapour_pressure(ice, t) + overpressure)[1]


def air_solubility(ice: bool, t: float, _: float) -> float:
    return 0.0 if ice else float(sum(x / (1e6 * _Henry(t, gas)) for gas, x in AIR.items()))


@dataclass
class Piece:
    name: str
    ice: bool
    coldest: float
    hottest: float

    def sample(self, function: Callable[[float, float], float], u: Array, v: Array) -> Array:
        """The function where temperature and overpressure, scaled to [-1, 1], are u and v."""
        temperatures = (self.coldest * (1 - u) + self.hottest * (1 + u)) / 2
        overpressures = MOST_OVERPRESSURE * (1 + v) / 2
        return np.array([[function(t, dp) for t in temperatures] for dp in overpressures])

    def series(
        self, key: str, quantity: Callable[[bool, float, float], float], terms: tuple[int, int]
    ) -> list[str]:
        """Interpolates at nodes that include the ends, so that neighbouring pieces meet."""
        function = partial(quantity, self.ice)
        u, v = (chebyshev.chebpts2(n) if n > 1 else np.zeros(1) for n in terms)
        in_pressure = chebyshev.chebfit(v, self.sample(function, u, v), len(v) - 1)
        rows = chebyshev.chebfit(u, in_pressure.T, len(u) - 1).T
        u, v = np.linspace(-0.98, 0.98, 23), np.linspace(-0.95, 0.95, len(v))
        error = np.abs(chebyshev.chebgrid2d(v, u, rows) - self.sample(function, u, v)).max()
        lines = [f"{key} {' '.join(f'{c:.14g}' for c in row)}" for row in rows]
        return [f"# worst error between the nodes: {error:.1e}", *lines]


HEADER = """\
# Written by fit_condensed_water.py, from IAPWS-95 (liquid and vapour, by CoolProp), IAPWS R10-06
# (ice Ih) and IAPWS G7-04 (Henry's constants of N2, O2 and Ar), the last two by the iapws package.
#
# Each row is a Chebyshev series in T over T_K. Where a key has several rows, they are the terms of
# a Chebyshev series in the overpressure, p less the vapour pressure, from 0 to overpressure_Pa.
# Energy and entropy are zero for the liquid at the triple point."""


def main() -> None:
    warnings.simplefilter("ignore")  # ice is metastable under pressure next to the triple point
    t, rho = 298.15, 1e-12
    p, g, s = vapour(rho, t)
    lines = [
        HEADER,
        f"gasConstant_J_kgK {GAS_CONSTANT}",
        f"overpressure_Pa {MOST_OVERPRESSURE:g}",
        "# The ideal gas at 298.15 K and 1 bar",
        f"standardEnthalpy_J_kg {g + t * s:.12g}",
        f"standardEntropy_J_kgK {s + GAS_CONSTANT * np.log(p / 1e5):.12g}",
    ]
    for piece in (
        Piece("ice", True, 100, TRIPLE_POINT),
        Piece("liquid", False, TRIPLE_POINT, 473.15),
        Piece("hotLiquid", False, 473.15, 623.15),
    ):
        lines += ["", f"[{piece.name}]", f"T_K {piece.coldest} {piece.hottest}"]
        lines += piece.series("TLogVapourPressure_K_Pa", log_vapour_pressure_times_t, (20, 1))
        lines += piece.series("airSolubility_1_Pa", air_solubility, (1 if piece.ice else 8, 1))
        lines += piece.series("meanVolume_m3_kg", mean_volume, (12, 5))
        lines += piece.series("enthalpy_J_kg", enthalpy, (12, 8))
    Path(__file__).with_name("condensedWater.dat").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
