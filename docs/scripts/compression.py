#!/usr/bin/env python3
"""Prints the tables of docs/compression.md. Needs realGasProps on the PATH."""

import csv
import math
import subprocess
from pathlib import Path

REFERENCE = Path(__file__).resolve().parents[2] / "tests/reference/compression/paperGases.csv"
INLET_T = 300.0
STAGES = [(1e5, 2e5), (1e5, 1e6), (1e5, 5e6), (3e6, 1.2e7)]
MIXTURE_I = "methane:0.83,ethane:0.07,propane:0.05,butane:0.05"
MIXTURE_II = "methane:0.78,ethane:0.05,propane:0.03,butane:0.02,H2S:0.03,nitrogen:0.06,CO2:0.03"
# Label and -fluid.
GASES = [
    ("Ar", "argon"),
    ("N2", "nitrogen"),
    ("CO2", "CO2"),
    ("CH4", "methane"),
    ("C2H4", "ethylene"),
    ("C2H6", "ethane"),
    ("mixture I", MIXTURE_I),
    ("mixture II", MIXTURE_II),
]
Stage = tuple[float, float]
Exit = dict[str, float]


def props(fluid: str, eos: str, *options: str | float) -> Exit:
    command = ["realGasProps", "-csv", "-fluid", fluid, "-eos", eos, "-T", INLET_T, *options]
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True)
    if done.returncode != 0:
        raise SystemExit(done.stderr)
    row = next(csv.DictReader(done.stdout.splitlines()))
    return {name: float(value) for name, value in row.items()}


def reference_exits() -> dict[tuple[str, Stage], Exit]:
    rows = csv.DictReader(line for line in REFERENCE.read_text().splitlines() if line[0] != "#")
    return {
        (row["fluid"], (float(row["p1"]), float(row["p2"]))): {
            "T": float(row["T2"]),
            "work": float(row["work"]),
        }
        for row in rows
    }


def table(first: str, rows: list[list[str]]) -> str:
    header = [first, *(f"{p1 / 1e5:g} to {p2 / 1e5:g} bar" for p1, p2 in STAGES)]
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(line) + " |" for line in lines)


def shortcut_errors(fluid: str, exits: dict[tuple[str, Stage], Exit]) -> list[str]:
    m = 1 - 1 / props(fluid, "perfectGas", "-p", 1e5)["gamma"]
    errors = [INLET_T * math.pow(p2 / p1, m) - exits[fluid, (p1, p2)]["T"] for p1, p2 in STAGES]
    return [f"{error:+z.1f}" for error in errors]


def cubic_error(cubic: Exit, reference: Exit) -> str:
    work = 100 * (cubic["work"] / reference["work"] - 1)
    return f"{cubic['T'] - reference['T']:+z.1f} K, {work:+z.1f} %"


def tables() -> list[str]:
    reference = reference_exits()
    cubic = {
        (fluid, (p1, p2)): props(fluid, "PengRobinson", "-p", p1, "-isentropicTo", p2)
        for _, fluid in GASES
        for p1, p2 in STAGES
    }
    exponents = [
        [label, *(f"{cubic[fluid, stage]['exponent']:.3f}" for stage in STAGES)]
        for label, fluid in GASES
    ]
    shortcut = [[label, *shortcut_errors(fluid, cubic)] for label, fluid in GASES]
    errors = [
        [label, *(cubic_error(cubic[fluid, stage], reference[fluid, stage]) for stage in STAGES)]
        for label, fluid in GASES
    ]
    return [
        table("m", exponents),
        table("error in K", shortcut),
        table("error in T and work", errors),
    ]


if __name__ == "__main__":
    print("\n\n".join(tables()))
