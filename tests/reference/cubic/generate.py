"""Writes states.csv: cubic equations as the `thermo` package evaluates them.

Needs `thermo` and CoolProp, which supplies the critical constants.
"""

import math
from pathlib import Path

import thermo
from CoolProp.CoolProp import PropsSI

R = 8.31446261815324
EQUATIONS = {"PengRobinson": thermo.PRMIX, "SoaveRedlichKwong": thermo.SRKMIX}
# composition, mixing rule, kij of the first two fluids
MIXTURES = [
    ({"nitrogen": 1.0}, "vanDerWaals", 0.0),
    ({"carbonDioxide": 1.0}, "vanDerWaals", 0.0),
    ({"hydrogen": 1.0}, "vanDerWaals", 0.0),
    ({"methane": 0.7, "carbonDioxide": 0.2, "ethane": 0.1}, "vanDerWaals", 0.09),
    ({"nitrogen": 0.6, "propane": 0.1, "hydrogen": 0.3}, "HarstadMillerBellan", 0.0),
]
STATES = [(1e5, 300), (3e6, 250), (8e6, 310), (3e7, 300), (1e8, 400), (2e7, 900)]


def constants(fluid: str, key: str) -> float:
    return float(PropsSI(key, fluid.upper()))


def harstad_kij(first: str, second: str, equation: str, temperature: float) -> float:
    """The kij with which the van der Waals rule gives that rule's a_ij at one temperature."""
    pure = thermo.PR if equation == "PengRobinson" else thermo.SRK
    tc, pc, omega, density = (
        [constants(fluid, key) for fluid in (first, second)]
        for key in ("Tcrit", "pcrit", "acentric", "rhomolar_critical")
    )
    vc = [1 / each for each in density]
    vc_pair = (vc[0] ** (1 / 3) + vc[1] ** (1 / 3)) ** 3 / 8
    zc_pair = sum(p * v / (R * t) for p, v, t in zip(pc, vc, tc, strict=True)) / 2
    tc_pair = math.sqrt(tc[0] * tc[1]) * math.sqrt(vc[0] * vc[1]) / vc_pair
    a = [
        pure(Tc=t, Pc=p, omega=w, T=temperature, P=1e5).a_alpha
        for t, p, w in [
            *zip(tc, pc, omega, strict=True),
            (tc_pair, zc_pair * R * tc_pair / vc_pair, sum(omega) / 2),
        ]
    ]
    return float(1 - a[2] / math.sqrt(a[0] * a[1]))


def row(
    equation: str, mixture: tuple[dict[str, float], str, float], p: float, temperature: float
) -> str:
    composition, rule, kij = mixture
    fluids = list(composition)
    if rule == "vanDerWaals":
        indices = range(len(fluids))
        kijs = [[kij if i + j == 1 else 0.0 for j in indices] for i in indices]
    else:
        kijs = [[harstad_kij(a, b, equation, temperature) for b in fluids] for a in fluids]
    eos = EQUATIONS[equation](
        Tcs=[constants(fluid, "Tcrit") for fluid in fluids],
        Pcs=[constants(fluid, "pcrit") for fluid in fluids],
        omegas=[constants(fluid, "acentric") for fluid in fluids],
        zs=list(composition.values()),
        kijs=kijs,
        T=temperature,
        P=p,
    )
    phase = eos.more_stable_phase
    values = [
        getattr(eos, f"Z_{phase}"),
        getattr(eos, f"lnphis_{phase}")[0],
        getattr(eos, f"lnphis_{phase}")[-1],
        getattr(eos, f"H_dep_{phase}") / (R * temperature),
        getattr(eos, f"S_dep_{phase}") / R,
        getattr(eos, f"Cp_dep_{phase}") / R,
        getattr(eos, f"Cv_dep_{phase}") / R,
    ]
    # A kij frozen at one temperature gives no temperature derivatives.
    fields = [f"{x:.12g}" if i < 3 or rule == "vanDerWaals" else "" for i, x in enumerate(values)]
    name = ",".join(f"{fluid}:{x}" for fluid, x in composition.items())
    return f'{equation},"{name}",{rule},{kij},{p:g},{temperature},' + ",".join(fields)


def main() -> None:
    lines = [
        f"# thermo {thermo.__version__} (Bell and contributors, MIT), by generate.py.",
        "# Departures are from the ideal gas at the same p and T, over RT or R.",
        "eos,fluid,rule,kij,p,T,Z,lnPhiFirst,lnPhiLast,h,s,cp,cv",
    ]
    lines += [row(e, m, p, t) for e in EQUATIONS for m in MIXTURES for p, t in STATES]
    Path(__file__).with_name("states.csv").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
