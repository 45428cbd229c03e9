"""The boundary conditions and realGasFields: against CoolProp, restarted, and on two ranks."""

import csv
import os
from pathlib import Path

import numpy as np
from foamcase import Case, fixed, thermo
from foamcheck import Checks, read_table, times
from gases import enthalpy, nitrogen

AIR = thermo("mixture { fluid air; }", equationOfState="Helmholtz", transport="reference")
FLOW_AREA = 0.8e-6
FIELDS = "properties { type realGasFields; writeControl writeTime; executeControl writeTime; }"
VALVE_T = "type realGasOrificeTemperature; value $internalField;"
checks = Checks()


def reference(name):
    lines = (Path(os.environ["REALGAS_DIR"]) / "tests/reference/flow" / name).read_text()
    return list(csv.DictReader(lines.splitlines()[1:]))


def orifice(external, area="1e-6"):
    return (
        f"type realGasOrifice; area {area}; dischargeCoefficient 0.8; "
        f"externalPressure {external}; externalTemperature 300;"
    )


def tank(name, p, valve, solver="rhoPimpleFoam", properties=AIR, dt=1e-7, steps=2):
    """Ten litres with the orifice on the right. The default run leaves the state as it is."""
    case = Case(name, solver, properties, cells=(4, 1, 1))
    case.field("p", p)
    case.field("T", 300, right=VALVE_T)
    case.field("U", (0, 0, 0), default="type slip;", right=valve)
    flow = (
        'flow { type surfaceFieldValue; libs ("libfieldFunctionObjects.so"); regionType patch; '
        "name right; operation sum; fields (phi); writeFields false; }"
    )
    case.control(dt, steps, functions=flow)
    return case


def flows(case):
    return read_table(next(case.path.glob("postProcessing/flow/0/*.dat")))[:, 1]


def orifice_flux():
    rows = {float(r["back"]): r for r in reference("orifices.csv") if r["fluid"] == "air"}
    for regime, low in (("choked", 1e5), ("subsonic", 1.2e7)):
        exact = FLOW_AREA * float(rows[low]["massFlux"])
        # A choked flow is the same into 50 bar, where the patch is slow, and into a vacuum.
        for sign, inside, outside in ((1, 2e7, low), (-1, max(low, 5e6), 2e7)):
            case = tank(f"{regime}{sign}", inside, orifice(0 if outside == 1e5 else outside))
            case.run()
            name = f"orifice, {regime} {'outflow' if sign > 0 else 'inflow'}, against CoolProp"
            checks.close(name, flows(case)[-1], sign * exact, 1e-4)


def orifice_settles():
    # The valve opens after two steps, each of which is a fifteenth of the time to equalise.
    valve = orifice(2e7, "table ((0 0) (1.1 0) (1.2 1e-6))")
    case = tank("settles", 1.9e7, valve, dt=0.5, steps=36)
    case.run()
    flow = flows(case)
    checks.that("orifice, shut: nothing flows", np.all(flow[:2] == 0) and flow[2] < -0.01)
    checks.close("orifice, pressures meet", case.read("p"), 2e7, 1e-7)
    checks.below("orifice, no chatter where they meet", np.max(np.abs(flow[-10:])) / flow[2], 1e-4)


def orifice_reservoirs():
    cold = orifice(6e6).replace("Temperature 300", "Temperature 110")
    case = tank("cold", 4e6, cold, properties=nitrogen(), dt=1e-4, steps=3)
    case.run()
    entering = enthalpy(case.read("p")[-1], case.read("T", "right"))
    checks.close("orifice, a liquid reservoir feeds a gas", entering, enthalpy(6e6, 110.0), 1e-3)

    case = tank("vacuum", 2e7, orifice(0) + "value uniform (-1e-9 0 0);")
    case.run()
    checks.close("orifice, nothing enters from a vacuum", case.read("T", "right"), 300, 1e-6)


