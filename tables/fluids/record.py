"""One fluid, and its section of a data file."""

import re
from dataclasses import dataclass, field

from fitting import Piece, Polynomial

R = 8.31446261815324


@dataclass
class Record:
    name: str
    cas: str
    constants: dict[str, float]  # by the data file's keys
    sources: dict[str, str]  # by value set
    aliases: list[str] = field(default_factory=list)
    formula: str = ""
    smiles: str = ""
    cp: list[Piece] = field(default_factory=list)
    cp_error: float = 0
    transport: dict[str, Polynomial] = field(default_factory=dict)

    def section(self) -> str:
        lines = [f"[{self.name}]"]
        lines += [f"{k} {v}" for k, v in (("formula", self.formula), ("cas", self.cas)) if v]
        lines += [f"alias {alias}" for alias in self.aliases]
        lines += [f"{key} {value:.9g}" for key, value in self.constants.items()]
        lines += [f"cpTmin_K {self.cp[0].low:g}"]
        lines += [f"cpPiece {p.high:g} {numbers(p.terms)}" for p in self.cp]
        lines += [f"cpFitError {self.cp_error:.1e}"]
        for key, fit in self.transport.items():
            lines += [f"{key} {fit.low:g} {fit.high:g} {numbers(fit.coefficients)}"]
        lines += ["source " + "; ".join(f"{k}: {v}" for k, v in self.sources.items())]
        return "\n".join(lines) + "\n"


def numbers(values: tuple[float, ...]) -> str:
    return " ".join(f"{value:.10g}" for value in values)


def search_key(name: str) -> str:
    """What a look-up compares, as in src/physics/fluids/Database.cpp."""
    return re.sub(r"[-_ ,()]", "", name).lower()


def word(name: str) -> str:
    """A chemical name as an OpenFOAM word, which cannot start with a digit or hold a space."""
    name = re.sub(r"^n-", "", name.lower()).replace("n,n-", "N,N-")
    name = re.sub(r" (.)", lambda match: match[1].upper(), name)
    name = re.sub(r"[()]", "", name).replace(",", "_")
    return "_" + name if name[0].isdigit() else name
