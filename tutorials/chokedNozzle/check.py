"""Compares the nozzle's mass flow and states with the isentrope of the real gas."""

from pathlib import Path

import numpy as np
from comparison import Panel, history, known_answers, plot
from foamcheck import Checks, read_field, times

THROAT_AREA = np.pi * 0.005**2 / 72

real, ideal = known_answers()
steps, inflow = history("inflow")
flux = history("outflow")[1] / THROAT_AREA
last = {name: read_field(times(Path())[-1] / name) for name in ("p", "T", "Ma", "p0", "T0")}
exact, exact_ideal = np.max(real["massFlux"]), np.max(ideal["massFlux"])
factor = flux[-1] / exact * np.max(real["flowFactor"])

checks = Checks()
checks.close(
    f"critical flow factor {factor:.4f} against {np.max(real['flowFactor']):.4f} "
    f"(ideal gas {np.max(ideal['flowFactor']):.4f})",
    flux[-1],
    exact,
    0.005,
)
settled = steps > 0.9 * steps[-1]
checks.close("steady: inflow against outflow", -inflow[settled] / THROAT_AREA, flux[-1], 5e-4)
checks.close("mean total pressure", np.mean(last["p0"]), 2e7, 0.005)
checks.close("mean total temperature", np.mean(last["T0"]), 300, 0.002)

order = np.argsort(last["p"])
p, ends = last["p"][order] / 1e5, steps[[0, -1]]
panels = [
    Panel(
        "iteration",
        "mass flux in the throat [kg/(m² s)]",
        (steps[steps.size // 10 :], flux[steps.size // 10 :]),
        (ends, np.full(2, exact)),
        (ends, np.full(2, exact_ideal)),
    ),
    *(
        Panel(
            "p [bar]",
            f"{label} of every cell",
            (p, last[name][order]),
            (real["p"] / 1e5, real[name]),
            (ideal["p"] / 1e5, ideal[name]),
        )
        for name, label in (("T", "T [K]"), ("Ma", "Mach number"))
    ),
]
plot("Air from 200 bar and 300 K through a choked nozzle", panels, "isentrope")
checks.finish()
