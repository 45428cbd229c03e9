"""Readers of CoolProp, and of the data sets that come with the chemicals package."""

import csv
import json
import re
from functools import cache
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import chemicals
import numpy as np
from CoolProp import CoolProp
from fitting import Array, Curve
from naming import our_name
from record import R, Record, word
from scipy.interpolate import CubicSpline

DATA = Path(chemicals.__file__).parent
DEBYE = 3.33564095e-30

# A heat capacity cp/R with its range.
Ranged = tuple[Curve, float, float]


@cache
def table(path: str) -> dict[str, dict[str, str]]:
    """A tab-separated table of the chemicals package, by CAS number."""
    with (DATA / path).open(encoding="utf-8") as file:
        return {row["CAS"]: row for row in csv.DictReader(file, delimiter="\t")}


@cache
def chemsep() -> dict[str, dict[str, Any]]:
    """ChemSep's compounds by CAS number. A correlation is a dictionary of its coefficients."""
    compounds: list[dict[str, Any]] = [
        {e.tag: e.get("value") or {c.tag: c.get("value") for c in e} for e in compound}
        for compound in ElementTree.parse(DATA / "Misc/ChemSep8.32.xml").findall("compound")
    ]
    return {c["CAS"]: c for c in compounds if c.get("CAS") and c["CompoundID"] != "Air"}


def coolprop_state(fluid: str) -> Any:
    state = CoolProp.AbstractState("HEOS", fluid)
    state.specify_phase(CoolProp.iphase_gas)
    return state


def dilute(fluid: str, quantity: str) -> Curve:
    """One of CoolProp's properties at vanishing density."""
    state = coolprop_state(fluid)

    @cache
    def at(t: float) -> float:
        state.update(CoolProp.DmolarT_INPUTS, 1e-6, t)
        if quantity == "cp":
            return float(state.cp0molar() / state.gas_constant())
        return float(getattr(state, quantity)())

    return lambda t: np.array([at(value) for value in t])


def acentric_factor(fluid: str) -> float:
    """The stored value, unless the equation's own vapour pressure belies it (propylene glycol)."""
    state = coolprop_state(fluid)
    stored = float(state.acentric_factor())
    if 0.7 * state.T_critical() < state.Tmin():
        return stored
    state.update(CoolProp.QT_INPUTS, 1, 0.7 * state.T_critical())
    defined = float(-1 - np.log10(state.p() / state.p_critical()))
    return defined if abs(defined - stored) > 0.05 else stored


def coolprop_records() -> dict[str, Record]:
    """By CoolProp's name. Its air is left out: ours is built from the ten gases."""
    records = {}
    for fluid in sorted(set(CoolProp.FluidsList()) - {"Air"}):
        state = coolprop_state(fluid)
        constants = {
            "molarMass_kg_mol": state.molar_mass(),
            "Tc_K": state.T_critical(),
            "pc_Pa": state.p_critical(),
            "Vc_m3_mol": 1 / state.rhomolar_critical(),
            "omega": acentric_factor(fluid),
            "Ttriple_K": state.Ttriple(),
        }
        if CoolProp.get_fluid_param_string(fluid, "pure") != "true":
            constants["pseudoPure"] = 1
        cas = CoolProp.get_fluid_param_string(fluid, "CAS")
        paper = CoolProp.get_fluid_param_string(fluid, "BibTeX-EOS")
        records[fluid] = Record(
            our_name(fluid),
            cas if re.fullmatch(r"[-\d]+", cas) else "",
            constants,
            {"constants": f"CoolProp ({paper})"},
            [fluid, *CoolProp.get_aliases(fluid)],
        )
    return records


