#!/usr/bin/env python3
"""Writes the .dat files of this folder. Needs CoolProp 8.1, chemicals 1.5.2 and scipy."""

import re
from collections import Counter
from pathlib import Path

import chemicals
import heat_capacity
import numpy as np
import sources
from CoolProp import CoolProp
from fitting import fit_polynomial, weighted_sum
from record import R, Record, search_key

HEADER = """\
# Written by regenerate.py. docs/fluids.md explains the keys and credits the sources.
# A constant that is not known has no line.
# cpPiece: Tmax_K, then a, c0, c1, ... of cp/R = a/T^2 + c0 + c1 T + ...
# viscosity_Pa_s, conductivity_W_m_K: Tmin_K, Tmax_K, then c0, c1, ... of the dilute gas
"""
CREDITS = {
    "coolprop": "CoolProp 8.1, MIT licence, (c) Ian H. Bell and the CoolProp developers.",
    "chemsep": "ChemSep 8.32, Artistic License 2.0, (c) 2021 Harry Kooijman and Ross Taylor.\n"
    "# This is a modified extract: the units are converted and the heat capacities refitted.",
    "psrk": "Horstmann et al. (2005), from chemicals 1.5.2, MIT licence, (c) Caleb Bell.",
}

# Dry air of CIPM-2007 (Picard et al. 2008), less its 0.5 ppm of N2O and CO.
AIR = {
    "nitrogen": 0.780848,
    "oxygen": 0.209390,
    "argon": 0.009332,
    "carbonDioxide": 400e-6,
    "neon": 18.2e-6,
    "helium": 5.2e-6,
    "methane": 1.5e-6,
    "krypton": 1.1e-6,
    "hydrogen": 0.5e-6,
    "xenon": 0.1e-6,
}

# Chung's association factor, from Poling, Prausnitz and O'Connell. Heavy water takes water's.
ASSOCIATION = {
    "methanol": 0.215,
    "ethanol": 0.175,
    "_1-propanol": 0.143,
    "isopropanol": 0.143,
    "_1-butanol": 0.132,
    "_2-methyl-1-propanol": 0.132,
    "_1-pentanol": 0.122,
    "_1-hexanol": 0.114,
    "_1-heptanol": 0.109,
    "aceticAcid": 0.0916,
    "water": 0.076,
    "heavyWater": 0.076,
}

# Formulas as people write them, where that is not Hill's order or where isomers share Hill's.
ALIASES = {
    "ammonia": ["NH3"],
    "butane": ["n-C4H10"],
    "carbonylSulfide": ["COS"],
    "deuterium": ["D2"],
    "ethanol": ["C2H5OH"],
    "R134a": ["1,1,1,2-tetrafluoroethane"],
    "R14": ["tetrafluoromethane"],
    "R22": ["chlorodifluoromethane"],
    "R23": ["trifluoromethane"],
    "nitricOxide": ["nitrogen monoxide"],
    "nitrogenTrifluoride": ["NF3"],
    "hydrogenBromide": ["HBr"],
    "hydrazine": ["N2H4"],
    "hydrogen": ["H2"],
    "hydrogenChloride": ["HCl"],
    "hydrogenCyanide": ["HCN"],
    "isobutane": ["i-C4H10"],
    "methanol": ["CH3OH"],
    "nitricAcid": ["HNO3"],
    "sulfurDioxide": ["SO2", "sulphur dioxide"],
    "hydrogenSulfide": ["hydrogen sulphide"],
    "sulfurHexafluoride": ["SF6"],
    "sulfurTrioxide": ["SO3"],
    "water": ["steam"],
}

# Where neither PubChem nor ChemSep has the fluid.
FORMULAS = {"R1132E": "C2H2F2", "R1336mzzE": "C4H2F6"}


def identify(record: Record) -> None:
    """Adds the formula and PubChem's names, if PubChem's molar mass is the record's."""
    compound = sources.chemsep().get(record.cas, {})
    record.formula = FORMULAS.get(record.name, "")
    record.smiles = compound.get("Smiles") or ""
    record.aliases += [compound["CompoundID"].lower()] if compound else []
    record.aliases += ALIASES.get(record.name, [])
    entry = record.cas and chemicals.identifiers.get_pubchem_db().search_CAS(record.cas)
    if entry:
        mass = record.constants.setdefault("molarMass_kg_mol", entry.MW / 1000)
        if abs(entry.MW / 1000 / mass - 1) < 1e-3:
            record.formula, record.smiles = entry.formula, entry.smiles
            record.aliases += [entry.common_name]
            return
    if compound:
        atoms = chemicals.nested_formula_parser(
            re.sub(r"[^\w()]", "", compound["StructureFormula"])
        )
        if abs(chemicals.molecular_weight(atoms) / float(compound["MolecularWeight"]) - 1) < 1e-3:
            record.formula = chemicals.atoms_to_Hill(atoms)


