"""Two gases whose every constant stands in the case, so that Python can compute them exactly."""

import numpy as np
from foamcase import Case, thermo
from pengrobinson import Gas, PengRobinson, R

NITROGEN = Gas(molar_mass=0.0280134, Tc=126.192, pc=3.3958e6, omega=0.0372)
METHANE = Gas(molar_mass=0.016043, Tc=190.564, pc=4.5992e6, omega=0.0114)
IDEAL_CP = {NITROGEN: 1040.0, METHANE: 2230.0}
CUBIC = PengRobinson(NITROGEN)

PACKAGES = [
    (kind, energy)
    for kind in ("heRhoThermo", "hePsiThermo")
    for energy in ("sensibleEnthalpy", "sensibleInternalEnergy")
]


def entry(gas, transport="mu 2e-5; Pr 0.7;"):
    return (
        f"specie {{ molWeight {1e3 * gas.molar_mass}; }}\n"
        f"equationOfState {{ Tc {gas.Tc}; Pc {gas.pc}; Vc 0.09; omega {gas.omega}; }}\n"
        f"thermodynamics {{ Cp {IDEAL_CP[gas]}; Hf 0; }}\ntransport {{ {transport} }}\n"
    )


def nitrogen(*package, transport="mu 2e-5; Pr 0.7;", extra=""):
    body = f"mixture {{ {entry(NITROGEN, transport)} }}\n{extra}"
    return thermo(body, *package, thermo="hConst", transport="const")


def at_rest(name, solver, properties, p=3e7, T=300, **box):
    """A closed, insulated box of gas, to be run for one short step."""
    case = Case(name, solver, properties, **box)
    case.field("p", p)
    case.field("T", T)
    case.field("U", (0, 0, 0), default="type slip;")
    case.control(dt=1e-6, steps=1)
    return case


def default(fluid, *package, extra=""):
    """A fluid of the database, by its default models."""
    body = f"mixture {{ fluid {fluid}; }}\n{extra}"
    return thermo(body, *package, equationOfState=None, transport=None)


def two_phases(name, first, second, p, T, convection="linear", **box):
    """compressibleInterFoam, with a closed box that is full of the phase `one`."""
    properties = "phases (one two); pMin 1000; sigma 0;"
    case = at_rest(name, "compressibleInterFoam", properties, p, T, **box)
    case.write("constant/thermophysicalProperties.one", first)
    case.write("constant/thermophysicalProperties.two", second)
    case.field("alpha.one", 1)
    case.field("p_rgh", p, default="type fixedFluxPressure; value uniform 0;")
    controls = (
        'solvers { "alpha.*" { nAlphaCorr 1; nAlphaSubCycles 1; cAlpha 1; }\n'
        '"pcorr.*" { solver PCG; preconditioner DIC; tolerance 1e-13; } }'
    )
    case.numerics(outer=4, convection=convection, extra=controls)
    return case


def enthalpy(p, T):
    rho, gas_constant = CUBIC.density(p, T), R / NITROGEN.molar_mass
    ideal_energy = IDEAL_CP[NITROGEN] * (T - 298.15) - gas_constant * T
    return ideal_energy + CUBIC.residual_energy(rho, T) + p / rho


def isentrope(p, T):
    """The speed of sound of nitrogen, and dT/dp at constant entropy, by central differences."""
    rho, cv = CUBIC.density(p, T), IDEAL_CP[NITROGEN] - R / NITROGEN.molar_mass

    def slopes(f):
        step = 1e-5
        return (
            (f(rho * (1 + step), T) - f(rho * (1 - step), T)) / (2 * step * rho),
            (f(rho, T * (1 + step)) - f(rho, T * (1 - step))) / (2 * step * T),
        )

    s_rho, s_T = slopes(lambda d, t: CUBIC.entropy_of_density(d, t) + cv * np.log(t))
    p_rho, p_T = slopes(CUBIC.pressure)
    c_squared = p_rho - p_T * s_rho / s_T
    return np.sqrt(c_squared), -s_rho / s_T / c_squared
