"""Write the values that the reference equations, their mixtures and their transport must give.

Needs CoolProp, pyaga8 and Cantera, and tables/fluids in PYTHONPATH.
"""

import itertools
import math
from collections.abc import Iterable, Iterator
from importlib.metadata import version
from pathlib import Path
from typing import Any

import cantera
import pyaga8
from CoolProp import CoolProp
from naming import definition, our_name

Row = tuple[Any, ...]
FLUIDS = sorted(CoolProp.FluidsList())
# Reduced temperatures and pressures: vapour, liquid, near-critical and supercritical.
STATES = [(0.8, 0.01), (0.95, 0.4), (0.6, 0.5), (0.75, 5), (0.9, 1.5), (1.04, 1.3), (1.2, 4)]
MIXTURES = {
    "carbonDioxide:0.9999,nitrogen:0.0001": [(1e7, 308, "gas"), (1e7, 260, "liquid")],
    "carbonDioxide:0.956,nitrogen:0.01,argon:0.01,methane:0.0112,hydrogen:0.01,"
    "carbonMonoxide:0.002,hydrogenSulfide:0.0004,water:0.0004": [(1e7, 308, "liquid")],
    "hydrogen:0.2,methane:0.8": [(7e7, 300, "gas"), (1e5, 200, "gas")],
    "methane:0.92,ethane:0.05,propane:0.02,nitrogen:0.01": [(5e5, 112, "liquid")],
    "nitrogen:0.7,water:0.2,carbonDioxide:0.1": [(3e7, 900, "gas")],
    "helium:0.4,neon:0.45,argon:0.15": [(2e7, 200, "gas")],
    "R454B": [(1e6, 320, "gas"), (3e6, 280, "liquid"), (8e6, 370, "gas")],
    "R513A": [(3e5, 300, "gas"), (2e6, 280, "liquid")],
    "R448A": [(5e5, 320, "gas"), (3e6, 260, "liquid")],
    "amarillo": [(6e6, 290, "gas"), (3e7, 250, "gas")],
    "highCO2": [(1.2e7, 330, "gas")],
}
# Our names and pyaga8's, with the mixture of NIST's check of its AGA 8 code.
GERG = {
    "methane": ("methane", 0.77824),
    "nitrogen": ("nitrogen", 0.02),
    "carbonDioxide": ("carbon_dioxide", 0.06),
    "ethane": ("ethane", 0.08),
    "propane": ("propane", 0.03),
    "isobutane": ("isobutane", 0.0015),
    "butane": ("n_butane", 0.003),
    "isopentane": ("isopentane", 0.0005),
    "pentane": ("n_pentane", 0.00165),
    "hexane": ("hexane", 0.00215),
    "heptane": ("heptane", 0.00088),
    "octane": ("octane", 0.00024),
    "nonane": ("nonane", 0.00015),
    "decane": ("decane", 0.00009),
    "hydrogen": ("hydrogen", 0.004),
    "oxygen": ("oxygen", 0.005),
    "carbonMonoxide": ("carbon_monoxide", 0.002),
    "water": ("water", 0.0001),
    "hydrogenSulfide": ("hydrogen_sulfide", 0.0025),
    "helium": ("helium", 0.007),
    "argon": ("argon", 0.001),
}
BY_OUR_NAME = {our_name(fluid): fluid for fluid in FLUIDS}


def write(name: str, oracle: str, header: str, rows: Iterable[Row]) -> None:
    def text(x: Any) -> str:
        return f"{x:.10g}" if not isinstance(x, str) else f'"{x}"' if "," in x else x

    lines = [f"# {oracle} {version(oracle)}; written by generate.py", header]
    lines += [",".join(map(text, row)) for row in rows]
    (Path(__file__).parent / name).write_text("\n".join(lines) + "\n")


def settle(state: Any, p: float, t: float) -> None:
    """CoolProp's values belong to its last iterate until the density is given again."""
    state.update(CoolProp.PT_INPUTS, p, t)
    state.update(CoolProp.DmassT_INPUTS, state.rhomass(), t)


def states_of(fluid: str) -> Iterator[tuple[float, float, Any]]:
    state = CoolProp.AbstractState("HEOS", fluid)
    for tr, pr in STATES:
        t = round(min(max(tr * state.T_critical(), 1.05 * state.Tmin()), state.Tmax()), 2)
        p = round(min(pr * state.p_critical(), state.pmax()))
        settle(state, p, t)
        yield p, t, state


def pure_states() -> Iterator[Row]:
    for fluid in FLUIDS:
        for p, t, state in states_of(fluid):
            yield our_name(fluid), p, t, state.rhomass(), state.cpmass(), state.speed_sound()


def transport() -> Iterator[Row]:
    for fluid in FLUIDS:
        known = definition(fluid).get("TRANSPORT", {})
        for p, t, state in states_of(fluid) if "viscosity" in known else []:
            try:
                kappa = state.conductivity() if "conductivity" in known else ""
                yield our_name(fluid), p, t, state.viscosity(), kappa
            except ValueError:
                continue  # CoolProp finds no corresponding state