def lowest_melting_point(record: Record) -> tuple[float, str] | None:
    """Of the measured ones, with its source. Some of the lists hold another substance's."""
    known = [
        (round(chemicals.Tm(record.cas, method=method), 2), method)
        for method in chemicals.phase_change.Tm_methods(record.cas)
        if method != "JOBACK"
    ]
    return min(
        (each for each in known if each[0] < 0.9 * record.constants.get("Tc_K", 0)), default=None
    )


def add_optional_constants(record: Record) -> None:
    for key, label, known in (
        ("dipoleMoment_debye", "dipole", sources.dipole_moment(record.cas)),
        (
            "formationEnthalpy_J_mol",
            "formation",
            sources.formation_enthalpy(record.cas),
        ),
    ):
        if known:
            record.constants[key], record.sources[label] = known
    if "Ttriple_K" not in record.constants and (melting := lowest_melting_point(record)):
        record.constants["Ttriple_K"], record.sources["melting"] = melting
    hydroxyls = len(re.findall(r"^O(?=[Cc])|(?<!=)O(?=\)|$)", record.smiles))
    if record.name in ASSOCIATION:
        record.constants["association"] = ASSOCIATION[record.name]
        record.sources["association"] = "Poling"
    elif hydroxyls and re.search(r"ol$|olamine$", record.name.lower()):
        grams = 1000 * record.constants["molarMass_kg_mol"]
        record.constants["association"] = round(0.0682 + 4.704 * hydroxyls / grams, 4)
        record.sources["association"] = "Chung's formula"


def add_transport(record: Record, fluid: str) -> None:
    state = sources.coolprop_state(fluid)
    low, high = float(np.ceil(state.Tmin())), float(np.floor(min(state.Tmax(), 2000)))
    for quantity, unit in (("viscosity", "Pa_s"), ("conductivity", "W_m_K")):
        paper = CoolProp.get_fluid_param_string(fluid, f"BibTeX-{quantity.upper()}")
        if not paper:
            continue
        try:
            fit = fit_polynomial(sources.dilute(fluid, quantity), low, high)
        except ValueError:
            fit = None
        if fit:
            record.transport[f"{quantity}_{unit}"] = fit
            record.sources[quantity] = f"CoolProp ({paper})"
        else:
            print(f"{record.name}: CoolProp gives no dilute {quantity}")


def pseudo_pure_air(gases: list[tuple[float, Record]]) -> Record:
    """Without kij, the mixture's Peng-Robinson sqrt(a) is linear in sqrt(T), as one fluid's is."""
    x = np.array([fraction for fraction, _ in gases])
    tc, pc, vc, omega = (
        np.array([gas.constants[key] for _, gas in gases])
        for key in ("Tc_K", "pc_Pa", "Vc_m3_mol", "omega")
    )
    kappa_of = np.polynomial.Polynomial([0.37464, 1.54226, -0.26992])
    kappa = kappa_of(omega)
    # With a and b in units that drop the equation's constants: sqrt(a) = Tc/sqrt(pc), b = Tc/pc.
    b = x @ (tc / pc)
    intercept = x @ (tc / np.sqrt(pc) * (1 + kappa))
    slope = x @ (np.sqrt(tc / pc) * kappa)
    air_tc = (intercept / (slope + np.sqrt(b))) ** 2
    state = sources.coolprop_state("Air")
    constants = {
        "molarMass_kg_mol": state.molar_mass(),
        "Tc_K": air_tc,
        "pc_Pa": air_tc / b,
        "Vc_m3_mol": x @ vc,
        "omega": min((kappa_of - slope / np.sqrt(b)).roots()),
        "Ttriple_K": state.Ttriple(),
        "dipoleMoment_debye": 0,
        "pseudoPure": 1,
    }
    credit = {
        "constants": "pseudo-critical, of airMixture; molar mass: CoolProp",
        "cp": "airMixture",
    }
    air = Record("air", "132259-10-0", constants, credit, ["dry air", "R729"])
    air.cp = weighted_sum([(fraction, gas.cp) for fraction, gas in gases])
    air.cp_error = float(x @ [gas.cp_error for _, gas in gases])
    add_transport(air, "Air")
    return air


