"""Write states past the validated ranges and past saturation. Needs CoolProp and Cantera."""

from pathlib import Path

import cantera
from CoolProp import CoolProp

HERE = Path(__file__).parent
# Our name, CoolProp's, the phase, p and T
STATES = [
    ("methane", "Methane", "gas", 1e7, 700),
    ("methane", "Methane", "gas", 3e7, 1500),
    ("hydrogen", "Hydrogen", "gas", 1e6, 1200),
    ("hydrogen", "Hydrogen", "gas", 7e7, 1450),
    ("oxygen", "Oxygen", "gas", 1e7, 2900),
    ("air", "Air", "gas", 1e7, 2900),
    ("CO2", "CO2", "gas", 101325, 200),
    ("nitrogen", "Nitrogen", "gas", 2e3, 58),
    ("nitrogen", "Nitrogen", "gas", 1e5, 77),
    ("water", "Water", "gas", 101325, 373),
    ("water", "Water", "liquid", 1e5, 380),
    ("CO2", "CO2", "liquid", 3.8e6, 280),
]
# In Cantera's NASA and GRI-Mech data
HOT_GASES = {
    "nitrogen": "N2",
    "oxygen": "O2",
    "hydrogen": "H2",
    "methane": "CH4",
    "CO2": "CO2",
    "water": "H2O",
    "argon": "AR",
}


def states() -> None:
    version = CoolProp.get_global_param_string("version")
    lines = [f"# CoolProp {version}, with the phase imposed; written by generate.py"]
    lines.append("fluid,phase,p,T,rho,cp,psat")
    for ours, theirs, phase, p, T in STATES:
        values = [CoolProp.PropsSI(key, f"P|{phase}", p, "T", T, theirs) for key in "DC"]
        boils = CoolProp.PropsSI("Ttriple", theirs) < T < CoolProp.PropsSI("Tcrit", theirs)
        psat = CoolProp.PropsSI("P", "T", T, "Q", 0, theirs) if boils else 0
        lines.append(",".join([ours, phase, *(f"{x:.12g}" for x in (p, T, *values, psat))]))
    (HERE / "states.csv").write_text("\n".join(lines) + "\n")


def hot_gases() -> None:
    gas = cantera.Solution("gri30.yaml")
    nasa = {s.name.upper(): s for s in cantera.Species.list_from_file("nasa_gas.yaml")}
    lines = [
        f"# Cantera {cantera.__version__}: cp from NASA TM-4513, and transport by kinetic theory "
        "from GRI-Mech 3.0; written by generate.py",
        "fluid,T,cp,mu,kappa",
    ]
    for ours, theirs in HOT_GASES.items():
        for T in (2000, 3000, 6000):
            gas.TPX = min(T, 3000), 1e5, {theirs: 1}
            cp = nasa[theirs].thermo.cp(T) / gas.mean_molecular_weight
            transport = (gas.viscosity, gas.thermal_conductivity) if T <= 3000 else (0, 0)
            lines.append(",".join([ours, *(f"{x:.8g}" for x in (T, cp, *transport))]))
    (HERE / "hotGases.csv").write_text("\n".join(lines) + "\n")


states()
hot_gases()
