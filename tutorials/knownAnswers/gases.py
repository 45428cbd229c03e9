"""The real gas of CoolProp and the ideal gas with the same cp(T), behind one interface."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from math import log, sqrt
from pathlib import Path

import CoolProp
from scipy.optimize import brentq, minimize_scalar


@dataclass(frozen=True)
class State:
    p: float
    T: float
    rho: float
    h: float
    s: float
    c: float

    @property
    def e(self) -> float:
        return self.h - self.p / self.rho


class RealGas:
    name = "real"

    def __init__(self, fluid: str) -> None:
        self.backend = CoolProp.AbstractState("HEOS", fluid)
        self.R = float(self.backend.gas_constant() / self.backend.molar_mass())

    def update(self, pair: int, first: float, second: float) -> State:
        b = self.backend
        b.update(pair, first, second)
        return State(b.p(), b.T(), b.rhomass(), b.hmass(), b.smass(), b.speed_sound())

    def pT(self, p: float, T: float) -> State:
        return self.update(CoolProp.PT_INPUTS, p, T)

    def ph(self, p: float, h: float) -> State:
        return self.update(CoolProp.HmassP_INPUTS, h, p)

    def ps(self, p: float, s: float) -> State:
        return self.update(CoolProp.PSmass_INPUTS, p, s)

    def rho_e(self, rho: float, e: float) -> State:
        return self.update(CoolProp.DmassUmass_INPUTS, rho, e)

    def mass_flux(self, total: State, p: float) -> float:
        """Of the isentropic stream from `total` where its pressure is p."""
        stream = self.ps(p, total.s)
        return stream.rho * sqrt(max(2 * (total.h - stream.h), 0))

    def throat_pressure(self, total: State, back_pressure: float) -> float:
        peak = minimize_scalar(
            lambda ratio: -self.mass_flux(total, ratio * total.p),
            bounds=(0.3, 0.7),
            method="bounded",
        )
        return max(float(peak.x) * total.p, back_pressure)

    def orifice_flux(self, total: State, back_pressure: float) -> float:
        if back_pressure >= total.p:
            return 0.0
        return self.mass_flux(total, self.throat_pressure(total, back_pressure))


class IdealGas(RealGas):
    name = "ideal"

    def pT(self, p: float, T: float) -> State:
        dilute = self.update(CoolProp.DmassT_INPUTS, 1e-12, T)
        s = dilute.s - self.R * log(p / dilute.p)
        return State(p, T, p / (self.R * T), dilute.h, s, dilute.c)

    def search(self, at: Callable[[float], State], miss: Callable[[State], float]) -> State:
        return at(brentq(lambda T: miss(at(T)), 64, 1500))

    def ph(self, p: float, h: float) -> State:
        return self.search(lambda T: self.pT(p, T), lambda state: state.h - h)

    def ps(self, p: float, s: float) -> State:
        return self.search(lambda T: self.pT(p, T), lambda state: state.s - s)

    def rho_e(self, rho: float, e: float) -> State:
        return self.search(lambda T: self.pT(rho * self.R * T, T), lambda state: state.e - e)


def write_answers(
    tutorial: str,
    fluid: str,
    columns: str,
    rows: Callable[[RealGas], Iterable[Sequence[float]]],
    prefix: str = "",
) -> None:
    """Writes knownAnswer/real.csv and ideal.csv of one tutorial."""
    folder = Path(__file__).resolve().parents[1] / tutorial / "knownAnswer"
    folder.mkdir(parents=True, exist_ok=True)
    for gas in (RealGas(fluid), IdealGas(fluid)):
        lines = [
            f"# {fluid}, {gas.name} gas, SI units: from CoolProp {CoolProp.__version__} "
            f"by tutorials/knownAnswers/{tutorial}.py",
            columns,
            *(",".join(f"{value:.8g}" for value in row) for row in rows(gas)),
        ]
        (folder / f"{prefix}{gas.name}.csv").write_text("\n".join(lines) + "\n")
