"""Prints the errors of realGasProps -chokedTo against measured flows of nitrogen, as Markdown."""

import argparse
import csv
import io
import statistics
import subprocess
from pathlib import Path

Row = dict[str, str]


def computed(row: Row, *options: str) -> Row:
    """Empty if the tool has no answer."""
    state = ["-p", row["p0_Pa"], "-T", row["T0_K"], "-chokedTo", row["pOut_Pa"]]
    command = ["realGasProps", "-fluid", "N2", "-csv", *state, *options]
    text = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    return next(csv.DictReader(io.StringIO(text)), {})


def line(name: str, rows: list[Row], *options: str) -> str:
    pairs = [(computed(row, *options), float(row["massFlux_kg_m2_s"])) for row in rows]
    errors = [100 * (float(ours["massFlux"]) / measured - 1) for ours, measured in pairs if ours]
    close = sum(abs(error) <= 5 for error in errors)
    spread = f"{statistics.median(errors):+.1f} | {min(errors):+.0f} to {max(errors):+.0f}"
    return f"| {name} | {len(errors)} of {len(rows)} | {close} | {spread} |"


def subcooling(row: Row) -> float:
    """The share of the total pressure that is lost before the throat."""
    return 1 - float(computed(row)["p"]) / float(row["p0_Pa"])


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("file", type=Path, help="columns p0_Pa,T0_K,pOut_Pa,massFlux_kg_m2_s")
lines = parser.parse_args().file.read_text(encoding="utf-8-sig").splitlines()
flows = list(csv.DictReader(text for text in lines if not text.startswith("#")))
near = [row for row in flows if subcooling(row) < 0.25]

print("| flows | answered | within 5 % | median error, % | range, % |\n|---|---|---|---|---|")
print(line("all", flows))
print(line("the throat above 0.75 p0", near))
print(line("the others", [row for row in flows if row not in near]))
print(line("all, with `-phase liquid`", flows, "-phase", "liquid"))
