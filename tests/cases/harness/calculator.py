"""Asks realGasProps for one state."""

import csv
import io
import subprocess


def tool(fluid, *words):
    """Its columns by name. The physics tests hold them to CoolProp."""
    command = ["realGasProps", "-fluid", fluid, "-csv", *map(str, words)]
    text = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return {k: float(v) for k, v in next(csv.DictReader(io.StringIO(text))).items() if v}
