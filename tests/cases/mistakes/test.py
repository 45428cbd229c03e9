"""A user's mistake ends with status 1, no stack trace, and its cause, place and remedy."""

import os

import numpy as np
from foamcase import fixed, thermo
from foamcheck import Checks
from gases import METHANE, NITROGEN, PACKAGES, at_rest, entry, nitrogen
from pengrobinson import PengRobinson

checks = Checks()
AIR = "mixture { fluid air; }\n"
base = at_rest("base", "rhoPimpleFoam", thermo(AIR))
base.command("blockMesh")


def one_cell(usual, odd):
    return np.where(np.arange(10) == 7, odd, usual)


def refused(name, *phrases, properties=None, ranks=1, **fields):
    case = base.copy(name.replace(" ", "-"))
    if properties:
        case.write("constant/thermophysicalProperties", properties)
    for field, value in fields.items():
        case.field(field, value)
    checks.says(name, case.fails(ranks=ranks), *phrases)


refused("gauge pressure", "cell 7 at (0.75 0.05 0.05)", "gauge", p=one_cell(1e5, 0))
refused("Celsius", "cell 0", "Celsius", T=20)
refused("too hot", "cell 7", "9000", "range", T=one_cell(300, 9000))
refused("on one rank", "cell 2 of processor 1 at (0.75", p=one_cell(1e5, -2e4), ranks=2)

OWN = entry(NITROGEN)
for name, properties, *phrases in (
    ("equation", thermo(AIR, equationOfState="PengRobison"), "'PengRobinson'?", "perfectGas"),
    ("transport", thermo(AIR, transport="Kadoia"), "'Kadoya'?", "sutherland"),
    ("fluid", thermo("mixture { fluid nitrogn; }"), "nitrogn", "nitrogen"),
    ("misfit", thermo("mixture { fluid methane; }"), "Kadoya", "air"),
    ("key of thermoType", thermo(AIR, transprot="Chung"), "transprot", "'transport'?"),
    ("key of mixture", thermo("mixture { fliud air; }"), "fliud", "'fluid'?"),
    ("key at the top", thermo(AIR + "limit { outOfRange clamp; }"), "'limits'?"),
    ("key of limits", thermo(AIR + "limits { outOfrange clamp; }"), "'outOfRange'?"),
    (
        "value of limits",
        thermo(AIR + "limits { outOfRange clip; }"),
        "clip",
        "recover, error, clamp",
    ),
    ("key of a fluid", nitrogen().replace("omega", "omaga"), "omaga", "'omega'?"),
    ("no heat capacity", thermo(f"mixture {{ {OWN} }}", transport="const"), "thermo janaf"),
    ("Cp in kJ", nitrogen().replace("1040.0", "1.04"), "J/(kg K)"),
    ("sum", thermo("mixture { moleFractions { N2 0.7; O2 0.2; } }"), "0.9", "moleFractions"),
    ("two compositions", thermo("mixture { fluid air; moleFractions { N2 1; } }"), "only one"),
    ("kij", thermo("mixture { moleFractions { N2 0.8; O2 0.2; } kij (N2 O2 0.1); }"), "of lists"),
    (
        "stock equation",
        thermo(AIR, equationOfState="icoPolynomial"),
        "icoPolynomial is not available",
    ),
    ("psi", nitrogen(*PACKAGES[2], extra="psi drhodp;"), "heRhoThermo"),
):
    refused(f"wrong {name}", *phrases, properties=properties)

for name, properties, *phrases in (
    ("left-over key", nitrogen().replace("Hf 0;", "Hf 0; source NIST;"), "not used: source"),
    ("Vc in m3/kg", nitrogen().replace("Vc 0.09", "Vc 0.0032"), "Vc of", "Zc = 0.01"),
    ("odd Tc", thermo("mixture { fluid air; equationOfState { Tc 190; } }"), "the database has"),
    (
        "unused mixture",
        thermo(f"species (air); air {{ }} mixture {{ {OWN} }}", mixture="multiComponentMixture"),
        "mixture, these are not used",
    ),
):
    case = base.copy(name.replace(" ", "-").replace("/", "-"))
    case.write("constant/thermophysicalProperties", properties)
    case.field("air", 1)
    checks.says(f"a note of the {name}", case.run(), *phrases)

case = base.copy("wall")
case.field("T", 300, right=fixed(15))
checks.says("Celsius on a wall", case.fails(), "face 0 of patch right at (1 0.05 0.05)", "Celsius")

case = at_rest("central", "rhoCentralFoam", nitrogen(*PACKAGES[2]))
checks.says("rhoCentralFoam with enthalpy", case.fails(), "sensibleInternalEnergy")

# These run, but not as meant.
case = base.copy("ideal-conditions")
START = "value $internalField;"
total = f"type totalPressure; p0 uniform 3e7; gamma 1.4; {START}"
wave = f"type waveTransmissive; gamma 1.4; {START}"
case.field("p", 3e7, left=f"{total} psi thermo:psi;", right=wave)
case.field("T", 300, left=f"type totalTemperature; T0 uniform 300; gamma 1.4; {START}")
mach = 'mach { type MachNo; libs ("libfieldFunctionObjects.so"); }'
case.control(dt=1e-6, steps=3, functions=mach)
log = case.run()
better = ("realGasTotalPressure", "realGasTotalTemperature", "realGasWaveTransmissive", "Ma it")
checks.says("ideal-gas conditions", log, "Patch right of p", *better)
checks.that("each is named once", log.count("assumes an ideal gas") == 4)
case = base.copy("Bernoulli")
case.field("p", 3e7, left=total)
checks.that("a slow flow's total pressure is sound", "Warning" not in case.run())

