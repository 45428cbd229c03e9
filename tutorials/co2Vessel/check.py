"""Compares the boiling vessel with a lumped calculation in equilibrium."""

import numpy as np
from comparison import Panel, history, known_answer, plot
from foamcheck import Checks

VOLUME = np.pi * 0.1**2 * 0.6

lumped = known_answer("real")
t, p, T, rho = history("fluid")
results = {"p": p, "T": T, "mass": rho * VOLUME}

checks = Checks()
within = (lumped["t"] >= t[0]) & (lumped["t"] <= t[-1])
for name, values in results.items():
    found = np.interp(lumped["t"][within], t, values)
    checks.close(f"{name} throughout", found, lumped[name][within], 0.01)

panels = [
    Panel("t [s]", f"{name} [{unit}]", (t, results[name]), (lumped["t"], lumped[name]))
    for name, unit in (("p", "Pa"), ("T", "K"), ("mass", "kg"))
]
plot("Dense CO2 vents from 120 bar and boils", panels, "lumped")
checks.finish()
