"""A lumped blowdown: one gas temperature, one wall temperature and turbulent free convection."""

from collections.abc import Sequence
from math import pi

import numpy as np
from gases import RealGas, State, write_answers
from scipy.integrate import solve_ivp

RADIUS, LENGTH, THICKNESS = 0.1365, 1.524, 0.025
VOLUME = pi * RADIUS**2 * LENGTH
WALL_AREA = 2 * pi * RADIUS * (RADIUS + LENGTH)
WALL_CAPACITY = 7800 * 500 * (pi * (RADIUS + THICKNESS) ** 2 * (LENGTH + 2 * THICKNESS) - VOLUME)
FLOW_AREA = 0.7 * pi * 0.00635**2 / 4
START, BACK_PRESSURE = (1.5e7, 288.0), 101300.0

film = RealGas("Nitrogen")


def heat_flow(gas: State, wall: float) -> float:
    """Nu = 0.13 Ra^(1/3) at the film temperature, in which the length cancels."""
    rho = film.pT(gas.p, 0.5 * (gas.T + wall)).rho
    b = film.backend
    buoyancy = 9.81 * b.isobaric_expansion_coefficient() * abs(wall - gas.T)
    rayleigh = buoyancy * rho**2 * b.cpmass() / (b.viscosity() * b.conductivity())
    return float(0.13 * rayleigh ** (1 / 3) * b.conductivity() * WALL_AREA * (wall - gas.T))


def history(gas: RealGas) -> list[list[float]]:
    def state_and_flow(mass: float, energy: float) -> tuple[State, float]:
        state = gas.rho_e(mass / VOLUME, energy / mass)
        return state, FLOW_AREA * gas.orifice_flux(state, BACK_PRESSURE)

    def rates(_: float, y: Sequence[float]) -> list[float]:
        state, flow = state_and_flow(y[0], y[1])
        heat = heat_flow(state, y[2])
        return [-flow, heat - flow * state.h, -heat / WALL_CAPACITY]

    start = gas.pT(*START)
    initial = [start.rho * VOLUME, start.rho * VOLUME * start.e, start.T]
    times = np.linspace(0, 100, 101)
    solution = solve_ivp(rates, (0, 100), initial, t_eval=times, rtol=1e-6, max_step=2)
    rows = []
    for t, (mass, energy, wall) in zip(times, solution.y.T, strict=True):
        state, flow = state_and_flow(mass, energy)
        rows.append([t, state.p, state.T, wall, flow])
    return rows


write_answers("nitrogenBlowdown", "Nitrogen", "t,p,T,Twall,massFlow", history)
