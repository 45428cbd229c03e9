"""Two ranks, a restart, a refined mesh and -postProcess each leave the answer alone."""

import shutil

import numpy as np
from foamcase import fixed, thermo
from foamcheck import Checks, read_field, times
from gases import CUBIC, PACKAGES, at_rest, default, nitrogen

checks = Checks()
DT, STEPS = 2e-5, 20


def pulse(name, solver, package, ddt="Euler"):
    """A strong pulse that crosses the middle. Each rank lacks the faces of one end."""
    case = at_rest(name, solver, nitrogen(*package), cells=(20, 1, 1))
    bump = np.exp(-(((case.x - 0.4) / 0.15) ** 2))
    case.field("p", 2e7 + 4e6 * bump)
    case.field("T", 300 + 20 * bump, left=fixed(320))
    # A momentum predictor changes K before the solver has stored its old value, with any thermo.
    case.numerics(outer=25, ddt=ddt, algorithm="momentumPredictor no;")
    case.control(DT, STEPS)
    return case


def same(name, case, original, tolerance):
    for field in ("p", "T"):
        checks.close(f"{name}: {field}", case.read(field), original.read(field), tolerance)


def restarted(case):
    twin = case.copy(f"{case.path.name}-restart")
    for steps in (STEPS // 2, STEPS):
        twin.control(DT, steps, write_every=STEPS // 2)
        twin.run()
    return twin


for solver, package in (("rhoPimpleFoam", PACKAGES[0]), ("rhoCentralFoam", PACKAGES[3])):
    serial = pulse(solver, solver, package)
    serial.command("blockMesh")
    parallel = serial.copy(f"{solver}-parallel")
    again = restarted(serial)
    serial.run()
    parallel.run(ranks=2)
    same(f"{solver} on two ranks", parallel, serial, 1e-9)
    same(f"{solver} restarted", again, serial, 1e-7)

for solver, package, ddt in (
    ("sonicFoam", PACKAGES[3], "Euler"),
    ("rhoPimpleFoam", PACKAGES[1], "backward"),
):
    whole = pulse(f"{solver}-{ddt}", solver, package, ddt)
    whole.command("blockMesh")
    again = restarted(whole)
    whole.run()
    same(f"{solver} with {ddt} restarted", again, whole, 1e-7)

# Each time gets its own T, and so its own density.
write_density = """out { type writeObjects; libs ("libutilityFunctionObjects.so");
    objects (thermo:rho); writeOption anyWrite; }"""
again.control(DT, STEPS, functions=write_density)
again.run("-postProcess")
density = CUBIC.density(again.read("p"), again.read("T"))
checks.close("-postProcess at the last of three times", again.read("thermo:rho"), density, 1e-8)

# Vapour that expands past saturation stays vapour, in a restart too.
steam = thermo("mixture { fluid CO2; }", *PACKAGES[0], transport="Chung")
cooled = at_rest("metastable", "rhoPimpleFoam", steam, p=4e6, T=281, cells=(3, 1, 1))
cooled.field("U", (0, 0, 0), "type slip;", right=fixed((0.01, 0, 0)))
cooled.numerics(outer=6)
cooled.control(1, 10)
cooled.run()
# CO2 boils at 39.7 bar and 278 K, and at 34.9 bar and 273 K.
checks.that(
    "CO2 is past saturation", cooled.read("p").min() > 3.5e6 and cooled.read("T").max() < 273
)
before = cooled.read("rho")
cooled.control(1, 11, write_every=1)
cooled.run()
checks.close("a restart keeps the metastable branch", cooled.read("rho"), before / 1.01, 1e-3)

# buoyantPimpleFoam does not write rho of its own accord.
cooled.solver = "buoyantPimpleFoam"
level, latest = np.mean(cooled.read("p")), times(cooled.path)[-1]
cooled.field("p_rgh", level, right=fixed(level))
cooled.field("U", (0, 0, 0), "type slip;", right="type zeroGradient;")
(latest / "phi").unlink()
for name in ("p_rgh", "U"):
    shutil.copy(cooled.path / "0" / name, latest)
for steps in (12, 13):
    cooled.control(1, steps, write_every=1)
    cooled.run()
checks.close("and so does one of buoyantPimpleFoam", cooled.read("rho"), before / 1.01, 1e-3)

# The default for ammonia has been PengRobinson, whose liquid is 10 % lighter than the true one.
for equation, transport in (("PengRobinson", "Chung"), ("Helmholtz", "reference")):
    named = thermo("mixture { fluid ammonia; }", equationOfState=equation, transport=transport)
    case = at_rest(f"written-{equation}", "rhoPimpleFoam", named, p=2e6, T=290)
    case.run()
    case.write("constant/thermophysicalProperties", default("ammonia"))
    case.control(1e-6, 2, write_every=1)
    checks.says(f"written by {equation}", case.run(), f"by {equation}, with {transport}")
    checks.close("it keeps its mass", case.read("rho"), case.read("rho", time=1), 1e-9)
case.write(
    "constant/thermophysicalProperties", thermo("mixture { fluid ammonia; }", transport=None)
)
case.control(1e-6, 3, write_every=1)
checks.says("a restart with another model", case.run(), "times the mass of the written density")

refined = at_rest("refined", "rhoPimpleFoam", nitrogen(*PACKAGES[3]), cells=(4, 2, 2))
refined.field("T", 300 + 40 * refined.x)
refined.write(
    "constant/dynamicMeshDict",
    "dynamicFvMesh dynamicRefineFvMesh; refineInterval 1; field T; lowerRefineLevel 320;\n"
    "upperRefineLevel 400; unrefineLevel 0; nBufferLayers 1; maxRefinement 1; maxCells 1000;\n"
    "correctFluxes ((phi none) (rhoUf none)); dumpLevel false;",
)
refined.numerics(algorithm="correctPhi no;")
refined.control(1e-5, 3)
refined.run()
p, T, rho = (read_field(times(refined.path)[-1] / name) for name in ("p", "T", "rho"))
checks.that("the mesh is refined during the run", T.size > refined.x.size, f"{T.size} cells")
checks.close("every new cell has its own state", rho, CUBIC.density(p, T), 1e-6)
checks.finish()
