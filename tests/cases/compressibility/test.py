"""Each solver and stock condition gets the psi that it means, or a warning of what it assumes."""

import re

import numpy as np
from foamcase import fixed
from foamcheck import Checks
from gases import CUBIC, PACKAGES, at_rest, default, isentrope, nitrogen, two_phases

checks = Checks()
RHO_E = PACKAGES[1]


def wave_speed(case, fields, p, T, rise):
    """Over the true one, from what is left of a standing wave after a quarter of its period."""
    c = isentrope(p, T)[0]
    shape, amplitude = np.cos(np.pi * case.x), 1e-4 * p
    for name in fields:
        wall = "type zeroGradient;" if name == "p" else "type fixedFluxPressure; value uniform 0;"
        case.field(name, p + amplitude * shape, default=wall)
    case.field("T", T + rise * amplitude * shape)
    case.control(dt=0.5 / c / 100, steps=100)
    log = case.run()
    return np.arccos(2 * np.mean((case.read("p") - p) * shape) / amplitude) / (np.pi / 2), log


LIQUID = (1e7, 100.0)
case = at_rest("left-over", "rhoPimpleFoam", nitrogen(), *LIQUID, cells=(50, 1, 1))
case.numerics(outer=4, convection="linear", extra="SIMPLE { }")
speed, _ = wave_speed(case, ["p"], *LIQUID, isentrope(*LIQUID)[1])
checks.close("sound in a liquid, with a SIMPLE block left over", speed, 1, 3e-3)

# The solver's own equation for T is that of an ideal gas, so the warning is what has to be right.
for name, state in (("liquid", LIQUID), ("dense", (3e7, 300.0)), ("near-critical", (4e6, 130.0))):
    case = two_phases(name, nitrogen(*RHO_E), nitrogen(*RHO_E), *state, cells=(50, 1, 1))
    speed, log = wave_speed(case, ["p", "p_rgh"], *state, 0)
    checks.says(f"compressibleInterFoam, {name}", log, "with psi = isothermal")
    warned = re.search(r"sound travels at ([0-9.]+) times", log)
    checks.close("its warning has the speed of sound", float(warned[1]), speed, 0.01)

case = at_rest("chosen", "rhoPimpleFoam", nitrogen(extra="psi isothermal;"), *LIQUID)
write = 'type writeObjects; libs ("libutilityFunctionObjects.so"); writeOption anyWrite;'
case.control(dt=1e-6, steps=1, functions=f'psi {{ {write} objects ("thermo:psi"); }}')
case.run()
p, T = LIQUID
slope = (CUBIC.density(p + 1e3, T) - CUBIC.density(p - 1e3, T)) / 2e3
checks.close("psi isothermal", case.read("thermo:psi"), slope, 1e-5)

case = at_rest("steady", "buoyantSimpleFoam", default("water"), p=1e6, size=(1e-4, 1, 1))
case.field("T", 300, left=fixed(301))
case.field("p_rgh", 1e6, default="type fixedFluxPressure; value uniform 1e6;")
relaxation = 'relaxationFactors { fields { p_rgh 0.5; } equations { ".*" 0.5; } }'
case.numerics(algorithm="pRefValue 1e6;", extra=relaxation)
case.control(dt=1, steps=1500)
case.run()
WARMED = 1625450.4  # Pa: IAPWS-95 by CoolProp 8.1, at 301 K and the density of 10 bar and 300 K
checks.close("a closed liquid in a steady solver", case.read("p"), WARMED, 1e-4)

case = at_rest("warmed", "buoyantPimpleFoam", default("water"), p=1e6, size=(1e-4, 1, 1))
case.field("T", 300, left=fixed(301))
case.field("p_rgh", 1e6, default="type fixedFluxPressure; value uniform 1e6;")
case.numerics(algorithm="pRefValue 1e6;")
case.control(dt=0.01, steps=50)
case.run()
checks.close("and in a transient one", case.read("p"), WARMED, 1e-4)
case.write("constant/thermophysicalProperties", default("water", extra="psi drhodp;"))
case.control(dt=0.01, steps=51)
checks.says("which needs rho/p", case.fails(), "closed volume", "Remove the key psi")

for kind, total in (("totalPressure", "uniform"), ("uniformTotalPressure", "constant")):
    case = at_rest(kind, "rhoPimpleFoam", nitrogen(), *LIQUID)
    inlet = f"type {kind}; p0 {total} {p + 1e4}; psi thermo:psi; gamma 1; value uniform {p};"
    case.field("p", p, left=inlet, right=fixed(p))
    case.field("T", T, left=fixed(T))
    bernoulli = np.sqrt(2e4 / CUBIC.density(p, T))
    case.field("U", (0.9 * bernoulli, 0, 0))
    case.control(dt=0.01, steps=200)
    log = case.run()
    checks.close(f"{kind} gets rho/p", case.read("U")[:, 0], bernoulli, 1e-3)
    checks.that("and needs no warning", "Warning" not in log)

START = "value $internalField;"
for field, kind, settings, remedy in (
    ("p", "uniformTotalPressure", "p0 3e7; psi thermo:psi; gamma 1.4;", "realGasTotalPressure"),
    ("T", "inletOutletTotalTemperature", "T0 uniform 300; gamma 1.4;", "realGasTotalTemperature"),
    ("U", "supersonicFreestream", "UInf (900 0 0); pInf 3e7; TInf 300; gamma 1.4;", "freestream"),
    ("p", "outletMachNumberPressure", "pBack 3e7; choked no; c1 0.5; A1 1;", "realGasOrifice"),
):
    case = at_rest(f"warned-{kind}", "rhoPimpleFoam", nitrogen())
    case.field("U", (1, 0, 0))
    value = {"p": 3e7, "T": 300, "U": (1, 0, 0)}[field]
    case.field(field, value, right=f"type {kind}; {settings} {START}")
    case.control(dt=1e-8, steps=1)
    checks.says(kind, case.run(), f"Patch right of {field} is {kind}", remedy)

case = at_rest("isentropic", "rhoPimpleFoam", nitrogen())
total = 'total { type pressure; libs ("libfieldFunctionObjects.so"); mode isentropic; }'
case.control(dt=1e-6, steps=1, functions=total)
checks.says("the isentropic pressure object", case.run(), "total assumes an ideal gas", "p0 of")

case = at_rest("adiabatic", "rhoPimpleAdiabaticFoam", nitrogen())
checks.says("a solver of ideal gases", case.fails(), "cannot work with a real gas", "rhoPimpleFoam")

case = at_rest("evaporation", "reactingTwoPhaseEulerFoam", nitrogen())
case.write("constant/thermophysicalProperties.gas", nitrogen())
case.write(
    "constant/phaseProperties",
    "type interfaceCompositionPhaseChangeTwoPhaseSystem; phases (gas liquid);\n"
    "gas { type purePhaseModel; diameterModel constant; constantCoeffs { d 1e-3; }\n"
    "residualAlpha 1e-6; } interfaceComposition ((gas in liquid) { type saturated; });",
)
case.field("alpha.gas", 0.5)
case.field("T.gas", 300)
checks.says("models of stock types", case.fails(), "gas cannot work with a real gas", "interfaceC")
checks.finish()
