"""The states of a fluid over which its transport is fitted and checked."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from CoolProp import CoolProp


def homogeneous(fluid: str) -> Any:
    state = CoolProp.AbstractState("HEOS", fluid)
    state.specify_phase(CoolProp.iphase_gas)
    return state


def dome(fluid: str, temperature: float) -> tuple[float, float] | None:
    """The densities of the saturated vapour and liquid."""
    state = CoolProp.AbstractState("HEOS", fluid)
    if temperature > 0.999 * state.T_critical():
        return None
    vapour, liquid = (
        CoolProp.PropsSI("D", "T", temperature, "Q", quality, fluid) for quality in (1, 0)
    )
    return vapour, liquid


def isotherm(state: Any, temperature: float, start: float, top: float, step: float) -> list[float]:
    """Densities from `start` until the pressure passes `top` or stops rising."""
    densities, last = [start], -np.inf
    while True:
        state.update(CoolProp.DmassT_INPUTS, densities[-1], temperature)
        if state.p() > top or (state.p() < last and state.p() > 1e7):
            return densities
        last = state.p()
        densities.append(densities[-1] + step * state.rhomass_critical())


def fluid_states(fluid: str) -> Iterator[tuple[float, float]]:
    """Stable (T, rho) across the equation's range, and some way past its highest pressure."""
    state = homogeneous(fluid)
    critical = state.rhomass_critical()
    for temperature in np.geomspace(state.Ttriple(), state.Tmax(), 50):
        vapour, liquid = dome(fluid, temperature) or (0, 0.1 * critical)
        thin = critical * np.array([0.005, 0.02, 0.05, *np.arange(0.1, 1, 0.1)])
        yield from ((temperature, rho) for rho in thin if rho < (vapour or liquid))
        top = max(state.pmax(), 1e8)
        yield from ((temperature, rho) for rho in isotherm(state, temperature, liquid, top, 0.05))