def flaw(record: Record) -> str:
    """Why a record is left out, if it is."""
    c = record.constants
    if not {"molarMass_kg_mol", "Tc_K", "pc_Pa", "Vc_m3_mol", "omega"} <= c.keys():
        return "a constant is missing"
    if not record.formula:
        return "no formula matches its molar mass"
    if not record.cp:
        return "no confirmed heat capacity from 300 to 600 K"
    zc = c["pc_Pa"] * c["Vc_m3_mol"] / (R * c["Tc_K"])
    if not 0.15 < zc < 0.35 or not -0.4 < c["omega"] < 1.5 or c.get("Ttriple_K", 0) >= c["Tc_K"]:
        return f"implausible constants (Zc {zc:.3f}, omega {c['omega']})"
    atoms = sum(chemicals.simple_formula_parser(record.formula).values())
    cp = np.concatenate([p(np.linspace(p.low, p.high, 20)) for p in record.cp])
    if cp.min() < 2.49 or cp.max() > 1.25 * (3 * atoms - 0.5):
        return "its heat capacity is outside the bounds of statistical mechanics"
    return ""


def settle_aliases(records: list[Record]) -> None:
    """Drops repeats, and aliases that two fluids claim or that are a formula."""
    names = Counter(search_key(r.name) for r in records)
    assert max(names.values()) == 1, names.most_common(3)
    formulas = {search_key(r.formula) for r in records}
    claims = Counter(key for r in records for key in {search_key(a) for a in r.aliases})
    for record in records:
        kept: dict[str, str] = {}
        for alias in record.aliases:
            key = search_key(alias)
            free = claims[key] == 1 and key not in names and key not in formulas
            if alias in ALIASES.get(record.name, []) or (free and alias.isascii() and key):
                kept.setdefault(key, alias)
        record.aliases = list(kept.values())


def main() -> None:
    groups: dict[str, list[Record]] = {name: [] for name in CREDITS}
    for fluid, record in sources.coolprop_records().items():
        identify(record)
        add_optional_constants(record)
        heat_capacity.from_coolprop(record, fluid)
        add_transport(record, fluid)
        groups["coolprop"].append(record)

    seen = {record.cas for record in groups["coolprop"]}
    for group, candidates in (
        ("chemsep", [sources.chemsep_record(cas) for cas in sources.chemsep()]),
        ("psrk", sources.psrk_records()),
    ):
        for record in (r for r in candidates if r.cas not in seen):
            identify(record)
            heat_capacity.from_tables(record)
            if reason := flaw(record):
                print(f"{record.name} is left out: {reason}")
                continue
            add_optional_constants(record)
            seen.add(record.cas)
            groups[group].append(record)

    by_name = {record.name: record for record in groups["coolprop"]}
    for isomer in ("orthoHydrogen", "paraHydrogen", "orthoDeuterium", "paraDeuterium"):
        normal = by_name[re.sub("ortho|para", "", isomer).lower()]
        by_name[isomer].formula = normal.formula
        by_name[isomer].constants["dipoleMoment_debye"] = 0
    air = [(x / sum(AIR.values()), by_name[name]) for name, x in AIR.items()]
    groups["coolprop"].append(pseudo_pure_air(air))
    settle_aliases([record for records in groups.values() for record in records])

    folder = Path(__file__).parent
    for group, records in groups.items():
        sections = [r.section() for r in sorted(records, key=lambda r: search_key(r.name))]
        head = f"{HEADER}# Constants: {CREDITS[group]}\n"
        (folder / f"{group}.dat").write_text("\n".join([head, *sections]))
        print(f"{group}.dat: {len(records)} fluids")
    (folder / "mixtures.dat").write_text(
        "# Written by regenerate.py.\n\n[airMixture]\n"
        + "".join(f"component {gas.name}\nmoleFraction {x:.12g}\n" for x, gas in air)
        + "source CIPM-2007 (Picard et al. 2008), normalised\n"
    )


if __name__ == "__main__":
    main()
