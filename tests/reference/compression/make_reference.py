#!/usr/bin/env python3
"""Writes this folder's CSV files from CoolProp, and from a Peng-Robinson apart from ours."""

import csv
import math
from collections.abc import Iterator
from pathlib import Path

import CoolProp
import numpy as np
from CoolProp.CoolProp import PropsSI
from scipy.optimize import brentq

FOLDER = Path(__file__).parent
R = 8.31446261815324
Row = tuple[str | float, ...]

# path, inlet pressure, inlet temperature, exit pressure, isentropic efficiency
PATHS = [
    ("isentropic", 1e5, 300, 4e6, 1),
    ("isentropic", 3e6, 320, 3e7, 1),
    ("isentropic", 3e6, 320, 1.2e7, 0.8),
    ("isentropic", 2e7, 450, 4e6, 0.85),
    ("isothermal", 1e5, 310, 3e7, 1),
    ("isothermal", 2e7, 350, 1e6, 1),
    ("throttle", 2e7, 400, 1e5, 1),
    ("throttle", 3e7, 350, 1e7, 1),
]
PATHS_ACROSS_THE_DOME = [
    ("CO2", "throttle", 1e7, 300, 2e6, 1),
    ("CO2", "isothermal", 1e6, 280, 1e7, 1),
    ("nitrogen", "isentropic", 2e7, 200, 2e5, 1),
    ("methane", "isentropic", 1.5e7, 240, 1e6, 0.9),
]
PAPER_GASES = [
    "argon",
    "nitrogen",
    "CO2",
    "methane",
    "ethylene",
    "ethane",
    "methane:0.83,ethane:0.07,propane:0.05,butane:0.05",
    "methane:0.78,ethane:0.05,propane:0.03,butane:0.02,H2S:0.03,nitrogen:0.06,CO2:0.03",
]
PAPER_STAGES = [(1e5, 2e5), (1e5, 1e6), (1e5, 5e6), (3e6, 1.2e7)]


def path_row(fluid: str, path: str, p1: float, t1: float, p2: float, eta: float) -> Row:
    h1, s1 = PropsSI(["H", "S"], "P", p1, "T", t1, fluid)
    heat = 0.0
    if path == "isothermal":
        h2, s2 = PropsSI(["H", "S"], "P", p2, "T", t1, fluid)
        heat = t1 * (s2 - s1)
    elif path == "throttle":
        h2 = h1
    else:
        ideal = PropsSI("H", "P", p2, "S", s1, fluid) - h1
        h2 = h1 + (ideal / eta if p2 > p1 else ideal * eta)
    t2, rho2, quality = PropsSI(["T", "D", "Q"], "P", p2, "H", h2, fluid)
    return fluid, path, p1, t1, p2, eta, t2, rho2, quality, h2 - h1 - heat, heat


def path_rows() -> Iterator[Row]:
    for fluid in ("argon", "nitrogen", "methane", "CO2"):
        for path in PATHS:
            yield path_row(fluid, *path)
    for fluid_and_path in PATHS_ACROSS_THE_DOME:
        yield path_row(*fluid_and_path)


def peng_robinson(fluid: str, p: float, t: float) -> tuple[float, float]:
    """h and s per kg of the gas, less constants: textbook departures on CoolProp's ideal gas."""
    parts = [part.split(":") for part in fluid.split(",")] if ":" in fluid else [[fluid, "1"]]
    root_a = slope = b = mass = h = s = 0.0
    for name, text in parts:
        x = float(text)
        tc, pc, omega, m = (PropsSI(key, name) for key in ("Tcrit", "pcrit", "acentric", "M"))
        kappa = 0.37464 + 1.54226 * omega - 0.26992 * omega**2
        root_ac = R * tc * math.sqrt(0.4572355289 / pc)
        root_a += x * root_ac * (1 + kappa * (1 - math.sqrt(t / tc)))
        slope -= x * root_ac * kappa / (2 * math.sqrt(t * tc))
        b += x * 0.0777960739 * R * tc / pc
        mass += x * m
        h += x * PropsSI("Hmolar", "P", 1e-3, "T", t, name)
        s += x * PropsSI("Smolar", "P", 1e-3, "T", t, name)
    a, dadt = root_a**2, 2 * root_a * slope
    big_a, big_b = a * p / (R * t) ** 2, b * p / (R * t)
    cubic = [1, big_b - 1, big_a - 3 * big_b**2 - 2 * big_b, big_b**3 + big_b**2 - big_a * big_b]
    z = max(root.real for root in np.roots(cubic) if abs(root.imag) < 1e-12)
    log = math.log((z + (1 + 2**0.5) * big_b) / (z + (1 - 2**0.5) * big_b)) / (8**0.5 * b)
    h += R * t * (z - 1) + (t * dadt - a) * log
    s += R * math.log((z - big_b) / p) + dadt * log
    return h / mass, s / mass


