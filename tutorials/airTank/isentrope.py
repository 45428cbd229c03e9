"""Writes isentrope.csv, the known answers, without the library.

Needs CoolProp, scipy and the tests of a checkout.
"""

import json
import runpy
import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
from CoolProp import CoolProp
from CoolProp.CoolProp import PropsSI
from scipy.integrate import quad
from scipy.optimize import brentq

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent / "common"))

from pengrobinson import Gas, PengRobinson, R  # noqa: E402

P0, T0 = 3e7, 300.0
AIR = Gas(molar_mass=0.02896546, Tc=131.543343, pc=3680734.66, omega=0.0338031353)
GAS_CONSTANT = R / AIR.molar_mass
FRACTIONS = np.linspace(0.5, 1, 51)  # of the first density
CUBIC = PengRobinson(AIR)
PITZER_FILE = HERE.parents[1] / "tests/reference/equations/corresponding_states.py"
PITZER_Z = runpy.run_path(str(PITZER_FILE))["schreiber_pitzer"](AIR.omega)

Property = Callable[[float, float], float]  # of rho and T
State = tuple[float, float, float]  # rho, p and T


def ideal_cv(T: float) -> float:
    return float(PropsSI("Cp0mass", "T", T, "P", 1e3, "Air")) - GAS_CONSTANT


def cubic_pressure(rho: float, T: float) -> float:
    return float(CUBIC.pressure(np.array(rho), np.array(T)))


def cubic_entropy(rho: float, T: float) -> float:
    return float(CUBIC.entropy_of_density(np.array(rho), np.array(T)))


def pitzer_pressure(rho: float, T: float) -> float:
    Z = float(PITZER_Z(T / AIR.Tc, rho * GAS_CONSTANT * AIR.Tc / AIR.pc))
    return Z * rho * GAS_CONSTANT * T


def pitzer_entropy(rho: float, T: float) -> float:
    """From the pressure alone, by Maxwell's relation ds/dv = dp/dT."""

    def residual_slope(r: float) -> float:
        dp_dT = (pitzer_pressure(r, T + 0.01) - pitzer_pressure(r, T - 0.01)) / 0.02
        return (r * GAS_CONSTANT - dp_dT) / r**2

    return float(quad(residual_slope, 0, rho)[0] - GAS_CONSTANT * np.log(rho))


def isentrope(pressure: Property, entropy_of_density: Property) -> list[State]:
    def entropy(rho: float, T: float) -> float:
        return float(quad(lambda t: ideal_cv(t) / t, T0, T)[0]) + entropy_of_density(rho, T)

    start = brentq(lambda rho: pressure(rho, T0) - P0, 200, 400, xtol=1e-12)
    s = entropy(start, T0)

    def state(rho: float) -> State:
        T = brentq(lambda t: entropy(rho, t) - s, 180, 310, xtol=1e-10)
        return rho, pressure(rho, T), T

    return [state(fraction * start) for fraction in FRACTIONS]


def confirm_with_coolprop(states: list[State]) -> None:
    """CoolProp's own Peng-Robinson, given air's constants, must find the same p and one entropy."""
    air = {
        "name": "CubicAir",
        "CAS": "CubicAir",
        "aliases": [],
        "Tc": AIR.Tc,
        "Tc_units": "K",
        "pc": AIR.pc,
        "pc_units": "Pa",
        "acentric": AIR.omega,
        "molemass": AIR.molar_mass,
        "molemass_units": "kg/mol",
    }
    CoolProp.add_fluids_as_JSON("PR", json.dumps([air]))
    cubic = CoolProp.AbstractState("PR", "CubicAir")
    cubic.specify_phase(CoolProp.iphase_gas)
    entropies = []
    for rho, p, T in states:
        cubic.update(CoolProp.DmolarT_INPUTS, rho / AIR.molar_mass, T)
        np.testing.assert_allclose(cubic.p(), p, rtol=1e-7)
        thermal = quad(lambda t: ideal_cv(t) / t, T0, T)[0] / GAS_CONSTANT
        entropies.append(
            thermal - np.log(rho) + cubic.tau() * cubic.dalphar_dTau() - cubic.alphar()
        )
    np.testing.assert_allclose(entropies, entropies[-1], rtol=1e-7)


def reference_state(fraction: float) -> State:
    rho = fraction * PropsSI("D", "P", P0, "T", T0, "Air")
    s = PropsSI("S", "P", P0, "T", T0, "Air")
    return rho, PropsSI("P", "D", rho, "S", s, "Air"), PropsSI("T", "D", rho, "S", s, "Air")


def main() -> None:
    cubic = isentrope(cubic_pressure, cubic_entropy)
    confirm_with_coolprop(cubic)
    reference = [reference_state(fraction) for fraction in FRACTIONS]
    np.savetxt(
        HERE / "isentrope.csv",
        np.hstack([cubic, reference, isentrope(pitzer_pressure, pitzer_entropy)]),
        fmt="%.8g",
        delimiter=",",
        header="Air expanding from 300 bar and 300 K at constant entropy, by isentrope.py.\n"
        "rho, p and T by Peng-Robinson, by the reference equation (Lemmon 2000, CoolProp),\n"
        "and by Schreiber-Pitzer.",
    )


if __name__ == "__main__":
    main()
