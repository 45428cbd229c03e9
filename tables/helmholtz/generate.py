"""Write the data files of the reference equations from the coefficients that CoolProp holds.

Run it with a Python that has CoolProp, numpy and scipy. docs/equations.md describes the keys.
"""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from CoolProp import CoolProp
from scipy.optimize import brentq, fsolve

Json = dict[str, Any]
Row = tuple[Any, ...]
# p = p0 + sum of a ((T/T0)^t - 1), as T0, p0 and the pairs (a, t).
MeltingLine = tuple[float, float, list[tuple[float, float]]]

# File name: CoolProp's name, and the paper.
FLUIDS = {
    "air": ("Air", "Lemmon, Jacobsen, Penoncello, Friend, J. Phys. Chem. Ref. Data 29 (2000) 331"),
    "argon": ("Argon", "Tegeler, Span, Wagner, J. Phys. Chem. Ref. Data 28 (1999) 779"),
    "carbonDioxide": ("CarbonDioxide", "Span, Wagner, J. Phys. Chem. Ref. Data 25 (1996) 1509"),
    "helium": ("Helium", "Ortiz-Vega, Hall, Holste, Harvey, Lemmon, NIST IR 8474 (2023)"),
    "hydrogen": (
        "Hydrogen",
        "Leachman, Jacobsen, Penoncello, Lemmon, J. Phys. Chem. Ref. Data 38 (2009) 721",
    ),
    "methane": ("Methane", "Setzmann, Wagner, J. Phys. Chem. Ref. Data 20 (1991) 1061"),
    "nitrogen": (
        "Nitrogen",
        "Span, Lemmon, Jacobsen, Wagner, Yokozeki, J. Phys. Chem. Ref. Data 29 (2000) 1361",
    ),
    "oxygen": ("Oxygen", "Schmidt, Wagner, Fluid Phase Equilib. 19 (1985) 175"),
    "water": ("Water", "IAPWS-95: Wagner, Pruss, J. Phys. Chem. Ref. Data 31 (2002) 387"),
}

# The coefficients of tau^0 and tau^1 that put air on the datum of IAPWS G8-10.
AIR_DATUM = {0: 9.7450251743948, 1: 10.0986147428912}
ICE_VI: MeltingLine = (273.31, 632.4e6, [(1.07476 * 632.4e6, 4.6)])
ICE_POINT = 273.15


def ideal_rows(name: str, equation: Json) -> Iterator[Row]:
    """The ideal part on the paper's datum, without CoolProp's own offsets."""
    powers: dict[float, float] = {0: 0.0, 1: 0.0}
    vibrations: list[tuple[float, float, float]] = []
    for term in equation["alpha0"]:
        kind = term["type"].removeprefix("IdealGasHelmholtz")
        if kind == "Lead":
            powers.update({0: term["a1"], 1: term["a2"]})
        elif kind == "LogTau":
            yield "logTau", term["a"]
        elif kind == "Power":
            for n, t in zip(term["n"], term["t"], strict=True):
                powers[t] = AIR_DATUM.get(t, n) if name == "air" else powers.get(t, 0) + n
        elif kind == "PlanckEinstein":
            vibrations += [(n, t, 1) for n, t in zip(term["n"], term["t"], strict=True)]
        elif kind == "PlanckEinsteinFunctionT":
            pairs = zip(term["n"], term["v"], strict=True)
            vibrations += [(n, v / term["Tcrit"], 1) for n, v in pairs]
        elif kind == "PlanckEinsteinGeneralized" and term["d"] == [1]:
            # n ln(c + exp(t tau)) = n t tau + n ln(1 + c exp(-t tau))
            (n,), (t,), (c,) = term["n"], term["t"], term["c"]
            powers[1] += n * t
            vibrations.append((n, t, -c))
        elif kind != "EnthalpyEntropyOffset":
            raise ValueError(f"{name}: the evaluator has no ideal term {kind}")
    yield ("# n t",)
    yield from (("power", n, t) for t, n in sorted(powers.items()))
    if vibrations:
        yield ("# n theta c",)
        yield from (("vibration", *row) for row in vibrations)


