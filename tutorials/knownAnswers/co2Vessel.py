"""An insulated vessel of CO2 that stays mixed and in equilibrium, and so follows its isentrope."""

from math import pi
from pathlib import Path

import CoolProp
import numpy as np
from scipy.integrate import cumulative_trapezoid
from scipy.optimize import minimize_scalar

VOLUME = pi * 0.1**2 * 0.6
FLOW_AREA = pi * 0.004**2 / 4
START = (1.2e7, 295.0)
LAST_PRESSURE = 1e6  # the throat is then still above the triple point, where CoolProp ends

fluid = CoolProp.AbstractState("HEOS", "CO2")
fluid.update(CoolProp.PT_INPUTS, *START)
ENTROPY = fluid.smass()


def state(p: float) -> tuple[float, float, float]:
    """T, rho and h"""
    fluid.update(CoolProp.PSmass_INPUTS, p, ENTROPY)
    return fluid.T(), fluid.rhomass(), fluid.hmass()


def choked_flux(p0: float) -> float:
    def flux(p: float) -> float:
        _, rho, h = state(p)
        return float(rho * (2 * max(total - h, 0)) ** 0.5)

    total = state(p0)[2]
    lowest = max(0.3 * p0, 5.2e5)
    return -float(minimize_scalar(lambda p: -flux(p), bounds=(lowest, p0)).fun)


fluid.update(CoolProp.QSmass_INPUTS, 0, ENTROPY)
boiling = fluid.p()
liquid = boiling + (START[0] - boiling) * np.linspace(1, 0, 200, endpoint=False) ** 2
wet = boiling * (LAST_PRESSURE / boiling) ** (np.linspace(0, 1, 801) ** 2)
pressures = np.concatenate([liquid, wet])
T, rho, _ = np.array([state(p) for p in pressures]).T
flow = FLOW_AREA * np.array([choked_flux(p) for p in pressures])
t = cumulative_trapezoid(-VOLUME / flow, rho, initial=0)

rows = np.column_stack([t, pressures, T, rho * VOLUME])[::8]
lines = [
    f"# CO2, SI units: from CoolProp {CoolProp.__version__} by tutorials/knownAnswers/co2Vessel.py",
    "t,p,T,mass",
    *(",".join(f"{value:.8g}" for value in row) for row in rows),
]
folder = Path(__file__).resolve().parents[1] / "co2Vessel" / "knownAnswer"
folder.mkdir(exist_ok=True)
(folder / "real.csv").write_text("\n".join(lines) + "\n")
