"""Write the data files of the reference equations from the coefficients that CoolProp holds.

Run it with a Python that has CoolProp, numpy and scipy, and with tables/fluids in PYTHONPATH.
docs/equations.md describes the keys.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from CoolProp import CoolProp
from naming import CREDIT, Json, citation, definition, our_name
from scipy.optimize import brentq, fsolve, least_squares
from terms import Row, ideal_rows, residual_rows, write

# p = p0 + sum of a ((T/T0)^t - 1), as T0, p0 and the pairs (a, t).
MeltingLine = tuple[float, float, list[tuple[float, float]]]

# These refuse their solid and end at their own highest pressure. The rest are extrapolated.
BOUNDED = {
    "air": "Lemmon, Jacobsen, Penoncello, Friend, J. Phys. Chem. Ref. Data 29 (2000) 331",
    "argon": "Tegeler, Span, Wagner, J. Phys. Chem. Ref. Data 28 (1999) 779",
    "carbonDioxide": "Span, Wagner, J. Phys. Chem. Ref. Data 25 (1996) 1509",
    "helium": "Ortiz-Vega, Hall, Holste, Harvey, Lemmon, NIST IR 8474 (2023)",
    "hydrogen": "Leachman, Jacobsen, Penoncello, Lemmon, J. Phys. Chem. Ref. Data 38 (2009) 721",
    "methane": "Setzmann, Wagner, J. Phys. Chem. Ref. Data 20 (1991) 1061",
    "nitrogen": "Span, Lemmon, Jacobsen, Wagner, Yokozeki, J. Phys. Chem. Ref. Data 29 (2000) 1361",
    "oxygen": "Schmidt, Wagner, Fluid Phase Equilib. 19 (1985) 175",
    "water": "IAPWS-95: Wagner, Pruss, J. Phys. Chem. Ref. Data 31 (2002) 387",
}
HIGHEST_PRESSURE = 1e9
ICE_VI: MeltingLine = (273.31, 632.4e6, [(1.07476 * 632.4e6, 4.6)])
ICE_POINT = 273.15
# A liquid at a rounded triple point is still served.
TRIPLE_POINT_MARGIN = 0.02


def melting_line(name: str, fluid: Json) -> tuple[str, MeltingLine]:
    line = fluid["ANCILLARIES"]["melting_line"]
    source, part = line["BibTeX"], line["parts"][0]
    if name == "water":
        return "IAPWS R14-08 (2011), ice VI", ICE_VI
    if name == "hydrogen":
        # The high-pressure fit misses the triple point by 24 MPa, so it is moved to meet it.
        triple = fluid["EOS"][0]["STATES"]["sat_min_liquid"]
        terms = [(part["a"] * triple["T"] ** part["c"], part["c"])]
        return f"{source}, moved to meet the triple point", (triple["T"], triple["p"], terms)
    if line["type"] == "Simon":
        terms = [(part["a"], part["c"])]
    elif line["type"] == "polynomial_in_Tr":
        terms = [(a * part["p_0"], t) for a, t in zip(part["a"], part["t"], strict=True)]
    elif line["type"] == "polynomial_in_Theta" and part["t"] == [1, 2]:
        linear, square = (a * part["p_0"] for a in part["a"])
        terms = [(linear - 2 * square, 1), (square, 2)]
    else:
        raise ValueError(f"{name}: unknown form of melting line")
    return source, (part["T_0"], part["p_0"], terms)


def critical_point(state: Any, pseudo_pure: bool) -> tuple[float, float]:
    """The equation's own critical temperature and molar density."""
    if not pseudo_pure:
        return state.T_critical(), state.rhomolar_critical()

    def conditions(x: Any) -> list[float]:
        state.update(CoolProp.DmolarT_INPUTS, x[1], x[0])
        by_density = (CoolProp.iDmolar, CoolProp.iT)
        return [
            state.first_partial_deriv(CoolProp.iP, *by_density),
            state.second_partial_deriv(CoolProp.iP, *by_density, *by_density) * x[1],
        ]

    temperature, density = fsolve(conditions, [state.T_critical(), state.rhomolar_critical()])
    return float(f"{temperature:.11g}"), float(f"{density:.11g}")


def fitted_melting_line(state: Any) -> MeltingLine | None:
    """Simon's equation through the triple point, if it is within 1 % in T of CoolProp's line."""
    if not state.has_melting_line():
        return None
    t0, p0 = state.Ttriple(), state.p_triple()
    top = min(state.melting_line(CoolProp.iP_max, -1, -1), HIGHEST_PRESSURE)
    pressures = np.linspace(0.02, 0.99, 30) * top
    try:
        line = np.array([state.melting_line(CoolProp.iT, CoolProp.iP, p) for p in pressures])
    except ValueError:
        return None
    fit = least_squares(
        lambda x: t0 * (1 + (pressures - p0) / np.exp(x[0])) ** (1 / x[1]) / line - 1, [19, 1.7]
    )
    terms = [(float(f"{np.exp(fit.x[0]):.5g}"), float(f"{fit.x[1]:.5g}"))]
    return (t0, float(f"{p0:.5g}"), terms) if abs(fit.fun).max() < 0.01 else None