def residual_rows(equation: Json) -> Iterator[Row]:
    layouts = {
        "Power": ("power", "n d t l"),
        "Gaussian": ("gaussian", "n d t eta epsilon beta gamma"),
        "NonAnalytic": ("nonAnalytic", "n a b beta A B C D"),
    }
    for term in equation["alphar"]:
        key, columns = layouts[term["type"].removeprefix("ResidualHelmholtz")]
        yield "#", columns
        yield from ((key, *row) for row in zip(*(term[c] for c in columns.split()), strict=True))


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


def density_limit(state: Any, t_min: float, melting: MeltingLine) -> list[float]:
    """a, b and c such that the reduced density of every fluid state is below min(a + b T, c)."""
    t0, p0, terms = melting
    reducing = state.rhomolar_reducing()

    def densest(temperature: float) -> float:
        highest = min(state.pmax(), p0 + sum(a * ((temperature / t0) ** t - 1) for a, t in terms))

        def excess(delta: float) -> float:
            state.update(CoolProp.DmolarT_INPUTS, delta * reducing, temperature)
            return float(state.p() - highest)

        delta = 3.0
        while excess(delta) < 0:
            delta += 0.05
        while excess(delta) > 0:
            delta -= 0.05
        return float(brentq(excess, delta, delta + 0.05))

    temperatures = np.geomspace(t_min, state.Tmax(), 400)
    deltas = 1.03 * np.array([densest(t) for t in temperatures])
    slope = max(0.0, np.max((deltas[1:] - deltas[0]) / (temperatures[1:] - t_min)))
    return [float(f"{x:.4g}") for x in (deltas[0] - slope * t_min, slope, deltas.max())]


def rows(name: str) -> Iterator[Row]:
    key, paper = FLUIDS[name]
    fluid = json.loads(CoolProp.get_fluid_param_string(key, "JSON"))[0]
    equation = fluid["EOS"][0]
    state = CoolProp.AbstractState("HEOS", key)
    state.specify_phase(CoolProp.iphase_liquid)
    t_min = ICE_POINT if name == "water" else equation["Ttriple"]
    melting_source, melting = melting_line(name, fluid)
    critical = critical_point(state, equation["pseudo_pure"])
    version = CoolProp.get_global_param_string("version")

    yield (f"# Written by generate.py from the coefficients in CoolProp {version} (MIT licence).",)
    yield "source", paper
    yield "molarMass_kg_mol", equation["molar_mass"]
    yield "gasConstant_J_molK", equation["gas_constant"]
    yield "reducingTemperature_K", equation["STATES"]["reducing"]["T"]
    yield "reducingDensity_mol_m3", equation["STATES"]["reducing"]["rhomolar"]
    yield "criticalTemperature_K", critical[0]
    yield "criticalDensity_mol_m3", critical[1]
    yield "Tmin_K", t_min
    yield "Tmax_K", equation["T_max"]
    yield "pMax_Pa", equation["p_max"]
    yield "reducedDensityLimit", *density_limit(state, t_min, melting)
    yield ("\n[ideal]",)
    yield from ideal_rows(name, equation)
    yield ("\n[residual]",)
    yield from residual_rows(equation)
    yield ("\n[melting]",)
    yield "source", melting_source
    yield "T0_K", melting[0]
    yield "p0_Pa", melting[1]
    yield ("# a_Pa t",)
    yield from (("power", *term) for term in melting[2])


if __name__ == "__main__":
    for file_name in FLUIDS:
        text = "".join(" ".join(map(str, row)) + "\n" for row in rows(file_name))
        (Path(__file__).parent / f"{file_name}.dat").write_text(text)
