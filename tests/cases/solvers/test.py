"""Each stock solver against exact answers: the speed of sound, mass, energy and heat flux."""

import shutil

import numpy as np
from foamcase import fixed
from foamcheck import Checks
from gases import CUBIC, PACKAGES, at_rest, enthalpy, isentrope, nitrogen

checks = Checks()
P0, T0 = 3e7, 300.0
LEVEL = f"pRefValue {P0};"
PSI_E = ("hePsiThermo", "sensibleInternalEnergy")


def mass(case, time=-1):
    """From p and T alone, so that it is wrong if the solver's density is not the equation's."""
    return np.sum(CUBIC.density(case.read("p", time=time), case.read("T", time=time)))


def add_k_epsilon(case, walls, **inlet):
    model = "simulationType RAS; RAS { RASModel kEpsilon; turbulence on; }"
    case.write("constant/turbulenceProperties", model)
    for name, value, function in (
        ("k", 1e-3, "kqRWallFunction"),
        ("epsilon", 1e-3, "epsilonWallFunction"),
        ("nut", 0, "nutkWallFunction"),
        ("alphat", 0, "compressible::alphatWallFunction"),
    ):
        patches = dict.fromkeys(walls, f"type {function}; value uniform {value};")
        if value:
            case.field(name, value, **patches, **dict.fromkeys(inlet, fixed(value)))
        else:
            case.field(name, value, default="type calculated; value uniform 0;", **patches)


def standing_wave(solver, package):
    """After a quarter period the pressure is flat, and what is left of it measures the speed."""
    name = f"{solver}-{package[0]}-{package[1]}"
    c, dTdp = isentrope(P0, T0)
    case = at_rest(name, solver, nitrogen(*package), cells=(50, 1, 1))
    shape, amplitude = np.cos(np.pi * case.x), 3e4
    case.field("p", P0 + amplitude * shape)
    case.field("T", T0 + dTdp * amplitude * shape)
    # With psi = rho/p and enthalpy, the outer loop needs longer to converge.
    case.numerics(outer=8 if package == PACKAGES[2] else 4, convection="linear")
    case.control(dt=0.5 / c / 100, steps=100)
    log = case.run()
    left = 2 * np.mean((case.read("p") - P0) * shape) / amplitude
    checks.close(f"{name}: speed of sound", np.arccos(left), np.pi / 2, 3e-3)
    checks.close(f"{name}: mass", mass(case), mass(case, 0), 1e-7)
    pair = "(rho, e)" if solver == "rhoCentralFoam" else "(p, "
    checks.says(f"{name}: the solver's own pair", log, f"solving from {pair}")


def shock_tube():
    case = at_rest("shock", "rhoCentralFoam", nitrogen(*PSI_E, transport="mu 0; Pr 1;"))
    case.field("p", np.where(case.x < 0.5, P0, P0 / 10))
    case.control(dt=4e-5, steps=40)
    case.run()
    p, T = case.read("p"), case.read("T")
    checks.close("rhoCentralFoam: p does not lag", CUBIC.pressure(case.read("rho"), T), p, 1e-8)
    checks.close(
        "rhoCentralFoam: nor does a wall", case.read("rho", "right"), case.read("rho")[-1], 1e-9
    )
    checks.close("rhoCentralFoam: mass across a shock", mass(case), mass(case, 0), 1e-8)


def cavity(name, solver, package, hot, cold):
    """A closed box between two walls, where the solver sets the pressure level from psi."""
    walls = ("left", "right", "bottom", "top")
    properties = nitrogen(*package, transport="mu 0.05; Pr 0.7;")
    case = at_rest(name, solver, properties, cells=(8, 8, 1), size=(0.1, 0.1, 0.1), walls=walls)
    case.field("T", T0, left=fixed(hot), right=fixed(cold))
    case.field("U", (0, 0, 0), default="type noSlip;")
    if solver != "rhoSimpleFoam":
        case.gravity(9.81)
        case.field("p", P0, default=f"type calculated; value uniform {P0};")
        case.field("p_rgh", P0, default=f"type fixedFluxPressure; value uniform {P0};")
    return case


def heated_cavity(solver, package):
    name = f"closed-{solver}-{package[0]}-{package[1]}"
    case = cavity(name, solver, package, 400, 320)
    if "Simple" in solver:
        relaxation = 'fields { "p.*" 0.5; } equations { U 0.5; "(h|e)" 0.9; }'
        case.numerics(algorithm=LEVEL, extra=f"relaxationFactors {{ {relaxation} }}")
        case.control(dt=1, steps=300)
    else:
        add_k_epsilon(case, ("left", "right", "bottom", "top"))
        case.numerics(outer=6, algorithm=LEVEL)
        case.control(dt=0.05, steps=40)
    case.run()
    checks.that(f"{name}: the pressure rises", case.read("p").min() > 1.02 * P0)
    checks.close(f"{name}: mass", mass(case), mass(case, 0), 1e-5)


def stays_at_rest(package):
    case = cavity(f"rest-{package[1]}", "buoyantPimpleFoam", package, T0, T0)
    case.gravity(0)
    case.numerics(algorithm=LEVEL)
    # Longer steps would turn the round-off in 300 bar into a flow.
    case.control(dt=1e-3, steps=40)
    case.run()
    checks.close(f"gas between walls at its own T, {package[1]}", case.read("T"), T0, 1e-10)


