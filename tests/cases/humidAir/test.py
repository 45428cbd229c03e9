"""The humidity fields, the humidity boundary and condensation, in the stock solvers."""

import csv
import os
from pathlib import Path

import numpy as np
from foamcase import Case, fixed, thermo
from foamcheck import Checks, read_table
from gases import at_rest

checks = Checks()
SPECIES = "species (air H2O); inertSpecie air;"
CONDENSATION = "condensation { type waterCondensation; selectionMode all; %s }"
HUMIDITY = "humidity { type humidityFields; writeControl writeTime; %s }"


def reference(name, **state):
    path = Path(os.environ["REALGAS_DIR"]) / "tests/reference/humidAir" / name
    rows = csv.DictReader(path.read_text().splitlines()[1:])
    numbers = [{key: float(value) for key, value in row.items()} for row in rows]
    return [row for row in numbers if all(row[key] == value for key, value in state.items())]


def humid_case(name, p, t, water, solver="rhoReactingFoam", cells=8, **keys):
    kind = "hePsiThermo" if solver == "reactingFoam" else "heRhoThermo"
    properties = thermo(SPECIES, kind, mixture="multiComponentMixture", **keys)
    case = Case(name, solver, properties, cells=(cells, 1, 1))
    case.write("constant/combustionProperties", "combustionModel none;")
    for field, value in {"p": p, "p_rgh": p, "T": t, "H2O": water, "air": 1 - water}.items():
        case.field(field, value)
    case.field("U", (0, 0, 0), default="type slip;")
    return case


def content(case, time):
    """Water, dry air and total energy in the case, from the state that realGasProps gives."""
    p, t, y = (case.read(name, time=time) for name in ("p", "T", "H2O"))
    rows = "".join(f"{a:.17g},{b:.17g},{c:.17g}\n" for a, b, c in zip(p, t, y, strict=True))
    (case.path / "cells.csv").write_text("p,T,YH2O\n" + rows)
    output = case.command("realGasProps", "-case", ".", "-states", "cells.csv", "-csv")
    states = list(csv.DictReader(line for line in output.splitlines() if line.count(",") > 20))
    rho, e = (np.array([float(row[name]) for row in states]) for name in ("rho", "e"))
    kinetic = 0.5 * (case.read("U", time=time) ** 2).sum(axis=1)
    return [case.volume * np.sum(rho * each) for each in (y, 1 - y, e + kinetic)]


def removed(case, start="0"):
    return read_table(case.path / f"postProcessing/condensation/{start}/waterCondensation.dat")


def closed_box(name, p, t, water, **keys):
    """Part of an insulated box is supersaturated, so that condensation sets the gas moving."""
    case = humid_case(name, p, t, water * np.linspace(0.2, 1, 8), **keys)
    case.write("constant/fvOptions", CONDENSATION % "")
    case.numerics(outer=12)
    schemes = case.path / "system/fvSchemes"
    schemes.write_text(schemes.read_text() + "fluxRequired { p_rgh; }")
    case.control(dt=0.01, steps=12, functions=HUMIDITY % "fields (RH);")
    return case


def balances():
    energy = {"e": "sensibleInternalEnergy", "h": "sensibleEnthalpy"}
    for solver, variable, p, t, water in (
        ("rhoReactingFoam", "e", 2e7, 320, 0.001),
        ("rhoReactingFoam", "h", 1e5, 255, 0.003),
        ("rhoReactingBuoyantFoam", "h", 2e7, 320, 0.001),
        ("reactingFoam", "e", 1e5, 300, 0.04),
    ):
        name = f"{solver}_{variable}"
        case = closed_box(name, p, t, water, solver=solver, energy=energy[variable])
        case.run()
        before, after = content(case, 0), content(case, -1)
        _, _, water_out, energy_out = removed(case)[-1]
        checks.close(f"{name}: water removed", before[0] - after[0], water_out, 1e-4)
        checks.below(f"{name}: dry air, over that", (before[1] - after[1]) / water_out, 1e-4)
        checks.close(f"{name}: energy removed", before[2] - after[2], energy_out, 1e-4)
        # The library's datum is the ideal vapour at 298.15 K: 2442 kJ/kg above the liquid there.
        expected = {320: -2334e3, 255: -2918e3, 300: -2415e3}[t]
        checks.close(f"{name}: enthalpy of the condensate", energy_out / water_out, expected, 0.01)
        checks.close(f"{name}: the wettest cell ends saturated", case.read("RH").max(), 1, 1e-3)


def restart_and_ranks():
    whole = closed_box("whole", 2e7, 320, 0.001)
    whole.write("constant/fvOptions", CONDENSATION % "relaxationTime 0.1;")
    parts, ranks = whole.copy("parts"), whole.copy("ranks")
    log = whole.run()
    checks.that("one note of the extrapolation", log.count("past its validated range") == 1)
    rates = removed(whole)[:, 1]
    later = whole.copy("later")
    later.run("-postProcess")
    checks.close("post-processing keeps the log", removed(later)[:, 1], rates, 1e-15)
    checks.close("the rate falls by dt over relaxationTime", rates[1] / rates[0], 0.9, 0.01)
    for steps in (6, 12):
        parts.control(dt=0.01, steps=steps)
        parts.run()
    checks.close(
        "totals carry over a restart", removed(parts, "0.06")[-1], removed(whole)[-1], 1e-5
    )
    ranks.run(ranks=2)
    checks.close("two ranks remove the same", removed(ranks)[-1], removed(whole)[-1], 1e-5)
    checks.close("two ranks write the same RH", ranks.read("RH"), whole.read("RH"), 1e-6)


