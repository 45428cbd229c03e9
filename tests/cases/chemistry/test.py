"""Reactions against Cantera, and in every reacting solver against stock OpenFOAM."""

import shutil
from itertools import combinations

import numpy as np
from foamcase import thermo
from foamcheck import Checks, read_field, read_table, times
from gases import PACKAGES
from reacting import cantera, fractions, properties, vessel

checks = Checks()
AIR_AND_HYDROGEN = {"H2": 0.03, "O2": 0.22, "N2": 0.75}
PROBE = 'T { type probes; libs ("libsampling.so"); fields (T); probeLocations ((0.2 0.5 0.5)); }'
STABLE = ("H2", "O2", "H2O", "H2O2", "N2", "AR")
NO_KIJ = " ".join(f"({a} {b} 0)" for a, b in combinations(STABLE, 2))
CONSTANTS = f"kij ({NO_KIJ});\n" + "\n".join(
    f"{x['species']} {{ equationOfState {{ Tc {x['Tc']}; Pc {x['pc']}; omega {x['omega']}; "
    f"Vc {2400 * float(x['Tc']) / float(x['pc'])}; }} }}"
    for x in cantera("criticalPoints")
)


def delay_of(row, solver="rhoReactingFoam"):
    extra = CONSTANTS if row["equation"] == "PengRobinson" else ""
    gas = properties(row["mechanism"], row["equation"], *PACKAGES[1], extra=extra)
    p, T, delay = (float(row[key]) for key in ("p", "T", "delay"))
    case = vessel("ignition", solver, gas, p, T, fractions(row["Y"]))
    case.control(delay / 500, 600, functions=PROBE)
    case.run()
    t, history = read_table(case.path / "postProcessing/T/0/T").T
    return np.interp(T + 400, np.maximum.accumulate(history), t)


def ignition():
    *ideal, real = cantera("ignition")
    for row in ideal:
        name = f"ignition of {row['mechanism']} at {float(row['p']) / 1e5:g} bar"
        checks.close(name, delay_of(row), float(row["delay"]), 0.01)
    checks.close(
        "and in realGasCentralFoam",
        delay_of(ideal[0], "realGasCentralFoam"),
        float(ideal[0]["delay"]),
        0.01,
    )
    # Cantera's forward rates take fugacities, which here are above the concentrations.
    ratio = delay_of(real) / float(real["delay"])
    checks.that(
        "Peng-Robinson ignites a fifth later than in Cantera", 1.1 < ratio < 1.3, f"{ratio:.3f}"
    )


def equilibrium():
    for row in cantera("equilibrium"):
        extra = CONSTANTS if row["equation"] == "PengRobinson" else ""
        gas = properties("hydrogen", row["equation"], *PACKAGES[1], extra=extra)
        p, T, Y = float(row["p"]), float(row["T"]), fractions(row["Y"])
        case = vessel("equilibrium", "rhoReactingFoam", gas, p, T, Y)
        case.control(1e-6, 300)
        case.run()
        name = f"{row['equation']}, equilibrium at {float(row['endP']) / 1e5:.0f} bar"
        checks.below(f"{name}: T in K", np.max(np.abs(case.read("T") - float(row["endT"]))), 1)
        main = {k: y for k, y in fractions(row["endY"]).items() if y > 1e-3}
        checks.close(f"{name}: species", [case.read(k)[0] for k in main], [*main.values()], 0.01)


def in_solver(solver, model, **keys):
    """Returns T when it has begun to rise."""
    package = PACKAGES[2] if solver in ("reactingFoam", "sprayFoam") else PACKAGES[0]
    gas = properties("hydrogen", "perfectGas", *package, extra="liquids {} solids {}", **keys)
    case = vessel(solver, solver, gas, 1e6, 1300, AIR_AND_HYDROGEN, model, 2, is_open=True)
    case.write(
        "constant/turbulenceProperties",
        "simulationType RAS; RAS { RASModel kEpsilon; turbulence off; }",
    )
    for name, value in (("k", 100), ("epsilon", 1e7), ("nut", 0), ("alphat", 0)):
        case.field(name, value)
    for cloud in ("sprayCloud", "reactingCloud1"):
        case.write(f"constant/{cloud}Properties", "solution { active false; }")
    case.write("constant/surfaceFilmProperties", "surfaceFilmModel none;")
    case.control(2e-7, 50)
    region = ""
    if solver == "chtMultiRegionFoam":
        region = "gas"
        case.command("blockMesh")
        for folder in ("0", "constant", "system"):
            shutil.copytree(case.path / folder, case.path / folder / region)
        case.write("constant/regionProperties", "regions (fluid (gas) solid ());")
    case.run()
    return read_field(times(case.path)[-1] / region / "T")[0]


def solvers():
    for solver in (
        "reactingFoam",
        "rhoReactingFoam",
        "rhoReactingBuoyantFoam",
        "chtMultiRegionFoam",
        "reactingParcelFoam",
        "sprayFoam",
    ):
        for model in ("laminar", "PaSR", "EDC"):
            stock = in_solver(solver, model, properties=None) - 1300
            checks.that(f"{solver} with {model}: stock burns", stock > 1, f"by {stock:.0f} K")
            checks.close("and so do we", in_solver(solver, model) - 1300, stock, 0.005)