def one_region_of_many():
    case = cavity("regions", "chtMultiRegionFoam", PACKAGES[0], 400, 320)
    case.numerics(outer=10, algorithm=LEVEL)
    case.control(dt=0.05, steps=10)
    case.command("blockMesh")
    start = mass(case)
    for folder in ("0", "constant", "system"):
        shutil.copytree(case.path / folder, case.path / "gas")
        shutil.move(case.path / "gas", case.path / folder / "gas")
    case.write("constant/regionProperties", "regions (fluid (gas) solid ());")
    case.run()
    end = np.sum(CUBIC.density(case.read("gas/p"), case.read("gas/T")))
    checks.close("chtMultiRegionFoam: mass", end, start, 1e-5)


def heated_channel(energy, p, T, mode):
    """Turbulent, with a mixed wall condition whose reference value is no state of the gas."""
    walls, speed = ("bottom", "top"), 1.0
    name = f"{energy}-{mode}-{T:g}K"
    properties = nitrogen("heRhoThermo", energy)
    case = at_rest(name, "rhoSimpleFoam", properties, cells=(12, 6, 1), walls=walls)
    heated = (
        f"type externalWallHeatFluxTemperature; mode {mode}; q uniform 1e4; h uniform 200; "
        f"Ta constant {T + 50}; kappaMethod fluidThermo; value uniform {T};"
    )
    case.field("T", T, left=fixed(T), top=heated)
    case.field("p", p, right=fixed(p))
    case.field(
        "U", (speed, 0, 0), "type noSlip;", left=fixed((speed, 0, 0)), right="type zeroGradient;"
    )
    add_k_epsilon(case, walls, left=True)
    relaxation = 'fields { p 0.3; } equations { "(U|k|epsilon)" 0.7; "(h|e)" 0.9; }'
    case.numerics(extra=f"relaxationFactors {{ {relaxation} }}")
    case.control(dt=1, steps=150)
    case.run()
    flux = 1e4 if mode == "flux" else 200 * np.mean(T + 50 - case.read("T", "top"))
    gain = enthalpy(p, case.read("T")[11::12]) - enthalpy(p, T)
    power = np.sum(case.read("phi", "right") * gain)
    checks.close(f"rhoSimpleFoam with wall functions, {name}: heat", power, flux * 0.1, 2e-3)


def conduction(package):
    """A sine of temperature decays at kappa/(rho cp), whichever energy is solved for."""
    name, kappa = f"conduction-{package[0]}-{package[1]}", 50.0
    properties = nitrogen(*package, transport=f"mu 1e-3; kappa {kappa};")
    case = at_rest(name, "rhoPimpleFoam", properties, cells=(20, 1, 1), size=(0.01, 0.1, 0.1))
    shape = np.cos(np.pi * case.x / 0.01)
    case.field("T", T0 + 0.1 * shape)
    cp = enthalpy(P0, T0 + 0.5) - enthalpy(P0, T0 - 0.5)
    rate = kappa / (CUBIC.density(P0, T0) * cp) * (np.pi / 0.01) ** 2
    case.numerics(outer=8, convection="linear")
    case.control(dt=0.01 / rate, steps=20)
    case.run()
    left = 2 * np.mean((case.read("T") - T0) * shape) / 0.1
    checks.close(f"{name}: rate of decay", left ** (-1 / 20) - 1, 0.01, 5e-3)


def gradient_wall(package, condition):
    """The wall is past the peak of cp, at 127.4 K, and the gas beside it is not."""
    name, kappa, gradient = f"{condition.split(';')[0][5:]}-{package[1]}", 50.0, 30.0
    properties = nitrogen(*package, transport=f"mu 1e-3; kappa {kappa};")
    case = at_rest(name, "rhoPimpleFoam", properties, 3.6e6, 126.0, walls=("left",))
    case.field("T", 126.0, left=condition % gradient)
    flux = 'flux { type wallHeatFlux; libs ("libfieldFunctionObjects.so"); }'
    case.control(dt=1e-6, steps=3, functions=flux)
    case.run()
    checks.close(f"{name}: heat flux", case.read("wallHeatFlux", "left"), kappa * gradient, 1e-4)


def held_temperature():
    """The stock fvOption passes the pressure of every cell, and the temperature of its own."""
    case = at_rest("held", "rhoPimpleFoam", nitrogen())
    case.field("p", P0 * (1 - 0.9 * case.x))
    case.write(
        "constant/fvOptions",
        "hold { type fixedTemperatureConstraint; mode uniform; temperature 320;\n"
        "selectionMode points; points ((0.95 0.05 0.05)); }",
    )
    case.numerics(outer=1)
    case.run()
    checks.close("fixedTemperatureConstraint in one cell", case.read("T")[-1], 320, 1e-9)


held_temperature()
for package in PACKAGES:
    standing_wave("rhoPimpleFoam", package)
standing_wave("sonicFoam", PSI_E)
standing_wave("rhoCentralFoam", PSI_E)
shock_tube()
for package in PACKAGES[:2]:
    heated_cavity("buoyantPimpleFoam", package)
    stays_at_rest(package)
    gradient_wall(package, "type fixedGradient; gradient uniform %g;")
    gradient_wall(
        package,
        "type mixed; refGradient uniform %g; refValue uniform 0; valueFraction uniform 0;",
    )
    heated_channel(package[1], P0, T0, "flux")
    # The wall is past the peak of cp, at 127.4 K, and the gas beside it is not.
    for mode in ("flux", "coefficient"):
        heated_channel(package[1], 3.6e6, 126.0, mode)
heated_cavity("buoyantSimpleFoam", PACKAGES[0])
heated_cavity("rhoSimpleFoam", PACKAGES[0])
one_region_of_many()
for package in (*PACKAGES[:2], PSI_E):
    conduction(package)
checks.finish()
