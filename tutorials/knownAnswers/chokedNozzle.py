"""The isentrope of air from 200 bar and 300 K; its greatest mass flux is that of the throat."""

from math import sqrt

import numpy as np
from gases import RealGas, write_answers


def isentrope(gas: RealGas) -> list[list[float]]:
    total = gas.pT(2e7, 300)
    pressures = [gas.throat_pressure(total, 0), *(np.linspace(0.09, 0.99, 46) * total.p)]
    rows = []
    for p in sorted(pressures, reverse=True):
        stream, flux = gas.ps(p, total.s), gas.mass_flux(total, p)
        flow_factor = flux * sqrt(gas.R * total.T) / total.p
        rows.append([p, stream.T, flux / (stream.rho * stream.c), flux, flow_factor])
    return rows


write_answers("chokedNozzle", "Air", "p,T,Ma,massFlux,flowFactor", isentrope)