def orifice_under_gravity():
    case = tank("buoyant", 2e7, orifice(1e5), "buoyantPimpleFoam", dt=0.05, steps=10)
    case.write(
        "constant/g", "dimensions [0 1 -2 0 0]; value (-9.81 0 0);", "uniformDimensionedVectorField"
    )
    wall = "type fixedFluxPressure; value $internalField;"
    case.field("p", 2e7, default="type calculated; value $internalField;")
    case.field("p_rgh", 2e7, default=wall)
    checks.says("orifice, p_rgh would keep the mass", case.fails(), "realGasOrificePressure")

    case.field("p_rgh", 2e7, wall, right="type realGasOrificePressure; value $internalField;")
    density = 'rho { type writeObjects; libs ("libutilityFunctionObjects.so"); objects (rho); }'
    case.control(0.05, 10, write_every=1, functions=density)
    case.run(ranks=2)
    mass = [case.volume * np.sum(case.read("rho", time=i)) for i in (1, 10)]
    let_out = 0.05 * sum(case.read("phi", "right", i)[0] for i in range(2, 11))
    checks.close("orifice, buoyantPimpleFoam loses what it lets out", -np.diff(mass), let_out, 1e-3)


def transported_mixture():
    """Half nitrogen and half methane by mass, once as a fixed mixture and once in every cell."""
    keys = {"transport": "Chung"}
    fixed_mixture = thermo("mixture { massFractions { N2 0.5; CH4 0.5; } }", **keys)
    species = thermo("species (N2 CH4); inertSpecie N2;", mixture="multiComponentMixture", **keys)
    results = []
    for name, properties in (("fixedMixture", fixed_mixture), ("species", species)):
        case = tank(name, 1e7, orifice(2e7), properties=properties)
        case.field("N2", 0.5)
        case.field("CH4", 0.5)
        case.control(1e-3, 2, functions=FIELDS)
        case.run()
        results.append([case.read(field, "right") for field in ("phi", "T", "s", "p0")])
    checks.close("orifice and realGasFields, transported as fixed mixture", *results, 1e-7)


def channel():
    """Every condition at once: fed on the left, bled along the top and open on the right."""
    whole = Case("whole", "rhoPimpleFoam", AIR, cells=(8, 2, 1))
    wave = "type realGasWaveTransmissive; value $internalField;"
    whole.field(
        "p",
        1.9e7,
        left="type realGasTotalPressure; p0 table ((0 1.95e7) (2e-4 2e7));",
        right=f"{wave} fieldInf 1.9e7; lInf 1;",
    )
    whole.field("T", 296, left="type realGasTotalTemperature; T0 300;", top=VALVE_T)
    whole.field("U", (80, 0, 0), right=wave, top=orifice(1e5, "1e-4"), bottom="type slip;")
    whole.numerics(outer=8, algorithm="momentumPredictor no;")
    whole.control(5e-5, 12, write_every=6, functions=FIELDS)
    parallel, restarted = whole.copy("parallel"), whole.copy("restarted")

    whole.run()
    checks.close("total pressure at the inlet", whole.read("p0", "left"), 2e7, 1e-5)
    checks.close("total temperature at the inlet", whole.read("T0", "left"), 300, 1e-5)
    checks.that("the inlet's static state lies below", np.max(whole.read("p", "left")) < 1.95e7)

    parallel.run(ranks=2)
    restarted.control(5e-5, 6, functions=FIELDS)
    restarted.run()
    restarted.control(5e-5, 12, write_every=6)
    restarted.run()
    restarted.control(5e-5, 12, functions=FIELDS)
    restarted.run("-postProcess", "-latestTime")
    for name, case, tolerance in (("two ranks", parallel, 1e-8), ("restart", restarted, 1e-6)):
        values = [[c.read(field) for field in ("p", "T", "Ma", "p0")] for c in (case, whole)]
        checks.close(f"{name}: p, T, Ma and p0 as in one serial run", *values, tolerance)


