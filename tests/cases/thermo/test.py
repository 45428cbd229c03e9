"""The thermo's own answers: against stock OpenFOAM, against exact values, and after an edit."""

import numpy as np
from foamcase import thermo
from foamcheck import Checks
from gases import CUBIC, METHANE, NITROGEN, PACKAGES, at_rest, enthalpy, entry, nitrogen
from pengrobinson import PengRobinson

checks = Checks()
P, T = (grid.ravel() for grid in np.meshgrid(np.geomspace(1e5, 5e7, 8), np.linspace(250, 1200, 8)))

# Nitrogen, with the NASA polynomials of GRI-Mech 3.0.
STOCK = """
mixture
{
    specie { nMoles 1; molWeight 28.0134; }
    equationOfState { Tc 126.192; Vc 0.0894; Pc 3.3958e6; omega 0.0372; }
    thermodynamics
    {
        Tlow 200; Thigh 5000; Tcommon 1000;
        highCpCoeffs (2.92664 1.4879768e-3 -5.68476e-7 1.0097038e-10 -6.753351e-15
            -922.7977 5.980528);
        lowCpCoeffs (3.298677 1.4082404e-3 -3.963222e-6 5.641515e-9 -2.444854e-12
            -1020.8999 3.950372);
        Cp 1040; Hf 1e5; Sf 0; CpCoeffs<8> (1050 -0.1 3e-4 -1e-7 0 0 0 0);
    }
    transport
    {
        As 1.4e-6; Ts 107; mu 2e-5; Pr 0.7;
        muCoeffs<8> (5e-6 4e-8 0 0 0 0 0 0); kappaCoeffs<8> (5e-3 7e-5 -1e-8 0 0 0 0 0);
    }
}
"""

grid = at_rest("grid", "writeThermo", "", P, T, cells=(P.size, 1, 1))
grid.command("blockMesh")


def prepared(name, properties):
    case = grid.copy(name)
    case.write("constant/thermophysicalProperties", properties)
    return case


def answers(name, properties):
    case = prepared(name, properties)
    case.run()
    return case


for package, equation, form, transport in (
    (PACKAGES[2], "PengRobinsonGas", "janaf", "sutherland"),
    (PACKAGES[3], "PengRobinsonGas", "janaf", "sutherland"),
    (PACKAGES[0], "PengRobinsonGas", "hConst", "sutherland"),
    (PACKAGES[0], "PengRobinsonGas", "hPolynomial", "polynomial"),
    (PACKAGES[1], "perfectGas", "hConst", "const"),
):
    name = "-".join((*package, equation, form, transport))
    keys = {"equationOfState": equation, "thermo": form, "transport": transport, "specie": "specie"}
    stock = answers(f"{name}-stock", thermo(STOCK, *package, properties=None, **keys))
    ours = answers(name, thermo(STOCK, *package, **keys))
    errors = {
        field: np.max(np.abs(ours.read(field) / stock.read(field) - 1))
        for field in ("rho", "Cp", "Cv", "gamma", "mu", "kappa", "W")
    }
    worst = max(errors, key=errors.get)
    checks.below(f"{name} with one line added, worst in {worst}", errors[worst], 5e-4)
    checks.below(f"{name}: hc in J/kg", np.max(np.abs(ours.read("hc") - stock.read("hc"))), 0.01)


def energy(p, T, kind):
    return enthalpy(p, T) - (kind != "sensibleEnthalpy") * p / CUBIC.density(p, T)


def density_slope(p, T, kind):
    """By p at constant energy."""
    dp = 1e-4 * p
    heating = (energy(p, T + 0.01, kind) - energy(p, T - 0.01, kind)) / 0.02
    dT = (energy(p - dp, T, kind) - energy(p + dp, T, kind)) / (2 * heating)
    return (CUBIC.density(p + dp, T + dT) - CUBIC.density(p - dp, T - dT)) / (2 * dp)


for package in PACKAGES:
    name = "-".join(package)
    case = prepared(name, nitrogen(*package))
    target = T[::-1]
    case.field("Ttarget", target)
    file = case.path / "0/Ttarget"
    file.write_text(file.read_text().replace("[0 0 0 0", "[0 0 0 1"))
    case.run()
    rho = CUBIC.density(P, target)
    checks.close(f"{name}: correct() recovers T", case.read("T"), target, 1e-9)
    checks.close(f"{name}: THE() recovers T", case.read("THE"), target, 1e-9)
    checks.close(f"{name}: density", case.read("rho"), rho, 1e-8)
    he = energy(P, target, package[1])
    checks.below(f"{name}: energy in J/kg", np.max(np.abs(case.read("he") - he)), 1e-3)
    drhodp = density_slope(P, target, package[1])
    psi = drhodp if package[0] == "heRhoThermo" else rho / P
    checks.close(f"{name}: psi", case.read("psi"), psi, 1e-7)

case = answers("ratio", nitrogen(extra="psi rhoByP;"))
checks.close("the key psi overrules the choice", case.read("psi"), CUBIC.density(P, T) / P, 1e-8)

case = prepared("edited", nitrogen())
case.write(
    "constant/edited", thermo(f"mixture {{ {entry(METHANE)} }}", thermo="hConst", transport="const")
)
case.run()
checks.close("an edit keeps T", case.read("T"), T, 1e-9)
checks.close("an edit changes the gas", case.read("rho"), PengRobinson(METHANE).density(P, T), 1e-8)

moles = 0.25 / METHANE.molar_mass
moles /= moles + 0.75 / NITROGEN.molar_mass
blend = PengRobinson(NITROGEN, METHANE, 0.25, kij=0.03).density(P, T)
for basis, first, second in (("mass", 75, 25), ("mole", 1 - moles, moles)):
    body = (
        f"mixture {{ {basis}Fractions {{ mine {first}; CH4 {second}; }} kij ((CH4 mine 0.03));\n"
        f"mine {{ {entry(NITROGEN)} }} CH4 {{ {entry(METHANE)} }} }}"
    )
    case = answers(basis, thermo(body, thermo="hConst", transport="const"))
    checks.close(f"{basis}Fractions with kij and an own fluid", case.read("rho"), blend, 1e-8)
checks.finish()
