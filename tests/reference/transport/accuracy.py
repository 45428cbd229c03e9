#!/usr/bin/env python3
"""Prints the error tables of docs/transport.md. Needs CoolProp, and realGasProps on the path."""

import csv
import io
import subprocess
import tempfile
from statistics import mean, median, quantiles

from chemicals.thermal_conductivity import Chung_dense
from CoolProp.CoolProp import PropsSI

# Reduced temperatures and pressures.
REGIONS: dict[str, list[tuple[float, float]]] = {
    "dilute gas": [(tr, 0.02) for tr in (1.1, 1.3, 1.6, 2)],
    "dense gas": [(tr, pr) for tr in (1.1, 1.3, 1.6, 2) for pr in (1.5, 3, 6, 10)],
    "liquid": [(tr, pr) for tr in (0.75, 0.8, 0.9) for pr in (1, 3)],
}
GROUPS = {
    "non-polar": ["nitrogen", "oxygen", "argon", "methane", "CO2", "ethane", "propane"],
    "hydrogen": ["hydrogen"],
    "helium": ["helium"],
    "alcohols": ["methanol", "ethanol"],
    "strongly polar": ["water", "ammonia", "R32", "R152a"],
}


def answers(
    fluid: str, equation: str, model: str, states: list[tuple[float, float]]
) -> list[dict[str, str]]:
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
        file.write("p,T\n" + "".join(f"{p},{t}\n" for p, t in states))
        file.flush()
        options = ["-fluid", fluid, "-eos", equation, "-transport", model, "-states", file.name]
        output = subprocess.run(
            ["realGasProps", *options, "-csv"], capture_output=True, text=True, check=True
        ).stdout
    return list(csv.DictReader(io.StringIO(output)))


def transport(fluid: str, equation: str, model: str, region: str) -> list[tuple[float, ...]]:
    """Rows of mu and kappa, and CoolProp's two."""
    tc, pc = PropsSI("Tcrit", fluid), PropsSI("pcrit", fluid)
    states = [(pr * pc, tr * tc) for tr, pr in REGIONS[region] if tr * tc < PropsSI("Tmax", fluid)]
    return [
        (float(row["mu"]), float(row["kappa"]), *(PropsSI(q, "P", p, "T", t, fluid) for q in "VL"))
        for row, (p, t) in zip(answers(fluid, equation, model, states), states, strict=True)
    ]


def errors(rows: list[tuple[float, ...]]) -> str:
    """The mean and the worst error of mu, and then of kappa, in per cent."""
    columns = [[100 * abs(row[k] / row[k + 2] - 1) for row in rows] for k in (0, 1)]
    return " / ".join(f"{mean(column):.0f} ({max(column):.0f})" for column in columns)


def cubic_density() -> None:
    for fluid in ("air", "nitrogen", "methane", "CO2", "hydrogen", "helium", "water"):
        cells = []
        for region in ("dense gas", "liquid"):
            cubic = transport(fluid, "PengRobinson", "reference", region)
            exact = transport(fluid, "Helmholtz", "reference", region)
            cells.append(errors([a[:2] + b[:2] for a, b in zip(cubic, exact, strict=True)]))
        print(f"| {fluid} | {' | '.join(cells)} |")


def generalised() -> None:
    for group, fluids in GROUPS.items():
        for model in ("Chung", "Lucas"):
            cells = [
                "refused"
                if (model, region) == ("Lucas", "liquid")
                else errors(
                    [row for f in fluids for row in transport(f, "PengRobinson", model, region)]
                )
                for region in REGIONS
            ]
            print(f"| {group} | {model} | {' | '.join(cells)} |")


def as_default() -> None:
    """Chung with Helmholtz, against the reference transport of every fluid that has one."""
    listing = subprocess.run(
        ["realGasProps", "-list", "reference", "-csv"], capture_output=True, text=True, check=True
    ).stdout
    rows = csv.DictReader(io.StringIO(listing))
    numbers = [row["CAS"] for row in rows if "-" in row["CAS"] and row["name"] != "air"]
    cells = []
    for region, points in REGIONS.items():
        misses: list[list[float]] = [[], []]
        for fluid in numbers:
            tc, pc, coldest = (PropsSI(key, fluid) for key in ("Tcrit", "pcrit", "Tmin"))
            states = [(pr * pc, tr * tc) for tr, pr in points if tr * tc > 1.05 * coldest]
            both = (answers(fluid, "Helmholtz", model, states) for model in ("Chung", "reference"))
            for general, exact in zip(*both, strict=True):
                for column, key in zip(misses, ("mu", "kappa"), strict=True):
                    column.append(100 * abs(float(general[key]) / float(exact[key]) - 1))
        cells.append(" / ".join(f"{median(x):.0f} ({quantiles(x, n=20)[-1]:.0f})" for x in misses))
        print(f"{len(numbers)} fluids, {region}: {cells[-1]}")


def departures() -> None:
    for fluid, equation, p, t, dipole, association, cause in (
        ("hydrogen", "Helmholtz", 7e7, 300, 0, 0, "ω"),
        ("helium", "Helmholtz", 7e7, 300, 0, 0, "ω"),
        ("water", "Helmholtz", 1e7, 700, 1.85, 0.076, "d6"),
        ("ethanol", "PengRobinson", 4e7, 560, 1.44, 0.175, "d6"),
        ("R32", "PengRobinson", 3e6, 300, 1.97, 0, "μr⁴"),
    ):
        dense, dilute = answers(fluid, equation, "Chung", [(p, t), (1, t)])
        mass, tc, rhoc, omega = (
            PropsSI(name, fluid) for name in ("M", "Tcrit", "rhomolar_critical", "acentric")
        )
        cv, volume, mu = mass * float(dilute["cv"]), mass / float(dense["rho"]), float(dilute["mu"])
        book = Chung_dense(t, 1e3 * mass, tc, 1 / rhoc, omega, cv, volume, mu, dipole, association)
        values = (book, float(dense["kappa"]), PropsSI("L", "P", p, "T", t, fluid))
        cells = " | ".join(f"{value:.3f}" for value in values)
        print(f"| {fluid}, {p / 1e5:.0f} bar, {t} K | {cells} | {cause} |")


if __name__ == "__main__":
    cubic_density()
    print()
    generalised()
    print()
    as_default()
    print()
    departures()
