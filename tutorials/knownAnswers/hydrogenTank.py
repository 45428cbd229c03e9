"""A well-mixed, insulated tank: m e = m0 e0 + (m - m0) h_supply, filled through an orifice."""

from math import pi

import numpy as np
from gases import RealGas, State, write_answers
from scipy.integrate import cumulative_trapezoid
from scipy.optimize import brentq

VOLUME = pi * 0.15**2 * 0.6
FLOW_AREA = 0.85 * pi * 0.001**2
START, SUPPLY = (5e6, 288.15), (7e7, 233.15)


def history(gas: RealGas) -> list[list[float]]:
    start, supply = gas.pT(*START), gas.pT(*SUPPLY)

    def tank(rho: float) -> State:
        return gas.rho_e(rho, supply.h + (start.e - supply.h) * start.rho / rho)

    full = brentq(lambda rho: tank(rho).p - supply.p, start.rho, supply.rho)

    # The flow ends as the square root of the missing density, so dt is regular in that root.
    def time_slope(root: float) -> float:
        return 2 * root * VOLUME / (FLOW_AREA * gas.orifice_flux(supply, tank(full - root**2).p))

    roots = np.linspace((full - start.rho) ** 0.5, 0, 241)
    slopes = [time_slope(max(root, 0.01)) for root in roots]
    times = cumulative_trapezoid(slopes, -roots, initial=0)
    states = [tank(full - root**2) for root in roots]
    return [[t, state.p, state.T, state.rho] for t, state in zip(times, states, strict=True)][::4]


write_answers("hydrogenTank", "Hydrogen", "t,p,T,rho", history)
