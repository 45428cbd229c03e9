"""Write the slopes that solvers need, and partial properties of mixtures.

Needs CoolProp and Cantera.
"""

from math import log
from pathlib import Path

import cantera
from CoolProp import CoolProp

HERE = Path(__file__).parent
STATES = [("water", 1e5, T) for T in (273.5, 275, 280, 300)]
STATES += [("water", 1e7, 273.5), ("CO2", 8e6, 308), ("hydrogen", 7e7, 300)]
SLOPES = ["A", "d(D)/d(P)|T", "d(D)/d(P)|H", "d(D)/d(P)|U", "d(U)/d(T)|P"]
# Tc, pc and the acentric factor, which the test gives to our fluids too.
GASES = {"CH4": (190.564, 4.5992e6, 0.0114), "CO2": (304.128, 7.3773e6, 0.2239)}


def slopes() -> None:
    lines = [f"# CoolProp {CoolProp.get_global_param_string('version')}; written by generate.py"]
    lines.append("fluid,p,T,c,drhodp,drhodpAtH,drhodpAtE,dedT")
    for fluid, p, T in STATES:
        values = [p, T, *(CoolProp.PropsSI(key, "P", p, "T", T, fluid) for key in SLOPES)]
        lines.append(",".join([fluid, *(f"{value:.12g}" for value in values)]))
    (HERE / "slopes.csv").write_text("\n".join(lines) + "\n")


def partials() -> None:
    """Residual values, as differences from a dilute gas, so that no heat capacity enters."""
    ideal = cantera.Solution("gri30.yaml")
    species = []
    for name, (Tc, pc, omega) in GASES.items():
        critical = {"critical-temperature": Tc, "critical-pressure": pc, "acentric-factor": omega}
        data = {**ideal.species(name).input_data, "critical-parameters": critical}
        species.append(cantera.Species.from_dict(data))
    gas = cantera.Solution(thermo="Peng-Robinson", species=species)
    lines = [f"# Cantera {cantera.__version__}, Peng-Robinson; written by generate.py"]
    lines.append("p,T,xMethane,logPhi0,logPhi1,h0,h1")
    for p, T, x in ((5e6, 320, 0.3), (2e7, 350, 0.7), (3e7, 700, 0.5)):
        gas.TPX = T, 1e-3, [x, 1 - x]
        potentials, enthalpies = gas.chemical_potentials, gas.partial_molar_enthalpies
        gas.TPX = T, p, [x, 1 - x]
        gain = (gas.chemical_potentials - potentials) / (cantera.gas_constant * T)
        residual = (gas.partial_molar_enthalpies - enthalpies) / 1e3  # J/mol
        values = [p, T, x, *(gain - log(p / 1e-3)), *residual]
        lines.append(",".join(f"{value:.12g}" for value in values))
    (HERE / "partials.csv").write_text("\n".join(lines) + "\n")


slopes()
partials()
