"""Diffusion coefficients against Cantera, and realGasDiffusion against exact solutions."""

import math

import numpy as np
from calculator import tool
from foamcase import Case, fixed, thermo
from foamcheck import Checks
from gases import PACKAGES
from reacting import SOLUTION, cantera

checks = Checks()
MOLAR_MASS = {"H2": 2.01588, "CH4": 16.0428, "N2": 28.0134}
LENGTH = 0.01


def coefficients(fluid, p, T):
    """Those of each fluid in the mixture, and then of each pair."""
    row = tool(fluid, "-eos", "PengRobinson", "-p", p, "-T", T, "-diffusion")
    return [value for name, value in row.items() if name.startswith("D_")]


def dilute():
    found, known = [], []
    for row in cantera("diffusion"):
        fluid = f"{row['first']}:0.2,{row['second']}:0.5,{row['third']}:0.3"
        first, second, _, binary, *_ = coefficients(fluid, row["p"], row["T"])
        found.append([binary, first, second])
        known.append([float(row[key]) for key in ("binary", "ofFirst", "ofSecond")])
    checks.close("dilute coefficients", found, known, 0.02)


def couple(name, equation, p, package, first, Y, cells=50):
    """A closed tube. `Y` gives the mass fraction of `first` in nitrogen along it."""
    gas = thermo(
        f"species ({first} N2); inertSpecie N2;",
        *package,
        mixture="multiComponentMixture",
        equationOfState=equation,
        transport="Chung",
    )
    case = Case(name, "rhoReactingFoam", gas, cells=(cells, 1, 1), size=(LENGTH, 1, 1))
    for field, value in (("p", p), ("T", 300), (first, Y(case.x)), ("N2", 1 - Y(case.x))):
        case.field(field, value)
    case.field("U", (0, 0, 0), "type slip;")
    case.numerics(convection="limitedLinear 1")
    case.write("system/fvSolution", SOLUTION % 4)
    case.write("constant/combustionProperties", "combustionModel none;")
    case.write("constant/fvOptions", "diffusion { type realGasDiffusion; }")
    return case


def ideal_couple():
    """No moles flow, so the mole fraction is an error function, and T stays as it is."""

    def exact(x, width):
        return np.array([0.5 * math.erfc((each - LENGTH / 2) / width) for each in x])

    def start(x):
        hydrogen = exact(x, LENGTH / 10)
        return 1 / (1 + (1 / hydrogen - 1) * MOLAR_MASS["N2"] / MOLAR_MASS["H2"])

    D = coefficients("H2:0.5,N2:0.5", 1e5, 300)[2]
    time = ((LENGTH / 5) ** 2 - (LENGTH / 10) ** 2) / (4 * D)
    for ranks in (1, 2):
        case = couple(f"ideal-{ranks}", "perfectGas", 1e5, PACKAGES[0], "H2", start)
        case.control(time / 100, 100)
        case.run(ranks=ranks)
        moles = [case.read(name) / MOLAR_MASS[name] for name in ("H2", "N2")]
        errors = moles[0] / sum(moles) - exact(case.x, LENGTH / 5)
        checks.below(f"the couple on {ranks} ranks", np.max(np.abs(errors)), 0.005)
        checks.below("and its temperature, in K", np.max(np.abs(case.read("T") - 300)), 0.2)