def time_window():
    case = closed_box("window", 1e5, 300, 0.04)
    window = "relaxationTime 0.1; timeStart 0; duration 0.025;"
    case.write("constant/fvOptions", CONDENSATION % window)
    case.control(dt=0.01, steps=4, write_every=2)
    case.run()
    inside, after = (case.read("condensationRate", time=i) for i in (1, 2))
    checks.that("the rate is zero after the option's time", inside.any() and not after.any())


def local_time_steps():
    """The flow is so slow that every cell takes maxDeltaT, which makes it the Euler scheme."""
    euler, local = (closed_box(name, 1e5, 300, 0.04) for name in ("euler", "local"))
    local.numerics(outer=12, ddt="localEuler", algorithm="maxCo 1; maxDeltaT 0.01; alphaTemp 1;")
    euler.control(dt=0.01, steps=3)
    local.control(dt=1, steps=3)
    euler.run()
    local.run()
    checks.close("local time steps condense the same", local.read("H2O"), euler.read("H2O"), 1e-6)


def fields():
    rows = reference("psychrometrics.csv", p=8e5)
    t, w = (np.array([row[name] for row in rows]) for name in ("T", "w"))
    case = humid_case("fields", 8e5, t, w / (1 + w), cells=len(rows), equationOfState="Helmholtz")
    case.control(dt=1, steps=1, functions=HUMIDITY % "")
    case.run("-postProcess", "-time", "0")
    for name, tolerance in (("RH", 1e-3), ("Tdew", 5e-5), ("Twb", 5e-5)):
        checks.close(f"{name} against RP-1485", case.read(name), [r[name] for r in rows], tolerance)
    checks.that("nothing is condensable below saturation", not case.read("condensableWater").any())

    [saturated] = reference("saturation.csv", p=1e7, T=293.15)
    body = "mixture { fluid humidAir; humidity { w 0.001; } }"
    case.write("constant/thermophysicalProperties", thermo(body))
    case.solver = "rhoPimpleFoam"
    case.field("p", 1e7)
    case.field("T", 293.15, left=fixed(160))
    log = case.run("-postProcess", "-time", "0")
    excess = (0.001 - saturated["w"]) / 1.001
    checks.close(
        "condensable water, fixed composition", case.read("condensableWater"), excess, 0.005
    )
    checks.says("a face out of range is named", log, "1 cells and faces", "patch left", "T = 160")


def duct(entry):
    case = humid_case("duct", 8e5, 293.15, 0.0)
    case.field("p", 8e5, right=fixed(8e5))
    case.field("T", 293.15, left=fixed(293.15))
    case.field("U", (1, 0, 0), left=fixed((1, 0, 0)))
    case.field("air", 1, left="type calculated; value uniform 1;")
    case.field("H2O", 0, left=entry)
    case.numerics(outer=2)
    case.control(dt=0.5, steps=12, write_every=6)
    return case


def inlet():
    [row] = reference("psychrometrics.csv", p=8e5, T=293.15, RH=0.7)
    dew_point = f"type fixedHumidity; Tdew table ((0 250) (1 {row['Tdew']}));"
    entries = ["type fixedHumidity; RH 0.7;", dew_point]
    if os.environ["WM_PROJECT_VERSION"] >= "v2112":  # a function that needs the registry
        entries.append(
            "type fixedHumidity; RH { type functionObjectValue; functionObject none; "
            "functionObjectResult RH; defaultValue 0.7; }"
        )
    for entry in entries:
        case = duct(entry)
        case.run()
        case.control(dt=0.5, steps=18, write_every=6)
        case.run()
        checks.close(f"{entry} fills a duct", case.read("H2O"), row["w"] / (1 + row["w"]), 0.005)


def mistakes():
    message = duct("type fixedHumidity; RH 0.5; Tdew 280;").fails()
    checks.says("two measures", message, "exactly one", "found RH, Tdew")
    message = duct("type fixedHumidity; Tdew 10;").fails()
    checks.says("a dew point in Celsius", message, "patch left", "Celsius")
    case = duct("type fixedHumidity; RH 2;")
    checks.that("RH above 1 gets one warning", case.run().count("for 2 %, give 0.02") == 1)
    body = "mixture { fluid humidAir; humidity { RH 2; p 8e5; T 293; } }"
    case = at_rest("percent", "rhoPimpleFoam", thermo(body), p=8e5)
    checks.says("and so does a fixed composition", case.run(), "for 2 %, give 0.02")
    frozen = duct("type fixedHumidity; RH 0.5;")
    frozen.solver = "rhoPimpleFoam"
    checks.says("a boundary that nothing updates", frozen.run(), "has had no effect")
    case = closed_box("mistakes", 1e5, 300, 0.04)
    case.write("constant/fvOptions", CONDENSATION % "relaxationTme 1;")
    checks.says("a misspelt key", case.fails(), "relaxationTme", "relaxationTime")
    case.write("constant/fvOptions", CONDENSATION % "")
    case.solver = "rhoPimpleFoam"
    checks.says("a solver that leaves the water frozen", case.fails(), "transports species")


for part in (balances, restart_and_ranks, time_window, local_time_steps, fields, inlet, mistakes):
    part()
checks.finish()