def density_limit(state: Any, t_min: float, top: float, wall: MeltingLine | None) -> list[float]:
    """a, b and c such that the reduced density of every fluid state is below min(a + b T, c)."""
    t0, p0, terms = wall or (1, top, [])
    reducing = state.rhomolar_reducing()

    def densest(temperature: float) -> float:
        highest = min(top, p0 + sum(a * ((temperature / t0) ** t - 1) for a, t in terms))

        def excess(delta: float) -> float:
            state.update(CoolProp.DmolarT_INPUTS, delta * reducing, temperature)
            return float(state.p() - highest)

        delta = 3.0
        while (here := excess(delta)) < 0:
            if here + highest > 1e7 and excess(delta + 0.05) < here:
                return delta  # the isotherm turns over
            delta += 0.05
        while excess(delta) > 0:
            delta -= 0.05
        return float(brentq(excess, delta, delta + 0.05))

    temperatures = np.geomspace(t_min, state.Tmax(), 400 if wall else 40)
    deltas = 1.03 * np.array([densest(t) for t in temperatures])
    slope = max(0.0, np.max((deltas[1:] - deltas[0]) / (temperatures[1:] - t_min)))
    return [float(f"{x:.4g}") for x in (deltas[0] - slope * t_min, slope, deltas.max())]


def ideal_range(name: str, state: Any) -> tuple[float, float] | None:
    """Where the ideal part ends, if it does not stay that of a molecule from 2 to 6000 K."""

    def heat_capacity(temperature: float) -> float:
        state.update(CoolProp.DmolarT_INPUTS, 1e-30, temperature)
        return float(state.cp0molar() / state.gas_constant())

    equation = definition(state.name())["EOS"][0]
    if not any(row[0] == "power" and row[2] not in (0, 1) for row in ideal_rows(name, equation)):
        curve = np.array([heat_capacity(t) for t in np.geomspace(20, 6000, 100)])
        if curve.min() > 2.49 and ("rogen" in name or "ium" in name or min(np.diff(curve)) > -0.01):
            return None
    # The database's fit of this heat capacity ends where other tables stop confirming it.
    database = (Path(__file__).parents[1] / "fluids/coolprop.dat").read_text()
    entry = database.split(f"[{name}]\n")[1].split("\n\n")[0]
    ends = [float(t) for t in re.findall(r"^(?:cpTmin_K|cpPiece) (\S+)", entry, re.M)]
    return min(state.Ttriple(), ends[0]), max(state.Tmax(), ends[-1])


def rows(key: str) -> Iterator[Row]:
    name, fluid = our_name(key), definition(key)
    equation = fluid["EOS"][0]
    state = CoolProp.AbstractState("HEOS", key)
    state.specify_phase(CoolProp.iphase_liquid)
    critical = critical_point(state, equation["pseudo_pure"])
    bounded = name in BOUNDED
    melting: MeltingLine | None
    if bounded:
        t_min = ICE_POINT if name == "water" else equation["Ttriple"]
        top = equation["p_max"]
        melting_source, melting = melting_line(name, fluid)
    else:
        # Some equations begin above the triple point, and give no sound liquid below their start.
        t_min = round(state.Tmin() - TRIPLE_POINT_MARGIN, 6)
        top = max(equation["p_max"], HIGHEST_PRESSURE)
        melting = fitted_melting_line(state)
        paper = fluid["ANCILLARIES"].get("melting_line", {}).get("BibTeX", "")
        melting_source = f"fitted to {citation(paper)}"

    yield (f"# Written by generate.py from the coefficients in {CREDIT}.",)
    yield "source", BOUNDED.get(name) or citation(equation["BibTeX_EOS"])
    yield "molarMass_kg_mol", equation["molar_mass"]
    yield "gasConstant_J_molK", equation["gas_constant"]
    yield "reducingTemperature_K", equation["STATES"]["reducing"]["T"]
    yield "reducingDensity_mol_m3", equation["STATES"]["reducing"]["rhomolar"]
    yield "criticalTemperature_K", critical[0]
    yield "criticalDensity_mol_m3", critical[1]
    yield "Tmin_K", t_min
    yield "Tmax_K", equation["T_max"]
    yield "pMax_Pa", equation["p_max"]
    if not bounded:
        yield "extrapolatedTo_Pa", top
    yield "reducedDensityLimit", *density_limit(state, t_min, top, melting if bounded else None)
    yield ("\n[ideal]",)
    if not bounded and (ends := ideal_range(name, state)):
        yield "range_K", *ends
    yield from ideal_rows(name, equation)
    yield ("\n[residual]",)
    yield from residual_rows(equation)
    if melting:
        yield ("\n[melting]",)
        yield "source", melting_source
        yield "T0_K", melting[0]
        yield "p0_Pa", melting[1]
        yield ("# a_Pa t",)
        yield from (("power", *term) for term in melting[2])


if __name__ == "__main__":
    for each in CoolProp.FluidsList():
        write(Path(__file__).parent / f"{our_name(each)}.dat", rows(each))
