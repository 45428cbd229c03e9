"""Overshoots that pass, overshoots that do not, and runs past the validated range."""

import numpy as np
from foamcase import fixed, thermo
from foamcheck import Checks
from gases import PACKAGES, at_rest, default

checks = Checks()
HELD = "out of range and held at the nearest state"


def overheated(name, cells, steps, duration, extra=""):
    """An fvOption gives some of ten cells an enthalpy that air has at about 7000 K."""
    case = at_rest(name, "rhoPimpleFoam", default("air", extra=extra), p=1e5, T=5900)
    points = " ".join(f"({0.1 * cell + 0.05} 0.05 0.05)" for cell in cells)
    option = "type scalarFixedValueConstraint; selectionMode points; points"
    case.write(
        "constant/fvOptions",
        f"hot {{ {option} ({points}); fieldValues {{ h 9e6; }} "
        f"timeStart 0; duration {1e-7 * (duration + 0.5)}; }}\n"
        f"back {{ {option} ({points}); fieldValues {{ h 7e6; }} "
        f"timeStart {1e-7 * (duration + 0.5)}; duration 1; }}",
    )
    case.numerics(outer=1)
    case.control(dt=1e-7, steps=steps, write_every=4)
    return case


for ranks, cell in ((1, "cell 7 at (0.75"), (2, "cell 2 of processor 1 at (0.75")):
    case = overheated(f"passing-{ranks}", [7], steps=16, duration=6)
    log = case.run(ranks=ranks)
    checks.that(f"{ranks} ranks: reported once a write while it lasts", log.count(HELD) == 2)
    checks.says(f"{ranks} ranks: with its place", log, f"the furthest out of range was {cell}")
    checks.close(f"{ranks} ranks: held at the end", case.read("T", time=1)[7], 6000, 1e-8)
    checks.that(f"{ranks} ranks: and let go", case.read("T").max() < 5950)
    message = overheated(f"lasting-{ranks}", [7], 200, 200).fails(ranks=ranks)
    checks.says(f"{ranks} ranks: lasting", message, "At time 1e-05", cell, "100 time steps")
    message = overheated(f"spreading-{ranks}", [6, 7, 8], 200, 200).fails(ranks=ranks)
    checks.says(f"{ranks} ranks: spreading", message, "At time 5e-07", "3 of the 10 cells", "6000")

case = overheated("restart", [7], steps=4, duration=6)
case.run()
case.control(dt=1e-7, steps=8, write_every=4)
case.run()
checks.that("a restart in the middle of an excursion", case.read("T").max() < 5950)

message = overheated("error", [7], 8, 6, "limits { outOfRange error; }").fails()
checks.says("error stops at once", message, "At time 1e-07", "cell 7", "6000")
checks.that("and does not hint at Celsius", "Celsius" not in message)
log = overheated("clamp", range(10), 120, 200, "limits { outOfRange clamp; }").run()
checks.says("clamp never stops", log, "out of range and clamped")

case = at_rest("ramp", "rhoPimpleFoam", default("air"))
case.field("T", 300, left="type uniformFixedValue; uniformValue table ((0 300) (2e-6 9000));")
case.control(dt=1e-6, steps=4)
checks.says("a boundary that goes wrong later", case.fails(), "At time 2e-06", "patch left", "9000")


def stream(name, species, p, dt, steps, outer, length):
    properties = thermo(
        f"species ({species[0]} {species[1]}); inertSpecie {species[1]};",
        mixture="multiComponentMixture",
        equationOfState=None,
        transport=None,
    )
    case = at_rest(name, "rhoReactingFoam", properties, p, cells=(80, 1, 1), size=(length, 1, 1))
    case.write("constant/combustionProperties", "combustionModel none;")
    case.field("p", p, right=fixed(p))
    case.field("U", (40, 0, 0), left=fixed((40, 0, 0)))
    case.numerics(outer=outer)
    case.control(dt=dt, steps=steps)
    return case


# At these jumps of density the solver's first steps take the pressure below zero.
for outer in (1, 3, 8):
    case = stream(f"fuel-{outer}", ("dodecane", "N2"), 5e6, 6e-7, 150, outer, 0.016)
    case.field("dodecane", 0, left=fixed(1))
    case.field("N2", 1, left=fixed(0))
    case.field("T", 850, left=fixed(350))
    case.run()
    checks.close(f"liquid fuel into hot gas, {outer} correctors", case.read("T")[0], 350, 0.02)

for outer in (3, 8):
    case = stream(f"slug-{outer}", ("H2", "N2"), 5e6, 2.5e-5, 200, outer, 0.5)
    slug = np.abs(case.x - 0.12) < 0.07
    case.field("N2", 1.0 * slug, left=fixed(0))
    case.field("H2", 1.0 - slug, left=fixed(1))
    case.field("T", np.where(slug, 138, 380), left=fixed(380))
    case.run()
    centre = np.average(case.x, weights=case.read("N2") * case.read("rho"))
    checks.close(f"a cold slug in hydrogen, {outer} correctors: its path", centre, 0.32, 0.1)

case = stream("emptied", ("H2", "air"), 1e5, 2e-4, 3, 3, 1)
case.field("p", np.where(case.x < 0.5, 7e7, 1e5))
case.field("U", (0, 0, 0), default="type slip;")
case.field("H2", 1.0 * (case.x < 0.5))
case.field("air", 1.0 * (case.x > 0.5))
checks.says("a step that empties cells", case.run(), "% to the mass", "Shorten the time step")

case = stream("cold-jet", ("H2", "air"), 101325, 1e-5, 20, 3, 0.5)
case.field("H2", 1 - 1e-8, left=fixed(1))
case.field("air", 1e-8, left=fixed(0))
case.field("T", 40, left=fixed(40))
checks.that("a trace of air in cold hydrogen is not remarked", "validated" not in case.run())

case = at_rest("shock", "rhoCentralFoam", default("hydrogen", *PACKAGES[3]), cells=(100, 1, 1))
case.field("p", np.where(case.x < 0.5, 7e7, 1e5))
case.control(dt=5e-7, steps=150)
log = case.run()
checks.that("a hydrogen shock tube notes the range once", log.count("validated range") == 1)
checks.says("with the part that ends", log, "1000 K")
checks.finish()