def chemsep_record(cas: str) -> Record:
    compound = chemsep()[cas]
    columns = {
        "molarMass_kg_mol": ("MolecularWeight", 1e-3),
        "Tc_K": ("CriticalTemperature", 1),
        "pc_Pa": ("CriticalPressure", 1),
        "Vc_m3_mol": ("CriticalVolume", 1e-3),
        "omega": ("AcentricityFactor", 1),
        "Ttriple_K": ("TriplePointTemperature", 1),
    }
    constants = {
        key: float(compound[tag]) * unit for key, (tag, unit) in columns.items() if tag in compound
    }
    return Record(word(compound["CompoundID"]), cas, constants, {"constants": "ChemSep"})


def psrk_records() -> list[Record]:
    """The gases of the PSRK appendix that have a JANAF table. identify() adds the molar mass."""
    columns = {"Tc_K": "Tc", "pc_Pa": "Pc", "Vc_m3_mol": "Vc", "omega": "omega"}
    return [
        Record(
            word(re.sub(r"\s*[\[<].*", "", row["Chemical"]).strip()),
            cas,
            {key: float(row[column]) for key, column in columns.items()},
            {"constants": "PSRK"},
        )
        for cas, row in table("Critical Properties/Appendix to PSRK Revision 4.tsv").items()
        if cas in janaf_tables() and all(row[column] for column in columns.values())
    ]


@cache
def janaf_tables() -> dict[str, list[list[float]]]:
    return dict(json.loads((DATA / "Heat Capacity/JANAF_1998_gas_Cp.json").read_text()))


def janaf_cp(cas: str) -> Ranged | None:
    if cas not in janaf_tables():
        return None
    t, cp = np.array([row for row in zip(*janaf_tables()[cas], strict=True) if row[1] > 0]).T
    return CubicSpline(t, cp / R), t[0], t[-1]


def chemsep_cp(cas: str) -> Ranged | None:
    fit = chemsep().get(cas, {}).get("IdealGasHeatCapacityCp")
    if not fit or fit["eqno"] != "16":
        return None
    a, b, c, d, e = (float(fit[key]) for key in "ABCDE")

    def cp(t: Array) -> Array:
        return np.asarray((a + np.exp(b / t + c + d * t + e * t**2)) / (1000 * R))

    return cp, float(fit["Tmin"]), float(fit["Tmax"])


def trc_cp(cas: str) -> Ranged | None:
    """Only to check the other sources: none of its values enters the tables."""
    path = "Heat Capacity/TRC Thermodynamics of Organic Compounds in the Gas State.tsv"
    row = table(path).get(cas)
    if not row:
        return None
    terms = [float(row[f"a{i}"]) for i in range(8)]

    def cp(t: Array) -> Array:
        return np.array([chemicals.heat_capacity.TRCCp(value, *terms) / R for value in t])

    return cp, float(row["Tmin"]), float(row["Tmax"])


def first_known(cas: str, tables: dict[str, str], column: str) -> tuple[float, str] | None:
    for source, path in tables.items():
        if value := table(path).get(cas, {}).get(column):
            return float(value), source
    return None


def dipole_moment(cas: str) -> tuple[float, str] | None:
    """In debye, with its source."""
    if measured := first_known(
        cas, {"CCCBDB": "Misc/cccbdb.nist.gov Dipoles.csv"}, "dipole_moment"
    ):
        return measured
    if value := chemsep().get(cas, {}).get("DipoleMoment"):
        return round(float(value) / DEBYE, 3), "ChemSep"
    tables = {
        "Poling": "Misc/Poling Dipole.csv",
        "Muller": "Misc/Muller Supporting Info Dipoles.csv",
    }
    return first_known(cas, tables, "dipole_moment")


def formation_enthalpy(cas: str) -> tuple[float, str] | None:
    """In J/mol, with its source."""
    if value := chemsep().get(cas, {}).get("HeatOfFormation"):
        return float(value) / 1000, "ChemSep"
    tables = {
        "ATcT": "Reactions/ATcT 1.112 (g).tsv",
        "JANAF": "Reactions/JANAF_1998.tsv",
    }
    return first_known(cas, tables, "Hfg")
