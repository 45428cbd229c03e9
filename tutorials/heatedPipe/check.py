"""Balances the energy of the pipe with the known enthalpy, and checks that it stands still."""

from pathlib import Path

import numpy as np
from comparison import Panel, known_answers, plot
from foamcheck import Checks, read_field, times

LENGTH, BORE, HEAT_FLUX, MASS_FLUX = 0.5, 0.002, 8e4, 400
COLUMNS = 50
PSEUDO_BOILING = 307.8

real, ideal = known_answers()
before, last = times(Path())[-2:]
T = read_field(last / "T").reshape(-1, COLUMNS)
wall = read_field(last / "T", "walls")
gain = np.interp(T, real["T"], real["enthalpyGain"])

# The outlet's fluxes give each ring's area, and so the mass flow in every cell.
mass_flux = (read_field(last / "rho") * read_field(last / "U")[:, 0]).reshape(T.shape)
outflow = read_field(last / "phi", "outlet")
flow = mass_flux * (outflow / mass_flux[:, -1])[:, None]
bulk = np.interp(np.average(gain, axis=0, weights=flow), real["enthalpyGain"], real["T"])

carried = 72 * np.sum(outflow * gain[:, -1])
supplied = HEAT_FLUX * np.pi * BORE * LENGTH

checks = Checks()
checks.close(
    f"{carried:.2f} W carried off against {supplied:.2f} supplied", carried, supplied, 0.005
)
checks.that(
    "the bulk warms steadily through the pseudo-boiling point",
    bool(np.all(np.diff(bulk) > 0) and bulk[0] < PSEUDO_BOILING < bulk[-1]),
    f"{bulk[0]:.1f} to {bulk[-1]:.1f} K",
)
drift = np.max(np.abs(T.ravel() - read_field(before / "T")))
checks.below("change of T over the last 50 iterations, in K", drift, 0.01)

# An upwind cell holds what leaves through its far face.
x = (np.arange(COLUMNS) + 1) * LENGTH / COLUMNS
exact = [
    (x, np.interp(4 * HEAT_FLUX * x / (MASS_FLUX * BORE), gas["enthalpyGain"], gas["T"]))
    for gas in (real, ideal)
]
cool = exact[1][1] < np.max(wall)
panel = Panel("x [m]", "bulk T [K]", (x, bulk), exact[0], (x[cool], exact[1][1][cool]))
panel.more["OpenFOAM, wall"] = (x, wall)
plot("CO2 at 80 bar in a heated pipe", [panel], "energy balance")
checks.finish()
