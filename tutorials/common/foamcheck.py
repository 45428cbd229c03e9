"""Reads OpenFOAM's ASCII output and prints PASS/FAIL lines, for tutorials and case tests."""

import re
import sys
from pathlib import Path
from typing import NoReturn

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]


def times(case: Path) -> list[Path]:
    """The time folders of a case, earliest first."""
    found = [d for d in case.iterdir() if re.fullmatch(r"[0-9.]+(e[-+]?[0-9]+)?", d.name)]
    return sorted(found, key=lambda d: float(d.name))


def _numbers(text: str) -> Array:
    return np.array(text.replace("(", " ").replace(")", " ").split(), dtype=float)


def read_field(path: Path, patch: str | None = None) -> Array:
    """A field's cell values, or its `value` on a patch: one row each, or one if it is uniform."""
    text = path.read_text()
    # Later releases write a function as a sub-dictionary, which may hold another.
    entries = r"(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*?"
    start = "internalField" if patch is None else rf"\n\s*{patch}\s*\{{{entries}\svalue"
    entry = re.search(start + r"\s+(uniform|nonuniform\s+List<\w+>\s*\d+)([^;]*);", text)
    if entry is None:
        raise ValueError(f"{path} has no values for {patch or 'its cells'}")
    values = _numbers(entry[2])
    count = 1 if entry[1] == "uniform" else int(re.split(r"[>\s]", entry[1])[-1])
    return values if values.size == count else values.reshape(count, -1)


def read_table(path: Path) -> Array:
    """The rows of a function object's .dat file, with vectors spread over columns."""
    lines = path.read_text().splitlines()
    return np.array([_numbers(line) for line in lines if line.strip() and line[0] != "#"])


class Checks:
    """Prints one line a check. finish() exits 1 if any failed, or if there was none."""

    def __init__(self) -> None:
        self.results: list[bool] = []

    def that(self, name: str, passed: bool, detail: str = "") -> None:
        self.results.append(bool(passed))
        print(f"{'PASS' if passed else 'FAIL'}  {name}{': ' if detail else ''}{detail}", flush=True)

    def below(self, name: str, error: float, limit: float) -> None:
        self.that(name, abs(error) <= limit, f"{abs(error):.3g} (limit {limit:g})")

    def close(self, name: str, value: ArrayLike, expected: ArrayLike, tolerance: float) -> None:
        """The worst relative error, of numbers or arrays."""
        errors = np.abs(np.asarray(value, dtype=float) / np.asarray(expected, dtype=float) - 1)
        self.below(name, float(np.max(errors)), tolerance)

    def says(self, name: str, text: str, *phrases: str) -> None:
        """Each phrase stands in the text, however its lines are broken."""
        missing = [phrase for phrase in phrases if phrase not in " ".join(text.split())]
        self.that(name, not missing, f"no {missing} in:\n{text[-1500:]}" if missing else "")

    def finish(self) -> NoReturn:
        sys.exit(0 if self.results and all(self.results) else 1)
