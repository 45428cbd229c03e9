"""Write the values that two phases must give. Needs CoolProp and scipy."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import CoolProp as cp
from scipy.optimize import minimize_scalar

Row = tuple[Any, ...]
FLUIDS = ["CO2", "water", "nitrogen", "ammonia", "propane", "parahydrogen", "R134a"]
NOZZLES = [
    ("nitrogen", 2e6, 100, 1e5),
    ("nitrogen", 6e5, 95, 1e5),
    ("nitrogen", 5e6, 135, 1e5),
    ("nitrogen", 2e6, 100, 1.5e6),
    ("nitrogen", 1e7, 300, 1e5),
    ("CO2", 1e7, 300, 1e5),
    ("CO2", 4e6, 282, 1e5),
    ("water", 1e6, 455, 1e5),
    ("ammonia", 1.5e6, 300, 1e5),
]
MIXTURES = [
    ({"CO2": 0.95, "nitrogen": 0.05}, (240, 280)),
    ({"methane": 0.7, "ethane": 0.2, "propane": 0.1}, (170, 220)),
    ({"R32": 0.829, "R1234yf": 0.171}, (250, 310)),
    ({"propane": 0.6, "butane": 0.4}, (280, 370)),
    ({"CO2": 0.98, "hydrogen": 0.02}, (280,)),
]


def write(name: str, header: str, rows: Iterable[Row]) -> None:
    lines = [f"# CoolProp {cp.__version__}; written by generate.py", header]
    lines += [",".join(x if isinstance(x, str) else f"{x:.12g}" for x in row) for row in rows]
    (Path(__file__).parent / name).write_text("\n".join(lines) + "\n")


def dome() -> Iterator[Row]:
    """The viscosity is McAdams's mean of CoolProp's, and the conductivity the mean by volume."""
    for fluid in FLUIDS:
        state = cp.AbstractState("HEOS", fluid)
        for share, x in ((0.15, 0.4), (0.3, 0.001), (0.6, 0.97), (0.9, 0.2), (0.999, 0.6)):
            t = round(state.Ttriple() + share * (state.T_critical() - state.Ttriple()), 3)
            ends = []
            for end in (0, 1):
                state.update(cp.QT_INPUTS, end, t)
                ends.append(
                    (state.rhomass(), state.hmass(), state.viscosity(), state.conductivity())
                )
            (_, h_l, mu_l, k_l), (rho_v, h_v, mu_v, k_v) = ends
            state.update(cp.QT_INPUTS, x, t)
            rho = state.rhomass()
            by_p = state.first_two_phase_deriv(cp.iDmass, cp.iP, cp.iHmass)
            by_h = state.first_two_phase_deriv(cp.iDmass, cp.iHmass, cp.iP)
            mu = 1 / (x / mu_v + (1 - x) / mu_l)
            kappa = k_l + x * rho / rho_v * (k_v - k_l)
            c = (by_p + by_h / rho) ** -0.5
            yield fluid, t, x, state.p(), rho, h_v - h_l, by_p, c, mu, kappa


def nozzle(fluid: str, p0: float, t0: float, back: float) -> Row:
    state = cp.AbstractState("HEOS", fluid)
    state.update(cp.PT_INPUTS, p0, t0)
    h0, s0 = state.hmass(), state.smass()

    def flux(p: float) -> float:
        state.update(cp.PSmass_INPUTS, p, s0)
        return float(state.rhomass() * (2 * max(h0 - state.hmass(), 0)) ** 0.5)

    lowest = max(back, 1.01 * state.keyed_output(cp.iP_triple))
    grid = [lowest + (p0 - lowest) * i / 200 for i in range(201)]
    best = max(range(200), key=lambda i: flux(grid[i]))
    bounds = (grid[max(best - 1, 0)], grid[best + 1])
    peak = minimize_scalar(lambda p: -flux(p), bounds=bounds, options={"xatol": 1e-4})
    return fluid, p0, t0, back, -peak.fun, peak.x


def mixtures() -> Iterator[Row]:
    """The flash is halfway between the bubble and the dew pressure."""
    for fractions, temperatures in MIXTURES:
        name = '"' + ",".join(f"{fluid}:{x}" for fluid, x in fractions.items()) + '"'
        for t in temperatures:
            state = cp.AbstractState("HEOS", "&".join(fractions))
            state.set_mole_fractions(list(fractions.values()))
            pressures = []
            for end in (0, 1):
                state.update(cp.QT_INPUTS, end, t)
                pressures.append(state.p())
            p = round(sum(pressures) / 2)
            state.update(cp.PT_INPUTS, p, t)
            phases = state.mole_fractions_liquid()[0], state.mole_fractions_vapor()[0]
            yield name, t, *pressures, p, state.Q(), state.rhomass(), *phases


if __name__ == "__main__":
    write("dome.csv", "fluid,T,quality,p,rho,latentHeat,drhodpAtH,c,mu,kappa", dome())
    write("nozzles.csv", "fluid,p0,T0,back,massFlux,p", (nozzle(*each) for each in NOZZLES))
    write("mixtures.csv", "fluid,T,pBubble,pDew,p,molarQuality,rho,x,y", mixtures())
