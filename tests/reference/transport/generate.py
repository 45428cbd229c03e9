#!/usr/bin/env python3
"""Writes this folder's CSV files, but for checkValues.csv, from CoolProp and chemicals."""

import json
import math
from pathlib import Path

import chemicals
import CoolProp
from chemicals.thermal_conductivity import Chung_dense
from chemicals.viscosity import Lucas_gas, Wilke
from CoolProp import CoolProp as coolprop

Row = list[str | float]
R = 8.314462618
REFERENCE_FLUIDS = {
    "air": "Air",
    "nitrogen": "Nitrogen2004",
    "oxygen": "Oxygen",
    "argon": "Argon",
    "water": "Water",
    "hydrogen": "Hydrogen",
    "helium": "Helium",
    "methane": "Methane",
    "carbonDioxide": "CarbonDioxide",
}
# CoolProp's name and the dipole moment in debye.
GENERALISED_FLUIDS = {
    "Nitrogen": 0.0,
    "Argon": 0.0,
    "Methane": 0.0,
    "CarbonDioxide": 0.0,
    "Propylene": 0.4,
    "n-Decane": 0.0,
    "HydrogenSulfide": 0.97,
    "SulfurDioxide": 1.6,
    "Ammonia": 1.47,
    "Water": 1.85,
    "Hydrogen": 0.0,
    "Deuterium": 0.0,
    "Helium": 0.0,
    "Neon": 0.0,
    "MethylStearate": 0.0,
}


def write(name: str, source: str, header: str, rows: list[Row]) -> None:
    lines = [",".join(v if isinstance(v, str) else f"{v:.9g}" for v in row) for row in rows]
    (Path(__file__).parent / name).write_text("\n".join([f"# {source}", header, *lines]) + "\n")


def add_nitrogen_2004() -> None:
    """CoolProp holds Lemmon and Jacobsen's nitrogen too, but prefers newer correlations."""
    fluid = json.loads(coolprop.get_fluid_param_string("Nitrogen", "JSON"))[0]
    for name, models in fluid["TRANSPORT"].items():
        fluid["TRANSPORT"][name] = next(m for m in models if m["BibTeX"] == "Lemmon-IJT-2004")
    fluid["INFO"].update(NAME="Nitrogen2004", CAS="2004", ALIASES=[], REFPROP_NAME="N/A")
    coolprop.add_fluids_as_JSON("HEOS", json.dumps([fluid]))


def reference() -> None:
    rows: list[Row] = []
    for name, fluid in REFERENCE_FLUIDS.items():
        state = CoolProp.AbstractState("HEOS", fluid)
        tc, pc = state.T_critical(), state.p_critical()
        for tr in (0.5, 0.75, 0.95, 1.04, 1.2, 1.5, 2, 3, 7, 15, 19.4, 60, 190):
            for pr in (0.02, 0.6, 1.3, 4, 15, 150):
                t, p = tr * tc, pr * pc
                if not state.Tmin() < t < state.Tmax() or p > min(state.pmax(), 4e8):
                    continue
                if fluid == "Hydrogen" and t < 14 + 3e-7 * p:  # solid, which CoolProp lets by
                    continue
                try:
                    state.update(CoolProp.PT_INPUTS, p, t)
                except ValueError:  # solid
                    continue
                # CoolProp's scaled equation for helium takes another scaling variable.
                scaled = fluid == "Helium" and tr < 1.2 and abs(state.rhomass() / 69.158 - 1) < 0.25
                kappa = "" if scaled else state.conductivity()
                rows.append([name, t, state.rhomass(), state.viscosity(), kappa])
    write("coolprop.csv", f"CoolProp {CoolProp.__version__}", "fluid,T,rho,mu,kappa", rows)


def lucas_ratio(tr: float, pr: float) -> float:
    """Y above the critical temperature, as Poling, Prausnitz and O'Connell print it."""
    a = 1.245e-3 / tr * math.exp(5.1726 * tr**-0.3286)
    b = a * (1.6553 * tr - 1.2723)
    c = 0.4489 / tr * math.exp(3.0578 * tr**-37.7332)
    d = 1.7368 / tr * math.exp(2.2310 * tr**-7.6351)
    f = 0.9425 * math.exp(-0.1853 * tr**0.4489)
    return float(1 + a * pr**1.3088 / (b * pr**f + 1 / (1 + c * pr**d)))


