"""Write mechanisms in CHEMKIN's format, and what Cantera finds with them. Needs CoolProp too.

The mechanisms are GRI-Mech 3.0 (Smith et al.) and its hydrogen part, as Cantera has them.
"""

import re
from pathlib import Path

import cantera as ct
import numpy as np
from cantera import yaml2ck
from CoolProp.CoolProp import PropsSI
from numpy.typing import NDArray
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

Array = NDArray[np.float64]
HERE = Path(__file__).parent
FLAME = HERE.parents[2] / "tutorials/highPressureFlame"
SOURCE = f"from Cantera {ct.__version__} by tests/reference/chemistry/generate.py"
STABLE = {"H2": "H2", "O2": "O2", "H2O": "water", "N2": "N2", "AR": "argon"}
IGNITIONS = [
    ("hydrogen", "H2:2,O2:1,N2:3.76", 1e5, 1100),
    ("hydrogen", "H2:2,O2:1,N2:3.76", 3e6, 1200),
    ("gri", "CH4:1,O2:2,N2:7.52", 2e6, 1400),
]
PAIRS = [("H2", "N2"), ("H2", "O2"), ("H2O", "N2"), ("CH4", "O2"), ("CO2", "N2"), ("AR", "CO")]
PAIRS += [("CH3OH", "N2"), ("HCN", "N2"), ("NH3", "N2")]


def write_csv(path: Path, header: str, rows: list[list[object]]) -> None:
    lines = [",".join(f"{x:.9g}" if isinstance(x, float) else str(x) for x in row) for row in rows]
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join([f"# SI units: {SOURCE}", header, *lines, ""]))


def aligned(temperatures: str, last_width: int = 10) -> str:
    first, second, third = temperatures.split()
    return f"{first:>10}{second:>10}{third:>{last_width}}"


