"""The speed c - u at which each pressure runs into a pipe, along the equilibrium isentrope."""

from pathlib import Path

import CoolProp
import numpy as np
from scipy.integrate import cumulative_trapezoid

STARTS = {"cold": (1.222e7, 297.75), "warm": (1.04e7, 313.15)}
fluid = CoolProp.AbstractState("HEOS", "CO2")


def density_and_sound(p: float, s: float) -> tuple[float, float]:
    fluid.update(CoolProp.PSmass_INPUTS, p, s)
    rho = fluid.rhomass()
    if not 0 < fluid.Q() < 1:
        return rho, fluid.speed_sound()
    by_p = fluid.first_two_phase_deriv(CoolProp.iDmass, CoolProp.iP, CoolProp.iHmass)
    by_h = fluid.first_two_phase_deriv(CoolProp.iDmass, CoolProp.iHmass, CoolProp.iP)
    return rho, (by_p + by_h / rho) ** -0.5


folder = Path(__file__).resolve().parents[1] / "co2PipeRupture" / "knownAnswer"
folder.mkdir(exist_ok=True)
for name, (p0, t0) in STARTS.items():
    fluid.update(CoolProp.PT_INPUTS, p0, t0)
    s0 = fluid.smass()
    fluid.update(CoolProp.QSmass_INPUTS, 0, s0)
    plateau = fluid.p()
    p = np.concatenate(
        [np.linspace(p0, 1.00001 * plateau, 400), np.linspace(0.99999 * plateau, 1.5e6, 400)]
    )
    rho, c = np.array([density_and_sound(each, s0) for each in p]).T
    speed = c + cumulative_trapezoid(1 / (rho * c), p, initial=0)
    rows = [i for i in range(p.size) if (i % 10 == 0 or i == 399) and speed[i] > 0]
    lines = [
        f"# CO2, SI units: from CoolProp {CoolProp.__version__} "
        "by tutorials/knownAnswers/co2PipeRupture.py",
        "p,waveSpeed",
        *(f"{p[i]:.8g},{speed[i]:.8g}" for i in rows),
    ]
    (folder / f"{name}.csv").write_text("\n".join(lines) + "\n")