def generalised() -> None:
    rows: list[Row] = []
    for fluid, dipole in GENERALISED_FLUIDS.items():
        state = CoolProp.AbstractState("HEOS", fluid)
        tc, pc, vc = state.T_critical(), state.p_critical(), 1 / state.rhomolar_critical()
        omega, mass = state.acentric_factor(), state.molar_mass()
        cas = coolprop.get_fluid_param_string(fluid, "CAS")
        for tr, pr in ((0.8, 0.02), (1.05, 1.5), (1.3, 6), (2, 3), (12.01, 1), (25, 20)):
            if tr > 2 and tc > 100:
                continue
            t, p = tr * tc, pr * pc
            state.update(CoolProp.PT_INPUTS, p, t)
            cv = state.cp0molar() - state.gas_constant()
            dilute = Lucas_gas(t, tc, pc, pc * vc / (R * tc), 1e3 * mass, dipole, cas)
            plain = tr > 1 and dipole < 0.5 and tc > 100
            volume = 1 / state.rhomolar()
            kappa = Chung_dense(t, 1e3 * mass, tc, vc, omega, cv, volume, dilute, dipole)
            # H2 and He have omega held. Water needs its association factor: see associating().
            same_form = fluid not in ("Hydrogen", "Helium", "Water")
            rows.append(
                [fluid, mass, tc, pc, vc, omega, dipole, t, p, state.rhomass(), cv / mass, dilute]
                + [dilute * lucas_ratio(tr, pr) if plain else "", kappa if same_form else ""]
            )
    write(
        "chemicals.csv",
        f"Lucas_gas and Chung_dense of chemicals {chemicals.__version__}, at CoolProp's states",
        "fluid,molarMass,Tc,pc,Vc,omega,dipole,T,p,rho,cvIdeal,diluteMu,mu,kappa",
        rows,
    )


def chung_viscosity() -> None:
    """CoolProp uses Chung's viscosity for these two fluids."""
    rows: list[Row] = []
    for fluid in ("Isopentane", "Cyclopentane"):
        c = json.loads(coolprop.get_fluid_param_string(fluid, "JSON"))[0]["TRANSPORT"]["viscosity"]
        state = CoolProp.AbstractState("HEOS", fluid)
        for t, p in ((300, 1e4), (300, 1e6), (400, 2e7), (520, 5e6), (540, 1e5), (540, 5e7)):
            state.update(CoolProp.PT_INPUTS, p, t)
            rows.append(
                [fluid, c["molar_mass"], c["T_critical"], state.p_critical()]
                + [1 / c["rhomolar_critical"], c["acentric"], c["dipole_moment_D"], t, p]
                + [state.rhomolar() * c["molar_mass"], state.cvmass(), state.viscosity()]
            )
    header = "fluid,molarMass,Tc,pc,Vc,omega,dipole,T,p,rho,cvIdeal,mu"
    write("chungViscosity.csv", f"CoolProp {CoolProp.__version__}", header, rows)


def associating() -> None:
    """chemicals has the book's d6. Its conductivity is linear in B6, which gives the paper's."""
    rows: list[Row] = []
    for fluid, dipole, association in (("Water", 1.85, 0.076), ("Ethanol", 1.44, 0.175)):
        state = CoolProp.AbstractState("HEOS", fluid)
        tc, pc, vc = state.T_critical(), state.p_critical(), 1 / state.rhomolar_critical()
        omega, mass = state.acentric_factor(), state.molar_mass()
        for tr, pr in ((0.6, 1), (0.8, 0.02), (1.05, 1.5), (1.2, 6)):
            t, p = tr * tc, pr * pc
            state.update(CoolProp.PT_INPUTS, p, t)
            cv, volume, mu = state.cp0molar() - state.gas_constant(), 1 / state.rhomolar(), 2e-5
            dilute, book = (
                Chung_dense(t, 1e3 * mass, tc, vc, omega, cv, v, mu, dipole, association)
                for v in (1e4, volume)
            )
            kappa = book - 2 * 65.529 * association * dilute * vc / (6 * volume)
            rows.append(
                [fluid, mass, tc, pc, vc, omega, dipole, association, t, p, state.rhomass()]
                + [cv / mass, mu, kappa]
            )
    write(
        "associating.csv",
        f"Chung_dense of chemicals {chemicals.__version__}, less twice its d6 term",
        "fluid,molarMass,Tc,pc,Vc,omega,dipole,association,T,p,rho,cvIdeal,diluteMu,kappa",
        rows,
    )


