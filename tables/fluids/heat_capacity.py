"""Chooses each fluid's ideal-gas heat capacity and its range, and fits it."""

import csv
from pathlib import Path

import numpy as np
import sources
from fitting import Array, Curve, Piece, fit_pieces, rounded
from record import R, Record
from sources import Ranged

MONATOMIC = ("helium", "neon", "argon", "krypton", "xenon")


def published(name: str) -> list[Piece]:
    lines = Path(__file__).with_name("published_cp.csv").read_text().splitlines()
    return [
        Piece(
            float(row["Tmin_K"]),
            float(row["Tmax_K"]),
            rounded(np.array([float(row[key]) for key in "CABD"]) * [1e5, 1, 1e-3, 1e-6] / R),
        )
        for row in csv.DictReader(line for line in lines if line[0] != "#")
        if row["fluid"] == name
    ]


def fit(record: Record, source: str, ranged: Ranged, tolerance: float) -> None:
    record.cp = fit_pieces(*ranged, tolerance)
    record.cp_error = max(piece.error(ranged[0]) for piece in record.cp)
    record.sources["cp"] = source


def extend_published(record: Record, pieces: list[Piece], reference: Curve) -> None:
    """Continues the published pieces downwards on CoolProp's curve, bent to meet them."""
    if record.name == "hydrogen":
        # The first piece follows JANAF's equilibrium hydrogen, 25 % above normal hydrogen at 100 K.
        pieces = pieces[1:]
    joint = pieces[0].low
    top = np.array([joint])
    step = pieces[0](top)[0] / reference(top)[0] - 1

    def bent(t: Array) -> Array:
        return np.asarray(reference(t) * (1 + step * (t / joint) ** 4))

    # Down to 50 K at least, so that no trace gas narrows the range of air.
    low = min(50, np.floor(record.constants["Ttriple_K"]))
    cold = fit_pieces(bent, low, joint, 1e-3, powers=3, pin_top=True)
    record.cp = cold + pieces
    record.cp_error = max(piece.error(reference) for piece in record.cp if piece.high <= 700)
    record.sources["cp"] = f"published fit to JANAF from {joint:g} K, CoolProp below"


def agreed_limit(cp: Curve, check: Ranged, start: float, step: float, tolerance: float) -> float:
    """How far from `start`, in steps, cp stays within the tolerance of a second source."""
    curve, low, high = check
    limit = start
    t = np.array([(start // abs(step) + (step > 0)) * abs(step)])
    while max(low, 50) <= t[0] <= high and abs(cp(t)[0] / curve(t)[0] - 1) < tolerance:
        limit = float(t[0])
        t = t + step
    return limit


def from_coolprop(record: Record, fluid: str) -> None:
    cp = sources.dilute(fluid, "cp")
    if record.name in MONATOMIC:
        record.cp = [Piece(1, 6000, (0, 2.5))]
        record.sources["cp"] = "5R/2"
        return
    if pieces := published(record.name):
        extend_published(record, pieces, cp)
        return
    state = sources.coolprop_state(fluid)
    low, high = float(np.floor(state.Tmin())), float(np.ceil(state.Tmax()))
    # The ideal part holds beyond the range of the whole equation: follow it while others agree.
    readers = (sources.janaf_cp, sources.trc_cp, sources.chemsep_cp)
    checks = [check for read in readers if (check := read(record.cas))]
    low = min([low, 298, *(agreed_limit(cp, check, low, -10, 0.03) for check in checks)])
    high = max([high, *(agreed_limit(cp, check, high, 50, 0.03) for check in checks)])
    fit(record, "CoolProp", (cp, low, high), 1e-4 if record.name == "water" else 5e-4)


def from_tables(record: Record) -> None:
    """JANAF, else ChemSep. Leaves the record without a heat capacity if TRC contradicts it."""
    janaf = sources.janaf_cp(record.cas)
    ranged = janaf or sources.chemsep_cp(record.cas)
    if not ranged:
        return
    cp, low, high = ranged
    if janaf:
        # JANAF has no entry between 100 and 200 K: go there only for a fluid that boils there.
        low = max(low, 100 if record.constants["Tc_K"] < 350 else 200)
    elif check := sources.trc_cp(record.cas):
        bottom = agreed_limit(cp, check, 500, -10, 0.05)
        top = agreed_limit(cp, check, 500, 50, 0.05)
        low = max(low, bottom) if bottom - 10 >= max(check[1], 50) else low
        high = min(high, top) if top + 50 <= check[2] else high
    if low <= 300 and high >= 600:
        fit(record, "JANAF" if janaf else "ChemSep", (cp, min(low, 298), high), 2e-3)