def functions_of_the_registry():
    """Later releases have functions that read the running case, and so need its registry."""
    if os.environ["WM_PROJECT_VERSION"] < "v2112":
        return

    def reported(key, value):
        return (
            f"{key} {{ type scale; scale {value / 300}; value {{ type functionObjectValue; "
            'functionObject mean; functionObjectResult "areaAverage(bottom,T)"; '
            "defaultValue 300; } }"
        )

    mean = (
        'mean { type surfaceFieldValue; libs ("libfieldFunctionObjects.so"); regionType patch; '
        "name bottom; operation areaAverage; fields (T); writeFields false; }"
    )
    coded = "p0 { type coded; name supply; code #{ return 2e7; #}; }"
    if os.geteuid() == 0:  # OpenFOAM compiles no code for root
        coded = reported("p0", 2e7)
    sampled = "T0 { type sample; field T; position (0.6 0.03 0.05); }"
    valve = orifice(1e5, "1e-4")
    results = []
    for name, p0, T0, outlet in (
        ("constant", "p0 2e7;", "T0 300;", valve),
        ("live", coded, sampled, valve.replace("area 1e-4;", reported("area", 1e-4))),
    ):
        case = Case(name, "rhoPimpleFoam", AIR, cells=(4, 2, 1))
        value = "value $internalField;"
        case.field("p", 1.99e7, left=f"type realGasTotalPressure; {p0} {value}")
        inlet = f"type realGasTotalTemperature; {T0} {value}"
        case.field("T", 300, left=inlet, right=VALVE_T, bottom=fixed(300))
        case.field("U", (20, 0, 0), right=outlet)
        for steps in (2, 4):  # the second run reads what the first has written
            case.control(1e-8, steps, functions=mean)
            case.run()
        wanted = (("p", "left"), ("T", "left"), ("phi", "right"))
        results.append([np.mean(case.read(*where)) for where in wanted])
    checks.close("functions that need the registry act as their values", *results, 1e-6)


def fields():
    (exact,) = reference("fields.csv")
    case = Case("fields", "rhoPimpleFoam", AIR, cells=(2, 1, 1))
    case.field("p", float(exact.pop("p")))
    case.field("T", float(exact.pop("T")))
    # No state within the model's range brings the second cell to rest.
    case.field("U", np.array([[float(exact.pop("speed")), 0, 0], [5000, 0, 0]]))
    case.control(1, 1, functions=FIELDS)
    log = case.run("-postProcess", "-time", "0")
    for where, patch in (("a cell", None), ("a patch", "left")):
        values = [case.read(name, patch)[0] for name in exact]
        checks.close(f"realGasFields on {where}", values, [*map(float, exact.values())], 1e-4)
    checks.says("realGasFields names a cell without total state", log, "Warning", "cell 1")
    checks.that("and writes zero there", case.read("T0")[1] == 0)

    # The second object finds the field of the first, as it does after an edit of controlDict.
    few = "few { type realGasFields; fields (Z); prefix real; } again { $few; }"
    case.control(1, 1, functions=few)
    case.run("-postProcess", "-time", "0")
    written = [file.name for file in times(case.path)[0].glob("real*")]
    checks.that("realGasFields writes a selection with a prefix", written == ["realZ"])
    checks.says(
        "realGasFields under the postProcess utility",
        case.command("postProcess", "-time", "0", status=1),
        "rhoPimpleFoam -postProcess",
    )
    case.control(1, 1, functions="few { type realGasFields; fields (Kappa); }")
    # OpenFOAM skips a function object that it cannot build, with a warning.
    log = case.run("-postProcess", "-time", "0")
    checks.says("realGasFields, unknown field", log, "Did you mean 'kappa'")


def mistakes():
    valve = orifice(1e5)
    for name, entry, phrases in (
        ("a misspelt key", valve.replace("Coefficient", "Coeficient"), ["dischargeCoefficient"]),
        ("a missing key", valve.replace("area 1e-6;", ""), ["'area' is missing"]),
        ("a gauge pressure", orifice(-2e4), ["externalPressure is -20000", "absolute"]),
        ("too large an area", orifice(1e5, "1"), ["0.8 m²", "only 0.01 m²"]),
    ):
        checks.says(f"orifice, {name}", tank("mistake", 2e7, entry).fails(), "right", *phrases)

    case = tank("mistake", 2e7, valve)
    case.field("p", 2e7, right=fixed(1e5))
    checks.says("orifice, a fixed pressure", case.fails(), "zeroGradient", "externalPressure")
    case.field("T", 300)
    checks.says("orifice, without its temperature", case.fails(), "realGasOrificeTemperature")
    case.field("p", 2e7, right="type realGasWaveTransmissive; fieldInf 2e7;")
    checks.says("wave outlet, fieldInf alone", case.fails(), "without lInf")


orifice_flux()
orifice_settles()
orifice_reservoirs()
orifice_under_gravity()
transported_mixture()
channel()
functions_of_the_registry()
fields()
mistakes()
checks.finish()
