"""Writes ../kij.dat: the cubics' interaction between water and air, or each of air's gases.

Needs numpy, scipy and CoolProp, whose HAPropsSI is ASHRAE RP-1485. The cubic is written out here,
apart from the library, and takes its constants from ../fluids.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from CoolProp.CoolProp import HAProps_Aux, PropsSI
from numpy.typing import NDArray
from scipy.optimize import least_squares

Array = NDArray[np.float64]
Interaction = Callable[[str, Array], Array]

TABLES = Path(__file__).resolve().parent.parent
R = 8.31446261815324


@cache
def database() -> dict[str, dict[str, list[str]]]:
    sections: dict[str, dict[str, list[str]]] = {}
    for file in sorted((TABLES / "fluids").glob("*.dat")):
        section: dict[str, list[str]] = {}
        for line in file.read_text().splitlines():
            key, _, value = line.partition(" ")
            if line.startswith("["):
                section = sections.setdefault(line.strip("[]"), {})
            else:
                section.setdefault(key, []).append(value)
    return sections


def constants(fluid: str) -> list[float]:
    return [float(database()[fluid][key][0]) for key in ("Tc_K", "pc_Pa", "Vc_m3_mol", "omega")]


def gases(air: str) -> dict[str, float]:
    entry = database()[air]
    names, fractions = entry.get("component", [air]), entry.get("moleFraction", ["1"])
    return dict(zip(names, map(float, fractions), strict=True))


@dataclass
class Cubic:
    """p = RT/(v - b) - a/((v + d1 b)(v + d2 b))"""

    name: str
    rule: str
    omega_a: float
    omega_b: float
    d1: float
    d2: float
    kappa: tuple[float, float, float]

    def b(self, fluid: str) -> float:
        tc, pc, _, _ = constants(fluid)
        return self.omega_b * R * tc / pc

    def root_a(self, tc: float, pc: float, omega: float, t: Array) -> Array:
        kappa = np.polyval(self.kappa[::-1], omega)
        return np.asarray(R * tc * np.sqrt(self.omega_a / pc) * (1 + kappa * (1 - np.sqrt(t / tc))))

    def a(self, first: str, second: str, t: Array) -> Array:
        (t1, p1, v1, w1), (t2, p2, v2, w2) = constants(first), constants(second)
        if self.rule == "vanDerWaals":
            return self.root_a(t1, p1, w1, t) * self.root_a(t2, p2, w2, t)
        vc = ((np.cbrt(v1) + np.cbrt(v2)) / 2) ** 3
        tc = np.sqrt(t1 * t2 * v1 * v2) / vc
        pc = (p1 * v1 / t1 + p2 * v2 / t2) / 2 * tc / vc
        return self.root_a(tc, pc, (w1 + w2) / 2, t) ** 2

    def water_air(self, air: dict[str, float], kij: Interaction, t: Array) -> Array:
        return np.asarray(sum(x * self.a(i, "water", t) * (1 - kij(i, t)) for i, x in air.items()))

    def cross_virial(self, air: dict[str, float], kij: Interaction, t: Array) -> Array:
        b = sum(x * self.b(i) for i, x in air.items()) + self.b("water")
        return b / 2 - self.water_air(air, kij, t) / (R * t)

    def log_phi(
        self, air: dict[str, float], kij: Interaction, p: Array, t: Array, x: Array
    ) -> Array:
        """The logarithm of the fugacity coefficient of water at mole fraction x."""
        a_air = sum(air[i] * air[j] * self.a(i, j, t) for i in air for j in air)
        a_cross, a_water = self.water_air(air, kij, t), self.a("water", "water", t)
        a = (1 - x) ** 2 * a_air + 2 * x * (1 - x) * a_cross + x**2 * a_water
        b = (1 - x) * sum(y * self.b(i) for i, y in air.items()) + x * self.b("water")
        big_a, big_b = a * p / (R * t) ** 2, b * p / (R * t)
        z = 1 + big_b
        for _ in range(30):
            z = 1 + big_b - big_a * (z - big_b) / ((z + self.d1 * big_b) * (z + self.d2 * big_b))
        size, pull = self.b("water") / b, 2 * ((1 - x) * a_cross + x * a_water) / a
        spread = np.log((z + self.d1 * big_b) / (z + self.d2 * big_b)) / (self.d1 - self.d2)
        return np.asarray(
            size * (z - 1) - np.log(z - big_b) - big_a / big_b * (pull - size) * spread
        )


def auxiliary(name: str, t: Array, p: Array) -> Array:
    return np.array([HAProps_Aux(name, *state, 0)[0] for state in zip(t, p, strict=True)])


class Saturation:
    """RP-1485 from 250 to 370 K up to 10 MPa, with both sides of the triple point."""

    def __init__(self) -> None:
        temperatures = [*np.arange(250.0, 371, 10), 273.1, 273.2]
        grid = np.meshgrid(temperatures, [1e5, 3e5, *np.arange(1e6, 1.01e7, 1e6)])
        self.t, self.p = t, p = grid[0].ravel(), grid[1].ravel()
        self.p_water = auxiliary("p_ws", t, p)
        self.x = auxiliary("f", t, p) * self.p_water / p
        poynting = np.exp(auxiliary("vbar_ws", t, p) * (p - self.p_water) / (R * t))
        solubility = np.where(t > 273.16, auxiliary("beta_H", np.maximum(t, 273.2), p), 0)
        self.activity = poynting * (1 - solubility * (p - self.p_water))

    def error(self, cubic: Cubic, air: dict[str, float], kij: Interaction) -> Array:
        """The relative error of the humidity ratio, to first order."""
        pure = cubic.log_phi(air, kij, self.p_water, self.t, np.ones_like(self.t))
        mixed = cubic.log_phi(air, kij, self.p, self.t, self.x)
        x = self.p_water * self.activity * np.exp(pure - mixed) / self.p
        return np.asarray((x / self.x - 1) / (1 - self.x))


def fit_carbon_dioxide(cubic: Cubic) -> float:
    """A constant, from the cross virial coefficient of CoolProp's mixture model at 350 to 470 K."""
    t = np.linspace(350, 470, 7)
    mixed, gas, water = (
        PropsSI("Bvirial", "T", t, "Dmolar", 1e-3, fluid)
        for fluid in ("CO2[0.5]&Water[0.5]", "CO2", "Water")
    )

    def error(k: Array) -> Array:
        virial = cubic.cross_virial({"carbonDioxide": 1}, lambda _, t: k[0] + 0 * t, t)
        return np.asarray(1e6 * (virial - (2 * mixed - (gas + water) / 2)))

    return float(least_squares(error, [0.2]).x[0])


