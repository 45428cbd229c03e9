"""What a solid gives off is what the gas takes up, also across the gas's peak of cp."""

import shutil

import numpy as np
from foamcase import Case, fixed
from foamcheck import Checks, read_field, times
from gases import at_rest, enthalpy, nitrogen

P, INLET, HEATER, CONDUCTIVITY = 3.6e6, 126.0, 150.0, 2.0
SOLID = f"""
thermoType
{{
    type heSolidThermo; mixture pureMixture; transport constIso; thermo hConst;
    equationOfState rhoConst; specie specie; energy sensibleEnthalpy;
}}
mixture
{{
    specie {{ molWeight 50; }} transport {{ kappa {CONDUCTIVITY}; }}
    thermodynamics {{ Hf 0; Cp 500; }} equationOfState {{ rho 8000; }}
}}
"""


def coupled(method):
    return (
        "type compressible::turbulentTemperatureCoupledBaffleMixed; Tnbr T; "
        f"kappaMethod {method}; value uniform {INLET};"
    )


def add_region(case, name, part, patch, other, others_patch):
    """Moves the files of `part` into a region whose `patch` faces the other region."""
    part.command("blockMesh")
    boundary = part.path / "constant/polyMesh/boundary"
    mapped = f"mappedWall; sampleMode nearestPatchFace; sampleRegion {other}; "
    mapped += f"samplePatch {others_patch};"
    head, tail = boundary.read_text().split(patch, 1)
    boundary.write_text(head + patch + tail.replace("patch;", mapped, 1))
    for folder in ("0", "constant", "system"):
        shutil.copytree(part.path / folder, case.path / folder / name)


# A viscous gas that conducts well makes a thick, laminar thermal layer on this coarse mesh.
SOLVER, SIZE = "chtMultiRegionSimpleFoam", (1, 0.1, 0.1)
properties = nitrogen(transport="mu 1e-2; kappa 1;")
gas = at_rest("gas", SOLVER, properties, p=P, cells=(10, 3, 1), size=SIZE)
gas.field("T", INLET, left=fixed(INLET), top=coupled("fluidThermo"))
gas.field("p", P, default="type calculated; value $internalField;")
gas.field("p_rgh", P, right=fixed(P))
gas.field("U", (0.05, 0, 0), "type slip;", left=fixed((0.05, 0, 0)), right="type zeroGradient;")
gas.numerics(extra="relaxationFactors { fields { p_rgh 0.3; } equations { U 0.7; h 0.9; } }")

solid = Case("solid", SOLVER, SOLID, cells=(10, 2, 1), size=SIZE)
solid.field("T", INLET, bottom=coupled("solidThermo"), top=fixed(HEATER))
solid.field("p", P, default="type calculated; value $internalField;")
solid.control(dt=1, steps=1)
solution = solid.path / "system/fvSolution"
solution.write_text(solution.read_text().replace("DILU", "DIC"))

case = Case("both", SOLVER, properties)
add_region(case, "gas", gas, "top", "solid", "bottom")
add_region(case, "solid", solid, "bottom", "gas", "top")
case.write("constant/regionProperties", "regions (fluid (gas) solid (solid));")
case.control(dt=1, steps=300)
case.command(SOLVER)

last = times(case.path)[-1]
T, wall = read_field(last / "gas/T"), read_field(last / "gas/T", "top")
given_off = CONDUCTIVITY * np.sum(HEATER - read_field(last / "solid/T")[10:]) * 0.01 / 0.025
gain = enthalpy(P, T[9::10]) - enthalpy(P, INLET)
taken_up = np.sum(read_field(last / "gas/phi", "right") * gain)

checks = Checks()
checks.that("the peak, at 127.4 K, lies between gas and wall", T.max() < 127.4 < wall.min())
checks.close("the gas takes up what the solid gives off", taken_up, given_off, 2e-3)
checks.close("both have one wall temperature", wall, read_field(last / "solid/T", "bottom"), 1e-5)
checks.finish()
