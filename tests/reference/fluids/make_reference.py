#!/usr/bin/env python3
"""Writes this folder's CSV files from CoolProp and chemicals, apart from the database's scripts."""

import math
import re
from pathlib import Path
from typing import Any

import chemicals
import CoolProp
from CoolProp.CoolProp import FluidsList, PropsSI, get_fluid_param_string

FOLDER = Path(__file__).parent
JANAF_GASES = ("N2", "O2", "CH4", "CO", "CO2", "H2", "NO", "NO2", "Ar")


def write(name: str, source: str, header: str, rows: list[list[str | float]]) -> None:
    lines = [",".join(v if isinstance(v, str) else f"{v:.8g}" for v in row) for row in rows]
    (FOLDER / name).write_text("\n".join([f"# {source}", header, *lines]) + "\n")


def dilute(quantity: str, fluid: str, t: float) -> float:
    """Zero where CoolProp has no value."""
    try:
        return float(PropsSI(quantity, "T|gas", t, "Dmolar", 1e-6, fluid))
    except ValueError:
        return 0


def coolprop() -> None:
    constants: list[list[str | float]] = []
    gas: list[list[str | float]] = []
    for fluid in sorted(FluidsList()):
        cas = get_fluid_param_string(fluid, "CAS")
        keys = (
            "molar_mass",
            "Tcrit",
            "pcrit",
            "rhomolar_critical",
            "acentric",
            "Ttriple",
        )
        values = [PropsSI(key, fluid) for key in keys]
        # Pitzer's definition, where the equation reaches 0.7 Tc; else the stored value again.
        reaches = 0.7 * values[1] >= PropsSI("Tmin", fluid)
        boiling = PropsSI("P", "T", 0.7 * values[1], "Q", 1, fluid) if reaches else None
        values.append(-1 - math.log10(boiling / values[2]) if boiling else values[4])
        constants.append([fluid, cas if re.fullmatch(r"[-\d]+", cas) else "none", *values])
        low, high = PropsSI("Tmin", fluid), min(PropsSI("Tmax", fluid), 1000)
        for share in (0.01, 0.13, 0.37, 0.68, 0.99):
            t = round(low + share * (high - low), 1)
            gas.append([fluid, t, *(dilute(key, fluid, t) for key in ("Cp0molar", "V", "L"))])
    source = f"CoolProp {CoolProp.__version__}, SI units"
    write("constants.csv", source, "fluid,cas,M,Tc,pc,rhoc,omega,Ttriple,omegaOfCurve", constants)
    write(
        "diluteGas.csv",
        f"{source}; 0 where it has no value",
        "fluid,T,cp,mu,kappa",
        gas,
    )
    water: list[list[str | float]] = [
        [t, dilute("Cp0molar", "Water", t)] for t in range(130, 1280, 20)
    ]
    write("water.csv", f"Ideal part of IAPWS-95, by {source}", "T,cp", water)


def janaf() -> None:
    """Three temperatures in each 500 K, so that every published piece is met."""
    rows: list[list[str | float]] = []
    fits: Any = chemicals.heat_capacity.WebBook_Shomate_gases
    for formula in JANAF_GASES:
        gas = fits[chemicals.CAS_from_any(formula)]
        rows += [[formula, t, gas.calculate(t)] for t in range(300, 6000, 170)]
    source = "NIST WebBook's Shomate fits to the JANAF tables, by chemicals; J/(mol K)"
    write("janaf.csv", source, "fluid,T,cp", rows)


if __name__ == "__main__":
    coolprop()
    janaf()