def names_and_notes():
    gas = properties("gri", "PengRobinson")
    case = vessel("gri", "rhoReactingFoam", gas, 1e7, 1400, {"CH4": 0.05, "O2": 0.2, "N2": 0.75})
    controls = case.path / "constant/chemistryProperties"
    controls.write_text(controls.read_text().replace("solver ode;", "solver ode; method TDAC;"))
    case.control(1e-6, 2)
    log = case.run(ranks=2)
    checks.says("TDAC gets a note", log, "TDAC is not available", "53 species and 325 reactions")
    checks.that("radicals get one", log.count("take the critical constants of an alkane") == 1)


def own_files(name, entries, reaction, Y, **keys):
    body = (
        'chemistryReader foamChemistryReader; foamChemistryFile "<constant>/reactions";\n'
        'foamChemistryThermoFile "<constant>/species"; inertSpecie N2;'
    )
    gas = thermo(body, mixture="reactingMixture", **{"transport": "Chung", **keys})
    case = vessel(name, "rhoReactingFoam", gas, 1e7, 800, Y)
    case.write("constant/species", "\n".join(f"{k} {{ {v} }}" for k, v in entries.items()))
    case.write(
        "constant/reactions",
        f"species ({' '.join(entries)}); reactions {{ one {{ {reaction} A 1e3; beta 0; Ta 0; }} }}",
    )
    controls = case.path / "constant/chemistryProperties"
    controls.write_text(controls.read_text().replace("relTol 0.01", "relTol 1e-6"))
    case.control(1e-5, 100)
    return case


def many_species():
    """One of 300 isomers turns into another, with no heat, at a rate of 1000 a second."""
    alike = "specie { molWeight 100.2; } thermodynamics { Cp 2000; Hf 0; }"
    entries = dict.fromkeys(["N2", "C7H16", *(f"S{k}" for k in range(298))], alike)
    entries["N2"] = alike.replace("100.2", "28.0134")
    reaction = 'type irreversibleArrheniusReaction; reaction "S0 = S297";'
    case = own_files("many", entries, reaction, {"N2": 0.9, "S0": 0.1}, thermo="hConst")
    case.control(2e-4, 5)
    checks.says("a formula of several fluids", case.run(), "C7H16 fits several", "as heptane")
    checks.close("300 species: first-order decay", case.read("S0"), 0.1 / np.e, 1e-4)


def isomer():
    """By its enthalpy of formation: propylene has 20 kJ/mol, and cyclopropane 53."""
    for fluid, kilojoules in (("propylene", 20), ("cyclopropane", 53)):
        heat = f"thermodynamics {{ Cp 2000; Hf {kilojoules / 42.08e-6}; }}"
        entries = {name: f"specie {{ molWeight 42.08; }} {heat}" for name in ("C3H6", "A")}
        entries["N2"] = "specie { molWeight 28.0134; } thermodynamics { Cp 1100; Hf 0; }"
        reaction = 'type irreversibleArrheniusReaction; reaction "C3H6 = A";'
        case = own_files(fluid, entries, reaction, {"N2": 1}, thermo="hConst")
        case.control(1e-5, 1)
        checks.says(f"C3H6 with {kilojoules} kJ/mol", case.run(), f"taken as {fluid}")


def global_step():
    entries = dict.fromkeys(("N2", "CH4", "O2", "CO2", "H2O"), "")
    step = 'type irreversibleArrheniusReaction; reaction "CH4 + 2O2^0 = CO2 + %s";'
    rich = {"CH4": 0.1, "O2": 0.04, "N2": 0.86}
    case = own_files("order-zero", entries, step % "2H2O", rich)
    case.run()
    burnt = 0.04 * 16.0428 / (2 * 31.9988)
    checks.close("a reactant of order zero runs out", case.read("CH4"), 0.1 - burnt, 1e-3)
    case = own_files("unbalanced", entries, step % "H2O", rich)
    case.control(1e-6, 1)
    checks.says("a reaction that loses mass", case.run(), "spelling of its species")


def mistakes():
    entries = dict.fromkeys(("N2", "R1234yf", "R1234zeE"), "")
    step = 'ArrheniusReaction; reaction "R1234yf = R1234zeE";'
    case = own_files("unknown-heat", entries, f"type irreversible{step}", {"N2": 1})
    checks.says("an unknown enthalpy of formation", case.fails(), "R1234", "formation")
    case = own_files("unknown-entropy", entries, f"type reversible{step}", {"N2": 1})
    checks.says("or entropy", case.fails(), "entropy of R1234yf")
    gas = properties("hydrogen", "PengRobinson", *PACKAGES[2])
    case = vessel(
        "single-step", "reactingFoam", gas, 1e6, 300, {"N2": 1}, "infinitelyFastChemistry"
    )
    case.control(1e-6, 1)
    checks.says("a single-step model", case.fails(), "infinitelyFastChemistry cannot", "PaSR")
    case = vessel("chemFoam", "chemFoam", gas, 1e6, 300, {"N2": 1})
    case.write("constant/initialConditions", "p 1e6; T 300;")
    case.control(1e-6, 1)
    checks.says("chemFoam", case.fails(), "chemFoam cannot", "reactingFoam")


for test in (
    ignition,
    equilibrium,
    solvers,
    names_and_notes,
    many_species,
    isomer,
    global_step,
    mistakes,
):
    test()
checks.finish()