def paper_row(fluid: str, p1: float, p2: float) -> Row:
    name = fluid.replace(":", "[").replace(",", "]&") + "]" if ":" in fluid else fluid

    def gas(quantity: str, p: float, t: float) -> float:
        return float(PropsSI(quantity, "P|gas" if ":" in fluid else "P", p, "T", t, name))

    t1 = 300.0
    t2 = brentq(lambda t: gas("S", p2, t) - gas("S", p1, t1), t1 + 10, 1600, xtol=1e-9)
    h1, s1 = peng_robinson(fluid, p1, t1)
    t2_cubic = brentq(lambda t: peng_robinson(fluid, p2, t)[1] - s1, t1 + 10, 1600, xtol=1e-9)
    work_cubic = peng_robinson(fluid, p2, t2_cubic)[0] - h1
    return fluid, p1, t1, p2, t2, gas("H", p2, t2) - gas("H", p1, t1), t2_cubic, work_cubic


def saturation_rows() -> Iterator[Row]:
    for fluid, t in (("CO2", 250), ("CO2", 300), ("nitrogen", 77), ("water", 450)):
        p, rho_l, h_l, cp_l = PropsSI(["P", "D", "H", "C"], "T", t, "Q", 0, fluid)
        rho_v, h_v, cp_v = PropsSI(["D", "H", "C"], "T", t, "Q", 1, fluid)
        yield fluid, t, p, rho_l, rho_v, h_v - h_l, cp_l, cp_v


def state_rows() -> Iterator[Row]:
    keys = ["D", "Z", "C", "O", "A", "V", "L", "Prandtl"]
    keys += ["isobaric_expansion_coefficient", "isothermal_compressibility", "d(T)/d(P)|Hmass"]
    # Not nitrogen: CoolProp has newer transport correlations for it than Lemmon-Jacobsen.
    for fluid, p, t in (("oxygen", 3e7, 300), ("argon", 5e6, 400)):
        state = CoolProp.AbstractState("HEOS", fluid)
        state.update(CoolProp.PT_INPUTS, p, t)
        values = [PropsSI(key, "P", p, "T", t, fluid) for key in keys]
        yield fluid, p, t, *values, state.fugacity_coefficient(0)


def write(name: str, header: str, rows: list[Row]) -> None:
    with (FOLDER / name).open("w") as file:
        file.write(f"# CoolProp {CoolProp.__version__}, HEOS, by make_reference.py\n{header}\n")
        csv.writer(file, lineterminator="\n").writerows(
            [v if isinstance(v, str) else f"{v:.10g}" for v in row] for row in rows
        )


def main() -> None:
    write(
        "paths.csv", "fluid,path,p1,T1,p2,efficiency,T2,rho2,quality,work,heat", list(path_rows())
    )
    write(
        "paperGases.csv",
        "fluid,p1,T1,p2,T2,work,T2PengRobinson,workPengRobinson",
        [paper_row(fluid, *stage) for fluid in PAPER_GASES for stage in PAPER_STAGES],
    )
    write(
        "saturation.csv",
        "fluid,T,p,rhoLiquid,rhoVapour,latentHeat,cpLiquid,cpVapour",
        list(saturation_rows()),
    )
    write(
        "states.csv",
        "fluid,p,T,rho,Z,cp,cv,c,mu,kappa,Pr,expansivity,compressibility,JouleThomson,phi",
        list(state_rows()),
    )


if __name__ == "__main__":
    main()
