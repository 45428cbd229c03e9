"""Write the transport correlations that are put together from parts, from those in CoolProp.

Run it with a Python that has CoolProp and numpy, and with tables/fluids in PYTHONPATH.
docs/transport.md describes the keys. The files whose `form` is not `parts` are kept by hand.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import formulas
import numpy as np
import special
from conformal import dense_part
from CoolProp import CoolProp
from formulas import Lines
from naming import CREDIT, Json, citation, definition, our_name
from states import dome, homogeneous, isotherm

FOLDER = Path(__file__).parent
PARTS = ("dilute", "initialDensity", "residual", "critical")
# CoolProp's values where a paper gives none: Perkins et al., Int. J. Thermophys. 34 (2013) 191.
USUAL_ENHANCEMENT = {"R0": 1.03, "gamma": 1.239, "GAMMA": 0.0496, "zeta0": 1.94e-10, "qD": 2e9}
# d ln(mu)/d ln(rho) at which a liquid is taken to have become a glass.
STEEPEST = 100


def model_of(fluid: str, quantity: str) -> Json | None:
    model = definition(fluid).get("TRANSPORT", {}).get(quantity)
    result: Json | None = model[0] if isinstance(model, list) else model
    return result


def lennard_jones(fluid: str) -> Json:
    """CoolProp's parameters, or else Chung's estimate, which it then takes too."""
    model, state = model_of(fluid, "viscosity") or {}, homogeneous(fluid)
    sigma = 0.809e-9 / (1e-3 * state.rhomolar_reducing()) ** (1 / 3)
    return {"sigma_eta": sigma, "epsilon_over_k": state.T_reducing() / 1.2593} | model


def viscosity(fluid: str, model: Json) -> Lines:
    state = homogeneous(fluid)
    mass = state.molar_mass()
    if "hardcoded" in model:
        return special.VISCOSITY["", model["hardcoded"]]
    if model.get("type") == "Chung":
        return special.chung(model)
    if "type" in model:
        dilute = formulas.kinetic_theory("dilute", lennard_jones(fluid), mass)
        if model["type"] == "rhosr-CS":
            return dilute + formulas.entropy_scaling(model, state.gas_constant() / mass)
        lender = model["reference_fluid"]
        lent = viscosity(lender, model_of(lender, "viscosity") or {})
        return dilute + dense_part(fluid, model, lent, 0.5)
    lines: Lines = []
    for key, part in zip(("dilute", "initial_density", "higher_order"), PARTS, strict=False):
        if not (block := model.get(key)):
            continue
        if "hardcoded" in block:
            lines += special.VISCOSITY[key, block["hardcoded"]]
        elif fluid == "Krypton" and part == "residual":
            lines += special.krypton(block, definition(fluid)["EOS"][0])
        elif block["type"] == "expression":
            lines += formulas.from_expression(part, block, mass)
        elif part == "dilute":
            lines += formulas.dilute_viscosity(model, mass)
        elif part == "initialDensity":
            lines += formulas.initial_density(model, mass)
        elif block["type"] == "friction_theory":
            lines += formulas.friction_theory(block, state.gas_constant() / mass)
        else:
            lines += formulas.free_volume(block, mass)
    return lines


def conductivity(fluid: str, model: Json) -> Lines:
    state = homogeneous(fluid)
    if "hardcoded" in model:
        return special.CONDUCTIVITY["", model["hardcoded"]]
    if model.get("type") == "ECS":
        lender, share = model["reference_fluid"], model["f_int"]
        lent = conductivity(lender, model_of(lender, "conductivity") or {})
        gas_constant = state.gas_constant() / state.molar_mass()
        return [
            *formulas.kinetic_theory("kinetic", lennard_jones(fluid), state.molar_mass()),
            f"Tr = T/{share['T_reducing']}",
            f"internal = 1000*{formulas.series(share['a'], ('Tr', share['t']))}",
            f"R = {gas_constant:.9g}",
            "dilute = kinetic*(3.75*R + internal*(cvIdeal - 1.5*R))",
            *dense_part(fluid, model, lent, -0.5),
        ]
    lines: Lines = []
    for part in PARTS:
        block = model.get(part, {})
        if block.get("hardcoded", "None") != "None":
            lines += special.CONDUCTIVITY[part, block["hardcoded"]]
        elif block.get("type") == "expression":
            lines += formulas.from_expression(part, block, state.molar_mass())
        elif part == "dilute":
            lines += formulas.dilute_conductivity(block)
        elif part == "residual":
            lines += formulas.residual_conductivity(block)
    return lines


def enhancement(model: Json) -> Json | None:
    if model.get("hardcoded", "").startswith("HeavyWater"):
        return USUAL_ENHANCEMENT | special.HEAVY_WATER_ENHANCEMENT
    if model.get("type") == "ECS":
        return USUAL_ENHANCEMENT  # CoolProp lists a q_D for five fluids, but does not use it
    block = model.get("critical", {})
    return USUAL_ENHANCEMENT | block if "Olchowy" in block.get("type", "") else None


def evaluate(state: Any, correlations: list[Lines], temperature: float, densities: Any) -> Any:
    """Each property along an isotherm, without the enhancement of Olchowy and Sengers."""
    columns = []
    for density in densities:
        state.update(CoolProp.DmassT_INPUTS, density, temperature)
        tau, delta = state.tau(), state.delta()
        by_delta, by_tau = delta * state.dalphar_dDelta(), tau * state.dalphar_dTau()
        by_both = tau * delta * state.d2alphar_dDelta_dTau()
        columns.append([state.alphar(), by_delta, by_tau, by_both])
    names: dict[str, Any] = {"exp": np.exp, "ln": np.log, "sqrt": np.sqrt, "sin": np.sin}
    names |= {"max": np.maximum, "min": np.minimum}
    names |= zip(("alpha", "alpha_d", "alpha_t", "alpha_dt"), np.transpose(columns), strict=True)
    names |= {"T": np.float64(temperature), "rho": np.array(densities)}
    names["cvIdeal"] = state.cp0mass() - state.gas_constant() / state.molar_mass()
    results = []
    for lines in correlations:
        names |= dict.fromkeys(PARTS, 0.0)
        with np.errstate(all="ignore"):
            exec("\n".join(lines).replace("^", "**"), names)
        names.setdefault("mu0", names["dilute"])
        results.append(sum(names[part] for part in PARTS) + 0 * names["rho"])
    return np.array(results)


def density_limit(fluid: str, correlations: list[Lines], temperature: float) -> float:
    """The density at 1 GPa, or the last before a property falls off or runs away."""
    state = homogeneous(fluid)
    critical = state.rhomass_critical()
    liquid = (dome(fluid, temperature) or (0, 0))[1]
    densities = np.array(isotherm(state, temperature, max(liquid, 1.5 * critical), 1e9, 0.01))
    with np.errstate(all="ignore"):
        slopes = np.diff(np.log(evaluate(state, correlations, temperature, densities)))
    slopes /= np.diff(np.log(densities))
    unsound = np.flatnonzero(~np.all((slopes > -3) & (slopes < STEEPEST), axis=0))
    return float(densities[unsound[0] if len(unsound) else -1])


def cold_floor(fluid: str, correlations: list[Lines], which: int) -> Lines:
    """Some fits of the dilute gas plunge to zero above the triple point. This holds them up."""
    state = homogeneous(fluid)
    nodes = np.geomspace(state.Ttriple(), state.T_critical(), 100)
    values = np.array([evaluate(state, correlations, t, [1e-9])[which, 0] for t in nodes])
    with np.errstate(all="ignore"):
        slopes = np.diff(np.log(values)) / np.log(nodes[1] / nodes[0])
    unsound = np.flatnonzero(~((slopes > 0) & (slopes < 4)))
    if len(unsound) == 0:
        return []
    joint = unsound[-1] + 1
    return [f"dilute = max(dilute, {values[joint]:.6g}*min(T/{nodes[joint]:.6g}, 1)^2)"]


def rows(fluid: str) -> Iterator[str]:
    state = homogeneous(fluid)
    of_viscosity, of_conductivity = (model_of(fluid, q) for q in ("viscosity", "conductivity"))
    assert of_viscosity is not None
    sections = {"viscosity": (of_viscosity, [*viscosity(fluid, of_viscosity)])}
    if of_conductivity:
        sections["conductivity"] = of_conductivity, [*conductivity(fluid, of_conductivity)]
    correlations = [lines for _, lines in sections.values()]
    for which, lines in enumerate(correlations):
        lines += cold_floor(fluid, correlations, which)
    low, high = round(state.Ttriple() - 0.02, 6), state.Tmax()
    nodes = np.geomspace(state.Ttriple(), high, 24)
    limits = [density_limit(fluid, correlations, t) for t in nodes]
    reducing = definition(fluid)["EOS"][0]["STATES"]["reducing"]

    yield f"# Written by generate.py from the correlations in {CREDIT}."
    yield f"form parts\nTmin_K {low}\nTmax_K {high}\nmaxDensity_kg_m3 {max(limits):.6g}"
    yield f"rhoc_kg_m3 {reducing['rhomolar'] * state.molar_mass():.9g}\npc_Pa {reducing['p']:.9g}"
    yield "limitAt_K " + " ".join(f"{t:.6g}" for t in nodes)
    yield "limit_kg_m3 " + " ".join(f"{rho:.6g}" for rho in limits)
    for name, (model, lines) in sections.items():
        yield f"\n[{name}]\nsource {citation(model['BibTeX'])}"
        yield from (f"let {line}" for line in lines)
    if constants := enhancement(of_conductivity or {}):
        yield f"\n[critical]\nTref_K {constants.get('T_ref', 1.5 * reducing['T']):.9g}"
        yield f"xi0_nm {1e9 * constants['zeta0']:.6g}\ninverseQD_nm {1e9 / constants['qD']:.6g}"
        yield f"Gamma {constants['GAMMA']}\nnu 0.63\ngamma {constants['gamma']}"
        yield f"RD {constants['R0']}\nboltzmann_J_K 1.380649e-23"


if __name__ == "__main__":
    for each in sorted(CoolProp.FluidsList()):
        path = FOLDER / f"{our_name(each)}.dat"
        if model_of(each, "viscosity") and (not path.exists() or "form parts" in path.read_text()):
            path.write_text("\n".join(rows(each)) + "\n")
