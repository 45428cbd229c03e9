"""Write the states behind normal shocks and their reflections. Needs CoolProp and scipy."""

from pathlib import Path

import CoolProp
from CoolProp.CoolProp import PropsSI
from scipy.optimize import brentq

State = tuple[float, float, float, float]  # p, T, rho, h
SHOCKS = [
    ("nitrogen", 1e6, 293, 1000),
    ("nitrogen", 1e7, 300, 600),
    ("CO2", 8e6, 320, 400),
    ("water", 1e6, 300, 1530),
]


def state(fluid: str, p: float, t: float) -> State:
    return p, t, PropsSI("D", "P", p, "T", t, fluid), PropsSI("H", "P", p, "T", t, fluid)


def hugoniot(fluid: str, ahead: State, p: float) -> tuple[State, float, float]:
    """The state at p, and the speeds of the shock and of the fluid behind it."""
    p1, t1, rho1, h1 = ahead

    def miss(t: float) -> float:
        _, _, rho, h = state(fluid, p, t)
        return h - h1 - 0.5 * (p - p1) * (1 / rho + 1 / rho1)

    behind = state(fluid, p, brentq(miss, t1, min(t1 * p / p1, 1990), xtol=1e-11))
    shrink = 1 / rho1 - 1 / behind[2]
    return behind, ((p - p1) / shrink) ** 0.5 / rho1, ((p - p1) * shrink) ** 0.5


def row(fluid: str, p: float, t: float, speed: float) -> list[float]:
    ahead = state(fluid, p, t)
    highest = p + 0.85 * ahead[2] * speed**2 * (0.03 if fluid == "water" else 1)
    p2 = brentq(lambda q: hugoniot(fluid, ahead, q)[1] - speed, 1.05 * p, highest, xtol=1e-5)
    behind, _, u = hugoniot(fluid, ahead, p2)
    p5 = brentq(lambda q: hugoniot(fluid, behind, q)[2] - u, 1.05 * p2, 6 * p2, xtol=1e-5)
    reflected, against, _ = hugoniot(fluid, behind, p5)
    return [p, t, speed, *behind[:3], u, *reflected[:3], against - u]


lines = [
    f"# CoolProp {CoolProp.__version__}; written by shocks.py",
    "fluid,p1,T1,shockSpeed,p,T,rho,speed,pReflected,TReflected,rhoReflected,reflectedShockSpeed",
    *(",".join([each[0], *(f"{x:.10g}" for x in row(*each))]) for each in SHOCKS),
]
(Path(__file__).parent / "shocks.csv").write_text("\n".join(lines) + "\n")
