"""Writes isentrope.csv, the known answer, without the library. Needs CoolProp and scipy."""

import sys
from pathlib import Path

import numpy as np
from CoolProp.CoolProp import PropsSI
from scipy.integrate import quad
from scipy.optimize import brentq

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent / "common"))

from pengrobinson import Gas, PengRobinson, R  # noqa: E402

P0, T0 = 3e7, 300.0
AIR = Gas(molar_mass=0.02896546, Tc=131.543343, pc=3680734.66, omega=0.0338031353)
CUBIC = PengRobinson(AIR)


def ideal_cv(T: float) -> float:
    return float(PropsSI("Cp0mass", "T", T, "P", 1e3, "Air")) - R / AIR.molar_mass


def cubic_entropy(rho: float, T: float) -> float:
    thermal = quad(lambda t: ideal_cv(t) / t, T0, T)[0]
    return float(thermal + CUBIC.entropy_of_density(np.array(rho), np.array(T)))


def cubic_state(fraction: float) -> tuple[float, float, float]:
    start = float(CUBIC.density(np.array(P0), np.array(T0)))
    rho, s = fraction * start, cubic_entropy(start, T0)
    T = brentq(lambda t: cubic_entropy(rho, t) - s, 150, 310, xtol=1e-10)
    return rho, float(CUBIC.pressure(np.array(rho), np.array(T))), T


def reference_state(fraction: float) -> tuple[float, float, float]:
    rho = fraction * PropsSI("D", "P", P0, "T", T0, "Air")
    s = PropsSI("S", "P", P0, "T", T0, "Air")
    return rho, PropsSI("P", "D", rho, "S", s, "Air"), PropsSI("T", "D", rho, "S", s, "Air")


def main() -> None:
    np.savetxt(
        HERE / "isentrope.csv",
        [cubic_state(f) + reference_state(f) for f in np.linspace(0.5, 1, 51)],
        fmt="%.8g",
        delimiter=",",
        header="Air expanding from 300 bar and 300 K at constant entropy, by isentrope.py.\n"
        "rho, p and T by Peng-Robinson, then by the reference equation (Lemmon 2000, CoolProp).",
    )


if __name__ == "__main__":
    main()