def dense_couple():
    """It ends mixed, with the mass and energy that it had."""
    p = 1e7
    parts = [tool(name, "-eos", "PengRobinson", "-p", p, "-T", 300) for name in ("CH4", "N2")]
    rho = np.array([part["rho"] / 2 for part in parts])
    moles = rho / [MOLAR_MASS["CH4"], MOLAR_MASS["N2"]]
    share = moles[0] / moles.sum()
    mixture = f"CH4:{share},N2:{1 - share}"
    e = rho @ [part["e"] for part in parts] / rho.sum()
    end = tool(mixture, "-eos", "PengRobinson", "-rho", rho.sum(), "-e", e)
    time = LENGTH**2 / coefficients(mixture, p, 300)[2]
    for energy, package in (("h", PACKAGES[0]), ("e", PACKAGES[1])):
        # Few cells: even without the option, the solver diverges where D dt/dx² is far above one.
        case = couple(
            energy, "PengRobinson", p, package, "CH4", lambda x: 1.0 * (x < LENGTH / 2), 20
        )
        case.write("system/fvSolution", SOLUTION % 5)
        case.control(time / 1200, 1200)
        case.run()
        name = f"{energy}: a dense couple keeps each mass"
        checks.close(name, case.read("CH4"), rho[0] / rho.sum(), 1e-3)
        checks.close("and has its heat of mixing", case.read("T") - 300, end["T"] - 300, 0.02)


def open_tube(name, species, T, inflow=0.0, p=1e5, walls=(), extra="", **models):
    """Its last species is the inert one."""
    gas = thermo(
        f"species ({species}); inertSpecie {species.split()[-1]}; {extra}",
        *PACKAGES[0],
        mixture="multiComponentMixture",
        **{"equationOfState": "perfectGas", "transport": "Chung", **models},
    )
    case = Case(name, "rhoReactingFoam", gas, cells=(20, 1, 1), size=(LENGTH, 1, 1), walls=walls)
    case.field("p", p, right=fixed(p))
    case.field("T", T, **({"left": fixed(T)} if inflow else {}))
    case.field("U", (0, 0, 0), "type slip;", left=fixed((inflow, 0, 0)), right="type zeroGradient;")
    case.write("system/fvSolution", SOLUTION % 2)
    case.write("constant/combustionProperties", "combustionModel none;")
    case.write("constant/fvOptions", "diffusion { type realGasDiffusion; }")
    return case


def boundaries():
    """An ideal gas at one temperature stays there, whatever comes in."""
    case = open_tube("wall", "H2 N2", 800, walls=("left",))
    case.field("H2", 0, left=fixed(0.05))
    case.field("N2", 1, left=fixed(0.95))
    case.control(5e-4, 60)
    case.run()
    checks.that("hydrogen passes a wall", case.read("H2")[0] > 0.03)
    checks.below("with its enthalpy, in K", np.max(np.abs(case.read("T") - 800)), 0.2)

    case = open_tube("short-sum", "H2 O2 N2", 300, inflow=0.01)
    for name, inside, given in (("H2", 0, 0.999), ("O2", 0.23, 0), ("N2", 0.77, 0)):
        case.field(name, inside, left=fixed(given))
    case.control(1e-4, 30)
    case.run()
    checks.close("an inlet whose fractions sum to 0.999", case.read("T"), 300, 0.01)

    speed, share, time = 0.002, 0.01, 0.05
    case = open_tube("total-flow", "H2 N2", 300, inflow=speed)
    given = f"type totalFlowRateAdvectiveDiffusive; massFluxFraction {share}; value uniform 0;"
    case.field("H2", 0, left=given)
    case.field("N2", 1, left="type calculated; value uniform 1;")
    case.control(time / 50, 50)
    case.run()
    Y = case.read("H2")
    relative_density = 1 / (1 + Y * (MOLAR_MASS["N2"] / MOLAR_MASS["H2"] - 1))
    held = LENGTH * np.mean(relative_density * Y)
    checks.close("an inlet that sets the total flow", held, speed * share * time, 0.02)


def dilute_transport():
    law = "{ transport { As 1.67e-6; Ts 170; } }"
    models = {"equationOfState": "PengRobinson", "transport": "sutherland"}
    case = open_tube("liquid", "N2 O2", 100, p=1e7, extra=f"N2 {law} O2 {law}", **models)
    case.field("N2", 0.01)
    case.field("O2", 0.99)
    case.control(1e-3, 1)
    checks.says("Sutherland's law in a liquid", case.run(), "no correction for density")


for test in (dilute, ideal_couple, dense_couple, boundaries, dilute_transport):
    test()
checks.finish()