def pairs() -> Iterator[Row]:
    """A dense supercritical state of each pair that CoolProp has."""
    pure = [fluid for fluid in FLUIDS if CoolProp.get_fluid_param_string(fluid, "pure") == "true"]
    for first, second in itertools.combinations(pure, 2):
        try:
            state = CoolProp.AbstractState("HEOS", f"{first}&{second}")
        except ValueError:
            continue
        state.set_mole_fractions([0.3, 0.7])
        state.specify_phase(CoolProp.iphase_gas)
        t = round(1.15 * state.T_reducing())
        rho = float(f"{1.3 * state.rhomolar_reducing() * state.molar_mass():.4g}")
        state.update(CoolProp.DmassT_INPUTS, rho, t)
        residual_cv = -(state.tau() ** 2) * state.d2alphar_dTau2()
        if state.p() > 0:
            values = state.p(), residual_cv, math.log(state.fugacity_coefficient(0))
            yield our_name(first), our_name(second), rho, t, *values


def with_true_ideal_gas(mixture: Any) -> tuple[float, float]:
    """cp and c, with the ideal part that CoolProp gives each fluid alone.

    In a mixture it reduces that part by the critical temperature in place of the reducing one.
    """
    cv_ideal = 0.0
    for fluid, x in zip(mixture.fluid_names(), mixture.get_mole_fractions(), strict=True):
        pure = CoolProp.AbstractState("HEOS", fluid)
        pure.specify_phase(CoolProp.iphase_gas)
        pure.update(CoolProp.DmolarT_INPUTS, 1e-9, mixture.T())
        cv_ideal += x * (pure.cp0molar() - pure.gas_constant())
    shift = (cv_ideal + mixture.gas_constant() - mixture.cp0molar()) / mixture.molar_mass()
    cp, cv = mixture.cpmass(), mixture.cvmass()
    return cp + shift, mixture.speed_sound() * math.sqrt((cp + shift) / (cv + shift) * cv / cp)


def mixtures() -> Iterator[Row]:
    for name, states in MIXTURES.items():
        if ":" in name:
            parts = dict(part.split(":") for part in name.split(","))
            state = CoolProp.AbstractState("HEOS", "&".join(BY_OUR_NAME[f] for f in parts))
            state.set_mole_fractions([float(x) for x in parts.values()])
        else:
            state = CoolProp.AbstractState("HEOS", f"{name[0].upper()}{name[1:]}.mix")
        for p, t, phase in states:
            state.specify_phase(getattr(CoolProp, f"iphase_{phase}"))
            settle(state, p, t)
            yield name, p, t, state.rhomass(), *with_true_ideal_gas(state)


def gerg_state(fractions: dict[str, float], p: float, t: float) -> Row:
    composition = pyaga8.Composition()
    for name, x in fractions.items():
        setattr(composition, GERG[name][0], x)
    gas = pyaga8.Gerg2008()
    gas.set_composition(composition)
    gas.pressure, gas.temperature = p / 1e3, t
    gas.calc_density(0)
    gas.calc_properties()
    name = ",".join(f"{name}:{x}" for name, x in fractions.items())
    return name, p, t, gas.d * gas.mm, 1e3 * gas.cp / gas.mm, gas.w


def gerg() -> Iterator[Row]:
    critical = {name: CoolProp.PropsSI("Tcrit", BY_OUR_NAME[name]) for name in GERG}
    for p, t in ((1e5, 400), (5e7, 400), (3e7, 260)):
        yield gerg_state({name: x for name, (_, x) in GERG.items()}, p, t)
    for name in GERG:
        yield gerg_state({name: 1}, 2e7, round(1.2 * critical[name] + 20))
    for a, b in itertools.combinations(GERG, 2):
        yield gerg_state({a: 0.3, b: 0.7}, 3e7, round(1.1 * max(critical[a], critical[b])))


def keenan_keyes() -> Iterator[Row]:
    """Cantera's water has the same residual part, with other digits in one coefficient."""
    water = cantera.Water()
    for t, p in itertools.product((280, 400, 550, 660, 800, 1300), (1e5, 5e6, 3e7, 9e7)):
        water.TP = t, p
        yield p, t, water.density


if __name__ == "__main__":
    write("states.csv", "CoolProp", "fluid,p,T,rho,cp,c", pure_states())
    write("transport.csv", "CoolProp", "fluid,p,T,mu,kappa", transport())
    write("pairs.csv", "CoolProp", "first,second,rho,T,p,residualCv,logPhi", pairs())
    write("mixtures.csv", "CoolProp", "fluid,p,T,rho,cp,c", mixtures())
    write("gerg2008.csv", "pyaga8", "fluid,p,T,rho,cp,c", gerg())
    write("keenanKeyes.csv", "cantera", "p,T,rho", keenan_keyes())
