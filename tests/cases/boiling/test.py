"""phase equilibrium: flows through the bubble line, the dew line and the triple point."""

import numpy as np
from calculator import tool
from foamcase import fixed, thermo
from foamcheck import Checks
from gases import PACKAGES, at_rest, default

checks = Checks()
EQUILIBRIUM = "phase equilibrium;"


def wet(name, solver, fluid, p, T, package=PACKAGES[0], extra="", **box):
    return at_rest(name, solver, default(fluid, *package, extra=EQUILIBRIUM + extra), p, T, **box)


def vessel(name, fluid, p, T, package=PACKAGES[0], extra="", solver="rhoPimpleFoam"):
    """Ten litres behind an orifice."""
    case = wet(name, solver, fluid, p, T, package, extra)
    orifice = "area 2e-5; dischargeCoefficient 1; externalPressure 1e5; externalTemperature 400;"
    case.field("U", (0, 0, 0), "type slip;", right=f"type realGasOrifice; {orifice}")
    case.field("T", T, right="type realGasOrificeTemperature; value $internalField;")
    case.field(
        "p_rgh",
        p,
        "type fixedFluxPressure; value $internalField;",
        right="type realGasOrificePressure; value $internalField;",
    )
    case.numerics(outer=6)
    return case


def on_isentrope(name, case, fluid, p, T, tolerance):
    end = tool(fluid, "-p", p, "-T", T, "-isentropicTo", np.mean(case.read("p")))
    checks.close(f"{name}: density on the isentrope", case.read("rho"), end["rho"], tolerance)
    checks.close(f"{name}: its quality", case.read("quality"), end["quality"], tolerance)


for name, fluid, p, T, package, solver, dt in (
    ("bubble line", "CO2", 1e7, 290, PACKAGES[0], "rhoPimpleFoam", 0.02),
    ("bubble line by e", "ammonia", 2e6, 300, PACKAGES[1], "rhoPimpleFoam", 0.1),
    ("buoyant", "propane", 2e6, 300, PACKAGES[0], "buoyantPimpleFoam", 0.1),
    ("dew line", "water", 1e6, 460, PACKAGES[0], "rhoPimpleFoam", 0.005),
):
    case = vessel(name.replace(" ", "-"), fluid, p, T, package, solver=solver)
    flow = "type surfaceFieldValue; regionType patch; name right; operation sum; fields (phi);"
    case.control(
        dt, 200, functions=f'out {{ {flow} libs ("libfieldFunctionObjects.so"); writeFields no; }}'
    )
    case.run()
    on_isentrope(name, case, fluid, p, T, 0.01)
    table = next((case.path / "postProcessing/out").glob("*/*"))
    lost = (tool(fluid, "-p", p, "-T", T)["rho"] - np.mean(case.read("rho"))) * 0.01
    checks.close(
        f"{name}: mass lost against mass let out", lost, dt * np.loadtxt(table)[:, 1].sum(), 1e-5
    )

case = vessel("dry-ice", "CO2", 3e6, 275)
case.control(0.02, 400)
case.run()
checks.that("CO2 passes its triple point", np.max(case.read("p")) < 5e5)
on_isentrope("dry ice", case, "CO2", 3e6, 275, 0.01)

walls = ("left", "right", "bottom", "top")
box = {"cells": (10, 10, 1), "size": (0.1, 0.1, 0.1), "walls": walls}
for fluid, p in (("nitrogen", 3e5), ("water", 1e6)):
    case = wet(f"closed-{fluid}", "buoyantPimpleFoam", fluid, p, 300, **box)
    case.gravity(9.81)
    case.field("p_rgh", p, "type fixedFluxPressure; value $internalField;")
    case.field("p", p, "type calculated; value $internalField;")
    case.field("quality", 0.01)
    case.numerics(outer=5, algorithm=f"pRefValue {p};")
    case.control(1e-3, 60)
    case.run()
    checks.close(f"wet {fluid} at rest in a closed box", case.read("p"), p, 0.005)

case = wet("flashing-outlet", "rhoPimpleFoam", "CO2", 7e6, 290)
case.field("p", 7e6, right=fixed(1e6))
case.control(1e-9, 1)
checks.says("a fixed pressure behind a flash", case.run(), "flashes and chokes")

case = wet("condensing-wall", "rhoPimpleFoam", "water", 1e5, 373, walls=("left",))
case.field("quality", 0.5)
case.field("T", 373, left="type fixedGradient; gradient uniform -6000;")
checks.says("a wall that conduction cannot feed", case.run(), "no model of film condensation")

whole = vessel("whole", "CO2", 7e6, 290)
whole.numerics(outer=20, ddt="backward", algorithm="momentumPredictor no;")
whole.control(0.02, 30)
whole.command("blockMesh")
ranks, again, tabulated = (whole.copy(name) for name in ("ranks", "again", "tabulated"))
whole.run()
ranks.run(ranks=2)
for steps in (20, 30):
    again.control(0.02, steps, write_every=10)
    again.run()
table = "tabulation { p (3e6 8e6); T (260 300); }"
tabulated.write("constant/thermophysicalProperties", default("CO2", extra=EQUILIBRIUM + table))
tabulated.run()
for name, case, limit in (
    ("two ranks", ranks, 1e-6),
    ("a restart", again, 1e-5),
    ("a table", tabulated, 1e-3),
):
    checks.close(name, case.read("quality"), whole.read("quality"), limit)