def write_chemkin(file: str, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    paths = folder / "reactions.inp", folder / "species.dat"
    yaml2ck.convert(ct.Solution(file, transport_model=None), None, *paths, overwrite=True)
    for path in paths:
        lines = [x.rstrip() for x in path.read_text().splitlines() if x.strip() and x[0] != "!"]
        text = "\n".join([f"! GRI-Mech 3.0 (Smith et al.), {SOURCE}", *lines, ""])
        # OpenFOAM's reader wants these lines so, with numbers at the right of their columns.
        text = re.sub(r"THERMO\n(.*)", lambda x: "THERMO ALL\n" + aligned(x[1]), text)
        text = re.sub(r"(?m)(?<=^.{44}G)(.{30})(?=.{4}1$)", lambda x: aligned(x[1], 8) + "  ", text)
        text = text.replace(" CAL/MOLE MOLE\n", "\n").replace(" Ar", " AR").replace("Ar ", "AR ")
        path.write_text(text)


def critical_point(species: ct.Species) -> tuple[float, float, float]:
    """Of a radical, from its Lennard-Jones constants by Chung's rules."""
    if species.name in STABLE:
        Tc, pc, omega = (PropsSI(x, STABLE[species.name]) for x in ("Tcrit", "pcrit", "acentric"))
        return Tc, pc, omega
    Tc = 1.2593 * species.transport.well_depth / ct.boltzmann
    volume = 1e-3 * (1e10 * species.transport.diameter / 0.809) ** 3
    return Tc, 0.29 * ct.gas_constant * Tc / volume, 0.0


def load(file: str, real: bool = False) -> ct.Solution:
    """With OpenFOAM's standard pressure of 1 bar."""
    given = ct.Solution(file)
    species = []
    for each in given.species():
        data = {key: each.input_data[key] for key in ("name", "composition", "thermo")}
        data["thermo"]["reference-pressure"] = 1e5
        if real:
            keys = ("critical-temperature", "critical-pressure", "acentric-factor")
            data["critical-parameters"] = dict(zip(keys, critical_point(each), strict=True))
        species.append(ct.Species.from_dict(data))
    model = "Peng-Robinson" if real else "ideal-gas"
    return ct.Solution(thermo=model, kinetics="gas", species=species, reactions=given.reactions())


def mass_fractions(gas: ct.Solution) -> str:
    return " ".join(f"{k}:{y:.12g}" for k, y in gas.mass_fraction_dict().items())


def delay(gas: ct.Solution) -> float:
    """Until a closed, rigid vessel has warmed by 400 K."""
    start, rho, energy = gas.T, gas.density, gas.u

    def warming(_: float, Y: Array) -> float:
        for _iteration in range(6):  # Cantera's own reactor fails with Peng-Robinson
            gas.TDY = gas.T + (energy - gas.u) / gas.cv, rho, Y
        return float(gas.T - start - 400)

    def rates(time: float, Y: Array) -> Array:
        warming(time, Y)
        return np.array(gas.net_production_rates * gas.molecular_weights / rho)

    warming.terminal = True  # type: ignore[attr-defined]
    path = solve_ivp(rates, (0, 1), gas.Y, "BDF", events=warming, rtol=1e-8, atol=1e-18)
    return float(path.t_events[0][0])


def ignitions() -> None:
    rows: list[list[object]] = []
    for name, moles, p, T in IGNITIONS:
        gas = load("gri30.yaml" if name == "gri" else "h2o2.yaml")
        gas.TPX = T, p, moles
        rows.append([name, "perfectGas", mass_fractions(gas), p, T, delay(gas)])
    for model in ("perfectGas", "PengRobinson"):
        gas = load("h2o2.yaml", model != "perfectGas")
        gas.TPX = 1200, 3e7, "H2:2,O2:1,N2:3.76"
        rows.append(["hydrogen", model, mass_fractions(gas), 3e7, 1200, delay(gas)])
    write_csv(HERE / "ignition.csv", "mechanism,equation,Y,p,T,delay", rows)


def equilibria() -> None:
    """In a rigid vessel, which ends near 300 bar or starts there."""
    rows: list[list[object]] = []
    for model, p in (("perfectGas", 3e7), ("PengRobinson", 1.34e7), ("PengRobinson", 3e7)):
        gas = load("h2o2.yaml", model != "perfectGas")
        gas.TPX = 1200, p, "H2:2,O2:1,H2O:3"
        start, rho, energy = mass_fractions(gas), gas.density, gas.u

        def excess(T: float, gas: ct.Solution = gas, rho: float = rho, u: float = energy) -> float:
            for _ in range(12):
                gas.TD = T, rho
                gas.equilibrate("TP", solver="gibbs")
            return float(gas.u - u)

        excess(brentq(excess, 2500, 3500, xtol=1e-6))
        rows.append([model, start, p, 1200, gas.P, gas.T, mass_fractions(gas)])
    write_csv(HERE / "equilibrium.csv", "equation,Y,p,T,endP,endT,endY", rows)
    constants: list[list[object]] = [
        [each.name, *critical_point(each)] for each in ct.Solution("h2o2.yaml").species()
    ]
    write_csv(HERE / "criticalPoints.csv", "species,Tc,pc,omega", constants)


def diffusion() -> None:
    gas = ct.Solution("gri30.yaml")
    rows: list[list[object]] = []
    for T in (300.0, 1000.0, 2500.0):
        for first, second in PAIRS:
            third = "AR" if first != "AR" else "H2"
            gas.TPX = T, 1e4, {first: 0.2, second: 0.5, third: 0.3}
            i, j = gas.species_index(first), gas.species_index(second)
            found = gas.binary_diff_coeffs[i, j], gas.mix_diff_coeffs[i], gas.mix_diff_coeffs[j]
            rows.append([first, second, third, 1e4, T, *found])
    write_csv(HERE / "diffusion.csv", "first,second,third,p,T,binary,ofFirst,ofSecond", rows)


def flame() -> None:
    """The hottest equilibrium that the tutorial's two streams reach when they are mixed."""
    gas, p = load("h2o2.yaml", real=True), 8e6
    enthalpies = []
    for name, T in (("H2", 300), ("O2", 200)):
        gas.TPX = T, p, {name: 1}
        enthalpies.append(gas.h)
    peak = 0.0
    for share in np.linspace(0.1, 0.14, 41):
        gas.TPY = 3000, p, {"H2": share, "O2": 1 - share}
        gas.equilibrate("TP", solver="gibbs")
        gas.HP = share * enthalpies[0] + (1 - share) * enthalpies[1], p
        gas.equilibrate("HP", solver="gibbs")
        peak = max(peak, gas.T)
    write_csv(FLAME / "knownAnswer/peak.csv", "T", [[peak]])
    names = [name for name in gas.species_names if name not in ("AR", "N2")]
    formation, hydrogen = [], []
    for name in names:
        gas.TPX = 3000, 1, {name: 1}
        formation.append(gas.species(name).thermo.h(298.15) / gas.mean_molecular_weight)
        hydrogen.append(gas.elemental_mass_fraction("H"))
    write_csv(FLAME / "knownAnswer/formationEnthalpy.csv", ",".join(names), [[*formation]])
    write_csv(FLAME / "knownAnswer/hydrogenShare.csv", ",".join(names), [[*hydrogen]])


if __name__ == "__main__":
    write_chemkin("gri30.yaml", HERE / "gri")
    write_chemkin("h2o2.yaml", FLAME / "constant/mechanism")
    ignitions()
    equilibria()
    diffusion()
    flame()
