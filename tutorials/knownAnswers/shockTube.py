"""The exact Riemann solution: an isentropic fan, a contact and a Rankine-Hugoniot shock."""

from math import sqrt

import numpy as np
from gases import RealGas, State, write_answers
from scipy.integrate import quad
from scipy.optimize import brentq

LEFT, RIGHT = (6e7, 300.0), (1e7, 300.0)
END_TIME, HALF_LENGTH = 6e-4, 0.5


def profile(gas: RealGas) -> list[list[float]]:
    left, right = gas.pT(*LEFT), gas.pT(*RIGHT)

    def fan(p: float) -> tuple[State, float]:
        def admittance(q: float) -> float:
            state = gas.ps(q, left.s)
            return 1 / (state.rho * state.c)

        return gas.ps(p, left.s), quad(admittance, p, left.p)[0]

    def shock(p: float) -> tuple[State, float]:
        def hugoniot(T: float) -> float:
            state = gas.pT(p, T)
            return state.h - right.h - 0.5 * (p - right.p) * (1 / state.rho + 1 / right.rho)

        state = gas.pT(p, brentq(hugoniot, right.T, 3 * right.T))
        return state, sqrt((p - right.p) * (1 / right.rho - 1 / state.rho))

    p_star = brentq(lambda p: fan(p)[1] - shock(p)[1], 1.1 * right.p, 0.9 * left.p)
    expanded, u_star = fan(p_star)
    shocked = shock(p_star)[0]
    shock_speed = u_star * shocked.rho / (shocked.rho - right.rho)

    points = [(-HALF_LENGTH, left, 0.0)]
    for state, u in map(fan, np.linspace(left.p, p_star, 41)):
        points.append(((u - state.c) * END_TIME, state, u))
    points += [
        (u_star * END_TIME, expanded, u_star),
        (u_star * END_TIME, shocked, u_star),
        (shock_speed * END_TIME, shocked, u_star),
        (shock_speed * END_TIME, right, 0.0),
        (HALF_LENGTH, right, 0.0),
    ]
    return [[x, state.p, u, state.rho, state.T] for x, state, u in points]


write_answers("shockTube", "Nitrogen", "x,p,U,rho,T", profile)
