"""CoolProp's kinds of Helmholtz term, as the rows of our data files."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from naming import Json

Row = tuple[Any, ...]

# The coefficients of tau^0 and tau^1 that put air on the datum of IAPWS G8-10.
AIR_DATUM = {0: 9.7450251743948, 1: 10.0986147428912}

COLUMNS = {
    "power": "n d t l",
    "gaussian": "n d t eta epsilon beta gamma",
    "nonAnalytic": "n a b beta A B C D",
    "exponential": "n d t g l h m",
    "associating": "n d t eta epsilon beta gamma b",
    "skewed": "n d t eta epsilon beta gamma",
}


def write(path: Path, rows: Iterable[Row]) -> None:
    path.write_text("".join(" ".join(map(str, row)) + "\n" for row in rows))


def columns(term: Json, names: str) -> list[Row]:
    return list(zip(*(term[name] for name in names.split()), strict=True))


def ideal_rows(name: str, equation: Json) -> Iterator[Row]:
    """The ideal part on the paper's datum, without CoolProp's own offsets."""
    log_tau = tau_log_tau = 0.0
    powers: dict[float, float] = {0: 0.0, 1: 0.0}
    vibrations: list[Row] = []
    for term in equation["alpha0"]:
        kind = term["type"].removeprefix("IdealGasHelmholtz")
        if kind == "Lead":
            powers[0] += term["a1"]
            powers[1] += term["a2"]
        elif kind == "LogTau":
            log_tau += term["a"]
        elif kind == "Power":
            for n, t in columns(term, "n t"):
                powers[t] = (
                    AIR_DATUM[t] if name == "air" and t in AIR_DATUM else powers.get(t, 0) + n
                )
        elif kind == "PlanckEinstein":
            vibrations += [(n, t, 1) for n, t in columns(term, "n t")]
        elif kind == "PlanckEinsteinFunctionT":
            vibrations += [(n, v / term["Tcrit"], 1) for n, v in columns(term, "n v")]
        elif kind == "PlanckEinsteinGeneralized":
            for n, t, c, d in columns(term, "n t c d"):
                # n ln(c + d exp(t tau)), with the larger part taken out
                powers[1] += n * max(t, 0)
                vibrations.append((n, t, -c / d) if t > 0 else (n, -t, -d / c))
        elif kind == "CP0Constant":
            log_tau += term["cp_over_R"]
        elif kind == "CP0PolyT":
            for c, t in columns(term, "c t"):  # cp/R = c T^t
                if t == 0:
                    log_tau += c
                elif t == -1:
                    tau_log_tau -= c / term["Tc"]
                else:
                    powers[-t] = powers.get(-t, 0) - c * term["Tc"] ** t / (t * (t + 1))
        elif kind == "CP0AlyLee":
            constant, of_sinh, sinh_k, of_cosh, cosh_k = term["c"]
            log_tau += constant
            vibrations.append((of_sinh, 2 * sinh_k / term["Tc"], 1))
            vibrations.append((-of_cosh, 2 * cosh_k / term["Tc"], -1))
        elif kind != "EnthalpyEntropyOffset":
            raise ValueError(f"{name}: the evaluator has no ideal term {kind}")
    yield "logTau", log_tau
    if tau_log_tau:
        yield "tauLogTau", tau_log_tau
    yield ("# n t",)
    yield from (("power", n, t) for t, n in sorted(powers.items()) if n or t in (0, 1))
    if vibrations:
        yield ("# n theta c",)
        yield from (("vibration", *row) for row in vibrations if row[0])


def residual_terms(term: Json) -> Iterator[Row]:
    kind = term["type"].removeprefix("ResidualHelmholtz")
    if kind in ("Power", "Gaussian", "NonAnalytic"):
        key = kind[0].lower() + kind[1:]
        yield from ((key, *row) for row in columns(term, COLUMNS[key]))
    elif kind == "Exponential":
        yield from (("exponential", *row, 0, 0) for row in columns(term, "n d t g l"))
    elif kind == "DoubleExponential":
        yield from (("exponential", *row) for row in columns(term, "n d t gd ld gt lt"))
    elif kind == "Lemmon2005":
        for *row, ell, m in columns(term, "n d t l m"):
            yield ("exponential", *row, 1, ell, 1, m) if m else ("power", *row, ell)
    elif kind == "GaoB":
        for n, d, t, eta, *rest in columns(term, COLUMNS["associating"]):
            yield "associating", n, d, t, -eta, *rest
    else:
        raise ValueError(f"the evaluator has no residual term {kind}")


def with_headings(rows: Iterable[Row]) -> Iterator[Row]:
    last = None
    for row in rows:
        if row[0] != last:
            yield "#", COLUMNS[row[0]]
        last = row[0]
        yield row


def residual_rows(equation: Json) -> Iterator[Row]:
    return with_headings(row for term in equation["alphar"] for row in residual_terms(term))