def fit(cubic: Cubic, name: str, saturation: Saturation) -> list[str]:
    air = gases(name)
    carbon_dioxide = fit_carbon_dioxide(cubic)
    far = np.array([130.0, 170, 200, 450, 600, 900, 1300, 2000])
    far_virial = np.array([HAProps_Aux("Baw", t, 1e5, 0)[0] for t in far])

    def interaction(k: Array) -> Interaction:
        return lambda gas, t: (
            carbon_dioxide + 0 * t if gas == "carbonDioxide" else k[0] + k[1] * t + k[2] / t
        )

    def virial_error(k: Array) -> Array:
        return np.asarray(cubic.cross_virial(air, interaction(k), far) - far_virial)

    def misfit(k: Array) -> Array:
        # The cubes approach a minimax fit. The cross virial coefficient far from the fitted range,
        # loosely held, keeps kij sane there.
        percent = 100 * saturation.error(cubic, air, interaction(k))
        return np.concatenate([percent**3, virial_error(k) / (2e-6 + 0.05 * np.abs(far_virial))])

    k = least_squares(misfit, [0.4, 0, 0], x_scale=[1, 1 / 300, 300]).x
    worst = 100 * np.abs(saturation.error(cubic, air, interaction(k))).max()
    print(cubic.name, cubic.rule, name, f"{worst:.2f} %", (1e6 * virial_error(k)).round(1))
    common = " ".join(f"{value:.6g}" for value in k)
    return [f"# {name}: worst error of the saturated humidity ratio {worst:.2f} %"] + [
        f"pair {gas} water " + (f"{carbon_dioxide:.3f} 0 0" if gas == "carbonDioxide" else common)
        for gas in air
    ]


HEADER = """\
# Written by humidAir/fit_kij.py. Rows: pair <fluid> <fluid> k0 k1 kInverse, for
# kij = k0 + k1 T + kInverse/T with T in K. They are for the gas phase, not for solubility in water.
#
# Fitted to the saturated humidity ratio of ASHRAE RP-1485 (CoolProp) from 250 to 370 K up to
# 10 MPa, and loosely to the air-water virial coefficient of Harvey and Huang from 130 to 2000 K.
# The gases of airMixture share one kij, fitted to air and not to each binary; only carbon dioxide
# has its own, from the cross virial coefficient of CoolProp's mixture model."""


def main() -> None:
    saturation = Saturation()
    lines = [HEADER]
    for rule in ("vanDerWaals", "HarstadMillerBellan"):
        peng_robinson = (0.4572355289, 0.0777960739, 1 + 2**0.5, 1 - 2**0.5)
        for cubic in (
            Cubic("PengRobinson", rule, *peng_robinson, (0.37464, 1.54226, -0.26992)),
            Cubic("SoaveRedlichKwong", rule, 0.42748023, 0.08664035, 1, 0, (0.48, 1.574, -0.176)),
        ):
            lines += ["", f"[{cubic.name} {rule}]"]
            lines += fit(cubic, "air", saturation) + fit(cubic, "airMixture", saturation)
    (TABLES / "kij.dat").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
