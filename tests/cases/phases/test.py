"""The branch of a cell or face: chosen, logged, kept through jumps and restarts, and reported."""

import csv
import os
from pathlib import Path

from foamcase import fixed, thermo
from foamcheck import Checks
from gases import PACKAGES, at_rest, default, two_phases

checks = Checks()
lines = (Path(os.environ["REALGAS_DIR"]) / "tests/reference/edges/states.csv").read_text()
DENSITY = {
    (row["fluid"], float(row["p"]), float(row["T"])): float(row["rho"])
    for row in csv.DictReader(lines.splitlines()[1:])
}
PSI_E, RHO_E = PACKAGES[3], PACKAGES[1]


def steam(name, extra=""):
    case = at_rest(name, "rhoPimpleFoam", default("water", extra=extra), p=101325, T=373)
    case.field("T", 373, left=fixed(373))
    return case


log = steam("stable").run()
checks.says("the log has the phase", log, "cells start as liquid, patch left as", "'phase gas;'")
checks.that("a stable state is not reported", "metastable" not in log)
for ranks in (1, 2):
    case = steam(f"vapour-{ranks}", "phase gas;")
    case.control(dt=1e-6, steps=4, write_every=2)
    log = case.run(ranks=ranks)
    checks.close(f"phase gas, {ranks} ranks", case.read("rho"), DENSITY["water", 101325, 373], 1e-7)
    checks.that("is reported once a write", log.count("10 cells and 1 faces are metastable") == 2)
    checks.says("with its distance", log, "a vapour 0.12")
checks.says("a misspelt phase", steam("misspelt", "phase gaz;").fails(), "gaz", "liquid")

for package in PACKAGES:
    case = at_rest("wall", "rhoPimpleFoam", default("water", *package), 101325, 400, walls=["left"])
    case.field("T", 400, left=fixed(373))
    case.run()
    wall = case.read("rho", "left")
    checks.close(f"steam at a cold wall, {package}", wall, DENSITY["water", 101325, 373], 1e-4)

for solver in ("rhoCentralFoam", "sonicFoam", "rhoPimpleFoam"):
    case = at_rest(f"jump-{solver}", solver, default("CO2", *PSI_E), p=1.5e7, T=280)
    fall = "type uniformFixedValue; uniformValue table ((0 1.5e7) (1e-7 3.8e6));"
    case.field("p", 1.5e7, right=fall)
    case.field("T", 280, right=fixed(280))
    case.control(dt=1e-7, steps=3)
    case.run()
    face = case.read("rho", "right")
    checks.close(f"{solver}: a liquid after a fall of p", face, DENSITY["CO2", 3.8e6, 280], 1e-6)

case = two_phases("restart", default("water", *RHO_E), default("air", *RHO_E), 2e5, 380)
fall = "type uniformFixedValue; uniformValue table ((0 2e5) (0.01 1e5));"
case.field("p_rgh", 2e5, default="type fixedFluxPressure; value uniform 2e5;", right=fall)
fields = "fields { type realGasFields; fields (Z); writeControl writeTime; %s }"
case.control(dt=2e-3, steps=20)
unnamed = case.copy("unnamed")
case.run()
case.control(dt=2e-3, steps=40, write_every=20, functions=fields % "phase one;")
log = case.run()
superheated = DENSITY["water", 1e5, 380]
checks.close("a phase's liquid survives a restart", case.read("rho"), superheated, 1e-5)
checks.says("and is reported", log, "of phase one are metastable")
Z = 1e5 / (superheated * 461.518 * 380)
checks.close("realGasFields of a phase", case.read("Z.one"), Z, 1e-3)
unnamed.control(dt=2e-3, steps=1, functions=fields % "")
checks.says("without one it asks", unnamed.fails(), "one, two", "'phase one;'")

liquid = default("water", *RHO_E, extra="phase liquid;")
case = two_phases("inlet", liquid, default("air", *RHO_E), 1e5, 380, "upwind")
total = "type realGasTotalPressure; phase one; p0 1.001e5; value uniform 1e5;"
case.field("p_rgh", 1e5, left=total, right=fixed(1e5))
speed = (2 * 100 / superheated) ** 0.5
case.field("U", (0.9 * speed, 0, 0))
case.control(dt=0.1, steps=150)
case.run()
checks.close("a condition of a phase", case.read("U")[:, 0], speed, 1e-3)

# Between phases, the datum of the energy is the latent heat.
vapour = thermo(
    "mixture { specie { molWeight 18; } transport { mu 1e-5; Pr 1; }\n"
    "thermodynamics { Cp 2000; Hf 0; Tref 370; Href 2.6e6; } }",
    equationOfState="perfectGas",
    thermo="hRefConst",
    transport="const",
)
case = two_phases("datum", vapour, default("water"), 1e5, 380)
write = 'type writeObjects; libs ("libutilityFunctionObjects.so"); writeOption anyWrite;'
case.control(dt=1e-6, steps=1, functions=f"h {{ {write} objects (h.one); }}")
case.run()
checks.close("a phase keeps its Tref and Href", case.read("h.one"), 2.62e6, 1e-9)

case = at_rest("throat", "rhoPimpleFoam", default("water"), p=1e6, T=470)
orifice = "type realGasOrifice; area 1e-5; dischargeCoefficient 1;"
orifice += "externalPressure 1e5; externalTemperature 400;"
case.field("U", (0, 0, 0), default="type slip;", right=orifice)
case.field("T", 470, right="type realGasOrificeTemperature; value uniform 470;")
case.field("p", 1e6, right="type realGasOrificePressure; value uniform 1e6;")
case.control(dt=1e-4, steps=4, write_every=2)
log = case.run()
checks.that("a supersaturated throat is reported once a write", log.count("the throat of") == 2)
checks.finish()
