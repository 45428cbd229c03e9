"""Extended corresponding states: a fluid takes the dense part of another at its conformal state.

That state has the same residual Helmholtz energy and Z. It is solved for here, on the two
reference equations, and its shape factors are fitted: so no cell iterates for it, and it also
exists in a thin gas, where the two conditions have no solution.
"""

import re
from functools import cache
from typing import Any

import numpy as np
from CoolProp import CoolProp
from formulas import Lines, series
from naming import Json
from states import fluid_states, homogeneous

POWERS = [(i, j) for i in range(5) for j in range(7)]


def conformal_state(own: Any, reference: Any) -> tuple[float, float] | None:
    """Its temperature and molar density over those of plain corresponding states."""
    start = np.array(
        [
            own.T() * reference.T_critical() / own.T_critical(),
            own.rhomolar() * reference.rhomolar_critical() / own.rhomolar_critical(),
        ]
    )
    x = start.copy()
    for _ in range(40):
        reference.update(CoolProp.DmolarT_INPUTS, x[1], x[0])
        tau, delta = reference.tau(), reference.delta()
        by_delta = delta * reference.dalphar_dDelta()
        miss = [reference.alphar() - own.alphar(), by_delta - own.delta() * own.dalphar_dDelta()]
        slopes = [
            [-tau * reference.dalphar_dTau(), by_delta],
            [
                -tau * delta * reference.d2alphar_dDelta_dTau(),
                by_delta + delta**2 * reference.d2alphar_dDelta2(),
            ],
        ]
        step = np.linalg.solve(slopes, miss)
        x *= 1 - np.clip(step, -0.05, 0.05)
        if abs(step).max() < 1e-9:
            ratio = x / start
            return (ratio[0], ratio[1]) if abs(np.log(ratio)).max() < 0.4 else None
    return None


@cache
def shape_factors(fluid: str, reference_fluid: str) -> Lines:
    """f = T/T0 and h = n0/n, where n is a molar density."""
    own, reference = homogeneous(fluid), homogeneous(reference_fluid)
    rows, targets = [], []

    def add(temperature: float, delta: float, weight: float, ratios: tuple[float, float]) -> None:
        x = own.T_critical() / temperature - 1
        rows.append([weight * x**i * (delta - 2) ** j for i, j in POWERS])
        targets.append(weight * np.log(ratios))

    for temperature, density in fluid_states(fluid):
        own.update(CoolProp.DmassT_INPUTS, density, temperature)
        delta = density / own.rhomass_critical()
        if ratios := conformal_state(own, reference):
            # The dense part grows about so with the density.
            add(temperature, delta, 0.05 + (delta / 2) ** 4, ratios)
    # Where no state pins the fit, as in the dome, it leans to plain corresponding states.
    for temperature in np.geomspace(own.Ttriple(), own.Tmax(), 20):
        for delta in (0, 0.5, 1):
            add(temperature, delta, 0.003, (1, 1))
    ridge = 1e-3 * np.diag([(i + j) ** 1.5 / 4 for i, j in POWERS])
    fit = np.linalg.lstsq(np.vstack([rows, ridge]), np.vstack([targets, 0 * ridge[:, :2]]))[0]
    variables = ("x", [i for i, _ in POWERS]), ("y", [j for _, j in POWERS])
    theta, phi = (series([float(f"{c:.6g}") for c in each], *variables) for each in fit.T)
    return [
        f"x = {own.T_critical():.9g}/T - 1",
        f"y = rho/{own.rhomass_critical():.9g} - 2",
        f"f = {own.T_critical() / reference.T_critical():.9g}*exp(-{theta})",
        f"h = {reference.rhomolar_critical() / own.rhomolar_critical():.9g}*exp{phi}",
    ]


def dense_part(fluid: str, model: Json, lines: Lines, mass_power: float) -> Lines:
    """`lines` are the reference fluid's correlation; its parts get the ending 0."""
    own, reference = homogeneous(fluid), homogeneous(model["reference_fluid"])
    masses = own.molar_mass() / reference.molar_mass()
    psi = model["psi"]
    renamed = r"\b(T|rho|dilute|initialDensity|residual)\b"
    dense = [f"{part}0" for part in ("initialDensity", "residual") if has_part(lines, part)]
    return [
        *shape_factors(fluid, model["reference_fluid"]),
        f"reduced = rho/{psi['rhomolar_reducing'] * own.molar_mass():.9g}",
        "T0 = T/f",
        f"rho0 = rho*h*{1 / masses:.9g}*{series(psi['a'], ('reduced', psi['t']))}",
        f"scale = {masses**mass_power:.9g}*sqrt(f)*h^(-2/3)",
        *(re.sub(renamed, r"\g<1>0", line) for line in lines),
        f"residual = scale*({' + '.join(dense)})",
    ]


def has_part(lines: Lines, part: str) -> bool:
    return any(line.startswith(f"{part} =") for line in lines)
