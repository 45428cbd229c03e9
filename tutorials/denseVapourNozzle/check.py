"""Compares the mass flow with the isentrope's and, given a folder, the axis with a test."""

import argparse
from pathlib import Path

import numpy as np
from comparison import Panel, history, known_answers, measurements, plot
from foamcheck import Checks, read_field, times

THROAT_AREA = 0.0084 * 0.001
ON_AXIS = slice(0, 90)

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("-measured", type=Path, metavar="FOLDER", help="with trova_mdm_*.csv")
folder = parser.parse_args().measured

real, ideal = known_answers()
step, outflow = history("outflow")
inflow = -history("inflow")[1]

checks = Checks()
checks.close("steady through the last fifth", outflow[step > 0.8 * step[-1]], inflow[-1], 1e-4)
checks.close(
    "mass flow against the isentrope's", outflow[-1], real["massFlux"] * THROAT_AREA, 0.005
)

x, p, mach = (read_field(times(Path())[-1] / name)[ON_AXIS] for name in ("Cx", "p", "Ma"))
ends = step[[0, -1]]
flows = [(ends, np.repeat(gas["massFlux"] * THROAT_AREA, 2)) for gas in (real, ideal)]
panels = [
    Panel("x [m]", "p on the axis [Pa]", (x, p)),
    Panel("x [m]", "Mach number on the axis", (x, mach)),
    Panel("step", "mass flow [kg/s]", (step, outflow), flows[0], flows[1]),
]
if folder:
    for panel, name, column in zip(panels, ("pressure", "mach"), ("p_Pa", "Mach"), strict=False):
        at, seen = measurements(folder / f"trova_mdm_{name}.csv", "x_m", column)
        inside = at < x[-1]
        panel.more["measured"] = (at[inside], seen[inside])
        errors = np.interp(at[inside], *panel.result) / seen[inside] - 1
        print(f"{name}: from {errors.min():+.1%} to {errors.max():+.1%} at {errors.size} points")

plot("Siloxane MDM expands from 9 bar and 542 K", panels, "isentrope")
checks.finish()
