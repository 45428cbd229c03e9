"""Total states and throat fluxes from CoolProp's own flashes; the throat is found as a maximum."""

from math import log, sqrt
from pathlib import Path

import CoolProp
from CoolProp.CoolProp import PropsSI
from scipy.optimize import minimize_scalar

STREAMS = [
    ("air", 2e7, 300, 5),
    ("air", 1e7, 250, 350),
    ("air", 1e5, 220, 1200),
    ("nitrogen", 3e7, 300, 480),
    ("hydrogen", 7e7, 233, 900),
    ("CO2", 8e6, 307.8, 100),
    ("CO2", 1e7, 280, 80),
    ("water", 1e6, 300, 100),
]
ORIFICES = [
    ("air", 2e7, 300, 1e5),
    ("air", 2e7, 300, 0),
    ("air", 2e7, 300, 1.2e7),
    ("air", 2e7, 300, 1.99e7),
    ("nitrogen", 1.5e7, 288, 1e5),
    ("nitrogen", 2e6, 190, 1e5),
    ("hydrogen", 7e7, 233, 5e6),
    ("hydrogen", 7e7, 233, 4e7),
    ("methane", 2.5e7, 300, 1e5),
    ("CO2", 2e7, 380, 1e5),
    ("water", 2e7, 300, 1e5),
]


def stream(fluid: str, p: float, T: float, speed: float) -> list[object]:
    h, s = PropsSI(["H", "S"], "P", p, "T", T, fluid)
    return [fluid, p, T, speed, *PropsSI(["P", "T"], "H", h + speed**2 / 2, "S", s, fluid)]


def orifice(fluid: str, p0: float, T0: float, back: float) -> list[object]:
    h0, s = PropsSI(["H", "S"], "P", p0, "T", T0, fluid)

    def flux(p: float) -> float:
        rho, h = PropsSI(["D", "H"], "P", p, "S", s, fluid)
        return float(rho * sqrt(2 * (h0 - h)))

    lowest = back if fluid == "water" else max(back, 0.3 * p0)
    peak = minimize_scalar(lambda p: -flux(p), bounds=(lowest, p0), method="bounded").x
    choked = peak > 1.001 * lowest
    p = peak if choked else back
    return [fluid, p0, T0, back, p, flux(p), int(choked)]


def fields(p: float, T: float, speed: float) -> list[object]:
    """What realGasFields writes for air. h and s count from the ideal gas at 298.15 K and 1 bar."""
    outputs = ["Z", "A", "Cpmass", "Cvmass", "V", "L", "Prandtl", "d(T)/d(P)|Hmass", "S", "H"]
    *values, s, h = PropsSI(outputs, "P", p, "T", T, "air")
    s_dilute, h_dilute, rho = PropsSI(["S", "H", "D"], "P", 1e-3, "T", 298.15, "air")
    s -= s_dilute - 1e-3 / (rho * 298.15) * log(1e8)
    h0 = h - h_dilute + speed**2 / 2
    return [p, T, speed, *values, s, h0, speed / values[1], *stream("air", p, T, speed)[-2:]]


def write(name: str, header: str, rows: list[list[object]]) -> None:
    lines = [f"# CoolProp {CoolProp.__version__}, by generate.py; SI units", header]
    lines += [",".join(map(str, row)) for row in rows]
    (Path(__file__).parent / name).write_text("\n".join(lines) + "\n")


write("streams.csv", "fluid,p,T,speed,p0,T0", [stream(*row) for row in STREAMS])
write("orifices.csv", "fluid,p0,T0,back,p,massFlux,choked", [orifice(*row) for row in ORIFICES])
write("fields.csv", "p,T,speed,Z,c,cp,cv,mu,kappa,Pr,muJT,s,h0,Ma,p0,T0", [fields(1e7, 250, 350)])