for fluid, warned in (("water", True), ("air", False)):
    body = f"mixture {{ fluid {fluid}; }}"
    properties = thermo(body, "hePsiThermo", equationOfState="Helmholtz", transport="reference")
    log = at_rest(f"psi-{fluid}", "rhoPimpleFoam", properties, p=1e7).run()
    checks.that(f"rho/p as the compressibility of {fluid}", ("will lag" in log) == warned)

# A stock tutorial's gas with c = 1 at T = 1.
normalised = "mixture { specie { molWeight 11640.3; } thermodynamics { Cp 2.5; Hf 0; }"
normalised += "transport { mu 0; Pr 1; } }"
keys = {"equationOfState": "perfectGas", "thermo": "hConst", "transport": "const"}
case = at_rest("normalised", "sonicFoam", thermo(normalised, *PACKAGES[3], **keys), p=1, T=0.5)
case.run()
checks.close("a normalised gas may cool below 1", case.read("rho"), 2.8, 1e-5)

liquefied = thermo("mixture { fluid methane; }", equationOfState="LeeKesler", transport="Chung")
log = at_rest("liquefied", "rhoPimpleFoam", liquefied, p=1e6, T=111).run()
checks.says("LeeKesler's cold liquid", log, "Warning", "speed of sound")

# A function object edits the dictionary under the running solver.
for solver, gas in (("rhoPimpleFoam", METHANE), ("rhoCentralFoam", NITROGEN)):
    case = at_rest(f"edit-{solver}", solver, nitrogen(*PACKAGES[3]))
    edited = nitrogen(*PACKAGES[3]).replace(entry(NITROGEN), entry(METHANE))
    case.write("constant/edited", edited)
    edit = (
        'edit { type timeActivatedFileUpdate; libs ("libutilityFunctionObjects.so");'
        'fileToUpdate "<constant>/thermophysicalProperties";'
        'timeVsFile ((0 "<constant>/edited")); }'
    )
    switches = "OptimisationSwitches { fileModificationSkew 0; }"
    case.control(dt=1e-6, steps=6, functions=edit, extra=f"runTimeModifiable yes; {switches}")
    os.utime(case.path / "constant/thermophysicalProperties", (1e9, 1e9))
    log = case.run()
    exact = PengRobinson(gas).density(case.read("p"), case.read("T"))
    checks.close(f"{solver}: the gas after an edit", case.read("rho"), exact, 1e-4)
checks.says("rhoCentralFoam keeps the old model", log, "restart it")
checks.close("and its temperature", case.read("T"), 300, 1e-9)

# A heater drives the gas past the end of its heat capacity's range.
HEATER = (
    "heater { type scalarSemiImplicitSource; selectionMode all; volumeMode specific;\n"
    "injectionRateSuSp { h (1e13 0); } }"
)
case = base.copy("heated")
case.write("constant/thermophysicalProperties", nitrogen().replace("Hf 0;", "Thigh 400;"))
case.write("constant/fvOptions", HEATER)
case.control(dt=1e-6, steps=12, write_every=6)
clamped, limited = case.copy("clamped"), case.copy("limited")
checks.says("a stated range is no wall", case.copy("continued").run(), "validated range", "400 K")
with (case.path / "constant/thermophysicalProperties").open("a") as file:
    file.write("limits { outOfRange error; }")
checks.says("out of range during a run", case.fails(), "At time", "in cell 0", "400", "clamp")

with (clamped.path / "constant/thermophysicalProperties").open("a") as file:
    file.write("limits { outOfRange clamp; }")
log = clamped.run()
checks.that("clamping is reported once a write", log.count("out of range and clamped") == 2)
checks.close("clamped cells are at the edge", clamped.read("T"), 400, 1e-6)

limiter = "limiter { type limitTemperature; selectionMode all; min 10; max 350; }"
limited.write("constant/fvOptions", HEATER + limiter)
log = limited.run()
checks.that("a limiter's bound out of range is noted once", log.count("asks for the energy") == 1)
checks.close("its other bound holds", limited.read("T"), 350, 1e-9)

for condition, warns in (("fixedFluxPressure", True), ("realGasOrificePressure", False)):
    case = at_rest(condition, "buoyantPimpleFoam", thermo(AIR), 1e6)
    feed = "type flowRateInletVelocity; massFlowRate 0.1; rhoInlet 11; value uniform (0 0 0);"
    case.field("U", (0, 0, 0), "type slip;", left=feed)
    shut = "type fixedFluxPressure; value $internalField;"
    case.field("p_rgh", 1e6, shut, left=f"type {condition}; value $internalField;")
    case.numerics(algorithm="pRefValue 1e6;")
    case.control(1e-3, 10, write_every=5)
    log = case.run()
    checks.that(f"a tank fed through {condition}", ("takes this volume as closed" in log) == warns)
gained = (case.read("rho") - case.read("rho", time=1)).sum() * case.volume
checks.close("gains its mass", gained, 0.1 * 5e-3, 1e-3)
checks.finish()