def helium_susceptibility(t: float, rho: float) -> float:
    """Hands and Arp's scaled compressibility, by differencing the scaled chemical potential."""
    x0, e1, e2, beta, gamma, delta = 0.392, 2.8461, 0.27156, 0.3554, 1.1743, 4.304

    def potential(d: float) -> float:
        u = 1 + abs(t / 5.18992 - 1) / d ** (1 / beta) / x0
        return float(d**delta * e1 * u * (1 + e2 * u ** (2 * beta)) ** ((gamma - 1) / (2 * beta)))

    d = abs(rho / 69.158 - 1)
    slope = (potential(1.0001 * d) - potential(0.9999 * d)) / (0.0002 * d)
    return (69.158 / rho) ** 2 / (2.2746e5 * slope)


def helium_critical() -> None:
    """CoolProp's k of helium, with its enhancement rescaled to the right compressibility."""
    x0, e1, e2, beta, gamma, delta = 0.392, 2.8461, 0.27156, 0.3554, 1.1743, 4.304
    state = CoolProp.AbstractState("HEOS", "Helium")
    rows: list[Row] = []
    for t in (5.21, 5.3, 5.6, 6):
        for rho in (60, 68, 72, 78):
            state.update(CoolProp.DmassT_INPUTS, rho, t)
            dt, dr = t / 5.18992 - 1, abs(rho / 69.158 - 1)
            weight = (dt / 0.2) ** 2 + (dr / 0.25) ** 2
            # CoolProp raises the whole ratio to 1/beta, and has 2/beta for 2 beta.
            x = (dt / dr) ** (1 / beta)
            v = e2 * (1 + x / x0) ** (2 / beta)
            w = e1 * (1 + v) ** ((gamma - 1) / (2 * beta))
            slope = w / x0 * (1 + (gamma - 1) * v / (1 + v) / beta**2)
            stiffness = dr ** (delta - 1) * (delta * (1 + x / x0) * w - x * slope / beta)
            theirs = (69.158 / rho) ** 2 / (2.2746e5 * stiffness)
            own = weight * state.isothermal_compressibility()
            dpdt = state.first_partial_deriv(CoolProp.iP, CoolProp.iT, CoolProp.iDmass)
            factor = 1.29245144e-16 * (t * dpdt) ** 2 / (rho * state.viscosity())
            factor *= math.exp(-18.66 * dt**2 - 4.25 * dr**4)
            right, wrong = (own + (1 - weight) * k for k in (helium_susceptibility(t, rho), theirs))
            if wrong > 0:
                kappa = state.conductivity() + factor * (math.sqrt(right) - math.sqrt(wrong))
                rows.append([t, rho, kappa, state.conductivity()])
    source = f"CoolProp {CoolProp.__version__}, with and without its scaled equation mended"
    write("heliumCritical.csv", source, "T,rho,kappa,kappaCoolProp", rows)


def wilke() -> None:
    rows: list[Row] = []
    mixtures = (
        {"hydrogen": 0.4, "carbonDioxide": 0.6},
        {"air": 0.9, "water": 0.1},
        {"helium": 0.2, "argon": 0.3, "methane": 0.5},
    )
    for mixture in mixtures:
        fluids = [REFERENCE_FLUIDS[name] for name in mixture]
        masses = [coolprop.PropsSI("molar_mass", fluid) for fluid in fluids]
        for t in (300, 600):
            mu = [coolprop.PropsSI("V", "T", t, "P", 1, fluid) for fluid in fluids]
            name = ",".join(f"{fluid}:{x}" for fluid, x in mixture.items())
            rows.append([f'"{name}"', t, Wilke(list(mixture.values()), mu, masses)])
    write("wilke.csv", "Wilke of chemicals, on CoolProp's dilute gases", "fluid,T,mu", rows)


if __name__ == "__main__":
    add_nitrogen_2004()
    reference()
    generalised()
    chung_viscosity()
    associating()
    helium_critical()
    wilke()
