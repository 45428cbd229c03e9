"""Transported mixtures in the reacting solvers, and with frozen composition in the others."""

import shutil
from pathlib import Path

import numpy as np
from foamcase import fixed, thermo
from foamcheck import Checks
from gases import CUBIC, METHANE, NITROGEN, PACKAGES, at_rest, entry
from pengrobinson import PengRobinson, R

checks = Checks()
P0, KIJ = 2e7, 0.03
ENTRIES = f"N2 {{ {entry(NITROGEN)} }}\nfuel {{ {entry(METHANE)} }}\n"
RHO = (
    'out { type writeObjects; libs ("libutilityFunctionObjects.so"); writeOption anyWrite; '
    "objects (rho); writeControl writeTime; }"
)


def mixture(package, species="N2 fuel"):
    body = f"species ({species}); inertSpecie N2; kij ((N2 fuel {KIJ}));\n{ENTRIES}"
    keys = {"mixture": "multiComponentMixture", "thermo": "hConst", "transport": "const"}
    return thermo(body, *package, **keys)


def tube(name, solver, properties, fuel=None):
    """Warm gas, rich in methane, flows in from the left."""
    case = at_rest(name, solver, properties, P0)
    inflow = 0.6 if fuel is None else fuel
    fuel = 0.6 * (1 - case.x) if fuel is None else fuel
    case.field("fuel", fuel, left=fixed(inflow))
    case.field("N2", 1 - fuel, left=fixed(1 - inflow))
    case.field("T", 300, left=fixed(350))
    case.field("U", (1, 0, 0), left=fixed((1, 0, 0)))
    case.field("p", P0, right=fixed(P0))
    case.field("p_rgh", P0, right=fixed(P0))
    case.write("constant/combustionProperties", "combustionModel none;")
    case.numerics(outer=10)
    case.control(0.02, 8, functions=RHO)
    return case


def check_density(name, case):
    exact = PengRobinson(NITROGEN, METHANE, case.read("fuel"), KIJ)
    rho = exact.density(case.read("p"), case.read("T"))
    checks.close(f"{name}: each cell has its own mixture's density", case.read("rho"), rho, 1e-6)


def same(name, case, other):
    for field in ("T", "rho"):
        checks.close(f"{name}: {field}", case.read(field), other.read(field), 1e-9)


runs = {}
for solver, package in (
    ("rhoReactingFoam", PACKAGES[0]),
    ("rhoReactingFoam", PACKAGES[1]),
    ("rhoReactingBuoyantFoam", PACKAGES[0]),
    ("reactingFoam", PACKAGES[2]),
    ("reactingFoam", PACKAGES[3]),
    ("rhoPimpleFoam", PACKAGES[0]),
    ("rhoPimpleFoam", PACKAGES[3]),
):
    name = "-".join((solver, *package))
    case = runs[solver, package] = tube(name, solver, mixture(package))
    case.run()
    check_density(name, case)
    change = np.mean(case.read("fuel") - case.read("fuel", time=0))
    frozen = solver == "rhoPimpleFoam"
    checks.that(f"{name}: composition", abs(change) < 1e-14 if frozen else change > 0.05)
first = runs["rhoReactingFoam", PACKAGES[0]]

case = tube("reversed", "rhoReactingFoam", mixture(PACKAGES[0], "fuel N2"))
case.run(ranks=2)
same("species in the other order, on two ranks", case, first)

files = (
    'chemistryReader foamChemistryReader; foamChemistryFile "<constant>/reactions";\n'
    f'foamChemistryThermoFile "<constant>/species"; inertSpecie N2; kij ((N2 fuel {KIJ}));'
)
keys = {"thermo": "hConst", "transport": "const"}
case = tube("files", "rhoReactingFoam", thermo(files, mixture="reactingMixture", **keys))
case.write("constant/reactions", "species (N2 fuel); reactions {}")
case.write("constant/species", ENTRIES)
case.run()
same("species from foamChemistryThermoFile", case, first)

# Names from the database, and the fixed mixture that a uniform composition is.
uniform = tube("uniform", "rhoReactingFoam", "", 0.3)
shutil.copy(Path(__file__).parent / "thermophysicalProperties", uniform.path / "constant")
body = "mixture { massFractions { nitrogen 0.7; CH4 0.3; } }"
constant = tube("fixed", "rhoPimpleFoam", thermo(body, transport="Chung"), 0.3)
for case in (uniform, constant):
    case.run()
same("a uniform composition is the fixed mixture", uniform, constant)

case = tube("round-off", "writeThermo", mixture(PACKAGES[0]), -1e-12)
case.run()
pure = CUBIC.density(P0, 300.0)
checks.close("round-off below zero passes", case.read("rho"), pure, 1e-8)
checks.close("a species alone is the pure fluid", case.read("rhoOfFirstSpecies"), pure, 1e-8)

body = "species (fuel N2); inertSpecie N2; fuel { fluid water; }"
case = tube(
    "vapour", "writeThermo", thermo(body, mixture="multiComponentMixture", transport="Wilke"), 1e-4
)
case.run()
vapour = P0 * 0.018015268 / (R * 300)
checks.close("water in a gas is vapour, alone too", case.read("rhoOfFirstSpecies"), vapour, 1e-5)

# As in stock OpenFOAM: cells are normalised once, and a patch counts by its proportions.
plain = tube("sum-one", "rhoReactingFoam", mixture(PACKAGES[0]), 0.25)
plain.run()
scaled = tube("sum-scaled", "rhoReactingFoam", mixture(PACKAGES[0]), 0.25)
scale = np.where(np.arange(10) == 4, 0.5, 1.03)
scaled.field("fuel", 0.25 * scale, left=fixed(0.25))
scaled.field("N2", 0.75 * scale, left=fixed(0.75))
checks.says("mass fractions that do not sum to one", scaled.run(), "sum to 0.5 to 1.03")
same("are divided by their sum", scaled, plain)
for name, fuel, nitrogen, share in (("scaled", 0.5, 1.5, 0.25), ("zero", 0, 0, 0)):
    case = tube(f"patch-{name}", "rhoReactingFoam", mixture(PACKAGES[0]), 0.25)
    case.field("fuel", 0.25, left=fixed(fuel))
    case.field("N2", 0.75, left=fixed(nitrogen))
    case.control(dt=1e-9, steps=1, functions=RHO)
    case.run()
    exact = PengRobinson(NITROGEN, METHANE, share, KIJ).density(case.read("p")[0], 350)
    checks.close(f"a patch of {name} mass fractions", case.read("rho", "left"), exact, 1e-4)

wrong = tube("sum-zero", "rhoReactingFoam", mixture(PACKAGES[0]), 0.0)
wrong.field("N2", 0)
checks.says("no mass fraction at all", wrong.fails(), "zero in every cell")
wrong.write("constant/thermophysicalProperties", mixture(PACKAGES[0], "N2 metane"))
checks.says("a misspelt species", wrong.fails(), "metane", "methane")
checks.finish()