# A pipe whose wall boils what comes in with a quality, and then superheats it.
RELAXED = 'relaxationFactors { fields { p 0.5; rho 0.5; } equations { ".*" 0.9; } }'
inlet = tool("water", "-p", 1e6, "-quality", 0.1)
for energy, package in (("h", PACKAGES[0]), ("e", PACKAGES[1])):
    case = wet(
        f"boiler-{energy}",
        "rhoSimpleFoam",
        "water",
        1e6,
        450,
        package,
        cells=(20, 2, 1),
        walls=("top",),
    )
    case.field("p", 1e6, right=fixed(1e6))
    case.field("U", (0.1, 0, 0), "type slip;", left=fixed((0.1, 0, 0)), right="type zeroGradient;")
    heated = "type externalWallHeatFluxTemperature; mode power; Q 2e4; kappaMethod fluidThermo;"
    backflow = "type inletOutlet; inletValue uniform 300; value uniform 450;"
    case.field("T", 450, left=fixed(450), top=f"{heated} value uniform 450;", right=backflow)
    case.field("quality", 0.1, left=fixed(0.1))
    case.numerics(convection="upwind", extra=RELAXED)
    case.control(1, 400)
    log = case.run()
    checks.says("the log names the phases", log, "the cells start as two phases")
    flux, x = case.read("phi", "right"), case.read("quality")[[19, 39]]
    checks.close(
        f"{energy}: the inlet has its quality's density", flux.sum(), inlet["rho"] * 1e-3, 1e-4
    )
    latent = tool("water", "-p", 1e6, "-saturation")["latentHeat"]
    checks.close(f"{energy}: the wall's heat all boils", flux @ (x - 0.1) * latent, 2e4, 1e-3)
share = case.read("quality") * case.read("rho") / tool("water", "-p", 1e6, "-quality", 1)["rho"]
checks.close("the void fraction", case.read("voidFraction"), share, 1e-3)

# A closed box of wet steam. Its wall conducts, and no latent heat passes.
start = tool("water", "-p", 1e6, "-quality", 0.5)
case = wet(
    "closed",
    "buoyantPimpleFoam",
    "water",
    1e6,
    300,
    cells=(2, 1, 1),
    size=(0.002, 1, 1),
    walls=("left",),
)
case.field("p_rgh", 1e6, "type fixedFluxPressure; value uniform 1e6;")
case.field("T", 300, left=fixed(start["T"] + 10))
case.field("quality", 0.5)
case.numerics(outer=6, algorithm="pRefValue 1e6;")
case.control(1e-3, 20)
case.run()
end = tool(
    "water",
    "-rho",
    start["rho"],
    "-e",
    start["e"] + 0.02 * start["kappa"] * 10 / 5e-4 / (0.002 * start["rho"]),
)
checks.close("a closed box warms by conduction alone", case.read("p") - 1e6, end["p"] - 1e6, 0.01)

# A reservoir of liquid feeds a duct that is below its saturation pressure.
case = wet("total", "rhoPimpleFoam", "CO2", 4.1e6, 280, cells=(20, 1, 1))
case.field("p", 4.1e6, left="type realGasTotalPressure; p0 4.3e6;", right=fixed(4.1e6))
case.field("T", 280, left="type realGasTotalTemperature; T0 280;")
case.field("U", (15, 0, 0), left="type pressureInletVelocity; value uniform (15 0 0);")
case.field("quality", 0.01)
case.control(2e-3, 600, functions="f { type realGasFields; writeControl writeTime; }")
case.run()
throat = tool("CO2", "-p", 4.3e6, "-T", 280, "-chokedTo", 4.1e6)
checks.close(
    "total conditions give the isentrope's flux",
    case.read("phi", "right") / 0.01,
    throat["massFlux"],
    2e-3,
)
checks.close("realGasFields: the total pressure", case.read("p0"), 4.3e6, 1e-3)
checks.close("and the equilibrium speed of sound", case.read("c"), throat["c"], 2e-3)

start = tool("CO2", "-p", 3e6, "-quality", 0.3)
case = wet("pulse", "rhoPimpleFoam", "CO2", 3e6, 280, cells=(100, 1, 1))
bump = 1e3 * np.exp(-(((case.x - 0.5) / 0.1) ** 2))
outlet = "type realGasWaveTransmissive; value uniform 3e6;"
case.field("p", 3e6 + bump, left=outlet, right=outlet)
case.field("U", (0, 0, 0))
case.field("quality", 0.3)
case.control(0.004 / start["c"], 250)
case.run()
checks.below("a pulse leaves by the wave outlet", np.max(np.abs(case.read("p") - 3e6)) / 1e3, 0.03)

case = wet("too-high", "rhoPimpleFoam", "CO2", 1e7, 300)
case.field("quality", 0.3)
checks.says(
    "a quality above the critical point", case.fails(), "cell 0", "quality of 0.3", "1e+07 Pa"
)
case.field("p", 1e6)
case.field("quality", 30)
checks.says("or in per cent", case.fails(), "from 0 to 1")
case = wet("central", "rhoCentralFoam", "CO2", 1e6, 300, PACKAGES[3])
checks.says("rhoCentralFoam", case.run(), "realGasCentralFoam")

case = at_rest("envelope", "rhoPimpleFoam", default("R407C"), 1e6, 295)
checks.says(
    "a fixed mixture inside its envelope", case.run(), "10 cells are inside the phase envelope"
)
case = at_rest("outside", "rhoPimpleFoam", default("R407C"), 1e6, 310)
checks.that("and outside it", "envelope" not in case.run().split("Create time")[1])
species = "species (CO2 N2); inertSpecie N2;"
mixed = thermo(species, mixture="multiComponentMixture", equationOfState=None, transport=None)
case = at_rest("transported", "rhoPimpleFoam", mixed, 4e6, 255)
case.field("CO2", 0.97)
case.field("N2", 0.03)
checks.says("a transported one", case.run(), "cells are inside the phase envelope", "T = 255")
checks.finish()
